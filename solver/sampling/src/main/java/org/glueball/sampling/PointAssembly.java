package org.glueball.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.statistics.EnergyFit;
import org.glueball.internal.statistics.Statistic;
import org.glueball.sampling.internal.estimate.BinnedArrays;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.plan.RunSettings;
import org.glueball.sampling.internal.plan.RunWarnings;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.sampling.internal.theory.Volume;

/** Turns what a finished run has measured into a {@link SimulatedPoint}. */
final class PointAssembly {
  /** A level this near to two torelons, or above them, mixes with them. */
  private static final double NEAR = 1.05;

  private final SimulationPlan plan;
  private final RunSettings asked;
  private final MarkovRun run;
  private final boolean outOfTime;
  private final Estimators found;
  private final boolean conclusive;
  private final EnsembleSettings coarse;
  private final Optional<Estimators.Scale> scale;

  PointAssembly(SimulationPlan plan, MarkovRun run, Estimators found, boolean outOfTime) {
    this.plan = plan;
    this.run = run;
    this.outOfTime = outOfTime;
    asked = plan.asked();
    this.found = found;
    conclusive = found.isConclusive() && run.isLongEnough();
    coarse = run.ensembles().get(run.ensembles().size() - 1).settings();
    scale = found.scale().filter(known -> conclusive);
  }

  SimulatedPoint point() {
    List<MeasuredLevel> levels =
        Parallel.map(asked.sectors(), this::levels).stream().flatMap(List::stream).toList();
    Map<Sector, MeasuredEnergy> gaps = new LinkedHashMap<>();
    levels.stream()
        .filter(level -> level.index() == 0)
        .forEach(level -> gaps.put(level.sector(), level.gap().energy()));
    Map<WilsonLoop, Measurement> loops = new LinkedHashMap<>();
    for (WilsonLoop loop : asked.loops()) {
      found
          .loop(List.of(loop.width(), loop.height()))
          .ifPresent(bySteps -> loops.put(loop, extrapolated(bySteps)));
    }
    Map<Integer, MeasuredEnergy> potential = new TreeMap<>();
    Map<Integer, MeasuredEnergy> force = new TreeMap<>();
    for (int distance : asked.distances()) {
      found
          .potential(distance)
          .ifPresent(fit -> potential.put(distance, fitted(fit, false).energy()));
      if (asked.distances().contains(distance + 1)) {
        found.force(distance).ifPresent(fit -> force.put(distance, fitted(fit, false).energy()));
      }
    }
    List<Statistic> energy = found.energy();
    SimulationDetails details =
        new SimulationDetails(
            run.chains(),
            found.binned().autocorrelationTime(),
            conclusive,
            levels,
            found.torelon().map(fit -> fitted(fit, false)),
            scale.map(
                known ->
                    new PhysicalScale(
                        measurement(known.speed()),
                        measurement(known.tension()),
                        coarse.size() * plan.sampled().windings().orElseThrow().length())),
            measurements(energy),
            measurements(found.plaquette()),
            asked.keepsBins() ? bins() : Map.of(),
            found.speedOfLight().filter(known -> conclusive).map(PointAssembly::measurement),
            found.volume().scalar(),
            found.volume().isSmall());
    return new SimulatedPoint(
        plan.coupling(),
        coarse.size(),
        found.limit().steps(),
        coarse.slices(),
        run.measurements(),
        run.linkUpdates(),
        extrapolated(energy),
        extrapolated(found.plaquette()),
        gaps,
        loops,
        potential,
        force,
        warnings(gaps, potential.keySet(), levels),
        Optional.of(details),
        Map.of());
  }

  private List<MeasuredLevel> levels(Sector sector) {
    SampledTheory sampled = plan.sampled();
    boolean blind =
        found.hasOperators(sector) && sampled.shapes().missesLightestState(sector.name());
    Optional<Statistic> pair =
        found
            .torelon()
            .map(fit -> fit.energy().times(2))
            .filter(
                energy ->
                    sampled
                        .windings()
                        .orElseThrow()
                        .holdsPair(
                            sampled.hamiltonian().group(), sampled.shapes().sector(sector.name())));
    List<EnergyFit> fits =
        IntStream.range(0, asked.levels())
            .mapToObj(index -> found.level(sector, index))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .sorted(Comparator.comparingDouble(fit -> fit.windows().get(0).energy().value()))
            .toList();
    List<MeasuredLevel> levels = new ArrayList<>();
    for (EnergyFit fit : fits) {
      Statistic gap = fit.energy();
      boolean mayBePair = pair.filter(energy -> energy.value() < NEAR * gap.value()).isPresent();
      Optional<Statistic> mass = scale.map(known -> known.inStringUnits(gap));
      double correlation =
          mass.map(ratio -> ratio.correlation(scale.orElseThrow().tension())).orElse(0.0);
      levels.add(
          new MeasuredLevel(
              sector,
              levels.size(),
              fitted(fit, blind),
              mass.map(PointAssembly::measurement),
              mayBePair,
              correlation));
    }
    return levels;
  }

