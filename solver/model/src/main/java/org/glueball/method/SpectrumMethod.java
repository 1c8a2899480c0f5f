package org.glueball.method;

import java.util.Optional;
import org.glueball.api.Plugin;

/**
 * A way to the vacuum and the levels of a theory. Rival methods take one {@link Question} and give
 * one kind of {@link Results}, so no caller need know which one ran.
 *
 * <pre>{@code
 * Question question = Question.of(theory, 0.5, "0++");
 * for (SpectrumMethod<?> method : List.of(coupledCluster, pathIntegral, exact)) {
 *   if (method.check(question).isEmpty()) {
 *     System.out.println(method.compute(question).points().get(0).values());
 *   }
 * }
 * }</pre>
 *
 * <p>A bundle that provides this service is found by {@code compare --method}.
 *
 * @param <D> what only this method finds
 */
public interface SpectrumMethod<D> extends Plugin {
  /** Why a method cannot answer a question. */
  record Obstacle(Kind kind, String message) {
    /** What kind of reason it is. */
    public enum Kind {
      DOES_NOT_APPLY,
      TOO_LARGE,
      TOO_SLOW
    }

    /** Returns the obstacle that an exception describes. */
    public static Optional<Obstacle> of(Kind kind, RuntimeException cause) {
      return Optional.of(new Obstacle(kind, String.valueOf(cause.getMessage())));
    }
  }

  /** Roughly what an answer takes: the time summed over the threads, and the most heap at once. */
  record Cost(double processorSeconds, double heapBytes) {
    /** Returns the cost of this work followed by another. */
    public Cost then(Cost later) {
      return new Cost(
          processorSeconds + later.processorSeconds, Math.max(heapBytes, later.heapBytes));
    }
  }

  /** Returns its name in results, such as {@code coupled-cluster}. */
  @Override
  String name();

  @Override
  default String description() {
    return "the method " + name();
  }

  /** Returns, within seconds, what stands in the way of an answer. */
  Optional<Obstacle> check(Question question);

  /** Returns, within seconds, the cost of a question to which the method applies. */
  Cost forecast(Question question);

  /**
   * Answers a question. A coupling that cannot be solved is a point with a status, and no
   * exception.
   *
   * @throws org.glueball.api.Refusal if the method does not apply
   */
  Results<D> compute(Question question);
}
