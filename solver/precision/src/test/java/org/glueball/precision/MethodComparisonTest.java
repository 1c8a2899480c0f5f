package org.glueball.precision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.junit.jupiter.api.Test;

class MethodComparisonTest {
  private static final Value INFINITE = Value.truncated(3, 0.001);
  private static final Value SAMPLED = Value.statistical(3.01, 0.01);

  private static MethodComparison of(Value... values) {
    return new MethodComparison(Observable.Single.PLAQUETTE, List.of(values));
  }

  @Test
  void aSmallLatticeThatDiffersIsNoDisagreement() {
    MethodComparison three = of(INFINITE, SAMPLED, Value.exact(2).marked(Mark.SMALL_LATTICE, true));
    assertThat(three.pairs())
        .map(MethodComparison.Pair::verdict)
        .map(String::valueOf)
        .containsExactly("agree", "finite-size", "finite-size");
    assertThat(three.verdict()).hasToString("agree");
  }

  @Test
  void twoMethodsOnOneLatticeCanDisagree() {
    assertThat(
            of(
                    SAMPLED.marked(Mark.SMALL_LATTICE, true),
                    Value.exact(2).marked(Mark.SMALL_LATTICE, true))
                .verdict())
        .hasToString("disagree");
    assertThat(of(INFINITE, SAMPLED.times(2)).verdict()).hasToString("disagree");
  }
}
