package org.glueball.internal.field;

/**
 * The updates in one cycle of a chain. A link is held far more tightly by its own past and future
 * than by its neighbours in space, so one sum of its space-like staples serves several passes along
 * time.
 *
 * @param visits to each space-like link
 * @param passes over its slices in one visit
 */
public record Pace(int visits, int passes) {
  /** Returns how often a cycle updates each space-like link. */
  public int updates() {
    return visits * passes;
  }
}
