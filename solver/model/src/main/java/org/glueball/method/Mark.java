package org.glueball.method;

/** What a reader must know about a {@link Value} beside its error. */
public enum Mark {
  /** It is real, the truncation has reached it, and its uncertainty is under 1%. */
  SETTLED,
  /** The truncation gives it an imaginary part. */
  COMPLEX,
  /** It is still the value of x = 0. */
  UNSHIFTED,
  /** Fewer than two lower orders have it, so its uncertainty is a guess. */
  UNCONFIRMED,
  /** The true value may lie lower. */
  UPPER_BOUND,
  /** The level is as heavy as two glueballs, so it is such a pair or can decay into one. */
  ABOVE_THRESHOLD,
  /** The level may be two strings that wind around the lattice. */
  MAY_BE_TORELON_PAIR,
  /** It belongs to the unbroken string, and a state with screened charges may lie lower. */
  SCREENING_WINS,
  /** It belongs to a lattice that is too small to stand for infinite volume. */
  SMALL_LATTICE
}
