package org.glueball.internal.character;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.GenericProduct;
import org.glueball.internal.basis.Pattern;
import org.glueball.internal.group.Irrep;
import org.jspecify.annotations.Nullable;

/**
 * The simultaneous eigenfunctions in the invariant space of a generic product: the first half of
 * the D-mapping (step 3 of the paper's section 6). They form a basis of the formal space.
 */
public record Diagonalisation(InvariantSpace space, List<Eigenfunction> eigenfunctions) {

  /**
   * A combination of the space's functions with coprime whole coefficients.
   *
   * @param pattern where it lies; null if it vanishes as a function, and so is a linear relation
   * @param copy from 1 among functions that agree in every eigenvalue; 0 if there is no other
   */
  public record Eigenfunction(
      BigFraction[] coefficients,
      Map<CommutingOperator, BigFraction> eigenvalues,
      Basis.@Nullable Placed pattern,
      int copy) {}

  private record Eigenspace(
      Map<CommutingOperator, BigFraction> eigenvalues, List<BigFraction[]> basis) {}

  /** Uses the paper's space if it holds all functions of its patterns, and else all re-pairings. */
  static Diagonalisation of(GenericProduct product, Basis basis, SamplePoints points) {
    List<Basis.Placed> patterns = basis.patternsIn(product);
    int expected = patterns.stream().mapToInt(pattern -> pattern.orbit().dimension()).sum();
    int samples =
        patterns.stream().mapToInt(pattern -> pattern.orbit().dimension()).max().orElseThrow()
            + SamplePoints.SPARE;
    for (boolean allPairings : new boolean[] {false, true}) {
      InvariantSpace space = InvariantSpace.of(product, basis.kinematics(), allPairings);
      if (space.functions().size() >= expected) {
        List<BigFraction[]> values =
            space.functions().stream().map(function -> points.values(function, samples)).toList();
        List<Eigenfunction> found = new ArrayList<>();
        eigenspaces(space)
            .forEach(
                eigenspace ->
                    found.addAll(
                        separate(eigenspace, values, () -> pattern(eigenspace, product, basis))));
        if (found.stream().filter(function -> function.pattern() != null).count() == expected) {
          return new Diagonalisation(space, found);
        }
      }
    }
    throw new IllegalStateException(
        "the character functions of a product do not match the count of its site invariants");
  }

  private static List<Eigenspace> eigenspaces(InvariantSpace space) {
    int size = space.functions().size();
    List<Eigenspace> spaces =
        List.of(
            new Eigenspace(
                Map.of(), IntStream.range(0, size).mapToObj(k -> Span.unit(size, k)).toList()));
    for (Map.Entry<CommutingOperator, List<BigFraction[]>> matrix : space.matrices().entrySet()) {
      RationalSpectrum spectrum = new RationalSpectrum(matrix.getValue());
      List<Eigenspace> finer = new ArrayList<>();
      for (Eigenspace coarse : spaces) {
        spectrum
            .split(coarse.basis())
            .forEach(
                (value, vectors) -> {
                  Map<CommutingOperator, BigFraction> eigenvalues =
                      new LinkedHashMap<>(coarse.eigenvalues());
                  eigenvalues.put(matrix.getKey(), value);
                  finer.add(new Eigenspace(eigenvalues, vectors));
                });
      }
      spaces = finer;
    }
    return spaces;
  }

  /** Splits an eigenspace into independent functions and combinations that vanish. */
  private static List<Eigenfunction> separate(
      Eigenspace space, List<BigFraction[]> values, Supplier<Basis.Placed> pattern) {
    Span.Dependence dependence =
        Span.dependence(
            space.basis().stream().map(vector -> Span.combine(values, vector)).toList());
    List<Eigenfunction> functions = new ArrayList<>();
    for (int k : dependence.independent()) {
      functions.add(
          new Eigenfunction(
              Span.primitive(space.basis().get(k)),
              space.eigenvalues(),
              pattern.get(),
              dependence.independent().size() > 1 ? functions.size() + 1 : 0));
    }
    dependence
        .relations()
        .forEach(
            relation ->
                functions.add(
                    new Eigenfunction(
                        Span.primitive(Span.combine(space.basis(), relation)),
                        space.eigenvalues(),
                        null,
                        0)));
    return functions;
  }

  /** Reads each link's irrep from the eigenvalues of its Casimirs. */
  private static Basis.Placed pattern(Eigenspace space, GenericProduct product, Basis basis) {
    IntArrayList links = new IntArrayList();
    List<Irrep> irreps = new ArrayList<>();
    for (Map.Entry<Integer, int[]> entry :
        product.strands(basis.kinematics().lattice()).entrySet()) {
      int link = entry.getKey();
      int[] strands = entry.getValue();
      BigFraction quadratic =
          space
              .eigenvalues()
              .get(new CommutingOperator(CommutingOperator.Kind.E2, List.of(2 * link)));
      BigFraction cubic =
          space
              .eigenvalues()
              .get(new CommutingOperator(CommutingOperator.Kind.E3, List.of(2 * link)));
      List<Irrep> matching =
          Arrays.stream(basis.kinematics().irreps().onStrands(strands[0], strands[1]))
              .filter(
                  irrep ->
                      (quadratic == null || quadratic.equals(irrep.casimir()))
                          && (cubic == null || cubic.equals(irrep.cubicCasimir())))
              .toList();
      if (matching.size() != 1) {
        throw new IllegalStateException("the Casimirs of a link fit the irreps " + matching);
      }
      if (!matching.get(0).isTrivial()) {
        links.add(link);
        irreps.add(matching.get(0));
      }
    }
    return basis
        .locate(new Pattern(links.toIntArray(), irreps.toArray(Irrep[]::new)))
        .orElseThrow();
  }
}
