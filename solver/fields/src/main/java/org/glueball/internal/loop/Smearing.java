package org.glueball.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
 *
 * <p>Blocked loops at neighbouring cells are nearly equal, so they may start from the even cells of
 * a checkerboard alone. Their sum then also creates states with the momentum (pi, pi, pi), which
 * stronger smearing before the blocking suppresses.
 */
public final class Smearing {
  /**
   * The weight of a staple, beside the link's own of 1. Much more would flip the sign of the
   * shortest waves, and not damp them.
   */
  private static final float STAPLE = 0.2f;

  /** This weight damps waves that are short in one direction as much as those short in two. */
  private static final float STAPLE_BEFORE_CHECKERBOARD = 0.4f;

  private final Torus torus;
  private final List<int[]> plaquettes;
  private final List<Level> levels;
  private final Memo<Integer, int[][][]> staples = new Memo<>();
  private final Memo<Integer, int[]> cells = new Memo<>();
  private final Memo<Integer, int[]> links = new Memo<>();
  private final Memo<Integer, int[][]> pairs = new Memo<>();
  private final Memo<Integer, Intermediates.Lifetimes> lifetimes = new Memo<>();

  /**
   * How one level comes from the one before.
   *
   * @param scale the length of its links; if it has grown, they are blocked and then smeared once
   * @param staple the weight of one, beside the link's own of 1
   * @param checkerboard whether only the links of the even cells are computed
   */
  public record Level(int scale, int smearings, float staple, boolean checkerboard) {}

  /**
   * Takes the size in cells that the glueball needs; the longest links are about a third of it.
   *
   * @param checkerboard whether blocked links start from the even cells alone; see {@link
   *     #suitsCheckerboard}
   */
  public Smearing(Hamiltonian hamiltonian, Torus torus, int reach, boolean checkerboard) {
    this.torus = torus;
    plaquettes = hamiltonian.plaquettes().stream().map(Hamiltonian.WeightedLoop::steps).toList();
    levels = levels(hamiltonian, reach, checkerboard);
  }

  /**
   * Tells whether a torus has a checkerboard, and a glueball so large that all its operators are
   * blocked. In two dimensions a cell has too few neighbours to stand in for it.
   */
  public static boolean suitsCheckerboard(Hamiltonian hamiltonian, int size, int reach) {
    return hamiltonian.periodic() == 3 && canBlock(hamiltonian) && reach >= 12 && size % 2 == 0;
  }

  private static boolean canBlock(Hamiltonian hamiltonian) {
    return hamiltonian.lattice().unitCell().sites().size() == 1;
  }

  private static List<Level> levels(Hamiltonian hamiltonian, int reach, boolean checkerboard) {
    List<Level> levels = new ArrayList<>(List.of(new Level(1, 0, STAPLE, false)));
    if (canBlock(hamiltonian) && reach >= 8) {
      for (int scale = 1; (hamiltonian.periodic() == 3 ? 3 : 3.5) * scale <= reach; scale *= 2) {
        float staple = checkerboard && scale == 1 ? STAPLE_BEFORE_CHECKERBOARD : STAPLE;
        levels.add(new Level(scale, 1, staple, checkerboard && scale > 1));
        levels.add(new Level(scale, 2, staple, checkerboard && scale > 1));
      }
    } else {
      int unit = hamiltonian.periodic() == 1 ? 1 : Math.max(1, reach * reach / 36);
      IntStream.of(1, 1, 2).forEach(count -> levels.add(new Level(1, count * unit, STAPLE, false)));
    }
    return levels;
  }

  /** Returns the number of levels for some reach, and the smearing steps that they take. */
  public static IntSummaryStatistics steps(Hamiltonian hamiltonian, int reach) {
    return levels(hamiltonian, reach, false).stream()
        .mapToInt(Level::smearings)
        .summaryStatistics();
  }

  /** The levels that operators use: the last four. */
  public List<Integer> used() {
    return IntStream.range(levels.size() - 4, levels.size()).boxed().toList();
  }

  public List<Level> levels() {
    return levels;
  }

  /** Tells whether a level has the links of a cell. */
  public boolean has(int level, int cell) {
    int sum = 0;
    for (int axis = 0; axis < torus.periodic(); axis++) {
      sum += torus.coordinate(cell, axis);
    }
    return sum % 2 == 0 || !levels.get(level).checkerboard();
  }

  /**
   * The cells whose links a level has. Those that its links connect stand together on a
   * checkerboard, so that they stay in the processor's cache.
   */
  public int[] cells(int level) {
    int scale = levels.get(level).checkerboard() ? levels.get(level).scale() : 1;
    return cells.get(
        level,
        () ->
            IntStream.range(0, torus.cells())
                .filter(cell -> has(level, cell))
                .boxed()
                .sorted(Comparator.comparingInt(cell -> positionInBlock(cell, scale)))
                .mapToInt(cell -> cell)
                .toArray());
  }

  private int positionInBlock(int cell, int scale) {
    int position = 0;
    for (int axis = 0; axis < torus.periodic(); axis++) {
      position = position * scale + torus.coordinate(cell, axis) % scale;
    }
    return position;
  }

  /** The links that a level has, numbered as on the torus. */
  public int[] links(int level) {
    return links.get(level, () -> linksOf(cells(level)));
  }

  /** When the links of the step before are read, as those of a level are smeared in turn. */
  Intermediates.Lifetimes lifetimes(int level) {
    int[] order = links(level);
    int[][][] around = staples(levels.get(level).scale());
    return lifetimes.get(
        level,
        () ->
            Intermediates.Lifetimes.of(
                Arrays.stream(order)
                    .mapToObj(link -> withNeighbours(link, around[link]))
                    .toList()));
  }

  private static int[] withNeighbours(int link, int[][] staples) {
    IntStream steps = Arrays.stream(staples).flatMapToInt(Arrays::stream);
    return IntStream.concat(IntStream.of(link), steps.map(Lattice::link)).toArray();
  }

  private int[] linksOf(int[] starts) {
    int kinds = torus.lattice().links().size();
    int[] found = new int[starts.length * kinds];
    Arrays.setAll(found, k -> starts[k / kinds] * kinds + k % kinds);
    return found;
  }

  /**
   * A path of the infinite lattice in each cell, through the links of a level. Only the copies in
   * the level's own cells can be used.
   */
  public int[][] copies(int[] steps, int level) {
    int[][] copies = torus.copies(steps, levels.get(level).scale());
    for (int[] copy : copies) {
      Arrays.setAll(copy, k -> copy[k] + 2 * level * torus.links());
    }
    return copies;
  }

  /** For each link, the detours around the plaquettes of a scale. */
  public int[][][] staples(int scale) {
    return staples.get(scale, () -> torus.staples(plaquettes, scale));
  }

  /** For each link, itself and the next in its row, which make one of twice the scale. */
  public int[][] pairs(int scale) {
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
  public int[][] strings(int[] path, int repeats, int level, int[] cells) {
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
  public static int[] shift(Lattice lattice, int[] path) {
    return IntStream.range(0, 3)
        .map(
            axis ->
                Cells.coordinate(lattice.start(path[path.length - 1] ^ 1), axis)
                    - Cells.coordinate(lattice.start(path[0]), axis))
        .toArray();
  }

  /** The copy of a path that starts in the cell at the origin. */
  public static int[] fromOrigin(Lattice lattice, int[] path) {
    int cell = Cells.cell(lattice.start(path[0])) - Cells.ORIGIN;
    return Arrays.stream(path).map(step -> step - 2 * cell).toArray();
  }
}
