package org.glueball.internal.chain;

import java.util.stream.IntStream;

/**
 * How a chain grows. It advances in rounds: first unmeasured ones that thermalise it, then rounds
 * of four bins, which lengthen up to a limit. Nothing here depends on the precision, so a longer
 * run continues a shorter one.
 *
 * @param sweeps in a cycle, after which the field is measured once
 * @param passes over each link in a sweep
 * @param thermalisation in cycles, a multiple of 16
 * @param longestRound in cycles, a power of two from 16 on
 */
public record Schedule(int sweeps, int passes, int thermalisation, int longestRound) {
  /** The bins of a round. */
  public static final int BINS = 4;

  /** The cycles of the first round that measures. */
  public static final int SHORTEST_ROUND = 16;

  /** Returns the number of rounds that measure nothing. */
  public int warmRounds() {
    return (thermalisation + longestRound - 1) / longestRound;
  }

  /** Returns the cycles of a round. They double whenever the chain has. */
  public int cycles(int round) {
    int measuring = round - warmRounds();
    if (measuring < 0) {
      return Math.min(longestRound, thermalisation - round * longestRound);
    }
    return (int)
        Math.min(
            longestRound, (long) SHORTEST_ROUND << Math.min(24, Math.max(0, measuring / 4 - 1)));
  }

  /** Returns the cycles before a round. */
  public long cyclesBefore(int round) {
    return IntStream.range(0, round).mapToLong(this::cycles).sum();
  }

  /** Returns the cycles after which a chain may give its first verdict. */
  public long cyclesToFirstVerdict() {
    return cyclesBefore(warmRounds() + 4);
  }
}
