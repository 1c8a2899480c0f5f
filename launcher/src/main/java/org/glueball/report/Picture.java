package org.glueball.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.output.Text;
import org.glueball.theory.Diagram;

/**
 * Draws a diagram from any lattice's geometry; a third dimension recedes obliquely.
 *
 * <p>Strands that share a link run side by side, each to the left of its direction, so a loop
 * around a plaquette is drawn just inside it.
 */
public final class Picture {
  private static final double LINK_LENGTH = 58;
  private static final double STRAND_SPACING = 4.5;
  private static final double MARGIN = 24;

  private final UnitCell cell;
  private final double scale;
  private final Svg svg = new Svg();
  private final Map<List<Site>, Integer> strands = new HashMap<>();

  private Picture(UnitCell cell) {
    this.cell = cell;
    UnitCell.Link link = cell.links().get(0);
    double[] tail = cell.cartesian(cell.position(link.tail()));
    double[] head = cell.cartesian(cell.position(link.head()));
    scale =
        LINK_LENGTH
            / Math.sqrt(
                IntStream.range(0, tail.length)
                    .mapToDouble(k -> (head[k] - tail[k]) * (head[k] - tail[k]))
                    .sum());
  }

  /** Returns a picture as an SVG document. */
  public static String of(Diagram diagram, UnitCell cell) {
    return new Picture(cell).draw(diagram);
  }

  private String draw(Diagram diagram) {
    List<Complex> corners =
        diagram.lines().stream()
            .flatMap(line -> line.sites().stream())
            .distinct()
            .map(this::place)
            .toList();
    for (int k = 0; k < diagram.lines().size(); k++) {
      Diagram.Line line = diagram.lines().get(k);
      if (line.label().isEmpty()) {
        loop(line.sites(), Svg.colour(k));
      } else {
        link(place(line.sites().get(0)), place(line.sites().get(1)), line.label());
      }
    }
    corners.forEach(
        corner ->
            svg.add(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2\" fill=\"#444\"/>",
                corner.getReal(), corner.getImaginary()));
    if (corners.isEmpty()) {
      return svg.text(0, 5, "middle", "1", "font-size=\"18\"")
          .document(-MARGIN, -MARGIN, 2 * MARGIN, 2 * MARGIN);
    }
    var x = corners.stream().mapToDouble(Complex::getReal).summaryStatistics();
    var y = corners.stream().mapToDouble(Complex::getImaginary).summaryStatistics();
    return svg.document(
        x.getMin() - MARGIN,
        y.getMin() - MARGIN,
        x.getMax() - x.getMin() + 2 * MARGIN,
        y.getMax() - y.getMin() + 2 * MARGIN);
  }

  private void link(Complex from, Complex to, String label) {
    svg.line(
        from.getReal(),
        from.getImaginary(),
        to.getReal(),
        to.getImaginary(),
        "stroke=\"#222\" stroke-width=\"1.5\"");
    arrow(between(from, to, 0.8), to.subtract(from), "#222");
    Complex middle = between(from, to, 0.45);
    svg.text(
        middle.getReal(),
        middle.getImaginary() + 4,
        "middle",
        label,
        "fill=\"#0072b2\" stroke=\"#fff\" stroke-width=\"5\" paint-order=\"stroke\"");
  }

  private void loop(List<Site> sites, String colour) {
    int length = sites.size() - 1;
    Complex[][] segments = new Complex[length][];
    for (int k = 0; k < length; k++) {
      Complex from = place(sites.get(k));
      Complex to = place(sites.get(k + 1));
      Complex aside =
          to.subtract(from)
              .multiply(Complex.I)
              .multiply(
                  -STRAND_SPACING
                      * strands.merge(sites.subList(k, k + 2), 1, Integer::sum)
                      / Math.max(1, to.subtract(from).abs()));
      segments[k] =
          new Complex[] {
            between(from, to, 0.27).add(aside), between(from, to, 0.73).add(aside), aside, to
          };
      arrow(between(from, to, 0.55).add(aside), to.subtract(from), colour);
    }
    StringBuilder path = new StringBuilder("M").append(pair(segments[0][0]));
    for (int k = 0; k < length; k++) {
      Complex[] next = segments[(k + 1) % length];
      // The bend lies where the two shifted links would meet.
      double cosine =
          segments[k][2].multiply(next[2].conjugate()).getReal()
              / Math.max(1e-9, segments[k][2].abs() * next[2].abs());
      Complex bend =
          segments[k][3].add(segments[k][2].add(next[2]).divide(Math.max(0.6, 1 + cosine)));
      path.append('L')
          .append(pair(segments[k][1]))
          .append('Q')
          .append(pair(bend))
          .append(' ')
          .append(pair(next[0]));
    }
    svg.add("<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\"/>", path, colour);
  }

  private void arrow(Complex at, Complex direction, String colour) {
    svg.add(
        "<path d=\"M3 0-3-2.6V2.6z\" fill=\"%s\" transform=\"translate(%s) rotate(%.0f)\"/>",
        colour, pair(at), Math.toDegrees(direction.getArgument()));
  }

  private Complex place(Site site) {
    return projected(cell.cartesian(cell.position(site))).multiply(scale);
  }

  /** Returns where a Cartesian point lies on the page, whose y runs down. */
  static Complex projected(double[] point) {
    double depth = point.length > 2 ? point[2] : 0;
    return new Complex(point[0] + 0.62 * depth, -point[1] - 0.38 * depth);
  }

  private static Complex between(Complex from, Complex to, double share) {
    return from.add(to.subtract(from).multiply(share));
  }

  private static String pair(Complex point) {
    return Text.format("%.1f %.1f", point.getReal(), point.getImaginary());
  }
}
