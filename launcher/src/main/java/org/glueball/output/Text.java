package org.glueball.output;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.engine.Momentum;
import org.glueball.method.Value;
import org.glueball.theory.Numerals;
import org.jspecify.annotations.Nullable;

/** Numbers for people, the same in every locale. */
public final class Text {
  private Text() {}

  /** Returns a number with a fixed count of decimals, or nothing for null. */
  public static String fixed(@Nullable Double value, int decimals) {
    return value == null
        ? ""
        : format("%." + decimals + "f", value).replaceFirst("^-(?=[0.]*$)", "");
  }

  /** Returns a signed change with two digits, or nothing for null. */
  public static String change(@Nullable Double value) {
    return value == null ? "" : Math.abs(value) < 1e-9 ? "0" : format("%+.1e", value);
  }

  /**
   * Returns a number with no decimal that its uncertainty makes meaningless: the last is that of
   * the uncertainty's first digit, or of its second if the first is a 1.
   */
  public static String rounded(double value, double uncertainty, int mostDecimals) {
    return fixed(value, decimals(uncertainty, mostDecimals));
  }

  /** Returns an uncertainty, rounded up to the same decimal. */
  public static String uncertainty(double uncertainty, int mostDecimals) {
    int decimals = decimals(uncertainty, mostDecimals);
    return fixed(
        Math.ceil(uncertainty * Math.pow(10, decimals) - 1e-6) / Math.pow(10, decimals), decimals);
  }

  /** Returns a measurement with its error in the last digits, such as {@code 3.37(2)}. */
  public static String measured(Value measurement) {
    String error = uncertainty(measurement.error(), 8);
    return rounded(measurement.value(), measurement.error(), 8)
        + "("
        + error.replaceFirst("^0\\.0*(?=\\d)", "")
        + ")";
  }

  private static int decimals(double uncertainty, int most) {
    return (int) Math.max(0, Math.min(most, Math.ceil(-Math.log10(uncertainty / 2))));
  }

  /** Returns a fraction such as {@code -4/3}. */
  public static String fraction(BigFraction value) {
    return value.toString().replace(" ", "");
  }

  /** Returns coordinates such as {@code (0.5,0)}. */
  public static String tuple(List<? extends Number> values) {
    return values.stream()
        .map(value -> Numerals.digits(value.doubleValue(), 4))
        .collect(Collectors.joining(",", "(", ")"));
  }

  /** Returns what follows the name of a moving state, and nothing at rest. */
  public static String at(Momentum momentum) {
    return momentum.isAtRest() ? "" : " at " + tuple(momentum.fractions());
  }

  /** Returns the texts of some items with a separator between them. */
  public static String joined(Collection<?> items, String separator) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
  }

  /** Returns a text as one word of a shell command. */
  public static String shellWord(String text) {
    return text.matches("[\\w+,./=-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Breaks a paragraph into lines for a terminal. */
  public static String wrapped(String paragraph) {
    return paragraph.replaceAll("(.{1,98})(\\s+|$)", "$1\n");
  }

  /** Formats in the neutral locale. */
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
