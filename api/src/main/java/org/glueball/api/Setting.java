package org.glueball.api;

/**
 * A number that tunes a strategy, with all that is needed to explain and check it.
 *
 * @param whole whether only whole numbers are allowed
 */
public record Setting(
    String name, String description, double defaultValue, double min, double max, boolean whole) {
  /** Returns a setting that takes whole numbers. */
  public static Setting count(String name, String description, int defaultValue, int min, int max) {
    return new Setting(name, description, defaultValue, min, max, true);
  }

  /** Returns a setting that takes any number in a range. */
  public static Setting number(
      String name, String description, double defaultValue, double min, double max) {
    return new Setting(name, description, defaultValue, min, max, false);
  }

  /** Tells whether a value is allowed. */
  public boolean allows(double value) {
    return value >= min && value <= max && (!whole || value == Math.rint(value));
  }

  /** Returns the allowed values in words. */
  public String range() {
    return whole
        ? "a whole number from " + (long) min + " to " + (long) max
        : "a number from " + min + " to " + max;
  }
}
