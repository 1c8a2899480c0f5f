package org.glueball.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final Setting DEPTH = Setting.count("depth", "iterates that are kept", 5, 1, 50);

  @Test
  void aSettingHasItsDefaultUnlessItIsGiven() {
    assertThat(Settings.DEFAULTS.count(DEPTH)).isEqualTo(5);
    assertThat(new Settings(Map.of("depth", 50.0)).count(DEPTH)).isEqualTo(50);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 51, 2.5, Double.NaN})
  void aValueOutsideItsRangeIsRefusedWithThatRange(double value) {
    assertThatThrownBy(() -> new Settings(Map.of("depth", value)).count(DEPTH))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("depth", DEPTH.range());
  }
}
