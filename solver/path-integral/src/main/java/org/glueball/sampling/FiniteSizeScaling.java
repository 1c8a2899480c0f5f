package org.glueball.sampling;

import java.util.List;
import java.util.Optional;
import org.glueball.api.Refusal;
import org.glueball.internal.statistics.Statistic;
import org.glueball.sampling.internal.theory.SampledTheory;

/**
 * How the temperature at which a lattice has the critical Binder ratio approaches the transition.
 * The distance falls like a power of the size L.
 *
 * @param guess T_c/sqrt(sigma), from which the search starts
 * @param widths of the three lattices, in units of c/T
 * @param ratio the critical Binder ratio
 * @param leastPower 1/nu where the lattice's shape changes that ratio, and else a little less than
 *     with the leading correction to scaling, 1/nu + omega. A first-order transition has the
 *     dimension
 * @param mostPower 1/nu + 2 - eta, which comes from the noise of the Polyakov loops at short
 *     distances
 * @param spacing of the temperatures in ln T, over the precision
 * @param noise the aim for the error of ln(R - 1), over the precision
 * @param step the longest time step of the search, over that of a cold run. In space the scale
 *     changes far more with the step
 * @param patience the cycles after which chains without a verdict are taken to sit at the
 *     transition
 */
record FiniteSizeScaling(
    double guess,
    List<Double> widths,
    double ratio,
    double leastPower,
    double mostPower,
    double spacing,
    double noise,
    double step,
    double patience) {
  private static final int SMALLEST = 3;

  /**
   * A real Polyakov loop has the ratio of the Ising model. In the plane that of the three-state
   * Potts model is the same to 1%. In space a factor U(1) has that of the XY model. Other complex
   * loops have a first-order transition there, for which any ratio will do, and that of the Ising
   * model needs the least extrapolation.
   *
   * @throws Refusal if the theory has no transition of such a kind
   */
  static FiniteSizeScaling of(SampledTheory sampled) {
    if (sampled.windings().isEmpty()) {
      throw new Refusal(
          "a lattice that is infinite in one direction has no transition; give a list of"
              + " temperatures");
    }
    if (sampled.group().isCharged() && sampled.dimension() == 2) {
      throw new Refusal(
          "in two dimensions a factor U(1) has a Kosterlitz-Thouless transition, which the Binder"
              + " ratio approaches too slowly; give a list of temperatures");
    }

    boolean isotropic = sampled.windings().get().isotropic();
    return sampled.dimension() == 3
        ? new FiniteSizeScaling(
            0.68,
            List.of(1.4, 2.0, 3.0),
            sampled.group().isCharged() ? 1.24 : 1.6,
            isotropic ? 2 : 1.5,
            3.5,
            1.2,
            10.5,
            1,
            4000)
        : new FiniteSizeScaling(
            1.05, List.of(2.0, 4.0, 8.0), 1.168, isotropic ? 1.5 : 1, 2.75, 2, 9, 2, 10_000);
  }

  /** Returns the three sizes, from the largest if that is given, and else from c/T in cells. */
  List<Integer> sizes(Optional<Integer> largest, double thermalLength) {
    double leastUnit = SMALLEST / widths.get(0);
    int least = (int) Math.ceil((SMALLEST - 0.5) / SMALLEST * leastUnit * widths.get(2));
    if (largest.isPresent() && largest.get() < least) {
      throw new Refusal(
          "the search compares three sizes, of which the largest is "
              + least
              + " or more, not "
              + largest.get());
    }
    double unit =
        largest.map(size -> size / widths.get(2)).orElse(Math.max(leastUnit, thermalLength));
    return widths.stream().map(width -> (int) Math.round(width * unit)).toList();
  }

  /**
   * Extrapolates ln T from two sizes. The error reaches to what the least and the most power give.
   */
  Statistic limit(Statistic smaller, Statistic larger, double ratioOfSizes) {
    double most = 1 / (Math.pow(ratioOfSizes, leastPower) - 1);
    double least = 1 / (Math.pow(ratioOfSizes, mostPower) - 1);
    Statistic change = larger.plus(-1, smaller);
    return larger
        .plus((most + least) / 2, change)
        .withSystematic(change.value() * (most - least) / 2);
  }
}
