package org.glueball.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class FitTest {
  @Test
  void theErrorOfALineIsTheScatterOfItsEnd() {
    double[] x = {1, 2, 4, 7};
    double[] errors = {0.1, 0.2, 0.1, 0.4};
    Random random = new Random(1);
    SummaryStatistics pulls = new SummaryStatistics();
    SummaryStatistics probabilities = new SummaryStatistics();
    for (int trial = 0; trial < 2000; trial++) {
      double[] y =
          IntStream.range(0, x.length)
              .mapToDouble(k -> 3 - x[k] + errors[k] * random.nextGaussian())
              .toArray();
      LineFit fit = LineFit.through(x, y, errors);
      pulls.addValue((fit.intercept() - 3) / fit.errorAt(0));
      probabilities.addValue(fit.probability());
    }
    assertThat(pulls.getMean()).isCloseTo(0, within(0.07));
    assertThat(pulls.getStandardDeviation()).isCloseTo(1, within(0.05));
    assertThat(probabilities.getMean()).isCloseTo(0.5, within(0.02));
  }

  /** The series is that of (1 + t) / (1 - 2t). */
  @Test
  void aPadeApproximantOfARationalFunctionIsThatFunction() {
    RationalFunction found =
        RationalFunction.nearDiagonal(new double[] {1, 3, 6}).stream()
            .filter(one -> one.numerator().length == 2)
            .findFirst()
            .orElseThrow();
    assertThat(found.at(2)).isCloseTo(-1, within(1e-12));
    assertThat(found.firstPole().orElseThrow()).isCloseTo(0.5, within(1e-12));
    assertThat(found.residue(new Complex(0.5)).getReal()).isCloseTo(-0.75, within(1e-12));
  }
}
