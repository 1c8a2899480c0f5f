package org.glueball.sampling.internal.migration;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.engine.TableCache;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.hamiltonian.ShortestStrings;
import org.glueball.internal.observable.Findings;
import org.glueball.internal.observable.MeanLoops;
import org.glueball.internal.observable.StaticPotential;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.internal.statistics.RunEstimates;
import org.glueball.internal.statistics.Statistic;
import org.glueball.method.Observable;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.internal.assembly.PointAssembly;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.estimate.RunLength;
import org.glueball.sampling.internal.plan.RunSettings;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Measurements;
import org.glueball.sampling.internal.theory.Scales;

/**
 * Finds the chains that release 1.1.0 stored for a command, and turns them into bins that the
 * present estimators take. The files stay as they are, and no such chain can be continued.
 */
public record ChainMigration(SimulationPlan plan, TableCache cache) {
  /** The rounds before which that release gave no verdict. */
  private static final int FEWEST_ROUNDS = 7;

  /** No larger lattice was within its reach. */
  private static final int LARGEST_SIZE = 128;

  /**
   * Returns the point of those chains, if there are any and they were run to the precision that is
   * asked for.
   */
  public Optional<SimulatedPoint> point() {
    Optional<Integer> size = storedSize();
    Optional<SimulatedPoint> point = size.filter(unused -> isAskedAsThen()).flatMap(this::point);
    if (size.isPresent() && point.isEmpty()) {
      cache
          .warnings()
          .accept(
              "at "
                  + plan.task()
                  + ", the stored chains of release 1.1.0 cannot answer this and cannot be"
                  + " continued; they are kept, and new chains are used");
    }
    return point;
  }

  private boolean isAskedAsThen() {
    RunSettings asked = plan.asked();
    Hamiltonian hamiltonian = plan.sampled().hamiltonian();
    boolean sameCharges =
        asked.distances().stream()
            .allMatch(
                distance ->
                    ShortestStrings.firstListed(hamiltonian.lattice().unitCell(), distance)
                        == hamiltonian.chargeSite());
    return sameCharges
        && asked.levels() == 1
        && asked.slices().isEmpty()
        && asked.chains().isEmpty()
        && !asked.keepsBins();
  }

  /**
   * A size that was not given was chosen by a pilot, whose first lattice suited the scalar gap of x
   * = 0.
   */
  private Optional<Integer> storedSize() {
    Scales scales = plan.scales();
    int dimension = plan.sampled().dimension();
    int first =
        (int)
            Math.max(
                10 - 2 * dimension,
                Math.min(
                    LARGEST_SIZE,
                    Math.round(
                        (dimension == 3 ? 10 : 16)
                            * scales.lengths().harmonicSpeed()
                            / scales.lengths().freeGap())));
    boolean piloted = exists(new OldEnsemble(plan, first, 2, interval() / 2).key(true));
    IntStream sizes =
        plan.asked()
            .size()
            .map(IntStream::of)
            .orElseGet(() -> IntStream.rangeClosed(2, piloted ? LARGEST_SIZE : 0));
    return sizes
        .filter(size -> exists(ensembles(size).get(0).key(false)))
        .boxed()
        .reduce(Math::max);
  }

  private boolean exists(String key) {
    return Files.isDirectory(cache.folder().resolve(key));
  }

  /** Returns the time between measured slices that was aimed at. */
  private double interval() {
    return 1.2 / plan.scales().lengths().frequency();
  }

  private List<OldEnsemble> ensembles(int size) {
    if (plan.asked().step().isEmpty()) {
      return Stream.of(4, 3, 2)
          .map(stride -> new OldEnsemble(plan, size, stride, interval() / stride))
          .toList();
    }
    double step = plan.asked().step().get();
    return List.of(
        new OldEnsemble(
            plan,
            size,
            (int) Math.min(1_000_000, Math.max(1, Math.round(interval() / step))),
            step));
  }

  private Optional<SimulatedPoint> point(int size) {
    OldLayout layout = new OldLayout(plan, size);
    List<OldEnsemble> ensembles = ensembles(size);
    List<List<List<Bin>>> binned = new ArrayList<>();
    long measurements = 0;
    double updates = 0;
    for (OldEnsemble ensemble : ensembles) {
      List<List<Bin>> chains = ensemble.read(cache.parts(ensemble.key(false)), layout);
      if (chains.size() < 2 || chains.get(0).size() < FEWEST_ROUNDS) {
        return Optional.empty();
      }
      long count = chains.stream().flatMap(List::stream).mapToLong(Bin::count).sum();
      measurements += count;
      updates += ensemble.linkUpdates(chains.size(), count);
      binned.add(chains.stream().map(ChainMigration::rebinned).toList());
    }
    List<Discretisation> lattices = ensembles.stream().map(OldEnsemble::lattice).toList();
    Estimators found =
        Estimators.of(
            BinnedRun.asGiven(binned),
            new Measurements(List.of(), layout.matrices(), Optional.empty(), List.of()),
            lattices,
            plan.scales(),
            false);
    RunLength length =
        new RunLength(
            lattices.get(lattices.size() - 1), binned.get(0).size(), measurements, updates);
    return hasPrecision(found.run()) ? Optional.of(assembled(found, length)) : Optional.empty();
  }

  /**
   * Leaves out the first tenth of a chain. Rounds grew in length, so earlier ones are joined to
   * about that of the last.
   */
  private static List<Bin> rebinned(List<Bin> rounds) {
    long spare = rounds.stream().mapToLong(Bin::count).sum() / 10;
    List<Bin> bins = new ArrayList<>();
    for (Bin round : rounds) {
      if (bins.isEmpty() && round.count() <= spare) {
        spare -= round.count();
      } else if (bins.isEmpty()
          || bins.get(bins.size() - 1).count() >= 0.7 * rounds.get(rounds.size() - 1).count()) {
        bins.add(round);
      } else {
        bins.add(bins.remove(bins.size() - 1).then(round));
      }
    }
    return bins;
  }

  /**
   * That release stopped on the error of one effective mass, which is at least that of the first.
   */
  private boolean hasPrecision(RunEstimates run) {
    return plan.asked().sectors().stream()
        .flatMap(sector -> run.level(sector.name(), 0).stream())
        .map(fit -> fit.windows().get(0).energy())
        .min(Comparator.comparingDouble(Statistic::value))
        .map(gap -> gap.error() <= plan.asked().precision() * gap.value())
        .orElse(true);
  }

  private SimulatedPoint assembled(Estimators found, RunLength length) {
    Findings findings = new Findings(found.run(), true);
    findings.putLimit(Observable.Single.ENERGY, sample -> sample.mean(OldLayout.ENERGY, 0));
    MeanLoops.estimate(findings, plan.asked().loops());
    plan.asked().distances().forEach(distance -> StaticPotential.estimate(findings, distance));
    String origin =
        "the answer is from the stored chains of release 1.1.0, which hold no torelons; another"
            + " seed or cache starts new chains";
    // These chains cannot measure another sector, so the scalar stands for every light glueball.
    return new PointAssembly(plan, found, findings, length)
        .point(
            sector -> found.run().scalarGap(),
            "the stored chains cannot be continued",
            List.of(origin),
            Map.of());
  }
}
