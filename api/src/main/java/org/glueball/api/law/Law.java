package org.glueball.api.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.glueball.api.FiniteGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.LieGroup;
import org.glueball.api.Plugin;
import org.glueball.api.SolverStrategy;
import org.glueball.api.TraceAlgebra;

/** A statement about one plugin that can be checked in milliseconds. */
public final class Law {
  private final String statement;
  private final Runnable check;

  /**
   * A broken law.
   *
   * @param part of the plugin that is to blame, such as {@code links} or {@code highestWeight};
   *     empty if no single one is
   * @param index in that part's list, or -1
   */
  public record Fault(String message, String part, int index) {}

  Law(String statement, Runnable check) {
    this.statement = statement;
    this.check = check;
  }

  /** Returns the laws of a plugin's kind. Each may rely on those before it. */
  public static List<Law> of(Plugin plugin) {
    List<Law> laws = new ArrayList<>();
    laws.add(
        new Law(
            "the plugin has a name and a description",
            () ->
                require(
                    plugin.name().chars().anyMatch(Character::isLetterOrDigit)
                        && !plugin.description().isBlank(),
                    "one of them is blank")));
    if (plugin instanceof TraceAlgebra group) {
      laws.addAll(new GroupLaws(group).all());
    }
    if (plugin instanceof LieGroup group) {
      laws.addAll(new LieGroupLaws(group).all());
    }
    if (plugin instanceof FiniteGroup group) {
      laws.addAll(new FiniteGroupLaws(group).all());
    }
    if (plugin instanceof LatticeSymmetry lattice) {
      laws.addAll(new LatticeLaws(lattice).all());
    }
    if (plugin instanceof SolverStrategy strategy) {
      laws.addAll(new SolverLaws(strategy).all());
    }
    return laws;
  }

  /** Returns the first law that a plugin breaks and how, or nothing if it obeys them all. */
  public static Optional<String> firstViolation(Plugin plugin) {
    return firstFault(plugin).map(Fault::message);
  }

  /** Returns the same with the place of the fault. */
  public static Optional<Fault> firstFault(Plugin plugin) {
    for (Law law : of(plugin)) {
      Optional<Fault> found = law.fault();
      if (found.isPresent()) {
        return found.map(
            fault ->
                new Fault(
                    "breaks the law \"" + law.statement + "\": " + fault.message(),
                    fault.part(),
                    fault.index()));
      }
    }
    return Optional.empty();
  }

  /** Returns the law in words. */
  public String statement() {
    return statement;
  }

  /** Checks the law and returns what is wrong, if anything. A plugin that throws breaks it. */
  public Optional<String> violation() {
    return fault().map(Fault::message);
  }

  private Optional<Fault> fault() {
    try {
      check.run();
      return Optional.empty();
    } catch (Violation e) {
      return Optional.of(new Fault(String.valueOf(e.getMessage()), e.part, e.index));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return Optional.of(new Fault("it threw " + e, "", -1));
    }
  }

  /** Runs checks that concern one part of a plugin. */
  static void about(String part, int index, Runnable checks) {
    try {
      checks.run();
    } catch (Violation e) {
      throw new Violation(String.valueOf(e.getMessage()), part, index);
    }
  }

  /** Runs checks on each item of a part. */
  static void aboutEach(String part, int count, IntConsumer checks) {
    IntStream.range(0, count).forEach(k -> about(part, k, () -> checks.accept(k)));
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Violation(otherwise);
    }
  }

  static final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String part;
    private final int index;

    Violation(String message) {
      this(message, "", -1);
    }

    private Violation(String message, String part, int index) {
      super(message);
      this.part = part;
      this.index = index;
    }
  }
}
