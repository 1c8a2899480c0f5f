package org.glueball.sampling;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.glueball.api.UnitCell;
import org.glueball.engine.Progress;
import org.glueball.engine.TableCache;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.chain.Schedule;
import org.glueball.internal.chain.StoredChain;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.observable.PolyakovLoop;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.internal.statistics.RunEstimates;
import org.glueball.internal.statistics.StartComparison;
import org.glueball.internal.statistics.StepLimit;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.TableFolder;
import org.glueball.method.BinnedArray;
import org.glueball.sampling.internal.estimate.BinnedArrays;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.estimate.RunLength;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Measurements;
import org.glueball.sampling.internal.theory.Scales;
import org.glueball.theory.ChainRunner;

/**
 * The chains of the ensembles of one coupling, which differ in their time step. They advance
 * together.
 */
final class MarkovRun {
  /** An ensemble keeps between half this many bins and this many. */
  private static final int MOST_BINS = 128;

  /** A round that was expected to end in time may run over by this many seconds. */
  private static final int GRACE = 1;

  private final List<Ensemble> ensembles;
  private final List<PartStore> stores;
  private final List<List<StoredChain>> chains;
  private final ChainRunner runner;

  private int rounds;

  /** The bins of the rounds that all chains have finished, by ensemble and chain. */
  private List<List<List<Bin>>> finished = List.of();

  private double secondsPerCycle;

  MarkovRun(List<Ensemble> ensembles, int count, Optional<TableCache> cache, ChainRunner runner) {
    this.ensembles = ensembles;
    this.runner = runner;

    stores =
        ensembles.stream()
            .map(
                ensemble ->
                    cache
                        .<PartStore>map(place -> place.parts(ensemble.key()))
                        .orElse(PartStore.NONE))
            .toList();
    chains =
        stores.stream()
            .map(store -> chainsIn(store, count, ensembles.get(0).settings().wilsonLoops()))
            .toList();
  }

  private static List<StoredChain> chainsIn(PartStore store, int count, List<WilsonLoop> loops) {
    int bins = Math.max(8, MOST_BINS / count);
    return IntStream.range(0, count)
        .mapToObj(
            number ->
                new StoredChain(
                    number, store, bins, bin -> Measurements.withLoopsApart(bin, loops)))
        .toList();
  }

  /**
   * Runs one more round, or takes it from the cache.
   *
   * @return false, with nothing changed, if the round does not end before the deadline
   */
  boolean advance(Instant deadline) {
    int cycles = schedule().cycles(rounds);
    if (!hasStoredRound()
        && Instant.now().plusMillis((long) (1000 * secondsPerCycle * cycles)).isAfter(deadline)) {
      return false;
    }
    Instant last = new Deadline(deadline).plusSeconds(GRACE).end();
    // A chain whose field was lost repeats earlier rounds first.
    for (List<Waiting> waiting = waiting(last); !waiting.isEmpty(); waiting = waiting(last)) {
      Instant start = Instant.now();
      if (!run(waiting)) {
        return false;
      }
      secondsPerCycle = (double) Duration.between(start, Instant.now()).toMillis() / 1000 / cycles;
    }
    rounds++;
    finished = new ArrayList<>();
    for (List<StoredChain> ofStep : chains) {
      finished.add(ofStep.stream().map(chain -> List.copyOf(chain.bins())).toList());
    }
    return true;
  }

  /** Tells whether the cache has the next round of every chain. */
  boolean hasStoredRound() {
    return chains.stream().flatMap(List::stream).allMatch(chain -> chain.canRead(rounds));
  }

  private record Waiting(StoredChain chain, ChainRunner.Task task) {}

  private List<Waiting> waiting(Instant deadline) {
    List<Waiting> waiting = new ArrayList<>();
    for (int k = 0; k < ensembles.size(); k++) {
      int before = waiting.size();
      for (int number = 0; number < chains(); number++) {
        StoredChain chain = chains.get(k).get(number);
        if (!chain.has(rounds + 1)) {
          waiting.add(
              new Waiting(
                  chain,
                  new ChainRunner.Task(
                      ensembles.get(k), number, chain.nextRound(), chain.state(), deadline)));
        }
      }
      if (waiting.size() > before) {
        TableFolder.describe(stores.get(k), chains(), ensembles.get(k).toString());
      }
    }
    return waiting;
  }

