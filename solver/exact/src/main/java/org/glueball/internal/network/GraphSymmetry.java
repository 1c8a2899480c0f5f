package org.glueball.internal.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.IntMatrix;
import org.glueball.api.PointGroup;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.symmetry.LittleGroup;

/**
 * The symmetries that the shape of a graph leaves: the translations along its periodic directions,
 * and the rotations that keep those periods and the open boundaries.
 *
 * @param elements the identity first
 */
public record GraphSymmetry(SpaceGroup group, PointGroup pointGroup, List<Element> elements) {
  /**
   * One symmetry.
   *
   * @param packed the element of the infinite lattice's group
   * @param steps what the forward step along each link becomes
   * @param sites what each site becomes
   * @param negated a bit for each site whose quarks change their sign
   * @param passed for each site, a bit for each later one whose image is earlier; empty without
   *     quarks
   */
  public record Element(
      int packed, int[] steps, int[] sites, boolean conjugates, long negated, long[] passed) {
    static Element of(Graph graph, int packed, int[] steps, boolean conjugates) {
      int[] sites = new int[graph.sites()];
      for (int end = 0; end < 2 * steps.length; end++) {
        sites[graph.start(end)] = steps[end / 2] < 0 ? -1 : graph.start(steps[end / 2] ^ (end & 1));
      }
      return new Element(packed, steps, sites, conjugates, 0, new long[0]);
    }

    /** Returns the one that moves nothing. */
    public static Element identity(Graph graph) {
      return of(graph, 0, IntStream.range(0, graph.links()).map(link -> 2 * link).toArray(), false);
    }

    Element withSteps(int[] others) {
      return new Element(packed, others, sites, conjugates, negated, passed);
    }

    /** Returns what the end of any slot becomes. */
    public int image(int end) {
      int slot = Lattice.link(end);
      return slot < steps.length
          ? steps[slot] ^ (end & 1)
          : 2 * (steps.length + sites[slot - steps.length]);
    }

    /**
     * Returns the sign of a pattern's quarks, given a bit for each site with an odd number of
     * particles.
     */
    int sign(long oddSites) {
      long flips = oddSites & negated;
      for (long rest = passed.length == 0 ? 0 : oddSites; rest != 0; rest &= rest - 1) {
        flips ^= oddSites & passed[Long.numberOfTrailingZeros(rest)];
      }
      return Long.bitCount(flips) % 2 == 0 ? 1 : -1;
    }

    /**
     * Returns what tells it from the elements that act otherwise, if it is applied after another.
     */
    List<Integer> after(Element first) {
      return IntStream.concat(
              Arrays.stream(first.steps).map(this::image),
              IntStream.of(conjugates == first.conjugates ? 0 : 1))
          .boxed()
          .toList();
    }
  }

  /** Finds all of pure gauge theory. */
  public static GraphSymmetry of(Graph graph) {
    return of(graph, rotation -> true, graph.hamiltonian().group().hasConjugation());
  }

  /** Finds those with some of the rotations. */
  static GraphSymmetry of(Graph graph, Predicate<IntMatrix> allowed, boolean withConjugation) {
    Hamiltonian hamiltonian = graph.hamiltonian();
    SpaceGroup whole = hamiltonian.group();
    List<IntMatrix> kept =
        IntStream.range(0, whole.rotations().size())
            .filter(g -> !shifts(graph, whole, g).isEmpty())
            .mapToObj(whole.rotations()::get)
            .filter(allowed)
            .toList();
    PointGroup pointGroup =
        kept.size() == whole.rotations().size()
            ? hamiltonian.pointGroup()
            : new PointGroup(kept, List.of());
    SpaceGroup group = new SpaceGroup(hamiltonian.lattice(), pointGroup, withConjugation);
    return new GraphSymmetry(
        group,
        pointGroup,
        IntStream.range(0, group.operations())
            .boxed()
            .flatMap(
                g ->
                    shifts(graph, group, g).stream().map(shift -> element(graph, group, shift + g)))
            .toList());
  }

  /** Returns the identity alone, which leaves every state to itself. */
  public static GraphSymmetry none(Graph graph) {
    Lattice lattice = graph.hamiltonian().lattice();
    PointGroup trivial =
        new PointGroup(List.of(IntMatrix.identity(lattice.unitCell().dimension())), List.of());
    SpaceGroup group = new SpaceGroup(lattice, trivial, false);
    return new GraphSymmetry(group, trivial, List.of(Element.identity(graph)));
  }

