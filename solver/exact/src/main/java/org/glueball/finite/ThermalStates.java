package org.glueball.finite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.glueball.analysis.Coupling;
import org.glueball.api.Refusal;
import org.glueball.internal.krylov.SectorTrace;
import org.glueball.internal.krylov.SpectralWeights;
import org.glueball.internal.network.SectorMatrix;
import org.glueball.internal.network.SectorStates;
import org.glueball.method.Value;

/**
 * The states exp(-H/T) of a finite system at one coupling. The lowest levels of each sector are
 * found. The rest of a small system is summed exactly; that of a large one is estimated from random
 * vectors, with a jackknife error. For one thread.
 */
public final class ThermalStates {
  /**
   * The exact sum costs the squares of the sectors' sizes. It is taken while their sum is below
   * this.
   */
  static final double LARGEST_EXACT = 2e7;

  private static final double EXACT_SECONDS = 5e-6;
  private static final int EXACT_LEVELS = 2;

  /**
   * The levels that are found in each sector of a large system, which the random vectors then need
   * not hit.
   */
  private static final int LEVELS = 6;

  private static final int FEWEST_SAMPLES = 12;
  private static final int MOST_SAMPLES = 400;

  /**
   * Samples are added until the energy, the entropy and the specific heat have this relative error,
   * or the work is spent.
   */
  private static final double WANTED_ERROR = 0.007;

  /**
   * The work is the products with H, times the length of their vectors, the links and the channels.
   */
  private static final double MOST_WORK = 6e10;

  private static final double SECONDS_PER_WORK = 7e-9;

  private final SpinNetworks networks;
  private final String task;
  private final boolean exact;
  private final double coldest;
  private final SplittableRandom random;
  private final Map<StateQuantity, FiniteOperator> observables = new LinkedHashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final double lowest;
  private final double workOfSample;
  private int samples;

  /**
   * One sector.
   *
   * @param reach the beta beyond which the levels that were not found are negligible
   */
  private record Part(
      SectorTrace trace, int copies, double reach, int terms, List<SpectralWeights> rests) {}

  /**
   * Takes how often each sector counts, and the largest sum of the squares of their sizes that is
   * summed exactly.
   */
  ThermalStates(
      SpinNetworks networks,
      Map<SectorStates, Integer> copies,
      Coupling coupling,
      double coldest,
      long seed,
      double largestExact) {
    if (!(coldest >= 0)) {
      throw new Refusal("a temperature is positive, not " + coldest);
    }
    this.networks = networks;
    this.coldest = coldest;
    task = coupling.label() + ", thermal states";
    random = new SplittableRandom(seed);
    exact =
        copies.keySet().stream()
                .mapToDouble(space -> Math.pow(space.length(), 2) / space.scalars().width())
                .sum()
            <= largestExact;
    observables.put(StateQuantity.ELECTRIC_ENERGY, FiniteOperator.electricEnergy(coupling.theta()));
    if (networks.plaquettes() > 0) {
      observables.put(StateQuantity.PLAQUETTE, FiniteOperator.PLAQUETTE);
    }
    if (networks.start().graph().matter().isPresent()) {
      observables.put(
          StateQuantity.PARTICLES,
          FiniteOperator.PARTICLES.times(1.0 / networks.start().graph().sites()));
    }
    Map<SectorStates, SectorTrace> traces = new LinkedHashMap<>();
    for (SectorStates space : copies.keySet()) {
      networks.report(task + ", levels", traces.size(), copies.size());
      traces.put(space, withLevels(space, FiniteOperator.hamiltonian(coupling)));
    }
    networks.report(task + ", levels", 1, 1);
    lowest = traces.values().stream().mapToDouble(SectorTrace::lowest).min().orElseThrow();
    double entries = 0;
    for (Map.Entry<SectorStates, SectorTrace> sector : traces.entrySet()) {
      SectorTrace trace = sector.getValue();
      double digits = Math.log(sector.getKey().length() / (exact ? 1e-12 : 1e-4));
      double reach = digits / (trace.restBegins() - lowest);
      int terms = trace.terms(Math.min(reach, 1 / coldest), digits);
      parts.add(
          new Part(
              trace, requireNonNull(copies.get(sector.getKey())), reach, terms, new ArrayList<>()));
      entries += (double) terms * sector.getKey().length();
    }
    workOfSample = entries * networks.estimate().links() * networks.estimate().channels();
    sample(exact ? 1 : FEWEST_SAMPLES);
  }

  private SectorTrace withLevels(SectorStates space, FiniteOperator hamiltonian) {
    SectorMatrix operator = hamiltonian.on(networks, space);
    double highest =
        Arrays.stream(operator.diagonal()).max().orElseThrow()
            + hamiltonian.offDiagonalNorm(networks)
            + 1e-6;
    SectorTrace trace =
        new SectorTrace(
            operator,
            observables.values().stream()
                .map(observable -> observable.on(networks, space))
                .toList(),
            highest);
    double tolerance = networks.tolerance(hamiltonian, exact ? SpinNetworks.GROUND_RESIDUAL : 1e-3);
    // The rest must begin above the lowest level, or a low temperature would take endless terms.
    for (int level = 0;
        level < (exact ? EXACT_LEVELS : LEVELS)
            || (level < 64
                && trace.restBegins() - trace.lowest() < 1e-3 * (highest - trace.lowest()));
        level++) {
      trace.addLevel(tolerance);
    }
    return trace;
  }

  /** Returns roughly the processor time for a system of some size. */
  public static double seconds(FiniteSize size) {
    double squares = size.states() * size.stored();
    double ofSample = 50 * size.states() / 2 * size.links() * size.channels();
    return squares <= LARGEST_EXACT
        ? EXACT_SECONDS * squares
        : SECONDS_PER_WORK * (2 * FEWEST_SAMPLES + LEVELS) * ofSample;
  }

