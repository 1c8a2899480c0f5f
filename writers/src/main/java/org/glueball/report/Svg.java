package org.glueball.report;

import java.util.List;
import org.glueball.output.Text;

/** An SVG document under construction. Text is escaped here, so that names stay text. */
final class Svg {
  /** Colours that stay apart for colour-blind readers (Okabe and Ito). */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555");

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

  Svg text(double x, double y, String anchor, String text, String style) {
    return add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" %s>%s</text>",
        x, y, anchor, style, escape(text));
  }

  Svg symbol(double x, double y, Trust trust, String colour) {
    return add(
        "<g class=\"%s\" transform=\"translate(%.1f %.1f)\">%s</g>",
        trust, x, y, trust.symbol(colour));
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
