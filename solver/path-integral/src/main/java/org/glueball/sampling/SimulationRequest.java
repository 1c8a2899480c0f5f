package org.glueball.sampling;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;
import org.glueball.sampling.internal.migration.ChainMigration;
import org.glueball.sampling.internal.plan.Expectation;
import org.glueball.sampling.internal.plan.RunSettings;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.theory.ChainRunner;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.RunContext;

/**
 * What to compute by the path integral of a theory's Hamiltonian.
 *
 * <pre>{@code
 * SimulatedPoint point = new SimulationRequest(theory).sectors(List.of(theory.sector("0++")))
 *     .precision(0.01).run(Coupling.ofX(theory, 2));
 * }</pre>
 *
 * <p>Unless they are fixed, the size is chosen from the scalar gap and the tension that a short
 * pilot finds, and three time steps are extrapolated to zero. One seed gives the same numbers on
 * any number of threads, stored or not. SU(2) and SU(3) run on the vector units if the JVM has
 * {@code --add-modules jdk.incubator.vector}, with the same numbers as without. Each setter changes
 * this request and returns it. For one thread.
 */
public final class SimulationRequest {
  /** The processor time that one run of a forecast's pilot may take. */
  private static final double FORECAST_SECONDS = 60;

  private final GaugeTheory theory;
  private final SampledTheory sampled;
  private int levels = 1;
  private Optional<Integer> slices = Optional.empty();
  private Optional<Integer> chains = Optional.empty();
  private Optional<Duration> time = Optional.empty();
  private boolean keepsBins;
  private List<Sector> sectors;
  private List<WilsonLoop> loops = List.of();
  private List<Integer> distances = List.of();
  private double precision = 0.03;
  private long seed = 1;
  private Optional<Integer> size = Optional.empty();
  private Optional<Double> step = Optional.empty();
  private RunContext options = RunContext.NONE;
  private ChainRunner runner = ChainRunner.LOCAL;
  private double mostSeconds = 4 * 86_400;

  /** Starts with every sector at rest, to 3%. */
  public SimulationRequest(GaugeTheory theory) {
    this.theory = theory;
    sampled = SampledTheory.of(theory);
    sectors = theory.sectors(theory.atRest());
  }

  /** Chooses one or more sectors. A size that the program chooses has their momenta. */
  public SimulationRequest sectors(List<Sector> wanted) {
    if (wanted.isEmpty()
        || !wanted.stream()
            .allMatch(sector -> theory.sectors(sector.momentum()).contains(sector))) {
      throw new Refusal(
          "the path integral needs one or more of this theory's sectors, not " + wanted);
    }
    sectors = List.copyOf(wanted);
    return this;
  }

  /** Adds mean Wilson loops. */
  public SimulationRequest loops(List<WilsonLoop> wanted) {
    wanted.forEach(loop -> sampled.hamiltonian().rectangles(loop.width(), loop.height()));
    loops = List.copyOf(wanted);
    return this;
  }

  /** Adds the static potential at some distances, in cells along the first basis vector. */
  public SimulationRequest potential(List<Integer> wanted) {
    wanted.forEach(
        distance -> {
          if (distance < 1 || distance > theory.maxOrder()) {
            throw new Refusal(
                "on this lattice static charges are 1 to "
                    + theory.maxOrder()
                    + " cells apart, not "
                    + distance);
          }
          sampled.hamiltonian().strings(distance);
        });
    distances = wanted.stream().distinct().sorted().toList();
    return this;
  }

  /** Sets the relative error of the lowest gap at which to stop. */
  public SimulationRequest precision(double share) {
    if (!(share > 0 && share < 1)) {
      throw new Refusal("a relative error lies between 0 and 1, not at " + share);
    }
    precision = share;
    return this;
  }

  /** Sets the seed. */
  public SimulationRequest seed(long value) {
    seed = value;
    return this;
  }

  /** Fixes the cells in each direction. */
  public SimulationRequest size(int cells) {
    size = Optional.of(cells);
    return this;
  }

  /** Fixes one time step, in units of 1/H, which is then not extrapolated. */
  public SimulationRequest step(double tau) {
    if (!(tau > 0 && Double.isFinite(tau))) {
      throw new Refusal("a time step is positive, not " + tau);
    }
    step = Optional.of(tau);
    return this;
  }

  /** Asks for some levels in each sector. Those whose signal is lost are left out. */
  public SimulationRequest levels(int count) {
    if (count < 1) {
      throw new Refusal("ask for one level or more, not " + count);
    }
    levels = count;
    return this;
  }

  /** Fixes the time slices at the longest step. Multiples of 32 take the least memory. */
  public SimulationRequest slices(int count) {
    if (count < 4 || count % 2 == 1) {
      throw new Refusal("the slices are an even number from 4 on, not " + count);
    }
    slices = Optional.of(count);
    return this;
  }

