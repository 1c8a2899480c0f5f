package org.glueball.sampling;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glueball.api.UnitCell;
import org.glueball.engine.TableCache;
import org.glueball.internal.chain.Schedule;
import org.glueball.internal.chain.StoredChain;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.TableFolder;

/**
 * The chains of the ensembles of one coupling, which differ in their time step. They advance
 * together.
 */
final class MarkovRun {
  /** An ensemble keeps between half this many bins and this many. */
  private static final int MOST_BINS = 128;

  private static final int FIRST_VERDICT = 4;

  private final List<Ensemble> ensembles;
  private final List<PartStore> stores;
  private final List<List<StoredChain>> chains;
  private final ChainRunner runner;
  private final String role;
  private int rounds;
  private double secondsPerCycle;

  /** The role goes into the description in the cache. */
  MarkovRun(
      List<Ensemble> ensembles,
      int count,
      Optional<TableCache> cache,
      ChainRunner runner,
      String role) {
    this.ensembles = ensembles;
    this.runner = runner;
    this.role = role;
    stores = ensembles.stream().map(ensemble -> store(cache, ensemble.key())).toList();
    chains =
        stores.stream()
            .map(
                store ->
                    IntStream.range(0, count)
                        .mapToObj(
                            number ->
                                new StoredChain(number, store, Math.max(8, MOST_BINS / count)))
                        .toList())
            .toList();
  }

  static PartStore store(Optional<TableCache> cache, String key) {
    return cache
        .<PartStore>map(place -> new TableFolder(place.folder().resolve(key), place.warnings()))
        .orElse(PartStore.NONE);
  }

  /**
   * Runs one more round, or takes it from the cache.
   *
   * @return false, with nothing changed, if running it would pass the deadline
   */
  boolean advance(Instant deadline) {
    int cycles = schedule().cycles(rounds);
    if (!chains.stream().flatMap(List::stream).allMatch(chain -> chain.canRead(rounds))
        && Instant.now().plusMillis((long) (1000 * secondsPerCycle * cycles)).isAfter(deadline)) {
      return false;
    }
    while (true) {
      List<StoredChain> waiting = new ArrayList<>();
      List<ChainRunner.Task> tasks = new ArrayList<>();
      for (int k = 0; k < ensembles.size(); k++) {
        int before = tasks.size();
        for (StoredChain chain : chains.get(k)) {
          if (!chain.has(rounds + 1)) {
            waiting.add(chain);
            tasks.add(
                new ChainRunner.Task(
                    ensembles.get(k),
                    chains.get(k).indexOf(chain),
                    chain.nextRound(),
                    chain.state()));
          }
        }
        if (tasks.size() > before) {
          TableFolder.describe(stores.get(k), chains(), ensembles.get(k) + role);
        }
      }
      if (tasks.isEmpty()) {
        rounds++;
        return true;
      }
      Instant start = Instant.now();
      runner.run(tasks, (task, state) -> waiting.get(task).accept(state));
      secondsPerCycle = (double) Duration.between(start, Instant.now()).toMillis() / 1000 / cycles;
    }
  }

  List<Ensemble> ensembles() {
    return ensembles;
  }

  /** The chains of each step. */
  int chains() {
    return chains.get(0).size();
  }

  /** Those of one chain, the thermalisation included. */
  long cycles() {
    return schedule().cyclesBefore(rounds);
  }

  /** Those of all chains. */
  long measurements() {
    return Math.max(0, cycles() - schedule().thermalisation()) * chains() * ensembles.size();
  }

  /** The cycles after which a chain may give its first verdict. */
  static long shortest(Schedule schedule) {
    return schedule.cyclesBefore(schedule.warmRounds() + FIRST_VERDICT);
  }

  boolean isLongEnough() {
    return cycles() >= shortest(schedule());
  }

  /** Updates of single links, the thermalisation included. */
  double linkUpdates() {
    UnitCell cell = ensembles.get(0).theory().lattice().unitCell();
    return ensembles.stream()
            .mapToDouble(
                one ->
                    one.schedule().sweeps()
                        * Math.pow(one.settings().size(), one.theory().dimension())
                        * ((double) cell.links().size()
                                * one.schedule().passes()
                                * one.slicing().stored()
                            + cell.sites().size() * Lanes.COUNT))
            .sum()
        * (double) cycles()
        * chains();
  }

  /** What has been measured; there must be some of it. */
  BinnedRun binned() {
    return BinnedRun.of(
        chains.stream().map(ofStep -> ofStep.stream().map(StoredChain::bins).toList()).toList(),
        schedule().thermalisation());
  }

  private Schedule schedule() {
    return ensembles.get(0).schedule();
  }
}
