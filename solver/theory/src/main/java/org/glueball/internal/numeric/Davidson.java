package org.glueball.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvalues of least real part by Davidson's method (J. Comput. Phys. 17 (1975) 87), with
 * Schur vectors in place of eigenvectors.
 *
 * <p>The preconditioner is the inverse of the diagonal minus a shift that stays below all of it. It
 * is positive, so it steers toward the lowest levels and never toward a level near the present
 * estimate; like Arnoldi's, the start is random, so that it overlaps with every level.
 */
final class Davidson extends Eigensolver {
  private static final int MOST_APPLICATIONS_PER_LEVEL = 300;
  private static final int KEPT = 4;
  private static final int GROWTH = 8;

  private final double lowestDiagonal;
  private List<double[]> basis = new ArrayList<>();
  private List<double[]> images = new ArrayList<>();

  /** Column j holds the components of image j along the basis. */
  private List<double[]> columns = new ArrayList<>();

  Davidson(LinearOperator operator, double tolerance) {
    super(operator, tolerance);
    lowestDiagonal = Arrays.stream(operator.diagonal()).min().orElseThrow();
  }

  @Override
  List<Complex> next(int count) {
    basis = new ArrayList<>();
    images = new ArrayList<>();
    columns = new ArrayList<>();
    while (basis.size() < count) {
      extend(randomDirection(basis));
    }
    for (int applications = 0; applications < MOST_APPLICATIONS_PER_LEVEL * (count + 1); ) {
      ComplexSchur schur =
          new ComplexSchur(basis.size(), (row, column) -> scalars.entry(columns.get(column), row));
      int wanted = schur.cut(count, basis.size() + 1);
      List<double[]> subspace = schur.subspace(wanted, scalars);
      List<double[]> open =
          subspace.stream()
              .map(this::residual)
              .filter(residual -> !(Vectors.norm(residual) < tolerance))
              .toList();
      if (open.isEmpty()) {
        subspace.forEach(coordinates -> locked.add(scalars.combine(basis, coordinates)));
        return IntStream.range(0, wanted).mapToObj(schur::eigenvalue).toList();
      }
      if (basis.size() >= 3 * wanted + KEPT + GROWTH) {
        shrinkTo(schur.subspace(schur.cut(2 * wanted + KEPT, basis.size()), scalars));
      }
      double shift = Math.min(schur.eigenvalue(0).getReal(), 0.7 * lowestDiagonal);
      for (double[] residual : open) {
        Arrays.setAll(
            residual, i -> residual[i] / (operator.diagonal()[i >> (scalars.width() - 1)] - shift));
        double before = Vectors.norm(residual);
        scalars.orthogonalise(residual, known(basis));
        double after = Vectors.norm(residual);
        extend(after > 1e-8 * before ? Vectors.scale(residual, 1 / after) : randomDirection(basis));
        applications++;
      }
    }
    throw new ArithmeticException("Davidson's iteration did not converge");
  }

  /** The part of a Schur vector's image that lies outside the basis. */
  private double[] residual(double[] coordinates) {
    double[] residual = scalars.combine(images, coordinates);
    double[] inside = scalars.combine(columns, coordinates);
    for (int k = 0; k < basis.size(); k++) {
      scalars.add(residual, scalars.entry(inside, k).negate(), basis.get(k));
    }
    return residual;
  }

  private void extend(double[] direction) {
    double[] image = operator.apply(direction);
    if (!locked.isEmpty()) {
      scalars.orthogonalise(image, locked);
    }
    basis.add(direction);
    for (int j = 0; j < images.size(); j++) {
      columns.set(j, Arrays.copyOf(columns.get(j), basis.size() * scalars.width()));
      scalars.set(columns.get(j), images.size(), scalars.dot(direction, images.get(j)));
    }
    images.add(image);
    columns.add(components(image, basis));
  }

  private void shrinkTo(List<double[]> subspace) {
    columns =
        new ArrayList<>(
            subspace.stream()
                .map(coordinates -> components(scalars.combine(columns, coordinates), subspace))
                .toList());
    basis = Parallel.map(subspace, coordinates -> scalars.combine(basis, coordinates));
    images = Parallel.map(subspace, coordinates -> scalars.combine(images, coordinates));
  }

  private double[] components(double[] vector, List<double[]> directions) {
    double[] components = new double[directions.size() * scalars.width()];
    for (int k = 0; k < directions.size(); k++) {
      scalars.set(components, k, scalars.dot(directions.get(k), vector));
    }
    return components;
  }
}
