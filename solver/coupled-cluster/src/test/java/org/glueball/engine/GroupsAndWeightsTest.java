package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.CellSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupsAndWeightsTest {
  private static double[] numbers(Theory theory, int order, double x) {
    Vacuum vacuum = theory.truncate(Truncation.additive(order)).vacuum(x, Theories.NEWTON);
    return DoubleStream.concat(
            DoubleStream.of(vacuum.plaquette(), vacuum.energyPerPlaquette()),
            Arrays.stream(Theories.gaps(theory, vacuum, theory.atRest(), 5)))
        .toArray();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "A1 square, su2 square, 6",
    "A10 cubic, su3 cubic, 4",
    "A01 square, su3 square, 4",
    "A1q square, u2 square, 4",
    "B10 square, C01 square, 4",
    "D100 square, A010 square, 4"
  })
  void twoStatementsOfOneGroupAgree(String one, String other, int order) {
    assertThat(numbers(Theories.of(one), order, 0.4))
        .containsExactly(numbers(Theories.of(other), order, 0.4), within(1e-9));
  }

  /**
   * Second-order perturbation theory: V makes 2 chi from the vacuum, at an energy of 4 dim G /
   * (2n).
   */
  @ParameterizedTest
  @CsvSource({
    "A2, 3, 3",
    "C10, 10, 4",
    "B10, 10, 5",
    "G10, 14, 7",
    "B001, 21, 8",
    "F0001, 52, 26",
    "A11, 8, 8"
  })
  void theCasimirIsNormalisedInThePlaquettesIrrep(String group, int dimension, int n) {
    Theory theory = Theories.of(group + " square");
    assertThat(theory.colours()).isEqualTo(n);
    assertThat(theory.truncate(Truncation.additive(2)).series().energyPerPlaquette().get(2))
        .isCloseTo(-2.0 * n / dimension, within(1e-10));
  }

  @Test
  void theRouteByCharactersSaysWhichGroupsItServes() {
    assertThatThrownBy(() -> Theories.of("G10 square").exactSeries(Truncation.additive(2)))
        .hasMessageContaining("needs SU(n) or U(n)");
  }

  @Test
  void cartanDataOfNoCompactSimpleGroupAreRefused() {
    Map.of(
            List.of(List.of(2, -2), List.of(-2, 2)),
            "infinite",
            List.of(List.of(2, 0), List.of(0, 2)),
            "falls apart",
            List.of(List.of(2, -1), List.of(0, 2)),
            "symmetric places")
        .forEach(
            (matrix, cause) ->
                assertThatThrownBy(
                        () ->
                            new Theory(
                                new Theories.Cartan("bad", matrix, List.of(1, 0), false),
                                new SquareLattice()))
                    .hasMessageContaining(cause));
    assertThatThrownBy(
            () ->
                new Theory(
                    new Theories.Cartan("z2", List.of(), List.of(), false), new SquareLattice()))
        .hasMessageContaining("finite");
  }

  /** Lanczos on 4 and 6 plaquettes, from the public repository wstrinz/su2-plaquette-ladder. */
  @ParameterizedTest
  @CsvSource({"0.1875, -0.0464625, 3.03908, 1e-5", "0.375, -0.18124, 3.158, 1e-3"})
  void theLadderAgreesWithExactDiagonalisation(
      double x, double energy, double gap, double tolerance) {
    double[] found = numbers(Theories.of("su2 ladder"), 8, x);
    assertThat(found[1]).isCloseTo(energy, within(tolerance / 100));
    assertThat(found[2]).isCloseTo(gap, within(tolerance));
  }

  @Test
  void aGlideGivesWayToTheLargestSubgroupThatFixesAPoint() {
    // A strip of triangles: its mirror along the axis needs half a step.
    Site a = Site.of(0, 0, 0);
    Site b = Site.of(1, 0, 0);
    UnitCell strip =
        UnitCell.spannedBy(new double[][] {{1, 0}, {0, 4}})
            .site(0.13, 0)
            .site(0.63, 0.2)
            .link(a, b)
            .link(b, Site.of(0, 1, 0))
            .link(a, Site.of(0, 1, 0))
            .link(b, Site.of(1, 1, 0))
            .plaquette(a, Site.of(0, 1, 0), b)
            .plaquette(b, Site.of(0, 1, 0), Site.of(1, 1, 0));
    Theory gliding =
        new Theory(
            new Su2(),
            new Theories.Row("strip", strip, new CellSymmetry(strip, 1).pointGroup(), 1));
    Theory plain =
        new Theory(
            new Su2(),
            new Theories.Row("strip", strip, PointGroup.of(new int[][] {{1, 0}, {0, 1}}), 1));
    assertThat(gliding.lattice().pointGroup().elements()).hasSize(4);
    assertThat(gliding.pointOperations()).isEqualTo(2);
    assertThat(numbers(gliding, 5, 0.3)).containsExactly(numbers(plain, 5, 0.3), within(1e-9));
    assertThat(Theories.of("su2 honeycomb").pointOperations()).isEqualTo(12);
  }

  @Test
  void scalingAllWeightsScalesTheEnergies() {
    Map<String, Double> weights =
        Map.of("links.x", 1.0, "links.y", 1.5, "plaquette", 1.0, "rectangle", -0.1, "adjoint", 0.2);
    Map<String, Double> tripled = new HashMap<>(weights);
    tripled.replaceAll((name, weight) -> 3 * weight);
    double[] once = numbers(Theories.of("su3 square", weights), 4, 0.8);
    Arrays.setAll(once, k -> k == 0 ? once[k] : 3 * once[k]);
    assertThat(numbers(Theories.of("su3 square", tripled), 4, 0.8))
        .containsExactly(once, within(1e-9));
  }

  @Test
  void aCubicLatticeWithOnePlaneIsAStackOfSquareOnes() {
    Theory stack = Theories.of("su2 cubic", Map.of("plaquettes.yz", 0.0, "plaquettes.xz", 0.0));
    assertThat(stack.pointOperations()).isEqualTo(16);
    assertThat(3 * stack.truncate(Truncation.additive(4)).series().energyPerPlaquette().get(4))
        .isCloseTo(
            Theories.of("su2 square")
                .truncate(Truncation.additive(4))
                .series()
                .energyPerPlaquette()
                .get(4),
            within(1e-11));
  }

  @Test
  void onlyALinksWeightChangesTheTable() {
    Function<Map<String, Double>, String> key =
        weights ->
            new TableBuild(
                    Theories.of("su2 square", weights), Truncation.additive(4), Elements.SITES)
                .key();
    assertThat(
            key.apply(
                Map.of("plaquette", 2.0, "rectangle", 0.1, "adjoint", 0.1, "plaquettes.xy", 3.0)))
        .isEqualTo(key.apply(Map.of()));
    assertThat(key.apply(Map.of("links.x", 2.0, "links.y", 2.0))).isNotEqualTo(key.apply(Map.of()));
  }

  @ParameterizedTest
  @CsvSource({"ADDITIVE, 5", "BALANCED, 6", "PROJECTED, 2"})
  void aSeriesWithLargerLoopsHasOnlyItsExactPowers(Truncation.Kind kind, int order) {
    Theory theory =
        Theories.of("su2 square", Map.of("rectangle", 0.5, "adjoint", -0.25, "links.y", 1.5));
    Series<Double> series = theory.truncate(new Truncation(kind, order)).series();
    Series<Double> longer = theory.truncate(Truncation.balanced(10)).series();
    assertThat(series.energyPerPlaquette().size()).isBetween(3, 4);
    BalancedTest.assertPrefix(series.energyPerPlaquette(), longer.energyPerPlaquette());
    BalancedTest.assertPrefix(series.gaps().get("A1+"), longer.gaps().get("A1+"));
    BalancedTest.assertPrefix(
        theory
            .exactSeries(new Truncation(kind, order))
            .map(BigFraction::doubleValue)
            .energyPerPlaquette(),
        longer.energyPerPlaquette());
  }

  @Test
  void aRefusedOperationSaysHowItLooks() {
    UnitCell cell = Theories.lattice("kagome").unitCell();
    assertThatThrownBy(
            () ->
                new Theory(
                    new Su2(),
                    new Theories.Geometry(
                        "bad", cell, PointGroup.of(new int[][] {{0, 1}, {-1, 1}}))))
        .hasMessageContaining("looks transposed");
    UnitCell rounded =
        new UnitCell(
            List.of(List.of(1.0, 0.0), List.of(0.5, 0.866)),
            cell.sites(),
            cell.links(),
            cell.plaquettes());
    assertThatThrownBy(
            () ->
                new Theory(
                    new Su2(),
                    new Theories.Geometry(
                        "bad", rounded, PointGroup.of(new int[][] {{0, -1}, {1, 1}}))))
        .hasMessageContaining("basis looks rounded");
  }
}
