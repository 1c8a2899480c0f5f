package org.glueball.internal.loop;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Memo;

/** The traces of many loops, each summed over the cells of a level. Thread-safe. */
public final class LoopTraces {
  private final LoopPlan plan;
  private final Smearing smearing;
  private final Memo<Integer, int[][]> tables = new Memo<>();

  public LoopTraces(Lattice lattice, Smearing smearing, List<int[]> loops) {
    this.smearing = smearing;
    plan = new LoopPlan(lattice, loops);
  }

  private int[][] stepsByCell(int level) {
    int[][] copies = smearing.copies(plan.steps(), level);
    return Arrays.stream(smearing.cells(level))
        .mapToObj(cell -> copies[cell])
        .toArray(int[][]::new);
  }

  /** The traces of each loop on the measured slices. */
  public float[][] at(int level, SmearedLinks smeared) {
    float[][] links = smeared.links(level);
    float[][] known = smeared.scratch(plan.paths());
    float[][] traces = Stream.generate(smeared::traces).limit(plan.loops()).toArray(float[][]::new);
    for (int[] cell : tables.get(level, () -> stepsByCell(level))) {
      smeared.deadline.check();
      plan.multiply(known, links, cell, smeared.algebra);
      plan.addTraces(traces, known, links, cell, smeared.algebra);
    }
    return traces;
  }

  /** Hands over the traces of each loop in each cell in turn, in arrays that are used again. */
  public void byCell(int level, SmearedLinks smeared, ObjIntConsumer<float[][]> reader) {
    float[][] links = smeared.links(level);
    float[][] known = smeared.scratch(plan.paths());
    float[][] traces = Stream.generate(smeared::traces).limit(plan.loops()).toArray(float[][]::new);
    int[][] steps = tables.get(level, () -> stepsByCell(level));
    for (int k = 0; k < steps.length; k++) {
      smeared.deadline.check();
      for (float[] trace : traces) {
        Arrays.fill(trace, 0);
      }
      plan.multiply(known, links, steps[k], smeared.algebra);
      plan.addTraces(traces, known, links, steps[k], smeared.algebra);
      reader.accept(traces, smearing.cells(level)[k]);
    }
  }

  /** Returns the translate of a loop that counts for the cell at the origin. */
  public int[] placed(int loop) {
    return plan.placed(loop);
  }

  /** Returns the number of loops. */
  public int count() {
    return plan.loops();
  }
}
