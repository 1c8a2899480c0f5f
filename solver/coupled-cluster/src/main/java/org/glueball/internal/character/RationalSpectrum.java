package org.glueball.internal.character;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Splits an invariant subspace of a rational matrix with rational eigenvalues into generalised
 * eigenspaces. Formal Casimir matrices can have Jordan blocks, whose defect vanishes as a function.
 */
final class RationalSpectrum {
  private final List<BigFraction[]> columns;
  private final BigInteger denominator;
  private final BigFraction bound;
  private final Random random = new Random(1);

  RationalSpectrum(List<BigFraction[]> columns) {
    this.columns = columns;
    denominator = Span.commonDenominator(columns.stream().flatMap(Arrays::stream));
    bound =
        columns.stream()
            .map(
                column ->
                    Arrays.stream(column)
                        .map(BigFraction::abs)
                        .reduce(BigFraction.ZERO, BigFraction::add))
            .max(Comparator.naturalOrder())
            .orElseThrow();
  }

  /** Returns a basis for each eigenvalue, the largest first. */
  Map<BigFraction, List<BigFraction[]>> split(List<BigFraction[]> subspace) {
    Span span = Span.of(subspace);
    List<BigFraction[]> restricted =
        subspace.stream().map(vector -> span.coordinates(Span.combine(columns, vector))).toList();
    // A random vector almost always has the minimal polynomial of the matrix.
    for (int attempt = 0; attempt < 5; attempt++) {
      Map<BigFraction, List<BigFraction[]>> spaces = new LinkedHashMap<>();
      roots(minimalPolynomial(restricted))
          .forEach(
              (value, power) ->
                  spaces.put(
                      value,
                      nullSpace(restricted, value, power).stream()
                          .map(vector -> Span.combine(subspace, vector))
                          .toList()));
      if (spaces.values().stream().mapToInt(List::size).sum() == subspace.size()) {
        return spaces;
      }
    }
    throw new IllegalStateException("the eigenspaces of a Casimir matrix do not fill its space");
  }

  private static List<BigFraction[]> nullSpace(
      List<BigFraction[]> matrix, BigFraction value, int power) {
    List<BigFraction[]> images = new ArrayList<>();
    for (int k = 0; k < matrix.size(); k++) {
      BigFraction[] vector = Span.unit(matrix.size(), k);
      for (int step = 0; step < power; step++) {
        BigFraction[] image = Span.combine(matrix, vector);
        Span.addMultiple(image, value.negate(), vector);
        vector = image;
      }
      images.add(vector);
    }
    return Span.dependence(images).relations();
  }

  /** Coefficients from the constant up; the last is 1. */
  private BigFraction[] minimalPolynomial(List<BigFraction[]> matrix) {
    BigFraction[] vector =
        random
            .ints(matrix.size(), 1, 10_000)
            .mapToObj(BigFraction::new)
            .toArray(BigFraction[]::new);
    Span powers = new Span();
    Optional<BigFraction[]> relation = powers.add(vector);
    while (relation.isEmpty()) {
      vector = Span.combine(matrix, vector);
      relation = powers.add(vector);
    }
    return Stream.concat(
            Arrays.stream(relation.get()).map(BigFraction::negate), Stream.of(BigFraction.ONE))
        .toArray(BigFraction[]::new);
  }

  /**
   * Roots with their multiplicity. They are multiples of one over the matrix's denominator, and
   * Newton's method from above never passes the largest root of a polynomial with real roots.
   */
  private Map<BigFraction, Integer> roots(BigFraction[] polynomial) {
    Map<BigFraction, Integer> roots = new LinkedHashMap<>();
    BigFraction[] rest = polynomial;
    BigFraction guess = bound;
    while (rest.length > 1) {
      BigFraction[] divided = divide(rest, guess);
      BigFraction[] quotient = Arrays.copyOfRange(divided, 1, divided.length);
      if (Span.isZero(divided[0])) {
        roots.merge(guess, 1, Integer::sum);
        rest = quotient;
      } else if (guess.compareTo(bound.negate()) < 0) {
        throw new IllegalStateException("a Casimir matrix has an eigenvalue that is not rational");
      } else {
        BigFraction step = divided[0].divide(divide(quotient, guess)[0]).multiply(denominator);
        guess =
            guess.subtract(
                new BigFraction(
                    step.getNumerator().divide(step.getDenominator()).max(BigInteger.ONE),
                    denominator));
      }
    }
    return roots;
  }

  /** Horner's scheme: the value at a point, then the quotient by t minus the point. */
  private static BigFraction[] divide(BigFraction[] polynomial, BigFraction point) {
    BigFraction[] result = polynomial.clone();
    for (int k = result.length - 2; k >= 0; k--) {
      result[k] = result[k].add(point.multiply(result[k + 1]));
    }
    return result;
  }
}
