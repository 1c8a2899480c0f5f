package org.glueball.internal.legacy;

import java.util.List;

/** A function of the measurements, with its error. */
public record Value(double value, double error) {
  /** The sum of independent ones. */
  static Value sum(List<Value> terms) {
    return new Value(
        terms.stream().mapToDouble(Value::value).sum(),
        Math.sqrt(terms.stream().mapToDouble(term -> term.error * term.error).sum()));
  }
}
