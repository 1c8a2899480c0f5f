package org.glueball.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MatrixGroupTest {
  static Stream<String> groups() {
    return Stream.of("su3", "su4", "u1", "u2", "so3", "so5", "sp4", "g2");
  }

  @ParameterizedTest
  @MethodSource("groups")
  void theGeneratorsAreOrthonormalAndCloseUnderCommutation(String name) {
    MatrixGroup group = new RandomLinks(name, 2, 2).group;
    List<RealMatrix> generators = group.generators();
    assertThat(generators).hasSize(group.dimension());
    for (RealMatrix one : generators) {
      for (RealMatrix other : generators) {
        assertThat(one.transpose().multiply(other).getTrace() / 2)
            .isCloseTo(one == other ? 1 : 0, within(1e-9));
        RealMatrix commutator = one.multiply(other).subtract(other.multiply(one));
        assertThat(MatrixGroup.rejection(commutator, generators).getNorm()).isLessThan(1e-9);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("groups")
  void productsAreAssociativeAndUnitary(String name) {
    RandomLinks links = new RandomLinks(name, 2, 2);
    float[] a = links.element(1);
    float[] b = links.element(1);
    float[] c = links.element(1);
    float[] left = links.product(links.product(a, b, false), c, true);
    float[] right = links.product(a, links.product(b, c, true), false);
    assertThat(links.overlap(left, right)).isCloseTo(links.group.colours(), within(1e-4));
    assertThat(links.overlap(left, a)).isLessThan(links.group.colours() - 1e-3);
  }

  @ParameterizedTest
  @MethodSource("groups")
  void aMultipleOfAnElementIsMadeThatElementAgain(String name) {
    RandomLinks links = new RandomLinks(name, 2, 2);
    float[] element = links.element(1);
    float[] scaled = element.clone();
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] *= 1.02f;
    }
    links.algebra.unitarise(scaled);
    assertThat(scaled).containsExactly(element, within(1e-3f));
  }

  @ParameterizedTest
  @CsvSource({
    "su2, true, true",
    "su3, false, true",
    "so3, true, false",
    "sp4, true, true",
    "g2, true, false",
    "u1, false, true"
  })
  void aGroupKnowsItsTracesAndItsCentre(String name, boolean real, boolean centre) {
    MatrixGroup group = new RandomLinks(name, 2, 2).group;
    assertThat(group.hasRealTraces()).isEqualTo(real);
    assertThat(group.hasCentre()).isEqualTo(centre);
  }
}
