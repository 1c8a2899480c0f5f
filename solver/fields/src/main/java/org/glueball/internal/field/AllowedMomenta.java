package org.glueball.internal.field;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.theory.Numerals;

/** The sizes on which some momenta exist: those that make each of their fractions whole. */
public record AllowedMomenta(List<Momentum> momenta) {

  private static final int LARGEST_PERIOD = 120;

  /** Takes the momenta of some sectors. */
  public static AllowedMomenta of(List<Sector> sectors) {
    return new AllowedMomenta(sectors.stream().map(Sector::momentum).distinct().toList());
  }

  /** Returns the least size from some size on that has them all, and is a multiple of a number. */
  public int sizeFrom(int least, int multiple) {
    int period = ArithmeticUtils.lcm(period(), multiple);
    return (least + period - 1) / period * period;
  }

  /** Refuses a size that lacks one. */
  public void require(int size) {
    for (Momentum momentum : momenta) {
      if (!exists(momentum, size)) {
        List<Double> nearest =
            momentum.fractions().stream()
                .map(fraction -> Math.rint(fraction * size) / size)
                .toList();
        throw new Refusal(
            "size "
                + size
                + " has no momentum "
                + text(momentum.fractions())
                + ": its fractions are multiples of 1/"
                + size
                + ", and the nearest is "
                + text(nearest)
                + leastPeriod()
                    .map(period -> "; a size that is a multiple of " + period + " has it")
                    .orElse(""));
      }
    }
  }

  private int period() {
    return leastPeriod()
        .orElseThrow(
            () ->
                new Refusal(
                    "no size up to "
                        + LARGEST_PERIOD
                        + " has these momenta; on size L the fractions are multiples of 1/L, such"
                        + " as 0.125, or pi/3 in radians"));
  }

  private Optional<Integer> leastPeriod() {
    return IntStream.rangeClosed(1, LARGEST_PERIOD)
        .boxed()
        .filter(size -> momenta.stream().allMatch(momentum -> exists(momentum, size)))
        .findFirst();
  }

  private static boolean exists(Momentum momentum, int size) {
    return momentum.fractions().stream()
        .allMatch(fraction -> Math.abs(fraction * size - Math.rint(fraction * size)) < 1e-6);
  }

  private static String text(List<Double> fractions) {
    return fractions.stream()
        .map(fraction -> Numerals.digits(fraction, 9))
        .collect(Collectors.joining(","));
  }
}
