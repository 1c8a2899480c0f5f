package org.glueball.report;

import java.util.List;
import java.util.stream.DoubleStream;
import org.glueball.output.Text;

/** Some marks of a {@link Chart}, and how they are drawn. */
record Curve(String name, List<Chart.Mark> marks, Style style, String colour, int series) {
  /** The dashes that tell lines apart without colour. */
  private static final List<String> DASHES = List.of("none", "7 2", "2 2", "9 2 2 2", "4 4");

  /** Half the width of a box, in units of the x axis. */
  static final double BOX = 0.17;

  /** Only values that are computed at every x are joined, and only measured ones have a symbol. */
  enum Style {
    JOINED,
    POINTS,
    FIT,
    BOXES
  }

  /** Earlier curves are bolder. Unsolved points sit on the axis, at a height of their own. */
  void draw(Svg svg, Axis x, Axis y, int index, boolean bars) {
    if (style == Style.BOXES) {
      marks.forEach(mark -> shade(svg, x, y, List.of(moved(mark, -BOX), moved(mark, BOX)), 0.55));
    }
    if (style == Style.FIT) {
      shade(svg, x, y, marks, 0.18);
    }
    for (int k = 0; k < marks.size(); k++) {
      Chart.Mark mark = marks.get(k);
      if (style == Style.BOXES) {
        join(svg, x, y, moved(mark, -BOX), moved(mark, BOX), 1.2);
      } else if (k > 0 && style != Style.POINTS) {
        join(svg, x, y, marks.get(k - 1), mark, index == 0 ? 2.2 : 1.2);
      }
    }
    for (Chart.Mark mark : hasSymbols() ? marks : List.<Chart.Mark>of()) {
      if (bars && mark.error() > 0) {
        svg.line(
            x.pixel(mark.x()),
            y.pixel(mark.y() - mark.error()),
            x.pixel(mark.x()),
            y.pixel(mark.y() + mark.error()),
            "stroke=\"" + colour + "\"");
      }
      boolean solved = Double.isFinite(mark.y());
      svg.symbol(
          x.pixel(mark.x()),
          solved ? y.pixel(mark.y()) : y.start() - 7 - 9 * index,
          solved ? mark.trust() : Trust.UNSOLVED,
          colour,
          series);
    }
  }

  /** Draws its sample in a legend. */
  void sample(Svg svg, double left, double y) {
    if (style == Style.BOXES) {
      svg.line(left, y, left + 20, y, stroke(10) + " opacity=\"0.55\"");
    } else if (style != Style.POINTS) {
      svg.line(left, y, left + 20, y, stroke(1.6));
    }
    if (hasSymbols()) {
      svg.symbol(left + 10, y, Trust.SETTLED, colour, series);
    }
  }

  private String stroke(double width) {
    String dashes = style == Style.BOXES ? "none" : DASHES.get(series % DASHES.size());
    return Text.format(
        "stroke=\"%s\" stroke-width=\"%s\" stroke-dasharray=\"%s\"", colour, width, dashes);
  }

  boolean hasSymbols() {
    return style == Style.JOINED || style == Style.POINTS;
  }

  /** The positions that the x axis must cover. */
  DoubleStream positions() {
    double aside = style == Style.BOXES ? 2 * BOX : 0;
    return marks.stream()
        .flatMapToDouble(mark -> DoubleStream.of(mark.x() - aside, mark.x() + aside));
  }

  private void join(Svg svg, Axis x, Axis y, Chart.Mark from, Chart.Mark to, double width) {
    if (Double.isFinite(from.y() + to.y())) {
      svg.line(
          x.pixel(from.x()), y.pixel(from.y()), x.pixel(to.x()), y.pixel(to.y()), stroke(width));
    }
  }

  private void shade(Svg svg, Axis x, Axis y, List<Chart.Mark> along, double opacity) {
    StringBuilder outline = new StringBuilder();
    for (int k = 0; k < 2 * along.size(); k++) {
      Chart.Mark mark = along.get(Math.min(k, 2 * along.size() - 1 - k));
      outline.append(
          Text.format(
              "%.1f,%.1f ",
              x.pixel(mark.x()),
              y.pixel(mark.y() + (k < along.size() ? mark.error() : -mark.error()))));
    }
    svg.add("<polygon points=\"%s\" fill=\"%s\" opacity=\"%s\"/>", outline, colour, opacity);
  }

  private static Chart.Mark moved(Chart.Mark mark, double by) {
    return new Chart.Mark(mark.x() + by, mark.y(), mark.error(), mark.trust());
  }
}
