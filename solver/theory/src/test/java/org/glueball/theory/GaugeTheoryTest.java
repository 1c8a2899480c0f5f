package org.glueball.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaugeTheoryTest {
  @ParameterizedTest
  @CsvSource({"su2, 4, 0, 32", "su3, 2, 2, 12", "A100, 2, 0, 14", "A2, 4, 8, 48", "G10, 4, 8, 64"})
  void theMomentsOfTheTraceCountSinglets(String group, int second, int third, int fourth) {
    GaugeTheory theory = Groups.theory(group + " square");
    assertThat(IntStream.rangeClosed(0, 4).map(power -> (int) theory.haarMoment(power)))
        .containsExactly(1, 0, second, third, fourth);
  }

  @Test
  void aWeightThatBreaksThePointGroupReducesItAndIsNamedInTheConvention() {
    GaugeTheory theory = Groups.theory("su2 cubic", Map.of("links.z", 2.0));
    assertThat(theory.pointOperations()).isEqualTo(16);
    assertThat(theory.changedWeights()).containsOnlyKeys("links.z");
    assertThat(Convention.isPlain(theory)).isFalse();
    assertThat(Convention.of(theory)).contains("2 on links.z");
  }

  @ParameterizedTest
  @CsvSource({
    "twist, 1, unknown weight",
    "links.x, 0, at least",
    "plaquette, 0, nothing depends on x",
    "rectangle, 1e9, at most"
  })
  void aBadWeightIsRefusedWithItsCause(String name, double weight, String cause) {
    assertThatThrownBy(() -> Groups.theory("su2 square", Map.of(name, weight)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aSectorBelongsToItsTheoryWhereverTheChargesSit() {
    GaugeTheory theory = Groups.theory("su3 square");
    assertThat(theory.withChargesAt(0).sector("0++")).isEqualTo(theory.scalar());
    assertThat(theory.lowestSpin(theory.sector("B1+"))).contains("2++");
    assertThatThrownBy(() -> theory.scalar().representationIn(Groups.theory("su3 square")))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void aMomentumNeedsACoordinateForEachDirection() {
    assertThatThrownBy(() -> Groups.theory("su2 cubic").sectors(Momentum.of(0.5, 0)))
        .hasMessageContaining("has 3 coordinates, not 2");
  }

  @ParameterizedTest
  @CsvSource({"su2, false", "su3, false", "C10, false", "A2, true", "G10, true", "A3, true"})
  void gluonsScreenEveryChargeButTheLightestOfItsKind(String group, boolean screened) {
    assertThat(Screening.of(Groups.theory(group + " square")).isPresent()).isEqualTo(screened);
  }

  /** A plaquette on each charge costs as much as eight links of the string. */
  @Test
  void anAdjointStringBreaksBeyondEightLinksAndSoonerOnceTheScalarIsLighter() {
    Screening screening = Screening.of(Groups.theory("A2 square")).orElseThrow();
    assertThat(screening.winsAt(8)).isFalse();
    assertThat(screening.winsAt(9)).isTrue();
    assertThat(screening.mayWinAt(8, 8 * 0.5, 2, 0)).isFalse();
    assertThat(screening.mayWinAt(8, 8 * 0.5, 1.8, 0)).isTrue();
  }

  @Test
  void twoGlueballsBeginAtTheSumOfTheLightestWithTheRightChargeConjugation() {
    GaugeTheory theory = Groups.theory("su3 square");
    ToDoubleFunction<Sector> lowest = sector -> sector.isScalar() ? 4 : 6;
    assertThat(theory.threshold().near(theory.scalar(), 9, lowest)).isEqualTo(8);
    assertThat(theory.threshold().near(theory.sector("A2-"), 11, lowest)).isEqualTo(10);
    assertThat(Threshold.isReached(8, 7.95, 0.1)).isTrue();
    assertThat(Threshold.isReached(8, 7.5, 1)).isFalse();
  }
}
