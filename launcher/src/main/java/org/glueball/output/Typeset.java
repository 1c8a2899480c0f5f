package org.glueball.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the mathematics in a plain label, such as {@code m/sqrt(sigma)}, {@code g^2} or {@code
 * A1++}, so that figures and LaTeX can set it as a paper would.
 */
public final class Typeset {
  private static final Pattern MATHEMATICS =
      Pattern.compile(
          "(?<root>sqrt\\(sigma\\))|\\b(?<greek>sigma|tau|lambda|beta|chi)\\b"
              + "|\\^(?<power>\\d+|PC|\\+)|\\blog(?<base>10)\\b"
              + "|(?<![\\w.])(?<state>[ABET]'{0,2}|\\d(?=[+-]{2}))(?<index>\\d?)(?<signs>[+-]{1,2})(?![\\w+-])"
              + "|\\b(?<family>su|so|sp|u)(?<size>\\d+)\\b");

  private static final Map<String, String> GREEK =
      Map.of(
          "sigma", "\u03c3", "tau", "\u03c4", "lambda", "\u03bb", "beta", "\u03b2", "chi",
          "\u03c7");

  /** Where a piece stands, and whether it is mathematics. */
  public enum Role {
    TEXT,
    SYMBOL,
    SUBSCRIPT,
    SUPERSCRIPT
  }

  /**
   * A piece of a label.
   *
   * @param latex for mathematics, the same in LaTeX
   */
  public record Piece(Role role, String text, String latex) {}

  private Typeset() {}

  /** Splits a label. What is not recognised stays text. */
  public static List<Piece> of(String label) {
    List<Piece> pieces = new ArrayList<>();
    Matcher found = MATHEMATICS.matcher(label);
    int end = 0;
    while (found.find()) {
      pieces.add(piece(Role.TEXT, label.substring(end, found.start())));
      pieces.addAll(mathematics(found));
      end = found.end();
    }
    pieces.add(piece(Role.TEXT, label.substring(end)));
    pieces.removeIf(piece -> piece.text().isEmpty());
    return pieces;
  }

  private static List<Piece> mathematics(Matcher found) {
    if (found.group("root") != null) {
      return List.of(new Piece(Role.SYMBOL, "\u221a\u03c3", "\\sqrt{\\sigma}"));
    }
    if (found.group("greek") != null) {
      return List.of(
          new Piece(Role.SYMBOL, GREEK.getOrDefault(found.group(), ""), "\\" + found.group()));
    }
    if (found.group("power") != null) {
      String power = found.group("power");
      return List.of(
          power.equals("+")
              ? new Piece(Role.SUPERSCRIPT, "\u2020", "\\dagger")
              : piece(Role.SUPERSCRIPT, power));
    }
    if (found.group("base") != null) {
      return List.of(piece(Role.TEXT, "log"), piece(Role.SUBSCRIPT, found.group("base")));
    }
    if (found.group("state") != null) {
      String signs = found.group("signs");
      return List.of(
          piece(Role.TEXT, found.group("state")),
          piece(Role.SUBSCRIPT, found.group("index")),
          new Piece(Role.SUPERSCRIPT, signs.replace('-', '\u2212'), signs));
    }
    String family = found.group("family").toUpperCase(Locale.ROOT).replace("SP", "Sp");
    return List.of(piece(Role.TEXT, family + "(" + found.group("size") + ")"));
  }

  private static Piece piece(Role role, String text) {
    return new Piece(role, text, text);
  }
}
