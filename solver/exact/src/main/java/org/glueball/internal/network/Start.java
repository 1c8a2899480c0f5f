package org.glueball.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.api.Refusal;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.site.FockSpace;

/**
 * The pattern from which plaquettes reach the states of a calculation, with the symmetries that
 * keep it.
 *
 * @param graph with the imaginary link, if there are static charges
 */
public record Start(Graph graph, Labels labels, GraphSymmetry symmetry, byte[] pattern) {
  /**
   * Returns the empty lattice. With quarks that is the bare vacuum, on whose first sites any
   * baryons sit.
   */
  public static Start empty(Graph graph, Labels labels, GraphSymmetry symmetry) {
    byte[] pattern = new byte[graph.slots()];
    graph.matter().ifPresent(matter -> placeBaryons(graph, matter, pattern));
    return new Start(graph, labels, symmetry, pattern);
  }

  private static void placeBaryons(Graph graph, Matter matter, byte[] pattern) {
    int colours = graph.hamiltonian().irreps().defining().dimension();
    int[] sites =
        IntStream.range(0, graph.sites())
            .filter(site -> matter.isOdd(site) == matter.baryons() < 0)
            .toArray();
    int baryons = Math.abs(matter.baryons());
    if (baryons > (long) sites.length * matter.flavours()) {
      throw new Refusal(
          "this lattice holds at most "
              + sites.length * matter.flavours()
              + (matter.baryons() < 0 ? " antibaryons" : " baryons")
              + ", not "
              + baryons);
    }
    for (int placed = 0; placed < baryons; placed += matter.flavours()) {
      int site = sites[placed / matter.flavours()];
      List<Integer> content = new ArrayList<>(Collections.nCopies(matter.flavours(), 0));
      for (int quark = 0;
          quark < colours * Math.min(matter.flavours(), baryons - placed);
          quark++) {
        content.set(quark % content.size(), content.get(quark % content.size()) + 1);
      }
      FockSpace space = matter.at(site);
      pattern[graph.links() + site] =
          (byte)
              IntStream.range(0, space.irreps().size())
                  .filter(
                      label ->
                          space.irreps().get(label).isTrivial()
                              && space.content(label).equals(content))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new Refusal(
                              graph.hamiltonian().irreps().group().name()
                                  + " has no baryon, since a site that is full of quarks is"
                                  + " charged"));
    }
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
    int[] steps =
        graph
            .winding(cells)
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
        graph
            .string(graph.hamiltonian().chargeSite(), List.of(distance))
            .orElseThrow(
                () ->
                    new Refusal(
                        "no shortest string between charges "
                            + distance
                            + " cells apart lies inside this lattice; put them on another site, or"
                            + " take more cells"));
    int quark = graph.start(string[0]);
    int antiquark = graph.start(string[string.length - 1] ^ 1);
    Graph joined = graph.joining(antiquark, quark);
    int imaginary = 2 * graph.links();
    List<GraphSymmetry.Element> kept = new ArrayList<>();
    for (GraphSymmetry.Element element : symmetry.elements()) {
      List<Integer> images =
          List.of(
              graph.start(element.image(string[0])),
              graph.start(element.image(string[string.length - 1] ^ 1)));
      if (images.contains(quark) && images.contains(antiquark)) {
        kept.add(
            element.withSteps(
                append(element.steps(), images.get(0) == quark ? imaginary : imaginary ^ 1)));
      }
    }
    return along(joined, new Labels(joined, cutoff), kept, append(string, imaginary));
  }

  private static int[] append(int[] steps, int step) {
    return IntStream.concat(Arrays.stream(steps), IntStream.of(step)).toArray();
  }

  private Start along(
      Graph on, Labels itsLabels, List<GraphSymmetry.Element> candidates, int[] steps) {
    if (graph.matter().filter(matter -> matter.baryons() != 0).isPresent()) {
      throw new Refusal("a string starts from the bare vacuum, and takes no baryons");
    }
    byte[] string = new byte[on.slots()];
    for (int step : steps) {
      string[Lattice.link(step)] = itsLabels.moved(Labels.PLAQUETTE, step, false);
    }
    if (on.matter().isPresent()) {
      // The signs of quarks may put the lowest state of a string into any sector.
      return new Start(on, itsLabels, GraphSymmetry.none(on), string);
    }
    List<GraphSymmetry.Element> kept =
        candidates.stream()
            .filter(element -> Arrays.equals(itsLabels.image(string, element), string))
            .toList();
    return new Start(
        on, itsLabels, new GraphSymmetry(symmetry.group(), symmetry.pointGroup(), kept), string);
  }
}
