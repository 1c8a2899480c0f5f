package org.glueball.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.network.Orbits;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.network.TermProduct;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * The orthonormal basis of a sector in which its matrices are exported. Its vectors are numbered
 * orbit by orbit.
 */
final class SectorBasis {
  private final SectorStates space;
  private final Orbits orbits;
  private final Scalars scalars;

  /**
   * For each orbit, the basis of what its symmetries keep; none if it has no symmetry, so that
   * every state counts.
   */
  private final List<List<double[]>> bases = new ArrayList<>();

  private final int[] firsts;

  SectorBasis(SectorStates space) {
    this.space = space;
    orbits = space.terms().orbits();
    scalars = space.scalars();

    TermProduct product = space.newProduct();
    firsts = new int[orbits.size() + 1];
    for (int orbit = 0; orbit < orbits.size(); orbit++) {
      bases.add(isFree(orbit) ? List.of() : span(orbit, product));
      firsts[orbit + 1] =
          firsts[orbit]
              + (isFree(orbit) ? length(orbit) / scalars.width() : bases.get(orbit).size());
    }
  }

  private List<double[]> span(int orbit, TermProduct product) {
    List<double[]> basis = new ArrayList<>();
    for (int k = 0; k < length(orbit); k += scalars.width()) {
      double[] vector = Vectors.unit(length(orbit), k);
      space.project(orbit, product, vector, 0);
      scalars.orthogonalise(vector, basis);
      if (Vectors.norm(vector) > 1e-5) {
        basis.add(Vectors.scale(vector, 1 / Vectors.norm(vector)));
      }
    }
    return basis;
  }

  private boolean isFree(int orbit) {
    return orbits.stabiliser(orbit).length == 1;
  }

  int size() {
    return firsts[firsts.length - 1];
  }

  /** Returns the number of an orbit's first vector. */
  int first(int orbit) {
    return firsts[orbit];
  }

  /** Returns the doubles in each of an orbit's vectors. */
  int length(int orbit) {
    return orbits.dimension(orbit) * space.width();
  }

  double[] vector(int orbit, int number) {
    int index = number - firsts[orbit];
    return isFree(orbit)
        ? Vectors.unit(length(orbit), index * scalars.width())
        : bases.get(orbit).get(index);
  }

  /** Returns the overlap of one of an orbit's vectors with any other on that orbit. */
  Complex overlap(int orbit, int number, double[] other) {
    return isFree(orbit)
        ? scalars.entry(other, number - firsts[orbit])
        : scalars.dot(vector(orbit, number), other);
  }

  /**
   * Names a vector by what it is projected from: a spin network, and one of the sector's components
   * if it has several.
   */
  String name(int orbit, int number) {
    double[] vector = vector(orbit, number);
    int leading =
        IntStream.range(0, vector.length)
            .filter(at -> Math.abs(vector[at]) > 1e-7)
            .findFirst()
            .orElseThrow();
    String network = orbits.labels().name(orbits.pattern(orbit), leading / space.width());
    return space.width() == scalars.width()
        ? network
        : network + " @" + leading % space.width() / scalars.width();
  }
}
