package org.glueball.theory;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers in messages, the same in every locale. */
public final class Numerals {
  private Numerals() {}

  /** Returns a number with at most some significant digits and no trailing zeros. */
  public static String digits(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e9
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
  }

  /** Returns a number as it would be typed. */
  public static String plain(double value) {
    return digits(value, 7);
  }

  /** Returns a rough count, which is a whole number. */
  public static String count(double count) {
    return digits(Math.rint(count), 2);
  }

  /** Returns a rough duration. */
  public static String duration(double seconds) {
    return seconds > 3e9
        ? "over a century"
        : seconds < 100
            ? digits(Math.max(1, seconds), 1) + " s"
            : seconds < 6000
                ? digits(seconds / 60, 1) + " min"
                : seconds < 4e5
                    ? digits(seconds / 3600, 2) + " h"
                    : digits(seconds / 86400, 2) + " days";
  }

  /** Returns a size such as {@code 1.2 GB}. */
  public static String bytes(double bytes) {
    List<String> units = List.of("B", "kB", "MB", "GB", "TB", "PB");
    int unit = (int) Math.min(units.size() - 1, Math.log10(Math.max(1, bytes)) / 3);
    return digits(bytes / Math.pow(1000, unit), 2) + " " + units.get(unit);
  }
}
