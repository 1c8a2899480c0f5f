package org.glueball.internal.character;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.ejml.simple.SimpleMatrix;
import org.glueball.api.TraceAlgebra;
import org.glueball.engine.Theories;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.GenericProduct;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.SiteLayout;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.lattice.Lattice;
import org.junit.jupiter.api.Test;

/** Checks cutting and glueing, and the D-mapping, against explicit matrices in doubles. */
class TraceAlgebraTest {
  private static final List<CharacterBasis> BASES =
      Stream.of("su2 square", "su3 square", "u2 square", "su3 kagome")
          .map(
              names ->
                  new CharacterBasis(
                      new Basis(Theories.kinematics(names), names.contains("kagome") ? 3 : 4)))
          .toList();

  /** Real link matrices near the identity. */
  private static final class Links {
    private final Random random;
    private final TraceAlgebra group;
    private final int n;
    private final Map<Integer, SimpleMatrix> matrices = new HashMap<>();

    Links(TraceAlgebra group, long seed) {
      this.group = group;
      n = group.colours();
      random = new Random(seed);
    }

    SimpleMatrix on(int link) {
      return matrices.computeIfAbsent(
          link,
          unused -> {
            SimpleMatrix sample =
                SimpleMatrix.identity(n).plus(SimpleMatrix.random_DDRM(n, n, -0.25, 0.25, random));
            return group.cayleyHamilton().fixesDeterminant()
                ? sample.divide(Math.pow(sample.determinant(), 1.0 / n))
                : sample;
          });
    }

    double value(TracePolynomial polynomial) {
      return polynomial.terms().entrySet().stream()
          .mapToDouble(
              term ->
                  term.getKey().loops().stream()
                      .mapToDouble(this::trace)
                      .reduce(term.getValue().doubleValue(), (x, y) -> x * y))
          .sum();
    }

    private double trace(Loop loop) {
      return Arrays.stream(loop.steps())
          .mapToObj(
              step ->
                  Lattice.isBackward(step)
                      ? on(Lattice.link(step)).invert()
                      : on(Lattice.link(step)))
          .reduce(SimpleMatrix::mult)
          .orElseThrow()
          .trace();
    }

