package org.glueball.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors must hold on data whose spectrum is known. */
class EnergyFitTest {
  private static final int SEEDS = 200;

  private static BinnedRun run(List<Bin> chain) {
    return BinnedRun.of(List.of(List.of(chain)), 1000);
  }

  /**
   * Each share at a precision where it hides in the noise, where it barely shows, and where it is
   * plain.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "0, 4, 0.01",
    "0, 4, 0.06",
    "0, 4, 0.3",
    "0.03, 3, 0.01",
    "0.03, 3, 0.06",
    "0.03, 3, 0.3",
    "0.05, 5.5, 0.01",
    "0.05, 5.5, 0.06",
    "0.05, 5.5, 0.3"
  })
  void nineInTenSeedsLieWithinTwoErrors(double share, double excited, double noise) {
    assertCovered(
        share,
        IntStream.range(0, SEEDS)
            .parallel()
            .mapToObj(
                seed ->
                    Synthetic.fit(
                        run(new Synthetic(share, excited, noise, 0.5, seed).extend(96, 4))))
            .toList());
  }

  /** Each chain goes on until it has its verdict, as a simulation does. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 0.05})
  void soTheyDoWithASlowMode(double share) {
    List<BinnedRun> runs =
        IntStream.range(0, SEEDS)
            .parallel()
            .mapToObj(
                seed -> {
                  Synthetic chain = new Synthetic(share, Synthetic.USUAL, 0.05, 12, seed);
                  BinnedRun run = run(chain.extend(16, 4));
                  assertThat(run.conclusive()).isFalse();
                  while (!run.conclusive()) {
                    run = run(chain.extend(64, 4));
                  }
                  return run;
                })
            .toList();
    assertThat(runs.stream().mapToDouble(BinnedRun::autocorrelationTime).average().orElseThrow())
        .isCloseTo(12, withinPercentage(20));
    assertCovered(share, runs.stream().map(Synthetic::fit).toList());
  }

  private static void assertCovered(double share, List<EnergyFit> fits) {
    List<Statistic> values =
        fits.stream().filter(fit -> !fit.upperBound()).map(EnergyFit::energy).toList();
    // Neither bounds nor wide errors may buy the coverage.
    assertThat(values.size()).isGreaterThanOrEqualTo(SEEDS * (share == 0 ? 95 : 75) / 100);
    assertThat(fits)
        .filteredOn(EnergyFit::upperBound)
        .allMatch(bound -> bound.energy().value() + 3 * bound.energy().error() > 1, "is a bound");
    double error = mean(values, Statistic::error);
    double distance = Math.sqrt(mean(values, value -> Math.pow(value.value() - 1, 2)));
    assertThat(error).isLessThan((share == 0 ? 2 : 2.5) * distance);
    assertThat(mean(values, value -> Math.abs(value.value() - 1) > 2 * value.error() ? 1 : 0))
        .as("the share outside two errors")
        .isLessThanOrEqualTo(0.1);
    assertThat(mean(values, value -> (value.value() - 1) / value.error()))
        .as("the mean pull")
        .isCloseTo(0, within(share == 0 ? 0.25 : 1));
  }

  private static double mean(List<Statistic> values, ToDoubleFunction<Statistic> function) {
    return values.stream().mapToDouble(function).average().orElseThrow();
  }

  /** An error is itself measured, so over a few bins it may rise a little. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"0, 0.1", "0.05, 0.1", "0.05, 0.02"})
  void anErrorDoesNotJumpWhenARunGoesOn(double share, double noise) {
    List<double[]> runs =
        IntStream.range(0, SEEDS).parallel().mapToObj(seed -> errors(share, noise, seed)).toList();
    assertThat(runs)
        .allSatisfy(
            errors -> {
              for (int round = 1; round < errors.length; round++) {
                assertThat(errors[round]).isLessThan(1.5 * errors[round - 1]);
              }
              assertThat(errors[errors.length - 1]).isLessThan(errors[0]);
            });
  }

  /** Returns the errors while a run grows to four times its length. */
  private static double[] errors(double share, double noise, int seed) {
    Synthetic chain = new Synthetic(share, Synthetic.USUAL, noise, 0.5, seed);
    double[] errors = new double[25];
    for (int round = 0; round < errors.length; round++) {
      errors[round] = Synthetic.fit(run(chain.extend(round == 0 ? 64 : 8, 4))).energy().error();
    }
    return errors;
  }

  @Test
  void anErrorKeepsFalling() {
    Synthetic chain = new Synthetic(0.05, Synthetic.USUAL, 0.3, 0.5, 1);
    double before = Synthetic.fit(run(chain.extend(96, 4))).energy().error();
    assertThat(Synthetic.fit(run(chain.extend(96 * 15, 4))).energy().error())
        .isLessThan(before / 2.5);
  }

  @Test
  void aHandfulOfBinsGivesOnlyABound() {
    Synthetic chain = new Synthetic(0, Synthetic.USUAL, 0.05, 0.5, 1);
    assertThat(Synthetic.fit(run(chain.extend(5, 64))).upperBound()).isTrue();
    assertThat(Synthetic.fit(run(chain.extend(60, 64))).upperBound()).isFalse();
  }

  @Test
  void aPeriodicCorrelatorGivesItsEnergy() {
    DoubleFunction<Statistic> correlator =
        time -> new Statistic(Math.cosh(0.7 * (2 - time)), Map.of());
    assertThat(
            EffectiveEnergy.between(0.5, correlator.apply(0.5), 1.25, correlator.apply(1.25), 4)
                .energy()
                .value())
        .isCloseTo(0.7, within(1e-10));
  }

  @Test
  void theLimitOfPreciseRunsHasNoTermInTheFourthPower() {
    List<Double> steps = List.of(0.1, 0.15, 0.3);
    Statistic limit =
        new StepLimit(steps)
            .of(
                steps.stream()
                    .map(
                        step ->
                            new Statistic(2 + step * step + 3 * Math.pow(step, 4), Map.of())
                                .withSystematic(1e-6))
                    .toList());
    assertThat(limit.value()).isCloseTo(2, within(1e-7));
    assertThat(limit.error()).isBetween(2e-6, 3e-6);
  }
}