  /** Fixes the number of independent chains at each step. */
  public SimulationRequest chains(int count) {
    if (count < 1) {
      throw new Refusal("it takes one chain or more, not " + count);
    }
    chains = Optional.of(count);
    return this;
  }

  /** Ends the run of each coupling after some time on the clock, with what is known then. */
  public SimulationRequest within(Duration limit) {
    time = Optional.of(limit);
    return this;
  }

  /** Keeps the binned measurements in {@link SimulationDetails#bins}. */
  public SimulationRequest keepingBins() {
    keepsBins = true;
    return this;
  }

  /**
   * Takes the cache and the listener for progress from these options. Stored chains are continued.
   */
  public SimulationRequest with(RunContext build) {
    options = build;
    return this;
  }

  /** Runs the chains elsewhere. */
  public SimulationRequest runningOn(ChainRunner place) {
    runner = place;
    return this;
  }

  /** Sets the processor time for one coupling above which it is refused; four days unless set. */
  public SimulationRequest atMost(Duration processorTime) {
    mostSeconds = (double) processorTime.toSeconds();
    return this;
  }

  /**
   * Returns what a coupling would take, without simulating. The scalar gap is taken to be that of x
   * = 0, or to follow asymptotic scaling for SU(n) on the cubic lattice.
   */
  public Effort effort(Coupling coupling) {
    SimulationPlan plan = plan(coupling, 0);
    return plan.effort(plan.guess(false));
  }

  /**
   * Returns what a coupling would take, judged by a short pilot. If that cannot reach a large
   * enough lattice in a minute, {@link #effort} stands in where it asks for a far larger one, and
   * else more may be needed.
   */
  public Effort forecast(Coupling coupling) {
    SimulationPlan plan = plan(coupling, 0);
    Simulation.refuse(plan.checkLattice());
    Expectation found =
        new Simulation(plan, options, ChainRunner.LOCAL, Instant.MAX).pilot(FORECAST_SECONDS);
    boolean tooSmall = plan.size(found) < plan.size(plan.guess(true));
    return plan.effort(tooSmall ? plan.guess(false) : found);
  }

  /**
   * Returns whether the {@link #effort} of a coupling fits the memory and the limit on the
   * processor time. This is stricter than {@link #check}, which refuses only what cannot fit if all
   * goes well.
   */
  public boolean isWithinReach(Coupling coupling) {
    SimulationPlan plan = plan(coupling, 0);
    return plan.shortage(plan.effort(plan.guess(false))).isEmpty();
  }

  /**
   * Checks that a coupling can be simulated, at once.
   *
   * @throws OutOfReach with an estimate of what it would take
   * @throws Refusal if the loops do not fit the size
   */
  public void check(Coupling coupling) {
    Simulation.refuse(plan(coupling, 0).check());
  }

  /**
   * Simulates one coupling until its lowest gap has the precision.
   *
   * @throws OutOfReach as {@link #check} does, or once the gap has turned out to be too light
   */
  public SimulatedPoint run(Coupling coupling) {
    Instant deadline = time.map(Instant.now()::plus).orElse(Instant.MAX);
    SimulationPlan plan = plan(coupling, runner.cores());
    return run(plan, deadline);
  }

  private SimulatedPoint run(SimulationPlan plan, Instant deadline) {
    return options
        .cache()
        .filter(cache -> !plan.asked().moves())
        .flatMap(cache -> new ChainMigration(plan, cache).point())
        .orElseGet(() -> new Simulation(plan, options, runner, deadline).run());
  }

  /** Returns the sectors at a momentum through which the bands of a sector at rest pass. */
  public List<Sector> continuing(Sector atRest, Momentum momentum) {
    return theory.sectors(momentum).stream()
        .filter(sector -> sampled.atRest(sector).contains(atRest.name()))
        .toList();
  }

  /**
   * Returns the simulation of a coupling at temperatures above zero, with these settings. The limit
   * on the time starts now.
   */
  public ThermalSimulation thermal(Coupling coupling) {
    Instant deadline = time.map(Instant.now()::plus).orElse(Instant.MAX);
    return new ThermalSimulation(
        plan(coupling, runner.cores()), options, runner, deadline, this::run);
  }

  /**
   * Returns independent fields on the lattice of a point that this request gave, at its shortest
   * step.
   */
  public Configurations configurations(SimulatedPoint point) {
    return Configurations.of(plan(point.coupling(), 0), point);
  }

  private SimulationPlan plan(Coupling coupling, int cores) {
    return new SimulationPlan(
        sampled,
        coupling,
        new RunSettings(
            sectors,
            levels,
            loops,
            distances,
            precision,
            seed,
            size,
            step,
            slices,
            chains,
            keepsBins,
            false,
            time,
            mostSeconds),
        cores);
  }
}
