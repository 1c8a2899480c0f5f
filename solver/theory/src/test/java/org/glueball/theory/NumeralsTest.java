package org.glueball.theory;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralsTest {
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.5",
    "2, 2",
    "1.23456789, 1.234568",
    "1e-9, 0.000000001",
    "3e12, 3.000000e+12"
  })
  void aNumberReadsAsItWouldBeTyped(double value, String text) {
    assertThat(Numerals.plain(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 1 s",
    "42, 40 s",
    "600, 10 min",
    "14400, 4 h",
    "864000, 10 days",
    "1e12, over a century"
  })
  void aDurationHasTheUnitThatSuitsIt(double seconds, String text) {
    assertThat(Numerals.duration(seconds)).isEqualTo(text);
  }

  @Test
  void aCountIsWholeAndASizeIsDecimal() {
    assertThat(Numerals.count(1.9)).isEqualTo("2");
    assertThat(Numerals.bytes(1_234_000_000)).isEqualTo("1.2 GB");
  }
}
