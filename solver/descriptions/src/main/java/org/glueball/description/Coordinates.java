package org.glueball.description;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glueball.input.Names;
import org.glueball.input.Node;
import org.glueball.input.Numbers;

/**
 * Reads numbers that may hold a square root, such as {@code -sqrt(3)/2}, and notices rounded ones.
 */
record Coordinates(Consumer<String> warnings) {
  private static final Pattern ROOT =
      Pattern.compile(
          "([+-]?)(?:([\\d.]+(?:e[+-]?\\d+)?)\\*?)?(/?)(?:sqrt|\u221a)\\(?([\\d.]+|[\\d.]+/[\\d.]+(?=\\)))\\)?(?:/([\\d.]+))?");
  private static final double LARGEST = 1000;

  List<Double> vector(Node list) {
    return list.items().stream().map(this::number).toList();
  }

  /** A number without a unit. */
  double number(Node node) {
    double value = length(node);
    if (Math.abs(value) > LARGEST) {
      throw node.mistake(Names.quoted(node.text()) + " is not a number between -1000 and 1000");
    }
    return value;
  }

  /** A Cartesian coordinate, in any unit. */
  double length(Node node) {
    double value = node.as(Coordinates::evaluate);
    if (!Double.isFinite(value)) {
      throw node.mistake(Names.quoted(node.text()) + " is not a finite number");
    }
    if (node.text().matches("[+-]?\\d*\\.\\d{2,7}")) {
      double last = Math.pow(10, node.text().indexOf('.') + 1 - node.text().length());
      Stream.of(
              "1/3",
              "2/3",
              "1/6",
              "5/6",
              "sqrt(3)/2",
              "sqrt(3)",
              "sqrt(2)",
              "sqrt(2)/2",
              "sqrt(3)/3",
              "sqrt(3)/6")
          .filter(exact -> Math.abs(evaluate(exact) - Math.abs(value)) < last)
          .findFirst()
          .ifPresent(
              exact ->
                  warnings.accept(
                      node.place()
                          + ": "
                          + node.text()
                          + " looks like "
                          + exact
                          + " rounded; write that, or the lattice loses symmetries"));
    }
    return value;
  }

  private static double evaluate(String text) {
    Matcher root =
        ROOT.matcher(text.replace('\u2212', '-').replace(" ", "").toLowerCase(Locale.ROOT));
    if (!root.matches()) {
      return Numbers.number(text);
    }
    double factor =
        (root.group(1).equals("-") ? -1 : 1)
            * (root.group(2) == null ? 1 : Numbers.number(root.group(2)))
            / (root.group(5) == null ? 1 : Numbers.number(root.group(5)));
    double radical = Math.sqrt(Numbers.number(root.group(4)));
    return root.group(3).isEmpty() ? factor * radical : factor / radical;
  }
}
