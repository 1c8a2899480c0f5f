package org.glueball.launcher.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Numbers for people, the same in every locale. */
public final class Text {
  private Text() {}

  /** Returns a number with a fixed count of decimals, or nothing for null. */
  public static String fixed(@Nullable Double value, int decimals) {
    return value == null ? "" : format("%." + decimals + "f", value);
  }

  /** Returns a signed change with two digits, or nothing for null. */
  public static String change(@Nullable Double value) {
    return value == null ? "" : Math.abs(value) < 1e-9 ? "0" : format("%+.1e", value);
  }

  /** Returns a number with at most some significant digits and no trailing zeros. */
  public static String digits(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e9
        ? rounded.toPlainString()
        : format("%." + (digits - 1) + "e", value);
  }

  /** Returns a number as it would be typed. */
  public static String plain(double value) {
    return digits(value, 7);
  }

  /** Returns a fraction such as {@code -4/3}. */
  public static String fraction(BigFraction value) {
    return value.toString().replace(" ", "");
  }

  /** Returns coordinates such as {@code (0.5,0)}. */
  public static String tuple(List<? extends Number> values) {
    return values.stream()
        .map(value -> digits(value.doubleValue(), 4))
        .collect(Collectors.joining(",", "(", ")"));
  }

  /** Returns a size such as {@code 1.2 GB}. */
  public static String bytes(double bytes) {
    List<String> units = List.of("B", "kB", "MB", "GB", "TB", "PB");
    int unit = (int) Math.min(units.size() - 1, Math.log10(Math.max(1, bytes)) / 3);
    return digits(bytes / Math.pow(1000, unit), 2) + " " + units.get(unit);
  }

  /** Returns a rough duration. */
  public static String duration(double seconds) {
    return seconds < 100
        ? digits(Math.max(1, seconds), 1) + " s"
        : seconds < 6000 ? digits(seconds / 60, 1) + " min" : digits(seconds / 3600, 2) + " h";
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
