package org.glueball.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.IntMatrix;
import org.glueball.api.Refusal;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;

/**
 * A plugin's unit cell in the packed form of {@link Cells}.
 *
 * <p>A step is a link with a direction: twice the link, plus one if it is crossed backward. The
 * index of an oriented plaquette is twice its kind, plus one if it is reversed.
 *
 * <p>Static charges add kinds after the cell's own: an imaginary link from one charge to the other,
 * with no electric energy, and a loop that runs along a string and back through that link.
 */
public final class Lattice {
  /** Most legs at one site; their positions must fit the keys of site tables. */
  public static final int MAX_LEGS = 30;

  private final UnitCell cell;
  private final int periodic;
  private final Packing packing;
  private final double[] weights;
  private final List<UnitCell.Link> links;
  private final int[] tails;
  private final int[] heads;
  private final int[][] loops;

  /** Packs a cell that obeys the laws, given the weight of E^2 on each of its links. */
  public Lattice(UnitCell cell, int periodic, double[] weights) {
    this(cell, periodic, weights, List.of());
  }

  private Lattice(UnitCell cell, int periodic, double[] weights, List<List<Site>> strings) {
    this.cell = cell;
    this.periodic = periodic;
    packing = Packing.of(cell, periodic);
    links = new ArrayList<>(cell.links());
    for (List<Site> string : strings) {
      Site first = string.get(0);
      Site last = string.get(string.size() - 1);
      if (links.stream()
          .skip(cell.links().size())
          .noneMatch(link -> link.joins(first, last) || link.joins(last, first))) {
        links.add(new UnitCell.Link(first, last));
      }
    }
    links.replaceAll(
        link -> {
          List<Site> ends = packing.nearOrigin(List.of(link.tail(), link.head()));
          return new UnitCell.Link(ends.get(0), ends.get(1));
        });
    this.weights = Arrays.copyOf(weights, links.size());
    List<List<Site>> closed =
        Stream.concat(cell.plaquettes().stream(), strings.stream())
            .map(packing::nearOrigin)
            .toList();
    if (cell.sites().size() > Cells.INDICES
        || links.size() > Cells.INDICES
        || 2 * closed.size() > Cells.INDICES) {
      throw new Refusal(
          "a unit cell holds at most 256 sites, 256 links and 128 plaquettes or strings");
    }
    tails = links.stream().mapToInt(link -> offset(link.tail())).toArray();
    heads = links.stream().mapToInt(link -> offset(link.head())).toArray();
    int[] legs = new int[cell.sites().size()];
    IntStream.concat(Arrays.stream(tails), Arrays.stream(heads))
        .forEach(end -> legs[Cells.index(end)]++);
    if (Arrays.stream(legs).anyMatch(count -> count > MAX_LEGS)) {
      throw new Refusal("at most " + MAX_LEGS + " links may meet at a site");
    }
    loops = new int[2 * closed.size()][];
    for (int oriented = 0; oriented < loops.length; oriented++) {
      List<Site> corners = new ArrayList<>(closed.get(oriented / 2));
      if (oriented % 2 == 1) {
        Collections.reverse(corners);
      }
      int imaginary = oriented < orientedPlaquettes() ? -1 : corners.size() - 1;
      loops[oriented] =
          IntStream.range(0, corners.size())
              .map(k -> step(corners.get(k), corners.get((k + 1) % corners.size()), k == imaginary))
              .toArray();
    }
  }

  /**
   * Returns this lattice with static charges at the ends of some paths, which symmetry permutes.
   */
  public Lattice withStrings(List<List<Site>> strings) {
    return new Lattice(cell, periodic, weights, strings);
  }

  /** Returns one link of each kind, the imaginary ones last. */
  public List<UnitCell.Link> links() {
    return links;
  }

  /** Tells whether a link joins two static charges. */
  public boolean isImaginary(int link) {
    return Cells.index(link) >= cell.links().size();
  }

  /** Returns the weight of E^2 on a link. */
  public double weight(int link) {
    return weights[Cells.index(link)];
  }

