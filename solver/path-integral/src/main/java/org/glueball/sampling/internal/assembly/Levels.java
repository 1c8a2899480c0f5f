package org.glueball.sampling.internal.assembly;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.glueball.engine.Sector;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.observable.Findings;
import org.glueball.internal.observable.Torelons;
import org.glueball.internal.statistics.EnergyFit;
import org.glueball.internal.statistics.Statistic;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.theory.Threshold;

/** Estimates the levels of a run, with their masses in units of the string and their marks. */
record Levels(SimulationPlan plan, Findings findings, Optional<Estimators.Scale> scale) {
  /** A level this near to two torelons, or above them, mixes with them. */
  private static final double NEAR = 1.05;

  /**
   * Adds the levels of all sectors that were asked for.
   *
   * @param otherGap the lowest gap of any light sector that they lack
   * @return the correlation of each m/sqrt(sigma) with the tension
   */
  Map<Observable, Double> estimate(ToDoubleFunction<Sector> otherGap) {
    List<Sector> sectors = plan.asked().sectors();
    List<List<EnergyFit>> fits = Parallel.map(sectors, this::fits);
    ToDoubleFunction<Sector> lowestGap =
        sector ->
            sectors.contains(sector) && !fits.get(sectors.indexOf(sector)).isEmpty()
                ? fits.get(sectors.indexOf(sector)).get(0).energy().value()
                : otherGap.applyAsDouble(sector);
    Map<Observable, Double> correlations = new LinkedHashMap<>();
    for (int k = 0; k < sectors.size(); k++) {
      add(sectors.get(k), fits.get(k), lowestGap, correlations);
    }
    return correlations;
  }

  private List<EnergyFit> fits(Sector sector) {
    // The real matrix of complex operators has every level twice.
    int copies =
        sector.momentum().isAtRest()
            ? 1
            : sector.representationIn(plan.sampled().theory()).scalars().width();
    return IntStream.range(0, plan.asked().levels())
        .mapToObj(index -> findings.run().level(SampledTheory.matrixOf(sector), copies * index))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .sorted(Comparator.comparingDouble(fit -> fit.windows().get(0).energy().value()))
        .toList();
  }

  private void add(
      Sector sector,
      List<EnergyFit> fits,
      ToDoubleFunction<Sector> lowestGap,
      Map<Observable, Double> correlations) {
    double threshold =
        fits.stream()
            .mapToDouble(
                fit ->
                    plan.sampled()
                        .theory()
                        .threshold()
                        .near(sector, fit.energy().value(), lowestGap))
            .min()
            .orElse(0);
    boolean blind = !fits.isEmpty() && plan.sampled().missesLightestState(sector);
    for (int index = 0; index < fits.size(); index++) {
      Observable.Gap level = Observable.Gap.of(sector, index);
      Statistic gap = fits.get(index).energy();
      findings.putEnergy(level, fits.get(index));
      boolean bound =
          blind || Objects.requireNonNull(findings.values().get(level)).is(Mark.UPPER_BOUND);
      UnaryOperator<Value> marked =
          value ->
              value
                  .marked(Mark.UPPER_BOUND, bound)
                  .marked(
                      Mark.ABOVE_THRESHOLD,
                      Threshold.isReached(threshold, gap.value(), gap.error()))
                  .marked(Mark.MAY_BE_TORELON_PAIR, pairOfTorelons(sector) < NEAR * gap.value());
      findings.values().put(level, marked.apply(gap.toValue()));
      if (scale.isPresent() && sector.momentum().isAtRest()) {
        Observable ratio = new Observable.MassOverRootTension(level);
        Statistic mass = scale.get().inStringUnits(gap);
        findings.values().put(ratio, marked.apply(mass.toValue()));
        correlations.put(ratio, mass.correlation(scale.get().tension()));
      }
    }
  }

  /** Returns the energy of two torelons; infinite if no such pair has the symmetry of a sector. */
  private double pairOfTorelons(Sector sector) {
    SampledTheory sampled = plan.sampled();
    Predicate<String> holdsPair =
        name ->
            sampled
                .windings()
                .orElseThrow()
                .holdsPair(sampled.hamiltonian().group(), sampled.shapes().sector(name));
    return Torelons.fit(findings.run())
        .filter(fit -> sampled.atRest(sector).stream().anyMatch(holdsPair))
        .map(fit -> 2 * fit.energy().value())
        .orElse(Double.POSITIVE_INFINITY);
  }
}
