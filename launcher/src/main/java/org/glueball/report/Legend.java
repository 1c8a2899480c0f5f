package org.glueball.report;

/** The entries under a plot, from left to right and in as many rows as they take. */
final class Legend {
  private static final int ROW = 17;
  private static final int SAMPLE = 20;

  private final Svg svg;
  private double left = Frame.LEFT;
  private double baseline;

  /** Draws a sample whose left end lies at a point. */
  interface Sample {
    void draw(double x, double y);
  }

  Legend(Svg svg, double top) {
    this.svg = svg;
    baseline = top + 21;
  }

  void add(String name, Sample sample) {
    double width = 38 + Svg.width(name);
    if (left > Frame.LEFT && left + width > Frame.WIDTH) {
      left = Frame.LEFT;
      baseline += ROW;
    }
    sample.draw(left, baseline);
    svg.text(left + SAMPLE + 5, baseline + 4, "start", name, "");
    left += width;
  }

  void addLine(String name, String style) {
    add(name, (x, y) -> svg.line(x, y, x + SAMPLE, y, style));
  }

  double bottom() {
    return baseline + 14;
  }
}
