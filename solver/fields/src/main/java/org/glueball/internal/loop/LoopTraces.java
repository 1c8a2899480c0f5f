package org.glueball.internal.loop;

import java.util.Arrays;
import java.util.List;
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
}
