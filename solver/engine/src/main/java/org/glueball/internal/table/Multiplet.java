package org.glueball.internal.table;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.glueball.internal.numeric.SparseMatrix;

/**
 * All that the equations need to know about the functions of one stored pattern.
 *
 * @param source the coefficient in V of a function of order one; otherwise 0
 * @param stabiliser the elements other than the identity that map the pattern to itself
 * @param matrices how each of them acts on the functions
 */
public record Multiplet(
    int order,
    double electricEnergy,
    int firstFunction,
    int dimension,
    double source,
    int[] stabiliser,
    List<SparseMatrix> matrices) {

  static Multiplet read(ByteBuffer source, int firstFunction) {
    int order = source.getInt();
    int dimension = source.getInt();
    double energy = source.getDouble();
    double potential = source.getDouble();
    int[] stabiliser = Bytes.ints(source);
    List<SparseMatrix> matrices = new ArrayList<>();
    while (matrices.size() < stabiliser.length) {
      matrices.add(new SparseMatrix(Bytes.ints(source), Bytes.ints(source), Bytes.doubles(source)));
    }
    return new Multiplet(
        order, energy, firstFunction, dimension, potential, stabiliser, List.copyOf(matrices));
  }

  void write(Bytes target) {
    target
        .putInt(order)
        .putInt(dimension)
        .putDouble(electricEnergy)
        .putDouble(source)
        .putInts(stabiliser);
    matrices.forEach(
        matrix ->
            target.putInts(matrix.starts()).putInts(matrix.rows()).putDoubles(matrix.values()));
  }

  /** Returns the number of the first function of the next pattern. */
  public int endFunction() {
    return firstFunction + dimension;
  }
}
