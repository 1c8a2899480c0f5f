package org.glueball.smeared.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Torus;
import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.MatrixKernels;

/**
 * Coordinates on the group around each link, in which the electric term is minus the sum of second
 * derivatives. A vector has them link by link, generator by generator and lane by lane. It is
 * scratch space for one thread.
 */
final class LinkCoordinates {
  private static final int N = Lanes.COUNT;

  /** This many terms give exp to single precision, for a step of a trajectory. */
  static final int WHOLE_SERIES = 9;

  private final LinkAlgebra algebra;
  private final Torus torus;
  private final List<Entry> entries = new ArrayList<>();
  private final int perLink;

  /** For each kind of link, the root of the factor of the second derivatives in E^2. */
  private final float[] scales;

  /** Re tr A^+ B over the product of the stored components. */
  private final float norm;

  private final float[] matrix;
  private final float[][] partial;

  /** One stored component of a generator, by where both start. */
  private record Entry(int coordinate, int component, float value) {}

  LinkCoordinates(Setup setup, LinkAlgebra algebra) {
    this.algebra = algebra;
    torus = setup.torus();
    MatrixGroup group = setup.group();
    boolean quaternions = group.storage() == Kernels.Storage.QUATERNION;
    norm = quaternions ? 2 : 1;
    for (int generator = 0; generator < group.dimension(); generator++) {
      float[] components =
          quaternions ? new float[4] : group.flattened(group.generators().get(generator));
      if (quaternions) {
        components[generator + 1] = (float) Math.sqrt(0.5);
      }
      for (int k = 0; k < components.length; k++) {
        if (Math.abs(components[k]) > 1e-7) {
          entries.add(new Entry(generator * N, Lanes.START + k * N, components[k]));
        }
      }
    }
    perLink = group.dimension() * N;
    double factor =
        setup.hamiltonian().irreps().defining().casimirValue()
            * group.colours()
            / group.dimension();
    scales = new float[torus.lattice().links().size()];
    for (int kind = 0; kind < scales.length; kind++) {
      scales[kind] = (float) Math.sqrt(factor * torus.lattice().weight(kind));
    }
    matrix = algebra.zero(1);
    partial = algebra.zeros(2, 1);
  }

  /** Returns a new vector of zeros. */
  float[] vector() {
    return new float[torus.links() * perLink];
  }

  /**
   * Adds a multiple of a function's derivatives to a vector, given its gradient by the matrices.
   */
  void addDerivatives(float[] vector, double weight, float[][] gradient, float[][] links) {
    for (int link = 0; link < links.length; link++) {
      algebra.multiply(matrix, gradient[link], false, links[link], true);
      float factor = (float) weight * norm * scales[torus.kind(link)];
      for (Entry entry : entries) {
        add(
            vector,
            link * perLink + entry.coordinate,
            factor * entry.value,
            matrix,
            entry.component);
      }
    }
  }

  /**
   * Sets some links to others moved along a multiple of a vector, with so many terms of exp. They
   * may be the same.
   */
  void move(float[][] moved, float[][] links, float[] vector, double length, int terms) {
    MatrixKernels kernels = algebra.kernels().matrices();
    for (int link = 0; link < links.length; link++) {
      Arrays.fill(matrix, 0);
      float factor = (float) length * scales[torus.kind(link)];
      for (Entry entry : entries) {
        add(
            matrix,
            entry.component,
            factor * entry.value,
            vector,
            link * perLink + entry.coordinate);
      }
      float[] rest = links[link];
      for (int term = terms; term > 0; term--) {
        float[] out = term == 1 ? moved[link] : partial[term % 2];
        kernels.multiply(out, links[link], 1f / term, matrix, false, rest, false);
        rest = out;
      }
    }
  }

  /** Returns a vector of random signs. */
  float[] randomSigns(UniformRandomProvider random) {
    float[] vector = vector();
    for (int at = 0; at < vector.length; at += N) {
      int signs = random.nextInt();
      for (int lane = 0; lane < N; lane++) {
        vector[at + lane] = 1 - 2 * ((signs >>> lane) & 1);
      }
    }
    return vector;
  }

  /** Returns a vector of Gaussian numbers with a variance of 1. */
  float[] gaussians(UniformRandomProvider random) {
    NormalizedGaussianSampler gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    float[] vector = vector();
    for (int k = 0; k < vector.length; k++) {
      vector[k] = (float) gaussian.sample();
    }
    return vector;
  }

  /** Returns the squared length of a vector in each lane. */
  double[] squares(float[] vector) {
    double[] squares = new double[N];
    for (int at = 0; at < vector.length; at += N) {
      for (int lane = 0; lane < N; lane++) {
        squares[lane] += (double) vector[at + lane] * vector[at + lane];
      }
    }
    return squares;
  }

  private void add(float[] out, int at, float weight, float[] source, int from) {
    algebra.add(out, out, at, weight, source, from, N);
  }
}
