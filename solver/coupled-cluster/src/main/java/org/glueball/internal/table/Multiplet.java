package org.glueball.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.glueball.internal.basis.Rule;
import org.glueball.internal.numeric.SparseMatrix;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.Payload;

/**
 * All that the equations need to know about the functions of one stored pattern.
 *
 * @param rank as {@link Rule} defines it; 1 for a plaquette or a shortest string
 * @param stabiliser the elements other than the identity that map the pattern to itself
 * @param matrices how each of them acts on the functions
 */
public record Multiplet(
    int rank,
    double electricEnergy,
    int firstFunction,
    int dimension,
    int[] stabiliser,
    List<SparseMatrix> matrices) {

  static Multiplet read(Payload source, int firstFunction) {
    int rank = source.getInt();
    int dimension = source.getInt();
    double energy = source.getDouble();

    int[] stabiliser = source.getInts();
    List<SparseMatrix> matrices = new ArrayList<>();
    while (matrices.size() < stabiliser.length) {
      matrices.add(new SparseMatrix(source.getInts(), source.getInts(), source.getDoubles()));
    }
    return new Multiplet(rank, energy, firstFunction, dimension, stabiliser, List.copyOf(matrices));
  }

  void write(Bytes target) {
    target.putInt(rank).putInt(dimension).putDouble(electricEnergy).putInts(stabiliser);

    matrices.forEach(
        matrix ->
            target.putInts(matrix.starts()).putInts(matrix.rows()).putDoubles(matrix.values()));
  }

  /** Returns the number of the first function of the next pattern. */
  public int endFunction() {
    return firstFunction + dimension;
  }
}
