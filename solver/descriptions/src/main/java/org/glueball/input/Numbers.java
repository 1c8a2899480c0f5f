package org.glueball.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.theory.Numerals;

/** Reads numbers, lists and ranges exactly, whatever the locale. */
public final class Numbers {
  private static final String DECIMAL =
      "[+-]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][+-]?\\d{1,9})?";

  /** Beyond this power of ten, a quotient of two numbers might not fit a double. */
  private static final int LARGEST_EXPONENT = 150;

  private Numbers() {}

  /** A decimal, or a quotient of two. */
  public static BigFraction fraction(String text) {
    List<String> parts = split(text.replace('\u2212', '-'), "/");
    if (parts.size() > 2 || !parts.stream().allMatch(part -> part.matches(DECIMAL))) {
      throw new BadInput(Names.quoted(text) + " is not a number; write it like 0.5, 1/2 or 5e-1");
    }
    BigFraction divisor = parts.size() == 2 ? decimal(parts.get(1)) : BigFraction.ONE;
    if (divisor.getNumerator().signum() == 0) {
      throw new BadInput(Names.quoted(text) + " divides by zero");
    }
    return decimal(parts.get(0)).divide(divisor);
  }

  public static double number(String text) {
    return toDouble(fraction(text));
  }

  public static int whole(String text, int min, int max) {
    double value = number(text);
    if (value != Math.rint(value) || value < min || value > max) {
      throw new BadInput(Names.quoted(text) + " is not a whole number from " + min + " to " + max);
    }
    return (int) value;
  }

  /**
   * Items that are each a whole number, or a range {@code first:last} or {@code first:last:step}.
   */
  public static List<Integer> wholes(List<String> items, int min, int max) {
    return items.stream()
        .flatMap(
            item ->
                item.contains(":")
                    ? list(List.of(split(item, ":").size() == 2 ? item + ":1" : item)).stream()
                        .map(Numerals::plain)
                    : Stream.of(item))
        .map(text -> whole(text, min, max))
        .distinct()
        .toList();
  }

  /** Items that are each a number or a range {@code first:last:step}. */
  public static List<Double> list(List<String> items) {
    List<Double> values = new ArrayList<>();
    for (String item : items) {
      List<BigFraction> parts = split(item, ":").stream().limit(4).map(Numbers::fraction).toList();
      if (parts.size() != 1 && parts.size() != 3) {
        throw new BadInput(Names.quoted(item) + " is not a range; write first:last:step");
      }
      BigFraction step = parts.size() == 1 ? BigFraction.ONE : parts.get(2);
      if (step.getNumerator().signum() == 0) {
        throw new BadInput("the step of " + Names.quoted(item) + " is zero");
      }
      BigFraction steps = parts.get(parts.size() / 2).subtract(parts.get(0)).divide(step);
      if (steps.getNumerator().signum() < 0) {
        throw new BadInput("the step of " + Names.quoted(item) + " leads away from its end");
      }
      if (steps.compareTo(new BigFraction(Limits.COUPLINGS - values.size())) >= 0) {
        throw new BadInput("more than " + Limits.COUPLINGS + " values");
      }
      IntStream.rangeClosed(0, steps.intValue())
          .forEach(k -> values.add(toDouble(parts.get(0).add(step.multiply(k)))));
    }
    return values;
  }

  public static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(separator, -1))
        .map(part -> part.replace('\u00a0', ' ').strip())
        .toList();
  }

  private static BigFraction decimal(String text) {
    BigDecimal value = new BigDecimal(text);
    int exponent = value.precision() - value.scale();
    if (value.signum() == 0) {
      return BigFraction.ZERO;
    }
    if (Math.abs(exponent) > LARGEST_EXPONENT) {
      throw new BadInput(Names.quoted(text) + " is far too " + (exponent > 0 ? "large" : "small"));
    }
    return new BigFraction(value.unscaledValue()).multiply(new BigFraction(10).pow(-value.scale()));
  }

  private static double toDouble(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
        .doubleValue();
  }
}
