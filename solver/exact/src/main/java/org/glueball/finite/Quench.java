package org.glueball.finite;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.glueball.analysis.Coupling;
import org.glueball.api.Refusal;
import org.glueball.internal.krylov.Chebyshev;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.numeric.Memo;

/**
 * The evolution in real time, of the empty lattice, of a straight string, or of the lowest state at
 * another coupling.
 */
public final class Quench {
  /** The most by which the expansion of the exponential changes a state, beside rounding. */
  public static final double ERROR = Chebyshev.TRUNCATION;

  /** Below this x the conservation of energy would give the plaquette with too few digits. */
  private static final double SMALL_X = 0.01;

  /** The processor time of a product with V, for each stored state, link and channel. */
  private static final double PRODUCT_SECONDS = 3e-8;

  private final SpinNetworks networks;
  private final Supplier<FiniteState> origin;
  private final Coupling coupling;
  private final FiniteOperator hamiltonian;
  private final Probe probe;
  private final Memo<Coupling, FiniteState> starts = new Memo<>();

  /**
   * What is measured at one time: the return probability, the electric energy, the plaquette if
   * there is one, and what the probe reads.
   */
  public record Snapshot(double time, Readings readings) {}

  Quench(SpinNetworks networks, Supplier<FiniteState> origin, Coupling coupling, Probe probe) {
    this.networks = networks;
    this.origin = origin;
    this.coupling = coupling;
    this.probe = probe;
    hamiltonian = FiniteOperator.hamiltonian(coupling);
  }

  /** Returns the same with more to read at each time. */
  public Quench reading(Probe other) {
    return new Quench(networks, origin, coupling, other);
  }

  /** Returns the state at the time 0. */
  public FiniteState start() {
    return starts.get(coupling, origin);
  }

  /** Returns the size of its space, at once. */
  public FiniteSize estimate() {
    return networks.estimate();
  }

  /** Returns the energy, which is conserved. */
  public double energy() {
    return hamiltonian.expectation(start());
  }

  /** Reads a state, whose electric energy gives the plaquette if a function for that is known. */
  private Snapshot snapshot(
      double time, FiniteState state, Optional<DoubleUnaryOperator> plaquette) {
    double electric = FiniteOperator.electricEnergy(coupling.theta()).expectation(state);
    Readings readings =
        probe
            .read(state, coupling.theta())
            .with(StateQuantity.RETURN_PROBABILITY, Math.pow(start().overlap(state).abs(), 2))
            .with(StateQuantity.ELECTRIC_ENERGY, electric);
    return new Snapshot(
        time,
        networks.plaquettes() == 0
            ? readings
            : readings.with(
                StateQuantity.PLAQUETTE,
                plaquette
                    .map(of -> of.applyAsDouble(electric))
                    .orElseGet(() -> FiniteOperator.PLAQUETTE.expectation(state))));
  }

  /**
   * Returns the exact values at some times, in ascending order, as far as they come before a
   * deadline.
   */
  public List<Snapshot> exact(List<Double> times, Instant deadline) {
    List<Double> sorted = ascending(times);
    FiniteState start = start();
    double energy = energy();
    // Where the rest of H is the plain sum of the plaquettes, the energy gives them without a
    // product.
    boolean conserved =
        coupling.x() >= SMALL_X
            && coupling.quarks() == null
            && networks.start().graph().hamiltonian().isPlain();
    DoubleUnaryOperator fromEnergy =
        electric ->
            (electric - energy) / (2 * coupling.x() * networks.colours() * networks.plaquettes());
    List<Snapshot> snapshots = new ArrayList<>();
    Consumer<FiniteState> measure =
        state ->
            snapshots.add(
                snapshot(
                    sorted.get(snapshots.size()),
                    state,
                    conserved ? Optional.of(fromEnergy) : Optional.empty()));
    untilDeadline(
        "real time", sorted, deadline, clock -> hamiltonian.evolve(start, sorted, measure, clock));
    return snapshots;
  }

  /**
   * Returns the same by Trotter steps: half a step of E^2 and the mass term, a whole one of V and
   * the hopping term, and the first half again. A time that is no multiple of the step ends with a
   * shorter one.
   */
  public List<Snapshot> trotter(List<Double> times, double step, Instant deadline) {
    if (!(step > 0)) {
      throw new Refusal("a Trotter step is positive, not " + step);
    }
    List<Double> sorted = ascending(times);
    FiniteState start = start();
    List<Snapshot> snapshots = new ArrayList<>();
    untilDeadline(
        "Trotter steps",
        sorted,
        deadline,
        clock -> {
          FiniteState state = start;
          long steps = 0;
          for (double time : sorted) {
            for (; (steps + 1) * step <= time * (1 + 1e-9); steps++) {
              state = step(state, step, steps * step, clock);
            }
            double rest = time - steps * step;
            FiniteState now = rest > 1e-9 * time ? step(state, rest, time - rest, clock) : state;
            snapshots.add(snapshot(time, now, Optional.empty()));
          }
        });
    return snapshots;
  }

  private FiniteState step(FiniteState state, double length, double from, DoubleConsumer clock) {
    List<FiniteState> kicked = new ArrayList<>();
    clock.accept(from);
    hamiltonian
        .offDiagonal()
        .evolve(
            hamiltonian.diagonal().evolve(state, length / 2),
            List.of(length),
            kicked::add,
            passed -> clock.accept(from + passed));
    return hamiltonian.diagonal().evolve(kicked.get(0), length / 2);
  }

  /**
   * Returns roughly the processor time of the exact values up to a time, and of Trotter steps if
   * there are any. It lists no state.
   */
  public double seconds(double last, Optional<Double> step) {
    double magnetic = 2 * hamiltonian.offDiagonalNorm(networks);
    double masses =
        Math.abs(hamiltonian.mass()) * networks.colours() * networks.start().graph().sites();
    double products =
        Chebyshev.terms(networks.start().labels().largestElectricEnergy() + masses + magnetic, last)
            + step.map(
                    length ->
                        2
                            * Math.ceil(last / length)
                            * Chebyshev.terms(magnetic, Math.min(length, last)))
                .orElse(0.0);
    FiniteSize size = networks.estimate();
    return size.solveSeconds() / 2
        + products * (2e-5 + PRODUCT_SECONDS * size.stored() * size.links() * size.channels());
  }

  /** Returns the heap that the states at some times take, beside what a level would. */
  public static double bytesOfStates(FiniteSize size, int times) {
    return Double.BYTES * Math.min(Chebyshev.MOST_DOUBLES, 2 * size.stored() * times);
  }

  private static List<Double> ascending(List<Double> times) {
    if (times.isEmpty() || !times.stream().allMatch(time -> time >= 0 && Double.isFinite(time))) {
      throw new Refusal("real time takes one or more times from 0 on");
    }
    return times.stream().distinct().sorted().toList();
  }

  /**
   * Runs some work with a clock that reports the progress, and that ends the work at the deadline.
   */
  private void untilDeadline(
      String name, List<Double> times, Instant end, Consumer<DoubleConsumer> work) {
    String task = coupling.label() + ", " + name;
    Deadline deadline = new Deadline(end);
    double last = times.get(times.size() - 1);
    try {
      work.accept(
          time -> {
            deadline.check();
            networks.report(task, (long) (999 * time / last), 1000);
          });
    } catch (Deadline.Passed late) {
      // What was measured by then is the answer.
    }
    networks.report(task, 1000, 1000);
  }
}
