package org.glueball.smeared;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Question;
import org.glueball.method.Value;
import org.glueball.smeared.internal.basis.Channel;
import org.glueball.smeared.internal.chain.Setup;
import org.glueball.smeared.internal.chain.Sums;
import org.glueball.smeared.internal.estimate.Jackknife;
import org.glueball.smeared.internal.estimate.LevelEquations;
import org.glueball.smeared.internal.estimate.VacuumMoments;
import org.glueball.theory.Threshold;

/**
 * Turns the bins of a run into values, each with an uncertainty for the noise, the two bases and
 * the volume. For one thread.
 */
final class Analysis {
  /**
   * A run has converged if one more Newton step would change S by less than this per root of a
   * plaquette.
   */
  private static final double CONVERGED = 0.03;

  private static final double LEAST_ACCEPTANCE = 0.3;
  private static final double RIDGE = 1e-5;

  /** The error of the second differences, as a share of the energy. */
  private static final double FROM_DIFFERENCES = 5e-5;

  /**
   * The excess of the energy grows at most like this power of x, which bounds its derivative, the
   * plaquette's error.
   */
  private static final double POWER_OF_EXCESS = 4;

  /**
   * What the volume and the functions that no order has may change the scalar by, as a share of it.
   * A heavier level mixes with more such functions, so its share grows like the square of its gap.
   * That is fitted to SU(3) square at x = 2.
   */
  private static final double LEAST_SHARE = 0.015;

  /**
   * F lacks what S lacks. So a gap is too high by about this share of the vacuum's excess in the
   * volume that a glueball needs, times the gap over the highest frequency. It is fitted to the
   * tensors of SU(2) square at x = 8 and SU(3) cubic at x = 5/3.
   */
  private static final double SHARE_OF_EXCESS = 0.2;

  /** What F may lack where no lower order has the level. */
  private static final double UNCONFIRMED_SHARE = 0.15;

  /** The numbers of one level: its gap, and the parts from K and from the Lanczos step. */
  private static final int PARTS = 3;

  private final SmearedRun run;
  private final Plan plan;
  private final Setup setup;
  private final Jackknife jackknife;
  private final Map<Observable, Value> values = new LinkedHashMap<>();
  private final Map<Observable, Double> noise = new LinkedHashMap<>();
  private final Map<Observable, Value> fromK = new LinkedHashMap<>();
  private final Map<Observable, Value> fromLanczos = new LinkedHashMap<>();
  private final Map<Observable, SortedMap<Integer, Value>> byOrder = new LinkedHashMap<>();

  /** The variance of E_L per plaquette. */
  private final Value variance;

  Analysis(SmearedRun run, List<Sums> bins) {
    this.run = run;
    plan = run.plan();
    setup = run.setup();
    jackknife = new Jackknife(bins);
    variance =
        jackknife.of(sums -> new double[] {new VacuumMoments(setup, sums).variance()}).get(0);
  }

  /** Returns why the run gives no numbers, if so. */
  Optional<String> failure() {
    VacuumMoments moments = new VacuumMoments(setup, jackknife.all());
    if (!(moments.length(moments.newtonStep(RIDGE)) < CONVERGED)) {
      return Optional.of("the Newton steps did not settle on an S; try a lower order");
    }
    return acceptance() < LEAST_ACCEPTANCE
        ? Optional.of("the chains hardly moved; try a lower order")
        : Optional.empty();
  }

  private double acceptance() {
    return jackknife.all().mean(Sums.UPDATES)[1];
  }

  /** Returns the values that the question asks for. */
  Map<Observable, Value> values() {
    Question question = plan.question();
    double excess = addVacuum();
    List<Sector> sectors = plan.sectors();
    for (int sector = 0; sector < sectors.size(); sector++) {
      addLevels(sector, sectors.get(sector));
    }
    double scalar = highestOrder(Observable.Gap.of(question.theory().scalar(), 0)).value();
    byOrder.keySet().forEach(level -> addGap(level, excess, scalar));
    Map<Observable, Value> all = Map.copyOf(values);
    ToDoubleFunction<Sector> lowest =
        sector ->
            all.getOrDefault(Observable.Gap.of(sector, 0), Value.exact(Double.POSITIVE_INFINITY))
                .value();
    for (Sector sector : sectors) {
      for (int index = 0; index < question.levels().count(); index++) {
        // A sector that was measured only for the threshold is dropped.
        values.computeIfPresent(
            Observable.Gap.of(sector, index),
            (level, gap) ->
                question.levels().sectors().contains(sector)
                    ? gap.marked(
                        Mark.ABOVE_THRESHOLD,
                        Threshold.isReached(
                            question.theory().threshold().near(sector, gap.value(), lowest),
                            gap.value(),
                            gap.error()))
                    : null);
      }
    }
    return values;
  }

