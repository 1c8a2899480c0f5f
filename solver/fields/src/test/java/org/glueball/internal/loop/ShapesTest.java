package org.glueball.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import org.glueball.internal.field.RandomLinks;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
  private static Hamiltonian hamiltonian(String group, int dimension) {
    return new RandomLinks(group, dimension, 2).hamiltonian;
  }

  /** In two dimensions these are the free polyominoes: 1, 1, 2 and 5. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 4", "4, 9"})
  void theShapesOfTheSquareLatticeArePolyominoes(int area, int count) {
    assertThat(LoopShape.upToArea(hamiltonian("su2", 2).group(), area)).hasSize(count);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theSectorsOfAShapeHoldBothSensesOfEachImage(int dimension) {
    Hamiltonian hamiltonian = hamiltonian("su3", dimension);
    Collection<InducedRepresentation> sectors =
        hamiltonian.littleGroup(new double[0]).sectors().values();
    for (LoopShape shape : LoopShape.upToArea(hamiltonian.group(), 3)) {
      int states =
          sectors.stream()
              .mapToInt(sector -> shape.projections(sector).size() * sector.irrep().dimension())
              .sum();
      assertThat(states).isEqualTo(2 * shape.images().size());
    }
  }

  @Test
  void theLightSectorsAreThoseOfOnePlaquetteAndOfTheTensor() {
    Hamiltonian hamiltonian = hamiltonian("su3", 3);
    Shapes shapes = new Shapes(hamiltonian);
    assertThat(
            hamiltonian.littleGroup(new double[0]).sectors().keySet().stream()
                .filter(shapes::isLight))
        .containsExactlyInAnyOrder("A1++", "E++", "T2++", "T1+-");
  }

  @Test
  void aStringWindsAlongEachAxisOfTheCubicLattice() {
    WindingAxes axes = WindingAxes.of(hamiltonian("su2", 3)).orElseThrow();
    assertThat(axes.axes()).hasSize(3);
    assertThat(axes.length()).isEqualTo(1);
    assertThat(axes.isotropic()).isTrue();
  }
}
