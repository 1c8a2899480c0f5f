package org.glueball.sampling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.StringTension;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.Threshold;
import org.glueball.engine.WilsonLoop;

/**
 * What the path integral gives at one coupling. With several steps, every number is the limit tau
 * -> 0.
 *
 * @param size cells in each direction
 * @param slices at the longest step; shorter steps cover the same time
 * @param gaps the lowest of each sector at rest; one without a signal is left out, with a warning
 * @param force {@code V(R + 1) - V(R)} by R
 * @param linkUpdates that the result rests on, the thermalisation included
 * @param details empty for the chains of release 1.1.0, which do not hold them
 * @param thresholds where two glueballs begin in each sector; infinite if that is well above its
 *     levels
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
    List<String> warnings,
    Optional<SimulationDetails> details,
    Map<Sector, Double> thresholds) {

  /** Returns this point with thresholds, given the lowest gap of any light sector that it lacks. */
  SimulatedPoint withThresholds(Theory theory, ToDoubleFunction<Sector> otherGap) {
    ToDoubleFunction<Sector> lowestGap =
        sector ->
            gaps.containsKey(sector)
                ? requireNonNull(gaps.get(sector)).measurement().value()
                : otherGap.applyAsDouble(sector);
    Map<Sector, Double> found = new LinkedHashMap<>();
    for (MeasuredLevel level : levels()) {
      found.merge(
          level.sector(),
          theory
              .threshold()
              .near(level.sector(), level.gap().energy().measurement().value(), lowestGap),
          Math::min);
    }
    return new SimulatedPoint(
        coupling,
        size,
        steps,
        slices,
        measurements,
        linkUpdates,
        energyPerPlaquette,
        plaquette,
        gaps,
        loops,
        potential,
        force,
        warnings,
        details,
        found);
  }

  /**
   * Tells whether a level reaches the threshold of two glueballs. The operators skip such pairs, so
   * lower levels may then be missing.
   */
  public boolean isAboveThreshold(MeasuredLevel level) {
    Measurement gap = level.gap().energy().measurement();
    return Threshold.isReached(
        thresholds.getOrDefault(level.sector(), Double.POSITIVE_INFINITY),
        gap.value(),
        gap.error());
  }

  /** Returns every level, sector by sector. */
  public List<MeasuredLevel> levels() {
    if (details.isPresent()) {
      return details.get().levels();
    }
    List<MeasuredLevel> levels = new ArrayList<>();
    for (Map.Entry<Sector, MeasuredEnergy> gap : gaps.entrySet()) {
      FittedEnergy bare = new FittedEnergy(gap.getValue(), List.of(), List.of(), List.of());
      levels.add(new MeasuredLevel(gap.getKey(), 0, bare, Optional.empty(), false, 0));
    }
    return List.copyOf(levels);
  }

  /** Returns the speed of light and the tension, if the torelons gave them. */
  public Optional<PhysicalScale> scale() {
    return details.flatMap(SimulationDetails::scale);
  }

  /** Returns the time step that the values belong to; 0 if several were extrapolated. */
  public double remainingStep() {
    return steps.size() == 1 ? steps.get(0) : 0;
  }

  /** Returns the lightest of the gaps. */
  public Optional<MeasuredEnergy> lowestGap() {
    return gaps.values().stream().min(Comparator.comparingDouble(gap -> gap.measurement().value()));
  }

  /**
   * Returns sqrt(sigma)/g^2 from the force at the longest distance that has a plateau, and the
   * measured speed of light. That holds in two space dimensions only, and only if the distance is
   * long enough or the force is flat.
   */
  public Optional<Measurement> rootTension(Theory theory) {
    return tension(theory).map(StringTension::rootOverG2);
  }

  private Optional<Measurement> speedOfLight() {
    return details.flatMap(SimulationDetails::speedOfLight);
  }

  private Optional<StringTension> tension(Theory theory) {
    return longestForce(theory).filter(tension -> speedOfLight().isPresent() && isTension(tension));
  }

  /** Returns why the force gives no tension, and what would. */
  public Optional<String> tensionAdvice(Theory theory) {
    String noSpeed =
        "the force gives no tension, since the speed of light was not measured; that takes six"
            + " cells across or more, and a run with a verdict";
    return longestForce(theory)
        .filter(unused -> tension(theory).isEmpty())
        .map(tension -> isTension(tension) ? noSpeed : tension.advice());
  }

  private Optional<StringTension> longestForce(Theory theory) {
    Measurement speed =
        speedOfLight().orElse(StringTension.estimatedSpeed(coupling, plaquette.value()));
    return force.keySet().stream()
        .filter(distance -> plateauForce(distance).isPresent() && Convention.isPlain(theory))
        .max(Comparator.naturalOrder())
        .flatMap(
            distance ->
                StringTension.of(
                    theory, coupling, distance, plateauForce(distance).orElseThrow(), speed));
  }

  /** A force is flat if it is known to have changed by less than 3% over the last cell. */
  private boolean isTension(StringTension tension) {
    Measurement last = plateauForce(tension.distance()).orElseThrow();
    return tension.isLongEnough()
        || plateauForce(tension.distance() - 1)
            .filter(
                before ->
                    Math.abs(before.value() - last.value())
                            + Math.hypot(before.error(), last.error())
                        < 0.03 * last.value())
            .isPresent();
  }

  /** Returns m/sqrt(sigma) of a sector under the same conditions, if its gap has a plateau. */
  public Optional<Measurement> massInStringUnits(Theory theory, Sector sector) {
    return Optional.ofNullable(gaps.get(sector))
        .filter(gap -> !gap.upperBound())
        .flatMap(
            gap ->
                tension(theory).map(tension -> gap.measurement().times(tension.unitOfGaps(), -1)));
  }

  /** Returns V(R + 1) - V(R) if it has a plateau; without one a difference is not even a bound. */
  public Optional<Measurement> plateauForce(int distance) {
    return Optional.ofNullable(force.get(distance))
        .filter(found -> !found.upperBound())
        .map(MeasuredEnergy::measurement);
  }
}