  /**
   * Adds the energy and the loops, and returns how far the energy per plaquette may lie above the
   * true one.
   */
  private double addVacuum() {
    List<Value> found =
        jackknife.of(
            sums -> {
              VacuumMoments moments = new VacuumMoments(setup, sums);
              return DoubleStream.concat(
                      DoubleStream.of(moments.energy()),
                      Arrays.stream(moments.loopsAfter(moments.newtonStep(RIDGE))))
                  .toArray();
            });
    // What S lacks lies about one highest frequency above the vacuum.
    double excess = (Math.max(0, variance.value()) + variance.error()) / plan.lengths().frequency();
    Value energy = found.get(0);
    put(Observable.Single.ENERGY, energy, excess + FROM_DIFFERENCES * Math.abs(energy.value()));
    double ofPlaquette =
        setup.x() == 0 ? 0 : POWER_OF_EXCESS * excess / (2 * setup.group().colours() * setup.x());
    put(Observable.Single.PLAQUETTE, found.get(1), ofPlaquette);
    for (int k = 0; k < plan.question().loops().size(); k++) {
      WilsonLoop loop = plan.question().loops().get(k);
      put(new Observable.Loop(loop), found.get(2 + k), loop.area() * ofPlaquette);
    }
    return excess;
  }

  private void addLevels(int number, Sector sector) {
    Channel channel = setup.bases().sectors().get(number);
    for (int order = 1; order <= plan.order(); order++) {
      if (channel.sizeAt(order) > 0) {
        LevelEquations equations =
            new LevelEquations(setup.bases(), number, sector.isScalar(), order, jackknife.all());
        int count = equations.lowest(plan.question().levels().count(), jackknife.all()).size();
        List<Value> found = jackknife.of(sums -> parts(equations.lowest(count, sums), count));
        // K and the Lanczos step can swap two levels that lie close.
        List<List<Value>> levels =
            IntStream.range(0, count)
                .mapToObj(index -> found.subList(PARTS * index, PARTS * (index + 1)))
                .sorted(Comparator.comparingDouble(parts -> parts.get(0).value()))
                .toList();
        for (int index = 0; index < count; index++) {
          Observable level = Observable.Gap.of(sector, index);
          List<Value> parts = levels.get(index);
          byOrder.computeIfAbsent(level, unused -> new TreeMap<>()).put(order, parts.get(0));
          fromK.put(level, parts.get(1));
          fromLanczos.put(level, parts.get(2));
        }
      }
    }
  }

  /**
   * A part of the sums may have one independent operator less, and then repeats its highest level.
   */
  private static double[] parts(List<LevelEquations.Solution> solutions, int count) {
    double[] found = new double[PARTS * count];
    for (int index = 0; index < count; index++) {
      LevelEquations.Solution solution = solutions.get(Math.min(index, solutions.size() - 1));
      found[PARTS * index] = solution.gap();
      found[PARTS * index + 1] = solution.fromK();
      found[PARTS * index + 2] = solution.fromLanczos();
    }
    return found;
  }

  private Value highestOrder(Observable level) {
    SortedMap<Integer, Value> orders = Objects.requireNonNull(byOrder.get(level));
    return Objects.requireNonNull(orders.get(orders.lastKey()));
  }

  private void addGap(Observable level, double excess, double scalar) {
    SortedMap<Integer, Value> orders = Objects.requireNonNull(byOrder.get(level));
    Value gap = highestOrder(level);
    double beyond = LEAST_SHARE * Math.max(1, Math.pow(gap.value() / scalar, 2)) * gap.value();
    Optional<Double> change =
        Optional.ofNullable(orders.get(plan.order() - 1))
            .map(before -> gap.value() - before.value());
    double ofF = change.map(Math::abs).orElse(UNCONFIRMED_SHARE * gap.value()) + beyond;
    double plaquettes =
        Math.pow(plan.reach(), setup.hamiltonian().periodic())
            * setup.hamiltonian().plaquettes().size();
    double ofS = SHARE_OF_EXCESS * excess * plaquettes * gap.value() / plan.lengths().frequency();
    put(
        level,
        gap.withChange(change.orElse(null)).marked(Mark.UNCONFIRMED, change.isEmpty()),
        Math.hypot(ofF, ofS));
  }

  private void put(Observable observable, Value measured, double systematic) {
    noise.put(observable, measured.error());
    double uncertainty = Math.hypot(measured.error(), systematic);
    values.put(
        observable,
        measured
            .withUncertainty(uncertainty)
            .marked(
                Mark.SETTLED, uncertainty <= Value.SETTLED_WITHIN * Math.abs(measured.value())));
  }

  /** Returns the details of those values. */
  SmearedPoint details() {
    Value meanWeight = jackknife.of(sums -> new double[] {sums.mean(Sums.UPDATES)[3]}).get(0);
    return new SmearedPoint(
        new SmearedVacuum(
            setup,
            run.coefficients(),
            new VacuumMoments(setup, jackknife.all())
                .regularised(run.coefficients(), SmearedRun.FIRST_RIDGE)),
        Math.round(jackknife.all().count()),
        acceptance(),
        meanWeight,
        variance,
        noise,
        fromK,
        fromLanczos,
        byOrder);
  }
}
