package org.glueball.internal.observable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Memo;

/**
 * The levels of APE smearing (Albanese and others, Phys. Lett. B 192 (1987) 163) and of blocking
 * (Teper, Phys. Lett. B 183 (1987) 345) at which operators are measured. Thread-safe.
 *
 * <p>Blocking joins two links in a row, so loops double in size at a fixed cost. That takes a
 * lattice with one site to a cell; any other is only smeared. Level 0 is the plain links, and the
 * links of all levels are numbered in turn.
 */
public final class Smearing {
  private final Torus torus;
  private final List<int[]> plaquettes;
  private final List<Level> levels;
  private final Memo<Integer, int[][][]> staples = new Memo<>();
  private final Memo<Integer, int[][]> pairs = new Memo<>();

  /**
   * How one level comes from the one before.
   *
   * @param scale the length of its links; they are blocked first if it has grown
   */
  record Level(int scale, int smearings) {}

  /** Takes the size in cells that the glueball needs; the longest links are about a third of it. */
  public Smearing(Hamiltonian hamiltonian, Torus torus, int reach) {
    this.torus = torus;
    plaquettes = hamiltonian.plaquettes().stream().map(Hamiltonian.WeightedLoop::steps).toList();
    levels = levels(hamiltonian, reach);
  }

  private static List<Level> levels(Hamiltonian hamiltonian, int reach) {
    List<Level> levels = new ArrayList<>(List.of(new Level(1, 0)));
    if (hamiltonian.lattice().unitCell().sites().size() == 1 && reach >= 8) {
      for (int scale = 1; (hamiltonian.periodic() == 3 ? 3 : 3.5) * scale <= reach; scale *= 2) {
        levels.addAll(List.of(new Level(scale, 1), new Level(scale, 2)));
      }
    } else {
      int unit = hamiltonian.periodic() == 1 ? 1 : Math.max(1, reach * reach / 36);
      IntStream.of(1, 1, 2).forEach(count -> levels.add(new Level(1, count * unit)));
    }
    return levels;
  }

  /** Returns the number of levels for some reach, and the smearing steps that they take. */
  public static IntSummaryStatistics steps(Hamiltonian hamiltonian, int reach) {
    return levels(hamiltonian, reach).stream().mapToInt(Level::smearings).summaryStatistics();
  }

  /** The levels that operators use: the last four. */
  List<Integer> used() {
    return IntStream.range(levels.size() - 4, levels.size()).boxed().toList();
  }

  List<Level> levels() {
    return levels;
  }

  /** A path of the infinite lattice in each cell, through the links of a level. */
  int[][] copies(int[] steps, int level) {
    int[][] copies = torus.copies(steps, levels.get(level).scale());
    for (int[] copy : copies) {
      Arrays.setAll(copy, k -> copy[k] + 2 * level * torus.links());
    }
    return copies;
  }

  /** For each link, the detours around the plaquettes of a scale. */
  int[][][] staples(int scale) {
    return staples.get(scale, () -> torus.staples(plaquettes, scale));
  }

  /** For each link, itself and the next in its row, which make one of twice the scale. */
  int[][] pairs(int scale) {
    return pairs.get(
        scale,
        () -> {
          Lattice lattice = torus.lattice();
          int[][] found = new int[torus.links()][];
          for (int link = Cells.ORIGIN; link < Cells.ORIGIN + lattice.links().size(); link++) {
            for (int[] pair :
                torus.copies(
                    new int[] {2 * link, 2 * (link + lattice.head(link) - lattice.tail(link))},
                    scale)) {
              found[Lattice.link(pair[0])] = pair;
            }
          }
          return found;
        });
  }

  /**
   * For each cell, the string from there that repeats a path some times. It takes the links of a
   * level as far as they fit, and then those of finer ones.
   *
   * @param path from a site in the cell at the origin to its copy in another
   */
  int[][] strings(int[] path, int repeats, int level, int[] cells) {
    int[] shift = shift(torus.lattice(), path);
    int[][] strings = new int[cells.length][0];
    int done = 0;
    for (int piece = level; done < repeats; piece--) {
      int scale = levels.get(piece).scale();
      int[][] copies = scale <= repeats - done ? copies(path, piece) : new int[0][];
      for (; scale <= repeats - done; done += scale) {
        int offset = done;
        int[] moved = Arrays.stream(shift).map(step -> step * offset).toArray();
        Arrays.setAll(
            strings,
            k ->
                IntStream.concat(
                        Arrays.stream(strings[k]),
                        Arrays.stream(copies[torus.moved(cells[k], moved)]))
                    .toArray());
      }
    }
    return strings;
  }

  /** The packed cells that a path advances by. */
  static int[] shift(Lattice lattice, int[] path) {
    return IntStream.range(0, 3)
        .map(
            axis ->
                Cells.coordinate(lattice.start(path[path.length - 1] ^ 1), axis)
                    - Cells.coordinate(lattice.start(path[0]), axis))
        .toArray();
  }

  /** The copy of a path that starts in the cell at the origin. */
  static int[] fromOrigin(Lattice lattice, int[] path) {
    int cell = Cells.cell(lattice.start(path[0])) - Cells.ORIGIN;
    return Arrays.stream(path).map(step -> step - 2 * cell).toArray();
  }
}
