package org.glueball.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Parallel;

/**
 * The terms of a table sorted by their result a, from which the matrix of {@code F -> S_mu F_mu}
 * for one S is summed in a single pass. Rows are independent, so any number of threads gives the
 * same bits.
 *
 * <p>Terms of one row that meet the same function of F share an entry of that matrix.
 */
public final class TermsByRow {
  /** The heap that a term takes here. */
  public static final int BYTES_PER_TERM = 30;

  private static final int TERMS_PER_BLOCK = 1 << 15;

  private final List<Block> blocks;

  /**
   * Some consecutive rows.
   *
   * @param rowEnds for each row, where its entries end
   * @param columns the function of F that each entry multiplies
   * @param terms three longs per term: the entries of b and c, their placements, and the value's
   *     bits
   */
  public record Block(int firstRow, int[] rowEnds, int[] columns, long[] terms) {}

  TermsByRow(Table table) {
    int[] counts = new int[table.functions()];
    Batch counting = new Batch();
    table
        .parts()
        .forEach(
            part ->
                counting.forEach(
                    part,
                    false,
                    () -> {
                      for (int term = 0; term < counting.size(); term++) {
                        counts[counting.indices[3 * term]]++;
                      }
                    }));
    IntArrayList bounds = IntArrayList.of(0);
    int[] blockOf = new int[counts.length];
    int[] next = new int[counts.length];
    List<long[]> packed = new ArrayList<>();
    int filled = 0;
    for (int row = 0; row < counts.length; row++) {
      blockOf[row] = packed.size();
      next[row] = 3 * filled;
      filled += counts[row];
      if (filled >= TERMS_PER_BLOCK || row == counts.length - 1) {
        bounds.add(row + 1);
        packed.add(new long[3 * filled]);
        filled = 0;
      }
    }
    long[][] targets = packed.toArray(long[][]::new);
    // Each thread reads all terms and copies those of its own rows.
    int shares = Math.min(Math.min(Parallel.threads(), 8), targets.length);
    Parallel.forEach(
        shares,
        share ->
            scatter(
                table,
                bounds.getInt(share * targets.length / shares),
                bounds.getInt((share + 1) * targets.length / shares),
                blockOf,
                next,
                targets));
    ThreadLocal<int[]> entryOf = ThreadLocal.withInitial(() -> new int[counts.length]);
    blocks =
        Parallel.map(
            IntStream.range(0, targets.length).boxed().toList(),
            block ->
                numberEntries(
                    bounds.getInt(block),
                    Arrays.copyOfRange(counts, bounds.getInt(block), bounds.getInt(block + 1)),
                    targets[block],
                    entryOf.get()));
  }

  /** Returns the rows, in order. */
  public List<Block> blocks() {
    return blocks;
  }

  private static void scatter(
      Table table, int from, int to, int[] blockOf, int[] next, long[][] targets) {
    Batch batch = new Batch();
    table
        .parts()
        .forEach(
            part ->
                batch.forEach(
                    part,
                    true,
                    () -> {
                      int run = 0;
                      for (int term = 0; term < batch.size(); term++) {
                        run += batch.newRun[term];
                        int row = batch.indices[3 * term];
                        if (row >= from && row < to) {
                          long[] target = targets[blockOf[row]];
                          int at = next[row];
                          next[row] = at + 3;
                          target[at] =
                              pair(batch.indices[3 * term + 1], batch.indices[3 * term + 2]);
                          target[at + 1] = pair(batch.runs[3 * run + 1], batch.runs[3 * run + 2]);
                          target[at + 2] = Double.doubleToRawLongBits(batch.values[term]);
                        }
                      }
                    }));
  }

  /**
   * Replaces the functions b and c by entries. A stale value in the scratch array fails the test
   * for its row.
   */
  private static Block numberEntries(int firstRow, int[] counts, long[] terms, int[] entryOf) {
    int[] columns = new int[terms.length / 3 * 2];
    int[] rowEnds = new int[counts.length];
    int entries = 0;
    int at = 0;
    for (int row = 0; row < counts.length; row++) {
      int start = entries;
      for (int end = at + 3 * counts[row]; at < end; at += 3) {
        long both = 0;
        for (int shift = 32; shift >= 0; shift -= 32) {
          int function = (int) (terms[at] >> shift);
          int entry = entryOf[function];
          if (entry < start || entry >= entries || columns[entry] != function) {
            entry = entries++;
            columns[entry] = function;
            entryOf[function] = entry;
          }
          both |= (long) entry << shift;
        }
        terms[at] = both;
      }
      rowEnds[row] = entries;
    }
    return new Block(firstRow, rowEnds, Arrays.copyOf(columns, entries), terms);
  }

  private static long pair(int high, int low) {
    return ((long) high << 32) | Integer.toUnsignedLong(low);
  }
}
