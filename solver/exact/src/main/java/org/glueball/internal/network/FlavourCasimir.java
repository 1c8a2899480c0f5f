package org.glueball.internal.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Vectors;

/**
 * Tells the multiplet of flavour that a level belongs to. H commutes with the Casimir, so a few
 * rows of that are enough.
 */
public final class FlavourCasimir {
  /** A level is far more precise than this, and two multiplets lie far more apart. */
  private static final double SAME = 1e-3;

  private FlavourCasimir() {}

  /** Returns the eigenvalue; nothing for fewer than two flavours, or for a mixture. */
  public static OptionalDouble of(SectorStates space, double[] level) {
    Orbits orbits = space.terms().orbits();
    Optional<Matter> matter = orbits.graph().matter().filter(found -> found.flavours() > 1);
    if (matter.isEmpty()) {
      return OptionalDouble.empty();
    }
    TermRows terms = new TermRows(orbits, LocalOperator.ofFlavour(orbits.graph(), matter.get()), 0);
    IntUnaryOperator start = piece -> orbits.first(terms.start(piece)) * space.width();
    BiFunction<double[], Integer, double[]> part =
        (vector, piece) ->
            Arrays.copyOfRange(vector, start.applyAsInt(piece), start.applyAsInt(piece + 1));
    int heaviest =
        IntStream.range(0, terms.pieces())
            .boxed()
            .max(Comparator.comparingDouble(piece -> Vectors.norm(part.apply(level, piece))))
            .orElseThrow();
    double[] whole = new double[level.length];
    terms.addProduct(heaviest, new double[] {1}, space.newProduct(), level, whole);
    double[] own = part.apply(level, heaviest);
    double[] image = part.apply(whole, heaviest);
    double mixing = Vectors.dot(own, image) / Vectors.dot(own, own);
    int flavours = matter.get().flavours();
    double casimir =
        mixing
            + diagonalPart(
                matter.get().content(orbits.graph().hamiltonian().irreps().defining().dimension()));
    double exact = Math.rint(2 * flavours * casimir) / (2 * flavours) + 0.0;
    boolean definite =
        Math.abs(casimir - exact) < SAME
            && Vectors.norm(Vectors.sum(image, -mixing, own)) < SAME * Vectors.norm(own);
    return definite ? OptionalDouble.of(exact) : OptionalDouble.empty();
  }

  private static double diagonalPart(int[] content) {
    double mean = Arrays.stream(content).average().orElseThrow();
    return Arrays.stream(content).mapToDouble(count -> (count - mean) * (count - mean) / 2).sum();
  }
}
