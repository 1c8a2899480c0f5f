package org.glueball.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.glueball.api.Refusal;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.site.FockSpace;

/**
 * Staggered quarks on a graph: which sites are odd, the sign eta of each link, and the states of a
 * site. Thread-safe.
 */
public final class Matter {
  private final int flavours;
  private final int baryons;
  private final BitSet odd = new BitSet();
  private final BitSet negative;
  private final List<FockSpace> spaces;
  private final int[] particles;

  /** Refuses a graph that cannot be staggered. */
  public Matter(Graph graph, int flavours, int baryons) {
    this.flavours = flavours;
    this.baryons = baryons;
    colour(graph);
    negative = signs(graph);
    FockSpace even = new FockSpace(graph.hamiltonian().irreps(), graph.couplings(), flavours);
    spaces = List.of(even, even.ofOddSite());
    particles =
        IntStream.range(0, even.irreps().size())
            .map(label -> even.content(label).stream().mapToInt(count -> count).sum())
            .toArray();
  }

  private void colour(Graph graph) {
    graph
        .spanningTree()
        .forEach(step -> odd.set(graph.start(step ^ 1), !odd.get(graph.start(step))));
    if (IntStream.range(0, graph.links())
        .allMatch(link -> isOdd(graph.start(2 * link)) != isOdd(graph.start(2 * link + 1)))) {
      return;
    }
    if (graph.loops().stream().anyMatch(loop -> loop.steps().length % 2 == 1)
        || !graph.region().open().contains(false)) {
      throw new Refusal(
          "staggered quarks need a bipartite lattice, and this one has a loop with an odd number of"
              + " links");
    }
    throw new Refusal(
        "staggered quarks need an even number of sites around each periodic direction");
  }

  /**
   * Every plaquette gets a product of -1, and a shortest string around a periodic direction +1. The
   * usual signs are kept if they do that.
   */
  private static BitSet signs(Graph graph) {
    BitSet usual = new BitSet();
    IntStream.range(0, graph.links())
        .forEach(link -> usual.set(link, isUsuallyNegative(graph, link)));
    BinaryEquations changes = new BinaryEquations(graph.links());
    BiConsumer<int[], Boolean> require =
        (steps, minus) ->
            changes.add(
                Arrays.stream(steps).map(Lattice::link),
                minus
                    ^ (Arrays.stream(steps).map(Lattice::link).filter(usual::get).count() % 2
                        == 1));
    graph.loops().stream()
        .filter(Graph.Loop::plaquette)
        .forEach(loop -> require.accept(loop.steps(), true));
    List<Integer> cells = graph.region().cells();
    for (int axis = 0; axis < cells.size(); axis++) {
      List<Integer> around = new ArrayList<>(Collections.nCopies(cells.size(), 0));
      around.set(axis, cells.get(axis));
      if (!graph.region().open().get(axis)) {
        graph.winding(around).ifPresent(steps -> require.accept(steps, false));
      }
    }
    usual.xor(
        changes
            .solution()
            .orElseThrow(
                () ->
                    new Refusal(
                        "no signs of the links give every plaquette of this lattice the product -1"
                            + " that staggered quarks need; an even number of cells each way may"
                            + " help")));
    return usual;
  }

  /** The usual sign is 1, (-1)^x and (-1)^(x + y) along x, y and z. */
  private static boolean isUsuallyNegative(Graph graph, int link) {
    List<Integer> tail = graph.site(graph.start(2 * link)).cell();
    List<Integer> head = graph.site(graph.start(2 * link + 1)).cell();
    return IntStream.range(0, tail.size())
                .takeWhile(axis -> tail.get(axis).equals(head.get(axis)))
                .map(tail::get)
                .sum()
            % 2
        != 0;
  }

  public int flavours() {
    return flavours;
  }

  public int baryons() {
    return baryons;
  }

  public boolean isOdd(int site) {
    return odd.get(site);
  }

  /** Returns the number of odd sites. */
  public int oddSites() {
    return odd.cardinality();
  }

  /** Tells whether eta is -1 on a link. */
  public boolean isNegative(int link) {
    return negative.get(link);
  }

  public FockSpace at(int site) {
    return spaces.get(isOdd(site) ? 1 : 0);
  }

  /** Returns the quarks of a multiplet on an even site, which are its holes on an odd one. */
  public int particles(int label) {
    return particles[label];
  }

  /**
   * Returns the quarks of each flavour that the baryons add. Their numbers are as equal as can be,
   * so that every multiplet of flavour has such a state.
   */
  public int[] content(int colours) {
    int[] content = new int[flavours];
    for (int quark = 0; quark < colours * Math.abs(baryons); quark++) {
      content[quark % flavours] += Integer.signum(baryons);
    }
    return content;
  }
}