  /** Returns roughly the heap that the vectors of all sectors take. */
  public static double bytes(FiniteSize size) {
    return Double.BYTES * size.states() * (2 * LEVELS + 4);
  }

  private void sample(int count) {
    for (int done = 0; done < count * parts.size(); done++) {
      networks.report(task, done, (long) count * parts.size());
      Part part = parts.get(done % parts.size());
      if (part.terms() > 0) {
        part.rests()
            .add(
                exact
                    ? part.trace().wholeRest(part.terms())
                    : part.trace().randomRest(part.terms(), random.split()));
      }
    }
    networks.report(task, 1, 1);
    samples += count;
  }

  /** Returns the number of random vectors in each sector, which is 0 if the sum is exact. */
  public int randomVectors() {
    return exact ? 0 : samples;
  }

  /**
   * Returns the means at some temperatures, in units of H. It adds random vectors while an error is
   * above 0.7%, within a budget of work.
   */
  public List<Readings> at(List<Double> temperatures) {
    for (double temperature : temperatures) {
      if (!(temperature > 0 && temperature >= coldest)) {
        throw new Refusal(
            "a temperature is positive, and here at least " + coldest + ", so not " + temperature);
      }
    }
    while (true) {
      List<Readings> found =
          temperatures.stream()
              .map(
                  temperature ->
                      jackknife(left -> means(1 / temperature, left))
                          .with(StateQuantity.TEMPERATURE, temperature))
              .toList();
      double worst = found.stream().mapToDouble(this::relativeError).max().orElse(0);
      double affordable = Math.min(MOST_SAMPLES, MOST_WORK / workOfSample);
      int more =
          (int) Math.min(affordable, samples * Math.min(2, 1.2 * Math.pow(worst / WANTED_ERROR, 2)))
              - samples;
      if (worst <= WANTED_ERROR || more <= 0) {
        return found;
      }
      sample(more);
    }
  }

  /** The energy passes through 0, so its distance from the vacuum's counts too. */
  private double relativeError(Readings readings) {
    Value energy = readings.value(StateQuantity.TOTAL_ENERGY).orElseThrow();
    double ofEnergy =
        energy.error()
            / Math.max(
                Double.MIN_NORMAL, Math.max(Math.abs(energy.value()), energy.value() - lowest));
    return Stream.of(StateQuantity.ENTROPY, StateQuantity.SPECIFIC_HEAT)
        .mapToDouble(quantity -> readings.value(quantity).orElseThrow().relativeError())
        .reduce(ofEnergy, Math::max);
  }

  /**
   * Returns the means at the temperature that has some energy; nothing if no positive one that is
   * at least the coldest has it.
   */
  public Optional<Readings> withEnergy(double energy) {
    double hottest = 1e-9;
    double largest = Math.min(1e6, 1 / coldest);
    BiFunction<Double, Integer, Double> excess =
        (beta, left) -> means(beta, left).number(StateQuantity.TOTAL_ENERGY) - energy;
    boolean inRange =
        IntStream.range(-1, exact ? 0 : samples)
            .allMatch(left -> excess.apply(hottest, left) > 0 && excess.apply(largest, left) < 0);
    if (!inRange) {
      return Optional.empty();
    }
    return Optional.of(
        jackknife(
            left -> {
              double beta =
                  StrictMath.exp(
                      new BrentSolver(1e-12)
                          .solve(
                              1000,
                              logarithm -> excess.apply(StrictMath.exp(logarithm), left),
                              StrictMath.log(hottest),
                              StrictMath.log(largest)));
              return means(beta, left).with(StateQuantity.TEMPERATURE, 1 / beta);
            }));
  }

  /** Takes the means as a function of the sample that is left out, or of -1 for none. */
  private Readings jackknife(IntFunction<Readings> without) {
    Readings whole = without.apply(-1);
    if (exact) {
      return whole;
    }
    List<Readings> others = IntStream.range(0, samples).mapToObj(without).toList();
    return whole.replaced(
        (quantity, place) -> {
          double[] values = others.stream().mapToDouble(other -> other.number(quantity)).toArray();
          double bias = (samples - 1) * (StatUtils.mean(values) - whole.number(quantity));
          return Value.statistical(
              whole.number(quantity) - bias,
              Math.sqrt((samples - 1) * StatUtils.populationVariance(values)));
        });
  }

  private Readings means(double beta, int left) {
    double[] traces = new double[3 + observables.size()];
    for (Part part : parts) {
      part.trace().levels().addTraces(traces, part.copies(), beta, lowest);
      for (int sample = 0; beta <= part.reach() && sample < part.rests().size(); sample++) {
        if (sample != left) {
          part.rests()
              .get(sample)
              .addTraces(traces, part.copies() / (samples - (left < 0 ? 0.0 : 1)), beta, lowest);
        }
      }
    }
    double above = traces[1] / traces[2];
    Readings readings =
        Readings.NONE
            .with(StateQuantity.TOTAL_ENERGY, lowest + above)
            .with(StateQuantity.ENTROPY, StrictMath.log(traces[2]) + beta * above)
            .with(
                StateQuantity.SPECIFIC_HEAT, beta * beta * (traces[0] / traces[2] - above * above));
    int place = 3;
    for (StateQuantity quantity : observables.keySet()) {
      readings = readings.with(quantity, traces[place++] / traces[2]);
    }
    return observables.containsKey(StateQuantity.PARTICLES)
        ? readings.with(
            StateQuantity.CONDENSATE, networks.condensate(readings.number(StateQuantity.PARTICLES)))
        : readings;
  }
}
