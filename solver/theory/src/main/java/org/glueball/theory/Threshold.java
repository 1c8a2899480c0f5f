package org.glueball.theory;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.glueball.engine.Sector;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.hamiltonian.PairThreshold;

/**
 * Where the continuum of two glueballs begins in the sectors of a theory. A level above it is such
 * a pair, or can decay into one. Thread-safe.
 */
public final class Threshold {
  /**
   * A level that lies closer than this share below the threshold may be a pair that is not quite
   * converged.
   */
  private static final double MARGIN = 0.01;

  private final GaugeTheory theory;
  private final PairThreshold pairs;

  /** Finds the sectors of the lightest glueballs. */
  Threshold(GaugeTheory theory) {
    this.theory = theory;
    Hamiltonian hamiltonian = theory.hamiltonian();
    pairs =
        new PairThreshold(hamiltonian, hamiltonian.group(), hamiltonian.littleGroup(new double[0]));
  }

  /** Returns the sectors at rest whose lowest levels may set a threshold, the scalar first. */
  public List<Sector> lightSectors() {
    return pairs.lightSectors().stream().map(this::named).toList();
  }

  /**
   * Returns the threshold of a sector, or infinity if the scalar alone shows that it lies well
   * above a gap.
   *
   * @param lowestGap of a light sector, or infinity; it is asked only for those that matter
   */
  public double near(Sector sector, double gap, ToDoubleFunction<Sector> lowestGap) {
    return pairs.near(
        sector.representationIn(theory), gap, name -> lowestGap.applyAsDouble(named(name)));
  }

  /** Tells whether a gap lies above a threshold, or within both its error and 1% of it. */
  public static boolean isReached(double threshold, double gap, double error) {
    return gap + Math.min(error, MARGIN * gap) >= threshold - 1e-9;
  }

  private Sector named(String name) {
    return theory.sectors(theory.atRest()).stream()
        .filter(sector -> sector.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
