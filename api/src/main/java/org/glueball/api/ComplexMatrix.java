package org.glueball.api;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A square matrix of complex numbers, by its real and imaginary parts. Nobody may change the
 * arrays.
 */
public record ComplexMatrix(double[][] real, double[][] imaginary) {
  /** Refuses parts that are not square, or of two sizes. */
  public ComplexMatrix {
    int size = real.length;
    if (size == 0
        || imaginary.length != size
        || Stream.of(real, imaginary).flatMap(Arrays::stream).anyMatch(row -> row.length != size)) {
      throw new Refusal("a matrix must be square, with as many imaginary parts as real ones");
    }
  }

  /** Returns a real matrix. */
  public static ComplexMatrix of(double[][] real) {
    return new ComplexMatrix(real, new double[real.length][real.length]);
  }

  /** Returns the unit matrix of a size. */
  public static ComplexMatrix identity(int size) {
    double[][] real = new double[size][size];
    for (int i = 0; i < size; i++) {
      real[i][i] = 1;
    }
    return of(real);
  }

  /** Returns the number of rows. */
  public int size() {
    return real.length;
  }

  /** Returns the product with another from the right. */
  public ComplexMatrix times(ComplexMatrix other) {
    ComplexMatrix product = of(new double[size()][size()]);
    for (int i = 0; i < size(); i++) {
      for (int k = 0; k < size(); k++) {
        for (int j = 0; j < size(); j++) {
          product.real[i][j] +=
              real[i][k] * other.real[k][j] - imaginary[i][k] * other.imaginary[k][j];
          product.imaginary[i][j] +=
              real[i][k] * other.imaginary[k][j] + imaginary[i][k] * other.real[k][j];
        }
      }
    }
    return product;
  }

  /** Returns the complex conjugate. */
  public ComplexMatrix conjugate() {
    double[][] negated = new double[size()][];
    Arrays.setAll(negated, i -> Arrays.stream(imaginary[i]).map(entry -> -entry).toArray());
    return new ComplexMatrix(real, negated);
  }

  /** Returns the conjugate transpose. */
  public ComplexMatrix adjoint() {
    ComplexMatrix adjoint = of(new double[size()][size()]);
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        adjoint.real[i][j] = real[j][i];
        adjoint.imaginary[i][j] = -imaginary[j][i];
      }
    }
    return adjoint;
  }

  /** Returns the real part of the trace. */
  public double realTrace() {
    return IntStream.range(0, size()).mapToDouble(i -> real[i][i]).sum();
  }

  /** Returns the imaginary part of the trace. */
  public double imaginaryTrace() {
    return IntStream.range(0, size()).mapToDouble(i -> imaginary[i][i]).sum();
  }

  /** Returns the largest difference between a part of an entry and that of another matrix. */
  public double distance(ComplexMatrix other) {
    double distance = 0;
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        distance =
            Math.max(
                distance,
                Math.max(
                    Math.abs(real[i][j] - other.real[i][j]),
                    Math.abs(imaginary[i][j] - other.imaginary[i][j])));
      }
    }
    return distance;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexMatrix matrix
        && Arrays.deepEquals(real, matrix.real)
        && Arrays.deepEquals(imaginary, matrix.imaginary);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.deepHashCode(real) + Arrays.deepHashCode(imaginary);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(real) + " + i " + Arrays.deepToString(imaginary);
  }
}
