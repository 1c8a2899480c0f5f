package org.glueball.output;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes the tables of a sheet for a paper. They need no package; all other text becomes comments.
 */
public final class Latex {
  private static final Map<Character, String> SPECIAL =
      Map.of(
          '\\',
          "\\textbackslash{}",
          '^',
          "\\textasciicircum{}",
          '~',
          "\\textasciitilde{}",
          '<',
          "$<$",
          '>',
          "$>$",
          '|',
          "$|$");

  private Latex() {}

  /** Returns a {@code tabular} for each table. */
  public static String of(Sheet sheet) {
    StringBuilder latex = new StringBuilder();
    for (Sheet.Block block : sheet.blocks()) {
      Text.wrapped(block.text())
          .lines()
          .filter(line -> !line.isEmpty())
          .forEach(line -> latex.append("% ").append(line).append('\n'));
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
    if (text.matches("-?\\d[\\d.()/]*")) {
      return "$" + text + "$";
    }
    StringBuilder cell = new StringBuilder();
    for (Typeset.Piece piece : Typeset.of(text)) {
      String latex =
          switch (piece.role()) {
            case TEXT -> escaped(piece.text());
            case SYMBOL -> "$" + piece.latex() + "$";
            case SUBSCRIPT -> "${}_{" + piece.latex() + "}$";
            case SUPERSCRIPT -> "${}^{" + piece.latex() + "}$";
          };
      cell.append(latex);
    }
    // A subscript and a superscript that follow each other stand on one base.
    return cell.toString().replace("}$${}^", "}^");
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char letter : text.replaceAll("\\s", " ").toCharArray()) {
      escaped.append(
          "#$%&_{}".indexOf(letter) >= 0
              ? "\\" + letter
              : SPECIAL.getOrDefault(letter, String.valueOf(letter)));
    }
    return escaped.toString();
  }
}
