package org.glueball.sampling;

import java.util.stream.DoubleStream;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.hamiltonian.NormalModes;

/** The lengths and times of a theory at one coupling, from which its size and time steps follow. */
final class Scales {
  /**
   * The unit of time, times the highest frequency; the steps are a quarter, a third and a half of
   * it.
   */
  private static final double UNIT = 1.2;

  /**
   * The lattice is this many Compton lengths of the scalar wide, in one, two and three dimensions.
   */
  private static final int[] WIDTH = {16, 16, 10};

  private static final int[] SMALLEST = {8, 6, 4};

  /**
   * A multiple of each of the usual strides, and of the cache line once an array's header is added.
   */
  private static final int SLICES = 492;

  private final Hamiltonian hamiltonian;
  private final double speed;
  private final double frequency;

  Scales(Hamiltonian hamiltonian, NormalModes modes, double x) {
    this.hamiltonian = hamiltonian;
    double harmonic = modes.highestFrequency() * Math.sqrt(x);
    // Exact on the square and cubic lattices, and a guide on others.
    speed = harmonic / Math.sqrt(4 * Math.max(2, hamiltonian.periodic()));
    frequency = Math.hypot(harmonic, 1.5 * electricEnergies().max().orElseThrow());
  }

  /** The scalar gap at x = 0, which is the first guess at every x. */
  double freeGap() {
    return electricEnergies().min().orElseThrow();
  }

  double unit() {
    return UNIT / frequency;
  }

  /** The size at which the periodic images of a scalar of some gap no longer matter. */
  int sizeFor(double gap) {
    return (int)
        Math.min(
            1_000_000,
            Math.max(
                SMALLEST[hamiltonian.periodic() - 1],
                Math.round(WIDTH[hamiltonian.periodic() - 1] * speed / gap)));
  }

  /** How many steps of a given length make about one unit of time. */
  int stride(double step) {
    return (int) Math.min(1_000_000, Math.max(1, Math.round(unit() / step)));
  }

  /** Enough slices to fill the vector units, and to be many times the longest correlator. */
  int slices(int stride) {
    return stride <= 4 ? SLICES : 120 * stride;
  }

  private DoubleStream electricEnergies() {
    return hamiltonian.plaquettes().stream()
        .mapToDouble(loop -> hamiltonian.electricEnergy(loop.steps()));
  }
}
