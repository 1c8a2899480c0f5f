package org.glueball.finite;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.network.SymmetricDavidson;
import org.glueball.internal.numeric.Vectors;
import org.glueball.theory.Threshold;

/** The ground state of a finite system at one coupling, and the levels above it. Thread-safe. */
public final class FiniteVacuum {

  private static final double LEVEL_RESIDUAL = 1e-7;

  private final FiniteSystem system;
  private final double x;
  private final SpinNetworks networks;
  private final SymmetricDavidson.Eigenpair ground;

  private final Map<FiniteSector, Double> lowestGaps = new ConcurrentHashMap<>();

  FiniteVacuum(FiniteSystem system, SpinNetworks networks, double x) {
    this.system = system;
    this.networks = networks;
    this.x = x;
    ground = networks.ground(x, "vacuum");
  }

  /** Returns the state, in which the empty lattice has a positive amplitude. */
  public FiniteState state() {
    return FiniteState.real(networks, networks.symmetric(), ground.vector());
  }

  /** Returns the energy of the whole lattice, in units of H. */
  public double energy() {
    return ground.value();
  }

  /** Returns the coupling. */
  public double x() {
    return x;
  }

  /** Returns the energy per plaquette, in units of H. */
  public double energyPerPlaquette() {
    return ground.value() / networks.plaquettes();
  }

  /** Returns the mean of Re tr U / n. */
  public double plaquette() {
    double[] plaquettes =
        networks.loops().stream().mapToDouble(loop -> loop.plaquette() ? 1 : 0).toArray();
    return Vectors.dot(ground.vector(), networks.symmetric().loops(plaquettes, ground.vector()))
        / (2.0 * networks.colours() * networks.plaquettes());
  }

  /** Returns the norm of {@code (H - E) psi}. */
  public double residual() {
    return ground.residual();
  }

  /** Returns the amplitude of every spin network, by its name. */
  public Map<String, Complex> amplitudes() {
    return state().amplitudes();
  }

  /** Returns the lowest levels of a sector; fewer if it has no more states. */
  public List<FiniteLevel> levels(FiniteSector sector, int count) {
    SectorStates states = system.space(sector);
    SymmetricDavidson solver = networks.solver(states, x, sector.name(), LEVEL_RESIDUAL);
    if (system.isScalar(sector)) {
      solver.exclude(ground.vector());
    }
    List<SymmetricDavidson.Eigenpair> found =
        Stream.generate(() -> solver.next(networks.tolerance(x, LEVEL_RESIDUAL)))
            .limit(count)
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .sorted(Comparator.comparingDouble(SymmetricDavidson.Eigenpair::value))
            .toList();
    lowestGaps.put(
        sector, found.isEmpty() ? Double.POSITIVE_INFINITY : found.get(0).value() - ground.value());
    return IntStream.range(0, found.size())
        .mapToObj(
            k ->
                new FiniteLevel(
                    sector,
                    k,
                    found.get(k).value() - ground.value(),
                    FiniteState.real(networks, states, found.get(k).vector())))
        .toList();
  }

  /**
   * Tells whether a level is as heavy as two glueballs of this lattice. That may take the levels of
   * further sectors.
   */
  public boolean isAboveThreshold(FiniteLevel level) {
    return Threshold.isReached(
        system.threshold(level.sector(), level.gap(), this::lowestGap), level.gap(), 0);
  }

  private double lowestGap(FiniteSector sector) {
    if (!lowestGaps.containsKey(sector)) {
      levels(sector, 1);
    }
    return requireNonNull(lowestGaps.get(sector));
  }
}
