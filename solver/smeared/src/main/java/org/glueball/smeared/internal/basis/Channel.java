package org.glueball.smeared.internal.basis;

import java.util.List;
import org.glueball.internal.field.Torus;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * The operators of one sector.
 *
 * @param rows the real rows of its irrep
 * @param complex whether pairs of rows are real and imaginary parts. Each level then comes twice
 * @param phases for each cell, the cosine and then the sine of the momentum's phase
 */
public record Channel(List<Operator> operators, int rows, boolean complex, double[] phases) {
  static Channel of(List<Operator> operators, InducedRepresentation sector, Torus torus) {
    boolean complex = sector.scalars() == Scalars.COMPLEX;
    double[] phases = new double[2 * torus.cells()];
    for (int cell = 0; cell < torus.cells(); cell++) {
      double[] matrix = sector.action(torus.translation(cell)).blocks();
      phases[2 * cell] = matrix[0];
      phases[2 * cell + 1] = complex ? matrix[sector.width()] : 0;
    }
    return new Channel(operators, sector.width(), complex, phases);
  }

  /** Returns the number of operators. */
  public int size() {
    return operators.size();
  }

  /** Returns how many of the first operators an order has. */
  public int sizeAt(int order) {
    return (int) operators.stream().filter(operator -> operator.seed().order() <= order).count();
  }
}
