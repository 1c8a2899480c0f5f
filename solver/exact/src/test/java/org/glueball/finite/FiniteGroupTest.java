package org.glueball.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.glueball.api.ComplexMatrix;
import org.glueball.api.FiniteGroup;
import org.glueball.api.GroupElements;
import org.glueball.description.NamedGroups;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiniteGroupTest {
  private static FiniteSystem system(String group, Shape shape) {
    GaugeTheory theory =
        new GaugeTheory(NamedGroups.find(group).orElseThrow(), new SquareLattice());
    return new FiniteSystem(theory, shape, FiniteSystem.usualCutoff(theory));
  }

  @ParameterizedTest
  @CsvSource({"D5, -0.63593626", "D6, -0.57729208"})
  void theReflectionsOfADihedralGroupCountInItsElectricEnergy(String group, double energy) {
    assertThat(system(group, Shape.open(2, 1)).vacuum(2).energyPerPlaquette())
        .isCloseTo(energy, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Z2", "Z7", "D3", "D4", "D5", "D8", "D13", "Q8", "2T", "2O"})
  void everyFluxCostsEnergy(String group) {
    FiniteSystem plaquette = system(group, Shape.open(1, 1));
    assertThat(plaquette.vacuum(0).levels(plaquette.sector("0++"), 1).get(0).gap())
        .isGreaterThan(1);
  }

  /** At weak coupling the flat fields of a torus are degenerate, but for a splitting like 1/x. */
  @Test
  void aLevelThatIsDegenerateWithTheVacuumIsFound() {
    FiniteSystem torus = system("D4", Shape.torus(2, 2));
    for (int count : List.of(1, 6)) {
      assertThat(torus.vacuum(1e6).levels(torus.sector("0++"), count))
          .hasSize(count)
          .allSatisfy(level -> assertThat(level.gap()).isCloseTo(0, within(1e-3)));
    }
  }

  /** Zn has 4 sin^2(pi q/n) on a link, where U(1) has q^2. */
  @Test
  void cyclicGroupsTendToU1() {
    double limit =
        new FiniteSystem(
                new GaugeTheory(NamedGroups.find("u1").orElseThrow(), new SquareLattice()),
                Shape.open(1, 1),
                36)
            .vacuum(1)
            .energy();
    assertThat((cyclic(16) - limit) / (cyclic(32) - limit)).isCloseTo(4, withinPercentage(3));
  }

  private static double cyclic(int order) {
    GaugeTheory theory =
        new GaugeTheory(NamedGroups.find("Z" + order).orElseThrow(), new SquareLattice());
    double unit = Math.pow(order / (2 * Math.PI), 2);
    return unit
        * new FiniteSystem(theory, Shape.open(1, 1), FiniteSystem.usualCutoff(theory))
            .vacuum(1 / unit)
            .energy();
  }

  /**
   * With the links of a tree set to 1, two plaquettes are two elements. Three links act on each
   * alone, and one on both.
   */
  @Test
  void aGroupWithComplexCouplingsHasTheVacuumOfItsElements() {
    FiniteSystem system = Systems.of("delta27 square 2ox1o");
    GroupElements group =
        new GroupElements(((FiniteGroup) system.theory().gaugeGroup()).generators(), 27);
    List<ComplexMatrix> all = group.all();
    double x = 9;
    DMatrixRMaj matrix = new DMatrixRMaj(27 * 27, 27 * 27);
    for (int state = 0; state < matrix.numRows; state++) {
      ComplexMatrix left = all.get(state / 27);
      ComplexMatrix right = all.get(state % 27);
      matrix.add(state, state, -2 * x * (left.realTrace() + right.realTrace()));
      for (ComplexMatrix step :
          all.stream().filter(element -> Math.abs(element.realTrace()) < 0.1).toList()) {
        int one = group.numberOf(step.times(left));
        int other = group.numberOf(right.times(step.adjoint()));
        matrix.add(state, state, 7);
        matrix.add(state, 27 * one + state % 27, -3);
        matrix.add(state, state / 27 * 27 + other, -3);
        matrix.add(state, 27 * one + other, -1);
      }
    }
    var eigen = DecompositionFactory_DDRM.eig(matrix.numRows, false, true);
    assertThat(eigen.decompose(matrix)).isTrue();
    assertThat(system.vacuum(x).energy())
        .isCloseTo(
            IntStream.range(0, matrix.numRows)
                .mapToDouble(k -> eigen.getEigenvalue(k).getReal())
                .min()
                .orElseThrow(),
            within(1e-8));
  }
}
