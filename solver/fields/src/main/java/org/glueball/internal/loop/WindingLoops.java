package org.glueball.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.field.Torus;
import org.glueball.internal.lattice.Lattice;

/**
 * Lays out the closed paths that wind once around a torus, through the links of a smearing level.
 */
public record WindingLoops(Torus torus, Smearing smearing, int level) {
  /**
   * A winding path by its straight pieces, the cell that it starts from, and the lowest cell of the
   * line through that.
   */
  public record Loop(List<int[]> pieces, int cell, int line) {
    /** Returns the whole path. */
    public int[] steps() {
      return pieces.stream().flatMapToInt(Arrays::stream).toArray();
    }
  }

  /**
   * Returns the straight loops along an axis. One of blocked links depends on where it starts, so
   * each start counts.
   */
  public List<Loop> straight(WindingAxes.Axis axis) {
    int[] cells = starts(shift(axis.paths().get(0)), position -> position < scale());
    List<Loop> loops = new ArrayList<>();
    for (int[] path : axis.paths()) {
      int[][] strings = smearing.strings(path, torus.size(), level, cells);
      for (int k = 0; k < cells.length; k++) {
        loops.add(new Loop(List.of(strings[k]), cells[k], line(cells[k], path)));
      }
    }
    return loops;
  }

  /**
   * Returns the loops along one link that step aside along another. They start at a few evenly
   * spaced positions, which keeps the low momenta along the string out.
   *
   * @param profile how far aside the string runs in each of some equal parts of its length, in
   *     links of this level
   */
  public List<Loop> withKinks(int[] along, int[] aside, List<Integer> profile) {
    int size = torus.size();
    // On a checkerboard the string can start or turn only at every other cell.
    int spacing = smearing.levels().get(level).checkerboard() ? 2 : 1;
    int stops = size / spacing;
    int positions =
        IntStream.rangeClosed(4, stops)
            .filter(count -> stops % count == 0)
            .findFirst()
            .orElse(stops);
    int[] starts = starts(shift(along), position -> position % (size / positions) == 0);
    List<List<int[]>> paths =
        Stream.<List<int[]>>generate(ArrayList::new).limit(starts.length).toList();
    int[] cells = starts;
    int parts = profile.size();
    for (int part = 0; part < parts; part++) {
      int length = spacing * ((part + 1) * stops / parts - part * stops / parts);
      int[][] straight = smearing.strings(along, length, level, cells);
      if (part > 0 && profile.get(part).equals(profile.get(part - 1))) {
        extend(paths, straight);
      } else {
        append(paths, straight, false);
      }
      cells = moved(cells, along, length);
      int kink = scale() * (profile.get((part + 1) % parts) - profile.get(part));
      int[] beyond = moved(cells, aside, kink);
      append(
          paths,
          smearing.strings(aside, Math.abs(kink), level, kink > 0 ? cells : beyond),
          kink < 0);
      cells = beyond;
    }
    return IntStream.range(0, starts.length)
        .mapToObj(k -> new Loop(paths.get(k), starts[k], line(starts[k], along)))
        .toList();
  }

  private static void append(List<List<int[]>> paths, int[][] pieces, boolean backward) {
    for (int k = 0; k < pieces.length && pieces[k].length > 0; k++) {
      paths.get(k).add(backward ? Lattice.reversed(pieces[k]) : pieces[k]);
    }
  }

  private static void extend(List<List<int[]>> paths, int[][] pieces) {
    for (int k = 0; k < pieces.length; k++) {
      int[] last = paths.get(k).remove(paths.get(k).size() - 1);
      paths.get(k).add(IntStream.concat(Arrays.stream(last), Arrays.stream(pieces[k])).toArray());
    }
  }

  private int line(int cell, int[] path) {
    int[] shift = shift(path);
    return IntStream.iterate(cell, next -> torus.moved(next, shift))
        .limit(torus.size())
        .min()
        .orElseThrow();
  }

  private int scale() {
    return smearing.levels().get(level).scale();
  }

  private int[] shift(int[] path) {
    return Smearing.shift(torus.lattice(), path);
  }

  private int[] moved(int[] cells, int[] path, int times) {
    int[] shift = Arrays.stream(shift(path)).map(step -> step * times).toArray();
    return Arrays.stream(cells).map(cell -> torus.moved(cell, shift)).toArray();
  }

  /** Returns the level's cells of every line whose positions along it pass a test. */
  private int[] starts(int[] shift, IntPredicate chosen) {
    BitSet seen = new BitSet();
    IntStream.Builder starts = IntStream.builder();
    for (int first : smearing.cells(level)) {
      for (int cell = first, k = 0; !seen.get(cell); cell = torus.moved(cell, shift), k++) {
        seen.set(cell);
        if (chosen.test(k) && smearing.has(level, cell)) {
          starts.add(cell);
        }
      }
    }
    return starts.build().toArray();
  }
}
