package org.glueball.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class EigenvaluesTest {
  /** Copies of one random block, mixed by a reflection, so that every eigenvalue is repeated. */
  private static LinearOperator repeated(long seed, Scalars scalars, int block, int copies) {
    Random random = new Random(seed);
    int length = block * scalars.width();
    double[][] columns =
        Stream.generate(() -> random.doubles(length, -0.3, 0.3).toArray())
            .limit(block)
            .toArray(double[][]::new);
    IntStream.range(0, block).forEach(k -> columns[k][k * scalars.width()] += 3 + 0.3 * k);
    double[] normal = random.doubles(length * copies, -1, 1).toArray();
    Vectors.scale(normal, 1 / Vectors.norm(normal));
    UnaryOperator<double[]> reflect =
        vector -> {
          double[] image = vector.clone();
          scalars.add(image, scalars.dot(normal, vector).multiply(-2), normal);
          return image;
        };
    double[] diagonal =
        IntStream.range(0, block * copies).mapToDouble(k -> 3 + 0.3 * (k % block)).toArray();
    return new LinearOperator(
        scalars,
        diagonal,
        vector -> {
          double[] input = reflect.apply(vector);
          double[] image = new double[vector.length];
          for (int copy = 0; copy < copies; copy++) {
            double[] part = new double[length];
            for (int k = 0; k < block; k++) {
              scalars.add(part, scalars.entry(input, copy * block + k), columns[k]);
            }
            System.arraycopy(part, 0, image, copy * length, length);
          }
          return reflect.apply(image);
        });
  }

  @Property(tries = 16, seed = "1")
  void neitherIterationMissesACopyOfARepeatedEigenvalue(
      @ForAll long seed, @ForAll Scalars scalars, @ForAll @IntRange(min = 1, max = 9) int count) {
    double[] single =
        Eigenvalues.dense(repeated(seed, scalars, 50, 1)).stream()
            .mapToDouble(Complex::getReal)
            .sorted()
            .toArray();
    double[] expected = IntStream.range(0, count).mapToDouble(k -> single[k / 3]).toArray();
    assertThat(
            Eigenvalues.lowest(repeated(seed, scalars, 50, 3), count, Eigenvalues.PRECISE).stream()
                .mapToDouble(Complex::getReal)
                .toArray())
        .containsExactly(expected, within(1e-7));
    assertThat(
            Eigenvalues.iterate(
                    new Davidson(repeated(seed, scalars, 50, 3), Eigenvalues.PRECISE), count)
                .values()
                .stream()
                .mapToDouble(Complex::getReal)
                .sorted()
                .limit(count)
                .toArray())
        .containsExactly(expected, within(1e-7));
  }

  @Property(tries = 20, seed = "2")
  void theSchurVectorsReproduceTheMatrix(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int size) {
    double[] entries = new Random(seed).doubles(2L * size * size, -1, 1).toArray();
    BiFunction<Integer, Integer, Complex> matrix =
        (row, column) -> Scalars.COMPLEX.entry(entries, row * size + column);
    ComplexSchur schur = new ComplexSchur(size, matrix);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        Complex entry = Complex.ZERO;
        for (int k = 0; k < size * size; k++) {
          entry =
              entry.add(
                  schur
                      .vector(k / size, i)
                      .conjugate()
                      .multiply(matrix.apply(k / size, k % size))
                      .multiply(schur.vector(k % size, j)));
        }
        assertThat(entry.subtract(i == j ? schur.eigenvalue(i) : Complex.ZERO).abs())
            .isLessThan(1e-12);
      }
    }
    assertThat(IntStream.range(0, size).mapToDouble(k -> schur.eigenvalue(k).getReal()).toArray())
        .isSorted();
  }

  @Test
  void aConjugatePairIsListedWholeWithThePositivePartFirst() {
    double[] diagonal = IntStream.range(0, 300).mapToDouble(k -> Math.max(2, k)).toArray();
    LinearOperator turning =
        new LinearOperator(
            Scalars.REAL,
            diagonal,
            f ->
                IntStream.range(0, 300)
                    .mapToDouble(k -> k == 0 ? f[0] + f[1] : k == 1 ? f[1] - f[0] : k * f[k])
                    .toArray());
    List<Complex> lowest = Eigenvalues.lowest(turning, 3, Eigenvalues.PRECISE);
    assertThat(
            lowest.stream()
                .flatMapToDouble(value -> DoubleStream.of(value.getReal(), value.getImaginary()))
                .toArray())
        .containsExactly(new double[] {1, 1, 1, -1, 2, 0}, within(1e-9));
    assertThat(Eigenvalues.lowest(turning, 1, Eigenvalues.PRECISE).get(0).getImaginary())
        .isCloseTo(1, within(1e-9));
  }

  /** The lowest level is alone in a state of high diagonal energy, which nothing else leads to. */
  @Test
  void davidsonFindsALevelThatItsPreconditionerDoesNotExpect() {
    double[] diagonal = IntStream.range(0, 3000).mapToDouble(k -> 3 + 0.01 * k).toArray();
    LinearOperator hidden =
        new LinearOperator(
            Scalars.REAL,
            diagonal,
            f ->
                IntStream.range(0, f.length)
                    .mapToDouble(k -> (k == 2900 ? 2.9 : diagonal[k]) * f[k])
                    .toArray());
    assertThat(Eigenvalues.lowest(hidden, 1, Eigenvalues.PRECISE).get(0).getReal())
        .isCloseTo(2.9, within(1e-9));
  }
}
