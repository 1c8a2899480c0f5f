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
                    .toList())
            .stream()
            .map(
                staples ->
                    staples.stream()
                        .map(
                            path ->
                                IntStream.range(0, path.length)
                                    .map(k -> path[path.length - 1 - k] ^ 1)
                                    .toArray())
                        .toList())
            .toList();
  }

  void load(GaugeField field) {
    int[] positions = positions(field, 0);
    for (int link = 0; link < links.length; link++) {
      gather(links[link], field.space[link], positions);
    }
  }

  /** Where a field stores the slices that come some steps after the measured ones. */
  int[] positions(GaugeField field, int offset) {
    return IntStream.range(0, lanes.to()).map(k -> field.position(k * stride + offset)).toArray();
  }

  static void gather(float[][] target, float[][] source, int[] positions) {
    for (int k = 0; k < source.length; k++) {
      for (int i = 0; i < positions.length; i++) {
        target[k][i] = source[k][positions[i]];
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

  /** Sets each slice of the target to the source's some units of time later. */
  void later(float[][] target, float[][] source, int time) {
    for (int k = 0; k < source.length; k++) {
      System.arraycopy(source[k], time, target[k], 0, lanes.to() - time);
      System.arraycopy(source[k], 0, target[k], lanes.to() - time, time);
    }
  }
}
