package org.glueball.method;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.glueball.analysis.Coupling;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;
import org.glueball.theory.StringAxis;

/**
 * The tension from the force between static charges, in two space dimensions. A long string has
 * {@code V = c (sigma R - pi / 24 R)} plus a constant. Near each other the charges feel a Coulomb
 * force, which is no tension.
 *
 * @param force {@code V(R + 1) - V(R)}, with R in cells
 * @param speed of light c, in links per 1/H
 */
public record StringTension(StringAxis axis, double g2, int distance, Value force, Value speed) {
  /** The string's 1/R term holds only at long distances, so this share of it counts as error. */
  private static final double DOUBT = 0.5;

  /**
   * Above this sigma a^2 the lattice keeps a string stiff. The term then stays in, and all of it
   * counts as error.
   */
  private static final double STIFF = 0.3;

  /** Returns what a positive force says, if the theory has two dimensions and a g. */
  public static Optional<StringTension> of(
      GaugeTheory theory, Coupling coupling, int distance, Value force, Value speed) {
    return Optional.ofNullable(coupling.g2())
        .filter(g2 -> theory.dimension() == 2 && force.value() > 0)
        .map(g2 -> new StringTension(StringAxis.of(theory), g2, distance, force, speed));
  }

  /**
   * Returns the classical speed 2/g^2 with tadpole improvement, by the fourth root of the
   * plaquette. The whole correction counts as its error.
   */
  public static Value estimatedSpeed(Coupling coupling, double plaquette) {
    double classical = 2 / Objects.requireNonNullElse(coupling.g2(), Double.POSITIVE_INFINITY);
    double meanLink = Math.pow(Math.min(1, Math.abs(plaquette)), 0.25);
    return Value.truncated(meanLink, 1 - meanLink).times(classical);
  }

  /** Returns sqrt(sigma)/g^2. */
  public Value rootOverG2() {
    return rootTimesSpeedTo(0).times(1 / g2);
  }

  /** Returns c sqrt(sigma a^2), by which a gap is divided to give m/sqrt(sigma). */
  public Value unitOfGaps() {
    return rootTimesSpeedTo(1);
  }

  private Value rootTimesSpeedTo(int power) {
    double luescher = Math.PI / (24 * axis.separation(distance) * axis.separation(distance + 1));
    boolean stiff = slope() > STIFF;
    double tension = slope() - (stiff ? 0 : luescher);
    double response = slope() / (2 * tension);
    double byForce = response * force.error() / force.value();
    double bySpeed = (power - response) * speed.error() / speed.value();
    double error =
        Math.hypot(Math.hypot(byForce, bySpeed), (stiff ? 1 : DOUBT) * luescher / (2 * tension));
    return new Value(1, error, force.errorKind(), force.method(), Set.of(), null, 0)
        .times(Math.sqrt(tension) * Math.pow(speed.value(), power));
  }

  /** The force in lattice units, which is sigma a^2 and the 1/R term. */
  private double slope() {
    return force.value() / (axis.length() * speed.value());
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
    return (int) Math.max(1, Math.ceil(1 / (Math.sqrt(slope()) * axis.length()) - 0.5));
  }

  /** Returns why there is no tension, and the distances that would give one. */
  public String advice() {
    // A Coulomb force overstates sigma, and with it R sqrt(sigma).
    int needed = (int) Math.ceil(1.3 * (distanceNeeded() + 0.5) - 0.5);
    return "the force at R = "
        + distance
        + " is no tension, since R sqrt(sigma) is at most "
        + Numerals.digits((distance + 0.5) * axis.length() * Math.sqrt(slope()), 2)
        + " there and must reach 1; that takes distances of about "
        + needed
        + ","
        + (needed + 1);
  }
}
