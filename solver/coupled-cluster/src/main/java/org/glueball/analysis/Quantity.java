package org.glueball.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;
import org.glueball.method.Mark;
import org.glueball.method.StringTension;
import org.glueball.method.Value;

/** A number that can be read off a solved point, and so be followed over couplings and orders. */
@FunctionalInterface
public interface Quantity {
  /** The vacuum energy per plaquette. */
  Quantity ENERGY = point -> Optional.of(Value.exact(point.vacuum().energyPerPlaquette()));

  /** The mean of Re tr U / n. */
  Quantity PLAQUETTE = point -> Optional.of(Value.exact(point.plaquette()));

  /**
   * Returns the value at a point, if it has one. Its error is how far it may be off at every order.
   */
  Optional<Value> at(Outcome.Solved point);

  /** Returns the gap of a level, counted from 0 in its sector. */
  static Quantity gap(Sector sector, int index) {
    return point ->
        point
            .level(sector, index)
            .map(
                level ->
                    Value.exact(level.gap())
                        .withImaginary(level.gapImaginary())
                        .marked(Mark.UNSHIFTED, level.unshifted()));
  }

  /** Returns the mean of a Wilson loop. */
  static Quantity loop(WilsonLoop loop) {
    return point -> Optional.ofNullable(point.loops().get(loop)).map(Value::exact);
  }

  /** Returns the static potential V(R). */
  static Quantity potential(int distance) {
    return point -> Optional.ofNullable(point.potential().get(distance)).map(Value::exact);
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
                        .map(near -> Value.exact(far.value() - near.value())));
  }

  /** Returns a multiple. */
  default Quantity times(double factor) {
    return point -> at(point).map(value -> value.times(factor));
  }

  /** Returns a quotient, where the divisor is positive. */
  default Quantity over(Quantity divisor) {
    return point ->
        at(point).flatMap(top -> divisor.at(point).flatMap(bottom -> ratio(top, bottom)));
  }

  private static Optional<Value> ratio(Value top, Value bottom) {
    double ratio = top.value() / bottom.value();
    double imaginary =
        (Math.abs(top.imaginary()) + Math.abs(ratio * bottom.imaginary())) / bottom.value();
    double bias = Math.hypot(top.error(), ratio * bottom.error()) / bottom.value();
    Value quotient =
        Value.truncated(ratio, bias)
            .withImaginary(imaginary)
            .marked(Mark.UNSHIFTED, top.is(Mark.UNSHIFTED) || bottom.is(Mark.UNSHIFTED));
    return Optional.of(quotient).filter(unused -> bottom.value() > 0);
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

  private static Quantity ofTension(int distance, Function<StringTension, Value> reading) {
    return point -> point.tension(distance).filter(StringTension::isLongEnough).map(reading);
  }
}
