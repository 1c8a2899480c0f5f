package org.glueball.analysis;

import java.util.Optional;
import org.glueball.engine.StringAxis;
import org.glueball.engine.Theory;

/**
 * The tension from the force between static charges, in two space dimensions. Near each other the
 * charges feel a Coulomb force, which is no tension.
 *
 * @param force {@code V(R + 1) - V(R)}, with R in cells
 */
public record StringTension(StringAxis axis, double g2, int distance, double force) {
  /** Returns what a positive force says, if the theory has two dimensions and a g. */
  public static Optional<StringTension> of(
      Theory theory, Coupling coupling, int distance, double force) {
    return Optional.ofNullable(coupling.g2())
        .filter(g2 -> theory.dimension() == 2 && force > 0)
        .map(g2 -> new StringTension(StringAxis.of(theory), g2, distance, force));
  }

  /** Returns the same for the force at a solved point. */
  public static Optional<StringTension> at(Outcome.Solved point, int distance) {
    return Quantity.force(distance)
        .at(point)
        .flatMap(
            force ->
                of(point.vacuum().model().theory(), point.coupling(), distance, force.number()));
  }

  /**
   * Returns sqrt(sigma)/g^2 if the force is the tension, from {@code sigma a^2 = (g^2/2) W} with W
   * per length of a link.
   */
  public double rootOverG2() {
    return Math.sqrt(force / axis.length() / (2 * g2));
  }

  /**
   * Tells whether the force is taken at R sqrt(sigma) of 1 or more, midway between its two
   * distances.
   */
  public boolean isLongEnough() {
    return distance >= distanceNeeded();
  }

  /**
   * Returns the least R in cells that is long enough. The force still falls, so more may be needed.
   */
  public int distanceNeeded() {
    return (int) Math.max(1, Math.ceil(1 / (rootOverG2() * g2 * axis.length()) - 0.5));
  }

  /** Returns why there is no tension, and the distances that would give one. */
  public String advice() {
    // A Coulomb force overstates sigma, and with it R sqrt(sigma).
    int needed = (int) Math.ceil(1.3 * (distanceNeeded() + 0.5) - 0.5);
    return "the force at R = "
        + distance
        + " is no tension, since R sqrt(sigma) is at most "
        + Numerals.digits((distance + 0.5) * axis.length() * rootOverG2() * g2, 2)
        + " there and must reach 1; that takes distances of about "
        + needed
        + ","
        + (needed + 1);
  }
}
