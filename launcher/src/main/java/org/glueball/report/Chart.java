package org.glueball.report;

import static org.glueball.report.Frame.BOTTOM;
import static org.glueball.report.Frame.LEFT;
import static org.glueball.report.Frame.RIGHT;
import static org.glueball.report.Frame.TOP;
import static org.glueball.report.Frame.WIDTH;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Text;
import org.glueball.theory.Numerals;

/** A plot of curves, with published values beside them. It can be drawn and listed. */
public final class Chart {

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Curve> curves = new ArrayList<>();
  private final Map<Value, String> levels = new LinkedHashMap<>();
  private final List<Map<Double, Value>> measurements = new ArrayList<>();
  private final Map<Double, String> ticks = new TreeMap<>();
  private final List<Window> windows = new ArrayList<>();
  private final Map<Mark, String> labels = new LinkedHashMap<>();
  private boolean fromZero;
  private int framing = Integer.MAX_VALUE;

  /**
   * A point with a bar of some half-length; one that is unsolved has no y and is drawn on the axis.
   */
  public record Mark(double x, double y, double error, Trust trust) {
    /** Makes a point with no bar. */
    public Mark(double x, double y, Trust trust) {
      this(x, y, 0, trust);
    }

    /** Makes the point of a value of any method. */
    public static Mark of(double x, Value value) {
      return new Mark(x, value.value(), value.error(), Trust.of(value));
    }

    /** Returns the points of an observable by ascending x. */
    public static List<Mark> along(List<Point> points, Observable observable) {
      Map<Double, Mark> marks = new TreeMap<>();
      for (Point point : points) {
        double x = point.coupling().x();
        point.value(observable).ifPresent(value -> marks.put(x, of(x, value)));
      }
      return List.copyOf(marks.values());
    }

    /** Returns the same point with another symbol. */
    public Mark with(Trust other) {
      return new Mark(x, y, error, other);
    }
  }

  private record Window(double from, double to, double value, double spread) {}

