package org.glueball.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.glueball.analysis.Uncertainty;

/** One observable by several methods, with a verdict. */
public record MethodComparison(Observable observable, List<Value> values) {
  /** The criterion in words. */
  public static final String CRITERION =
      "Two values agree if they differ by at most two statistical errors plus 1%. They disagree if"
          + " twice the uncertainty of the truncation does not close the rest, and are uncertain in"
          + " between.";

  /** What the values show, from the best to the worst. */
  public enum Verdict {
    /** Only one method has a value. */
    ALONE,
    AGREE,
    UNCERTAIN,
    DISAGREE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Sets side by side what several methods found at one coupling. */
  public static List<MethodComparison> of(List<Point> points) {
    Map<Observable, List<Value>> values = new LinkedHashMap<>();
    for (Point point : points) {
      point
          .values()
          .forEach(
              (observable, value) ->
                  values.computeIfAbsent(observable, unused -> new ArrayList<>()).add(value));
    }
    return values.entrySet().stream()
        .map(entry -> new MethodComparison(entry.getKey(), List.copyOf(entry.getValue())))
        .toList();
  }

  /** Returns the worst verdict on any two of the values. */
  public Verdict verdict() {
    List<Verdict> verdicts = new ArrayList<>(List.of(Verdict.ALONE));
    for (int k = 0; k < values.size(); k++) {
      for (Value other : values.subList(0, k)) {
        verdicts.add(verdict(values.get(k), other));
      }
    }
    return Collections.max(verdicts);
  }

  private static Verdict verdict(Value one, Value other) {
    Value higher = one.value() > other.value() ? one : other;
    double statistical =
        Math.hypot(
            error(one, Value.ErrorKind.STATISTICAL), error(other, Value.ErrorKind.STATISTICAL));
    double excess =
        Math.abs(one.value() - other.value())
            - 2 * statistical
            - Uncertainty.SETTLED_WITHIN * Math.min(Math.abs(one.value()), Math.abs(other.value()));
    double truncation =
        error(one, Value.ErrorKind.TRUNCATION) + error(other, Value.ErrorKind.TRUNCATION);
    // Above the threshold the methods may follow different states.
    boolean comparable = !higher.is(Mark.UPPER_BOUND) && !higher.is(Mark.ABOVE_THRESHOLD);
    if (excess <= 0) {
      return Verdict.AGREE;
    }
    return comparable && excess > 2 * truncation ? Verdict.DISAGREE : Verdict.UNCERTAIN;
  }

  private static double error(Value value, Value.ErrorKind kind) {
    return value.errorKind() == kind ? value.error() : 0;
  }
}
