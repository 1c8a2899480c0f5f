package org.glueball.internal.field;

import org.glueball.internal.kernel.MatrixKernels;
import org.glueball.internal.lattice.Lattice;

/**
 * Some matrices M, each with the gradient G of a function f by it: {@code df = Re tr G^+ dM}. As
 * for links, a step is twice the number of a matrix, plus one for its adjoint.
 */
public record Differentiated(float[][] matrices, float[][] gradients) {
  /** Returns room for some matrices of one block. */
  public static Differentiated zeros(int count, LinkAlgebra algebra) {
    return new Differentiated(algebra.zeros(count, 1), algebra.zeros(count, 1));
  }

  /**
   * The chain rule for a product of two steps, of which the left is one of these matrices. It adds
   * to the gradients of both factors.
   */
  public void pullBack(
      int left, float[] ofProduct, Differentiated others, int right, LinkAlgebra algebra) {
    MatrixKernels kernels = algebra.kernels().matrices();
    float[] a = matrices[Lattice.link(left)];
    float[] b = others.matrices[Lattice.link(right)];
    float[] ofA = gradients[Lattice.link(left)];
    float[] ofB = others.gradients[Lattice.link(right)];
    boolean adjointA = Lattice.isBackward(left);
    boolean adjointB = Lattice.isBackward(right);
    if (adjointA) {
      kernels.multiply(ofA, ofA, 1, b, adjointB, ofProduct, true);
    } else {
      kernels.multiply(ofA, ofA, 1, ofProduct, false, b, !adjointB);
    }
    if (adjointB) {
      kernels.multiply(ofB, ofB, 1, ofProduct, true, a, adjointA);
    } else {
      kernels.multiply(ofB, ofB, 1, a, !adjointA, ofProduct, false);
    }
  }
}
