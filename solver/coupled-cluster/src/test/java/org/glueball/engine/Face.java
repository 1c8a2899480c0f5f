package org.glueball.engine;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plaquette or a link of the cubic lattice, given by twice its centre. So its odd coordinates are
 * the axes along which it extends.
 */
record Face(int x, int y, int z) {
  /** The links of a plaquette in turn; the last two are crossed backward. */
  List<Face> sides() {
    int[] axes = IntStream.range(0, 3).filter(this::extendsAlong).toArray();
    return List.of(moved(axes[1], -1), moved(axes[0], 1), moved(axes[1], 1), moved(axes[0], -1));
  }

  /** The plaquettes that hold a link, in the first two or three dimensions. */
  Stream<Face> plaquettes(int dimension) {
    return IntStream.range(0, dimension)
        .filter(axis -> !extendsAlong(axis))
        .boxed()
        .flatMap(axis -> Stream.of(moved(axis, 1), moved(axis, -1)));
  }

  Face moved(int axis, int by) {
    return new Face(x + (axis == 0 ? by : 0), y + (axis == 1 ? by : 0), z + (axis == 2 ? by : 0));
  }

  /** The image under one of the 16 symmetries of the x axis. */
  Face image(int symmetry) {
    int across = (symmetry & 2) == 0 ? y : -y;
    int up = (symmetry & 4) == 0 ? z : -z;
    return new Face(
        (symmetry & 1) == 0 ? x : -x, symmetry < 8 ? across : up, symmetry < 8 ? up : across);
  }

  private boolean extendsAlong(int axis) {
    return List.of(x, y, z).get(axis) % 2 != 0;
  }
}
