package org.glueball.output;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes the tables of a sheet for a paper. They need no package; all other text becomes comments.
 */
public final class Latex {
  private static final String DECIMAL = "[-+]?\\d[\\d.]*(?:e[-+]?\\d+)?";

  /** A number with its error and its marks, a fraction, a complex number, or a list of them. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "<?\\(?"
              + DECIMAL
              + "(?:[,/]"
              + DECIMAL
              + ")*+(?:[-+][\\d.]+i)?\\)?(?:\\([\\d.]+\\))?[?*^!]*");

  private Latex() {}

  /** Returns a {@code tabular} for each table. */
  public static String of(Sheet sheet) {
    StringBuilder latex = new StringBuilder();
    for (Sheet.Block block : sheet.blocks()) {
      Text.wrapped(block.text())
          .lines()
          .filter(line -> !line.isEmpty())
          .forEach(line -> latex.append("% ").append(LatexText.inAscii(line)).append('\n'));
      if (block.kind() == Sheet.Kind.TABLE) {
        latex.append(tabular(block.grid()));
      }
    }
    return latex.toString();
  }

  private static String tabular(Grid grid) {
    StringBuilder table =
        new StringBuilder("\\begin{tabular}{" + "l".repeat(grid.columns().size()) + "}\n\\hline\n");
    table.append(row(grid.columns())).append("\\hline\n");
    grid.cells().forEach(cells -> table.append(row(cells)));
    return table + "\\hline\n\\end{tabular}\n\n";
  }

  private static String row(List<String> cells) {
    String row = cells.stream().map(Latex::cell).collect(Collectors.joining(" & "));
    // The end of the row before would take a bracket or a star as its argument.
    return (row.startsWith("[") || row.startsWith("*") ? "{}" : "") + row + " \\\\\n";
  }

  private static String cell(String text) {
    if (NUMBER.matcher(text).matches()) {
      return "$" + number(text) + "$";
    }
    if (text.equals("+-")) {
      return "$\\pm$";
    }
    StringBuilder cell = new StringBuilder();
    for (Typeset.Piece piece : Typeset.of(text)) {
      String latex =
          switch (piece.role()) {
            case TEXT -> withMinus(piece.text());
            case SYMBOL -> "$" + piece.latex() + "$";
            case SUBSCRIPT -> "${}_{" + piece.latex() + "}$";
            case SUPERSCRIPT -> "${}^{" + piece.latex() + "}$";
          };
      cell.append(latex);
    }
    // A subscript and a superscript that follow each other stand on one base.
    return cell.toString().replace("}$${}^", "}^");
  }

  private static String number(String text) {
    String marks = text.replaceFirst("^[^?*^!]*", "");
    String digits =
        text.substring(0, text.length() - marks.length())
            .replaceAll("e\\+?(-?)0*(\\d+)", "\\\\times 10^{$1$2}")
            .replace("<", "{<}");
    String raised = marks.replace("^", "\\wedge ");
    return digits + (marks.isEmpty() ? "" : "{}^{" + raised + "}");
  }

  /** A negative number among words has a minus too. */
  private static String withMinus(String text) {
    return LatexText.escaped(text).replaceAll("(?<![^ (,=])-(?=\\d)", "\\$-\\$");
  }
}
