package org.glueball.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One quantity by the coupled cluster method beside its measurements by another method.
 *
 * @param pairs by ascending x
 */
public record Agreement(List<Pair> pairs) {
  /** The criterion in words. */
  public static final String CRITERION =
      "The two agree where they differ by at most two errors of the simulation plus 1% of its"
          + " value. They disagree where twice the uncertainty of this order does not close the"
          + " rest; otherwise it is too uncertain to say.";

  /** What a comparison shows. */
  public enum Verdict {
    AGREE,
    UNCERTAIN,
    DISAGREE
  }

  /** The two values at one coupling; the truncation may have none. */
  public record Pair(double x, Optional<Estimate> estimate, Measurement measured) {
    /** Tells whether they agree. The truncation's own uncertainty does not help it. */
    public boolean agrees() {
      return verdict() == Verdict.AGREE;
    }

    /** Returns whether they agree, disagree, or the truncation is too uncertain to say. */
    public Verdict verdict() {
      return estimate
          .map(
              found -> {
                double excess =
                    Math.abs(found.value() - measured.value())
                        - 2 * measured.error()
                        - Uncertainty.SETTLED_WITHIN * Math.abs(measured.value());
                return excess <= 0
                    ? Verdict.AGREE
                    : excess <= 2 * found.uncertainty() ? Verdict.UNCERTAIN : Verdict.DISAGREE;
              })
          .orElse(Verdict.UNCERTAIN);
    }
  }

  /** Pairs measurements, given by their x, with the points of a spectrum at the same couplings. */
  public static Agreement of(
      Spectrum spectrum, Quantity quantity, Map<Double, Measurement> measurements) {
    List<Pair> pairs = new ArrayList<>();
    for (int point : spectrum.ascending()) {
      double x = spectrum.points().get(point).coupling().x();
      measurements.entrySet().stream()
          .filter(entry -> Math.abs(entry.getKey() - x) <= 1e-9 * x)
          .findFirst()
          .ifPresent(
              entry ->
                  pairs.add(new Pair(x, spectrum.estimate(quantity, point), entry.getValue())));
    }
    return new Agreement(pairs);
  }

  /** Returns the largest x up to which they agree at every coupling. */
  public OptionalDouble upTo() {
    return pairs.stream().takeWhile(Pair::agrees).mapToDouble(Pair::x).max();
  }
}
