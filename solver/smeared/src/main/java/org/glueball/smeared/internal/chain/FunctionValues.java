package org.glueball.smeared.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.glueball.internal.field.Differentiated;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.loop.LoopPlan;
import org.glueball.smeared.internal.basis.FunctionTable;

/**
 * Computes local functions on the fields of all lanes, and the gradient of their sum. It is scratch
 * space for one thread.
 */
final class FunctionValues {
  private static final int N = Lanes.COUNT;

  private final LinkAlgebra algebra;

  private final PolynomialSmearing smearing;
  private final int cells;
  private final float perColour;
  private final Differentiated paths;
  private final float[][] ofCell;
  private final float[][] ofLoops;

  /** For each loop of the present level, its trace in each cell. */
  private final float[][] traces;

  /** The derivatives by those traces. */
  private final float[][] byTraces;

  private final float[] values;
  private float[][] gradient;
  private float[][] spare;

  /**
   * Takes the values of a function, cell by cell and lane by lane. They are overwritten afterwards.
   */
  interface Reader {
    void read(int function, float[] values);
  }

  /** Makes room for some tables, among them that of S. */
  FunctionValues(Setup setup, List<FunctionTable> tables, LinkAlgebra algebra) {
    this.algebra = algebra;

    smearing =
        new PolynomialSmearing(
            setup.staples(),
            tables.stream().mapToInt(FunctionTable::deepest).max().orElseThrow(),
            algebra);
    cells = setup.torus().cells();
    perColour = 1f / setup.group().colours();
    int loops = most(tables, LoopPlan::loops);
    paths = Differentiated.zeros(most(tables, LoopPlan::paths), algebra);
    ofCell = new float[loops][Lanes.START + Lanes.TRACE];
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
        .flatMap(table -> table.levels().values().stream())
        .mapToInt(level -> count.applyAsInt(level.plan()))
        .max()
        .orElseThrow();
  }

  void evaluate(FunctionTable table, float[][] links, Reader reader) {
    smearing.smear(links, table.deepest());
    table
        .levels()
        .forEach(
            (steps, level) -> {
              takeTraces(level, smearing.links(steps));
              for (FunctionTable.Function function : level.functions()) {
                sumTraces(function);
                for (int k = 0; function.squared() && k < values.length; k++) {
                  values[k] *= values[k];
                }
                reader.read(function.number(), values);
              }
            });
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
      FunctionTable.Level level = table.levels().get(steps);
      if (level != null) {
        addGradient(level, weights, new Differentiated(smearing.links(steps), gradient));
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

  private void takeTraces(FunctionTable.Level level, float[][] links) {
    LoopPlan plan = level.plan();
    for (int cell = 0; cell < cells; cell++) {
      plan.multiply(paths.matrices(), links, level.cells()[cell], algebra);
      plan.addTraces(ofCell, paths.matrices(), links, level.cells()[cell], algebra);
      for (int loop = 0; loop < plan.loops(); loop++) {
        System.arraycopy(ofCell[loop], Lanes.START, traces[loop], cell * Lanes.TRACE, Lanes.TRACE);
        Arrays.fill(ofCell[loop], 0);
      }
    }
  }

  /** Sets the values to those of a function, before any squaring. */
  private void sumTraces(FunctionTable.Function function) {
    Arrays.fill(values, 0);
    int part = function.imaginary() ? N : 0;
    for (FunctionTable.Term term : function.terms()) {
      for (int cell = 0; cell < cells; cell++) {
        add(
            values,
            cell * N,
            term.sign() * perColour,
            traces[term.loop()],
            term.cells()[cell] * Lanes.TRACE + part);
      }
    }
  }

  private void addGradient(FunctionTable.Level level, double[] weights, Differentiated links) {
    LoopPlan plan = level.plan();
    takeTraces(level, links.matrices());
    for (int loop = 0; loop < plan.loops(); loop++) {
      Arrays.fill(byTraces[loop], 0);
    }
    for (FunctionTable.Function function : level.functions()) {
      differentiate(function, (float) weights[function.number()]);
    }
    for (int cell = 0; cell < cells; cell++) {
      for (int loop = 0; loop < plan.loops(); loop++) {
        algebra.setScalar(ofLoops[loop], byTraces[loop], cell * Lanes.TRACE);
      }
      plan.multiply(paths.matrices(), links.matrices(), level.cells()[cell], algebra);
      plan.addGradients(links, ofLoops, paths, level.cells()[cell], algebra);
    }
  }

  private void differentiate(FunctionTable.Function function, float weight) {
    if (function.squared()) {
      sumTraces(function);
    } else {
      Arrays.fill(values, 1);
    }
    float factor = (function.squared() ? 2 : 1) * weight * perColour;
    int part = function.imaginary() ? N : 0;
    for (FunctionTable.Term term : function.terms()) {
      for (int cell = 0; cell < cells; cell++) {
        add(
            byTraces[term.loop()],
            term.cells()[cell] * Lanes.TRACE + part,
            term.sign() * factor,
            values,
            cell * N);
      }
    }
  }

  private void add(float[] out, int at, float weight, float[] source, int from) {
    algebra.add(out, out, at, weight, source, from, N);
  }
}
