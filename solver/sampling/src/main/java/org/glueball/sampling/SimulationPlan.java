package org.glueball.sampling;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Numerals;
import org.glueball.api.Refusal;
import org.glueball.engine.Sector;
import org.glueball.internal.field.Slicing;
import org.glueball.internal.field.TimeCoupling;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Lanes;

/** The sizes, time steps and chains for one coupling, and the refusal of what cannot be met. */
record SimulationPlan(SampledTheory sampled, Coupling coupling, Wishes wishes, int cores) {
  /** Fields with fewer floats than this thermalise in no time, and get more chains. */
  private static final double LIGHT_FIELD = 2e5;

  Scales scales() {
    return new Scales(sampled, coupling.x());
  }

  /** The scalar is always measured, since it judges the size. */
  List<Sector> measured() {
    return Stream.concat(Stream.of(sampled.scalar()), wishes.sectors().stream())
        .distinct()
        .toList();
  }

  double longestStep() {
    return wishes.step().orElse(scales().longestStep());
  }

  /** What is expected before a pilot. A given size may be too small for the scalar to scale. */
  Prospect guess(boolean hopeful) {
    return Prospect.scaled(scales(), longestStep(), hopeful)
        .filter(scaled -> wishes.size().isEmpty())
        .orElseGet(() -> Prospect.free(scales(), longestStep(), hopeful));
  }

  int size(Prospect prospect) {
    return wishes.size().orElse(Math.max(Scales.rounded(prospect.size()), 2 * wishes.widest()));
  }

  /** The shortest step first. All steps cover the same time, and are measured at the same times. */
  List<EnsembleSettings> settings(Prospect prospect) {
    EnsembleSettings coarse = coarse(size(prospect), prospect, wishes.slices());
    return (wishes.step().isPresent() ? Stream.of(1) : Stream.of(3, 2, 1))
        .map(
            parts ->
                new EnsembleSettings(
                    coarse.x(),
                    coarse.size(),
                    coarse.step() / parts,
                    coarse.stride() * parts,
                    coarse.slices() * parts,
                    measured().stream().map(Sector::name).toList(),
                    wishes.loopSides(),
                    wishes.distances(),
                    wishes.seed(),
                    coarse.reach()))
        .toList();
  }

  /** The scalar alone, at the longest step. */
  EnsembleSettings coarse(int size, Prospect prospect, Optional<Integer> given) {
    Scales scales = scales();
    double step = longestStep();
    int usual = scales.stride(step, prospect.gap());
    int stride =
        given
            .map(
                slices ->
                    IntStream.rangeClosed(1, usual)
                        .filter(
                            divisor ->
                                slices % divisor == 0 && (divisor == 1 || slices >= 8 * divisor))
                        .max()
                        .orElseThrow())
            .orElse(usual);
    double multiple = Lanes.COUNT * (stride % 2 == 0 ? stride : 2.0 * stride);
    double slices =
        multiple
            * Math.ceil(
                0.9 * scales.extent(size, prospect.gap(), prospect.torelon()) / step / multiple);
    return new EnsembleSettings(
        coupling.x(),
        size,
        step,
        stride,
        given.orElse((int) Math.min(slices, multiple * Math.max(1, Math.floor(6e8 / multiple)))),
        List.of(sampled.scalar().name()),
        List.of(),
        List.of(),
        wishes.seed(),
        Math.min(size, Scales.rounded(prospect.size())));
  }

  /** Those of each step. */
  int chains(List<EnsembleSettings> settings) {
    return wishes
        .chains()
        .orElse(Math.max(usualChains(settings), (cores + settings.size() - 1) / settings.size()));
  }

  int usualChains(List<EnsembleSettings> settings) {
    EnsembleSettings last = settings.get(settings.size() - 1);
    return sampled.links(last.size()) * last.slices() * sampled.group().components() < LIGHT_FIELD
        ? 4
        : 2;
  }

  Effort effort(Prospect prospect) {
    List<EnsembleSettings> settings = settings(prospect);
    return new Costs(scales(), settings, chains(settings)).effort(prospect, wishes);
  }

  /** Refuses what is out of reach even if all goes well, with the effort that is expected. */
  void check() {
    Optional<OutOfReach> certain = refusal(effort(guess(true)));
    if (certain.isPresent()) {
      throw refusal(effort(guess(false))).orElse(certain.get());
    }
    checkLattice();
  }

  /** Refuses a size or a step for which there is no action. */
  void checkLattice() {
    Prospect prospect = Prospect.free(scales(), longestStep(), true);
    int size = size(prospect);
    Hamiltonian hamiltonian = sampled.hamiltonian();
    Torus torus = new Torus(hamiltonian.lattice(), hamiltonian.periodic(), size);
    if (size < Math.max(2, 2 * wishes.widest())
        || !Stream.concat(hamiltonian.potential().stream(), hamiltonian.plaquettes().stream())
            .allMatch(loop -> torus.holds(loop.steps()))) {
      throw new Refusal(
          "a lattice of size "
              + size
              + " is too small to hold the loops and strings; it would take size "
              + Math.max(size + 1, 2 * wishes.widest())
              + " or more");
    }
    double casimir =
        IntStream.range(0, hamiltonian.lattice().links().size())
                .mapToDouble(hamiltonian.lattice()::weight)
                .min()
                .orElseThrow()
            * hamiltonian.irreps().defining().casimirValue();
    if (!TimeCoupling.isFeasible(sampled.group(), casimir, settings(prospect).get(0).step())) {
      throw new OutOfReach(
          "the weight of a time-like plaquette is an integral over the group, which is out of reach"
              + " for the rank of "
              + sampled.theory().gaugeGroup().name()
              + " at this step; it would take a rank of 4 at most, or a longer step",
          false);
    }
  }

  Optional<OutOfReach> refusal(Effort effort) {
    double heap = Costs.availableHeap();
    String demand =
        task()
            + " with a precision of "
            + Numerals.digits(100 * wishes.precision(), 3)
            + "% would take "
            + effort;
    double finest =
        Float.BYTES
            * sampled.links(effort.size())
            * sampled.group().components()
            * Slicing.of(effort.slices(), 1).stored()
            * effort.steps().size();
    if (effort.heapBytes() > heap || finest > 1.7e9) {
      return Optional.of(
          new OutOfReach(
              demand
                  + "; there are "
                  + Numerals.bytes(heap)
                  + ", and one chain holds 1.7 GB at most",
              "Choose a smaller size or a longer step",
              true));
    }
    if (effort.processorSeconds() > wishes.mostSeconds() && wishes.time().isEmpty()) {
      return Optional.of(
          new OutOfReach(
              demand + ", and the limit is " + Numerals.duration(wishes.mostSeconds()),
              "Ask for less precision, a smaller size, a limit on the time, or a step near "
                  + Numerals.digits(scales().longestStep() / 2, 2),
              false));
    }
    return Optional.empty();
  }

  String task() {
    return "x = " + Numerals.plain(coupling.x());
  }
}
