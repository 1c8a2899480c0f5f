package org.glueball.internal.character;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.TraceAlgebra;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Memo;

/**
 * Exact values of trace polynomials on seeded integer link matrices. Thread-safe.
 *
 * <p>A polynomial vanishes on SU(n) exactly if it vanishes on SL(n), and on U(n) if on GL(n); the
 * plugin's Cayley-Hamilton relation says which applies. This finds every relation between traces,
 * also those in several matrices that the relation in one matrix does not give.
 */
final class SamplePoints {
  /** Points beyond the dimension of a space, which guard against chance and check each solve. */
  static final int SPARE = 3;

  private static final int ENTRY_RANGE = 200;

  private final int colours;
  private final boolean unimodular;
  private final Memo<Long, LinkValue> links = new Memo<>();
  private final Memo<LoopAt, BigFraction> traces = new Memo<>();

  /** A link variable: a number times a matrix of determinant one. */
  private record LinkValue(int scale, BigInteger[][] matrix, BigInteger[][] inverse) {}

  private record LoopAt(Loop loop, int point) {}

  SamplePoints(TraceAlgebra algebra) {
    colours = algebra.colours();
    unimodular = algebra.cayleyHamilton().fixesDeterminant();
  }

  BigFraction[] values(TracePolynomial polynomial, int points) {
    BigFraction[] values = Span.zeros(points);
    polynomial
        .terms()
        .forEach(
            (function, coefficient) ->
                Span.addMultiple(values, coefficient, values(function, points)));
    return values;
  }

  BigFraction[] values(CharacterFunction function, int points) {
    BigFraction[] values = new BigFraction[points];
    for (int point = 0; point < points; point++) {
      values[point] = BigFraction.ONE;
      for (Loop loop : function.loops()) {
        LoopAt key = new LoopAt(loop, point);
        values[point] = values[point].multiply(traces.get(key, () -> trace(key)));
      }
    }
    return values;
  }

  private BigFraction trace(LoopAt key) {
    BigInteger[][] product = identity();
    BigFraction scale = BigFraction.ONE;
    for (int step : key.loop().steps()) {
      long seed = ((long) key.point() << 32) | Lattice.link(step);
      LinkValue value = links.get(seed, () -> draw(new SplittableRandom(seed)));
      product = times(product, Lattice.isBackward(step) ? value.inverse() : value.matrix());
      scale =
          Lattice.isBackward(step) ? scale.divide(value.scale()) : scale.multiply(value.scale());
    }
    BigInteger trace = BigInteger.ZERO;
    for (int i = 0; i < colours; i++) {
      trace = trace.add(product[i][i]);
    }
    return scale.multiply(trace);
  }

  /** A product of shears, twice through all places off the diagonal: dense in SL(n). */
  private LinkValue draw(SplittableRandom random) {
    BigInteger[][] matrix = identity();
    BigInteger[][] inverse = identity();
    for (int place = 0; place < 2 * colours * colours; place++) {
      int row = place / colours % colours;
      int column = place % colours;
      if (row != column) {
        BigInteger[][] shear = identity();
        shear[row][column] =
            BigInteger.valueOf(
                random.nextInt(-ENTRY_RANGE, ENTRY_RANGE) / (place < colours * colours ? 1 : 20));
        matrix = times(matrix, shear);
        shear[row][column] = shear[row][column].negate();
        inverse = times(shear, inverse);
      }
    }
    return new LinkValue(unimodular ? 1 : random.nextInt(2, ENTRY_RANGE), matrix, inverse);
  }

  private BigInteger[][] identity() {
    BigInteger[][] identity = new BigInteger[colours][colours];
    for (int i = 0; i < colours; i++) {
      Arrays.fill(identity[i], BigInteger.ZERO);
      identity[i][i] = BigInteger.ONE;
    }
    return identity;
  }

  private BigInteger[][] times(BigInteger[][] left, BigInteger[][] right) {
    BigInteger[][] product = new BigInteger[colours][colours];
    for (int i = 0; i < colours; i++) {
      for (int j = 0; j < colours; j++) {
        product[i][j] = BigInteger.ZERO;
        for (int k = 0; k < colours; k++) {
          product[i][j] = product[i][j].add(left[i][k].multiply(right[k][j]));
        }
      }
    }
    return product;
  }
}