  /** Returns whether all ended in time. Those that did are stored either way. */
  private boolean run(List<Waiting> waiting) {
    AtomicInteger ended = new AtomicInteger();
    runner.run(
        waiting.stream().map(Waiting::task).toList(),
        (task, state) -> {
          if (state.length > 0) {
            waiting.get(task).chain().accept(state);
            ended.incrementAndGet();
          }
        });
    return ended.get() == waiting.size();
  }

  /**
   * Advances until the chains may give their first verdict; returns false if the deadline comes
   * first.
   */
  boolean advanceToFirstVerdict(Instant deadline, Progress progress, String task) {
    long needed = schedule().cyclesToFirstVerdict();
    while (!isLongEnough()) {
      progress.report(task, cycles(), needed);
      if (!advance(deadline)) {
        return false;
      }
    }
    progress.report(task, needed, needed);
    return true;
  }

  List<Ensemble> ensembles() {
    return ensembles;
  }

  /** The chains of each step. */
  int chains() {
    return chains.get(0).size();
  }

  /** The cycles of one chain, the thermalisation included. */
  long cycles() {
    return schedule().cyclesBefore(rounds);
  }

  /** The measurements of all chains. */
  long measurements() {
    return Math.max(0, cycles() - schedule().thermalisation()) * chains() * ensembles.size();
  }

  boolean isLongEnough() {
    return cycles() >= schedule().cyclesToFirstVerdict();
  }

  /** Returns how much has been sampled. The updates of single links include the thermalisation. */
  RunLength length() {
    double updates =
        ensembles.stream().mapToDouble(MarkovRun::updatesPerCycle).sum()
            * (double) cycles()
            * chains();
    return new RunLength(lattices().get(ensembles.size() - 1), chains(), measurements(), updates);
  }

  private static double updatesPerCycle(Ensemble ensemble) {
    UnitCell cell = ensemble.theory().lattice().unitCell();
    double perCell =
        (double) cell.links().size() * ensemble.schedule().passes() * ensemble.slicing().stored()
            + cell.sites().size() * Lanes.COUNT;
    return ensemble.schedule().sweeps()
        * Math.pow(ensemble.settings().size(), ensemble.theory().dimension())
        * perCell;
  }

  /** The quantities that the measurements give so far. */
  Estimators estimators(Scales scales) {
    return Estimators.of(
        BinnedRun.of(finished, schedule().thermalisation()),
        ensembles.get(0).measurements(),
        lattices(),
        scales,
        ensembles.get(0).mixesStarts());
  }

  /** The means of hot chains, whose starts are compared by the Polyakov loop. */
  RunEstimates thermalMeans(int fewestBins) {
    BinnedRun binned = BinnedRun.of(finished, schedule().thermalisation(), fewestBins);
    return new RunEstimates(
        binned,
        new StepLimit(lattices().stream().map(Discretisation::step).toList()),
        RunEstimates.Correlators.NONE,
        StartComparison.of(binned, PolyakovLoop.NAME));
  }

  /** The lattice of each time step, the shortest step first. */
  List<Discretisation> lattices() {
    return ensembles.stream().map(ensemble -> ensemble.settings().lattice()).toList();
  }

  /** Lays out the bins that count, for other programs. */
  Map<String, BinnedArray> arrays(BinnedRun binned) {
    BinnedArrays arrays = new BinnedArrays();
    for (int step = 0; step < ensembles.size(); step++) {
      Ensemble ensemble = ensembles.get(step);
      arrays.add(
          "step" + step + "/",
          ensemble.settings().lattice(),
          ensemble.measurements(),
          ensemble.settings().wilsonLoops(),
          binned.chains().get(step));
    }
    return arrays.all();
  }

  private Schedule schedule() {
    return ensembles.get(0).schedule();
  }
}
