package org.glueball.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.site.QuarkOperator;
import org.jspecify.annotations.Nullable;

/**
 * One term of an operator, such as the trace around a loop or the hop of a quark along a link. It
 * multiplies the labels of a few slots.
 *
 * @param number of the operator that it is a part of: a loop, then the hopping term
 * @param corners at each site where two legs meet in a singlet, the end that leaves it
 * @param sites those that it touches, in ascending order
 * @param completed after each factor, the sites whose slots have all been multiplied
 * @param fermionic whether it moves a quark, between the first and the last of its sites
 */
public record LocalOperator(
    int number,
    double coefficient,
    Factor[] factors,
    Irrep irrep,
    int[] corners,
    int[] sites,
    int[][] completed,
    boolean fermionic) {
  /**
   * What it does to one slot.
   *
   * @param irrep by which it multiplies the slot's own
   * @param sources for each label, those from which it leads there
   * @param quarks null on a link
   */
  public record Factor(int slot, Irrep irrep, byte[][] sources, @Nullable QuarkOperator quarks) {}

  private static LocalOperator of(
      Graph graph,
      int number,
      double coefficient,
      List<Factor> factors,
      Irrep irrep,
      int... corners) {
    Map<Integer, Integer> lastFactors = new TreeMap<>();
    for (int k = 0; k < factors.size(); k++) {
      int slot = factors.get(k).slot();
      lastFactors.put(graph.start(2 * slot), k);
      if (slot < graph.links()) {
        lastFactors.put(graph.start(2 * slot + 1), k);
      }
    }
    int[] sites = lastFactors.keySet().stream().mapToInt(site -> site).toArray();
    int[][] completed = new int[factors.size()][];
    Arrays.setAll(
        completed,
        k ->
            Arrays.stream(sites)
                .filter(site -> Objects.equals(lastFactors.get(site), k))
                .toArray());
    boolean fermionic = corners.length > 0 && factors.get(0).quarks() != null;
    return new LocalOperator(
        number,
        coefficient,
        factors.toArray(Factor[]::new),
        irrep,
        corners,
        sites,
        completed,
        fermionic);
  }

  /** Returns the one that changes nothing. */
  static LocalOperator identity(Graph graph) {
    return of(graph, -1, 1, List.of(), graph.hamiltonian().irreps().trivial());
  }

  /**
   * Returns the terms of all loops, each with its conjugate, and then those of the hopping term.
   */
  public static List<LocalOperator> ofHamiltonian(Labels labels) {
    Graph graph = labels.graph();
    List<LocalOperator> all = new ArrayList<>();
    for (int number = 0; number < graph.loops().size(); number++) {
      Graph.Loop loop = graph.loops().get(number);
      List<Irrep> orientations =
          Stream.of(loop.irrep().conjugate(), loop.irrep()).distinct().toList();
      for (Irrep irrep : orientations) {
        all.add(
            of(
                graph,
                number,
                2.0 / orientations.size(),
                Arrays.stream(loop.steps()).mapToObj(step -> along(labels, step, irrep)).toList(),
                irrep,
                loop.steps()));
      }
    }
    for (Matter matter : graph.matter().stream().toList()) {
      for (int step = 0; step < 2 * graph.realLinks(); step++) {
        for (int flavour = 0; flavour < matter.flavours(); flavour++) {
          all.add(hop(labels, matter, step, flavour));
        }
      }
    }
    return all;
  }

  /**
   * Returns eta psi^+ U psi along a step. The sign that the order of the two sites gives is part of
   * the coefficient.
   */
  private static LocalOperator hop(Labels labels, Matter matter, int step, int flavour) {
    Graph graph = labels.graph();
    int to = graph.start(step);
    int from = graph.start(step ^ 1);
    Irrep strand = graph.hamiltonian().irreps().defining();
    List<Factor> factors =
        List.of(
            at(graph, to, matter.at(to).creation(flavour)),
            along(labels, step, strand),
            at(graph, from, matter.at(from).annihilation(flavour)));
    return of(
        graph,
        graph.loops().size(),
        matter.isNegative(Lattice.link(step)) == from < to ? 1 : -1,
        factors,
        strand,
        step,
        2 * (graph.links() + from));
  }

  /**
   * Returns the terms of the Casimir of flavour that raise and lower, as those of the operator 0.
   */
  public static List<LocalOperator> ofFlavour(Graph graph, Matter matter) {
    List<LocalOperator> all = new ArrayList<>();
    Irrep singlet = graph.hamiltonian().irreps().trivial();
    int flavours = matter.flavours();
    for (int pair = 0; pair < flavours * flavours; pair++) {
      int from = pair / flavours;
      int to = pair % flavours;
      for (int site = 0; from != to && site < graph.sites(); site++) {
        all.add(
            of(
                graph,
                0,
                0.5,
                List.of(at(graph, site, matter.at(site).exchange(from, to, true))),
                singlet));
        for (int other = 0; other < site; other++) {
          all.add(
              of(
                  graph,
                  0,
                  1,
                  List.of(
                      at(graph, site, matter.at(site).exchange(from, to, false)),
                      at(graph, other, matter.at(other).exchange(to, from, false))),
                  singlet));
        }
      }
    }
    return all;
  }

  private static Factor along(Labels labels, int step, Irrep irrep) {
    Irrep forward = Lattice.isBackward(step) ? irrep.conjugate() : irrep;
    return new Factor(Lattice.link(step), forward, labels.times(forward.conjugate()), null);
  }

  private static Factor at(Graph graph, int site, QuarkOperator operator) {
    return new Factor(graph.links() + site, operator.irrep(), operator.sources(), operator);
  }

  /** Returns the place of a slot among the factors, or -1. */
  public int placeOf(int slot) {
    for (int k = 0; k < factors.length; k++) {
      if (factors[k].slot() == slot) {
        return k;
      }
    }
    return -1;
  }

  /** Tells whether it can couple any label in several ways. */
  boolean hasCopies(Labels labels) {
    for (Factor factor : factors) {
      for (int label = 0; label < labels.count(factor.slot()); label++) {
        if (Arrays.stream(factor.irrep().times(labels.irrep(factor.slot(), label)).copies())
            .anyMatch(copies -> copies > 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Counts through the copies of the couplings like an odometer, and leaves it at zero. */
  public boolean nextCopies(int[] copies, Labels labels, byte[] source, byte[] result) {
    for (int k = 0; k < factors.length; k++) {
      int slot = factors[k].slot();
      if (++copies[k]
          < factors[k]
              .irrep()
              .times(labels.irrep(slot, source[slot]))
              .copiesOf(labels.irrep(slot, result[slot]))) {
        return true;
      }
      copies[k] = 0;
    }
    return false;
  }
}
