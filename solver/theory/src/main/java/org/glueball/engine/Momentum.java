package org.glueball.engine;

import java.util.Arrays;
import java.util.List;
import org.glueball.api.Refusal;

/**
 * A lattice momentum.
 *
 * @param fractions coordinates in the reciprocal basis, so 0.5 is pi
 */
public record Momentum(List<Double> fractions) {
  /** Refuses coordinates that are not finite, or so large that their fraction is lost. */
  public Momentum {
    if (!fractions.stream().allMatch(fraction -> Math.abs(fraction) <= 1000)) {
      throw new Refusal(
          "a momentum's coordinates must lie between -1000 and 1000, not " + fractions);
    }
    fractions = fractions.stream().map(fraction -> fraction + 0.0).toList();
  }

  /** Returns the momentum with these coordinates. */
  public static Momentum of(double... fractions) {
    return new Momentum(Arrays.stream(fractions).boxed().toList());
  }

  /** Returns the fractions as an array. */
  public double[] coordinates() {
    return fractions.stream().mapToDouble(fraction -> fraction).toArray();
  }

  /** Tells whether this is zero up to a reciprocal vector. */
  public boolean isAtRest() {
    return fractions.stream().allMatch(fraction -> fraction == Math.rint(fraction));
  }
}
