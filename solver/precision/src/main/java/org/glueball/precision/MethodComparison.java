package org.glueball.precision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Value;

/** One observable by several methods, with a verdict on each two of them. */
public record MethodComparison(Observable observable, List<Value> values) {
  /** The criterion in words. */
  public static final String CRITERION =
      "Two values agree if they differ by at most two statistical errors plus 1%. They disagree if"
          + " twice the uncertainty of the truncation does not close the rest, and are uncertain in"
          + " between. A small lattice that differs from infinite volume shows its finite size,"
          + " which is no disagreement.";

  /** What some values show. Of several verdicts, the last in this list stands for all. */
  public enum Verdict {
    /** Only one method has a value. */
    ALONE,
    /** They differ, and one belongs to a small lattice and the other to infinite volume. */
    FINITE_SIZE,
    AGREE,
    UNCERTAIN,
    DISAGREE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The values of two methods. */
  public record Pair(Value one, Value other) {
    /** Returns whether they agree. The truncation's own uncertainty does not help it to. */
    public Verdict verdict() {
      double statistical =
          Math.hypot(
              error(one, Value.ErrorKind.STATISTICAL), error(other, Value.ErrorKind.STATISTICAL));
      double excess =
          Math.abs(one.value() - other.value())
              - 2 * statistical
              - Value.SETTLED_WITHIN * Math.min(Math.abs(one.value()), Math.abs(other.value()));
      if (excess <= 0) {
        return Verdict.AGREE;
      }
      if (one.is(Mark.SMALL_LATTICE) != other.is(Mark.SMALL_LATTICE)) {
        return Verdict.FINITE_SIZE;
      }
      double truncation =
          error(one, Value.ErrorKind.TRUNCATION) + error(other, Value.ErrorKind.TRUNCATION);
      return areOfOneState() && excess > 2 * truncation ? Verdict.DISAGREE : Verdict.UNCERTAIN;
    }

    /**
     * A simulation skips pairs of glueballs, and in a small box pairs of torelons, which may lie
     * lower.
     */
    private boolean areOfOneState() {
      Value higher = one.value() > other.value() ? one : other;
      return !higher.is(Mark.UPPER_BOUND)
          && !higher.is(Mark.ABOVE_THRESHOLD)
          && !higher.is(Mark.MAY_BE_TORELON_PAIR);
    }

    private static double error(Value value, Value.ErrorKind kind) {
      return value.errorKind() == kind ? value.error() : 0;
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

  /** Does the same at each coupling, given the points of each method in one order. */
  public static List<List<MethodComparison>> ofScans(List<List<Point>> scans) {
    List<List<MethodComparison>> comparisons = new ArrayList<>();
    while (comparisons.size() < scans.get(0).size()) {
      comparisons.add(of(scans.stream().map(scan -> scan.get(comparisons.size())).toList()));
    }
    return comparisons;
  }

  /**
   * Sets a scan beside some values of one observable, given by their x. A value that the scan lacks
   * stands alone, and else comes last.
   */
  public static NavigableMap<Double, MethodComparison> along(
      List<Point> scan, Observable observable, Map<Double, Value> others) {
    NavigableMap<Double, MethodComparison> byCoupling = new TreeMap<>();
    for (Point point : scan) {
      double x = point.coupling().x();
      for (Map.Entry<Double, Value> other : others.entrySet()) {
        if (Math.abs(other.getKey() - x) <= 1e-9 * x) {
          byCoupling.putIfAbsent(
              x,
              new MethodComparison(
                  observable,
                  Stream.concat(point.value(observable).stream(), Stream.of(other.getValue()))
                      .toList()));
        }
      }
    }
    return byCoupling;
  }

  /** Returns the largest x up to which such comparisons all agree. */
  public static Optional<Double> agreesUpTo(NavigableMap<Double, MethodComparison> byCoupling) {
    return byCoupling.entrySet().stream()
        .takeWhile(entry -> entry.getValue().verdict() == Verdict.AGREE)
        .map(Map.Entry::getKey)
        .reduce(Math::max);
  }

  /** Returns each two of the values. */
  public List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      for (Value later : values.subList(k + 1, values.size())) {
        pairs.add(new Pair(values.get(k), later));
      }
    }
    return pairs;
  }

  /** Returns the worst verdict on a pair. A finite size counts only if no pair says more. */
  public Verdict verdict() {
    return pairs().stream().map(Pair::verdict).max(Comparator.naturalOrder()).orElse(Verdict.ALONE);
  }
}
