package org.glueball.sampling;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.glueball.analysis.Numerals;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Pace;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.Parallel;

/**
 * What the simulation of one coupling is expected to take. The constants come from the benchmarks,
 * and the time is right to a factor of about three.
 *
 * @param measurements over all steps and chains
 * @param processorSeconds summed over the threads
 * @param heapBytes also about the space in the cache
 */
public record Effort(
    int size,
    List<Double> steps,
    int slices,
    double measurements,
    double processorSeconds,
    double heapBytes) {
  /** The relative error of a gap from one decay time of history. */
  private static final double NOISE = 1.3;

  private static final double SECONDS_PER_MULTIPLY_ADD = 1.1e-10;

  /** Estimates the effort for a gap of some size, without setting up anything of that size. */
  static Effort of(
      Hamiltonian hamiltonian, List<EnsembleSettings> ensembles, double gap, double precision) {
    EnsembleSettings first = ensembles.get(0);
    MatrixGroup group = new MatrixGroup(hamiltonian.irreps());
    Schedule schedule = Schedule.of(hamiltonian, first.size(), first.stride());
    double window = Math.max(0.5, gap * first.stride() * first.step());
    double history =
        Math.pow(NOISE / precision, 2) * Math.exp(Math.min(200, 4 * window)) / (gap * window);
    double least =
        (double) schedule.firstChains() * Schedule.cycles(0) * (Schedule.FIRST_VERDICT + 1);
    ToDoubleFunction<EnsembleSettings> measurements =
        one -> Math.max(least, history / (one.slices() * one.step()));
    double floats = Schedule.floatsPerSlice(hamiltonian, first.size()) * first.slices();
    double products =
        ensembles.stream()
            .mapToDouble(one -> products(hamiltonian, one, measurements.applyAsDouble(one)))
            .sum();
    int chains = ensembles.size() * schedule.firstChains();
    return new Effort(
        first.size(),
        ensembles.stream().map(EnsembleSettings::step).toList(),
        first.slices(),
        ensembles.stream().mapToDouble(measurements).sum(),
        products * floats * 2 * group.colours() * SECONDS_PER_MULTIPLY_ADD,
        Float.BYTES * floats * (2 * chains + 3 * Math.min(chains, Parallel.threads())));
  }

  /** The work of one ensemble, counted in matrix products for each link of one field. */
  private static double products(
      Hamiltonian hamiltonian, EnsembleSettings ensemble, double measurements) {
    Schedule schedule = Schedule.of(hamiltonian, ensemble.size(), ensemble.stride());
    Pace pace = schedule.pace();
    int across = Math.max(1, hamiltonian.periodic() - 1);
    double pass = new MatrixGroup(hamiltonian.irreps()).isUnitary() ? 2 : 50;
    double cycle = 20 + 3.0 * across * pace.visits() + pass * pace.updates();
    double measurement =
        (20
                + 0.2 * across * ensemble.size() * ensemble.size()
                + 10.0 * across * across * ensemble.sectors().size()
                + 5.0 * ensemble.distances().size())
            / ensemble.stride();
    return measurements * (cycle + measurement)
        + cycle * schedule.firstChains() * schedule.melting();
  }

  /** Returns the estimate in words. */
  @Override
  public String toString() {
    return "about "
        + Numerals.duration(processorSeconds)
        + " of processor time and "
        + Numerals.bytes(heapBytes)
        + " of heap, for "
        + size
        + " cells across and "
        + slices
        + " slices";
  }
}
