package org.glueball.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glueball.internal.lattice.Lattice;

/**
 * Chooses the first site and the sense of each loop, so that their halves share many paths. The
 * loops choose in turn, several times, and a path costs the less the more others take it.
 */
final class LoopStarts {
  /** What a path costs in each sweep, as a power of one over its users. */
  private static final double[] POWERS = {0.5, 0.5, 1, 1, 2, 8};

  private final Lattice lattice;
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();

  /** One way to go around a loop, with the numbers of the paths that it takes. */
  private record Choice(int[] steps, int[] paths) {}

  private LoopStarts(Lattice lattice) {
    this.lattice = lattice;
  }

  /** Returns each loop as it is best taken, from a site of the cell at the origin. */
  static List<int[]> choose(Lattice lattice, List<int[]> loops) {
    LoopStarts starts = new LoopStarts(lattice);
    List<List<Choice>> choices = loops.stream().map(starts::choices).toList();
    int[] users = new int[starts.numbers.size()];
    // The first choice goes by how many could take a path.
    choices.forEach(ofLoop -> ofLoop.forEach(choice -> count(users, choice, 1)));
    List<Choice> chosen = new ArrayList<>();
    choices.forEach(ofLoop -> chosen.add(cheapest(ofLoop, users, 1)));
    Arrays.fill(users, 0);
    chosen.forEach(choice -> count(users, choice, 1));
    for (double power : POWERS) {
      for (int loop = 0; loop < chosen.size(); loop++) {
        count(users, chosen.get(loop), -1);
        chosen.set(loop, cheapest(choices.get(loop), users, power));
        count(users, chosen.get(loop), 1);
      }
    }
    return chosen.stream().map(Choice::steps).toList();
  }

  private List<Choice> choices(int[] loop) {
    List<Choice> choices = new ArrayList<>();
    for (int[] sense : List.of(loop, Lattice.reversed(loop))) {
      for (int first = 0; first < loop.length; first++) {
        int[] steps = LoopPlan.turned(lattice, sense, first);
        Set<Integer> paths = new LinkedHashSet<>();
        for (List<Integer> half : List.of(LoopPlan.outward(steps), LoopPlan.rest(lattice, steps))) {
          for (int length = 2; length <= half.size(); length++) {
            paths.add(numbers.computeIfAbsent(half.subList(0, length), path -> numbers.size()));
          }
        }
        choices.add(new Choice(steps, paths.stream().mapToInt(path -> path).toArray()));
      }
    }
    return choices;
  }

  private static void count(int[] users, Choice choice, int change) {
    for (int path : choice.paths()) {
      users[path] += change;
    }
  }

  private static Choice cheapest(List<Choice> choices, int[] users, double power) {
    return choices.stream()
        .min(Comparator.comparingDouble(choice -> cost(choice, users, power)))
        .orElseThrow();
  }

  private static double cost(Choice choice, int[] users, double power) {
    double cost = 0;
    for (int path : choice.paths()) {
      cost += StrictMath.pow(1 + users[path], -power);
    }
    return cost;
  }
}