  private Map<String, BinnedArray> bins() {
    Map<String, BinnedArray> arrays = new LinkedHashMap<>();
    BinnedArrays layout =
        new BinnedArrays((name, shape, values) -> arrays.put(name, new BinnedArray(shape, values)));
    for (int step = 0; step < run.ensembles().size(); step++) {
      layout.add(
          "step" + step + "/",
          run.lattices().get(step),
          run.ensembles().get(step).measurements(),
          asked.loopSides(),
          found.binned().chains().get(step));
    }
    return arrays;
  }

  private List<String> warnings(
      Map<Sector, MeasuredEnergy> gaps, Set<Integer> distances, List<MeasuredLevel> levels) {
    RunWarnings warnings = new RunWarnings(plan);
    Volume volume = found.volume();
    String stop =
        outOfTime
            ? "the time ran out"
            : "the run was stopped after " + (int) Simulation.PATIENCE + " times the expected work";
    warnings.ofPhases(found);
    warnings.ofStoredChains(found);
    if (!conclusive && found.disagreement().isEmpty()) {
      warnings.add(
          "there is no verdict: "
              + stop
              + ", and the chains are too short for an autocorrelation time of "
              + Numerals.digits(found.binned().autocorrelationTime(), 2)
              + " measurements, so every error may be too small");
    }
    gaps.values().stream()
        .min(Comparator.comparingDouble(gap -> gap.measurement().value()))
        .filter(lowest -> conclusive && lowest.relativeError() > asked.precision())
        .ifPresent(
            lowest ->
                warnings.add(
                    "the lowest gap has an error of "
                        + Numerals.digits(100 * lowest.relativeError(), 2)
                        + "%, since "
                        + stop));
    warnings.ofVolume(volume);
    volume.scalar().ifPresent(gap -> warnings.ofExtent(coarse.slices(), coarse.step(), gap));
    warnings.ofStep();
    warnings.ofMissing(
        gaps.keySet(),
        distances,
        sector ->
            found.hasOperators(sector)
                ? "the signal is lost in the noise; ask for more precision"
                : "no small loop of this lattice has that symmetry");
    List<String> few =
        gaps.keySet().stream()
            .filter(
                sector ->
                    levels.stream().filter(level -> level.sector().equals(sector)).count()
                        < asked.levels())
            .map(Sector::name)
            .toList();
    if (!few.isEmpty()) {
      warnings.add("the signal of higher levels is lost in " + String.join(", ", few));
    }
    if (asked.chains().isEmpty() && run.chains() > plan.usualChains(run.lattices())) {
      warnings.add(
          "the cluster's cores set the number of chains; "
              + run.chains()
              + " chains repeat this result elsewhere");
    }
    return warnings.list();
  }

  /** Without a verdict no fit counts. */
  private FittedEnergy fitted(EnergyFit fit, boolean blind) {
    return new FittedEnergy(
        new MeasuredEnergy(
            measurement(fit.energy()), fit.upperBound() || blind || !conclusive, fit.start()),
        fit.windows().stream()
            .map(
                window ->
                    new FittedEnergy.Window(
                        window.from(), window.to(), measurement(window.energy())))
            .toList(),
        Arrays.stream(fit.curve()).boxed().toList(),
        measurements(fit.bySteps()));
  }

  private Measurement extrapolated(List<Statistic> bySteps) {
    return measurement(found.limit().of(bySteps));
  }

  private static List<Measurement> measurements(List<Statistic> all) {
    return all.stream().map(PointAssembly::measurement).toList();
  }

  private static Measurement measurement(Statistic statistic) {
    return new Measurement(statistic.value(), statistic.error());
  }
}
