package org.glueball.internal.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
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
   */
  public record Element(int packed, int[] steps, boolean conjugates) {
    int image(int step) {
      int image = steps[Lattice.link(step)];
      return Lattice.isBackward(step) ? image ^ 1 : image;
    }
  }

  /** Finds all. */
  public static GraphSymmetry of(Graph graph) {
    Hamiltonian hamiltonian = graph.hamiltonian();
    SpaceGroup whole = hamiltonian.group();
    List<IntMatrix> kept =
        IntStream.range(0, whole.rotations().size())
            .filter(g -> !shifts(graph, whole, g).isEmpty())
            .mapToObj(whole.rotations()::get)
            .toList();
    PointGroup pointGroup =
        kept.size() == whole.rotations().size()
            ? hamiltonian.pointGroup()
            : new PointGroup(kept, List.of());
    SpaceGroup group = new SpaceGroup(hamiltonian.lattice(), pointGroup, whole.hasConjugation());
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
    int[] steps = IntStream.range(0, graph.links()).map(link -> 2 * link).toArray();
    return new GraphSymmetry(group, trivial, List.of(new Element(0, steps, false)));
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
    return new Element(
        packed,
        graph.packedLinks().stream()
            .mapToInt(link -> graph.step(group.step(packed, 2 * link)))
            .toArray(),
        group.conjugates(packed));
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
