package org.glueball.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glueball.internal.field.Differentiated;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.lattice.Lattice;

/**
 * How to take the traces of many loops with few products. Thread-safe.
 *
 * <p>A loop is cut into two paths from one of its sites, and loops share the paths that begin
 * alike. That takes about one matrix product to a loop. A {@code cell} argument holds the copy on a
 * torus of each of the {@link #steps}.
 */
public final class LoopPlan {
  /** Each path by its steps, in an order in which it follows the one that it extends. */
  private final Map<List<Integer>, Integer> paths = new LinkedHashMap<>();

  /**
   * For each path: the number of the one it extends or -1, and the numbers of its last two steps.
   */
  private final List<int[]> products = new ArrayList<>();

  /**
   * The two paths of a loop.
   *
   * @param second -1 if it has one step only
   * @param step the number of its first step
   * @param reversed whether it runs against the loop
   */
  private record Halves(int first, int second, int step, boolean reversed) {}

  private final List<Halves> halves = new ArrayList<>();

  private final List<Integer> steps = new ArrayList<>();
  private final List<int[]> placed = new ArrayList<>();

  /** Takes the loops in turn, each from the site at which it needs the fewest new paths. */
  public LoopPlan(Lattice lattice, List<int[]> loops) {
    for (int[] loop : loops) {
      add(
          lattice,
          IntStream.range(0, loop.length)
              .mapToObj(first -> turned(lattice, loop, first))
              .min(
                  Comparator.comparingInt(
                      one -> missing(outward(one)) + missing(rest(lattice, one))))
              .orElseThrow());
    }
  }

  /** Returns a plan with fewer paths, after a longer search. It may take a loop in reverse. */
  public static LoopPlan optimised(Lattice lattice, List<int[]> loops) {
    LoopPlan plan = new LoopPlan(lattice, List.of());
    LoopStarts.choose(lattice, loops).forEach(loop -> plan.add(lattice, loop));
    return plan;
  }

  private void add(Lattice lattice, int[] loop) {
    List<Integer> rest = rest(lattice, loop);
    placed.add(loop);
    halves.add(
        new Halves(path(outward(loop)), path(rest), step(rest.get(0)), !returns(lattice, loop)));
  }

  static int[] turned(Lattice lattice, int[] loop, int first) {
    return Smearing.fromOrigin(
        lattice,
        IntStream.range(0, loop.length).map(k -> loop[(first + k) % loop.length]).toArray());
  }

  static List<Integer> outward(int[] loop) {
    return Arrays.stream(loop, 0, (loop.length + 1) / 2).boxed().toList();
  }

  /** Tells whether a loop is back at its first site after its first half. */
  private static boolean returns(Lattice lattice, int[] loop) {
    return lattice.start(loop[(loop.length + 1) / 2]) == lattice.start(loop[0]);
  }

  /** Returns the second half of a loop, in the sense in which it starts where the loop does. */
  static List<Integer> rest(Lattice lattice, int[] loop) {
    if (returns(lattice, loop)) {
      return Arrays.stream(loop, (loop.length + 1) / 2, loop.length).boxed().toList();
    }
    return Arrays.stream(Lattice.reversed(loop), 0, loop.length / 2).boxed().toList();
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

  /** Returns every step that the loops take. */
  public int[] steps() {
    return steps.stream().mapToInt(step -> step).toArray();
  }

  /** Returns the number of loops. */
  public int loops() {
    return halves.size();
  }

  /** Returns the number of paths, each of which takes one product and one matrix of room. */
  public int paths() {
    return products.size();
  }

  /** Returns the copy of a loop whose trace is taken. */
  public int[] placed(int loop) {
    return placed.get(loop);
  }

  /** Sets the product along each path from one cell. */
  public void multiply(float[][] known, float[][] links, int[] cell, LinkAlgebra algebra) {
    for (int k = 0; k < products.size(); k++) {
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
  }

  /** Adds the trace of each loop to its array, given those products. */
  public void addTraces(
      float[][] traces, float[][] known, float[][] links, int[] cell, LinkAlgebra algebra) {
    for (int k = 0; k < halves.size(); k++) {
      Halves two = halves.get(k);
      int second = second(two, cell);
      algebra.addTrace(
          traces[k],
          known[two.first],
          (two.second < 0 ? links : known)[Lattice.link(second)],
          Lattice.isBackward(second));
    }
  }

  /** Returns the second half of a loop as a step, among the links or among the paths. */
  private static int second(Halves two, int[] cell) {
    return (two.second < 0 ? cell[two.step] : 2 * two.second) ^ (two.reversed ? 1 : 0);
  }

  /**
   * Adds to the gradients of the links what they get from the loops of one cell.
   *
   * @param ofLoops the gradient by the product around each loop
   * @param known the products along the paths, with room for their gradients
   */
  public void addGradients(
      Differentiated links,
      float[][] ofLoops,
      Differentiated known,
      int[] cell,
      LinkAlgebra algebra) {
    for (int k = 0; k < products.size(); k++) {
      Arrays.fill(known.gradients()[k], 0);
    }
    for (int k = 0; k < halves.size(); k++) {
      Halves two = halves.get(k);
      known.pullBack(
          2 * two.first, ofLoops[k], two.second < 0 ? links : known, second(two, cell), algebra);
    }
    for (int k = products.size() - 1; k >= 0; k--) {
      int[] product = products.get(k);
      boolean first = product[0] < 0;
      (first ? links : known)
          .pullBack(
              first ? cell[product[1]] : 2 * product[0],
              known.gradients()[k],
              links,
              cell[product[2]],
              algebra);
    }
  }
}
