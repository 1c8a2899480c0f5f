package org.glueball.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MatrixTest {
  private static final ComplexMatrix PAULI_X = ComplexMatrix.of(new double[][] {{0, 1}, {1, 0}});
  private static final ComplexMatrix PAULI_Y =
      new ComplexMatrix(new double[2][2], new double[][] {{0, -1}, {1, 0}});

  @Test
  void aProductOfShearsTimesItsInverseIsTheIdentity() {
    IntMatrix upper = IntMatrix.of(new int[][] {{1, 2, -3}, {0, 1, 4}, {0, 0, 1}});
    IntMatrix lower = IntMatrix.of(new int[][] {{1, 0, 0}, {5, -1, 0}, {-2, 7, 1}});
    IntMatrix product = upper.times(lower);
    assertThat(product.times(product.inverse())).isEqualTo(IntMatrix.identity(3));
    assertThat(product.inverse()).isEqualTo(lower.inverse().times(upper.inverse()));
  }

  @Test
  void aColumnIsTheImageOfABasisVector() {
    assertThat(IntMatrix.of(Examples.QUARTER_TURN).times(new double[] {1, 0}))
        .containsExactly(0, 1);
  }

  @Test
  void aMatrixDoesNotChangeWithTheArrayThatItWasMadeOf() {
    int[][] rows = {{1, 0}, {0, 1}};
    IntMatrix matrix = IntMatrix.of(rows);
    rows[0][1] = 7;
    assertThat(matrix).isEqualTo(IntMatrix.identity(2)).hasSameHashCodeAs(IntMatrix.identity(2));
  }

  @Test
  void pauliMatricesSquareToOneAndAnticommute() {
    assertThat(PAULI_Y.times(PAULI_Y).distance(ComplexMatrix.identity(2))).isZero();
    assertThat(PAULI_Y.adjoint().distance(PAULI_Y)).isZero();
    assertThat(PAULI_Y.conjugate().distance(PAULI_Y)).isPositive();
    ComplexMatrix twice = PAULI_X.times(PAULI_Y).times(PAULI_X).times(PAULI_Y);
    assertThat(twice.realTrace()).isEqualTo(-2);
    assertThat(twice.imaginaryTrace()).isCloseTo(0, within(1e-15));
  }
}
