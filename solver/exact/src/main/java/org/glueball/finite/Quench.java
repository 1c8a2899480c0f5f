package org.glueball.finite;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.glueball.api.Refusal;
import org.glueball.internal.network.Chebyshev;
import org.glueball.internal.numeric.Deadline;
import org.glueball.theory.Numerals;

/**
 * The evolution in real time, under {@code H = E^2 - x V}, of the empty lattice or of a straight
 * string.
 */
public final class Quench {
  /** The most by which the expansion of the exponential changes a state, beside rounding. */
  public static final double ERROR = Chebyshev.TRUNCATION;

  /** Below this x the conservation of energy would give the plaquette with too few digits. */
  private static final double SMALL_X = 0.01;

  /** The processor time of a product with V, for each stored state, link and channel. */
  private static final double PRODUCT_SECONDS = 3e-8;

  private final SpinNetworks networks;
  private final double x;

  /**
   * What is measured at one time.
   *
   * @param returnProbability the squared overlap with the start
   * @param electricEnergy the sum of E^2 over all links
   * @param plaquette the mean of Re tr U / n
   */
  public record Snapshot(
      double time, double returnProbability, double electricEnergy, double plaquette) {}

  Quench(SpinNetworks networks, double x) {
    this.networks = networks;
    this.x = x;
  }

  /**
   * Returns the exact values at some times, in ascending order, as far as they come before a
   * deadline.
   */
  public List<Snapshot> exact(List<Double> times, Instant deadline) {
    List<Double> sorted = ascending(times);
    FiniteState start = networks.startingState();
    FiniteOperator hamiltonian = FiniteOperator.hamiltonian(x);
    double energy = hamiltonian.expectation(start);
    boolean conserved = Math.abs(x) >= SMALL_X && networks.start().graph().hamiltonian().isPlain();
    List<Snapshot> snapshots = new ArrayList<>();
    Consumer<FiniteState> measure =
        state -> {
          double electric = FiniteOperator.ELECTRIC.expectation(state);
          // Where V is the plain sum of the plaquettes, the energy gives it without a product.
          double plaquette =
              conserved
                  ? (electric - energy) / (2 * x * networks.colours() * networks.plaquettes())
                  : FiniteOperator.PLAQUETTE.expectation(state);
          snapshots.add(
              new Snapshot(
                  sorted.get(snapshots.size()),
                  returnProbability(start, state),
                  electric,
                  plaquette));
        };
    untilDeadline(
        "real time", sorted, deadline, clock -> hamiltonian.evolve(start, sorted, measure, clock));
    return snapshots;
  }

  /**
   * Returns the same by Trotter steps: half a step of E^2, a whole one of V, and half a step of
   * E^2. A time that is no multiple of the step ends with a shorter one.
   */
  public List<Snapshot> trotter(List<Double> times, double step, Instant deadline) {
    if (!(step > 0)) {
      throw new Refusal("a Trotter step is positive, not " + step);
    }
    List<Double> sorted = ascending(times);
    FiniteState start = networks.startingState();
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
            snapshots.add(
                new Snapshot(
                    time,
                    returnProbability(start, now),
                    FiniteOperator.ELECTRIC.expectation(now),
                    FiniteOperator.PLAQUETTE.expectation(now)));
          }
        });
    return snapshots;
  }

  private FiniteState step(FiniteState state, double length, double from, DoubleConsumer clock) {
    List<FiniteState> kicked = new ArrayList<>();
    clock.accept(from);
    FiniteOperator.MAGNETIC
        .times(-x)
        .evolve(
            FiniteOperator.ELECTRIC.evolve(state, length / 2),
            List.of(length),
            kicked::add,
            passed -> clock.accept(from + passed));
    return FiniteOperator.ELECTRIC.evolve(kicked.get(0), length / 2);
  }

  /**
   * Returns roughly the processor time of the exact values up to a time, and of Trotter steps if
   * there are any. It lists no state.
   */
  public double seconds(double last, Optional<Double> step) {
    double magnetic = 2 * FiniteOperator.hamiltonian(x).loopNorm(networks);
    double products =
        Chebyshev.terms(networks.start().labels().largestElectricEnergy() + magnetic, last)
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

  private static double returnProbability(FiniteState start, FiniteState state) {
    return Math.pow(start.overlap(state).abs(), 2);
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
    String task = "x = " + Numerals.plain(x) + ", " + name;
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
