package org.glueball.internal.character;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.lattice.SpaceGroup;

/** A formal sum of character functions with rational coefficients. Only its maker adds to it. */
public final class TracePolynomial {
  private final Map<CharacterFunction, BigFraction> terms = new LinkedHashMap<>();

  /** Returns the sum of one term. */
  public static TracePolynomial of(CharacterFunction function) {
    return new TracePolynomial().add(BigFraction.ONE, function);
  }

  Map<CharacterFunction, BigFraction> terms() {
    return terms;
  }

  TracePolynomial add(BigFraction coefficient, CharacterFunction function) {
    if (!Span.isZero(terms.merge(function, coefficient, BigFraction::add))) {
      return this;
    }
    terms.remove(function);
    return this;
  }

  TracePolynomial add(BigFraction factor, TracePolynomial other) {
    other.terms.forEach((function, coefficient) -> add(factor.multiply(coefficient), function));
    return this;
  }

  TracePolynomial times(TracePolynomial other) {
    TracePolynomial product = new TracePolynomial();
    terms.forEach(
        (left, x) ->
            other.terms.forEach((right, y) -> product.add(x.multiply(y), left.times(right))));
    return product;
  }

  /** Returns T(u) of this function. */
  public TracePolynomial image(SpaceGroup group, int element) {
    TracePolynomial image = new TracePolynomial();
    terms.forEach(
        (function, coefficient) -> image.add(coefficient, function.image(group, element)));
    return image;
  }

  /** The size of the coefficients, which is about the function's norm. */
  double roughNorm() {
    return Math.sqrt(
        terms.values().stream()
            .mapToDouble(coefficient -> coefficient.multiply(coefficient).doubleValue())
            .reduce(0, Double::sum));
  }
}
