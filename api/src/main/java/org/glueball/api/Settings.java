package org.glueball.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The values that a user gave to a strategy's settings, by name. */
public record Settings(Map<String, Double> values) {
  /** Every setting at its default. */
  public static final Settings DEFAULTS = new Settings(Map.of());

  /** Copies the values, sorted by name. */
  public Settings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** Returns the value in force, and refuses one that the setting does not allow. */
  public double number(Setting setting) {
    double value = values.getOrDefault(setting.name(), setting.defaultValue());
    if (!setting.allows(value)) {
      throw new Refusal(setting.name() + " must be " + setting.range() + ", not " + value);
    }
    return value;
  }

  /** Returns the value in force of a whole-number setting. */
  public int count(Setting setting) {
    return (int) number(setting);
  }
}
