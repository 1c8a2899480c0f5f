package org.glueball.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glueball.internal.field.Torus;
import org.glueball.internal.lattice.Lattice;

/**
 * Sums of the traces of winding loops, which multiply a piece that several share only once.
 * Thread-safe.
 */
public final class WindingTraces {
  private final int level;
  private final int sums;

  /** The pieces of two links or more are numbered after the links of all levels. */
  private final int firstPiece;

  private final List<int[]> pieces = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final Intermediates.Lifetimes lifetimes;

  /** A loop as a path over links and pieces, and the sum to which it adds. */
  private record Term(int[] path, int sum, int level, int line) {}

  /** Takes the loops of each sum, which run through the last level of smearing or finer ones. */
  public WindingTraces(Torus torus, Smearing smearing, List<List<WindingLoops.Loop>> loops) {
    level = smearing.levels().size() - 1;
    sums = loops.size();
    firstPiece = smearing.levels().size() * torus.links();
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    for (int sum = 0; sum < sums; sum++) {
      for (WindingLoops.Loop loop : loops.get(sum)) {
        int[] path =
            loop.pieces().size() == 1
                ? loop.steps()
                : loop.pieces().stream().mapToInt(piece -> step(piece, numbers)).toArray();
        terms.add(
            new Term(
                path, sum, Lattice.link(loop.pieces().get(0)[0]) / torus.links(), loop.line()));
      }
    }
    // The loops of one level and line read the same links.
    terms.sort(Comparator.comparingInt(Term::level).thenComparingInt(Term::line));
    lifetimes = Intermediates.Lifetimes.of(terms.stream().map(this::piecesOf).toList());
  }

  private int step(int[] piece, Map<List<Integer>, Integer> numbers) {
    if (piece.length == 1) {
      return piece[0];
    }
    boolean backward = Lattice.isBackward(piece[0]);
    int[] forward = backward ? Lattice.reversed(piece) : piece;
    int number =
        numbers.computeIfAbsent(Arrays.stream(forward).boxed().toList(), unused -> pieces.size());
    if (number == pieces.size()) {
      pieces.add(forward);
    }
    return 2 * (firstPiece + number) + (backward ? 1 : 0);
  }

  private int[] piecesOf(Term term) {
    return Arrays.stream(term.path())
        .map(Lattice::link)
        .filter(link -> link >= firstPiece)
        .toArray();
  }

  /** Returns each sum on the measured slices. */
  public float[][] of(SmearedLinks smeared) {
    float[][] matrices = Arrays.copyOf(smeared.links(level), firstPiece + pieces.size());
    float[][] traces = Stream.generate(smeared::traces).limit(sums).toArray(float[][]::new);
    smeared.intermediates.run(
        lifetimes,
        matrices,
        (product, number) ->
            smeared.products.set(product, matrices, pieces.get(number - firstPiece)),
        k -> {
          smeared.deadline.check();
          smeared.products.addTrace(traces[terms.get(k).sum()], matrices, terms.get(k).path());
        });
    return traces;
  }
}
