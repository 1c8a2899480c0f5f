package org.glueball.smeared.internal.basis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glueball.internal.field.Torus;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.loop.LoopPlan;

/** Local functions laid out on a torus, level by level. Thread-safe. */
public record FunctionTable(Torus torus, int size, SortedMap<Integer, Level> levels) {
  /**
   * The loops of one level of smearing, and the functions that are made of them.
   *
   * @param cells the steps of the plan in each cell
   */
  public record Level(LoopPlan plan, int[][] cells, List<Function> functions) {}

  /** A function with its number. */
  public record Function(int number, boolean imaginary, boolean squared, List<Term> terms) {}

  /**
   * One trace in a function.
   *
   * @param cells for each cell of the function, the cell whose loop it takes
   */
  public record Term(int loop, int sign, int[] cells) {}

  static FunctionTable of(Torus torus, List<LocalFunction> functions) {
    SortedMap<Integer, Level> levels = new TreeMap<>();
    Map<Integer, int[]> shifts = new HashMap<>();
    for (LocalFunction function : functions) {
      levels.computeIfAbsent(function.level(), level -> level(torus, functions, level, shifts));
    }
    return new FunctionTable(torus, functions.size(), levels);
  }

  private static Level level(
      Torus torus, List<LocalFunction> functions, int level, Map<Integer, int[]> shifts) {
    int[] numbers =
        IntStream.range(0, functions.size())
            .filter(k -> functions.get(k).level() == level)
            .toArray();
    Map<List<Integer>, int[]> loops = new LinkedHashMap<>();
    for (int number : numbers) {
      for (int[] steps : functions.get(number).loops()) {
        LoopClass loop = LoopClass.of(steps);
        loops.putIfAbsent(loop.upToTranslation(), loop.steps());
      }
    }
    List<List<Integer>> keys = List.copyOf(loops.keySet());
    LoopPlan plan = new LoopPlan(torus.lattice(), List.copyOf(loops.values()));
    List<Function> laidOut = new ArrayList<>();
    for (int number : numbers) {
      LocalFunction function = functions.get(number);
      List<Term> terms = new ArrayList<>();
      for (int[] steps : function.loops()) {
        LoopClass loop = LoopClass.of(steps);
        int index = keys.indexOf(loop.upToTranslation());
        int shift = loop.cell() - LoopClass.of(plan.placed(index)).cell();
        terms.add(
            new Term(
                index,
                function.imaginary() ? loop.sense() : 1,
                shifts.computeIfAbsent(shift, unused -> moved(torus, shift))));
      }
      laidOut.add(new Function(number, function.imaginary(), function.squared(), terms));
    }
    return new Level(plan, torus.copies(plan.steps()), laidOut);
  }

  private static int[] moved(Torus torus, int translation) {
    int[] shift =
        IntStream.range(0, 3)
            .map(axis -> Cells.coordinate(Cells.ORIGIN + translation, axis))
            .toArray();
    return IntStream.range(0, torus.cells()).map(cell -> torus.moved(cell, shift)).toArray();
  }

  /** Returns the most smearing steps that a function has. */
  public int deepest() {
    return levels.lastKey();
  }

  /** Returns the most loops that one level has. */
  public int mostLoops() {
    return levels.values().stream().mapToInt(level -> level.plan().loops()).max().orElse(0);
  }

  /**
   * Returns about how many products of matrices it takes, for each cell, to compute all functions
   * once.
   */
  public double products() {
    double staples = 0;
    for (int kind = 0; kind < torus.lattice().orientedPlaquettes(); kind += 2) {
      int length = torus.lattice().steps(Cells.ORIGIN + kind).length;
      staples += length * (length - 2);
    }
    double products = deepest() * (staples + 2 * torus.lattice().links().size());
    for (Level level : levels.values()) {
      products += level.plan().paths() + level.plan().loops() + level.functions().size();
    }
    return products;
  }
}
