package org.glueball.api.law;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.ComplexMatrix;
import org.glueball.api.Examples;
import org.glueball.api.LieGroup;
import org.glueball.api.PointGroup;
import org.glueball.api.Settings;
import org.glueball.api.Site;
import org.glueball.api.Solution;
import org.glueball.api.SolverStrategy;
import org.glueball.api.UnitCell;
import org.glueball.api.VacuumEquations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of plugin passes its laws, and fails them once it is spoiled. */
class LawTest {
  private static Optional<String> ofLattice(UnitCell cell, int[][]... operations) {
    return Law.firstViolation(
        new Examples.Lattice("test", "a test", cell, PointGroup.of(operations)));
  }

  private static Optional<String> ofGroup(List<List<Integer>> cartan, List<Integer> weight) {
    return Law.firstViolation(new Examples.Cartan("test", "a test", cartan, weight));
  }

  private static Optional<String> ofMatrices(double[][]... generators) {
    return Law.firstViolation(
        new Examples.Generated(
            "test", "a test", Stream.of(generators).map(ComplexMatrix::of).toList()));
  }

  @ParameterizedTest
  @CsvSource({"A, 1", "A, 5", "B, 3", "C, 4", "D, 4", "E, 6", "E, 8", "F, 4", "G, 2"})
  void everyCartanMatrixOfTheClassificationIsValid(char series, int rank) {
    List<Integer> first = IntStream.range(0, rank).mapToObj(k -> k == 0 ? 1 : 0).toList();
    assertThat(ofGroup(LieGroup.cartanMatrix(series, rank), first)).isEmpty();
  }

  @Test
  void anAffineOrReducibleCartanMatrixIsNot() {
    assertThat(ofGroup(List.of(List.of(2, -2), List.of(-2, 2)), List.of(1, 0))).isPresent();
    assertThat(ofGroup(List.of(List.of(2, 0), List.of(0, 2)), List.of(1, 0))).isPresent();
  }

  @Test
  void aHighestWeightIsDominantAndHasTheRank() {
    assertThat(ofGroup(LieGroup.cartanMatrix('A', 2), List.of(1, -1))).isPresent();
    assertThat(ofGroup(LieGroup.cartanMatrix('A', 2), List.of(1))).isPresent();
  }

  @Test
  void aPointGroupMustKeepTheLattice() {
    assertThat(ofLattice(Examples.square(), Examples.QUARTER_TURN, Examples.MIRROR)).isEmpty();
    UnitCell oblong = Examples.parallelogram(new double[] {1, 0}, new double[] {0, 2});
    assertThat(ofLattice(oblong, Examples.MIRROR)).isEmpty();
    assertThat(ofLattice(oblong, Examples.QUARTER_TURN)).isPresent();
  }

  @Test
  void aPlaquetteMustRunAlongLinks() {
    UnitCell withTriangle =
        Examples.square().plaquette(Site.of(0, 0, 0), Site.of(0, 1, 0), Site.of(0, 1, 1));
    assertThat(ofLattice(withTriangle, new int[][] {{1, 0}, {0, 1}})).isPresent();
  }

  @Test
  void aFiniteGroupHasUnitaryIrreducibleGeneratorsThatClose() {
    double[][] turn = {{0, -1}, {1, 0}};
    double[][] mirror = {{1, 0}, {0, -1}};
    assertThat(ofMatrices(turn, mirror)).isEmpty();
    assertThat(ofMatrices(mirror)).isPresent();
    assertThat(ofMatrices(turn, new double[][] {{2, 0}, {0, 1}}).orElseThrow()).contains("unitary");
    assertThat(ofMatrices(mirror, new double[][] {{0.6, 0.8}, {-0.8, 0.6}}).orElseThrow())
        .contains("close");
  }

  @Test
  void aSolverMustFindTheRoot() {
    record Idle(String name, String description) implements SolverStrategy {
      @Override
      public Solution solve(VacuumEquations equations, double[] start, Settings settings) {
        return new Solution(start, 0);
      }
    }
    assertThat(Law.firstViolation(new Idle("idle", "returns its start"))).isPresent();
  }

  @Test
  void aPluginNeedsAName() {
    assertThat(
            Law.firstViolation(
                    new Examples.Cartan(" ", "a test", LieGroup.cartanMatrix('A', 1), List.of(1)))
                .orElseThrow())
        .contains("name");
  }
}