  /** The translations that make a symmetry of an operation. */
  private static List<Integer> shifts(Graph graph, SpaceGroup group, int operation) {
    Region region = graph.region();
    IntMatrix rotation = group.rotations().get(group.rotation(operation));
    for (int axis = 0; axis < region.cells().size(); axis++) {
      List<Integer> period = new ArrayList<>();
      for (int row = 0; row < rotation.rows(); row++) {
        period.add(
            region.open().get(axis) ? 0 : rotation.get(row, axis) * region.cells().get(axis));
      }
      if (region.folded(period).stream().anyMatch(rest -> rest != 0)) {
        return List.of();
      }
    }
    if (region.isTorus()) {
      return region.translations(group.lattice(), 0);
    }
    // Some link must become the image of the first.
    int image = Lattice.link(group.step(operation, 2 * graph.packedLinks().get(0)));
    Set<Set<Integer>> loops = loops(graph, link -> link);
    List<Integer> shifts = new ArrayList<>();
    for (int link : graph.packedLinks()) {
      if (Cells.index(link) == Cells.index(image)) {
        int[] steps = element(graph, group, link - image + operation).steps();
        if (Arrays.stream(steps).allMatch(step -> step >= 0)
            && loops(graph, moved -> Lattice.link(steps[moved])).equals(loops)) {
          shifts.add(link - image);
        }
      }
    }
    return shifts;
  }

  private static Set<Set<Integer>> loops(Graph graph, IntUnaryOperator image) {
    return graph.loops().stream()
        .map(
            loop ->
                Arrays.stream(loop.steps())
                    .map(Lattice::link)
                    .map(image)
                    .boxed()
                    .collect(Collectors.toSet()))
        .collect(Collectors.toSet());
  }

  private static Element element(Graph graph, SpaceGroup group, int packed) {
    return Element.of(
        graph,
        packed,
        graph.packedLinks().stream()
            .mapToInt(link -> graph.step(group.step(packed, 2 * link)))
            .toArray(),
        group.conjugates(packed));
  }

  /**
   * Returns the number of each element by its action. Of those that act alike, it has the first.
   */
  Map<List<Integer>, Integer> numbers() {
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    for (int g = 0; g < elements.size(); g++) {
      numbers.putIfAbsent(elements.get(g).after(elements.get(0)), g);
    }
    return numbers;
  }

  /** Returns for each element the number of one that undoes it. */
  int[] inverses() {
    Map<List<Integer>, Integer> numbers = numbers();
    int[] inverses = new int[elements.size()];
    for (int g = 0; g < inverses.length; g++) {
      Element element = elements.get(g);
      int[] back = new int[element.steps().length];
      for (int link = 0; link < back.length; link++) {
        back[Lattice.link(element.steps()[link])] = 2 * link + (element.steps()[link] & 1);
      }
      inverses[g] = requireNonNull(numbers.get(element.withSteps(back).after(elements.get(0))));
    }
    return inverses;
  }

  /** Returns the symmetry at a momentum. */
  public LittleGroup at(double[] momentum) {
    return new LittleGroup(
        group, pointGroup, Arrays.copyOf(momentum, group.lattice().unitCell().dimension()));
  }

  /**
   * Splits a subgroup along its stabiliser chain: first of a site, given by its ends, then of each
   * of those. The mean over the subgroup is the product of the means over these few elements.
   */
  List<List<Integer>> transversals(int[] subgroup, int[] ends) {
    List<List<Integer>> chain = new ArrayList<>();
    List<Integer> rest = Arrays.stream(subgroup).boxed().toList();
    for (int[] fixed :
        Stream.concat(Stream.of(ends), Arrays.stream(ends).mapToObj(end -> new int[] {end}))
            .toList()) {
      Map<List<Integer>, List<Integer>> cosets =
          rest.stream()
              .collect(
                  Collectors.groupingBy(
                      g -> images(g, fixed), LinkedHashMap::new, Collectors.toList()));
      chain.add(cosets.values().stream().map(coset -> coset.get(0)).toList());
      rest = requireNonNull(cosets.get(images(0, fixed)));
    }
    chain.add(rest);
    return chain.stream().filter(transversal -> transversal.size() > 1).toList();
  }

  private List<Integer> images(int element, int[] steps) {
    return Arrays.stream(steps).map(elements.get(element)::image).sorted().boxed().toList();
  }
}
