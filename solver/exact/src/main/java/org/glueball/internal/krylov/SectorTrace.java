package org.glueball.internal.krylov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.Refusal;
import org.glueball.internal.network.SectorMatrix;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.numeric.Vectors;

/**
 * The trace of exp(-beta H) over one sector, with and without some observables. The lowest levels
 * are found, since they would make a random vector noisy. The rest is expanded in Chebyshev
 * polynomials, on every state of a basis or on random vectors. For one thread.
 */
public final class SectorTrace {
  private static final double MOST_TERMS = 20_000;
  private static final int BATCH = 16;

  private final SectorMatrix hamiltonian;
  private final List<SectorMatrix> observables;
  private final SymmetricDavidson solver;
  private final double highest;
  private final List<Double> energies = new ArrayList<>();
  private final List<double[]> means = new ArrayList<>();
  private boolean exhausted;

  /** Takes a bound on the spectrum from above. */
  public SectorTrace(SectorMatrix hamiltonian, List<SectorMatrix> observables, double highest) {
    this.hamiltonian = hamiltonian;
    this.observables = observables;
    this.highest = highest;
    solver = new SymmetricDavidson(hamiltonian, residual -> {});
  }

  /** Finds one more level, to a residual, unless the sector has no more. */
  public void addLevel(double tolerance) {
    Optional<SymmetricDavidson.Eigenpair> level =
        exhausted ? Optional.empty() : solver.next(energy -> tolerance);
    exhausted = level.isEmpty();
    level.ifPresent(
        found -> {
          energies.add(found.value());
          means.add(LongVectors.dots(probes(found.vector()), found.vector()));
        });
  }

  private List<double[]> probes(double[] vector) {
    return Stream.concat(
            Stream.of(vector), observables.stream().map(observable -> observable.apply(vector)))
        .toList();
  }

  /** Returns the levels that were found. */
  public SpectralWeights levels() {
    return new SpectralWeights(
        energies.stream().mapToDouble(energy -> energy).toArray(), means.toArray(double[][]::new));
  }

  /** Returns the lowest level; infinity if there is none. */
  public double lowest() {
    return energies.stream().min(Double::compare).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns a bound from below on the levels that were not found. */
  public double restBegins() {
    return exhausted ? Double.POSITIVE_INFINITY : Collections.max(energies);
  }

  /**
   * Returns how many terms the rest takes down to a temperature, for an error of {@code
   * exp(-digits)} in each state.
   */
  public int terms(double beta, double digits) {
    double terms = exhausted ? 0 : expansion().termsInImaginaryTime(beta, digits);
    if (terms > MOST_TERMS) {
      throw new Refusal(
          "so many levels lie near the vacuum that this temperature is too low for the expansion");
    }
    return (int) terms;
  }

  private Chebyshev expansion() {
    return new Chebyshev(
        hamiltonian::apply,
        hamiltonian.space()::project,
        lowest() - 1e-4 * (highest - lowest()),
        highest);
  }

  /** Returns the rest, summed over a whole basis. */
  public SpectralWeights wholeRest(int terms) {
    SectorStates space = hamiltonian.space();
    int step = space.scalars().width();
    double[][] sums = new double[terms][1 + observables.size()];
    for (int first = 0; first < space.length(); first += BATCH * step) {
      List<Integer> batch =
          IntStream.iterate(first, k -> k < space.length(), k -> k + step)
              .limit(BATCH)
              .boxed()
              .toList();
      for (double[][] moments :
          Parallel.map(batch, k -> moments(Vectors.unit(space.length(), k), terms))) {
        IntStream.range(0, moments.length).forEach(k -> Vectors.add(sums[k], 1, moments[k]));
      }
    }
    return expansion().quadrature(sums);
  }

  /** Returns an estimate of the rest from one vector of random signs. */
  public SpectralWeights randomRest(int terms, SplittableRandom random) {
    // As a real matrix a complex sector has each level twice.
    double size = 1 / Math.sqrt(hamiltonian.space().scalars().width());
    double[] vector = new double[hamiltonian.space().length()];
    Arrays.setAll(vector, k -> random.nextBoolean() ? size : -size);
    double[][] moments = moments(vector, terms);
    return moments.length == 0
        ? new SpectralWeights(new double[0], new double[0][])
        : expansion().quadrature(moments);
  }

  /** Returns none for a vector that has no part in the rest. */
  private double[][] moments(double[] vector, int terms) {
    hamiltonian.space().project(vector);
    LongVectors.remove(vector, solver.found());
    return Vectors.norm(vector) < 1e-9
        ? new double[0][]
        : expansion().moments(vector, probes(vector), terms);
  }
}
