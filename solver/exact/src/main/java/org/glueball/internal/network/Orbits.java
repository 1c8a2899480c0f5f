package org.glueball.internal.network;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.numeric.Parallel;

/**
 * The patterns that plaquettes reach from a {@link Start}, one of each orbit, in the order in which
 * they are reached. Each comes with all invariants of its sites. Thread-safe.
 */
public final class Orbits {
  private static final int BATCH = 256;

  private final Graph graph;
  private final Labels labels;
  private final GraphSymmetry symmetry;
  private final long[][][] terms;
  private final Long2IntOpenHashMap byHash = new Long2IntOpenHashMap();
  private final List<Orbit> orbits = new ArrayList<>();
  private long states;
  private long stored;

  /**
   * A stored pattern.
   *
   * @param first the number of its first state among the stored ones
   * @param stabiliser the numbers of the symmetries that keep it
   */
  record Orbit(byte[] pattern, int first, int dimension, int[] stabiliser, double electricEnergy) {}

  /** Hears how many states have been found and stored, and may throw to end the search. */
  public interface Listener {
    /** Hears the counts. */
    void found(long states, long stored, int patterns);
  }

  /** Searches breadth first. */
  public Orbits(Start start, Listener listener) {
    graph = start.graph();
    labels = start.labels();
    symmetry = start.symmetry();
    terms = Moves.terms(graph, labels, symmetry);
    byHash.defaultReturnValue(-1);
    Moves moves = newMoves();
    add(moves.load(start.pattern())[0], start.pattern(), moves);
    for (int done = 0; done < orbits.size(); ) {
      int from = done;
      int to = Math.min(orbits.size(), from + 64 * BATCH);
      List<Integer> batches =
          IntStream.iterate(from, first -> first < to, first -> first + BATCH).boxed().toList();
      for (Map<Long, byte[]> found :
          Parallel.map(batches, first -> reached(first, Math.min(to, first + BATCH)))) {
        found.forEach((hash, pattern) -> add(hash, pattern, moves));
        listener.found(states, stored, orbits.size());
      }
      done = to;
    }
  }

  private Map<Long, byte[]> reached(int from, int to) {
    Moves moves = newMoves();
    Map<Long, byte[]> found = new LinkedHashMap<>();
    for (Orbit orbit : orbits.subList(from, to)) {
      moves.load(orbit.pattern());
      for (Graph.Loop loop : graph.loops()) {
        for (Irrep irrep : loop.plaquette() ? orientations(loop) : List.<Irrep>of()) {
          moves.around(
              loop.steps(),
              irrep,
              (moved, hash, element) -> {
                if (!byHash.containsKey(hash)) {
                  found.computeIfAbsent(hash, unused -> image(moved, element));
                }
              });
        }
      }
    }
    return found;
  }

  private void add(long hash, byte[] pattern, Moves moves) {
    if (byHash.putIfAbsent(hash, orbits.size()) < 0) {
      long[] images = moves.load(pattern);
      int[] stabiliser = IntStream.range(0, images.length).filter(g -> images[g] == hash).toArray();
      double dimension =
          Arrays.stream(labels.invariants(pattern))
              .asDoubleStream()
              .reduce(1, (one, other) -> one * other);
      // Counts that overflow are far beyond what any listener lets pass.
      orbits.add(
          new Orbit(
              pattern, (int) stored, (int) dimension, stabiliser, labels.electricEnergy(pattern)));
      stored += (long) Math.min(dimension, 1e12);
      states += ((long) Math.min(dimension, 1e12)) * (images.length / stabiliser.length);
    }
  }

  /** A loop's trace and its conjugate, unless they are equal. */
  static List<Irrep> orientations(Graph.Loop loop) {
    return Stream.of(loop.irrep(), loop.irrep().conjugate()).distinct().toList();
  }

  byte[] image(byte[] pattern, int number) {
    return labels.image(pattern, symmetry.elements().get(number));
  }

  Moves newMoves() {
    return new Moves(graph, labels, terms);
  }

  /** The number of the orbit whose stored pattern has a hash, or -1. */
  int find(long hash) {
    return byHash.get(hash);
  }

  List<Orbit> list() {
    return orbits;
  }

  Graph graph() {
    return graph;
  }

  Labels labels() {
    return labels;
  }

  GraphSymmetry symmetry() {
    return symmetry;
  }

  /** Returns the states before any symmetry is used. */
  public long states() {
    return states;
  }

  /** Returns those of the stored patterns. */
  public int stored() {
    return (int) stored;
  }
}
