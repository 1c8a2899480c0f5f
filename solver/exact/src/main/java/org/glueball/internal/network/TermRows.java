package org.glueball.internal.network;

import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The terms of some operators, in pieces of about equal size. Pieces are kept while they fit into a
 * share of the heap, and the others are made anew whenever they are used. Thread-safe.
 */
public final class TermRows {
  private static final int PIECES = 256;
  private static final int LARGEST_PIECE = 1 << 14;

  private final Orbits orbits;
  private final List<LocalOperator> operators;

  /** The orbit at which each piece begins, and at the end their number. */
  private final int[] starts;

  private final AtomicReferenceArray<TermBlock> blocks;
  private final AtomicLong room;

  /** A builder learns as it works, so one that is free is used again. */
  private final Deque<TermBuilder> idle = new ConcurrentLinkedDeque<>();

  /** Makes no term yet. */
  public TermRows(Orbits orbits, List<LocalOperator> operators, long bytes) {
    this.orbits = orbits;
    this.operators = operators;
    int share = Math.min(LARGEST_PIECE, 64 + orbits.stored() / PIECES);
    starts =
        IntStream.rangeClosed(0, orbits.size())
            .filter(
                k ->
                    k == 0
                        || k == orbits.size()
                        || orbits.first(k) / share != orbits.first(k - 1) / share)
            .toArray();
    blocks = new AtomicReferenceArray<>(pieces());
    room = new AtomicLong(bytes);
  }

  /** Returns the patterns. */
  public Orbits orbits() {
    return orbits;
  }

  public int pieces() {
    return starts.length - 1;
  }

  /** Returns the first orbit of a piece, which is also the end of the piece before. */
  public int start(int piece) {
    return starts[piece];
  }

  /** Lends a builder to some work. */
  public <R> R withBuilder(Function<TermBuilder, R> work) {
    TermBuilder free = idle.poll();
    TermBuilder builder = free == null ? new TermBuilder(orbits, operators) : free;
    R result = work.apply(builder);
    idle.push(builder);
    return result;
  }

  /** Adds the product with x to the part of y that a piece has. */
  public void addProduct(int piece, double[] weights, TermProduct product, double[] x, double[] y) {
    TermBlock block = blocks.get(piece);
    if (block == null) {
      block =
          withBuilder(builder -> TermBlock.of(orbits, starts[piece], starts[piece + 1], builder));
      if (room.get() > 0 && room.addAndGet(-block.bytes()) > 0) {
        blocks.set(piece, block);
      }
    }
    block.addProduct(orbits, starts[piece], weights, product, x, y);
  }
}
