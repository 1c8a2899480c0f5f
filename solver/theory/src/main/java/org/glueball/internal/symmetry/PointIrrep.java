package org.glueball.internal.symmetry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * An irrep of a group of rotations and reflections.
 *
 * @param matrices real orthogonal matrices by the number of the rotation. The complex irreps of
 *     crystallographic groups have dimension one, and c + is is held as the rotation (c, -s; s, c).
 */
public record PointIrrep(Map<Integer, double[][]> matrices, boolean complex) {

  /**
   * Finds all irreps of a subgroup from its multiplication table. A generic symmetric matrix that
   * commutes with the regular representation has the real irreps as its eigenspaces.
   */
  static List<PointIrrep> allOf(SpaceGroup group, List<Integer> elements) {
    int order = elements.size();
    double[] generic = new Random(1).doubles(group.operations()).toArray();
    DMatrixRMaj commutant = new DMatrixRMaj(order, order);
    for (int g = 0; g < order; g++) {
      for (int h = 0; h < order; h++) {
        int quotient = group.compose(group.inverse(elements.get(g)), elements.get(h));
        commutant.set(g, h, generic[quotient] + generic[group.inverse(quotient)]);
      }
    }
    var eigen = DecompositionFactory_DDRM.eig(order, true, true);
    if (!eigen.decompose(commutant)) {
      throw new IllegalStateException("the regular representation did not decompose");
    }
    List<PointIrrep> irreps = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      double value = eigen.getEigenvalue(k).getReal();
      List<Integer> equal =
          IntStream.range(0, order)
              .filter(j -> Math.abs(eigen.getEigenvalue(j).getReal() - value) < 1e-9)
              .boxed()
              .toList();
      if (equal.get(0) == k) {
        PointIrrep irrep =
            on(
                equal.stream().map(j -> requireNonNull(eigen.getEigenVector(j)).getData()).toList(),
                group,
                elements);
        if (irreps.stream().noneMatch(known -> known.overlap(irrep::character) > 0.5)) {
          irreps.addAll(
              irrep.overlap(irrep::character) < 1.5 ? List.of(irrep) : irrep.conjugatePair());
        }
      }
    }
    if (irreps.stream().mapToInt(irrep -> irrep.dimension() * irrep.dimension()).sum() != order) {
      throw new IllegalStateException("the irreps found do not fill the regular representation");
    }
    return irreps;
  }

  private static PointIrrep on(List<double[]> basis, SpaceGroup group, List<Integer> elements) {
    Map<Integer, double[][]> matrices = new TreeMap<>();
    for (int g : elements) {
      double[][] matrix = new double[basis.size()][basis.size()];
      for (int h = 0; h < elements.size(); h++) {
        int product = elements.indexOf(group.compose(g, elements.get(h)));
        for (int i = 0; i < basis.size(); i++) {
          for (int j = 0; j < basis.size(); j++) {
            matrix[i][j] += basis.get(i)[product] * basis.get(j)[h];
          }
        }
      }
      if (basis.size() == 1) {
        matrix[0][0] = Math.rint(matrix[0][0]);
      }
      matrices.put(g, matrix);
    }
    return new PointIrrep(matrices, false);
  }

  /** The irrep in which every element acts as 1. */
  static PointIrrep trivial(List<Integer> elements) {
    Map<Integer, double[][]> matrices = new TreeMap<>();
    elements.forEach(g -> matrices.put(g, new double[][] {{1}}));
    return new PointIrrep(matrices, false);
  }

  private List<PointIrrep> conjugatePair() {
    Map<Integer, double[][]> transposed = new TreeMap<>();
    matrices.forEach(
        (g, m) -> transposed.put(g, new double[][] {{m[0][0], m[1][0]}, {m[0][1], m[1][1]}}));
    return List.of(new PointIrrep(matrices, true), new PointIrrep(transposed, true));
  }

  /** Returns the dimension over the complex numbers. */
  public int dimension() {
    return complex ? 1 : matrix(0).length;
  }

  /** Returns the real matrix of a rotation; callers must not change it. */
  public double[][] matrix(int rotation) {
    return requireNonNull(matrices.get(rotation));
  }

  /** Returns the real part of the character. */
  public double character(int rotation) {
    double[][] matrix = matrix(rotation);
    return IntStream.range(0, dimension()).mapToDouble(i -> matrix[i][i]).sum();
  }

  Complex complexCharacter(int rotation) {
    return new Complex(character(rotation), complex ? matrix(rotation)[1][0] : 0);
  }

  /** How often this irrep occurs in a representation with a real character. */
  public double overlap(IntToDoubleFunction other) {
    return matrices.keySet().stream().mapToDouble(g -> character(g) * other.applyAsDouble(g)).sum()
        / matrices.size();
  }
}
