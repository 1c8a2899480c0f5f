package org.glueball.sampling;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.WilsonLoop;

/**
 * What the path integral gives at one coupling. With several steps, every number is the limit tau
 * -> 0.
 *
 * @param size cells in each direction
 * @param gaps the lowest of each sector at rest; one without a signal is left out, with a warning
 * @param force {@code V(R + 1) - V(R)} by R
 * @param linkUpdates that the result rests on, the thermalisation included
 */
public record SimulatedPoint(
    Coupling coupling,
    int size,
    List<Double> steps,
    int slices,
    long measurements,
    double linkUpdates,
    Measurement energyPerPlaquette,
    Measurement plaquette,
    Map<Sector, MeasuredEnergy> gaps,
    Map<WilsonLoop, Measurement> loops,
    Map<Integer, MeasuredEnergy> potential,
    Map<Integer, MeasuredEnergy> force,
    List<String> warnings) {
  /** Returns the lightest of the gaps. */
  public Optional<MeasuredEnergy> lowestGap() {
    return gaps.values().stream().min(Comparator.comparingDouble(gap -> gap.measurement().value()));
  }

  /**
   * Returns sqrt(sigma)/g^2, with the force at the longest distance that has a plateau as the
   * string's energy per link. That holds in two space dimensions only; in three the speed of light
   * is renormalised.
   */
  public Optional<Measurement> rootTension(Theory theory) {
    return force.values().stream()
        .filter(
            found -> !found.upperBound() && theory.dimension() == 2 && Convention.isPlain(theory))
        .reduce((one, other) -> other)
        .flatMap(
            found ->
                Optional.ofNullable(coupling.g2())
                    .map(
                        g2 ->
                            new Measurement(1, 0)
                                .times(found.measurement().times(1 / (2 * g2)), 0.5)));
  }

  /** Returns m/sqrt(sigma) of a sector under the same conditions, if its gap has a plateau. */
  public Optional<Measurement> massInStringUnits(Theory theory, Sector sector) {
    return Optional.ofNullable(gaps.get(sector))
        .filter(gap -> !gap.upperBound())
        .flatMap(
            gap -> rootTension(theory).map(root -> gap.measurement().times(0.5).times(root, -1)));
  }

  /** Returns V(R + 1) - V(R) if it has a plateau; without one a difference is not even a bound. */
  public Optional<Measurement> plateauForce(int distance) {
    return Optional.ofNullable(force.get(distance))
        .filter(found -> !found.upperBound())
        .map(MeasuredEnergy::measurement);
  }
}
