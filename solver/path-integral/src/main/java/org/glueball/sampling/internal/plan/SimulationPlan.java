package org.glueball.sampling.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.api.Refusal;
import org.glueball.engine.Sector;
import org.glueball.internal.action.TimeCoupling;
import org.glueball.internal.chain.Schedule;
import org.glueball.internal.field.AllowedMomenta;
import org.glueball.internal.field.Slicing;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Lanes;
import org.glueball.sampling.Effort;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.sampling.internal.theory.Scales;
import org.glueball.theory.Numerals;

/** The sizes, time steps and chains for one coupling, and the refusal of what cannot be met. */
public record SimulationPlan(
    SampledTheory sampled, Coupling coupling, RunSettings asked, int cores) {
  /** Fields with fewer floats than this thermalise in no time, and get more chains. */
  private static final double LIGHT_FIELD = 2e5;

  public Scales scales() {
    return new Scales(sampled, coupling.x());
  }

  /** The scalar is always measured, since it judges the size. */
  public List<Sector> measured() {
    return Stream.concat(Stream.of(sampled.scalar()), asked.sectors().stream()).distinct().toList();
  }

  public double longestStep() {
    return asked.step().orElse(scales().longestStep());
  }

  /** What is expected before a pilot. A given size may be too small for the scalar to scale. */
  public Expectation guess(boolean hopeful) {
    return Expectation.scaled(scales(), longestStep(), hopeful)
        .filter(scaled -> asked.size().isEmpty())
        .orElseGet(() -> Expectation.free(scales(), longestStep(), hopeful));
  }

  /**
   * Returns what is expected if a pilot could hardly change the lattice: where all of it is given,
   * and the glueball fills it. The first measurements of the run then stand in for the pilot.
   */
  public Optional<Expectation> guessWithoutPilot() {
    if (asked.size().isEmpty() || asked.step().isEmpty() || asked.slices().isEmpty()) {
      return Optional.empty();
    }
    Expectation guess =
        Expectation.scaled(scales(), longestStep(), false).orElseGet(() -> guess(false));
    return Optional.of(guess)
        .filter(expected -> Scales.rounded(expected.size()) >= asked.size().get());
  }

  public int size(Expectation expected) {
    int least = Math.max(Scales.rounded(expected.size()), 2 * asked.widest());
    return asked.size().orElseGet(() -> AllowedMomenta.of(asked.sectors()).sizeFrom(least, 2));
  }

  /**
   * The lattice of each time step, the shortest step first. All cover the same time, and are
   * measured at the same times.
   */
  public List<Discretisation> lattices(Expectation expected) {
    Discretisation coarse = coarse(size(expected), expected, asked.slices());
    return (asked.step().isPresent() ? Stream.of(1) : Stream.of(3, 2, 1))
        .map(coarse::refined)
        .toList();
  }

  /** The lattice of the longest step. */
  public Discretisation coarse(int size, Expectation expected, Optional<Integer> givenSlices) {
    double step = longestStep();
    int usual = scales().stride(step, expected.gap());
    int stride = givenSlices.map(slices -> longestStride(slices, usual)).orElse(usual);
    double multiple = Lanes.COUNT * (stride % 2 == 0 ? stride : 2.0 * stride);
    double slices =
        multiple
            * Math.ceil(
                0.9 * scales().extent(size, expected.gap(), expected.torelon()) / step / multiple);
    int bounded = (int) Math.min(slices, multiple * Math.max(1, Math.floor(6e8 / multiple)));
    return new Discretisation(
        size,
        step,
        stride,
        givenSlices.orElse(bounded),
        Math.min(size, Scales.rounded(expected.size())));
  }

  private static int longestStride(int slices, int most) {
    int stride = most;
    while (stride > 1 && (slices % stride != 0 || slices < 8L * stride)) {
      stride--;
    }
    return stride;
  }

  /** The number of Markov chains for each time step. */
  public int chains(List<Discretisation> settings) {
    return asked
        .chains()
        .orElse(Math.max(usualChains(settings), (cores + settings.size() - 1) / settings.size()));
  }

  public int usualChains(List<Discretisation> settings) {
    Discretisation last = settings.get(settings.size() - 1);
    return sampled.links(last.size()) * last.slices() * sampled.group().components() < LIGHT_FIELD
        ? 4
        : 2;
  }

  public Effort effort(Expectation expected) {
    return costs(expected).effort(expected, asked);
  }

  /** Returns the processor time of the thermalisation and the first round of measurements. */
  public double secondsToFirstMeasurements(Expectation expected) {
    return costs(expected).seconds(Schedule.SHORTEST_ROUND);
  }

  private Costs costs(Expectation expected) {
    List<Discretisation> lattices = lattices(expected);
    return new Costs(scales(), lattices, chains(lattices), measured(), asked.distances().size());
  }

  /** Finds what is out of reach even if all goes well, and states the effort that is expected. */
  public Optional<Shortage> check() {
    return shortage(effort(guess(true)))
        .map(certain -> shortage(effort(guess(false))).orElse(certain))
        .or(this::checkLattice);
  }

  /** Refuses a size or a step for which there is no action. */
  public Optional<Shortage> checkLattice() {
    Expectation expected = Expectation.free(scales(), longestStep(), true);
    int size = size(expected);
    AllowedMomenta.of(asked.sectors()).require(size);
    Hamiltonian hamiltonian = sampled.hamiltonian();
    Torus torus = new Torus(hamiltonian.lattice(), hamiltonian.periodic(), size);
    if (size < Math.max(2, 2 * asked.widest())
        || !Stream.concat(hamiltonian.potential().stream(), hamiltonian.plaquettes().stream())
            .allMatch(loop -> torus.holds(loop.steps()))) {
      throw new Refusal(
          "a lattice of size "
              + size
              + " is too small to hold the loops and strings; it would take size "
              + Math.max(size + 1, 2 * asked.widest())
              + " or more");
    }
    double casimir = hamiltonian.electric().leastOnLink(hamiltonian.irreps().defining());
    if (!TimeCoupling.isFeasible(sampled.group(), casimir, lattices(expected).get(0).step())) {
      return Optional.of(
          new Shortage(
              "the weight of a time-like plaquette is an integral over the group, which is out of"
                  + " reach for "
                  + sampled.theory().gaugeGroup().name()
                  + " at this step; it would take a longer step, a rank of 4 at most, or a"
                  + " classical group in its defining irrep",
              "",
              false));
    }
    return Optional.empty();
  }

  public Optional<Shortage> shortage(Effort effort) {
    double heap = Costs.availableHeap();
    String demand =
        task()
            + " with a precision of "
            + Numerals.digits(100 * asked.precision(), 3)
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
          new Shortage(
              demand
                  + "; there are "
                  + Numerals.bytes(heap)
                  + ", and one chain holds 1.7 GB at most",
              "Choose a smaller size or a longer step",
              true));
    }
    if (effort.processorSeconds() > asked.mostSeconds() && asked.time().isEmpty()) {
      return Optional.of(
          new Shortage(
              demand + ", and the limit is " + Numerals.duration(asked.mostSeconds()),
              "Ask for less precision, a smaller size, a limit on the time, or a step near "
                  + Numerals.digits(scales().longestStep() / 2, 2),
              false));
    }
    return Optional.empty();
  }

  public String task() {
    return "x = " + Numerals.plain(coupling.x());
  }
}
