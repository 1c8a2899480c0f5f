package org.glueball.report;

import java.util.List;
import java.util.Map;
import org.glueball.output.Text;

/**
 * The box of a chart with its grid and its labels, which make room for each other.
 *
 * @param ticks the names along the x axis, by ascending position
 */
record Frame(Axis x, Axis y, Map<Double, String> ticks) {
  static final int WIDTH = 540;
  static final int LEFT = 62;
  static final int RIGHT = WIDTH - 14;
  static final int TOP = 32;
  static final int BOTTOM = 290;

  private static final int LINE = 16;
  private static final String GRID = "stroke=\"#e4e4e4\"";

  /** Returns the left edge of the figure, which moves out for long numbers. */
  double left() {
    double widest = y.ticks().values().stream().mapToDouble(Svg::width).max().orElse(0);
    return Math.min(0, LEFT - widest - 32);
  }

  /** Returns the baseline of the x axis's label. */
  double bottom() {
    return BOTTOM + (rows() + 1) * LINE + 5;
  }

  /** Names that would touch take turns on several rows. */
  private int rows() {
    List<Double> positions = List.copyOf(ticks.keySet());
    double widest = ticks.values().stream().mapToDouble(Svg::width).max().orElse(0);
    int rows = 1;
    for (int k = 0; k + rows < positions.size(); k++) {
      while (k + rows < positions.size()
          && x.pixel(positions.get(k + rows)) - x.pixel(positions.get(k)) < widest + 4) {
        rows++;
      }
    }
    return rows;
  }

  void draw(Svg svg, String title, String across, String upward) {
    int rows = rows();
    int count = 0;
    for (Map.Entry<Double, String> tick : ticks.entrySet()) {
      double at = x.pixel(tick.getKey());

      svg.line(at, TOP, at, BOTTOM, GRID)
          .text(at, BOTTOM + 2 + (1 + count++ % rows) * LINE, "middle", tick.getValue(), "");
    }
    y.ticks()
        .forEach(
            (value, name) ->
                svg.line(LEFT, y.pixel(value), RIGHT, y.pixel(value), GRID)
                    .text(LEFT - 6, y.pixel(value) + 4, "end", name.replace('-', '\u2212'), ""));
    double titleSize = Math.min(14, 11 * (WIDTH - LEFT) / Math.max(1, Svg.width(title)));
    svg.add(
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>",
            LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP)
        .text(
            LEFT,
            TOP - 11,
            "start",
            title,
            Text.format("font-size=\"%.1f\" font-weight=\"bold\"", titleSize))
        .text((LEFT + RIGHT) / 2.0, bottom(), "middle", across, "")
        .text(-(TOP + BOTTOM) / 2.0, left() + 16, "middle", upward, "transform=\"rotate(-90)\"");
  }
}