  /** Returns the number of oriented plaquettes and, after them, oriented strings. */
  public int orientedLoops() {
    return loops.length;
  }

  /** Returns the steps around a closed path of real links. */
  public int[] around(List<Site> corners) {
    return along(Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList());
  }

  /** Returns the steps along a copy of a path of real links. */
  public int[] along(List<Site> path) {
    List<Site> sites = packing.nearOrigin(path);
    return IntStream.range(1, sites.size())
        .map(k -> step(sites.get(k - 1), sites.get(k), false))
        .toArray();
  }

  /** Returns what the positions of the sites say. */
  public Geometry geometry() {
    return new Geometry(cell, periodic);
  }

  /** Tells whether cells are packed in the plugin's own coordinates. */
  public boolean isPackedAsWritten() {
    return packing.isAsWritten();
  }

  /** Returns the translation of an element of the space group, in the plugin's basis. */
  public List<Integer> translation(int element) {
    return packing.translation(element);
  }

  /** Returns the element of the space group that translates by some cells of the plugin's basis. */
  public int packedTranslation(List<Integer> cells) {
    return packing.packedTranslation(cells);
  }

  /** Returns a rotation as it acts on packed cells. */
  public IntMatrix packed(IntMatrix rotation) {
    return packing.packed(rotation);
  }

  /** Returns the plugin's cell. */
  public UnitCell unitCell() {
    return cell;
  }

  /** Returns the highest order whose products are sure to fit the packed coordinates. */
  public int maxOrder() {
    return Cells.REACH / (4 * Math.max(1, packing.widest(cell)));
  }

  /** Returns the site at which a link starts. */
  public int tail(int link) {
    return Cells.cell(link) + tails[Cells.index(link)];
  }

  /** Returns the site at which a link ends. */
  public int head(int link) {
    return Cells.cell(link) + heads[Cells.index(link)];
  }

  /** Returns the site at which a step starts. */
  public int start(int step) {
    return isBackward(step) ? head(link(step)) : tail(link(step));
  }

  /** Returns the link of a step. */
  public static int link(int step) {
    return step >> 1;
  }

  /** Returns a path from its end to its start. */
  public static int[] reversed(int[] path) {
    int[] steps = new int[path.length];
    Arrays.setAll(steps, k -> path[path.length - 1 - k] ^ 1);
    return steps;
  }

  /** Tells whether a step runs from head to tail. */
  public static boolean isBackward(int step) {
    return (step & 1) == 1;
  }

  /** Returns the number of oriented plaquettes in a cell. */
  public int orientedPlaquettes() {
    return 2 * cell.plaquettes().size();
  }

  /** Returns the steps around an oriented plaquette. */
  public int[] steps(int plaquette) {
    int[] steps = loops[Cells.index(plaquette)].clone();
    for (int k = 0; k < steps.length; k++) {
      steps[k] += 2 * (Cells.cell(plaquette) - Cells.ORIGIN);
    }
    return steps;
  }

  /** Unpacks a site. */
  public Site site(int packed) {
    return packing.site(packed);
  }

  /** Returns a site's cell as text, followed by its index if the cell has several sites. */
  public String name(int site) {
    return site(site).cell().stream()
        .map(String::valueOf)
        .collect(
            Collectors.joining(
                ",", "(", cell.sites().size() > 1 ? ";" + Cells.index(site) + ")" : ")"));
  }

  /** Returns the step between two neighbouring sites. */
  public int step(Site from, Site to, boolean imaginary) {
    int real = cell.links().size();
    for (int kind = imaginary ? real : 0; kind < (imaginary ? links.size() : real); kind++) {
      if (links.get(kind).joins(from, to)) {
        return 2 * (Cells.ORIGIN + offset(from) - tails[kind] + kind);
      }
      if (links.get(kind).joins(to, from)) {
        return 2 * (Cells.ORIGIN + offset(to) - tails[kind] + kind) + 1;
      }
    }
    throw new Refusal("no link joins " + from + " to " + to);
  }

  private int offset(Site site) {
    return packing.offset(site);
  }
}
