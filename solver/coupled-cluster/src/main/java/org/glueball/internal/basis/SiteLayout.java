package org.glueball.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.group.SiteType;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;

/**
 * How a pattern's functions are indexed: one invariant per site, in mixed radix.
 *
 * <p>End {@code 2k} is the tail of link k and end {@code 2k + 1} its head. Each end is a leg of its
 * site, at a position in the order of the {@link SiteType}.
 */
public final class SiteLayout {
  private final byte[] positions;
  private final int[] strides;
  private final int dimension;

  /** A site with its legs. */
  public record Vertex(int site, SiteType type, List<Integer> ends) {}

  SiteLayout(Pattern pattern, Lattice lattice, Irreps irreps) {
    positions = new byte[2 * pattern.size()];
    strides = new int[2 * pattern.size()];
    int stride = 1;
    for (Vertex vertex : vertices(pattern, lattice, irreps)) {
      for (int position = 0; position < vertex.ends().size(); position++) {
        positions[vertex.ends().get(position)] = (byte) position;
        strides[vertex.ends().get(position)] = stride;
      }
      stride = Math.multiplyExact(stride, vertex.type().invariants());
    }
    dimension = stride;
  }

  /** Returns a pattern's sites, the one whose invariant varies fastest first. */
  public static List<Vertex> vertices(Pattern pattern, Lattice lattice, Irreps irreps) {
    // Site, irrep, kind of link and end, packed for sorting. Opposite legs stay side by side, so
    // that rotations mix few invariants.
    long[] legs = new long[2 * pattern.size()];
    for (int end = 0; end < legs.length; end++) {
      int link = pattern.links()[end / 2];
      long site = end % 2 == 0 ? lattice.tail(link) : lattice.head(link);
      legs[end] =
          (site << 34)
              | ((long) leg(pattern, end).id() << 20)
              | ((long) Cells.index(link) << 12)
              | end;
    }
    Arrays.sort(legs);
    List<Vertex> vertices = new ArrayList<>();
    int next = 0;
    while (next < legs.length) {
      int site = (int) (legs[next] >> 34);
      SiteType type = irreps.emptySite();
      List<Integer> ends = new ArrayList<>();
      for (; next < legs.length && legs[next] >> 34 == site; next++) {
        int end = (int) legs[next] & 0xFFF;
        ends.add(end);
        type = type.with(leg(pattern, end));
      }
      vertices.add(new Vertex(site, type, ends));
    }
    return vertices;
  }

  private static Irrep leg(Pattern pattern, int end) {
    return end % 2 == 0 ? pattern.irreps()[end / 2] : pattern.irreps()[end / 2].conjugate();
  }

  /** Returns the number of functions. */
  public int dimension() {
    return dimension;
  }

  /** Returns the position of an end among the legs of its site. */
  public int position(int end) {
    return positions[end];
  }

  /** Returns how far the function's index moves per invariant at the site of an end. */
  public int stride(int end) {
    return strides[end];
  }
}
