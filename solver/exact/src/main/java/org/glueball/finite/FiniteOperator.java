package org.glueball.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.glueball.api.Refusal;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.network.Chebyshev;
import org.glueball.internal.network.Chebyshev.Wave;

/**
 * An operator that keeps every symmetry of a finite system: a sum of E^2, V and the mean plaquette.
 * It is a value, and acts on the states of any system.
 *
 * <pre>{@code
 * FiniteState later = FiniteOperator.hamiltonian(1).evolve(system.emptyLattice(), 0.5);
 * double plaquette = FiniteOperator.PLAQUETTE.expectation(later);
 * }</pre>
 *
 * @param electric the coefficient of the sum of E^2 over the links, with their weights
 * @param magnetic the coefficient of V
 * @param plaquette the coefficient of the mean of Re tr U / n
 */
public record FiniteOperator(double electric, double magnetic, double plaquette) {
  /** The sum of E^2. */
  public static final FiniteOperator ELECTRIC = new FiniteOperator(1, 0, 0);

  /** V, the weighted sum of tr U + tr U^+. */
  public static final FiniteOperator MAGNETIC = new FiniteOperator(0, 1, 0);

  /** The mean of Re tr U / n over the plaquettes. */
  public static final FiniteOperator PLAQUETTE = new FiniteOperator(0, 0, 1);

  /** Returns {@code E^2 - x V}. */
  public static FiniteOperator hamiltonian(double x) {
    return new FiniteOperator(1, -x, 0);
  }

  /** Returns the sum with another. */
  public FiniteOperator plus(FiniteOperator other) {
    return new FiniteOperator(
        electric + other.electric, magnetic + other.magnetic, plaquette + other.plaquette);
  }

  /** Returns a multiple. */
  public FiniteOperator times(double factor) {
    return new FiniteOperator(factor * electric, factor * magnetic, factor * plaquette);
  }

  /** Returns the image of a state, which is not normalised. */
  public FiniteState apply(FiniteState state) {
    UnaryOperator<double[]> product = product(state);
    Wave wave = state.wave();
    return state.with(
        new Wave(
            product.apply(wave.real()),
            wave.imaginary().length == 0 ? wave.imaginary() : product.apply(wave.imaginary())));
  }

  /** Returns its mean in a state of any norm. */
  public double expectation(FiniteState state) {
    return state.overlap(apply(state)).getReal() / state.overlap(state).getReal();
  }

  /** Returns {@code exp(-i t O)} on a state, to 1e-12 of its norm and the rounding. */
  public FiniteState evolve(FiniteState state, double time) {
    if (!Double.isFinite(time)) {
      throw new Refusal("a time is a finite number, not " + time);
    }
    List<FiniteState> later = new ArrayList<>();
    times(Math.signum(time)).evolve(state, List.of(Math.abs(time)), later::add, passed -> {});
    return later.get(0);
  }

  /**
   * Hands over the state at each of some ascending times from 0 on. The clock hears how far that
   * has come.
   */
  void evolve(
      FiniteState state, List<Double> times, Consumer<FiniteState> sink, DoubleConsumer clock) {
    double[] energies = state.space().electricEnergies();
    if (magnetic == 0 && plaquette == 0) {
      times.forEach(
          time ->
              sink.accept(state.with(state.wave().turned(k -> -time * electric * energies[k]))));
      return;
    }
    double largest = electric * Arrays.stream(energies).max().orElseThrow();
    double loops = loopNorm(state.networks());
    Chebyshev expansion =
        new Chebyshev(
            product(state),
            state.space()::project,
            Math.min(0, largest) - loops,
            Math.max(0, largest) + loops);
    expansion.evolve(
        state.wave(),
        times,
        new Chebyshev.Listener() {
          @Override
          public void reached(Wave wave) {
            sink.accept(state.with(wave));
          }

          @Override
          public void passed(double time) {
            clock.accept(time);
          }
        });
  }

  /** Returns a bound on the norm of all but the electric term. */
  double loopNorm(SpinNetworks networks) {
    double[] weights = loopWeights(networks);
    Map<Irrep, Double> norms = new HashMap<>();
    double norm = 0;
    for (int k = 0; k < weights.length; k++) {
      norm +=
          Math.abs(weights[k])
              * norms.computeIfAbsent(
                  networks.loops().get(k).irrep(), networks.start().labels()::loopNorm);
    }
    // The margin is for rounding, since one plaquette reaches the bound.
    return 1.001 * norm;
  }

  /** Returns the factor of each loop's trace and its conjugate. */
  double[] loopWeights(SpinNetworks networks) {
    double share = plaquette / (2 * networks.colours() * networks.plaquettes());
    return networks.loops().stream()
        .mapToDouble(loop -> magnetic * loop.weight() + (loop.plaquette() ? share : 0))
        .toArray();
  }

  private UnaryOperator<double[]> product(FiniteState state) {
    double[] weights = loopWeights(state.networks());
    double[] energies = state.space().electricEnergies();
    return vector -> {
      double[] image =
          magnetic == 0 && plaquette == 0
              ? new double[vector.length]
              : state.space().loops(weights, vector);
      for (int k = 0; k < image.length; k++) {
        image[k] += electric * energies[k] * vector[k];
      }
      return image;
    };
  }
}
