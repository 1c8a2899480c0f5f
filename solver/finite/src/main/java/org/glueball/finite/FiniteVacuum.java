package org.glueball.finite;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Threshold;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.network.SymmetricDavidson;
import org.glueball.internal.numeric.Vectors;

/** The ground state of a finite system at one coupling, and the levels above it. Thread-safe. */
public final class FiniteVacuum {
  /** The plaquette is as precise as the state, and a gap as its square. */
  private static final double VACUUM_RESIDUAL = 1e-9;

  private static final double LEVEL_RESIDUAL = 1e-7;

  private final FiniteSystem system;
  private final double x;
  private final double[] weights;
  private final SectorStates space;
  private final SymmetricDavidson.Eigenpair ground;
  private final double[] plaquettes;
  private final Map<FiniteSector, Double> lowestGaps = new ConcurrentHashMap<>();

  FiniteVacuum(FiniteSystem system, double x) {
    this.system = system;
    this.x = x;
    weights = system.loops().stream().mapToDouble(loop -> -x * loop.weight()).toArray();
    plaquettes = system.loops().stream().mapToDouble(loop -> loop.plaquette() ? 1 : 0).toArray();
    space = system.vacuumSpace();
    ground =
        solver(space, "vacuum", VACUUM_RESIDUAL).next(tolerance(VACUUM_RESIDUAL)).orElseThrow();
    // An eigenvector's sign is free; the empty lattice comes first.
    Vectors.scale(ground.vector(), ground.vector()[0] < 0 ? -1 : 1);
  }

  /** Returns the coupling. */
  public double x() {
    return x;
  }

  /** Returns the energy per plaquette, in units of H. */
  public double energyPerPlaquette() {
    return ground.value() / Arrays.stream(plaquettes).sum();
  }

  /** Returns the mean of Re tr U / n. */
  public double plaquette() {
    return Vectors.dot(ground.vector(), space.loops(plaquettes, ground.vector()))
        / (2 * system.colours() * Arrays.stream(plaquettes).sum());
  }

  /** Returns the norm of {@code (H - E) psi}. */
  public double residual() {
    return ground.residual();
  }

  /** Returns the amplitude of every spin network, by its name. */
  public Map<String, Complex> amplitudes() {
    return space.amplitudes(ground.vector());
  }

  /** Returns the lowest levels of a sector; fewer if it has no more states. */
  public List<FiniteLevel> levels(FiniteSector sector, int count) {
    SectorStates states = system.isScalar(sector) ? space : system.space(sector);
    SymmetricDavidson solver = solver(states, sector.name(), LEVEL_RESIDUAL);
    if (system.isScalar(sector)) {
      solver.exclude(ground.vector());
    }
    List<SymmetricDavidson.Eigenpair> found =
        Stream.generate(() -> solver.next(tolerance(LEVEL_RESIDUAL)))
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
                    states,
                    found.get(k).vector()))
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

  /** Rounding in a product with H grows with the coupling. */
  private double tolerance(double residual) {
    return residual * Math.max(1, Vectors.norm(weights) / 100);
  }

  /** Progress counts the digits of the residual. */
  private SymmetricDavidson solver(SectorStates states, String name, double residual) {
    String task = system.shape() + ", x = " + Numerals.plain(x) + ", " + name;
    long total = Math.round(10 * Math.log10(100 / tolerance(residual)));
    return new SymmetricDavidson(
        states,
        weights,
        norm ->
            system
                .progress()
                .report(
                    task,
                    norm < tolerance(residual)
                        ? total
                        : Math.max(0, Math.min(total - 1, (long) (10 * Math.log10(100 / norm)))),
                    total));
  }
}
