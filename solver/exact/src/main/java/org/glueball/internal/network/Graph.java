package org.glueball.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.glueball.internal.hamiltonian.ShortestStrings;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.site.SiteCouplings;

/**
 * The sites, links and loops of a finite piece of a lattice. Thread-safe.
 *
 * <p>A step is twice a link, plus one if it is crossed backward. That is also the number of the
 * link's end at which it starts.
 *
 * <p>Two static charges are joined by an imaginary link, the last, which lies on no loop and has no
 * energy. Quarks add one more leg to each site. The links and then those legs are the
 * <em>slots</em> that carry a label, and a leg has only the end of a tail.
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
  private final SiteCouplings couplings;
  private final Optional<Matter> matter;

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
    couplings = SiteCouplings.of(hamiltonian.irreps());
    matter = Optional.empty();
    Lattice lattice = hamiltonian.lattice();
    for (int shift : region.translations(lattice, 0)) {
      IntStream all =
          region.isTorus() || hamiltonian.plaquettes().isEmpty()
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
    ends = allEnds();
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

  private Graph(Graph plain, int[] starts, Optional<Matter> matter) {
    hamiltonian = plain.hamiltonian;
    region = plain.region;
    couplings = plain.couplings;
    numbers.putAll(plain.numbers);
    links.addAll(plain.links);
    sites.addAll(plain.sites);
    loops.addAll(plain.loops);
    this.starts = starts;
    this.matter = matter;
    ends = allEnds();
  }

  /** Returns it with the imaginary link between two sites. */
  Graph joining(int tail, int head) {
    return new Graph(
        this, IntStream.concat(Arrays.stream(starts), IntStream.of(tail, head)).toArray(), matter);
  }

  /** Returns it with staggered quarks. */
  public Graph withQuarks(int flavours, int baryons) {
    return new Graph(this, starts, Optional.of(new Matter(this, flavours, baryons)));
  }

  private void addLink(int link) {
    if (numbers.putIfAbsent(key(link), links.size()) == null) {
      links.add(link);
    }
  }

  private int[][] allEnds() {
    List<IntArrayList> all = Stream.generate(IntArrayList::new).limit(sites.size()).toList();
    for (int end = 0; end < 2 * slots(); end += end < starts.length ? 1 : 2) {
      all.get(start(end)).add(end);
    }
    return all.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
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

  public Region region() {
    return region;
  }

  public SiteCouplings couplings() {
    return couplings;
  }

  public Optional<Matter> matter() {
    return matter;
  }

  public boolean isImaginary(int link) {
    return link == links.size() && link < links();
  }

  /** Returns the number of links but the imaginary one. */
  public int realLinks() {
    return links.size();
  }

  public int slots() {
    return links() + (matter.isPresent() ? sites.size() : 0);
  }

  /** Returns the site of the infinite lattice that stands for one. */
  public Site site(int number) {
    return sites.get(number);
  }

  /** Returns the Cartesian position of each site. */
  public List<double[]> sitePositions() {
    UnitCell cell = hamiltonian.lattice().unitCell();
    return sites.stream().map(site -> cell.cartesian(cell.position(site))).toList();
  }

  /** Returns steps that reach every site once, from the first site of the cell at the origin. */
  List<Integer> spanningTree() {
    List<Integer> reached =
        new ArrayList<>(
            List.of(
                Math.max(
                    0,
                    sites.indexOf(
                        new Site(0, Collections.nCopies(sites.get(0).cell().size(), 0))))));
    Set<Integer> known = new HashSet<>(reached);
    List<Integer> steps = new ArrayList<>();
    for (int next = 0; next < reached.size(); next++) {
      for (int end : ends[reached.get(next)]) {
        if (end < 2 * links.size() && known.add(start(end ^ 1))) {
          reached.add(start(end ^ 1));
          steps.add(end);
        }
      }
    }
    if (reached.size() < sites.size()) {
      throw new Refusal("staggered quarks need a lattice whose links join all its sites");
    }
    return steps;
  }

  /**
   * Returns the steps of a shortest path from a site of the first cell to its copy in another, if
   * one lies in the graph and leaves no site twice.
   */
  Optional<int[]> string(int site, List<Integer> cells) {
    Lattice lattice = hamiltonian.lattice();
    List<Integer> translation = new ArrayList<>(cells);
    translation.addAll(Collections.nCopies(lattice.unitCell().dimension() - cells.size(), 0));
    for (List<Site> path : ShortestStrings.paths(lattice.unitCell(), site, translation)) {
      int[] steps = Arrays.stream(lattice.along(path)).map(this::step).toArray();
      if (Arrays.stream(steps).allMatch(step -> step >= 0)
          && Arrays.stream(steps).map(this::start).distinct().count() == steps.length) {
        return Optional.of(steps);
      }
    }
    return Optional.empty();
  }

  /** Returns the shortest such path from any site. */
  Optional<int[]> winding(List<Integer> cells) {
    return IntStream.range(0, hamiltonian.lattice().unitCell().sites().size())
        .boxed()
        .flatMap(site -> string(site, cells).stream())
        .min(Comparator.comparingInt(string -> string.length));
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

  public int links() {
    return starts.length / 2;
  }

  public int sites() {
    return ends.length;
  }

  /** Returns the loops. */
  public List<Loop> loops() {
    return loops;
  }

  public int start(int step) {
    return step < starts.length ? starts[step] : Lattice.link(step) - links();
  }

  /** Returns the ends of the slots that lie at a site. */
  public int[] ends(int site) {
    return ends[site];
  }

  public double electricEnergy(int slot, Irrep irrep) {
    return slot < links.size() ? hamiltonian.electric().onLink(links.get(slot), irrep) : 0;
  }

  /** Such as {@code (0,1)}, with its number in the cell if that has several. */
  public String siteName(int site) {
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
