package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.basis.Connections;
import org.glueball.basis.DMapping;
import org.glueball.basis.LoopBasis;
import org.junit.jupiter.api.Test;

/** The counts and worked examples of Schuette, Zheng and Hamer, hep-lat/9603026. */
class PaperTest {
  private static final LoopBasis BASIS = Theories.of("su2 square").basis(3);

  @Test
  void countsOfSections4To6() {
    assertThat(BASIS.counts()).extracting(LoopBasis.Count::products).containsExactly(1L, 2L, 4L);
    assertThat(BASIS.counts()).extracting(LoopBasis.Count::functions).containsExactly(1L, 3L, 10L);
    assertThat(Theories.of("su3 square").basis(3).counts())
        .extracting(LoopBasis.Count::products)
        .containsExactly(1L, 4L, 12L);
    assertThat(IntStream.of(1, 2).map(k -> BASIS.dmap(2, k).functions().size()).sum()).isEqualTo(4);
    assertThat(IntStream.of(1, 2, 3, 4).map(k -> BASIS.dmap(3, k).functions().size()).sum())
        .isEqualTo(16);
  }

  @Test
  void appendixA2DoubledPlaquette() {
    DMapping mapping = BASIS.dmap(2, 1);
    assertThat(matrix(mapping, "E2(1)")).isEqualTo("1 1; 1 1");
    assertThat(eigenfunctions(mapping, "E2(1)"))
        .containsExactly("1 1: 2 = 1 2.1.1", "1 -1: 0 = 2 0");
    assertThat(inversion(mapping)).containsExactly("1/2 2.1.1, 1 0", "1/2 2.1.1, -1 0");
  }

  @Test
  void appendixA2Neighbours() {
    DMapping mapping = BASIS.dmap(2, 2);
    assertThat(matrix(mapping, "E2(3)")).isEqualTo("2 -1; 0 0");
    assertThat(eigenfunctions(mapping, "E2(3)"))
        .containsExactly("2 -1: 2 = 1 2.3.1", "0 1: 0 = 1 2.2.1");
    assertThat(inversion(mapping)).containsExactly("1/2 2.3.1, 1/2 2.2.1", "1 2.2.1");
  }

  @Test
  void appendixA2TripledPlaquetteWithItsNullFunction() {
    DMapping mapping = BASIS.dmap(3, 1);
    assertThat(matrix(mapping, "E2(1)")).isEqualTo("3/4 3 0; 1 3/4 2; 0 3 3/4");
    assertThat(eigenfunctions(mapping, "E2(1)"))
        .containsExactly("1 3 2: 15/4 = 1 3.1.1", "1 0 -1: 3/4 = 3 1.1.1", "1 -3 2: -9/4 = ");
    assertThat(inversion(mapping))
        .containsExactly("1/6 3.1.1, 2 1.1.1", "1/6 3.1.1", "1/6 3.1.1, -1 1.1.1");
  }

