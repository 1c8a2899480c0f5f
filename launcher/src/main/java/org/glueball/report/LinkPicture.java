package org.glueball.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.glueball.output.Text;

/**
 * Draws a number on each link of a finite lattice, as the width of the link and as text. A third
 * dimension recedes obliquely.
 */
public final class LinkPicture {
  private static final double LINK_LENGTH = 84;
  private static final double MARGIN = 30;
  private static final double WIDEST = 14;

  private LinkPicture() {}

  /** Returns an SVG document, given the Cartesian positions of the two ends of each link. */
  public static String of(List<double[][]> links, List<Double> values) {
    double[][] first = links.get(0);
    double scale =
        LINK_LENGTH / new ArrayRealVector(first[0]).getDistance(new ArrayRealVector(first[1]));
    double largest = values.stream().mapToDouble(Math::abs).max().orElseThrow();
    Svg svg = new Svg();
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics down = new DoubleSummaryStatistics();
    List<Complex> middles = new ArrayList<>();
    for (int link = 0; link < links.size(); link++) {
      Complex tail = Picture.projected(links.get(link)[0]).multiply(scale);
      Complex head = Picture.projected(links.get(link)[1]).multiply(scale);
      double width = 0.8 + WIDEST * Math.abs(values.get(link)) / Math.max(1e-12, largest);
      String colour = values.get(link) < 0 ? "#999" : Svg.colour(4);
      svg.line(
          tail.getReal(),
          tail.getImaginary(),
          head.getReal(),
          head.getImaginary(),
          Text.format(
              "stroke=\"%s\" stroke-width=\"%.1f\" stroke-linecap=\"round\"", colour, width));
      for (Complex end : List.of(tail, head)) {
        across.accept(end.getReal());
        down.accept(end.getImaginary());
      }
      middles.add(tail.add(head).divide(2));
    }
    for (int link = 0; link < links.size(); link++) {
      svg.text(
          middles.get(link).getReal(),
          middles.get(link).getImaginary() + 4,
          "middle",
          Text.fixed(values.get(link), 3),
          "stroke=\"#fff\" stroke-width=\"4\" paint-order=\"stroke\"");
    }
    return svg.document(
        across.getMin() - MARGIN,
        down.getMin() - MARGIN,
        across.getMax() - across.getMin() + 2 * MARGIN,
        down.getMax() - down.getMin() + 2 * MARGIN);
  }
}
