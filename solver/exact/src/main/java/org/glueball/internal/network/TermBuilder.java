package org.glueball.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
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
  private final Legs loopLegs;
  private final Legs resultLegs;
  private final Legs storedLegs;
  private final IntArrayList shape = new IntArrayList();
  private final List<Term.Stage> stages = new ArrayList<>();
  private final int[] strides;
  private byte[] result = new byte[0];

  TermBuilder(Orbits orbits, SiteMatrices sites) {
    this.orbits = orbits;
    this.sites = sites;
    graph = orbits.graph();
    labels = orbits.labels();
    moves = orbits.newMoves();
    trivial = labels.irrep((byte) 0);
    onLoop = Collections.nCopies(graph.links(), trivial).toArray(Irrep[]::new);
    copy = new int[graph.links()];
    loopLegs = new Legs(graph);
    resultLegs = new Legs(graph);
    storedLegs = new Legs(graph);
    strides = new int[graph.sites()];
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
                Term term = term(moved, source, element, index, trace * sizes);
                if (Math.abs(term.factor()) > 1e-13) {
                  terms.add(term);
                }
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
    loopLegs.load(this::loopLeg);
    return term(pattern, source, element, -1, 1);
  }

  private void turnTo(byte[] pattern) {
    result = pattern;
    resultLegs.load(end -> labels.leg(pattern, end));
  }

  /** Puts a trace on the links, and returns its coefficient as a product of their matrices. */
  private double lay(int[] steps, Irrep irrep) {
    Arrays.stream(steps)
        .forEach(
            step ->
                onLoop[Lattice.link(step)] = Lattice.isBackward(step) ? irrep.conjugate() : irrep);
    loopLegs.load(this::loopLeg);
    double factor = 1;
    for (int step : steps) {
      factor *=
          Math.sqrt(irrep.dimension())
              * sites
                  .algebra()
                  .cornerSign(irrep, loopLegs.position(step), Lattice.isBackward(step));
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
    storedLegs.load(end -> labels.leg(stored, end));
    int size = 1;
    for (int site = strides.length - 1; site >= 0; size *= storedLegs.invariants(site--)) {
      strides[site] = size;
    }
    double factor = weight * links(moved, stored, element);
    shape.clear();
    stages.clear();
    int largest = size;
    for (int site = 0, outer = 1;
        site < strides.length && factor != 0;
        outer *= resultLegs.invariants(site++)) {
      int end = graph.ends(site)[0];
      int image = graph.start(element.steps()[Lattice.link(end)] ^ (end & 1));
      int invariants = storedLegs.invariants(image);
      size /= invariants;
      if (invariants > 1) {
        shape.add(invariants);
        shape.add(strides[image]);
      }
      if (fillKey(site, moved, element)) {
        Term.Matrix matrix = sites.of(key, resultLegs.invariants(site), invariants);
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
  private boolean fillKey(int site, byte[] moved, GraphSymmetry.Element element) {
    key.reset(element.conjugates() ? 1 << SiteKey.C : 0);
    boolean any = false;
    for (int end : graph.ends(site)) {
      int link = Lattice.link(end);
      if (moved[link] != 0 || result[link] != 0) {
        any = true;
        key.add(
            Coupler.pack(
                loopLegs.irrep(end),
                labels.leg(moved, end),
                resultLegs.irrep(end),
                copy[link],
                end % 2 == 1 && copies(link, moved) > 1),
            resultLegs.position(end),
            loopLegs.position(end),
            storedLegs.position(element.steps()[link] ^ (end & 1)));
      }
    }
    return any;
  }

  private Irrep loopLeg(int end) {
    return end % 2 == 0 ? onLoop[Lattice.link(end)] : onLoop[Lattice.link(end)].conjugate();
  }
}
