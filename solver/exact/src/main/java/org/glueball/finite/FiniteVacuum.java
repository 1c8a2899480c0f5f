package org.glueball.finite;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.krylov.SymmetricDavidson;
import org.glueball.internal.network.SectorStates;
import org.glueball.theory.Threshold;

/** The ground state of a finite system at one coupling, and the levels above it. Thread-safe. */
public final class FiniteVacuum {

  private static final double LEVEL_RESIDUAL = 1e-7;

  /** Another sector holds the vacuum only if it is lower by more than the rounding. */
  private static final double SAME = 1e-10;

  private final FiniteSystem system;
  private final FiniteOperator hamiltonian;
  private final String label;
  private final FiniteSector sector;
  private final SpinNetworks networks;
  private final SymmetricDavidson.Eigenpair ground;

  /**
   * What the search for the vacuum found in the other sectors at rest. Their first levels go on
   * from there.
   */
  private final Map<SectorStates, double[]> rough = new HashMap<>();

  private final Map<FiniteSector, Double> lowestGaps = new ConcurrentHashMap<>();

  FiniteVacuum(FiniteSystem system, FiniteOperator hamiltonian, String label) {
    this.system = system;
    this.hamiltonian = hamiltonian;
    this.label = label;
    networks = system.networks();
    List<FiniteSector> candidates = system.vacuumSectors();
    FiniteSector best = candidates.get(0);
    SymmetricDavidson.Eigenpair lowest =
        new SymmetricDavidson.Eigenpair(Double.POSITIVE_INFINITY, new double[0], 0);
    for (FiniteSector candidate : candidates) {
      String task = label + ", vacuum" + (candidates.size() > 1 ? " in " + candidate.gap(0) : "");
      SymmetricDavidson.Eigenpair found =
          networks
              .ground(system.space(candidate), hamiltonian, task, lowest.value())
              .orElse(lowest);
      if (candidate.momentum().isAtRest() && !found.equals(lowest)) {
        rough.put(system.space(candidate), found.vector());
      }
      if (found.value() + SAME * (1 + Math.abs(found.value())) < lowest.value()) {
        lowest = found;
        best = candidate;
      }
    }
    sector = best;
    ground = lowest;
    rough.remove(system.space(best));
  }

  /** Returns its sector. Without quarks that is the scalar's. */
  public FiniteSector sector() {
    return sector;
  }

  /** Returns the state, in which the empty lattice has a positive amplitude. */
  public FiniteState state() {
    return FiniteState.real(networks, system.space(sector), ground.vector());
  }

  /** Returns the energy of the whole lattice, in units of H. */
  public double energy() {
    return ground.value();
  }

  /** Returns the coupling. */
  public double x() {
    return 0 - hamiltonian.magnetic();
  }

  /** Returns the energy per plaquette, in units of H. */
  public double energyPerPlaquette() {
    return ground.value() / networks.plaquettes();
  }

  /** Returns the mean of Re tr U / n. */
  public double plaquette() {
    return FiniteOperator.PLAQUETTE.expectation(state());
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
    SymmetricDavidson solver =
        networks.solver(states, hamiltonian, label + ", " + sector.name(), LEVEL_RESIDUAL);
    if (states.equals(system.space(this.sector))) {
      solver.exclude(ground.vector());
    }
    DoubleUnaryOperator tolerance = energy -> networks.tolerance(hamiltonian, LEVEL_RESIDUAL);
    double[] start = rough.get(states);
    List<SymmetricDavidson.Eigenpair> found =
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    k == 0 && start != null
                        ? solver.next(start.clone(), tolerance)
                        : solver.next(tolerance))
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
   * further sectors. With quarks no level is marked.
   */
  public boolean isAboveThreshold(FiniteLevel level) {
    return system.quarks().isEmpty()
        && Threshold.isReached(
            system.threshold(level.sector(), level.gap(), this::lowestGap), level.gap(), 0);
  }

  private double lowestGap(FiniteSector sector) {
    if (!lowestGaps.containsKey(sector)) {
      levels(sector, 1);
    }
    return requireNonNull(lowestGaps.get(sector));
  }
}
