package org.glueball.internal.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.ComplexMatrix;
import org.glueball.api.GroupElements;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * Finds bases of a finite group's irrep in which complex conjugation maps every element into the
 * class of its inverse. Conjugation is then charge conjugation, and coupling coefficients can be
 * real.
 *
 * <p>The automorphism is searched by the images of the generators, and the basis is the real part
 * under the antiunitary map that carries it out.
 */
final class RealStructure {
  private static final double SAME = 1e-7;

  private final GroupElements elements;
  private final List<ComplexMatrix> all;
  private final int[] classes;

  RealStructure(GroupElements elements) {
    this.elements = elements;
    all = elements.all();
    classes = new int[all.size()];
    Arrays.fill(classes, -1);
    for (int first = 0; first < classes.length; first++) {
      if (classes[first] < 0) {
        for (ComplexMatrix other : all) {
          classes[elements.numberOf(other.times(all.get(first)).times(other.adjoint()))] = first;
        }
      }
    }
  }

  /** Offers the generators in each such basis, and returns the first thing that comes of one. */
  <T> Optional<T> first(Function<List<ComplexMatrix>, Optional<T>> attempt) {
    return extend(new ArrayList<>(), attempt);
  }

  private <T> Optional<T> extend(
      List<ComplexMatrix> images, Function<List<ComplexMatrix>, Optional<T>> attempt) {
    List<ComplexMatrix> generators = elements.generators();
    if (images.size() == generators.size()) {
      return basis(images)
          .map(
              basis -> generators.stream().map(g -> basis.adjoint().times(g).times(basis)).toList())
          .flatMap(attempt);
    }
    ComplexMatrix generator = generators.get(images.size());
    for (ComplexMatrix image : all) {
      boolean fits = isLikeInverse(image, generator);
      for (int k = 0; fits && k < images.size(); k++) {
        fits = isLikeInverse(images.get(k).times(image), generators.get(k).times(generator));
      }
      Optional<T> found =
          fits
              ? extend(Stream.concat(images.stream(), Stream.of(image)).toList(), attempt)
              : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private boolean isLikeInverse(ComplexMatrix image, ComplexMatrix element) {
    return classes[elements.numberOf(image)] == classes[elements.numberOf(element.adjoint())];
  }

  /**
   * Returns the new states as columns, if the images make an automorphism whose antiunitary map has
   * the square 1.
   */
  private Optional<ComplexMatrix> basis(List<ComplexMatrix> images) {
    List<ComplexMatrix> mapped = elements.represented(images);
    if (IntStream.range(0, all.size()).anyMatch(g -> !isLikeInverse(mapped.get(g), all.get(g)))) {
      return Optional.empty();
    }
    ComplexMatrix map = intertwiner(mapped);
    boolean holds = map.times(map.conjugate()).distance(ComplexMatrix.identity(map.size())) < SAME;
    for (int k = 0; k < images.size(); k++) {
      holds &=
          map.times(elements.generators().get(k).conjugate()).distance(images.get(k).times(map))
              < SAME;
    }
    return holds ? Optional.of(fixedStates(map)) : Optional.empty();
  }

  /**
   * Returns the unitary S with {@code S conj(g) = image(g) S}, as a generic matrix averaged over
   * the group.
   */
  private ComplexMatrix intertwiner(List<ComplexMatrix> mapped) {
    int n = all.get(0).size();
    SplittableRandom random = new SplittableRandom(1);
    ComplexMatrix generic =
        ComplexMatrix.of(
            Stream.generate(() -> random.doubles(n).toArray()).limit(n).toArray(double[][]::new));
    ComplexMatrix sum = ComplexMatrix.of(new double[n][n]);
    for (int g = 0; g < all.size(); g++) {
      ComplexMatrix term = mapped.get(g).times(generic).times(all.get(g).conjugate().adjoint());
      for (int i = 0; i < n; i++) {
        Vectors.add(sum.real()[i], 1, term.real()[i]);
        Vectors.add(sum.imaginary()[i], 1, term.imaginary()[i]);
      }
    }
    double norm = Math.sqrt(sum.times(sum.adjoint()).realTrace() / n);
    Stream.of(sum.real(), sum.imaginary())
        .flatMap(Arrays::stream)
        .forEach(row -> Vectors.scale(row, 1 / norm));
    return sum;
  }

  /** Returns an orthonormal basis of the vectors with {@code S conj(v) = v}. */
  private static ComplexMatrix fixedStates(ComplexMatrix map) {
    int n = map.size();
    // On the real and imaginary parts of a vector, 1 + S conj is twice the projector.
    double[][] projector = new double[2 * n][2 * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        projector[i][j] = map.real()[i][j] + (i == j ? 1 : 0);
        projector[n + i][n + j] = -map.real()[i][j] + (i == j ? 1 : 0);
        projector[n + i][j] = map.imaginary()[i][j];
        projector[i][n + j] = map.imaginary()[i][j];
      }
    }
    List<double[]> states = Scalars.REAL.span(projector);
    ComplexMatrix basis = ComplexMatrix.of(new double[n][n]);
    for (int i = 0; i < n; i++) {
      for (int column = 0; column < n; column++) {
        basis.real()[i][column] = states.get(column)[i];
        basis.imaginary()[i][column] = states.get(column)[n + i];
      }
    }
    return basis;
  }
}
