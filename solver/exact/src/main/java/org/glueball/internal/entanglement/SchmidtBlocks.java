package org.glueball.internal.entanglement;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.glueball.internal.numeric.Parallel;

/**
 * Collects the matrix of a state between a region and the rest. Rows and columns that no entry
 * joins fall into blocks of their own, so whatever is conserved makes the blocks smaller. For one
 * thread.
 */
final class SchmidtBlocks {
  /** The number of each row and column. A union-find forest joins them. */
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

  private final IntArrayList parents = new IntArrayList();
  private final BitSet isRow = new BitSet();
  private final LongArrayList crossings = new LongArrayList();
  private final DoubleArrayList dimensions = new DoubleArrayList();

  /** The row and the column of each entry, and its real and imaginary part. */
  private final IntArrayList places = new IntArrayList();

  private final DoubleArrayList values = new DoubleArrayList();
  private boolean complex;

  SchmidtBlocks() {
    numbers.defaultReturnValue(-1);
  }

  void add(Bipartition.Entries entries) {
    for (int k = 0; k < entries.rows().length; k++) {
      double real = entries.amplitudes()[2 * k];
      double imaginary = entries.amplitudes()[2 * k + 1];
      if (real != 0 || imaginary != 0) {
        int row = number(entries.rows()[k], entries, k);
        int column = number(entries.columns()[k], entries, k);
        isRow.set(row);
        parents.set(root(column), root(row));
        places.add(row);
        places.add(column);
        values.add(real);
        values.add(imaginary);
        complex |= imaginary != 0;
      }
    }
  }

  private int number(long hash, Bipartition.Entries entries, int k) {
    int known = numbers.putIfAbsent(hash, parents.size());
    if (known >= 0) {
      return known;
    }
    parents.add(parents.size());
    crossings.add(entries.crossings()[k]);
    dimensions.add(entries.dimensions()[k]);
    return parents.size() - 1;
  }

  private int root(int number) {
    int node = number;
    while (parents.getInt(node) != node) {
      parents.set(node, parents.getInt(parents.getInt(node)));
      node = parents.getInt(node);
    }
    return node;
  }

  ReducedState reduce() {
    int[] position = new int[parents.size()];
    int[][] counts = new int[2][parents.size()];
    for (int node = 0; node < position.length; node++) {
      position[node] = counts[isRow.get(node) ? 0 : 1][root(node)]++;
    }
    int width = complex ? 2 : 1;
    Int2ObjectLinkedOpenHashMap<DMatrixRMaj> blocks = new Int2ObjectLinkedOpenHashMap<>();
    for (int k = 0; k < places.size(); k += 2) {
      int root = root(places.getInt(k));
      // The shorter side becomes the rows, since either has the same eigenvalues.
      int shorter = counts[0][root] <= counts[1][root] ? 0 : 1;
      DMatrixRMaj block =
          blocks.computeIfAbsent(
              root,
              (int unused) ->
                  new DMatrixRMaj(
                      width * counts[shorter][root], width * counts[1 - shorter][root]));
      int row = width * position[places.getInt(k + shorter)];
      int column = width * position[places.getInt(k + 1 - shorter)];
      block.set(row, column, values.getDouble(k));
      if (complex) {
        block.set(row + 1, column + 1, values.getDouble(k));
        block.set(row + 1, column, values.getDouble(k + 1));
        block.set(row, column + 1, -values.getDouble(k + 1));
      }
    }
    return new ReducedState(
        Parallel.map(
            List.copyOf(blocks.keySet()),
            root ->
                new ReducedState.Block(
                    crossings.getLong(root),
                    dimensions.getDouble(root),
                    eigenvalues(blocks.get((int) root), width))));
  }

  /** A complex matrix that is written as a real one has each eigenvalue twice. */
  private static double[] eigenvalues(DMatrixRMaj block, int width) {
    DMatrixRMaj density = new DMatrixRMaj(block.numRows, block.numRows);
    CommonOps_DDRM.multOuter(block, density);
    double trace = CommonOps_DDRM.trace(density);
    if (trace == 0) {
      return new double[0];
    }
    CommonOps_DDRM.divide(density, trace);
    var eigen = DecompositionFactory_DDRM.eig(block.numRows, false, true);
    if (!eigen.decompose(density)) {
      throw new ArithmeticException("a block of the reduced state did not decompose");
    }
    double[] all =
        IntStream.range(0, block.numRows)
            .mapToDouble(k -> trace * eigen.getEigenvalue(k).getReal())
            .sorted()
            .toArray();
    return IntStream.range(0, all.length / width)
        .mapToDouble(k -> all[width * k])
        .filter(value -> value > 0)
        .toArray();
  }
}
