package org.glueball.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.invariant.Coupler;
import org.glueball.internal.invariant.SiteKey;
import org.glueball.internal.lattice.Lattice;

/** Makes the terms that lead to one pattern. It is scratch space for one thread. */
final class TermBuilder {
  private final Orbits orbits;
  private final Graph graph;
  private final Labels labels;
  private final SiteMatrices sites;
  private final Moves moves;
  private final SiteKey key = new SiteKey();
  private final Irrep trivial;

  /** The loop's irrep on each link, and which copy of the product is taken there. */
  private final Irrep[] onLoop;

  private final int[] copy;
  private byte[] result = new byte[0];
  private int[] resultInvariants = new int[0];

  TermBuilder(Orbits orbits, SiteMatrices sites) {
    this.orbits = orbits;
    this.sites = sites;
    graph = orbits.graph();
    labels = orbits.labels();
    moves = orbits.newMoves();
    trivial = labels.irrep((byte) 0);
    onLoop = Collections.nCopies(graph.links(), trivial).toArray(Irrep[]::new);
    copy = new int[graph.links()];
  }

  /**
   * The terms of every loop in the row of an orbit. They hold the square roots of the orbits'
   * sizes, which keep V symmetric.
   */
  Term[] row(int number) {
    Orbits.Orbit orbit = orbits.list().get(number);
    turnTo(orbit.pattern());
    moves.load(result);
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < graph.loops().size(); k++) {
      int index = k;
      Graph.Loop loop = graph.loops().get(k);
      List<Irrep> orientations = Orbits.orientations(loop);
      for (Irrep irrep : orientations) {
        double trace = lay(loop.steps(), irrep) * 2 / orientations.size();
        // What the trace turns into this pattern is what its conjugate turns this pattern into.
        moves.around(
            loop.steps(),
            irrep.conjugate(),
            (moved, hash, element) -> {
              int source = orbits.find(hash);
              for (boolean more = source >= 0; more; more = nextCopies(loop.steps(), moved)) {
                double sizes =
                    Math.sqrt(
                        (double) orbits.list().get(source).stabiliser().length
                            / orbit.stabiliser().length);
                Optional.of(term(moved, source, element, index, trace * sizes))
                    .filter(term -> Math.abs(term.factor()) > 1e-13)
                    .ifPresent(terms::add);
              }
            });
        Arrays.fill(onLoop, trivial);
      }
    }
    return terms.toArray(Term[]::new);
  }

  /** The map from a stored pattern to the one that a symmetry takes there. */
  Term placement(byte[] pattern, int source, int element) {
    turnTo(pattern);
    return term(pattern, source, element, -1, 1);
  }

  private void turnTo(byte[] pattern) {
    result = pattern;
    resultInvariants = labels.invariants(pattern);
  }

  /** Puts a trace on the links, and returns its coefficient as a product of their matrices. */
  private double lay(int[] steps, Irrep irrep) {
    Arrays.stream(steps)
        .forEach(
            step ->
                onLoop[Lattice.link(step)] = Lattice.isBackward(step) ? irrep.conjugate() : irrep);
    double factor = 1;
    for (int step : steps) {
      factor *=
          Math.sqrt(irrep.dimension())
              * sites
                  .algebra()
                  .cornerSign(irrep, position(step, this::loopLeg), Lattice.isBackward(step));
    }
    return factor;
  }

  /** Counts through the copies like an odometer, and leaves it at zero. */
  private boolean nextCopies(int[] steps, byte[] moved) {
    for (int step : steps) {
      int link = Lattice.link(step);
      if (++copy[link] < copies(link, moved)) {
        return true;
      }
      copy[link] = 0;
    }
    return false;
  }

  private int copies(int link, byte[] moved) {
    return onLoop[link].isTrivial()
        ? 1
        : onLoop[link].times(labels.irrep(moved[link])).copiesOf(labels.irrep(result[link]));
  }

  private Term term(byte[] moved, int source, int number, int loop, double weight) {
    GraphSymmetry.Element element = orbits.symmetry().elements().get(number);
    byte[] stored = orbits.list().get(source).pattern();
    int[] invariants = labels.invariants(stored);
    int[] strides = new int[invariants.length];
    int size = 1;
    for (int site = invariants.length - 1; site >= 0; size *= invariants[site--]) {
      strides[site] = size;
    }
    double factor = weight * links(moved, stored, element);
    IntArrayList shape = new IntArrayList();
    List<Term.Stage> stages = new ArrayList<>();
    int largest = size;
    for (int site = 0, outer = 1;
        site < invariants.length && factor != 0;
        outer *= resultInvariants[site++]) {
      int end = graph.ends(site)[0];
      int image = graph.start(element.steps()[Lattice.link(end)] ^ (end & 1));
      size /= invariants[image];
      if (invariants[image] > 1) {
        shape.add(invariants[image]);
        shape.add(strides[image]);
      }
      if (fillKey(site, moved, stored, element)) {
        Term.Matrix matrix = sites.of(key, resultInvariants[site], invariants[image]);
        factor *= matrix.identity() ? matrix.entries()[0] : 1;
        if (!matrix.identity()) {
          stages.add(new Term.Stage(matrix, outer, size));
          largest = Math.max(largest, outer * matrix.rows() * size);
        }
      }
    }
    return new Term(
        source,
        number,
        loop,
        factor,
        shape.toIntArray(),
        stages.toArray(Term.Stage[]::new),
        largest);
  }

  /** The norms of the links' matrices, and the signs of those that are reversed or multiplied. */
  private double links(byte[] moved, byte[] stored, GraphSymmetry.Element element) {
    double factor = 1;
    for (int link = 0; link < moved.length; link++) {
      int step = element.steps()[link];
      if (stored[Lattice.link(step)] != labels.moved(moved[link], step, element.conjugates())) {
        throw new IllegalStateException("two patterns have the same hash");
      }
      Irrep irrep = labels.irrep(moved[link]);
      if (moved[link] != 0 && Lattice.isBackward(step)) {
        factor *= sites.reversalSign(irrep);
      }
      if (!onLoop[link].isTrivial()) {
        Irrep product = labels.irrep(result[link]);
        factor *=
            Math.sqrt((double) irrep.dimension() / product.dimension())
                * (moved[link] == 0 || copies(link, moved) > 1
                    ? 1
                    : sites.partnerSign(
                        onLoop[link].conjugate(), irrep.conjugate(), product.conjugate()));
      }
    }
    return factor;
  }

  /** Returns false if nothing meets at the site. */
  private boolean fillKey(int site, byte[] moved, byte[] stored, GraphSymmetry.Element element) {
    key.reset(element.conjugates() ? 1 << SiteKey.C : 0);
    boolean any = false;
    for (int end : graph.ends(site)) {
      int link = Lattice.link(end);
      if (moved[link] != 0 || result[link] != 0) {
        any = true;
        key.add(
            Coupler.pack(
                loopLeg(end),
                labels.leg(moved, end),
                labels.leg(result, end),
                copy[link],
                end % 2 == 1 && copies(link, moved) > 1),
            position(end, other -> labels.leg(result, other)),
            position(end, this::loopLeg),
            position(element.steps()[link] ^ (end & 1), other -> labels.leg(stored, other)));
      }
    }
    return any;
  }

  private Irrep loopLeg(int end) {
    return end % 2 == 0 ? onLoop[Lattice.link(end)] : onLoop[Lattice.link(end)].conjugate();
  }

  /**
   * The place of an end among the non-trivial legs of its site, which are sorted by their irreps.
   */
  private int position(int end, IntFunction<Irrep> legs) {
    int own = legs.apply(end).id();
    int position = 0;
    for (int other : own == 0 ? new int[0] : graph.ends(graph.start(end))) {
      int id = legs.apply(other).id();
      position += id > 0 && (id < own || (id == own && other < end)) ? 1 : 0;
    }
    return position;
  }
}
