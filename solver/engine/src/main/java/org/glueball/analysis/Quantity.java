package org.glueball.analysis;

import java.util.Optional;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;

/** A number that can be read off a solved point, and so be followed over couplings and orders. */
@FunctionalInterface
public interface Quantity {
  /** The vacuum energy per plaquette. */
  Quantity ENERGY = point -> Optional.of(Value.of(point.vacuum().energyPerPlaquette()));

  /** The mean of Re tr U / n. */
  Quantity PLAQUETTE = point -> Optional.of(Value.of(point.plaquette()));

  /**
   * A value, and what speaks against it.
   *
   * @param imaginary the size of the imaginary part that the truncation gives it
   * @param unshifted whether it is still that of x = 0, so that the truncation has not reached it
   */
  record Value(double number, double imaginary, boolean unshifted) {
    static Value of(double number) {
      return new Value(number, 0, false);
    }
  }

  /** Returns the value at a point, if it has one. */
  Optional<Value> at(Outcome.Solved point);

  /** Returns the gap of a level, counted from 0 in its sector. */
  static Quantity gap(Sector sector, int index) {
    return point ->
        point
            .level(sector, index)
            .map(
                level -> new Value(level.gap(), Math.abs(level.gapImaginary()), level.unshifted()));
  }

  /** Returns the mean of a Wilson loop. */
  static Quantity loop(WilsonLoop loop) {
    return point -> Optional.ofNullable(point.loops().get(loop)).map(Value::of);
  }

  /** Returns the static potential V(R). */
  static Quantity potential(int distance) {
    return point -> Optional.ofNullable(point.potential().get(distance)).map(Value::of);
  }

  /** Returns the force V(R + 1) - V(R). */
  static Quantity force(int distance) {
    return point ->
        potential(distance + 1)
            .at(point)
            .flatMap(
                far ->
                    potential(distance)
                        .at(point)
                        .map(near -> Value.of(far.number() - near.number())));
  }

  /** Returns a multiple. */
  default Quantity times(double factor) {
    return point ->
        at(point)
            .map(
                value ->
                    new Value(
                        factor * value.number(),
                        Math.abs(factor) * value.imaginary(),
                        value.unshifted()));
  }

  /** Returns a quotient, where the divisor is positive. */
  default Quantity over(Quantity divisor) {
    return point ->
        at(point).flatMap(top -> divisor.at(point).flatMap(bottom -> ratio(top, bottom)));
  }

  private static Optional<Value> ratio(Value top, Value bottom) {
    double ratio = top.number() / bottom.number();
    double imaginary = (top.imaginary() + Math.abs(ratio) * bottom.imaginary()) / bottom.number();
    return bottom.number() > 0
        ? Optional.of(new Value(ratio, imaginary, top.unshifted() || bottom.unshifted()))
        : Optional.empty();
  }

  /**
   * Returns sqrt(sigma)/g^2 in two space dimensions, from {@code sigma a^2 = (g^2/2) W} with the
   * force at a distance as W, if that {@linkplain StringTension#isLongEnough is long enough}. In
   * three the speed of light is renormalised, and this is not the string tension.
   */
  static Quantity rootTension(int distance) {
    return point ->
        StringTension.at(point, distance)
            .filter(StringTension::isLongEnough)
            .map(tension -> Value.of(tension.rootOverG2()));
  }

  /** Returns m/sqrt(sigma) of a sector's lowest level, in two space dimensions only. */
  static Quantity massInStringUnits(Sector sector, int distance) {
    return gap(sector, 0).times(0.5).over(rootTension(distance));
  }
}
