package org.glueball.internal.basis;

import java.util.stream.Stream;

/** Bounds on the patterns that a search is after: their links, and the strands that they need. */
public record Extent(int links, int strands) {
  /** Returns the least bounds that hold some orbits. */
  public static Extent of(Stream<Orbit> orbits) {
    return orbits
        .map(orbit -> new Extent(orbit.pattern().size(), orbit.pattern().strands()))
        .reduce(
            new Extent(0, 0),
            (one, other) ->
                new Extent(Math.max(one.links, other.links), Math.max(one.strands, other.strands)));
  }
}
