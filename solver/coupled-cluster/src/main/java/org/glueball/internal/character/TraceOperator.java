package org.glueball.internal.character;

import org.apache.commons.math3.fraction.BigFraction;

/** A linear operator on character functions. */
@FunctionalInterface
interface TraceOperator {
  /** Adds a multiple of the image of a function to a sum. */
  void addImage(CharacterFunction function, BigFraction coefficient, TracePolynomial sum);

  default TracePolynomial apply(TracePolynomial polynomial) {
    TracePolynomial image = new TracePolynomial();
    polynomial.terms().forEach((function, coefficient) -> addImage(function, coefficient, image));
    return image;
  }
}
