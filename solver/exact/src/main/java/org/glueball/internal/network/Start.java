package org.glueball.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glueball.api.Refusal;
import org.glueball.api.Site;
import org.glueball.internal.hamiltonian.ShortestStrings;
import org.glueball.internal.lattice.Lattice;

/**
 * The pattern from which plaquettes reach the states of a calculation, with the symmetries that
 * keep it.
 *
 * @param graph with the imaginary link, if there are static charges
 */
public record Start(Graph graph, Labels labels, GraphSymmetry symmetry, byte[] pattern) {
  /** Returns the empty lattice. */
  public static Start empty(Graph graph, Labels labels, GraphSymmetry symmetry) {
    return new Start(graph, labels, symmetry, new byte[graph.links()]);
  }

  /** Returns the same pattern with no symmetry in use. */
  public Start withoutSymmetry() {
    return new Start(graph, labels, GraphSymmetry.none(graph), pattern);
  }

  /**
   * Returns a shortest string that winds around the periodic directions, as often as some numbers
   * say.
   */
  public Start winding(List<Integer> turns) {
    Region region = graph.region();
    if (turns.size() != region.cells().size() || turns.stream().allMatch(turn -> turn == 0)) {
      throw new Refusal(
          "a flux has one number for each of the "
              + region.cells().size()
              + " directions, and not all are 0");
    }
    List<Integer> cells = new ArrayList<>();
    for (int axis = 0; axis < turns.size(); axis++) {
      if (turns.get(axis) != 0 && region.open().get(axis)) {
        throw new Refusal("no string can wind around direction " + (axis + 1) + ", which is open");
      }
      cells.add(turns.get(axis) * region.cells().get(axis));
    }
    int sites = graph.hamiltonian().lattice().unitCell().sites().size();
    int[] steps =
        IntStream.range(0, sites)
            .boxed()
            .flatMap(site -> string(site, cells).stream())
            .min(Comparator.comparingInt(string -> string.length))
            .orElseThrow(
                () -> new Refusal("no string of links winds that way without crossing itself"));
    return along(graph, labels, symmetry.elements(), steps);
  }

  /**
   * Returns a shortest string from the charges' site in the first cell to its copy some cells along
   * the first basis vector.
   */
  public Start betweenCharges(int distance, double cutoff) {
    Region region = graph.region();
    int farthest = region.cells().get(0) - (region.open().get(0) ? 0 : 1);
    if (distance < 1 || distance > farthest) {
      throw new Refusal(
          "on this lattice static charges are 1 to " + farthest + " cells apart, not " + distance);
    }
    int[] string =
        string(graph.hamiltonian().chargeSite(), List.of(distance))
            .orElseThrow(
                () ->
                    new Refusal(
                        "no shortest string between charges "
                            + distance
                            + " cells apart lies inside this lattice; put them on another site, or"
                            + " take more cells"));
    int quark = graph.start(string[0]);
    int antiquark = graph.start(string[string.length - 1] ^ 1);
    Graph joined = new Graph(graph, antiquark, quark);
    int imaginary = 2 * graph.links();
    List<GraphSymmetry.Element> kept = new ArrayList<>();
    for (GraphSymmetry.Element element : symmetry.elements()) {
      List<Integer> images =
          List.of(
              graph.start(element.image(string[0])),
              graph.start(element.image(string[string.length - 1] ^ 1)));
      if (images.contains(quark) && images.contains(antiquark)) {
        kept.add(
            new GraphSymmetry.Element(
                element.packed(),
                append(element.steps(), images.get(0) == quark ? imaginary : imaginary ^ 1),
                element.conjugates()));
      }
    }
    return along(joined, new Labels(joined, cutoff), kept, append(string, imaginary));
  }

  private static int[] append(int[] steps, int step) {
    return IntStream.concat(Arrays.stream(steps), IntStream.of(step)).toArray();
  }

  /** Returns the steps of a shortest path that lies in the graph and leaves no site twice. */
  private Optional<int[]> string(int site, List<Integer> cells) {
    Lattice lattice = graph.hamiltonian().lattice();
    List<Integer> translation = new ArrayList<>(cells);
    translation.addAll(Collections.nCopies(lattice.unitCell().dimension() - cells.size(), 0));
    for (List<Site> path : ShortestStrings.paths(lattice.unitCell(), site, translation)) {
      int[] steps = Arrays.stream(lattice.along(path)).map(graph::step).toArray();
      if (Arrays.stream(steps).allMatch(step -> step >= 0)
          && Arrays.stream(steps).map(graph::start).distinct().count() == steps.length) {
        return Optional.of(steps);
      }
    }
    return Optional.empty();
  }

  private Start along(
      Graph on, Labels itsLabels, List<GraphSymmetry.Element> candidates, int[] steps) {
    byte[] string = new byte[on.links()];
    for (int step : steps) {
      string[Lattice.link(step)] = itsLabels.moved(Labels.PLAQUETTE, step, false);
    }
    List<GraphSymmetry.Element> kept =
        candidates.stream()
            .filter(element -> Arrays.equals(itsLabels.image(string, element), string))
            .toList();
    return new Start(
        on, itsLabels, new GraphSymmetry(symmetry.group(), symmetry.pointGroup(), kept), string);
  }
}
