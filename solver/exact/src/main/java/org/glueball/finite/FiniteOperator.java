package org.glueball.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Coupling.QuarkCouplings;
import org.glueball.api.Refusal;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.krylov.Chebyshev;
import org.glueball.internal.krylov.Chebyshev.Wave;
import org.glueball.internal.network.Orbits;
import org.glueball.internal.network.SectorMatrix;
import org.glueball.internal.network.SectorStates;

/**
 * An operator that keeps every symmetry of a finite system: a sum of the terms of H and the mean
 * plaquette. It is a value, and acts on the states of any system that has those terms.
 *
 * <pre>{@code
 * FiniteState later = FiniteOperator.hamiltonian(1).evolve(system.emptyLattice(), 0.5);
 * double plaquette = FiniteOperator.PLAQUETTE.expectation(later);
 * }</pre>
 *
 * @param electric the coefficient of the sum of E^2 over the links, with their weights
 * @param magnetic the coefficient of V
 * @param plaquette the coefficient of the mean of Re tr U / n
 * @param hopping that of the quarks' hopping term
 * @param mass that of the number of quarks and holes
 * @param field that of the same sum of E, which a background field adds
 * @param background that of the same sum of the square of a quark's charge
 */
public record FiniteOperator(
    double electric,
    double magnetic,
    double plaquette,
    double hopping,
    double mass,
    double field,
    double background) {
  /** The sum of E^2. */
  public static final FiniteOperator ELECTRIC = electricEnergy(0);

  /** V, the weighted sum of tr U + tr U^+. */
  public static final FiniteOperator MAGNETIC = new FiniteOperator(0, 1, 0, 0, 0, 0, 0);

  /** The mean of Re tr U / n over the plaquettes. */
  public static final FiniteOperator PLAQUETTE = new FiniteOperator(0, 0, 1, 0, 0, 0, 0);

  /** The sum of eta psi^+ U psi and its conjugate over the links. */
  public static final FiniteOperator HOPPING = new FiniteOperator(0, 0, 0, 1, 0, 0, 0);

  /** N, the number of quarks on even sites and holes on odd ones. */
  public static final FiniteOperator PARTICLES = new FiniteOperator(0, 0, 0, 0, 1, 0, 0);

  /** Returns the sum of {@code (E + theta/(2 pi))^2}. */
  public static FiniteOperator electricEnergy(double theta) {
    double shift = theta / (2 * Math.PI);
    return new FiniteOperator(1, 0, 0, 0, 0, 2 * shift, shift * shift);
  }

  /** Returns {@code E^2 - x V}. */
  public static FiniteOperator hamiltonian(double x) {
    return ELECTRIC.plus(MAGNETIC.times(-x));
  }

  /** Returns that, and {@code T hopping + M N} if the coupling has quarks. */
  public static FiniteOperator hamiltonian(Coupling coupling) {
    QuarkCouplings quarks = coupling.quarks();
    return quarks == null
        ? hamiltonian(coupling.x())
        : electricEnergy(coupling.theta())
            .plus(MAGNETIC.times(-coupling.x()))
            .plus(HOPPING.times(quarks.hopping()))
            .plus(PARTICLES.times(quarks.massTerm()));
  }

  /** Returns the sum with another. */
  public FiniteOperator plus(FiniteOperator other) {
    return new FiniteOperator(
        electric + other.electric,
        magnetic + other.magnetic,
        plaquette + other.plaquette,
        hopping + other.hopping,
        mass + other.mass,
        field + other.field,
        background + other.background);
  }

  /** Returns a multiple. */
  public FiniteOperator times(double factor) {
    return new FiniteOperator(
        factor * electric,
        factor * magnetic,
        factor * plaquette,
        factor * hopping,
        factor * mass,
        factor * field,
        factor * background);
  }

  /** Returns the part that is diagonal in the spin networks. */
  FiniteOperator diagonal() {
    return new FiniteOperator(electric, 0, 0, 0, mass, field, background);
  }

  FiniteOperator offDiagonal() {
    return new FiniteOperator(0, magnetic, plaquette, hopping, 0, 0, 0);
  }

  /** Returns the image of a state, which is not normalised. */
  public FiniteState apply(FiniteState state) {
    SectorMatrix operator = on(state.networks(), state.space());
    Wave wave = state.wave();
    return state.with(
        new Wave(
            operator.apply(wave.real()),
            wave.imaginary().length == 0 ? wave.imaginary() : operator.apply(wave.imaginary())));
  }

  /** Returns its mean in a state of any norm. */
  public double expectation(FiniteState state) {
    return state.mean(on(state.networks(), state.space()));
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
    SectorMatrix operator = on(state.networks(), state.space());
    double norm = offDiagonalNorm(state.networks());
    if (norm == 0) {
      times.forEach(
          time ->
              sink.accept(state.with(state.wave().turned(k -> -time * operator.diagonal()[k]))));
      return;
    }
    DoubleSummaryStatistics range = Arrays.stream(operator.diagonal()).summaryStatistics();
    new Chebyshev(
            operator::apply, state.space()::project, range.getMin() - norm, range.getMax() + norm)
        .evolve(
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

  /** Returns a bound on the norm of the loops and the hopping term. */
  double offDiagonalNorm(SpinNetworks networks) {
    double[] weights = weights(networks);
    Map<Irrep, Double> norms = new HashMap<>();
    double norm = hopping == 0 ? 0 : Math.abs(hopping) * networks.hoppingNorm();
    for (int k = 0; k < networks.loops().size(); k++) {
      norm +=
          Math.abs(weights[k])
              * norms.computeIfAbsent(
                  networks.loops().get(k).irrep(), networks.start().labels()::loopNorm);
    }
    // The margin is for rounding, since one plaquette reaches the bound.
    return 1.001 * norm;
  }

  /**
   * Returns the factor of each loop's trace and its conjugate, and then that of the hopping term.
   */
  double[] weights(SpinNetworks networks) {
    double share = plaquette / (2 * networks.colours() * networks.plaquettes());
    return DoubleStream.concat(
            networks.loops().stream()
                .mapToDouble(loop -> magnetic * loop.weight() + (loop.plaquette() ? share : 0)),
            DoubleStream.of(hopping))
        .toArray();
  }

  SectorMatrix on(SpinNetworks networks, SectorStates space) {
    Orbits orbits = space.terms().orbits();
    if ((hopping != 0 || mass != 0) && orbits.graph().matter().isEmpty()) {
      throw new Refusal("this operator has quarks, and the system has none");
    }
    if (field != 0 && !networks.takesField()) {
      throw new Refusal(
          "this operator has a theta, and the system's quarks have no background field");
    }
    double constant = background * orbits.labels().unitFluxEnergy();
    return new SectorMatrix(
        space,
        space.diagonal(
            orbit ->
                constant
                    + electric * orbits.electricEnergy(orbit)
                    + mass * orbits.particles(orbit)
                    + (field == 0 ? 0 : field * orbits.field(orbit))),
        weights(networks));
  }
}