    /** E^a E^a by finite differences, moving the links at a site by a gauge transformation. */
    double casimir(TracePolynomial polynomial, List<Integer> legs) {
      double sum = 0;
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          sum +=
              group.fierz().exchange().value()
                  * mixedDerivative(polynomial, legs, unit(i, j), unit(j, i));
        }
      }
      return sum
          + group.fierz().identity().value()
              * mixedDerivative(
                  polynomial, legs, SimpleMatrix.identity(n), SimpleMatrix.identity(n));
    }

    private SimpleMatrix unit(int row, int column) {
      SimpleMatrix unit = new SimpleMatrix(n, n);
      unit.set(row, column, 1);
      return unit;
    }

    private double mixedDerivative(
        TracePolynomial polynomial, List<Integer> legs, SimpleMatrix first, SimpleMatrix second) {
      double h = 1e-4;
      double sum = 0;
      for (int corner = 0; corner < 4; corner++) {
        double s = corner % 2 == 0 ? h : -h;
        double t = corner < 2 ? h : -h;
        SimpleMatrix g = exp(first.scale(s)).mult(exp(second.scale(t)));
        Map<Integer, SimpleMatrix> before = new HashMap<>();
        for (int leg : legs) {
          SimpleMatrix u = on(Lattice.link(leg));
          before.put(Lattice.link(leg), u);
          matrices.put(Lattice.link(leg), Lattice.isBackward(leg) ? u.mult(g.invert()) : g.mult(u));
        }
        sum += value(polynomial) / (4 * s * t);
        matrices.putAll(before);
      }
      return sum;
    }

    private SimpleMatrix exp(SimpleMatrix small) {
      return SimpleMatrix.identity(n).plus(small).plus(small.mult(small).scale(0.5));
    }
  }

  private static GenericProduct product(CharacterBasis basis, Random random) {
    List<GenericProduct> products =
        basis
            .patterns()
            .kinematics()
            .products()
            .ofOrder(2 + random.nextInt(basis.patterns().order() - 1));
    return products.get(random.nextInt(products.size()));
  }

  @Property(tries = 30, seed = "1")
  void casimirMatricesAreSecondDerivatives(
      @ForAll @IntRange(max = 3) int theory, @ForAll long seed) {
    CharacterBasis basis = BASES.get(theory);
    Random random = new Random(seed);
    InvariantSpace space = basis.diagonalise(product(basis, random)).space();
    Links links = new Links(basis.patterns().kinematics().irreps().algebra(), seed);
    int k = random.nextInt(space.functions().size());
    space
        .matrices()
        .forEach(
            (observable, matrix) -> {
              if (observable.kind() == CommutingOperator.Kind.E2) {
                assertThat(links.value(space.polynomial(matrix.get(k))))
                    .isCloseTo(
                        links.casimir(
                            TracePolynomial.of(space.functions().get(k)), observable.legs()),
                        within(2e-3));
              }
            });
  }

  @Property(tries = 30, seed = "2")
  void theDMappingHoldsAsAnIdentityOfFunctions(
      @ForAll @IntRange(max = 3) int theory, @ForAll long seed) {
    CharacterBasis basis = BASES.get(theory);
    Diagonalisation mapping = basis.diagonalise(product(basis, new Random(seed)));
    Links links = new Links(basis.patterns().kinematics().irreps().algebra(), seed);
    for (Diagonalisation.Eigenfunction function : mapping.eigenfunctions()) {
      TracePolynomial polynomial = mapping.space().polynomial(function.coefficients());
      TracePolynomial identified = new TracePolynomial();
      if (function.pattern() != null) {
        BigFraction[] factors = basis.identify(polynomial, function.pattern());
        IntStream.range(0, factors.length)
            .forEach(
                k ->
                    identified.add(
                        factors[k],
                        basis
                            .polynomials(function.pattern().orbit())
                            .get(k)
                            .image(
                                basis.patterns().kinematics().group(),
                                function.pattern().element())));
        // A Jordan block may spoil the formal vector, but never the function.
        mapping
            .space()
            .matrices()
            .forEach(
                (observable, matrix) ->
                    assertThat(
                            links.value(
                                mapping
                                    .space()
                                    .polynomial(Span.combine(matrix, function.coefficients()))))
                        .isCloseTo(
                            function.eigenvalues().get(observable).doubleValue()
                                * links.value(polynomial),
                            within(1e-6)));
      }
      assertThat(links.value(polynomial)).isCloseTo(links.value(identified), within(1e-7));
    }
  }

  @Test
  void theCubicCasimirOfTheTripletIsTenNinths() {
    Irrep triplet = BASES.get(1).patterns().kinematics().irreps().defining();
    assertThat(List.of(triplet.cubicCasimir(), triplet.conjugate().cubicCasimir()))
        .containsExactly(new BigFraction(10, 9), new BigFraction(-10, 9));
  }

  @Test
  void aPermutationSeparatesTheTwoWaysToCoupleThreeOctets() {
    CharacterBasis basis = new CharacterBasis(new Basis(Theories.kinematics("su3 cubic"), 3));
    Orbit corner =
        basis.patterns().ofOrder(3).stream()
            .filter(
                orbit ->
                    SiteLayout.vertices(
                            orbit.pattern(),
                            basis.patterns().kinematics().lattice(),
                            basis.patterns().kinematics().irreps())
                        .stream()
                        .anyMatch(site -> site.type().legs().toString().equals("[8, 8, 8]")))
            .findFirst()
            .orElseThrow();
    assertThat(basis.origins(corner))
        .extracting(Diagonalisation.Eigenfunction::copy)
        .containsExactly(0, 0);
    assertThat(basis.origins(corner))
        .extracting(Diagonalisation.Eigenfunction::eigenvalues)
        .doesNotHaveDuplicates();
  }

  @Test
  void formalCasimirsHaveJordanBlocksFromOrderFour() {
    CharacterBasis basis = BASES.get(0);
    Predicate<GenericProduct> defective =
        product ->
            basis.diagonalise(product).eigenfunctions().stream()
                .anyMatch(
                    function ->
                        basis.diagonalise(product).space().matrices().entrySet().stream()
                            .anyMatch(
                                matrix ->
                                    !Arrays.equals(
                                        Span.combine(matrix.getValue(), function.coefficients()),
                                        Span.times(
                                            function.eigenvalues().get(matrix.getKey()),
                                            function.coefficients()))));
    assertThat(basis.patterns().kinematics().products().ofOrder(3)).noneMatch(defective);
    assertThat(basis.patterns().kinematics().products().ofOrder(4)).anyMatch(defective);
  }
}
