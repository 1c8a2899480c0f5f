package org.glueball.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.Refusal;
import org.glueball.api.Site;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;

/**
 * The sites, links and loops of a finite piece of a lattice. Thread-safe.
 *
 * <p>A step is twice a link, plus one if it is crossed backward. That is also the number of the
 * link's end at which it starts.
 */
public final class Graph {
  private final Hamiltonian hamiltonian;
  private final List<Integer> cells;
  private final boolean open;

  /** One link of the infinite lattice for each of this graph, by its kind and folded cell. */
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();

  private final List<Integer> links = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final List<Loop> loops = new ArrayList<>();
  private final int[] starts;
  private final int[][] ends;

  /**
   * A loop in an irrep, with both its orientations.
   *
   * @param weight in V
   * @param plaquette whether it counts in the mean plaquette
   */
  public record Loop(int[] steps, Irrep irrep, double weight, boolean plaquette) {}

  /**
   * Takes the cells along each basis vector in which the lattice repeats. An open graph has their
   * plaquettes, with the links of those.
   */
  public Graph(Hamiltonian hamiltonian, List<Integer> cells, boolean open) {
    this.hamiltonian = hamiltonian;
    this.cells = cells;
    this.open = open;
    Lattice lattice = hamiltonian.lattice();
    for (int shift : translations(0)) {
      IntStream all =
          open
              ? hamiltonian.plaquettes().stream()
                  .flatMapToInt(loop -> Arrays.stream(loop.steps()))
                  .map(Lattice::link)
              : IntStream.range(Cells.ORIGIN, Cells.ORIGIN + lattice.links().size());
      all.map(link -> link + shift)
          .filter(link -> numbers.putIfAbsent(key(link), links.size()) == null)
          .forEach(links::add);
    }
    starts =
        IntStream.range(0, 2 * links.size())
            .map(end -> number(lattice.site(lattice.start(2 * links.get(end / 2) + end % 2))))
            .toArray();
    ends =
        IntStream.range(0, sites.size())
            .mapToObj(
                site ->
                    IntStream.range(0, starts.length).filter(end -> starts[end] == site).toArray())
            .toArray(int[][]::new);
    for (Hamiltonian.WeightedLoop plaquette : hamiltonian.plaquettes()) {
      add(
          plaquette,
          hamiltonian.potential().stream()
              .filter(loop -> isSame(loop, plaquette))
              .mapToDouble(Hamiltonian.WeightedLoop::weight)
              .sum(),
          true);
    }
    hamiltonian.potential().stream()
        .filter(
            loop ->
                hamiltonian.plaquettes().stream().noneMatch(plaquette -> isSame(loop, plaquette)))
        .forEach(loop -> add(loop, loop.weight(), false));
  }

  private static boolean isSame(Hamiltonian.WeightedLoop one, Hamiltonian.WeightedLoop other) {
    return Arrays.equals(one.steps(), other.steps()) && one.irrep().equals(other.irrep());
  }

  /** An open graph has a larger loop wherever it has its links. */
  private void add(Hamiltonian.WeightedLoop loop, double weight, boolean plaquette) {
    boolean larger =
        hamiltonian.plaquettes().stream()
            .noneMatch(other -> Arrays.equals(other.steps(), loop.steps()));
    for (int shift : translations(open && larger ? 3 : 0)) {
      int[] steps = Arrays.stream(loop.steps()).map(step -> step(step + 2 * shift)).toArray();
      if (Arrays.stream(steps).allMatch(step -> step >= 0)) {
        if (Arrays.stream(steps).map(this::start).distinct().count() < steps.length) {
          throw new Refusal(
              "a loop of V would wind around a torus of this size; it takes more cells each way");
        }
        loops.add(new Loop(steps, loop.irrep(), weight, plaquette));
      }
    }
  }

  /** The packed translations to the cells, and to a margin around them. */
  List<Integer> translations(int margin) {
    List<List<Integer>> all = List.of(List.of());
    for (int axis = 0; axis < hamiltonian.lattice().unitCell().dimension(); axis++) {
      List<Integer> range =
          axis < cells.size()
              ? IntStream.range(-margin, cells.get(axis) + margin).boxed().toList()
              : List.of(0);
      all =
          all.stream()
              .flatMap(
                  cell ->
                      range.stream()
                          .map(next -> Stream.concat(cell.stream(), Stream.of(next)).toList()))
              .toList();
    }
    return all.stream().map(hamiltonian.lattice()::packedTranslation).toList();
  }

  /** The step of this graph that a step of the infinite lattice is, or -1. */
  int step(int packed) {
    Integer link = numbers.get(key(Lattice.link(packed)));
    return link == null ? -1 : 2 * link + (packed & 1);
  }

  private List<Integer> key(int link) {
    return Stream.concat(
            Stream.of(Cells.index(link)),
            folded(hamiltonian.lattice().translation(link - Cells.ORIGIN)).stream())
        .toList();
  }

  /**
   * A lattice has one layer along a direction in which it does not repeat, though a symmetry may
   * name that layer otherwise.
   */
  List<Integer> folded(List<Integer> cell) {
    List<Integer> folded = new ArrayList<>(Collections.nCopies(cell.size(), 0));
    for (int axis = 0; axis < cells.size(); axis++) {
      folded.set(axis, open ? cell.get(axis) : Math.floorMod(cell.get(axis), cells.get(axis)));
    }
    return folded;
  }

  private int number(Site site) {
    Site folded = new Site(site.index(), folded(site.cell()));
    if (!sites.contains(folded)) {
      sites.add(folded);
    }
    return sites.indexOf(folded);
  }

  /** Returns the Hamiltonian of the infinite lattice. */
  public Hamiltonian hamiltonian() {
    return hamiltonian;
  }

  /** Returns the cells along each periodic basis vector. */
  public List<Integer> cells() {
    return cells;
  }

  /** Tells whether it has no periodic boundary. */
  public boolean isOpen() {
    return open;
  }

  /** The link of the infinite lattice that stands for each link. */
  List<Integer> packedLinks() {
    return links;
  }

  int links() {
    return links.size();
  }

  int sites() {
    return ends.length;
  }

  /** Returns the loops. */
  public List<Loop> loops() {
    return loops;
  }

  int start(int step) {
    return starts[step];
  }

  /** The ends of links that lie at a site. */
  int[] ends(int site) {
    return ends[site];
  }

  double electricEnergy(int link, Irrep irrep) {
    return hamiltonian.electric().onLink(links.get(link), irrep);
  }

  /** Such as {@code (0,1)}, with its number in the cell if that has several. */
  String siteName(int site) {
    return sites.get(site).cell().stream()
        .limit(cells.size())
        .map(String::valueOf)
        .collect(
            Collectors.joining(
                ",",
                "(",
                hamiltonian.lattice().unitCell().sites().size() > 1
                    ? ";" + sites.get(site).index() + ")"
                    : ")"));
  }

  /** Returns the names of the tail and the head of each link. */
  public Map<Integer, List<String>> linkEnds() {
    Map<Integer, List<String>> named = new TreeMap<>();
    IntStream.range(0, links())
        .forEach(
            link ->
                named.put(link, List.of(siteName(start(2 * link)), siteName(start(2 * link + 1)))));
    return named;
  }
}
