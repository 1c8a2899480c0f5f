package org.glueball.report;

import java.util.List;
import org.glueball.output.Text;
import org.glueball.output.Typeset;

/** An SVG document under construction. Text is escaped here, so that names stay text. */
final class Svg {
  /**
   * Colours that stay apart for colour-blind readers (Okabe and Ito), dark and light in turn for
   * grey print.
   */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#e69f00", "#222222", "#56b4e9", "#d55e00", "#009e73", "#cc79a7");

  /** The mean width of a letter, in pixels. */
  private static final double LETTER = 6.9;

  private final StringBuilder body = new StringBuilder();

  static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replaceAll("[\\p{Cntrl}&&[^\\n]]", " ");
  }

  /** Appends markup; the values must be numbers or other markup. */
  Svg add(String pattern, Object... values) {
    body.append(Text.format(pattern, values));
    return this;
  }

  Svg line(double x1, double y1, double x2, double y2, String style) {
    return add("<path d=\"M%.1f %.1fL%.1f %.1f\" %s/>", x1, y1, x2, y2, style);
  }

  /**
   * Writes a label with its subscripts, superscripts and Greek letters. Its plain form stays for
   * screen readers.
   */
  Svg text(double x, double y, String anchor, String text, String style) {
    StringBuilder spans = new StringBuilder();
    double level = 0;
    for (Typeset.Piece piece : Typeset.of(text)) {
      double next =
          switch (piece.role()) {
            case SUBSCRIPT -> 3;
            case SUPERSCRIPT -> -5;
            default -> 0;
          };
      if (next == 0 && level == 0) {
        spans.append(escape(piece.text()));
      } else {
        // A superscript steps back to stand over its subscript.
        spans.append(
            Text.format(
                "<tspan dx=\"%d\" dy=\"%.0f\" font-size=\"%d%%\">%s</tspan>",
                level > 0 && next < 0 ? -5 : 0,
                next - level,
                next == 0 ? 100 : 75,
                escape(piece.text())));
      }
      level = next;
    }
    return add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" aria-label=\"%s\" %s>%s</text>",
        x, y, anchor, escape(text), style, spans);
  }

  /** Returns roughly how wide a label is drawn. */
  static double width(String text) {
    return LETTER * Typeset.of(text).stream().mapToInt(piece -> piece.text().length()).sum();
  }

  /** Draws a point of one of a chart's series, each of which has an outline of its own. */
  Svg symbol(double x, double y, Trust trust, String colour, int series) {
    return add(
        "<g class=\"%s\" transform=\"translate(%.1f %.1f)\">%s</g>",
        trust, x, y, trust.symbol(colour, series));
  }

  String document(double left, double top, double width, double height) {
    return Text.format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"%1$.0f %2$.0f %3$.0f %4$.0f\""
            + " width=\"%3$.0f\" height=\"%4$.0f\" font-family=\"sans-serif\""
            + " font-size=\"12\"><rect x=\"%1$.0f\" y=\"%2$.0f\" width=\"%3$.0f\" height=\"%4$.0f\""
            + " fill=\"#fff\"/>%5$s</svg>",
        left, top, width, height, body);
  }
}
