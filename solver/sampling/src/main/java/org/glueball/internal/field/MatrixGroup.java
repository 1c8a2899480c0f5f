package org.glueball.internal.field;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.group.Generators;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.kernel.ComplexKernels;
import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.Lanes;

/** The gauge group as matrices in the plaquette's irrep. Thread-safe. */
public final class MatrixGroup {
  private final Generators algebra;
  private final int colours;
  private final int dimension;

  /** Takes the irreps that the engine derives from a plugin. */
  public MatrixGroup(Irreps irreps) {
    algebra = irreps.generators();
    colours = irreps.defining().dimension();
    dimension = irreps.groupDimension();
  }

  /** Returns n. */
  public int colours() {
    return colours;
  }

  /** Tells whether this is SU(n) or U(n) in its defining irrep, for which there is a heat bath. */
  public boolean isUnitary() {
    return dimension >= colours * colours - 1;
  }

  /** Tells whether there is a factor U(1). */
  public boolean isCharged() {
    return algebra.weights().get(0).size() > algebra.roots().size();
  }

  /** Returns the floats in one matrix. */
  public int components() {
    return isSu2() ? 4 : 2 * colours * colours;
  }

  /** Returns new scratch space, on the fastest kernels. */
  public LinkAlgebra algebra() {
    return new LinkAlgebra(this, Kernels.fastest(colours, components()));
  }

  /** Tells whether the centre acts on a link, so that a string cannot break. */
  public boolean hasCentre() {
    return algebra.weights().stream()
        .noneMatch(weight -> weight.stream().allMatch(label -> label == 0));
  }

  Generators cartan() {
    return algebra;
  }

  /** Returns the number of generators. */
  public int dimension() {
    return dimension;
  }

  /**
   * An orthonormal basis of the anti-Hermitian Lie algebra, with a + ib written as the real (a, -b;
   * b, a).
   */
  public List<RealMatrix> generators() {
    List<RealMatrix> seeds = new ArrayList<>();
    for (double[][] raising : algebra.raising()) {
      seeds.add(embedded((i, j) -> new Complex(raising[i][j] - raising[j][i])));
      seeds.add(embedded((i, j) -> new Complex(0, raising[i][j] + raising[j][i])));
    }
    Deque<RealMatrix> candidates = new ArrayDeque<>(seeds);
    if (isCharged()) {
      candidates.add(embedded((i, j) -> i.equals(j) ? Complex.I : Complex.ZERO));
    }
    List<RealMatrix> basis = new ArrayList<>();
    while (basis.size() < dimension) {
      RealMatrix rest = rejection(candidates.remove(), basis);
      if (rest.getFrobeniusNorm() > 1e-6) {
        RealMatrix unit = rest.scalarMultiply(Math.sqrt(2) / rest.getFrobeniusNorm());
        basis.add(unit);
        seeds.forEach(seed -> candidates.add(seed.multiply(unit).subtract(unit.multiply(seed))));
      }
    }
    return basis;
  }

  /** The part of such a real matrix that is orthogonal to some orthonormal ones. */
  public static RealMatrix rejection(RealMatrix matrix, List<RealMatrix> basis) {
    RealMatrix rest = matrix;
    for (RealMatrix known : basis) {
      rest = rest.subtract(known.scalarMultiply(known.transpose().multiply(rest).getTrace() / 2));
    }
    return rest;
  }

  /** The components of such a real matrix, in the layout of {@link ComplexKernels}. */
  public float[] flattened(RealMatrix matrix) {
    float[] flat = new float[2 * colours * colours];
    for (int k = 0; k < flat.length; k++) {
      flat[k] = (float) matrix.getEntry(k / 2 / colours + k % 2 * colours, k / 2 % colours);
    }
    return flat;
  }

  /** The real matrix of one lane of a link, given where its first component stands. */
  public RealMatrix embedded(float[] link, int at) {
    return embedded(
        (i, j) ->
            new Complex(
                link[at + 2 * (i * colours + j) * Lanes.COUNT],
                link[at + (2 * (i * colours + j) + 1) * Lanes.COUNT]));
  }

  private RealMatrix embedded(BiFunction<Integer, Integer, Complex> entry) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(2 * colours, 2 * colours);
    for (int i = 0; i < colours; i++) {
      for (int j = 0; j < colours; j++) {
        Complex z = entry.apply(i, j);
        matrix.setEntry(i, j, z.getReal());
        matrix.setEntry(colours + i, colours + j, z.getReal());
        matrix.setEntry(colours + i, j, z.getImaginary());
        matrix.setEntry(i, colours + j, -z.getImaginary());
      }
    }
    return matrix;
  }

  private boolean isSu2() {
    return colours == 2 && dimension == 3;
  }
}
