package org.glueball.analysis;

import java.util.Optional;
import java.util.function.Function;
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
   * @param bias how far it may be off at every order
   */
  record Value(double number, double imaginary, boolean unshifted, double bias) {
    static Value of(double number) {
      return new Value(number, 0, false, 0);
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
                level ->
                    new Value(level.gap(), Math.abs(level.gapImaginary()), level.unshifted(), 0));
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
                        value.unshifted(),
                        Math.abs(factor) * value.bias()));
  }

  /** Returns a quotient, where the divisor is positive. */
  default Quantity over(Quantity divisor) {
    return point ->
        at(point).flatMap(top -> divisor.at(point).flatMap(bottom -> ratio(top, bottom)));
  }

  private static Optional<Value> ratio(Value top, Value bottom) {
    double ratio = top.number() / bottom.number();
    double imaginary = (top.imaginary() + Math.abs(ratio) * bottom.imaginary()) / bottom.number();
    double bias = Math.hypot(top.bias(), ratio * bottom.bias()) / bottom.number();
    return bottom.number() > 0
        ? Optional.of(new Value(ratio, imaginary, top.unshifted() || bottom.unshifted(), bias))
        : Optional.empty();
  }

  /**
   * Returns sqrt(sigma)/g^2 in two space dimensions from the force at a distance, if that
   * {@linkplain StringTension#isLongEnough is long enough}.
   */
  static Quantity rootTension(int distance) {
    return ofTension(distance, StringTension::rootOverG2);
  }

  /** Returns m/sqrt(sigma) of a sector's lowest level, under the same conditions. */
  static Quantity massInStringUnits(Sector sector, int distance) {
    return gap(sector, 0).over(ofTension(distance, StringTension::unitOfGaps));
  }

  private static Quantity ofTension(int distance, Function<StringTension, Measurement> reading) {
    return point ->
        StringTension.at(point, distance)
            .filter(StringTension::isLongEnough)
            .map(reading)
            .map(found -> new Value(found.value(), 0, false, found.error()));
  }
}