  /** Starts an empty plot. */
  public Chart(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Returns the plot of an observable against x, with a set of points for each method. */
  public static Chart overCoupling(List<Point> points, Observable observable) {
    Map<String, List<Point>> byMethod = new LinkedHashMap<>();
    for (Point point : points) {
      point
          .value(observable)
          .ifPresent(
              value ->
                  byMethod.computeIfAbsent(value.method(), unused -> new ArrayList<>()).add(point));
    }
    Chart chart =
        new Chart(
            observable + " over the coupling",
            "x",
            observable instanceof Observable.Gap ? "gap" : observable.toString());
    byMethod.forEach((method, own) -> chart.points(method, Mark.along(own, observable)));
    return chart;
  }

  /** Adds points joined by a line. Earlier curves are drawn on top. */
  public Chart curve(String name, List<Mark> marks) {
    return add(name, marks, Curve.Style.JOINED, nextSeries());
  }

  /** Adds measured points. No line joins them, since nothing is known in between. */
  public Chart points(String name, List<Mark> marks) {
    return add(name, marks, Curve.Style.POINTS, nextSeries());
  }

  /** Adds a fit to the last points, as a bare line in their colour. */
  public Chart fit(String name, List<Mark> marks) {
    return add(
        name,
        marks,
        Curve.Style.FIT,
        curves.isEmpty() ? 0 : curves.get(curves.size() - 1).series());
  }

  /**
   * Adds a line from a limit at x = 0 through the last points, up to some x, and the limit as a
   * point.
   */
  public Chart extrapolation(Value limit, double slope, double end) {
    return fit(
            "line",
            List.of(
                new Mark(0, limit.value(), Trust.SETTLED),
                new Mark(end, limit.value() + slope * end, Trust.SETTLED)))
        .points("limit " + Text.measured(limit), List.of(Mark.of(0, limit)));
  }

  /** Writes a name beside a point. */
  public Chart label(Mark mark, String name) {
    labels.put(mark, name);
    return this;
  }

  /** Adds a bare line with its errors as a band. */
  public Chart band(String name, List<Mark> marks) {
    return add(name, marks, Curve.Style.FIT, nextSeries());
  }

  /**
   * Adds a box as high as the error bar for each mark, as spectra are drawn. Columns lie 1 apart.
   */
  public Chart boxes(String name, List<Mark> marks) {
    return add(name, marks, Curve.Style.BOXES, nextSeries());
  }

  private int nextSeries() {
    return (int) curves.stream().filter(curve -> curve.style() != Curve.Style.FIT).count();
  }

  private Chart add(String name, List<Mark> marks, Curve.Style style, int series) {
    return add(new Curve(name, marks, style, Svg.colour(series), series));
  }

  /** Adds points that are not joined. */
  public Chart scatter(String name, List<Mark> marks) {
    return add(new Curve(name, marks, Curve.Style.POINTS, "#888888", 0));
  }

  private Chart add(Curve curve) {
    if (!curve.marks().isEmpty()) {
      curves.add(curve);
    }
    return this;
  }

  /** Lets only the first curves set the vertical range, so that wild ones do not flatten them. */
  public Chart framedByFirstCurves(int count) {
    framing = count;
    return this;
  }

  /** Starts the vertical range at zero. */
  public Chart fromZero() {
    fromZero = true;
    return this;
  }

  /** Adds a published value as a dashed line; in the last curve's colour if curves are peers. */
  public Chart level(Value value) {
    levels.put(
        value,
        framing < Integer.MAX_VALUE || curves.isEmpty()
            ? "#000000"
            : curves.get(curves.size() - 1).colour());
    return this;
  }

  /** Adds the points of another method, by their x. */
  public Chart measurements(Map<Double, Value> values) {
    if (!values.isEmpty()) {
      measurements.add(values);
    }
    return this;
  }

  /** Shades a scaling window. */
  public Chart window(double from, double to, double value, double spread) {
    windows.add(new Window(from, to, value, spread));
    return this;
  }

  /** Replaces the numbers on the x axis by named ticks; an empty name is skipped. */
  public Chart tick(double x, String name) {
    if (!name.isEmpty()) {
      ticks.put(x, name);
    }
    return this;
  }

  String title() {
    return title;
  }

  Grid data() {
    Grid grid = new Grid("curve", xLabel, yLabel, "error", "trust");
    for (Curve curve : curves) {
      for (Mark mark : curve.marks()) {
        grid.add(
            curve.name(),
            mark.x(),
            Double.isFinite(mark.y()) ? mark.y() : null,
            mark.error() > 0 ? mark.error() : null,
            mark.trust());
      }
    }
    levels
        .keySet()
        .forEach(
            level -> grid.add(level.method(), null, level.value(), level.error(), "published"));
    measurements.forEach(
        points ->
            points.forEach(
                (x, point) ->
                    grid.add(point.method(), x, point.value(), point.error(), "published")));
    return grid;
  }

  /** Tells whether all points have one x, where they would hide each other in an empty frame. */
  private boolean hasOnePosition() {
    return ticks.isEmpty()
        && curves.stream().flatMapToDouble(Curve::positions).distinct().count() == 1;
  }

  /** Returns the plot of a single x, with a column for each curve. */
  private Chart inColumns() {
    double position = curves.get(0).marks().get(0).x();
    Chart columns = new Chart(title, "at " + xLabel + " = " + Numerals.plain(position), yLabel);
    columns.levels.putAll(levels);
    List<Curve> drawn = new ArrayList<>(curves);
    drawn.removeIf(curve -> !curve.hasSymbols() || !Double.isFinite(curve.marks().get(0).y()));
    // Orders come with the highest first, and are read from the lowest up.
    if (framing < Integer.MAX_VALUE) {
      Collections.reverse(drawn);
    }
    for (Curve curve : drawn) {
      columns.column(curve.name(), curve.marks().get(0));
    }
    for (Map<Double, Value> points : measurements) {
      Value point = points.get(position);
      if (point != null) {
        columns.column(point.method(), Mark.of(position, point));
      }
    }
    return columns;
  }

  private void column(String name, Mark mark) {
    Mark placed = new Mark(ticks.size(), mark.y(), mark.error(), mark.trust());
    String value = Text.measured(Value.statistical(mark.y(), mark.error()));
    tick(placed.x(), name).boxes(name + ": " + value, List.of(placed));
  }

  String svg() {
    return hasOnePosition() ? inColumns().drawn() : drawn();
  }

  private String drawn() {
    Axis x = Axis.covering(curves.stream().flatMapToDouble(Curve::positions), LEFT, RIGHT);
    List<Map<Double, Value>> shown =
        measurements.stream().<Map<Double, Value>>map(TreeMap::new).toList();
    shown.forEach(points -> points.keySet().removeIf(position -> !x.contains(position)));
    Axis y = Axis.covering(heights(shown), BOTTOM, TOP);
    Svg svg = new Svg();
    Frame frame = new Frame(x, y, ticks.isEmpty() ? x.ticks() : ticks);
    frame.draw(svg, title, xLabel, yLabel);
    // An inner svg clips without an id, which would have to be unique on the page.
    svg.add(
        "<svg x=\"%1$d\" y=\"%2$d\" width=\"%3$d\" height=\"%4$d\" viewBox=\"%1$d %2$d %3$d"
            + " %4$d\">",
        LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP);
    for (Window window : windows) {
      double top = y.pixel(window.value() + window.spread());
      svg.add(
          "<rect class=\"window\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\""
              + " fill=\"#f0e442\" opacity=\"0.45\"/>",
          x.pixel(window.from()),
          top,
          x.pixel(window.to()) - x.pixel(window.from()),
          y.pixel(window.value() - window.spread()) - top);
    }
    levels.forEach(
        (level, colour) ->
            svg.line(LEFT, y.pixel(level.value()), RIGHT, y.pixel(level.value()), dashed(colour)));
    for (int k = curves.size() - 1; k >= 0; k--) {
      curves.get(k).draw(svg, x, y, k, hasBars(k));
    }
    for (Map<Double, Value> points : shown) {
      points.forEach(
          (position, point) -> {
            double across = x.pixel(position);
            square(svg, across, y.pixel(point.value()), sources(shown).indexOf(point.method()));
            svg.line(
                across,
                y.pixel(point.value() - point.error()),
                across,
                y.pixel(point.value() + point.error()),
                "stroke=\"#000\"");
          });
    }
    svg.add("</svg>");
    labels.forEach(
        (mark, name) ->
            svg.text(
                x.pixel(mark.x()),
                y.pixel(mark.y()) + (y.pixel(mark.y()) < TOP + 24 ? 18 : -8),
                "middle",
                name,
                ""));
    return svg.document(frame.left(), 0, WIDTH - frame.left(), legend(svg, shown, frame.bottom()));
  }

  /** The values that the y axis must cover. */
  private DoubleStream heights(List<Map<Double, Value>> shown) {
    DoubleStream.Builder heights = DoubleStream.builder();
    if (fromZero) {
      heights.add(0);
    }
    for (int k = 0; k < Math.min(framing, curves.size()); k++) {
      for (Mark mark : curves.get(k).marks()) {
        double error = hasBars(k) ? mark.error() : 0;
        heights.add(mark.y() - error).add(mark.y() + error);
      }
    }
    List<Value> published = new ArrayList<>(levels.keySet());
    shown.forEach(points -> published.addAll(points.values()));
    published.forEach(
        point -> heights.add(point.value() - point.error()).add(point.value() + point.error()));
    return heights.build();
  }

  private boolean hasBars(int curve) {
    return curve == 0 || framing == Integer.MAX_VALUE;
  }

  /** Draws the legend under the plot, and returns the height of the whole. */
  private double legend(Svg svg, List<Map<Double, Value>> shown, double top) {
    Legend legend = new Legend(svg, top);
    curves.forEach(curve -> legend.add(curve.name(), (x, y) -> curve.sample(svg, x, y)));
    windows.forEach(
        window ->
            legend.addLine(
                "scaling window", "stroke=\"#f0e442\" stroke-width=\"10\" opacity=\"0.45\""));
    levels.forEach((level, colour) -> legend.addLine(level.method(), dashed(colour)));
    if (curves.stream()
        .flatMap(curve -> curve.marks().stream())
        .anyMatch(mark -> mark.trust() == Trust.ABOVE_THRESHOLD)) {
      legend.add(
          "above threshold", (x, y) -> svg.symbol(x + 10, y, Trust.ABOVE_THRESHOLD, "#222", 0));
    }
    List<String> sources = sources(shown);
    sources.forEach(
        label -> legend.add(label, (x, y) -> square(svg, x + 10, y, sources.indexOf(label))));
    return legend.bottom();
  }

  private static List<String> sources(List<Map<Double, Value>> shown) {
    return shown.stream()
        .flatMap(points -> points.values().stream())
        .map(Value::method)
        .distinct()
        .toList();
  }

  private static String dashed(String colour) {
    return "stroke=\"" + colour + "\" stroke-dasharray=\"6 4\"";
  }

  private static Svg square(Svg svg, double x, double y, int set) {
    return svg.add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"6\" height=\"6\" stroke=\"#000\" fill=\"%s\"/>",
        x - 3, y - 3, set == 0 ? "#000" : "#999");
  }
}
