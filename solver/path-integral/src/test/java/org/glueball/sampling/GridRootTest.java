package org.glueball.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.glueball.method.Value;
import org.junit.jupiter.api.Test;

class GridRootTest {

  private static final GridRoot SEARCH =
      new GridRoot(0.1, -2, 2, 2, () -> new IllegalStateException("no root"));

  @Test
  void theErrorOfANoisyRootHolds() {
    int within = 0;
    for (int seed = 0; seed < 400; seed++) {
      double root = new Random(seed).nextDouble(-1, 1);
      Random random = new Random(1000 + 7919L * seed);
      Map<Integer, GridRoot.Reading> known = new HashMap<>();
      Value found =
          SEARCH.bisect(
              position ->
                  known.computeIfAbsent(
                      position,
                      k ->
                          GridRoot.Reading.of(
                              Math.tanh(5 * (root - 0.1 * k)) + 0.1 * random.nextGaussian(),
                              0.1,
                              true)));
      assertThat(found.error()).isLessThan(0.1);
      within += Math.abs(found.value() - root) < 2 * found.error() ? 1 : 0;
    }
    assertThat(within).isGreaterThan(360);
  }

  @Test
  void theErrorCoversAStretchOfTwoPhases() {
    Value found =
        SEARCH.near(
            -1,
            position -> GridRoot.Reading.of(3.5 - position, 0.01, position < 2 || position > 6));
    assertThat(found.value()).isCloseTo(0.4, within(1e-12));
    assertThat(found.error()).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void aRootBeyondTheRangeIsNotFound() {
    assertThatThrownBy(
            () -> SEARCH.bisect(position -> GridRoot.Reading.of(25 - position, 0.01, true)))
        .hasMessage("no root");
  }
}
