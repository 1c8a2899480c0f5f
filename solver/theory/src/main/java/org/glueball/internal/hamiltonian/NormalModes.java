package org.glueball.internal.hamiltonian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Vectors;

/**
 * The Hamiltonian at large x, where the links stay near the identity and each generator of the
 * group gives one copy of a set of harmonic oscillators.
 */
public final class NormalModes {
  /** Points per periodic direction; the sum converges like the inverse cube of this or faster. */
  private static final int[] GRID = {4096, 96, 24};

  private final Hamiltonian hamiltonian;
  private final int generators;
  private final double meanFrequency;
  private final double highestFrequency;

  /** Sums over the Brillouin zone. The result has a meaning only if {@link #isStable}. */
  public NormalModes(Hamiltonian hamiltonian) {
    this.hamiltonian = hamiltonian;
    generators = hamiltonian.irreps().groupDimension();
    int periodic = hamiltonian.periodic();
    int points = GRID[periodic - 1];
    double[] fine = zone(points);
    double[] coarse = zone(points / 2);
    // The cusp of the acoustic modes leaves an error of order 1 / points^(periodic + 1).
    meanFrequency = fine[0] + (fine[0] - coarse[0]) / ((2 << periodic) - 1);
    highestFrequency = fine[1];
  }

  /** Tells whether every loop has a positive weight, so that V is greatest at the identity. */
  public boolean isStable() {
    return hamiltonian.potential().stream().allMatch(loop -> loop.weight() > 0);
  }

  /** Returns the coefficient of x in the energy per plaquette. */
  public double classicalEnergy() {
    return -2
        * hamiltonian.potential().stream()
            .mapToDouble(loop -> loop.weight() * loop.irrep().dimension())
            .sum()
        / plaquettes();
  }

  /** Returns the coefficient of the square root of x in the energy per plaquette. */
  public double zeroPointEnergy() {
    return generators * meanFrequency / 2 / plaquettes();
  }

  /** Returns the highest frequency, divided by the square root of x. */
  public double highestFrequency() {
    return highestFrequency;
  }

  /**
   * Returns the slope of the lowest mode by the phase along the first packed axis, divided by the
   * square root of x.
   */
  public double acousticSlope() {
    double phase = 0.01;
    double[] momentum = Vectors.scale(Vectors.unit(hamiltonian.periodic(), 0), phase);
    return Arrays.stream(frequencies(momentum)).filter(frequency -> frequency > 0).min().orElse(0)
        / phase;
  }

  private int plaquettes() {
    return hamiltonian.lattice().orientedPlaquettes() / 2;
  }

  /** The mean of the sum of frequencies, and the highest, on a grid of midpoints. */
  private double[] zone(int points) {
    int periodic = hamiltonian.periodic();
    int count = (int) Math.pow(points, periodic);
    double[] result = new double[2];
    // Opposite momenta have the same modes, so half the grid is enough.
    for (int code = 0; code < count / 2; code++) {
      double[] momentum = new double[periodic];
      for (int axis = 0, rest = code; axis < periodic; axis++, rest /= points) {
        momentum[axis] = 2 * Math.PI * (rest % points + 0.5) / points;
      }
      for (double frequency : frequencies(momentum)) {
        result[0] += frequency / count;
        result[1] = Math.max(result[1], frequency);
      }
    }
    return result;
  }

  /** Each frequency at x = 1 twice, from the real form of the Hermitian dynamical matrix. */
  private double[] frequencies(double[] momentum) {
    Lattice lattice = hamiltonian.lattice();
    int size = lattice.links().size();
    DMatrixRMaj matrix = new DMatrixRMaj(2 * size, 2 * size);
    for (Hamiltonian.WeightedLoop loop : hamiltonian.potential()) {
      double stiffness =
          4 * loop.weight() * loop.irrep().casimirValue() * loop.irrep().dimension() / generators;
      double[][] curl = new double[2][2 * size];
      for (int step : loop.steps()) {
        int link = Lattice.link(step);
        double phase =
            IntStream.range(0, momentum.length)
                .mapToDouble(axis -> momentum[axis] * Cells.coordinate(link, axis))
                .sum();
        double amplitude = (Lattice.isBackward(step) ? -1 : 1) * Math.sqrt(lattice.weight(link));
        double real = amplitude * StrictMath.cos(phase);
        double imaginary = amplitude * StrictMath.sin(phase);
        curl[0][Cells.index(link)] += real;
        curl[0][size + Cells.index(link)] += imaginary;
        curl[1][Cells.index(link)] -= imaginary;
        curl[1][size + Cells.index(link)] += real;
      }
      for (int k = 0; k < matrix.data.length; k++) {
        matrix.data[k] +=
            stiffness
                * (curl[0][k / (2 * size)] * curl[0][k % (2 * size)]
                    + curl[1][k / (2 * size)] * curl[1][k % (2 * size)]);
      }
    }
    var eigen = DecompositionFactory_DDRM.eig(2 * size, false, true);
    if (!eigen.decompose(matrix)) {
      throw new IllegalStateException("the dynamical matrix did not decompose");
    }
    return IntStream.range(0, 2 * size)
        .mapToDouble(k -> eigen.getEigenvalue(k).getReal())
        .map(square -> square < 1e-12 ? 0 : Math.sqrt(square))
        .toArray();
  }
}
