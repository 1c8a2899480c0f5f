package org.glueball.internal.statistics;

import java.util.List;

/** A function of the measurements, with its error. */
public record Statistic(double value, double error) {
  /** The sum of independent ones. */
  static Statistic sum(List<Statistic> terms) {
    return new Statistic(
        terms.stream().mapToDouble(Statistic::value).sum(),
        Math.sqrt(terms.stream().mapToDouble(term -> term.error * term.error).sum()));
  }
}
