package org.glueball.internal.field;

import java.util.stream.DoubleStream;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.hamiltonian.NormalModes;
import org.glueball.theory.GaugeTheory;

/** What is known of the glueball's size and speed at one coupling, before anything is sampled. */
public record Lengths(GaugeTheory theory, MatrixGroup group, NormalModes modes, double x) {
  /**
   * The lattice is this many Compton lengths of the scalar wide, in one, two and three dimensions.
   */
  private static final double[] COMPTON_LENGTHS = {16, 16, 9.5};

  private static final int[] SMALLEST = {8, 6, 4};

  /** Derives the group's matrices and the normal modes. */
  public static Lengths of(GaugeTheory theory, double x) {
    Hamiltonian hamiltonian = theory.hamiltonian();
    return new Lengths(
        theory, new MatrixGroup(hamiltonian.irreps()), new NormalModes(hamiltonian), x);
  }

  /** The scalar gap at x = 0, which is the first guess at every x. */
  public double freeGap() {
    return electricEnergies().min().orElseThrow();
  }

  /**
   * The speed of light at large x; exact on the square and cubic lattices, and a guide on others.
   */
  public double harmonicSpeed() {
    return modes.highestFrequency() * Math.sqrt(x) / Math.sqrt(4 * Math.max(2, theory.dimension()));
  }

  /** A guess at the speed of light, which is renormalised most in three dimensions. */
  public double speed() {
    return harmonicSpeed() * (theory.dimension() == 3 ? 0.8 : 1);
  }

  /** The highest frequency of a link, at any coupling. */
  public double frequency() {
    return Math.hypot(
        modes.highestFrequency() * Math.sqrt(x), 1.5 * electricEnergies().max().orElseThrow());
  }

  /** The size at which the periodic images of a scalar of some gap no longer matter. */
  public double sizeFor(double gap) {
    // Once the scalar has moved, strings that wind around the smallest lattice are within its
    // reach.
    int smallest =
        gap < 0.85 * freeGap()
            ? Math.max(6, SMALLEST[theory.dimension() - 1])
            : SMALLEST[theory.dimension() - 1];
    return Math.max(smallest, COMPTON_LENGTHS[theory.dimension() - 1] * speed() / gap);
  }

  private DoubleStream electricEnergies() {
    return theory.hamiltonian().plaquettes().stream()
        .mapToDouble(loop -> theory.hamiltonian().electricEnergy(loop.steps()));
  }
}
