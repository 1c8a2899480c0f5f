package org.glueball.smeared.internal.chain;

import java.util.List;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Vectors;
import org.glueball.smeared.internal.basis.FunctionTable;

/**
 * The function S for some coefficients, and its derivatives. It is scratch space for one thread.
 */
final class WaveFunction {
  final LinkAlgebra algebra;
  final FunctionValues functions;
  final LinkCoordinates coordinates;

  /** Room for links that were moved. */
  final float[][] moved;

  /** The weight in S of each local function. */
  private final double[] weights;

  private final Setup setup;

  /** Makes room for some tables of functions, among them that of S. */
  WaveFunction(
      Setup setup, double[] coefficients, List<FunctionTable> tables, LinkAlgebra algebra) {
    moved = algebra.zeros(setup.torus().links(), 1);
    this.setup = setup;
    this.algebra = algebra;
    functions = new FunctionValues(setup, tables, algebra);
    coordinates = new LinkCoordinates(setup, algebra);
    weights = setup.bases().weightsInS(coefficients);
  }

  /** Returns S in each lane. */
  double[] at(float[][] links) {
    double[] sums = new double[Lanes.COUNT];
    double[] phases = setup.bases().vacuum().phases();
    functions.evaluate(
        setup.bases().ofS(),
        links,
        (function, values, blocks) ->
            Vectors.add(sums, weights[function], OperatorValues.total(values, blocks, phases, 0)));
    return sums;
  }

  /** Adds a multiple of the derivatives of S to a vector. */
  void addDerivatives(float[] vector, double weight, float[][] links) {
    coordinates.addDerivatives(
        vector, weight, functions.gradient(setup.bases().ofS(), weights, links), links);
  }
}
