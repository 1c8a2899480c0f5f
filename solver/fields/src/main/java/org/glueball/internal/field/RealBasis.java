package org.glueball.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.glueball.internal.group.Generators;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/** Finds the basis in which a real irrep has real matrices. */
final class RealBasis {
  private RealBasis() {}

  /**
   * Tells whether a self-conjugate irrep is real, and not pseudo-real. It is if an even number of
   * steps leads from its highest weight to its lowest.
   */
  static boolean isReal(Generators algebra) {
    int last = algebra.weights().size() - 1;
    int steps = 0;
    for (int state = 0; state < last; steps++) {
      state = lowered(algebra, state);
    }
    return steps % 2 == 0;
  }

  private static int lowered(Generators algebra, int state) {
    for (double[][] raising : algebra.raising()) {
      for (int below = 0; below < raising.length; below++) {
        if (raising[state][below] != 0) {
          return below;
        }
      }
    }
    throw new IllegalStateException("only the lowest state cannot be lowered");
  }

  /**
   * Returns the new states as columns, with a + ib written as the real (a, -b; b, a). Each is the
   * sum of a weight state and its partner under the invariant form, or i times their difference.
   */
  static RealMatrix of(Generators algebra) {
    int n = algebra.weights().size();
    RealMatrix form = invariantForm(algebra);
    RealMatrix basis = MatrixUtils.createRealMatrix(2 * n, 2 * n);
    List<double[]> found = new ArrayList<>();
    for (int state = 0; state < n; state++) {
      for (int sign : new int[] {1, -1}) {
        double[] vector = Vectors.sum(Vectors.unit(n, state), sign, form.getColumn(state));
        Scalars.REAL.orthogonalise(vector, found);
        if (Vectors.norm(vector) > 1e-6) {
          Vectors.scale(vector, 1 / Vectors.norm(vector));
          for (int i = 0; i < n; i++) {
            basis.setEntry(sign > 0 ? i : n + i, found.size(), vector[i]);
            basis.setEntry(sign > 0 ? n + i : i, n + found.size(), sign * vector[i]);
          }
          found.add(vector);
        }
      }
    }
    return basis;
  }

  /**
   * The form pairs the highest state with the lowest, and lowering the one raises the other with a
   * sign.
   */
  private static RealMatrix invariantForm(Generators algebra) {
    int n = algebra.weights().size();
    List<RealVector> states =
        new ArrayList<>(List.of(MatrixUtils.createRealVector(Vectors.unit(n, 0))));
    List<RealVector> partners =
        new ArrayList<>(List.of(MatrixUtils.createRealVector(Vectors.unit(n, n - 1))));
    RealMatrix form = MatrixUtils.createRealMatrix(n, n);
    for (int next = 0; next < states.size(); next++) {
      form = form.add(partners.get(next).outerProduct(states.get(next)));
      for (double[][] entries : algebra.raising()) {
        RealMatrix raising = new Array2DRowRealMatrix(entries, false);
        RealVector state = raising.preMultiply(states.get(next));
        RealVector partner = raising.operate(partners.get(next)).mapMultiply(-1);
        for (int k = 0; k < states.size(); k++) {
          double overlap = state.dotProduct(states.get(k));
          state.combineToSelf(1, -overlap, states.get(k));
          partner.combineToSelf(1, -overlap, partners.get(k));
        }
        if (state.getNorm() > 1e-6) {
          partners.add(partner.mapDivide(state.getNorm()));
          states.add(state.unitVector());
        }
      }
    }
    return form;
  }
}
