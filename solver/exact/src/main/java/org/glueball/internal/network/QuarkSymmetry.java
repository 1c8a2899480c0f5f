package org.glueball.internal.network;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glueball.api.IntMatrix;
import org.glueball.internal.lattice.Lattice;

/**
 * The symmetries of a graph that staggered quarks leave.
 *
 * <p>An element that swaps even and odd sites would change the sign of the mass, so it comes with
 * C. Each also changes the signs of the quarks on some sites, which restores eta.
 *
 * @param keepsField whether a background field must stay as it is
 */
public record QuarkSymmetry(Graph graph, Matter matter, boolean keepsField) {
  /** The most sites that the bits of a long can tell apart. */
  public static final int MOST_SITES = Long.SIZE;

  /**
   * Finds all. An odd number of particles may carry them only up to a sign, and then keeps the
   * translations, or nothing.
   */
  public GraphSymmetry find() {
    GraphSymmetry all = among(rotation -> true);
    if (graph.hamiltonian().irreps().defining().dimension() * matter.baryons() % 2 == 0) {
      return all;
    }
    IntMatrix identity = all.group().rotations().get(0);
    return linear(all)
        .or(() -> linear(among(identity::equals)))
        .orElseGet(() -> GraphSymmetry.none(graph));
  }

  private GraphSymmetry among(Predicate<IntMatrix> allowed) {
    GraphSymmetry plain = GraphSymmetry.of(graph, allowed, false);
    List<Integer> tree = graph.spanningTree();
    List<GraphSymmetry.Element> kept =
        plain.elements().stream().flatMap(element -> withQuarks(element, tree).stream()).toList();
    Set<IntMatrix> rotations =
        kept.stream()
            .map(element -> plain.group().rotations().get(plain.group().rotation(element.packed())))
            .collect(Collectors.toSet());
    return rotations.size() < plain.group().rotations().size()
        ? among(rotations::contains)
        : new GraphSymmetry(plain.group(), plain.pointGroup(), kept);
  }

  private Optional<GraphSymmetry.Element> withQuarks(
      GraphSymmetry.Element element, List<Integer> tree) {
    int[] sites = element.sites();
    boolean swaps = matter.isOdd(sites[0]) != matter.isOdd(0);
    boolean turnsField =
        Arrays.stream(element.steps()).anyMatch(step -> Lattice.isBackward(step) != swaps);
    if ((swaps && (matter.baryons() != 0 || !graph.couplings().isReal()))
        || (keepsField && turnsField)) {
      return Optional.empty();
    }
    // C turns psi^+ psi into psi psi^+, which is one more sign on every link.
    IntPredicate changes =
        link ->
            matter.isNegative(link)
                ^ matter.isNegative(Lattice.link(element.steps()[link]))
                ^ swaps;
    BitSet negated = new BitSet();
    tree.forEach(
        step ->
            negated.set(
                graph.start(step ^ 1),
                negated.get(graph.start(step)) ^ changes.test(Lattice.link(step))));
    if (IntStream.range(0, graph.links())
        .anyMatch(
            link ->
                negated.get(graph.start(2 * link))
                    ^ negated.get(graph.start(2 * link + 1))
                    ^ changes.test(link))) {
      return Optional.empty();
    }
    long[] passed = new long[sites.length];
    for (int site = 0; site < sites.length; site++) {
      for (int later = site + 1; later < sites.length; later++) {
        passed[site] |= sites[later] < sites[site] ? 1L << later : 0;
      }
    }
    return Optional.of(
        new GraphSymmetry.Element(
            element.packed(),
            element.steps(),
            sites,
            swaps,
            negated.isEmpty() ? 0 : negated.toLongArray()[0],
            passed));
  }

  /**
   * Changes the signs of all quarks under some elements, so that the products of elements have no
   * sign.
   */
  private static Optional<GraphSymmetry> linear(GraphSymmetry symmetry) {
    List<GraphSymmetry.Element> elements = symmetry.elements();
    Map<List<Integer>, Integer> numbers = symmetry.numbers();
    BinaryEquations signs = new BinaryEquations(elements.size());
    for (int g = 0; g < elements.size(); g++) {
      for (int h = 0; h < elements.size(); h++) {
        int product = requireNonNull(numbers.get(elements.get(g).after(elements.get(h))));
        long sign =
            (elements.get(g).negated() >> elements.get(h).sites()[0])
                ^ elements.get(h).negated()
                ^ elements.get(product).negated();
        signs.add(IntStream.of(g, h, product), (sign & 1) == 1);
      }
    }
    return signs
        .solution()
        .map(
            changed ->
                new GraphSymmetry(
                    symmetry.group(),
                    symmetry.pointGroup(),
                    IntStream.range(0, elements.size())
                        .mapToObj(g -> changed.get(g) ? negated(elements.get(g)) : elements.get(g))
                        .toList()));
  }

  private static GraphSymmetry.Element negated(GraphSymmetry.Element element) {
    return new GraphSymmetry.Element(
        element.packed(),
        element.steps(),
        element.sites(),
        element.conjugates(),
        ~element.negated(),
        element.passed());
  }
}
