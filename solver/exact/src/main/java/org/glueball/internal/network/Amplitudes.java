package org.glueball.internal.network;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.numeric.Scalars;

/**
 * Spreads the states of a sector over all spin networks. Of a level with several states, that gives
 * one. Thread-safe.
 */
public final class Amplitudes {
  private final SectorStates space;
  private final Orbits orbits;
  private final int[] inverses;

  /** A pattern of an orbit, with the map to it from the stored one. */
  public record Image(int orbit, byte[] pattern, Term placement) {}

  public Amplitudes(SectorStates space) {
    this.space = space;
    orbits = space.terms().orbits();
    inverses = orbits.symmetry().inverses();
  }

  /** Returns each pattern of an orbit once. */
  public List<Image> images(int orbit) {
    byte[] stored = orbits.pattern(orbit);
    long[] hashes = orbits.newMoves().load(stored);
    return space
        .terms()
        .withBuilder(
            builder -> {
              LongOpenHashSet seen = new LongOpenHashSet();
              List<Image> images = new ArrayList<>();
              for (int g = 0; g < hashes.length; g++) {
                if (seen.add(hashes[g])) {
                  byte[] pattern = orbits.image(stored, g);
                  images.add(new Image(orbit, pattern, builder.placement(pattern, inverses[g])));
                }
              }
              return images;
            });
  }

  /**
   * Returns the amplitudes of a pattern's states as complex numbers, given where those of the
   * stored pattern begin in a vector.
   */
  public double[] of(Image image, TermProduct product, double[] x, int from) {
    int width = space.width();
    int states = orbits.dimension(image.orbit());
    double[] block = new double[states * width];
    double norm =
        Math.sqrt(
            (double) orbits.stabiliser(image.orbit()).length
                * width
                / space.scalars().width()
                / inverses.length);
    product.add(image.placement(), norm, x, from, block, 0);
    double[] amplitudes = new double[2 * states];
    for (int state = 0; state < states; state++) {
      System.arraycopy(block, state * width, amplitudes, 2 * state, space.scalars().width());
    }
    return amplitudes;
  }

  /** Returns the same for a state that is given by its real part, and perhaps an imaginary one. */
  public double[] of(Image image, TermProduct product, List<double[]> parts) {
    int from = orbits.first(image.orbit()) * space.width();
    double[] amplitudes = of(image, product, parts.get(0), from);
    if (parts.size() > 1) {
      Scalars.COMPLEX.add(amplitudes, Complex.I, of(image, product, parts.get(1), from));
    }
    return amplitudes;
  }

  /** Returns the amplitude of every spin network in such a state, by its name. */
  public Map<String, Complex> byName(List<double[]> parts) {
    Map<String, Complex> named = new LinkedHashMap<>();
    TermProduct product = space.newProduct();
    for (int orbit = 0; orbit < orbits.size(); orbit++) {
      for (Image image : images(orbit)) {
        double[] amplitudes = of(image, product, parts);
        for (int state = 0; state < orbits.dimension(orbit); state++) {
          named.put(
              orbits.labels().name(image.pattern(), state),
              Scalars.COMPLEX.entry(amplitudes, state));
        }
      }
    }
    return named;
  }
}
