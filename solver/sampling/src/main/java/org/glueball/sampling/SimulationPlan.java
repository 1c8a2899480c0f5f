package org.glueball.sampling;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.TimeCoupling;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;

/**
 * The size, time steps and cost of simulating one coupling, and the refusal of what cannot be met.
 */
record SimulationPlan(
    Theory theory, Hamiltonian hamiltonian, Scales scales, Coupling coupling, Wishes wishes) {
  /** The request's settings. */
  record Wishes(
      List<Sector> sectors,
      List<WilsonLoop> loops,
      List<Integer> distances,
      double precision,
      long seed,
      Optional<Integer> size,
      Optional<Double> step,
      double mostSeconds) {}

  Effort firstEffort() {
    return effort(size(scales.freeGap()), scales.freeGap());
  }

  void check() {
    int size = size(scales.freeGap());
    require(effort(size, scales.freeGap()));
    Torus torus = new Torus(hamiltonian.lattice(), hamiltonian.periodic(), size);
    if (size < Math.max(2, 2 * widest())
        || !Stream.concat(hamiltonian.potential().stream(), hamiltonian.plaquettes().stream())
            .allMatch(loop -> torus.holds(loop.steps()))) {
      throw new IllegalArgumentException(
          "a lattice of size "
              + size
              + " is too small to hold the loops and strings; it would take size "
              + Math.max(size + 1, 2 * widest())
              + " or more");
    }
    double casimir =
        IntStream.range(0, hamiltonian.lattice().links().size())
                .mapToDouble(hamiltonian.lattice()::weight)
                .min()
                .orElseThrow()
            * hamiltonian.irreps().defining().casimirValue();
    if (!TimeCoupling.isFeasible(
        new MatrixGroup(hamiltonian.irreps()), casimir, settings(size).get(0).step())) {
      throw new OutOfReach(
          "the weight of a time-like plaquette is an integral over the group, which is out of reach"
              + " for the rank of "
              + theory.gaugeGroup().name()
              + " at this step; it would take a rank of 4 at most, or a longer step",
          false);
    }
  }

  /** The scalar is always measured, since it judges the size. */
  List<Sector> measured() {
    return Stream.concat(
            theory.sectors(theory.atRest()).stream().filter(Sector::isScalar),
            wishes.sectors().stream())
        .distinct()
        .toList();
  }

  List<EnsembleSettings> settings(int size) {
    return wishes.step().map(step -> List.of(scales.stride(step))).orElse(List.of(4, 3, 2)).stream()
        .map(
            stride ->
                new EnsembleSettings(
                    coupling.x(),
                    size,
                    wishes.step().orElse(scales.unit() / stride),
                    stride,
                    scales.slices(stride),
                    measured().stream().map(Sector::name).toList(),
                    wishes.loops().stream()
                        .map(loop -> List.of(loop.width(), loop.height()))
                        .toList(),
                    wishes.distances(),
                    wishes.seed()))
        .toList();
  }

  /** The scalar alone, at the coarsest step. */
  EnsembleSettings pilotSettings(int size) {
    return new EnsembleSettings(
        coupling.x(),
        size,
        scales.unit() / 2,
        2,
        scales.slices(2),
        List.of(measured().get(0).name()),
        List.of(),
        List.of(),
        wishes.seed());
  }

  int size(double gap) {
    return wishes.size().orElse(Math.max(scales.sizeFor(gap), 2 * widest()));
  }

  private int widest() {
    return IntStream.concat(
            wishes.distances().stream().mapToInt(distance -> distance),
            wishes.loops().stream().mapToInt(loop -> Math.max(loop.width(), loop.height())))
        .max()
        .orElse(0);
  }

  /** Other levels are about twice as heavy as the scalar. */
  Effort effort(int size, double scalarGap) {
    return Effort.of(
        hamiltonian,
        settings(size),
        wishes.sectors().stream().anyMatch(Sector::isScalar) ? scalarGap : 2 * scalarGap,
        wishes.precision());
  }

  void require(Effort effort) {
    double heap = 0.8 * (double) Runtime.getRuntime().maxMemory();
    String demand =
        task()
            + " with a precision of "
            + Numerals.digits(100 * wishes.precision(), 3)
            + "% would take "
            + effort;
    if (effort.heapBytes() > heap
        || Float.BYTES * Schedule.floatsPerSlice(hamiltonian, effort.size()) * effort.slices()
            > 2e9) {
      throw new OutOfReach(
          demand
              + "; there are "
              + Numerals.bytes(heap)
              + ", and one chain holds 2 GB at most. Choose a smaller size or a longer step",
          true);
    }
    if (effort.processorSeconds() > wishes.mostSeconds()) {
      throw new OutOfReach(
          demand
              + ", and the limit is "
              + Numerals.duration(wishes.mostSeconds())
              + ". Ask for less precision, a smaller size, or a step near "
              + Numerals.digits(scales.unit() / 3, 2),
          false);
    }
  }

  String task() {
    return "x = " + Numerals.plain(coupling.x());
  }
}
