package org.glueball.launcher.command;

import java.util.Optional;
import org.glueball.engine.Sector;

/** A number that can be read off a solved point, and so be followed over couplings and orders. */
@FunctionalInterface
interface Quantity {
  Quantity ENERGY = point -> Optional.of(new Value(point.energy(), false, false));
  Quantity PLAQUETTE = point -> Optional.of(new Value(point.plaquette(), false, false));

  /** A value, and what speaks against it. */
  record Value(double number, boolean complex, boolean unshifted) {}

  Optional<Value> at(Point.Solved point);

  static Quantity gap(Sector sector, int index) {
    return point ->
        point
            .level(sector, index)
            .map(level -> new Value(level.gap(), level.gapImaginary() != 0, level.unshifted()));
  }

  default Quantity times(double factor) {
    return point ->
        at(point)
            .map(value -> new Value(factor * value.number(), value.complex(), value.unshifted()));
  }

  default Quantity over(Quantity divisor) {
    return point ->
        at(point)
            .flatMap(
                top ->
                    divisor
                        .at(point)
                        .filter(bottom -> bottom.number() > 0)
                        .map(
                            bottom ->
                                new Value(
                                    top.number() / bottom.number(),
                                    top.complex() || bottom.complex(),
                                    top.unshifted() || bottom.unshifted())));
  }
}
