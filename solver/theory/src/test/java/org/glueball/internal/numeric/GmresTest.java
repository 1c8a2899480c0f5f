package org.glueball.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GmresTest {
  private static final int SIZE = 1000;

  private final double[] ones = DoubleStream.generate(() -> 1).limit(SIZE).toArray();
  private final AtomicInteger applications = new AtomicInteger();

  /** Like the Jacobian near a fold: one eigenvalue lies far below all the others. */
  private final LinearOperator nearlySingular =
      new LinearOperator(
          Scalars.REAL,
          ones,
          vector -> {
            applications.incrementAndGet();
            return IntStream.range(0, SIZE)
                .mapToDouble(k -> vector[k] * (k == 0 ? 1e-7 : 0.003 + (double) k / SIZE))
                .toArray();
          });

  @Test
  void aTinyEigenvalueDoesNotStallIt() {
    Gmres.Result result = Gmres.solve(nearlySingular, ones, 1e-6, 600);
    assertThat(result.converged()).isTrue();
    assertThat(Vectors.norm(Vectors.sum(ones, -1, nearlySingular.apply(result.solution()))))
        .isLessThan(2e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 50, 51, 52, 150, 400})
  void itGivesUpWithinItsApplications(int most) {
    assertThat(Gmres.solve(nearlySingular, ones, 0, most).converged()).isFalse();
    assertThat(applications.get()).isBetween(most - 1, most);
  }
}
