package org.glueball.smeared.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.glueball.internal.field.Differentiated;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.loop.LoopPlan;
import org.glueball.smeared.internal.basis.FunctionTable;
import org.glueball.smeared.internal.basis.FunctionTable.Part;

/**
 * Computes local functions on the fields of all lanes, and the gradient of their sum. It is scratch
 * space for one thread.
 */
final class FunctionValues {
  private static final int N = Lanes.COUNT;

  private final LinkAlgebra algebra;

  private final PolynomialSmearing smearing;
  private final float perColour;
  private final Differentiated paths;
  private final float[][] ofBlock;
  private final float[][] ofLoops;

  /** For each loop of the present part, its trace in each block of cells. */
  private final float[][] traces;

  /** The derivatives by those traces. */
  private final float[][] byTraces;

  private final float[] values;
  private float[][] gradient;
  private float[][] spare;

  /**
   * Takes the values of a function, in some blocks of cells and lane by lane. They are overwritten
   * afterwards.
   */
  interface Reader {
    void read(int function, float[] values, int blocks);
  }

  /** Makes room for some tables, among them that of S. */
  FunctionValues(Setup setup, List<FunctionTable> tables, LinkAlgebra algebra) {
    this.algebra = algebra;

    smearing = new PolynomialSmearing(setup.staples(), setup.bases().ofS().deepest(), algebra);
    int cells = setup.torus().cells();
    perColour = 1f / setup.group().colours();
    int loops = most(tables, LoopPlan::loops);
    paths = Differentiated.zeros(most(tables, LoopPlan::paths), algebra);
    ofBlock = new float[loops][Lanes.START + Lanes.TRACE];
    traces = new float[loops][cells * Lanes.TRACE];
    int loopsOfS = setup.bases().ofS().mostLoops();
    ofLoops = algebra.zeros(loopsOfS, 1);
    byTraces = new float[loopsOfS][cells * Lanes.TRACE];
    values = new float[cells * N];
    gradient = algebra.zeros(setup.torus().links(), 1);
    spare = algebra.zeros(setup.torus().links(), 1);
  }

  private static int most(List<FunctionTable> tables, ToIntFunction<LoopPlan> count) {
    return tables.stream()
        .flatMap(table -> table.parts().stream())
        .mapToInt(part -> count.applyAsInt(part.plan()))
        .max()
        .orElseThrow();
  }

  void evaluate(FunctionTable table, float[][] links, Reader reader) {
    float[][] smeared = links;
    for (int steps = 0; steps <= table.deepest(); steps++) {
      smeared = steps == 0 ? links : smearing.next(smeared);
      for (Part part : table.levels().getOrDefault(steps, List.of())) {
        takeTraces(part, smeared);
        for (FunctionTable.Function function : part.functions()) {
          sumTraces(function, part.blocks());
          if (part.squared()) {
            square(values);
          }
          reader.read(function.number(), values, part.blocks());
        }
      }
    }
  }

  private static void square(float[] numbers) {
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] *= numbers[k];
    }
  }

  /**
   * Returns the gradient by each link of a weighted sum of functions over all cells. The next call
   * overwrites it.
   */
  float[][] gradient(FunctionTable table, double[] weights, float[][] links) {
    smearing.smear(links, table.deepest());
    for (float[] matrix : gradient) {
      Arrays.fill(matrix, 0);
    }
    for (int steps = table.deepest(); steps >= 0; steps--) {
      for (Part part : table.levels().getOrDefault(steps, List.of())) {
        addGradient(part, weights, new Differentiated(smearing.links(steps), gradient));
      }
      if (steps > 0) {
        float[][] before = spare;
        smearing.pullBack(steps, gradient, before);
        spare = gradient;
        gradient = before;
      }
    }
    return gradient;
  }

  private void takeTraces(Part part, float[][] links) {
    LoopPlan plan = part.plan();
    int[][] cells = part.cells();
    for (int block = 0, cell = 0; block < part.blocks(); block++) {
      for (int end = Math.min(cells.length, cell + part.block()); cell < end; cell++) {
        plan.multiply(paths.matrices(), links, cells[cell], algebra);
        plan.addTraces(ofBlock, paths.matrices(), links, cells[cell], algebra);
      }
      for (int loop = 0; loop < plan.loops(); loop++) {
        System.arraycopy(
            ofBlock[loop], Lanes.START, traces[loop], block * Lanes.TRACE, Lanes.TRACE);
        Arrays.fill(ofBlock[loop], 0);
      }
    }
  }

  /** Sets the values to those of a function, before any squaring. */
  private void sumTraces(FunctionTable.Function function, int blocks) {
    Arrays.fill(values, 0, blocks * N, 0);
    int offset = function.imaginary() ? N : 0;
    for (FunctionTable.Term term : function.terms()) {
      for (int block = 0; block < blocks; block++) {
        add(
            values,
            block * N,
            term.sign() * perColour,
            traces[term.loop()],
            term.blocks()[block] * Lanes.TRACE + offset);
      }
    }
  }

  private void addGradient(Part part, double[] weights, Differentiated links) {
    LoopPlan plan = part.plan();
    if (part.squared()) {
      takeTraces(part, links.matrices());
    }
    for (int loop = 0; loop < plan.loops(); loop++) {
      Arrays.fill(byTraces[loop], 0, part.blocks() * Lanes.TRACE, 0);
    }
    for (FunctionTable.Function function : part.functions()) {
      differentiate(part, function, (float) weights[function.number()]);
    }
    int[][] cells = part.cells();
    for (int block = 0, cell = 0; block < part.blocks(); block++) {
      for (int loop = 0; loop < plan.loops(); loop++) {
        algebra.setScalar(ofLoops[loop], byTraces[loop], block * Lanes.TRACE);
      }
      for (int end = Math.min(cells.length, cell + part.block()); cell < end; cell++) {
        plan.multiply(paths.matrices(), links.matrices(), cells[cell], algebra);
        plan.addGradients(links, ofLoops, paths, cells[cell], algebra);
      }
    }
  }

  private void differentiate(Part part, FunctionTable.Function function, float weight) {
    int blocks = part.blocks();
    if (part.squared()) {
      sumTraces(function, blocks);
    } else {
      Arrays.fill(values, 0, blocks * N, 1);
    }
    float factor = (part.squared() ? 2 : 1) * weight * perColour;
    int offset = function.imaginary() ? N : 0;
    for (FunctionTable.Term term : function.terms()) {
      for (int block = 0; block < blocks; block++) {
        add(
            byTraces[term.loop()],
            term.blocks()[block] * Lanes.TRACE + offset,
            term.sign() * factor,
            values,
            block * N);
      }
    }
  }

  private void add(float[] out, int at, float weight, float[] source, int from) {
    algebra.add(out, out, at, weight, source, from, N);
  }
}
