package org.glueball.report;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.glueball.theory.Numerals;

/**
 * Draws a number at each place and time as a colour: positive ones in red, negative ones in blue.
 * Time runs upward.
 */
public final class SpaceTimePicture {
  private static final double WIDTH = 360;
  private static final double HEIGHT = 300;
  private static final int MOST_ROWS = 150;
  private static final int STEPS_OF_KEY = 20;

  private SpaceTimePicture() {}

  /**
   * Returns an SVG document.
   *
   * @param place what the columns are, such as sites
   * @param rows the numbers at each of two or more times
   */
  public static String of(String place, SortedMap<Double, List<Double>> rows) {
    int every = (rows.size() + MOST_ROWS - 1) / MOST_ROWS;
    List<Double> all = List.copyOf(rows.keySet());
    List<Double> times =
        IntStream.range(0, all.size()).filter(k -> k % every == 0).mapToObj(all::get).toList();
    DoubleSummaryStatistics range =
        rows.values().stream()
            .flatMap(List::stream)
            .mapToDouble(value -> value)
            .summaryStatistics();
    double largest = Math.max(1e-12, Math.max(range.getMax(), -range.getMin()));
    double first = times.get(0);
    double last = times.get(times.size() - 1);
    DoubleUnaryOperator height = time -> HEIGHT * (last - time) / (last - first);
    int columns = requireNonNull(rows.get(first)).size();
    Svg svg = new Svg();
    for (int k = 0; k < times.size(); k++) {
      double top =
          height.applyAsDouble((times.get(k) + times.get(Math.min(k + 1, times.size() - 1))) / 2);
      double bottom = height.applyAsDouble((times.get(k) + times.get(Math.max(k - 1, 0))) / 2);
      for (int column = 0; column < columns; column++) {
        box(
            svg,
            WIDTH * column / columns,
            top,
            WIDTH / columns,
            bottom - top,
            requireNonNull(rows.get(times.get(k))).get(column) / largest);
      }
    }
    svg.add("<rect width=\"%.0f\" height=\"%.0f\" fill=\"none\" stroke=\"#222\"/>", WIDTH, HEIGHT);
    for (int column = 0; column < columns; column += 1 + columns / 16) {
      svg.text(WIDTH * (column + 0.5) / columns, HEIGHT + 15, "middle", String.valueOf(column), "");
    }
    for (double time : List.of(first, (first + last) / 2, last)) {
      svg.text(-6, height.applyAsDouble(time) + 4, "end", Numerals.digits(time, 3), "");
    }
    svg.text(WIDTH / 2, HEIGHT + 32, "middle", place, "").text(-30, HEIGHT / 4, "end", "t", "");
    drawKey(svg, range.getMin() < -1e-9 ? -largest : 0, largest);
    return svg.document(-50, -12, WIDTH + 130, HEIGHT + 52);
  }

  private static void drawKey(Svg svg, double least, double largest) {
    for (int step = 0; step < STEPS_OF_KEY; step++) {
      box(
          svg,
          WIDTH + 14,
          HEIGHT * step / STEPS_OF_KEY,
          14,
          HEIGHT / STEPS_OF_KEY,
          1 - (1 - least / largest) * (step + 0.5) / STEPS_OF_KEY);
    }
    svg.text(WIDTH + 33, 8, "start", Numerals.digits(largest, 2), "")
        .text(WIDTH + 33, HEIGHT, "start", Numerals.digits(least, 2), "");
  }

  private static void box(
      Svg svg, double left, double top, double width, double height, double share) {
    svg.add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\""
            + " fill-opacity=\"%.2f\"/>",
        left, top, width, height, Svg.colour(share < 0 ? 0 : 4), Math.abs(share));
  }
}
