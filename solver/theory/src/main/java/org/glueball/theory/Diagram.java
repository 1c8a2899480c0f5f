package org.glueball.theory;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.Site;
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

  /** Draws closed loops, each given by its steps. */
  public static Diagram ofLoops(Lattice lattice, Stream<int[]> loops) {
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
}
