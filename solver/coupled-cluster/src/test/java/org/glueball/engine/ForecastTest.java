package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "su2 square, ADDITIVE, 7",
    "su3 square, ADDITIVE, 6",
    "su2 cubic, ADDITIVE, 6",
    "su3 cubic, ADDITIVE, 5",
    "su2 square, PROJECTED, 4",
    "su2 square, BALANCED, 10",
    "su3 square, BALANCED, 9",
    "su3 cubic, BALANCED, 8"
  })
  void theNextOrderIsPredictedWithinAFactorOfThree(String names, Truncation.Kind kind, int order) {
    Theory theory = Theories.of(names);
    Forecast.Size predicted = theory.forecast(kind, order - 1, Long.MAX_VALUE).at(order);
    CoupledCluster model = theory.truncate(new Truncation(kind, order));
    assertThat(predicted.counted()).isFalse();
    assertThat(predicted.unknowns() / model.unknowns()).isBetween(1 / 3.0, 3.0);
    assertThat(predicted.tableBytes() / model.bytes()).isBetween(1 / 3.0, 3.0);
  }
}
