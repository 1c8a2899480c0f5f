package org.glueball.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.Refusal;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;

/**
 * The sites, links and loops of a finite piece of a lattice. Thread-safe.
 *
 * <p>A step is twice a link, plus one if it is crossed backward. That is also the number of the
 * link's end at which it starts.
 *
 * <p>Two static charges are joined by an imaginary link, the last, which lies on no loop and has no
 * energy.
 */
public final class Graph {
  private final Hamiltonian hamiltonian;
  private final Region region;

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

  /** Takes every link of a torus, and otherwise those of the plaquettes in a region. */
  public Graph(Hamiltonian hamiltonian, Region region) {
    this.hamiltonian = hamiltonian;
    this.region = region;
    Lattice lattice = hamiltonian.lattice();
    for (int shift : region.translations(lattice, 0)) {
      IntStream all =
          region.isTorus()
              ? IntStream.range(Cells.ORIGIN, Cells.ORIGIN + lattice.links().size())
              : hamiltonian.plaquettes().stream()
                  .flatMapToInt(loop -> Arrays.stream(loop.steps()))
                  .map(Lattice::link);
      all.forEach(link -> addLink(link + shift));
    }
    for (Hamiltonian.WeightedLoop plaquette : hamiltonian.plaquettes()) {
      for (int shift : region.placements(hamiltonian, plaquette.steps())) {
        Arrays.stream(plaquette.steps()).forEach(step -> addLink(Lattice.link(step) + shift));
      }
    }
    starts =
        IntStream.range(0, 2 * links.size())
            .map(end -> number(lattice.site(lattice.start(2 * links.get(end / 2) + end % 2))))
            .toArray();
    ends = ends(starts, sites.size());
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

  /** Adds the imaginary link between two sites. */
  Graph(Graph plain, int tail, int head) {
    hamiltonian = plain.hamiltonian;
    region = plain.region;
    numbers.putAll(plain.numbers);
    links.addAll(plain.links);
    sites.addAll(plain.sites);
    loops.addAll(plain.loops);
    starts = IntStream.concat(Arrays.stream(plain.starts), IntStream.of(tail, head)).toArray();
    ends = ends(starts, sites.size());
  }

  private void addLink(int link) {
    if (numbers.putIfAbsent(key(link), links.size()) == null) {
      links.add(link);
    }
  }

  private static int[][] ends(int[] starts, int sites) {
    int[][] ends = new int[sites][];
    Arrays.setAll(
        ends,
        site -> IntStream.range(0, starts.length).filter(end -> starts[end] == site).toArray());
    return ends;
  }

  private static boolean isSame(Hamiltonian.WeightedLoop one, Hamiltonian.WeightedLoop other) {
    return Arrays.equals(one.steps(), other.steps()) && one.irrep().equals(other.irrep());
  }

  /** An open graph has a larger loop wherever it has its links. */
  private void add(Hamiltonian.WeightedLoop loop, double weight, boolean plaquette) {
    boolean larger =
        hamiltonian.plaquettes().stream()
            .noneMatch(other -> Arrays.equals(other.steps(), loop.steps()));
    for (int shift :
        larger
            ? region.translations(hamiltonian.lattice(), 3)
            : region.placements(hamiltonian, loop.steps())) {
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

  /** The step of this graph that a step of the infinite lattice is, or -1. */
  int step(int packed) {
    Integer link = numbers.get(key(Lattice.link(packed)));
    return link == null ? -1 : 2 * link + (packed & 1);
  }

  private List<Integer> key(int link) {
    return Stream.concat(
            Stream.of(Cells.index(link)),
            region.folded(hamiltonian.lattice().translation(link - Cells.ORIGIN)).stream())
        .toList();
  }

  private int number(Site site) {
    Site folded = new Site(site.index(), region.folded(site.cell()));
    if (!sites.contains(folded)) {
      sites.add(folded);
    }
    return sites.indexOf(folded);
  }

  /** Returns the Hamiltonian of the infinite lattice. */
  public Hamiltonian hamiltonian() {
    return hamiltonian;
  }

  Region region() {
    return region;
  }

  boolean isImaginary(int link) {
    return link == links.size();
  }

  /** Returns the Cartesian positions of the tail and the head of each real link. */
  public List<double[][]> linkPositions() {
    Lattice lattice = hamiltonian.lattice();
    UnitCell cell = lattice.unitCell();
    IntFunction<double[]> position =
        step -> cell.cartesian(cell.position(lattice.site(lattice.start(step))));
    return links.stream()
        .map(link -> new double[][] {position.apply(2 * link), position.apply(2 * link + 1)})
        .toList();
  }

  /** The link of the infinite lattice that stands for each link. */
  List<Integer> packedLinks() {
    return links;
  }

  int links() {
    return starts.length / 2;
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
    return isImaginary(link) ? 0 : hamiltonian.electric().onLink(links.get(link), irrep);
  }

  /** Such as {@code (0,1)}, with its number in the cell if that has several. */
  String siteName(int site) {
    return sites.get(site).cell().stream()
        .limit(region.cells().size())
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
    IntStream.range(0, links.size())
        .forEach(
            link ->
                named.put(link, List.of(siteName(start(2 * link)), siteName(start(2 * link + 1)))));
    return named;
  }
}
