package org.glueball.internal.invariant;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Kinematics;
import org.glueball.internal.basis.Pattern;
import org.glueball.internal.basis.SiteLayout;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.SparseMatrix;
import org.glueball.internal.numeric.Vectors;

/**
 * Random real matrices of determinant one on the links, on which D-loop functions are evaluated by
 * brute force. Identities between polynomials on SU(n) hold on SL(n, R) as well.
 */
public final class LinkField {
  private final Kinematics kinematics;
  private final SiteAlgebra algebra;
  private final Random random;
  private final Map<Integer, SimpleMatrix> links = new HashMap<>();

  public LinkField(Kinematics kinematics, SiteAlgebra algebra, long seed) {
    this.kinematics = kinematics;
    this.algebra = algebra;
    random = new Random(seed);
  }

  public SimpleMatrix along(int step) {
    int n = kinematics.irreps().defining().dimension();
    SimpleMatrix matrix =
        links.computeIfAbsent(
            Lattice.link(step),
            link -> {
              SimpleMatrix sample =
                  SimpleMatrix.identity(n).plus(SimpleMatrix.random_DDRM(n, n, -0.3, 0.3, random));
              return kinematics.irreps().algebra().cayleyHamilton().fixesDeterminant()
                  ? sample.divide(Math.pow(sample.determinant(), 1.0 / n))
                  : sample;
            });
    return Lattice.isBackward(step) ? matrix.invert() : matrix;
  }

  /** T(u) chi: the stored function, on the link variables that u and C give it. */
  public double value(Basis.Placed placed, int function) {
    Pattern pattern = placed.orbit().pattern();
    SimpleMatrix[] matrices = new SimpleMatrix[pattern.size()];
    double norm = 1;
    for (int k = 0; k < pattern.size(); k++) {
      SimpleMatrix u = along(kinematics.group().step(placed.element(), 2 * pattern.links()[k]));
      matrices[k] =
          represent(
                  pattern.irreps()[k],
                  kinematics.group().conjugates(placed.element()) ? u.invert().transpose() : u)
              .mult(metric(pattern.irreps()[k]));
      norm *= Math.sqrt(pattern.irreps()[k].dimension());
    }
    // Sites are absorbed one by one; a state lists the index on each link that has one end done.
    Map<Map<Integer, Integer>, Double> states = Map.of(Map.of(), norm);
    for (SiteLayout.Vertex vertex :
        SiteLayout.vertices(pattern, kinematics.lattice(), kinematics.irreps())) {
      SiteInvariants invariants = algebra.invariants(vertex.type());
      int invariant =
          function / placed.orbit().layout().stride(vertex.ends().get(0)) % invariants.count();
      Map<Map<Integer, Integer>, Double> next = new HashMap<>();
      states.forEach(
          (state, weight) -> {
            for (int entry = 0; entry < invariants.entries(); entry++) {
              Map<Integer, Integer> open = new HashMap<>(state);
              double factor = weight * invariants.values(entry)[invariant];
              for (int leg = 0; leg < vertex.ends().size(); leg++) {
                int end = vertex.ends().get(leg);
                int index = invariants.states(entry)[leg];
                Integer other = open.remove(end / 2);
                if (other == null) {
                  open.put(end / 2, index);
                } else {
                  factor *=
                      end % 2 == 0
                          ? matrices[end / 2].get(index, other)
                          : matrices[end / 2].get(other, index);
                }
              }
              if (factor != 0) {
                next.merge(open, factor, Double::sum);
              }
            }
          });
      states = next;
    }
    return states.getOrDefault(Map.of(), 0.0);
  }

  private SimpleMatrix represent(Irrep irrep, SimpleMatrix u) {
    Irrep defining = kinematics.irreps().defining();
    if (irrep.equals(defining)) {
      return u;
    }
    if (irrep.equals(defining.conjugate())) {
      return metric(defining).transpose().mult(u.invert().transpose()).mult(metric(defining));
    }
    SimpleMatrix isometry =
        dense(
            algebra
                .coefficients()
                .isometry(new Coupler(irrep.parent(), irrep.lastStrand(), irrep, 0, false)),
            irrep.dimension());
    return isometry
        .mult(represent(irrep.parent(), u).kron(represent(irrep.lastStrand(), u)))
        .mult(isometry.transpose());
  }

  private SimpleMatrix metric(Irrep irrep) {
    return dense(algebra.coefficients().metric(irrep), irrep.dimension()).transpose();
  }

  private static SimpleMatrix dense(SparseMatrix matrix, int rows) {
    return new SimpleMatrix(
            IntStream.range(0, matrix.columns())
                .mapToObj(k -> matrix.apply(Vectors.unit(matrix.columns(), k), rows, 1))
                .toArray(double[][]::new))
        .transpose();
  }
}
