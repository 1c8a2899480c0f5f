package org.glueball.internal.field;

import java.util.Optional;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.hamiltonian.NormalModes;
import org.glueball.theory.Convention;
import org.glueball.theory.GaugeTheory;

/**
 * The string tension that asymptotic freedom predicts in three dimensions, where it falls
 * exponentially with 1/g^2. It serves forecasts, and enters no result.
 */
public final class AsymptoticScaling {
  /** 1 / (2 b0) for the 't Hooft coupling n g^2. */
  private static final double ONE_LOOP = 24 * Math.PI * Math.PI / 11;

  /** sqrt(sigma) / Lambda. The simulated points of SU(2) and SU(3) give 5.6 to 7. */
  private static final double ROOT_TENSION = 6.5;

  /** Finer lattices are all out of reach, and the exponential would underflow. */
  private static final double FINEST = 1e-4;

  private AsymptoticScaling() {}

  /**
   * Returns sigma a^2 for SU(n) on the plain cubic lattice. Lambda depends on the lattice and the
   * weights, and is not known for others.
   */
  public static Optional<Double> tension(Lengths lengths) {
    if (!isKnown(lengths.theory(), lengths.group())) {
      return Optional.empty();
    }
    // Tadpole improvement, by the harmonic plaquette, makes one constant serve every n.
    NormalModes modes = lengths.modes();
    double x = lengths.x();
    double plaquette = 1 + modes.zeroPointEnergy() / (2 * Math.sqrt(x) * modes.classicalEnergy());
    // Lambda belongs to the g of Kogut and Susskind, whatever relation a lattice plugin declares.
    double g2 = Math.sqrt(2 / x);
    double inverseCoupling = plaquette / (lengths.group().colours() * g2);
    double root = Math.max(FINEST, ROOT_TENSION * StrictMath.exp(-ONE_LOOP * inverseCoupling));
    return plaquette > 0 ? Optional.of(root * root) : Optional.empty();
  }

  private static boolean isKnown(GaugeTheory theory, MatrixGroup group) {
    Hamiltonian hamiltonian = theory.hamiltonian();
    return group.isUnitary()
        && !group.isCharged()
        && Convention.isPlain(theory)
        && theory.dimension() == 3
        && hamiltonian.lattice().links().size() == 3
        && hamiltonian.plaquettes().size() == 3;
  }
}
