package org.glueball.internal.network;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Parallel;

/**
 * The patterns that plaquettes and hops reach from a {@link Start}, one of each orbit, in the order
 * in which they are reached. Each comes with all invariants of its sites. Thread-safe.
 */
public final class Orbits {
  private static final int BATCH = 512;

  /** Patterns are kept end to end, this many in an array, since there may be many millions. */
  private static final int PAGE = 1 << 12;

  private static final int[] IDENTITY = {0};

  private final Labels labels;
  private final GraphSymmetry symmetry;
  private final int slots;
  private final long[][][] terms;
  private final Long2IntOpenHashMap byHash = new Long2IntOpenHashMap();
  private final List<byte[]> pages = new ArrayList<>();

  /** The number of each orbit's first state among the stored ones, and at the end their count. */
  private final IntArrayList firsts = IntArrayList.of(0);

  private final DoubleArrayList energies = new DoubleArrayList();
  private final IntArrayList particles = new IntArrayList();
  private final Map<Integer, int[]> stabilisers = new LinkedHashMap<>();
  private final BitSet symmetric = new BitSet();
  private long states;
  private long stored;

  private record Facts(double dimension, int[] stabiliser, double energy, int particles) {}

  /** Hears how many states have been found and stored, and may throw to end the search. */
  public interface Listener {
    /** Hears the counts. */
    void found(long states, long stored, int patterns);
  }

  /** Searches breadth first. */
  public Orbits(Start start, Listener listener) {
    labels = start.labels();
    symmetry = start.symmetry();
    slots = start.pattern().length;
    terms = Moves.terms(labels, symmetry);
    byHash.defaultReturnValue(-1);
    List<Graph.Loop> loops = graph().loops();
    List<LocalOperator> operators =
        LocalOperator.ofHamiltonian(labels).stream()
            .filter(operator -> operator.fermionic() || loops.get(operator.number()).plaquette())
            .toList();
    long[] hashes = newMoves().load(start.pattern());
    int least = LongArrayList.wrap(hashes).indexOf(Arrays.stream(hashes).min().orElseThrow());
    add(hashes[least], image(start.pattern(), least));
    for (int done = 0; done < byHash.size(); ) {
      inBatches(size(), byHash.size(), this::facts).forEach(batch -> batch.forEach(this::append));
      listener.found(states, stored, size());
      int to = Math.min(size(), done + 32 * BATCH);
      inBatches(done, to, (first, last) -> reached(operators, first, last))
          .forEach(
              found ->
                  found
                      .long2ObjectEntrySet()
                      .fastForEach(entry -> add(entry.getLongKey(), entry.getValue())));
      done = to;
    }
  }

  private static <R> List<R> inBatches(int from, int to, BiFunction<Integer, Integer, R> work) {
    return Parallel.map(
        IntStream.iterate(from, first -> first < to, first -> first + BATCH).boxed().toList(),
        first -> work.apply(first, Math.min(to, first + BATCH)));
  }

  private Long2ObjectLinkedOpenHashMap<byte[]> reached(
      List<LocalOperator> operators, int from, int to) {
    Moves moves = newMoves();
    Long2ObjectLinkedOpenHashMap<byte[]> found = new Long2ObjectLinkedOpenHashMap<>();
    Moves.Visitor visitor =
        (operator, moved, hash, element, known) -> {
          if (known < 0 && !found.containsKey(hash)) {
            found.put(hash, image(moved, element));
          }
        };
    for (int orbit = from; orbit < to; orbit++) {
      moves.load(pattern(orbit));
      moves.visit(operators, byHash, visitor);
    }
    return found;
  }

  private void add(long hash, byte[] pattern) {
    int number = byHash.size();
    if (byHash.putIfAbsent(hash, number) < 0) {
      if (number % PAGE == 0) {
        pages.add(new byte[PAGE * slots]);
      }
      System.arraycopy(pattern, 0, pages.get(number / PAGE), number % PAGE * slots, slots);
    }
  }

  private List<Facts> facts(int from, int to) {
    Moves moves = newMoves();
    List<Facts> facts = new ArrayList<>();
    IntArrayList stabiliser = new IntArrayList();
    for (int orbit = from; orbit < to; orbit++) {
      byte[] pattern = pattern(orbit);
      long[] images = moves.load(pattern);
      stabiliser.clear();
      for (int g = 0; g < images.length; g++) {
        if (images[g] == images[0]) {
          stabiliser.add(g);
        }
      }
      double dimension = 1;
      for (int site = 0; site < graph().sites(); site++) {
        dimension *= labels.invariants(pattern, site);
      }
      facts.add(
          new Facts(
              dimension,
              stabiliser.size() == 1 ? IDENTITY : stabiliser.toIntArray(),
              labels.electricEnergy(pattern),
              labels.particles(pattern)));
    }
    return facts;
  }

  private void append(Facts facts) {
    if (facts.stabiliser().length > 1) {
      symmetric.set(size());
      stabilisers.put(size(), facts.stabiliser());
    }
    // Counts that overflow are far beyond what any listener lets pass.
    long dimension = (long) Math.min(facts.dimension(), 1e12);
    stored += dimension;
    states += dimension * (symmetry.elements().size() / facts.stabiliser().length);
    firsts.add((int) stored);
    energies.add(facts.energy());
    particles.add(facts.particles());
  }

  byte[] image(byte[] pattern, int number) {
    return number == 0 ? pattern.clone() : labels.image(pattern, symmetry.elements().get(number));
  }

  Moves newMoves() {
    return new Moves(labels, terms);
  }

  /** Returns the number of each orbit by the hash of its stored pattern. It must not be changed. */
  Long2IntOpenHashMap byHash() {
    return byHash;
  }

  /** Returns the number of the orbit of a pattern that is stored. */
  public int find(byte[] pattern) {
    return byHash.get(newMoves().load(pattern)[0]);
  }

  /** Returns the number of orbits. */
  public int size() {
    return energies.size();
  }

  public byte[] pattern(int orbit) {
    return Arrays.copyOfRange(
        pages.get(orbit / PAGE), orbit % PAGE * slots, (orbit % PAGE + 1) * slots);
  }

  /** Returns one label of a stored pattern. */
  byte label(int orbit, int slot) {
    return pages.get(orbit / PAGE)[orbit % PAGE * slots + slot];
  }

  /** Returns the number of an orbit's first state among the stored ones. */
  public int first(int orbit) {
    return firsts.getInt(orbit);
  }

  /** Returns the number of states of an orbit's pattern. */
  public int dimension(int orbit) {
    return first(orbit + 1) - first(orbit);
  }

  /** Returns the numbers of the symmetries that keep an orbit's pattern. */
  public int[] stabiliser(int orbit) {
    return symmetric.get(orbit) ? requireNonNull(stabilisers.get(orbit)) : IDENTITY;
  }

  /** Returns the orbits whose pattern some symmetry keeps. */
  int[] symmetricOrbits() {
    return symmetric.stream().toArray();
  }

  public double electricEnergy(int orbit) {
    return energies.getDouble(orbit);
  }

  public int particles(int orbit) {
    return particles.getInt(orbit);
  }

  /** Returns the sum over the links of their flux, each times E^2 of a unit of it. */
  public double field(int orbit) {
    double sum = 0;
    for (int link = 0; link < graph().realLinks(); link++) {
      sum += labels.flux(label(orbit, link)) * labels.energy(link, Labels.PLAQUETTE);
    }
    return sum;
  }

  public Graph graph() {
    return labels.graph();
  }

  public Labels labels() {
    return labels;
  }

  public GraphSymmetry symmetry() {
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
