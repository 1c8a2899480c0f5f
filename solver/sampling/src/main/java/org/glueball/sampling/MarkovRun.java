package org.glueball.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.analysis.Measurement;
import org.glueball.api.UnitCell;
import org.glueball.engine.TableCache;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.observable.Observables;
import org.glueball.internal.statistics.Correlator;
import org.glueball.internal.statistics.Jackknife;
import org.glueball.internal.statistics.Plateau;
import org.glueball.internal.statistics.Statistic;
import org.glueball.internal.statistics.StepLimit;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.TableFolder;

/**
 * The chains of the ensembles of one coupling, which differ in their time step, and what they say
 * so far.
 */
final class MarkovRun {
  private final List<Ensemble> ensembles;
  private final List<PartStore> stores;
  private final List<List<StoredChain>> chains;
  private final ChainRunner runner;
  private final StepLimit limit;
  private List<Jackknife> runs = List.of();
  private int round = -1;
  private long measurements;

  MarkovRun(List<Ensemble> ensembles, Optional<TableCache> cache, ChainRunner runner) {
    this.ensembles = ensembles;
    this.runner = runner;
    stores =
        ensembles.stream()
            .map(
                ensemble ->
                    cache
                        .<PartStore>map(
                            place ->
                                new TableFolder(
                                    place.folder().resolve(ensemble.key()), place.warnings()))
                        .orElse(PartStore.NONE))
            .toList();
    chains = Stream.<List<StoredChain>>generate(ArrayList::new).limit(ensembles.size()).toList();
    limit = new StepLimit(ensembles.stream().map(ensemble -> ensemble.settings().step()).toList());
  }

  /** Runs one more round, or takes it from the cache. */
  void advance() {
    round++;
    List<StoredChain> waiting = new ArrayList<>();
    List<ChainRunner.Task> tasks = new ArrayList<>();
    for (int k = 0; k < ensembles.size(); k++) {
      Ensemble ensemble = ensembles.get(k);
      int count = ensemble.schedule().chains(round);
      while (chains.get(k).size() < count) {
        chains.get(k).add(new StoredChain(ensemble, chains.get(k).size(), round, stores.get(k)));
      }
      int before = tasks.size();
      for (StoredChain chain : chains.get(k)) {
        chain
            .task(round)
            .ifPresent(
                task -> {
                  waiting.add(chain);
                  tasks.add(task);
                });
      }
      if (tasks.size() > before) {
        TableFolder.describe(stores.get(k), count, ensemble.toString());
      }
      measurements += (long) count * Schedule.cycles(round);
    }
    if (!tasks.isEmpty()) {
      runner.run(tasks, (task, state) -> waiting.get(task).accept(state));
    }
    runs =
        chains.stream()
            .map(
                ofEnsemble ->
                    new Jackknife(
                        ofEnsemble.stream().map(chain -> chain.blocksThrough(round)).toList()))
            .toList();
  }

  boolean hasVerdict() {
    return round >= Schedule.FIRST_VERDICT;
  }

  long measurements() {
    return measurements;
  }

  /** Updates of single links, the thermalisation included. */
  double linkUpdates() {
    Ensemble first = ensembles.get(0);
    UnitCell cell = first.theory().lattice().unitCell();
    double measured = (double) measurements / ensembles.size();
    return ensembles.stream()
            .map(Ensemble::schedule)
            .mapToDouble(
                schedule ->
                    (measured + schedule.chains(round) * schedule.melting())
                        * (cell.links().size() * schedule.pace().updates() + cell.sites().size()))
            .sum()
        * Math.pow(first.settings().size(), first.theory().dimension())
        * first.settings().slices();
  }

  Measurement energy() {
    return mean(Observables.ENERGY);
  }

  /** The plaquette is family 0. */
  Measurement loop(int family) {
    return mean(observables().loop(family));
  }

  boolean hasOperators(int sector) {
    return observables().operators().size(sector) > 0;
  }

  double lightestOperator(int sector, Hamiltonian hamiltonian) {
    return observables().operators().lightest(sector, hamiltonian);
  }

  Optional<Plateau> gap(int sector) {
    if (!hasOperators(sector)) {
      return Optional.empty();
    }
    double[] times = times(Observables.TIMES);
    return Plateau.of(
        correlators(sector, Plateau.firstWindow(correlators(sector, 1), times)), limit, times, 0);
  }

  /**
   * A string is light, but its excitations are as heavy as a glueball; the rate says how heavy that
   * is.
   */
  Optional<Plateau> potential(int distance, double rate) {
    int start = observables().wilsonLoops(distance);
    return Plateau.of(
        runs.stream().map(run -> new Correlator(run, (mean, time) -> mean[start + time])).toList(),
        limit,
        times(Observables.WILSON_TIMES),
        rate);
  }

  /**
   * The difference of two potentials has a smaller error than either, so it is a correlator of its
   * own.
   */
  Optional<Plateau> force(int nearer, int farther, double rate) {
    int near = observables().wilsonLoops(nearer);
    int far = observables().wilsonLoops(farther);
    return Plateau.of(
        runs.stream()
            .map(run -> new Correlator(run, (mean, time) -> mean[far + time] / mean[near + time]))
            .toList(),
        limit,
        times(Observables.WILSON_TIMES),
        rate);
  }

  private List<Correlator> correlators(int sector, int time) {
    return runs.stream().map(run -> Correlator.ofSector(run, observables(), sector, time)).toList();
  }

  private Measurement mean(int position) {
    Statistic found =
        limit.withCurvature(runs.stream().map(run -> run.of(mean -> mean[position])).toList());
    return new Measurement(found.value(), found.error());
  }

  private double[] times(List<Integer> units) {
    EnsembleSettings settings = ensembles.get(0).settings();
    return units.stream().mapToDouble(time -> time * settings.stride() * settings.step()).toArray();
  }

  private Observables observables() {
    return ensembles.get(0).observables();
  }
}
