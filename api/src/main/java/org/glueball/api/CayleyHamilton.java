package org.glueball.api;

import java.util.List;

/** The Cayley-Hamilton relation: terms in one group element g that add up to the zero matrix. */
public record CayleyHamilton(List<Term> terms) {
  /** Copies the terms. */
  public CayleyHamilton {
    terms = List.copyOf(terms);
  }

  /**
   * The matrix {@code coefficient * g^power}, times {@code tr g^k} for each k in {@code traces}.
   */
  public record Term(Ratio coefficient, int power, List<Integer> traces) {
    /** Copies the traces. */
    public Term {
      traces = List.copyOf(traces);
    }

    int degree() {
      return power + traces.stream().mapToInt(k -> k).sum();
    }
  }

  /** Returns the relation with these terms. */
  public static CayleyHamilton of(Term... terms) {
    return new CayleyHamilton(List.of(terms));
  }

  /** Returns a term; {@code term(-1, 2, 1)} is {@code -g^2 tr g}. Powers may be negative. */
  public static Term term(int coefficient, int power, Integer... traces) {
    return term(Ratio.of(coefficient), power, traces);
  }

  /** Returns a term with a fractional coefficient. */
  public static Term term(Ratio coefficient, int power, Integer... traces) {
    return new Term(coefficient, power, List.of(traces));
  }

  /** Tells whether the relation uses det g = 1, which shows as terms of different degree. */
  public boolean fixesDeterminant() {
    return terms.stream().mapToInt(Term::degree).distinct().count() > 1;
  }
}
