package org.glueball.sampling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Sector;
import org.glueball.engine.Truncation;
import org.glueball.engine.WilsonLoop;

/** What a run says so far, and what speaks against it. */
final class Readout {
  private final SimulationPlan plan;
  private final SimulationPlan.Wishes wishes;
  private final Scales scales;
  private final List<Sector> measured;
  private final MarkovRun run;

  Readout(SimulationPlan plan, MarkovRun run) {
    this.plan = plan;
    this.run = run;
    wishes = plan.wishes();
    scales = plan.scales();
    measured = plan.measured();
  }

  /**
   * The relative error of the lowest gap. A mere bound counts double, so that the run looks
   * further.
   */
  double error() {
    if (wishes.sectors().stream().noneMatch(sector -> run.hasOperators(measured.indexOf(sector)))) {
      return 0;
    }
    return gaps().values().stream()
        .min(Comparator.comparingDouble(found -> found.measurement().value()))
        .map(found -> found.upperBound() ? 2 * found.relativeError() : found.relativeError())
        .orElse(Double.POSITIVE_INFINITY);
  }

  SimulatedPoint point(List<EnsembleSettings> settings) {
    Map<WilsonLoop, Measurement> loops = new LinkedHashMap<>();
    wishes.loops().forEach(loop -> loops.put(loop, run.loop(1 + wishes.loops().indexOf(loop))));
    Map<Integer, MeasuredEnergy> potential = new TreeMap<>();
    Map<Integer, MeasuredEnergy> force = new TreeMap<>();
    Optional<Double> scalar = run.gap(0).map(found -> found.energy().value());
    double rate = scalar.orElse(scales.freeGap());
    List<Integer> distances = wishes.distances();
    for (int distance : distances) {
      run.potential(distances.indexOf(distance), rate)
          .ifPresent(found -> potential.put(distance, MeasuredEnergy.of(found)));
      if (distances.contains(distance + 1)) {
        run.force(distances.indexOf(distance), distances.indexOf(distance + 1), rate)
            .ifPresent(found -> force.put(distance, MeasuredEnergy.of(found)));
      }
    }
    EnsembleSettings first = settings.get(0);
    List<String> warnings = new ArrayList<>();
    SimulatedPoint point =
        new SimulatedPoint(
            plan.coupling(),
            first.size(),
            settings.stream().map(EnsembleSettings::step).toList(),
            first.slices(),
            run.measurements(),
            run.linkUpdates(),
            run.energy(),
            run.loop(0),
            boundedWhereBlind(gaps()),
            loops,
            potential,
            force,
            Collections.unmodifiableList(warnings));
    doubts(point, scalar).forEach(doubt -> warnings.add("at " + plan.task() + ", " + doubt));
    return point;
  }

  private List<String> doubts(SimulatedPoint point, Optional<Double> scalar) {
    List<String> warnings = new ArrayList<>();
    scalar
        .map(scales::sizeFor)
        .filter(needed -> needed > 1.2 * point.size())
        .ifPresent(
            needed ->
                warnings.add(
                    "size "
                        + point.size()
                        + " is small for the scalar gap found, so masses may be wrong beyond their"
                        + " errors; compare with size "
                        + needed));
    wishes
        .step()
        .filter(step -> step > 0.55 * scales.unit())
        .ifPresent(
            step ->
                warnings.add(
                    "the step "
                        + Numerals.plain(step)
                        + " is coarse, so errors of order step^2 may exceed the statistical ones;"
                        + " compare with "
                        + Numerals.digits(scales.unit() / 3, 2)
                        + ", or let it be extrapolated"));
    wishes.sectors().stream()
        .filter(sector -> !point.gaps().containsKey(sector))
        .forEach(
            sector ->
                warnings.add(
                    sector
                        + " has no gap: "
                        + (run.hasOperators(measured.indexOf(sector))
                            ? "its signal is lost in the noise; ask for more precision, or a"
                                + " shorter step"
                            : "no small loop of this lattice has that symmetry")));
    wishes.distances().stream()
        .filter(distance -> !point.potential().containsKey(distance))
        .forEach(
            distance -> warnings.add("the signal of V(" + distance + ") is lost in the noise"));
    point
        .lowestGap()
        .filter(lowest -> lowest.relativeError() > wishes.precision())
        .ifPresent(
            lowest ->
                warnings.add(
                    "the lowest gap has an error of "
                        + Numerals.digits(100 * lowest.relativeError(), 2)
                        + "% after "
                        + (int) Simulation.PATIENCE
                        + " times the expected work, so the run was stopped"));
    return warnings;
  }

  private Map<Sector, MeasuredEnergy> gaps() {
    Map<Sector, MeasuredEnergy> gaps = new LinkedHashMap<>();
    wishes
        .sectors()
        .forEach(
            sector ->
                run.gap(measured.indexOf(sector))
                    .ifPresent(found -> gaps.put(sector, MeasuredEnergy.of(found))));
    return gaps;
  }

  /**
   * Simple loops hardly overlap with a state that has a doubled link, and then show a false plateau
   * above it.
   */
  private Map<Sector, MeasuredEnergy> boundedWhereBlind(Map<Sector, MeasuredEnergy> gaps) {
    CoupledCluster pairs = plan.theory().truncate(Truncation.additive(3));
    gaps.replaceAll(
        (sector, gap) ->
            pairs.lowestElectricEnergy(sector).orElse(Double.POSITIVE_INFINITY)
                    < (1 - 1e-9)
                        * run.lightestOperator(measured.indexOf(sector), plan.hamiltonian())
                ? gap.asUpperBound()
                : gap);
    return gaps;
  }
}
