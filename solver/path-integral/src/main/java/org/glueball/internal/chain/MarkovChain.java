package org.glueball.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.GaugeField;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.observable.Configuration;
import org.glueball.internal.observable.PolyakovLoop;
import org.glueball.internal.observable.SampledObservable;
import org.glueball.internal.observable.SmearedPlaquette;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.update.Sweep;

/** Runs one round of a chain: updates the field, and lets the observables read it. Thread-safe. */
public record MarkovChain(
    Action action,
    Schedule schedule,
    Smearing smearing,
    int stride,
    List<SampledObservable> observables) {
  /** The field from which a new chain starts. */
  public enum Start {
    ORDERED,
    RANDOM
  }

  /**
   * Returns the bins of a round and the field after it, in the {@link ChainFormat}.
   *
   * @param state what the round before returned; empty for a new chain
   */
  public byte[] advance(
      int round, byte[] state, Start start, UniformRandomProvider random, Deadline deadline) {
    LinkAlgebra algebra = action.group().algebra();
    GaugeField field = new GaugeField(action, algebra);
    Sweep sweep = new Sweep(action, algebra, field, random, deadline, isHot());
    if (state.length > 0) {
      field.read(ChainFormat.field(state));
    } else if (start == Start.RANDOM) {
      sweep.disorder();
    }
    long[] cycles = {schedule.cyclesBefore(round)};
    Runnable cycle = () -> sweep.cycle(cycles[0]++, schedule.sweeps(), schedule.passes());
    List<Bin> bins = new ArrayList<>();
    if (round < schedule.warmRounds()) {
      IntStream.range(0, schedule.cycles(round)).forEach(k -> cycle.run());
    } else {
      Configuration configuration =
          new Configuration(action, field, algebra, smearing, stride, deadline);
      while (bins.size() < Schedule.BINS) {
        bins.add(bin(schedule.cycles(round) / Schedule.BINS, cycle, configuration));
      }
    }
    return ChainFormat.write(bins, field);
  }

  private boolean isHot() {
    return observables.stream().anyMatch(PolyakovLoop.class::isInstance);
  }

  private Bin bin(int count, Runnable cycle, Configuration configuration) {
    SortedMap<String, double[]> sums = new TreeMap<>();
    String slowMode = isHot() ? PolyakovLoop.SLOW_MODE : SmearedPlaquette.NAME;
    double[][] slowModes = new double[count][];
    for (int k = 0; k < count; k++) {
      cycle.run();
      configuration.reload();
      for (SampledObservable observable : observables) {
        if (k % observable.interval() == 0) {
          Map<String, double[]> measured = observable.measure(configuration);
          measured.forEach(
              (name, values) ->
                  Vectors.add(
                      sums.computeIfAbsent(name, unused -> new double[values.length]),
                      observable.interval(),
                      values));
          slowModes[k] = measured.getOrDefault(slowMode, slowModes[k]);
        }
      }
    }
    return new Bin(
        count,
        sums,
        IntStream.range(0, slowModes[0].length)
            .mapToObj(
                mode ->
                    Bin.History.of(
                        Arrays.stream(slowModes).mapToDouble(values -> values[mode]).toArray()))
            .toList());
  }
}
