package org.glueball.sampling;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.glueball.method.Value;

/**
 * Finds where a noisy function falls through zero, from its values on a grid. Positions count the
 * steps of the grid from 0.
 *
 * @param clearance the errors by which the function must fall over the stretch that gives its
 *     slope. Where that is few, noise picks one that is too steep, and the error is too small
 * @param notFound is thrown if the root is not between the lowest and the highest argument
 */
record GridRoot(
    double spacing,
    double lowest,
    double highest,
    double clearance,
    Supplier<RuntimeException> notFound) {

  /** A value beyond this is taken to lie a stride or more from the root. */
  private static final double FAR = 1;

  private static final int STRIDE = 2;

  /** The value at one position, unless its run could not be trusted. */
  record Reading(Optional<Value> value) {
    static Reading of(double value, double error, boolean trusted) {
      return new Reading(trusted ? Optional.of(Value.statistical(value, error)) : Optional.empty());
    }

    /** Returns 0 without a value. */
    int sign() {
      return value.map(known -> known.value() > 0 ? 1 : -1).orElse(0);
    }
  }

  /** Searches the whole range. */
  Value bisect(IntFunction<Reading> function) {
    int low = (int) Math.ceil(lowest / spacing);
    int high = (int) Math.floor(highest / spacing);
    while (high - low > 1) {
      int middle = Math.floorDiv(low + high, 2);
      if (function.apply(middle).sign() > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return near((low + 0.5) * spacing, function);
  }

  /** Walks from an argument. The error covers the positions at which nothing is known. */
  Value near(double start, IntFunction<Reading> function) {
    int low = approach((int) Math.floor(start / spacing), function);
    while (at(low, function).sign() <= 0) {
      low--;
    }
    int high = low + 1;
    for (; at(high, function).sign() >= 0; high++) {
      low = at(high, function).sign() > 0 ? high : low;
    }
    if (high - low > 1) {
      return Value.statistical((low + high) * spacing / 2, (high - low) * spacing / 2);
    }
    return between(low, function);
  }

  /** Takes long strides as long as the function is far from zero, since each value is dear. */
  private int approach(int start, IntFunction<Reading> function) {
    int sign = at(start, function).sign();
    int position = start;
    while (at(position, function).value().filter(value -> sign * value.value() > FAR).isPresent()) {
      position += STRIDE * sign;
    }
    return position;
  }

  /**
   * Interpolates to the next position. A slope that is not clear of its noise is taken over a wider
   * stretch.
   */
  private Value between(int low, IntFunction<Reading> function) {
    Value before = at(low, function).value().orElseThrow();
    Value after = at(low + 1, function).value().orElseThrow();
    double fall = before.value() - after.value();
    double noiseOfFall = Math.hypot(before.error(), after.error());
    for (int more = 1; fall < clearance * noiseOfFall; more++) {
      Optional<Value> first = at(low - more, function).value();
      Optional<Value> last = at(low + 1 + more, function).value();
      if (first.isEmpty() || last.isEmpty()) {
        return Value.statistical((low + 0.5) * spacing, (2 * more - 1) * spacing);
      }
      fall = (first.get().value() - last.get().value()) / (2 * more + 1);
      noiseOfFall = Math.hypot(first.get().error(), last.get().error()) / (2 * more + 1);
    }
    double fromMiddle = (before.value() + after.value()) / 2 / fall;
    double noise =
        Math.hypot(Math.hypot(before.error(), after.error()) / 2, fromMiddle * noiseOfFall) / fall;
    // A function that falls in one jump would do so anywhere in between.
    double bend = Math.min(0.25, fall / 8);
    return Value.statistical((low + 0.5 + fromMiddle) * spacing, spacing * Math.hypot(noise, bend));
  }

  private Reading at(int position, IntFunction<Reading> function) {
    if (position * spacing < lowest || position * spacing > highest) {
      throw notFound.get();
    }
    return function.apply(position);
  }
}
