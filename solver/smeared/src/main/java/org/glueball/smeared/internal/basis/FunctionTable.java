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

/**
 * Local functions laid out on a torus. Thread-safe.
 *
 * @param levels by the number of smearing steps
 */
public record FunctionTable(Torus torus, int size, SortedMap<Integer, List<Part>> levels) {
  /** So many traces are added up in single precision, where only their sum is wanted. */
  private static final int BLOCK = 8;

  /**
   * Some loops of one level of smearing, and the functions that are made of them. Squares stand
   * apart from the other functions, since only they need the traces of single cells.
   *
   * @param cells the steps of the plan in each cell
   * @param block how many consecutive cells give one value
   */
  public record Part(
      LoopPlan plan, int[][] cells, int block, boolean squared, List<Function> functions) {
    /** Returns how many values each function has. */
    public int blocks() {
      return (cells.length + block - 1) / block;
    }
  }

  /** A function with its number. */
  public record Function(int number, boolean imaginary, List<Term> terms) {}

  /**
   * One trace in a function.
   *
   * @param blocks for each value of the function, the block whose trace it takes
   */
  public record Term(int loop, int sign, int[] blocks) {}

  /** Takes whether the functions are only summed, with no phases. */
  static FunctionTable of(Torus torus, List<LocalFunction> functions, boolean atRest) {
    SortedMap<Integer, SortedMap<Boolean, SortedMap<Integer, LocalFunction>>> sorted =
        new TreeMap<>();
    for (int number = 0; number < functions.size(); number++) {
      LocalFunction function = functions.get(number);
      sorted
          .computeIfAbsent(function.level(), level -> new TreeMap<>())
          .computeIfAbsent(function.squared(), squared -> new TreeMap<>())
          .put(number, function);
    }
    SortedMap<Integer, List<Part>> levels = new TreeMap<>();
    Map<Integer, int[]> shifts = new HashMap<>();
    sorted.forEach(
        (level, ofLevel) -> {
          List<Part> parts = new ArrayList<>();
          ofLevel.forEach(
              (squared, some) ->
                  parts.add(part(torus, some, atRest && !squared ? BLOCK : 1, squared, shifts)));
          levels.put(level, parts);
        });
    return new FunctionTable(torus, functions.size(), levels);
  }

  private static Part part(
      Torus torus,
      SortedMap<Integer, LocalFunction> functions,
      int block,
      boolean squared,
      Map<Integer, int[]> shifts) {
    Map<List<Integer>, int[]> loops = new LinkedHashMap<>();
    for (LocalFunction function : functions.values()) {
      for (int[] steps : function.loops()) {
        LoopClass loop = LoopClass.of(steps);
        loops.putIfAbsent(loop.upToTranslation(), loop.steps());
      }
    }
    List<List<Integer>> keys = List.copyOf(loops.keySet());
    LoopPlan plan = LoopPlan.optimised(torus.lattice(), List.copyOf(loops.values()));
    List<Function> laidOut = new ArrayList<>();
    functions.forEach(
        (number, function) -> {
          List<Term> terms = new ArrayList<>();
          for (int[] steps : function.loops()) {
            LoopClass loop = LoopClass.of(steps);
            int index = keys.indexOf(loop.upToTranslation());
            LoopClass placed = LoopClass.of(plan.placed(index));
            // A shift does not change a plain sum.
            int shift = block == 1 ? loop.cell() - placed.cell() : 0;
            terms.add(
                new Term(
                    index,
                    function.imaginary() ? loop.sense() * placed.sense() : 1,
                    shifts.computeIfAbsent(shift, unused -> moved(torus, shift))));
          }
          laidOut.add(new Function(number, function.imaginary(), terms));
        });
    return new Part(plan, torus.copies(plan.steps()), block, squared, laidOut);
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

  /** Returns the parts of all levels. */
  public List<Part> parts() {
    return levels.values().stream().flatMap(List::stream).toList();
  }

  /** Returns the most loops that one part has. */
  public int mostLoops() {
    return parts().stream().mapToInt(part -> part.plan().loops()).max().orElse(0);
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
    for (Part part : parts()) {
      products +=
          part.plan().paths()
              + part.plan().loops()
              + (double) part.functions().size() / part.block();
    }
    return products;
  }
}
