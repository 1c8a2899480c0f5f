package org.glueball.sampling.internal.plan;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.glueball.engine.Sector;
import org.glueball.internal.chain.Schedule;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.sampling.Effort;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.sampling.internal.theory.Scales;

/**
 * The time and the heap that the chains of one coupling take. The constants come from the
 * benchmarks.
 */
record Costs(
    Scales scales,
    List<Discretisation> ensembles,
    int chains,
    List<Sector> sectors,
    int distances) {
  /**
   * For one matrix product on one slice: of quaternions and triplets on the vector units, and else
   * for each multiplication in it.
   */
  private static final double QUATERNION_SECONDS = 0.6e-9;

  private static final double VECTOR_SECONDS = 3.5e-9;
  private static final double VECTOR_MULTIPLICATION_SECONDS = 0.045e-9;
  private static final double PLAIN_SECONDS = 0.35e-9;

  /** Metropolis steps use no vector units, so each counts as this many products. */
  private static final double METROPOLIS = Kernels.isVectorised() ? 15 : 2;

  private static final double BASE_HEAP = 60e6;

  /** Only two thirds of the heap hold lasting data. */
  private static final double COLLECTOR = 1.6;

  /** The lists of neighbours and paths, for each link of each ensemble. */
  private static final double TABLE_BYTES = 3000;

  Effort effort(Expectation expected, RunSettings asked) {
    Discretisation coarse = ensembles.get(ensembles.size() - 1);
    Schedule schedule = scales.schedule(coarse);
    // Extrapolating costs some precision, and levels above the scalar fade faster.
    double measurements =
        expected.noise()
            * (ensembles.size() > 1 ? 1.5 : 1)
            * (asked.sectors().stream().anyMatch(Sector::isScalar) ? 1 : 3)
            / (Math.pow(asked.precision(), 2) * stored(coarse) * coarse.step());
    int all = chains * ensembles.size();
    double length =
        DoubleStream.of(
                measurements / all,
                (double) schedule.cyclesToFirstVerdict() - schedule.thermalisation(),
                BinnedRun.lengthNeeded(expected.autocorrelationTime(), ensembles.size(), chains))
            .max()
            .orElseThrow();
    return new Effort(
        coarse.size(),
        ensembles.stream().map(Discretisation::step).toList(),
        coarse.slices(),
        length * all,
        seconds(length),
        heapBytes(asked.keepsBins()));
  }

  /** For some measurements in each chain. */
  double seconds(double length) {
    SampledTheory sampled = scales.sampled();
    return chains
        * product(sampled.group())
        * ensembles.stream()
            .mapToDouble(
                one ->
                    sampled.links(one.size())
                        * stored(one)
                        * ((length + scales.schedule(one).thermalisation())
                                * update(scales.schedule(one))
                            + length * measurement(one) / one.stride()))
            .sum();
  }

  /** The same for hot chains, which do little but update. */
  double thermalSeconds(double length) {
    SampledTheory sampled = scales.sampled();
    return chains
        * length
        * product(sampled.group())
        * ensembles.stream()
            .mapToDouble(
                one ->
                    sampled.links(one.size()) * stored(one) * update(scales.thermalSchedule(one)))
            .sum();
  }

  private static double product(MatrixGroup group) {
    double multiplications =
        (group.storage() == Kernels.Storage.REAL ? 1 : 2)
            * group.colours()
            * (group.components() + 4);
    if (!Kernels.isVectorised()) {
      return PLAIN_SECONDS * multiplications;
    }
    if (group.storage() == Kernels.Storage.QUATERNION) {
      return QUATERNION_SECONDS;
    }
    return group.components() == 18
        ? VECTOR_SECONDS
        : VECTOR_MULTIPLICATION_SECONDS * (multiplications + 2 * group.components());
  }

  /** In products for each link and slice. */
  private double update(Schedule schedule) {
    MatrixGroup group = scales.sampled().group();
    double pass =
        (group.hasHeatBath()
                ? (group.storage() == Kernels.Storage.REAL ? 7 : 3.5)
                    + (group.isCharged() ? 4.0 / group.colours() : 0)
                : METROPOLIS * (3 + group.dimension()))
            * (scales.sampled().hamiltonian().potential().stream()
                    .anyMatch(loop -> loop.irrep().dimension() != group.colours())
                ? 8
                : 1);
    return schedule.sweeps() * (staples() + 2 + pass * schedule.passes()) + 6;
  }

  private double measurement(Discretisation ensemble) {
    long heavy = sectors.stream().filter(sector -> !scales.sampled().isLight(sector)).count();
    double light = (double) sectors.size() - (double) heavy;
    double loops =
        scales.sampled().dimension() == 3
            ? 20 + 15 * light + 25 * Math.sqrt((double) heavy)
            : 40 + 30 * light + 25 * (double) heavy;
    boolean checkerboard =
        Smearing.suitsCheckerboard(
            scales.sampled().hamiltonian(), ensemble.size(), ensemble.reach());
    double shareOfCells = checkerboard ? 0.5 : 1;
    return shareOfCells * ((double) smearing(ensemble).getSum() * (staples() + 3) + loops)
        + 6 * ensemble.stride()
        + 60 * distances;
  }

  private double staples() {
    Hamiltonian hamiltonian = scales.sampled().hamiltonian();
    return hamiltonian.potential().stream()
            .mapToDouble(loop -> loop.steps().length * (loop.steps().length - 2.0))
            .sum()
        / hamiltonian.lattice().links().size();
  }

  /**
   * An upper bound. A running chain holds its field three times: before, while and after it runs.
   */
  double heapBytes(boolean keepsBins) {
    SampledTheory sampled = scales.sampled();
    Discretisation finest = ensembles.get(0);
    double links = sampled.links(finest.size());
    DoubleUnaryOperator bytes =
        slices -> links * (Float.BYTES * sampled.group().components() * slices + 128);
    ToDoubleFunction<Discretisation> field = one -> bytes.applyAsDouble(stored(one) + Lanes.COUNT);
    double levels =
        (double) (smearing(finest).getCount() + 2)
            * bytes.applyAsDouble(stored(finest) / finest.stride());
    double bin =
        16_000.0
                * (sectors.size()
                    + 1
                    + sectors.stream().filter(sector -> !sector.momentum().isAtRest()).count())
            + 1000.0 * distances;
    double bins =
        bin * (Math.max(8 * chains, 128) + 8 * chains) * ensembles.size() * (keepsBins ? 6 : 2);
    double tables = links * ensembles.size() * (TABLE_BYTES + 100 * staples() + 2000 * distances);
    int running = Math.min(chains * ensembles.size(), Parallel.threads());
    return BASE_HEAP
        + COLLECTOR
            * (chains * ensembles.stream().mapToDouble(field).sum()
                + running * (2 * field.applyAsDouble(finest) + levels)
                + bins
                + tables);
  }

  private IntSummaryStatistics smearing(Discretisation ensemble) {
    return Smearing.steps(scales.sampled().hamiltonian(), ensemble.reach());
  }

  private static double stored(Discretisation ensemble) {
    return (double) Lanes.COUNT * ensemble.slicing().blocks();
  }

  /** The JVM leaves one survivor space out of the heap that it reports. */
  static double availableHeap() {
    return (double) Runtime.getRuntime().maxMemory() / 0.88;
  }
}