  /**
   * The paper's Lambda 4 and 5 are 5 and 4 here, and its A3 is E2(3,7) - A1 - A2. Its chi 1 to 4
   * are 3.7.1, -3.8.1, -3.9.1 and -3.9.2, since a first coefficient is positive here.
   */
  @Test
  void appendixA2FourPointVertex() {
    DMapping mapping = BASIS.dmap(3, 4);
    assertThat(matrix(mapping, "E2(3)"))
        .isEqualTo("2 -1 0 0 0; 0 0 0 0 0; 0 0 2 0 -1; 0 0 0 2 -1; 0 0 0 0 0");
    assertThat(matrix(mapping, "E2(7)"))
        .isEqualTo("2 0 -1 0 0; 0 2 0 0 -1; 0 0 0 0 0; 0 0 0 2 -1; 0 0 0 0 0");
    List<List<BigFraction>> a3 =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    IntStream.range(0, 5)
                        .mapToObj(
                            j ->
                                images(mapping, "E2(3,7)")
                                    .get(i)
                                    .get(j)
                                    .subtract(images(mapping, "E2(3)").get(i).get(j))
                                    .subtract(images(mapping, "E2(7)").get(i).get(j)))
                        .toList())
            .toList();
    assertThat(text(a3)).isEqualTo("-2 1 1 -1 0; 0 0 0 0 0; 0 0 0 0 0; 0 0 0 -4 2; 0 0 0 0 0");
    assertThat(eigenfunctions(mapping, "E2(3)", "E2(7)", "E2(3,7)"))
        .containsExactly(
            "2 -1 -1 -1 1: 2 2 2 = 1 3.9.1",
            "0 0 0 2 -1: 2 2 0 = 1 3.9.2",
            "0 0 2 0 -1: 2 0 2 = 1 T(y,x) 3.8.1",
            "0 2 0 0 -1: 0 2 2 = 1 3.8.1",
            "0 0 0 0 1: 0 0 0 = 1 3.7.1");
    assertThat(inversion(mapping))
        .containsExactly(
            "1/2 3.9.1, 1/4 3.9.2, 1/4 T(y,x) 3.8.1, 1/4 3.8.1, 1/4 3.7.1",
            "1/2 3.8.1, 1/2 3.7.1",
            "1/2 T(y,x) 3.8.1, 1/2 3.7.1",
            "1/2 3.9.2, 1/2 3.7.1",
            "1 3.7.1");
  }

  /** The permutation (23) is P(3) and (45) is P(7); the rows are chi 3, 4, T(P) 2, 2 and 1. */
  @Test
  void appendixA3SymmetryClasses() {
    assertThat(eigenfunctions(BASIS.dmap(3, 4), "P(3)", "P(7)"))
        .extracting(line -> line.replaceAll(".*: | =.*", ""))
        .containsExactly("1 1", "1 1", "1 -1", "-1 1", "-1 -1");
  }

  /**
   * Each entry is the cell of the added plaquette, the product made, and where each Lambda goes.
   */
  @Test
  void appendixA4Connections() {
    assertThat(connections(1, 1))
        .containsExactlyInAnyOrder(
            "[0, 0] 1 [1]", "[1, 0] 2 [1]", "[-1, 0] 2 [1]", "[0, 1] 2 [1]", "[0, -1] 2 [1]");
    assertThat(connections(2, 1))
        .containsExactlyInAnyOrder(
            "[0, 0] 1 [1, 2]",
            "[1, 0] 2 [1, 2]",
            "[-1, 0] 2 [1, 2]",
            "[0, 1] 2 [1, 2]",
            "[0, -1] 2 [1, 2]");
    // The pair lies in the cells (0,0) and (0,1).
    assertThat(connections(2, 2))
        .extracting(entry -> entry.replaceAll(" \\[\\d, \\d\\]$", ""))
        .containsExactlyInAnyOrder(
            "[0, 0] 2",
            "[0, 1] 2",
            "[0, 2] 3",
            "[0, -1] 3",
            "[1, 0] 4",
            "[-1, 0] 4",
            "[1, 1] 4",
            "[-1, 1] 4");
  }

  /** The factor is (eps_3 - eps_1 - eps_2) / 2, not what the paper prints: e = -(4/3) x^2. */
  @Test
  void cCoefficientsOfTwoPlaquettes() {
    List<Connections.C> terms = BASIS.connections(1, 1, 1, 1).c();
    assertThat(terms)
        .extracting(
            term ->
                term.positions()
                    + " x "
                    + fraction(term.result().factor())
                    + " "
                    + term.result().function())
        .containsExactlyInAnyOrder("1 x -3 0", "1 x 1/2 2.1.1", "4 x -3/8 2.2.1", "4 x 1/8 2.3.1");
  }

  private static List<String> connections(int order, int number) {
    return BASIS.connections(order, number, 1, 1).eta().stream()
        .map(
            eta -> {
              assertThat(eta.functions())
                  .allSatisfy(
                      row ->
                          assertThat(row.get(0))
                              .containsOnly(BigFraction.ZERO, BigFraction.ONE)
                              .containsOnlyOnce(BigFraction.ONE));
              return eta.u().translation()
                  + " "
                  + eta.number()
                  + " "
                  + eta.functions().stream()
                      .map(row -> row.get(0).indexOf(BigFraction.ONE) + 1)
                      .toList();
            })
        .toList();
  }

  private static List<List<BigFraction>> images(DMapping mapping, String operator) {
    return mapping.operators().get(position(mapping, operator)).images();
  }

  private static int position(DMapping mapping, String operator) {
    return mapping.operators().stream().map(DMapping.Operator::name).toList().indexOf(operator);
  }

  private static String matrix(DMapping mapping, String operator) {
    return text(images(mapping, operator));
  }

  private static List<String> eigenfunctions(DMapping mapping, String... operators) {
    return mapping.eigenfunctions().stream()
        .map(
            function ->
                text(List.of(function.coefficients()))
                    + ": "
                    + text(
                        List.of(
                            Stream.of(operators)
                                .map(name -> function.eigenvalues().get(position(mapping, name)))
                                .toList()))
                    + " = "
                    + shares(function.equals()))
        .toList();
  }

  private static List<String> inversion(DMapping mapping) {
    return IntStream.range(0, mapping.functions().size())
        .mapToObj(k -> shares(mapping.expansion(k)))
        .toList();
  }

  private static String shares(List<DMapping.Share> shares) {
    return shares.stream()
        .map(
            share ->
                fraction(share.factor())
                    + (share.element().isIdentity() ? " " : " T(" + share.element() + ") ")
                    + share.function())
        .collect(Collectors.joining(", "));
  }

  private static String text(List<List<BigFraction>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(PaperTest::fraction).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }

  private static String fraction(BigFraction value) {
    return value.toString().replace(" ", "");
  }
}
