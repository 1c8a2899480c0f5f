package org.glueball.sampling.internal.theory;

import java.util.Optional;

/**
 * A lattice's size beside the lengths that were measured on it.
 *
 * @param scalar its gap
 * @param tension sigma a^2
 */
public record Volume(Scales scales, int size, Optional<Double> scalar, Optional<Double> tension) {
  /** Below this L sqrt(sigma) a lattice is too small. */
  public static final double SMALL = 3;

  /** The program aims at 3.5 or more, and enlarges a lattice of its own choice below this. */
  private static final double LEAST_CHOSEN = 3.3;

  /** The size that the scalar asks for may exceed the lattice's by this factor. */
  private static final double LEEWAY = 1.25;

  /** Returns L sqrt(sigma); infinite if the tension is not known. */
  public double width() {
    return tension
        .map(sigma -> size * scales.sampled().windings().orElseThrow().length() * Math.sqrt(sigma))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the size in cells that the program would aim at. */
  public double needed() {
    return Math.max(
        scalar.map(scales.lengths()::sizeFor).orElse(0.0),
        tension.map(scales::sizeForTension).orElse(0.0));
  }

  public boolean isSmallForScalar() {
    return scalar.filter(gap -> scales.lengths().sizeFor(gap) > LEEWAY * size).isPresent();
  }

  /** Tells whether masses may be wrong beyond their errors. */
  public boolean isSmall() {
    return width() < SMALL || isSmallForScalar();
  }

  /** Tells whether the program would not have chosen this size. */
  public boolean needsEnlarging() {
    return (width() < LEAST_CHOSEN || isSmallForScalar()) && needed() > size;
  }
}
