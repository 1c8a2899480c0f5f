package org.glueball.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.Site;
import org.glueball.internal.basis.GenericProduct;
import org.glueball.internal.basis.Pattern;
import org.glueball.internal.lattice.Lattice;

/**
 * Lines on the lattice, enough to draw or print a pattern or a product of loops.
 *
 * @param lines each joins its sites in order; a closed loop ends where it starts
 */
public record Diagram(List<Line> lines) {
  /** Copies the lines. */
  public Diagram {
    lines = List.copyOf(lines);
  }

  /**
   * A directed line.
   *
   * @param label the irrep or the number of a single link; empty for the loop of a trace
   */
  public record Line(List<Site> sites, String label) {
    /** Copies the sites. */
    public Line {
      sites = List.copyOf(sites);
    }
  }

  static Diagram ofLoops(Lattice lattice, Stream<int[]> loops) {
    return new Diagram(
        loops
            .map(
                steps ->
                    new Line(
                        IntStream.rangeClosed(0, steps.length)
                            .mapToObj(k -> lattice.site(lattice.start(steps[k % steps.length])))
                            .toList(),
                        ""))
            .toList());
  }

  static Diagram of(Lattice lattice, GenericProduct product) {
    return ofLoops(lattice, Arrays.stream(product.plaquettes()).mapToObj(lattice::steps));
  }

  static Diagram of(Lattice lattice, Pattern pattern) {
    return new Diagram(
        IntStream.range(0, pattern.size())
            .mapToObj(
                k ->
                    new Line(
                        List.of(
                            lattice.site(lattice.tail(pattern.links()[k])),
                            lattice.site(lattice.head(pattern.links()[k]))),
                        pattern.irreps()[k].toString()))
            .toList());
  }
}
