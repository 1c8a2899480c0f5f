package org.glueball.finite;

import java.util.List;
import org.glueball.internal.network.Graph;

/**
 * What is read off each state, beside the particles and the condensate of any quarks.
 *
 * @param local whether each link, plaquette and site is read
 * @param region the cells of the block whose entanglement is wanted; empty for none
 */
public record Probe(boolean local, List<Integer> region) {
  /** Nothing more. */
  public static final Probe NONE = new Probe(false, List.of());

  /** Copies the region. */
  public Probe {
    region = List.copyOf(region);
  }

  /** Reads a state, in whose H the links have some theta. */
  public Readings read(FiniteState state, double theta) {
    Graph graph = state.networks().start().graph();
    Readings readings = Readings.NONE;
    if (graph.matter().isPresent()) {
      double particles = FiniteOperator.PARTICLES.expectation(state) / graph.sites();
      readings =
          readings
              .with(StateQuantity.PARTICLES, particles)
              .with(StateQuantity.CONDENSATE, state.networks().condensate(particles));
    }
    readings = local ? readings.with(state.local(theta)) : readings;
    return region.isEmpty() ? readings : readings.with(state.entanglement(region));
  }
}
