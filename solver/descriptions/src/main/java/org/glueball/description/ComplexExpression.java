package org.glueball.description;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.glueball.input.BadInput;
import org.glueball.input.Names;

/**
 * Reads a complex number as physicists write it: {@code -i}, {@code (1+i)/sqrt(2)}, {@code exp(2 pi
 * i/3)}.
 */
final class ComplexExpression {
  private static final Pattern TOKEN =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?|sqrt|exp|cos|sin|pi|\\S");
  private static final int LONGEST = 200;

  private final String text;
  private final Deque<String> tokens = new ArrayDeque<>();

  private ComplexExpression(String text) {
    this.text = text;
    String plain =
        text.toLowerCase(Locale.ROOT)
            .replace('\u2212', '-')
            .replace("\u03c0", "pi")
            .replace("\u221a", "sqrt");
    TOKEN.matcher(plain).results().forEach(token -> tokens.add(token.group()));
  }

  static Complex evaluate(String text) {
    ComplexExpression expression = new ComplexExpression(text);
    Complex value = text.length() > LONGEST ? Complex.NaN : expression.sum();
    if (!expression.tokens.isEmpty() || value.isNaN() || value.isInfinite()) {
      throw expression.mistake();
    }
    return value;
  }

  private Complex sum() {
    Complex sum = next().matches("[+-]") ? Complex.ZERO : product();
    while (next().matches("[+-]")) {
      sum = tokens.remove().equals("+") ? sum.add(product()) : sum.subtract(product());
    }
    return sum;
  }

  /** Factors side by side are multiplied, from left to right. */
  private Complex product() {
    Complex product = factor();
    while (!next().matches("[+)-]|")) {
      String operator = next().matches("[*/]") ? tokens.remove() : "*";
      product = operator.equals("*") ? product.multiply(factor()) : product.divide(factor());
    }
    return product;
  }

  private Complex factor() {
    String token = tokens.isEmpty() ? "" : tokens.remove();
    return switch (token) {
      case "i", "j" -> Complex.I;
      case "pi" -> new Complex(Math.PI);
      case "sqrt" -> factor().sqrt();
      case "exp" -> factor().exp();
      case "cos" -> factor().cos();
      case "sin" -> factor().sin();
      case "(" -> inBrackets();
      default -> {
        if (!token.matches("\\.?\\d.*")) {
          throw mistake();
        }
        yield new Complex(Double.parseDouble(token));
      }
    };
  }

  private Complex inBrackets() {
    Complex value = sum();
    if (!")".equals(tokens.poll())) {
      throw mistake();
    }
    return value;
  }

  private String next() {
    return tokens.isEmpty() ? "" : tokens.element();
  }

  private BadInput mistake() {
    return new BadInput(
        Names.quoted(text)
            + " is no complex number; write it like -1/2, (1+i)/sqrt(2) or exp(2 pi i/3)");
  }
}
