package org.glueball.sampling;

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

/** Turns what a finished run has measured into a {@link SimulatedPoint}. */
final class PointAssembly {
  /** A level this near to two torelons, or above them, mixes with them. */
  private static final double NEAR = 1.05;

  private final SimulationPlan plan;
  private final Wishes wishes;
  private final MarkovRun run;
  private final boolean outOfTime;
  private final Estimators found;
  private final boolean conclusive;
  private final EnsembleSettings coarse;
  private final Optional<Estimators.Scale> scale;

  PointAssembly(SimulationPlan plan, MarkovRun run, boolean outOfTime) {
    this.plan = plan;
    this.run = run;
    this.outOfTime = outOfTime;
    wishes = plan.wishes();
    found = new Estimators(run, plan.scales());
    conclusive = found.binned().conclusive() && run.isLongEnough();
    coarse = run.ensembles().get(run.ensembles().size() - 1).settings();
    scale = found.scale().filter(known -> conclusive);
  }

  SimulatedPoint point() {
    List<MeasuredLevel> levels =
        Parallel.map(wishes.sectors(), this::levels).stream().flatMap(List::stream).toList();
    Map<Sector, MeasuredEnergy> gaps = new LinkedHashMap<>();
    levels.stream()
        .filter(level -> level.index() == 0)
        .forEach(level -> gaps.put(level.sector(), level.gap().energy()));
    Map<WilsonLoop, Measurement> loops = new LinkedHashMap<>();
    wishes
        .loops()
        .forEach(
            loop -> loops.put(loop, extrapolated(found.loop(1 + wishes.loops().indexOf(loop)))));
    Map<Integer, MeasuredEnergy> potential = new TreeMap<>();
    Map<Integer, MeasuredEnergy> force = new TreeMap<>();
    for (int distance : wishes.distances()) {
      found
          .potential(distance)
          .ifPresent(fit -> potential.put(distance, fitted(fit, false).energy()));
      if (wishes.distances().contains(distance + 1)) {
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
            measurements(found.loop(0)),
            wishes.keepsBins() ? BinnedArrays.of(run.ensembles(), found.binned()) : Map.of());
    return new SimulatedPoint(
        plan.coupling(),
        coarse.size(),
        found.limit().steps(),
        coarse.slices(),
        run.measurements(),
        run.linkUpdates(),
        extrapolated(energy),
        extrapolated(found.loop(0)),
        gaps,
        loops,
        potential,
        force,
        doubts(gaps, potential.keySet(), levels),
        Optional.of(details));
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
        IntStream.range(0, wishes.levels())
            .mapToObj(index -> found.level(sector, index))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .sorted(Comparator.comparingDouble(fit -> fit.windows().get(0).energy().value()))
            .toList();
    return IntStream.range(0, fits.size())
        .mapToObj(
            index -> {
              Statistic gap = fits.get(index).energy();
              return new MeasuredLevel(
                  sector,
                  index,
                  fitted(fits.get(index), blind),
                  scale.map(
                      known ->
                          measurement(
                              Statistic.of(
                                  three -> three[0] / (three[1] * Math.sqrt(three[2])),
                                  gap,
                                  known.speed(),
                                  known.tension()))),
                  pair.filter(energy -> energy.value() < NEAR * gap.value()).isPresent());
            })
        .toList();
  }

  private List<String> doubts(
      Map<Sector, MeasuredEnergy> gaps, Set<Integer> distances, List<MeasuredLevel> levels) {
    Doubts doubts = new Doubts(plan);
    Optional<Double> scalar =
        found.level(plan.sampled().scalar(), 0).map(fit -> fit.energy().value());
    String stop =
        outOfTime
            ? "the time ran out"
            : "the run was stopped after " + (int) Simulation.PATIENCE + " times the expected work";
    if (!conclusive) {
      doubts.add(
          "there is no verdict: "
              + stop
              + ", and the chains are too short for an autocorrelation time of "
              + Numerals.digits(found.binned().autocorrelationTime(), 2)
              + " measurements, so every error may be too small");
    }
    gaps.values().stream()
        .min(Comparator.comparingDouble(gap -> gap.measurement().value()))
        .filter(lowest -> conclusive && lowest.relativeError() > wishes.precision())
        .ifPresent(
            lowest ->
                doubts.add(
                    "the lowest gap has an error of "
                        + Numerals.digits(100 * lowest.relativeError(), 2)
                        + "%, since "
                        + stop));
    doubts.ofVolume(coarse.size(), scalar, found.roughTension());
    scalar.ifPresent(gap -> doubts.ofExtent(coarse.slices(), coarse.step(), gap));
    doubts.ofStep();
    doubts.ofMissing(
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
                        < wishes.levels())
            .map(Sector::name)
            .toList();
    if (!few.isEmpty()) {
      doubts.add("the signal of higher levels is lost in " + String.join(", ", few));
    }
    if (wishes.chains().isEmpty()
        && run.chains()
            > plan.usualChains(run.ensembles().stream().map(Ensemble::settings).toList())) {
      doubts.add(
          "the cluster's cores set the number of chains; "
              + run.chains()
              + " chains repeat this result elsewhere");
    }
    return doubts.list();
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
