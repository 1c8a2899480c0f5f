package org.glueball.internal.field;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.glueball.description.NamedGroups;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Lanes;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;

/** Fields for tests, with the same matrices on every slice. */
public final class RandomLinks {
  /** Two blocks of lanes. */
  public static final Slicing SLICING = new Slicing(Lanes.COUNT, 2);

  public final Hamiltonian hamiltonian;
  public final MatrixGroup group;
  public final LinkAlgebra algebra;
  public final Torus torus;

  private final UniformRandomProvider random = RandomSource.L64_X128_MIX.create(1L);

  /** Takes a group's name, and the dimension and size of a square or cubic torus. */
  public RandomLinks(String name, int dimension, int size) {
    hamiltonian =
        Hamiltonian.of(
            NamedGroups.find(name).orElseThrow(),
            dimension == 2 ? new SquareLattice() : new CubicLattice(),
            Map.of());
    group = new MatrixGroup(hamiltonian.irreps());
    algebra = group.algebra();
    torus = new Torus(hamiltonian.lattice(), dimension, size);
  }

  /** Returns a random element, whose logarithm has some width. */
  public float[] element(double width) {
    return algebra.constant(group.flattened(group.randomElement(width, random)), SLICING.blocks());
  }

  /** Returns a random element on every link. */
  public float[][] field(double width) {
    return Stream.generate(() -> element(width)).limit(torus.links()).toArray(float[][]::new);
  }

  /** Returns a field after a random gauge transformation. */
  public float[][] transformed(float[][] links) {
    List<float[]> bySite = Stream.generate(() -> element(1)).limit(torus.sites()).toList();
    float[][] moved = new float[links.length][];
    for (int link = 0; link < links.length; link++) {
      moved[link] =
          product(
              product(bySite.get(torus.start(2 * link)), links[link], false),
              bySite.get(torus.start(2 * link + 1)),
              true);
    }
    return moved;
  }

  public float[] product(float[] left, float[] right, boolean adjointRight) {
    float[] product = algebra.zero(SLICING.blocks());
    algebra.multiply(product, left, false, right, adjointRight);
    return product;
  }

  /** Returns Re tr A B^+. */
  public double overlap(float[] one, float[] other) {
    float[] traces = Lanes.array(SLICING.blocks(), Lanes.TRACE);
    algebra.addTrace(traces, one, other, true);
    return Lanes.meanTrace(traces);
  }
}
