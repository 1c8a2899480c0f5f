package org.glueball.internal.character;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The span of some rational vectors, kept in echelon form. It answers all linear questions of the
 * D-mapping: independence, coordinates, null spaces and inverses. Commons Math solves only square,
 * regular systems over a field.
 */
public final class Span {
  private final List<Row> rows = new ArrayList<>();

  /** A vector with a 1 at its pivot, and its coordinates in the vectors accepted up to it. */
  private record Row(int pivot, BigFraction[] entries, BigFraction[] coordinates) {}

  /** Returns the span of some vectors. */
  public static Span of(List<BigFraction[]> vectors) {
    Span span = new Span();
    vectors.forEach(span::add);
    return span;
  }

  /** Accepts a vector that is independent and returns nothing, or else gives its coordinates. */
  Optional<BigFraction[]> add(BigFraction[] vector) {
    BigFraction[] rest = vector.clone();
    BigFraction[] coordinates = reduce(rest);
    OptionalInt pivot = firstNonZero(rest);
    if (pivot.isEmpty()) {
      return Optional.of(coordinates);
    }
    BigFraction scale = rest[pivot.getAsInt()].reciprocal();
    BigFraction[] own = Arrays.copyOf(times(scale.negate(), coordinates), rows.size() + 1);
    own[rows.size()] = scale;
    rows.add(new Row(pivot.getAsInt(), times(scale, rest), own));
    return Optional.empty();
  }

  /** Returns the coordinates, in the accepted vectors, of a vector that must lie in the span. */
  public BigFraction[] coordinates(BigFraction[] vector) {
    BigFraction[] rest = vector.clone();
    BigFraction[] coordinates = reduce(rest);
    if (firstNonZero(rest).isPresent()) {
      throw new IllegalStateException("a function lies outside the space that should hold it");
    }
    return coordinates;
  }

  int dimension() {
    return rows.size();
  }

  private BigFraction[] reduce(BigFraction[] vector) {
    BigFraction[] coordinates = zeros(rows.size());
    for (Row row : rows) {
      BigFraction factor = vector[row.pivot()];
      addMultiple(vector, factor.negate(), row.entries());
      addMultiple(coordinates, factor, row.coordinates());
    }
    return coordinates;
  }

  /** The vectors that are independent of those before them, and a relation for each other one. */
  record Dependence(List<Integer> independent, List<BigFraction[]> relations) {}

  static Dependence dependence(List<BigFraction[]> vectors) {
    Span span = new Span();
    Dependence dependence = new Dependence(new ArrayList<>(), new ArrayList<>());
    for (int k = 0; k < vectors.size(); k++) {
      Optional<BigFraction[]> coordinates = span.add(vectors.get(k));
      if (coordinates.isEmpty()) {
        dependence.independent().add(k);
      } else {
        BigFraction[] relation = unit(vectors.size(), k);
        for (int j = 0; j < coordinates.get().length; j++) {
          relation[dependence.independent().get(j)] = coordinates.get()[j].negate();
        }
        dependence.relations().add(relation);
      }
    }
    return dependence;
  }

  /** Returns the sum of vectors with given coefficients; a matrix is the list of its columns. */
  static BigFraction[] combine(List<BigFraction[]> vectors, BigFraction[] coefficients) {
    BigFraction[] sum = zeros(vectors.get(0).length);
    for (int k = 0; k < coefficients.length; k++) {
      addMultiple(sum, coefficients[k], vectors.get(k));
    }
    return sum;
  }

  /** The multiple of a vector that has coprime whole entries, the first of them positive. */
  static BigFraction[] primitive(BigFraction[] vector) {
    BigInteger divisor =
        Arrays.stream(vector)
            .map(BigFraction::getNumerator)
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    int sign = vector[firstNonZero(vector).orElseThrow()].getNumerator().signum();
    return times(
        new BigFraction(commonDenominator(Arrays.stream(vector)), divisor).multiply(sign), vector);
  }

  static BigInteger commonDenominator(Stream<BigFraction> numbers) {
    return numbers
        .map(BigFraction::getDenominator)
        .distinct()
        .reduce(BigInteger.ONE, (one, other) -> one.multiply(other).divide(one.gcd(other)));
  }

  static void addMultiple(BigFraction[] sum, BigFraction factor, BigFraction[] vector) {
    for (int k = 0; k < vector.length && !isZero(factor); k++) {
      if (!isZero(vector[k])) {
        sum[k] = sum[k].add(factor.multiply(vector[k]));
      }
    }
  }

  static BigFraction[] times(BigFraction factor, BigFraction[] vector) {
    BigFraction[] product = zeros(vector.length);
    addMultiple(product, factor, vector);
    return product;
  }

  /** Returns a unit vector. */
  public static BigFraction[] unit(int size, int index) {
    BigFraction[] unit = zeros(size);
    unit[index] = BigFraction.ONE;
    return unit;
  }

  static BigFraction[] zeros(int size) {
    BigFraction[] zeros = new BigFraction[size];
    Arrays.fill(zeros, BigFraction.ZERO);
    return zeros;
  }

  /** Tells whether a number is zero, without the reductions that {@code equals} makes. */
  public static boolean isZero(BigFraction number) {
    return number.getNumerator().signum() == 0;
  }

  private static OptionalInt firstNonZero(BigFraction[] vector) {
    return IntStream.range(0, vector.length).filter(k -> !isZero(vector[k])).findFirst();
  }
}
