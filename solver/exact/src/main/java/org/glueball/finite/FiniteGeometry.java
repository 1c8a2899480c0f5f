package org.glueball.finite;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.network.Graph;

/**
 * The sites, links and plaquettes of a finite system, in the order of the names of its states and
 * of its local values.
 *
 * @param sites the name of each
 * @param sitePositions in Cartesian coordinates
 * @param links the names of the tail and the head of each
 * @param linkPositions the Cartesian positions of those
 * @param plaquettes the links around each
 */
public record FiniteGeometry(
    List<String> sites,
    List<double[]> sitePositions,
    List<List<String>> links,
    List<double[][]> linkPositions,
    List<List<Integer>> plaquettes) {
  static FiniteGeometry of(Graph graph) {
    return new FiniteGeometry(
        IntStream.range(0, graph.sites()).mapToObj(graph::siteName).toList(),
        graph.sitePositions(),
        List.copyOf(graph.linkEnds().values()),
        graph.linkPositions(),
        graph.loops().stream()
            .filter(Graph.Loop::plaquette)
            .map(loop -> Arrays.stream(loop.steps()).map(Lattice::link).boxed().toList())
            .toList());
  }
}
