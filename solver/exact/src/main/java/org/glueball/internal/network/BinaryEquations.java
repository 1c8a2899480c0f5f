package org.glueball.internal.network;

import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Linear equations modulo 2, which fix signs. Each is eliminated as it is added. */
final class BinaryEquations {
  private final int unknowns;

  /** The equations by their first unknown. The right side is the bit after the unknowns. */
  private final NavigableMap<Integer, BitSet> rows = new TreeMap<>();

  private boolean solvable = true;

  BinaryEquations(int unknowns) {
    this.unknowns = unknowns;
  }

  /** Requires that the sum of some unknowns is odd, or even. */
  void add(IntStream terms, boolean odd) {
    BitSet row = new BitSet();
    terms.forEach(row::flip);
    row.set(unknowns, odd);
    for (BitSet known = rows.get(row.nextSetBit(0));
        known != null;
        known = rows.get(row.nextSetBit(0))) {
      row.xor(known);
    }
    if (row.nextSetBit(0) == unknowns) {
      solvable = false;
    } else if (!row.isEmpty()) {
      rows.put(row.nextSetBit(0), row);
    }
  }

  /** Returns the solution in which every free unknown is 0. */
  Optional<BitSet> solution() {
    BitSet solution = new BitSet();
    rows.descendingMap()
        .forEach(
            (first, row) ->
                solution.set(
                    first,
                    row.get(unknowns) ^ (row.stream().filter(solution::get).count() % 2 == 1)));
    return solvable ? Optional.of(solution) : Optional.empty();
  }
}
