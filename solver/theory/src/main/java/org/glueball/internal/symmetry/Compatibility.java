package org.glueball.internal.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.api.IntMatrix;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Vectors;

/** How the sectors at the two ends of a straight line in the Brillouin zone split along it. */
public final class Compatibility {
  private final List<Integer> common;
  private final List<PointIrrep> irreps;
  private final int dimension;

  /** Finds the rotations that fix every point of the line between two momenta. */
  public Compatibility(SpaceGroup group, double[] from, double[] to) {
    dimension = group.lattice().unitCell().dimension();
    double[] start = Arrays.copyOf(from, dimension);
    double[] direction = Vectors.sum(Arrays.copyOf(to, dimension), -1, start);
    common =
        IntStream.range(0, group.rotations().size())
            .filter(
                g ->
                    Arrays.stream(change(group.rotations().get(g), direction))
                            .allMatch(entry -> Math.abs(entry) < 1e-10)
                        && Arrays.stream(change(group.rotations().get(g), start))
                            .allMatch(entry -> Math.abs(entry - Math.rint(entry)) < 1e-10))
            .boxed()
            .toList();
    irreps = PointIrrep.allOf(group, common);
  }

  /**
   * Returns how often each irrep of the line's group, with C = + and then with C = -, occurs in a
   * sector.
   */
  public int[] split(InducedRepresentation sector, double[] momentum) {
    double[] end = Arrays.copyOf(momentum, dimension);
    int[] copies = new int[2 * irreps.size()];
    for (int k = 0; k < irreps.size(); k++) {
      PointIrrep irrep = irreps.get(k);
      double overlap =
          common.stream()
              .mapToDouble(
                  g ->
                      sector
                          .character(end, g)
                          .multiply(irrep.complexCharacter(g).conjugate())
                          .getReal())
              .sum();
      copies[k + (sector.charge() > 0 ? 0 : irreps.size())] =
          (int) Math.round(overlap / common.size());
    }
    return copies;
  }

  /** A momentum that the transpose fixes is fixed by the inverse transpose too. */
  private static double[] change(IntMatrix rotation, double[] momentum) {
    return IntStream.range(0, momentum.length)
        .mapToDouble(
            i ->
                IntStream.range(0, momentum.length)
                        .mapToDouble(k -> rotation.get(k, i) * momentum[k])
                        .sum()
                    - momentum[i])
        .toArray();
  }
}
