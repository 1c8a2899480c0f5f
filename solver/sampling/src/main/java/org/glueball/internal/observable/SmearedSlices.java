package org.glueball.internal.observable;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.field.Action;
import org.glueball.internal.field.GaugeField;
import org.glueball.internal.field.Lanes;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.PathProducts;
import org.glueball.internal.hamiltonian.Hamiltonian;

/**
 * A copy of the space-like links on every so many slices, in the order of time, which can be
 * smeared. It is scratch space for one thread.
 */
final class SmearedSlices {
  /** The weight of all staples together, beside a link's own of 1. */
  private static final float STAPLES = 0.8f;

  final LinkAlgebra algebra;
  final PathProducts products;
  final Lanes lanes;
  float[][][] links;

  private final int stride;
  private final List<List<int[]>> detours;
  private float[][][] next;

  SmearedSlices(Action action, int stride) {
    this.stride = stride;
    lanes = new Lanes(0, action.slices() / stride);
    algebra = action.group().algebra(lanes.to());
    products = new PathProducts(algebra);
    links = Stream.generate(algebra::zero).limit(action.torus().links()).toArray(float[][][]::new);
    next = Stream.generate(algebra::zero).limit(links.length).toArray(float[][][]::new);
    detours =
        action
            .torus()
            .staples(
                action.hamiltonian().plaquettes().stream()
                    .map(Hamiltonian.WeightedLoop::steps)
                    .toList());
  }

  void load(GaugeField field) {
    int[] positions = IntStream.range(0, lanes.to()).map(k -> field.position(k * stride)).toArray();
    for (int link = 0; link < links.length; link++) {
      for (int k = 0; k < links[link].length; k++) {
        float[] target = links[link][k];
        float[] source = field.space[link][k];
        for (int i = 0; i < positions.length; i++) {
          target[i] = source[positions[i]];
        }
      }
    }
  }

  /**
   * Adds to each link its detours around the plaquettes (Albanese and others, Phys. Lett. B 192
   * (1987) 163).
   */
  void smear() {
    for (int link = 0; link < links.length; link++) {
      lanes.copy(next[link], links[link]);
      for (int[] detour : detours.get(link)) {
        products.add(lanes, next[link], 1, STAPLES / detours.get(link).size(), links, detour);
      }
      algebra.unitarise(lanes, next[link]);
    }
    float[][][] old = links;
    links = next;
    next = old;
  }
}
