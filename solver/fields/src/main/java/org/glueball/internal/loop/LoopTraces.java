package org.glueball.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Memo;

/**
 * The traces of many loops, each summed over the cells of a level. Thread-safe.
 *
 * <p>A loop is cut into two paths from one of its sites, and loops share the paths that begin
 * alike. That takes about one matrix product to a loop.
 */
public final class LoopTraces {
  /** Each path by its steps, in an order in which it follows the one that it extends. */
  private final Map<List<Integer>, Integer> paths = new LinkedHashMap<>();

  /**
   * For each path: the number of the one it extends or -1, and the numbers of its last two steps.
   */
  private final List<int[]> products = new ArrayList<>();

  /** For each loop: its first path, and its second, or -1 and the number of its one step. */
  private final List<int[]> halves = new ArrayList<>();

  private final List<Integer> steps = new ArrayList<>();
  private final Smearing smearing;
  private final Memo<Integer, int[][]> tables = new Memo<>();

  public LoopTraces(Lattice lattice, Smearing smearing, List<int[]> loops) {
    this.smearing = smearing;
    for (int[] loop : loops) {
      List<List<Integer>> cut =
          IntStream.range(0, loop.length)
              .mapToObj(first -> cut(lattice, loop, first))
              .min(Comparator.comparingInt(two -> missing(two.get(0)) + missing(two.get(1))))
              .orElseThrow();
      List<Integer> second = cut.get(1);
      halves.add(new int[] {path(cut.get(0)), path(second), step(second.get(0))});
    }
  }

  private static List<List<Integer>> cut(Lattice lattice, int[] loop, int first) {
    int[] turned =
        Smearing.fromOrigin(
            lattice,
            IntStream.range(0, loop.length).map(k -> loop[(first + k) % loop.length]).toArray());
    int half = (loop.length + 1) / 2;
    return List.of(
        Arrays.stream(turned, 0, half).boxed().toList(),
        IntStream.range(half, loop.length)
            .mapToObj(k -> turned[loop.length - 1 + half - k] ^ 1)
            .toList());
  }

  private int missing(List<Integer> path) {
    return (int)
        IntStream.rangeClosed(2, path.size())
            .filter(length -> !paths.containsKey(path.subList(0, length)))
            .count();
  }

  private int path(List<Integer> path) {
    int length = path.size();
    if (length > 1 && !paths.containsKey(path)) {
      products.add(
          new int[] {
            path(path.subList(0, length - 1)),
            step(path.get(length - 2)),
            step(path.get(length - 1))
          });
      paths.put(path, paths.size());
    }
    return paths.getOrDefault(path, -1);
  }

  private int step(Integer step) {
    if (!steps.contains(step)) {
      steps.add(step);
    }
    return steps.indexOf(step);
  }

  private int[][] stepsByCell(int level) {
    int[][] copies = smearing.copies(steps.stream().mapToInt(step -> step).toArray(), level);
    return Arrays.stream(smearing.cells(level))
        .mapToObj(cell -> copies[cell])
        .toArray(int[][]::new);
  }

  /** The traces of each loop on the measured slices. */
  public float[][] at(int level, SmearedLinks smeared) {
    LinkAlgebra algebra = smeared.algebra;
    float[][] links = smeared.links(level);
    float[][] known = smeared.scratch(products.size());
    float[][] traces =
        Stream.generate(smeared::traces).limit(halves.size()).toArray(float[][]::new);
    for (int[] cell : tables.get(level, () -> stepsByCell(level))) {
      smeared.deadline.check();
      for (int k = 0; k < known.length; k++) {
        int[] product = products.get(k);
        boolean first = product[0] < 0;
        int before = cell[product[1]];
        int last = cell[product[2]];
        algebra.multiply(
            known[k],
            first ? links[Lattice.link(before)] : known[product[0]],
            first && Lattice.isBackward(before),
            links[Lattice.link(last)],
            Lattice.isBackward(last));
      }
      for (int k = 0; k < traces.length; k++) {
        int[] two = halves.get(k);
        boolean single = two[1] < 0;
        int step = cell[two[2]];
        algebra.addTrace(
            traces[k],
            known[two[0]],
            single ? links[Lattice.link(step)] : known[two[1]],
            !single || !Lattice.isBackward(step));
      }
    }
    return traces;
  }
}
