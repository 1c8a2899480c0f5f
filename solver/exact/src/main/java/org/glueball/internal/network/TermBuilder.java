package org.glueball.internal.network;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.site.SiteMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Makes the terms that lead to one pattern. It is scratch space for one thread.
 *
 * <p>A site's factor depends only on the labels around it, the operator and the symmetry. It is
 * looked up by a hash of those, which is a sum of random numbers.
 */
public final class TermBuilder {
  private static final int MOST_KEPT = 1 << 19;

  /** One move in so many is compared with the stored pattern, which is slow to fetch. */
  private static final int VERIFIED = 4;

  private static final double NEGLIGIBLE = 1e-13;

  private final Orbits orbits;
  private final Graph graph;
  private final Labels labels;
  private final List<LocalOperator> operators;
  private final LocalOperator identity;
  private final Moves moves;
  private final long[][] ofEnds;
  private final long[] ofElements;
  private final long[] ofOperators;
  private final boolean[] hasCopies;
  private final Long2ObjectOpenHashMap<SiteFactor> knownFactors = new Long2ObjectOpenHashMap<>();
  private final Long2ObjectOpenHashMap<Term> knownTerms = new Long2ObjectOpenHashMap<>();

  /**
   * The hash of each site in the pattern that is reached, and its key in the term that is being
   * made.
   */
  private final long[] hashes;

  private final long[] keys;

  /** The factors of the sites that have a choice or a matrix in that term. */
  private final @Nullable SiteFactor[] factors;

  private final int[] copies;
  private byte[] result = new byte[0];
  private long oddSites;
  private int visited;

  /** Takes the terms of a row. */
  public interface Sink {
    /** Takes a term with the number of the orbit that it comes from. */
    void accept(int source, Term term);
  }

  TermBuilder(Orbits orbits, List<LocalOperator> operators) {
    this.orbits = orbits;
    this.operators = operators;
    graph = orbits.graph();
    labels = orbits.labels();
    identity = LocalOperator.identity(graph);
    moves = orbits.newMoves();
    ofEnds = labels.hashes(2, 2);
    ofElements = new SplittableRandom(3).longs(orbits.symmetry().elements().size()).toArray();
    ofOperators = new SplittableRandom(4).longs(operators.size()).toArray();
    hasCopies = new boolean[operators.size()];
    for (int k = 0; k < hasCopies.length; k++) {
      hasCopies[k] = operators.get(k).hasCopies(labels);
    }
    hashes = new long[graph.sites()];
    keys = hashes.clone();
    factors = new SiteFactor[hashes.length];
    copies = new int[graph.slots()];
  }

  /**
   * Hands over the terms in the row of an orbit. They hold the square roots of the orbits' sizes,
   * which keep H symmetric.
   */
  public void row(int number, Sink sink) {
    turnTo(orbits.pattern(number));
    moves.load(result);
    moves.visit(operators, orbits.byHash(), new Row(number, sink));
  }

  /** The row that is being made. */
  private final class Row implements Moves.Visitor {
    private final Sink sink;
    private final int stabiliser;
    private final boolean single;

    Row(int number, Sink sink) {
      this.sink = sink;
      stabiliser = orbits.stabiliser(number).length;
      single = orbits.dimension(number) == 1;
    }

    @Override
    public void visit(int operator, byte[] moved, long hash, int element, int source) {
      LocalOperator local = operators.get(operator);
      if (source < 0) {
        return;
      }
      if (visited++ % VERIFIED == 0) {
        verify(local, moved, source, element);
      }
      int kept = orbits.stabiliser(source).length;
      double sizes = kept == stabiliser ? 1 : Math.sqrt((double) kept / stabiliser);
      do {
        Term term =
            term(local, ofOperators[operator], moved, element, sizes, single && element == 0);
        if (Math.abs(term.factor()) > NEGLIGIBLE) {
          sink.accept(source, term);
        }
      } while (hasCopies[operator] && local.nextCopies(copies, labels, moved, result));
    }
  }

  /**
   * A pattern is reached by many moves, which together compare enough of its slots to show a wrong
   * one.
   */
  private void verify(LocalOperator operator, byte[] moved, int source, int number) {
    GraphSymmetry.Element element = orbits.symmetry().elements().get(number);
    for (LocalOperator.Factor factor : operator.factors()) {
      int step = element.image(2 * factor.slot());
      if (orbits.label(source, Lattice.link(step))
          != labels.moved(moved[factor.slot()], step, element.conjugates())) {
        throw new IllegalStateException("two patterns have the same hash");
      }
    }
  }

  /** Returns the map from a stored pattern to the one that a symmetry takes there. */
  Term placement(byte[] pattern, int element) {
    turnTo(pattern);
    return term(identity, 0, pattern, element, 1, false);
  }

