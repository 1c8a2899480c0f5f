package org.glueball.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ValueTest {
  @Test
  void aUnitScalesEveryNumberAndKeepsTheRest() {
    Value value =
        Value.truncated(3, 0.1)
            .withChange(0.2)
            .withImaginary(0.5)
            .marked(Mark.COMPLEX, true)
            .by("mine");
    assertThat(value.times(-2))
        .isEqualTo(
            new Value(-6, 0.2, Value.ErrorKind.TRUNCATION, "mine", Set.of(Mark.COMPLEX), -0.4, -1));
  }

  @Test
  void relativeErrorsOfAQuotientAddInQuadrature() {
    Value quotient = Value.statistical(6, 0.18).times(Value.statistical(4, 0.32), -0.5);
    assertThat(quotient.value()).isEqualTo(3);
    assertThat(quotient.relativeError()).isCloseTo(0.05, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(names = {"UPPER_BOUND", "UNCONFIRMED"})
  void aBoundOrAGuessHasNoPrecision(Mark mark) {
    Value marked = Value.statistical(2, 0.01).marked(mark, true);
    assertThat(marked.relativeError()).isInfinite();
    assertThat(marked.marked(mark, false).relativeError()).isEqualTo(0.005);
  }
}