  private void turnTo(byte[] pattern) {
    result = pattern;
    oddSites = labels.oddSites(pattern);
    for (int site = 0; site < hashes.length; site++) {
      hashes[site] = hash(pattern, site);
    }
    System.arraycopy(hashes, 0, keys, 0, keys.length);
    if (knownFactors.size() + knownTerms.size() > MOST_KEPT) {
      knownFactors.clear();
      knownTerms.clear();
    }
  }

  private long hash(byte[] pattern, int site) {
    long hash = 0;
    for (int end : graph.ends(site)) {
      hash += ofEnds[end][pattern[Lattice.link(end)]];
    }
    return hash;
  }

  /**
   * Only the touched sites need be visited if the others have no choice and stay where they are.
   */
  private Term term(
      LocalOperator operator,
      long ofOperator,
      byte[] moved,
      int number,
      double weight,
      boolean touchedOnly) {
    GraphSymmetry.Element element = orbits.symmetry().elements().get(number);
    long ofCopies = 0;
    for (int k = 0; k < operator.factors().length; k++) {
      ofCopies = 31 * ofCopies + copies[k];
    }
    for (int site : operator.sites()) {
      keys[site] = hash(moved, site) + HashCommon.murmurHash3(hashes[site] + ofOperator + ofCopies);
    }
    double factor = weight * operator.coefficient() * quarkSign(operator, element);
    long plain = HashCommon.murmurHash3(ofElements[number] + operator.number());
    long key = plain;
    int count = touchedOnly ? operator.sites().length : factors.length;
    for (int k = 0; k < count; k++) {
      int site = touchedOnly ? operator.sites()[k] : k;
      SiteFactor local = knownFactors.get(keys[site] + ofElements[number]);
      if (local == null) {
        local =
            SiteFactor.of(
                labels,
                site,
                keys[site] == hashes[site] ? identity : operator,
                moved,
                result,
                copies,
                element);
        knownFactors.put(keys[site] + ofElements[number], local);
      }
      factor *= local.number();
      SiteMatrix matrix = local.matrix();
      if (matrix.columns() > 1 || !matrix.isScalar()) {
        factors[site] = local;
        key =
            HashCommon.murmurHash3(
                HashCommon.murmurHash3(key + site)
                    + (matrix.isScalar() ? matrix.columns() : matrix.digest()));
      }
    }
    for (int site : operator.sites()) {
      keys[site] = hashes[site];
    }
    return shared(
        key + Double.doubleToRawLongBits(factor), number, operator.number(), factor, key != plain);
  }

  /**
   * A hop passes the particles between its two sites, and a symmetry puts those of the source into
   * another order.
   */
  private int quarkSign(LocalOperator operator, GraphSymmetry.Element element) {
    if (!operator.fermionic()) {
      return element.sign(oddSites);
    }
    long first = 1L << operator.sites()[0];
    long last = 1L << operator.sites()[1];
    int between = Long.bitCount(oddSites & (last - (first << 1)));
    return (between % 2 == 0 ? 1 : -1) * element.sign(oddSites ^ first ^ last);
  }

  private Term shared(long key, int element, int operator, double factor, boolean hasMatrices) {
    Term term = knownTerms.get(key);
    if (term == null) {
      term = assemble(key, element, operator, factor);
      knownTerms.put(key, term);
    }
    if (hasMatrices) {
      Arrays.fill(factors, null);
    }
    return term;
  }

  private SiteMatrix matrixAt(int site) {
    SiteFactor factor = factors[site];
    return factor == null ? SiteMatrix.ONE : factor.matrix();
  }

  private Term assemble(long key, int element, int operator, double factor) {
    int[] images = orbits.symmetry().elements().get(element).sites();
    int[] strides = new int[factors.length];
    for (int site = 0; site < factors.length; site++) {
      strides[images[site]] = matrixAt(site).columns();
    }
    int size = 1;
    for (int site = strides.length - 1; site >= 0; site--) {
      int invariants = strides[site];
      strides[site] = size;
      size *= invariants;
    }
    IntArrayList shape = new IntArrayList();
    List<Term.Stage> stages = new ArrayList<>();
    int largest = size;
    int outer = 1;
    for (int site = 0; site < factors.length; site++) {
      SiteMatrix matrix = matrixAt(site);
      size /= matrix.columns();
      if (matrix.columns() > 1) {
        shape.add(matrix.columns());
        shape.add(strides[images[site]]);
      }
      if (!matrix.isScalar()) {
        stages.add(new Term.Stage(matrix, outer, size));
        largest = Math.max(largest, outer * matrix.rows() * size);
      }
      outer *= matrix.rows();
    }
    return new Term(
        key,
        element,
        operator,
        factor,
        shape.toIntArray(),
        stages.toArray(Term.Stage[]::new),
        largest);
  }
}
