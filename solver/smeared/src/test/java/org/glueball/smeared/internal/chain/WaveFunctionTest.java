package org.glueball.smeared.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.glueball.internal.field.Torus;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Vectors;
import org.glueball.smeared.internal.basis.Bases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The laws of S and its derivatives, for each way of storing a matrix and several kinds of lattice.
 */
class WaveFunctionTest {
  static Stream<String> theories() {
    return Stream.of("su2 cubic", "su3 square", "so3 kagome", "u1 square links.x=2", "sp4 ladder");
  }

  @ParameterizedTest
  @MethodSource("theories")
  void theForceIsTheDerivativeOfS(String theory) {
    Fields fields = new Fields(theory);
    WaveFunction wave = fields.wave;
    float[] slopes = wave.coordinates.vector();
    wave.addDerivatives(slopes, 1, fields.links);
    float[] direction = wave.coordinates.randomSigns(fields.random);
    double step = 0.002;
    wave.coordinates.move(wave.moved, fields.links, direction, step, 4);
    double[] ahead = wave.at(wave.moved);
    wave.coordinates.move(wave.moved, fields.links, direction, -step, 4);
    double[] behind = wave.at(wave.moved);

    double[] along = new double[Lanes.COUNT];
    for (int k = 0; k < slopes.length; k++) {
      along[k % Lanes.COUNT] += slopes[k] * direction[k];
    }
    double[] difference = Vectors.scale(Vectors.sum(ahead, -1, behind), 0.5 / step);
    assertThat(Vectors.norm(Vectors.sum(difference, -1, along)))
        .isLessThan(3e-3 * Vectors.norm(along));
  }

  @ParameterizedTest
  @MethodSource("theories")
  void aGaugeTransformationLeavesSAsItIs(String theory) {
    Fields fields = new Fields(theory);
    Torus torus = fields.setup.torus();
    double[] before = fields.wave.at(fields.links);
    float[][] turns = fields.randomElements(torus.sites(), 10);
    float[][] turned = fields.wave.moved;
    for (int link = 0; link < turned.length; link++) {
      fields.wave.algebra.multiply(
          turned[link], turns[torus.start(2 * link)], false, fields.links[link], false);
      fields.wave.algebra.multiply(
          turned[link], turned[link], false, turns[torus.start(2 * link + 1)], true);
    }
    assertThat(fields.wave.at(turned)).containsExactly(before, within(2e-5 * Vectors.norm(before)));
    assertThat(Math.abs(before[0] - before[1])).isGreaterThan(1e-3 * Math.abs(before[0]));
  }

  @ParameterizedTest
  @MethodSource("theories")
  void theEstimatedLaplacianOfAPlainLoopIsItsKnownOne(String theory) {
    Fields fields = new Fields(theory);
    Bases bases = fields.setup.bases();
    Round round =
        new Round(
            0,
            0,
            0,
            0,
            fields.coefficients,
            new double[bases.controls()],
            false,
            0,
            new double[0][],
            false);
    LocalEnergy energy = new LocalEnergy(fields.setup, round, fields.wave);
    Sums sums = new Sums();
    for (int repeat = 0; repeat < 40; repeat++) {
      energy.measure(sums, fields.links, fields.random);
    }
    double[] products = sums.get(Sums.VACUUM);
    for (int control = 0; control < bases.controls(); control++) {
      int value = 1 + bases.unknowns() + control;
      int error = 1 + bases.vacuum().size() + control;
      // The slope of the error against the known Laplacian must vanish.
      double squares = products[value * (value + 3) / 2];
      double known = bases.laplacians()[control] * squares;
      double noise = Math.sqrt(products[error * (error + 3) / 2] * squares / products[0]) / known;
      assertThat(noise).isLessThan(0.03);
      assertThat(products[error * (error + 1) / 2 + value] / known)
          .isCloseTo(0, within(4 * noise + 2e-3));
    }
  }

  /** The Laplacians of plain loops are known, and a difference gives their slopes along grad S. */
  @ParameterizedTest
  @ValueSource(strings = {"su2 square", "su3 ladder", "u1 square links.x=2"})
  void diffusionAppliesTheLeftSideOfTheLevelsEquation(String theory) {
    Fields fields = new Fields(theory);
    Bases bases = fields.setup.bases();
    WaveFunction wave = fields.wave;
    OperatorValues operators = new OperatorValues(List.of(bases.vacuum()), bases.ofVacuum(), wave);
    double time = 0.002;
    float[] slopes = wave.coordinates.vector();
    wave.addDerivatives(slopes, 1, fields.links);
    ChannelValues here = operators.at(fields.links);
    ChannelValues drift = operators.along(fields.links, slopes, 2 * time).minus(here);
    int draws = 100;
    ChannelValues change = here.times(-1);
    for (int draw = 0; draw < draws; draw++) {
      for (ChannelValues after :
          new Diffusion(wave, operators, time, fields.random).from(fields.links)) {
        change = change.plus(after.times(0.5 / draws));
      }
    }

    int plaquette = bases.unknowns();
    double[] misses = new double[Lanes.COUNT];
    double[] drifts = new double[Lanes.COUNT];
    double[] spreads = new double[Lanes.COUNT];
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      drifts[lane] = drift.get(0, lane)[plaquette];
      spreads[lane] = -time * bases.laplacians()[0] * here.get(0, lane)[plaquette];
      misses[lane] = change.get(0, lane)[plaquette] - drifts[lane] - spreads[lane];
    }
    assertThat(Vectors.norm(misses))
        .isLessThan(0.3 * Math.min(Vectors.norm(drifts), Vectors.norm(spreads)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"su2 square", "su3 ladder"})
  void theMeanOfExpMinusDhIsOne(String theory) {
    Fields fields = new Fields(theory);
    HybridMonteCarlo updates = new HybridMonteCarlo(fields.wave, fields.links);
    SummaryStatistics weights = new SummaryStatistics();
    for (int count = -30; count < 150; count++) {
      for (double change : updates.update(1, 3, count > -25, fields.random)) {
        if (count >= 0) {
          weights.addValue(Math.exp(-change));
        }
      }
    }
    assertThat(weights.getStandardDeviation()).isBetween(0.005, 1.5);
    assertThat(weights.getMean())
        .isCloseTo(1, within(3.5 * weights.getStandardDeviation() / Math.sqrt(weights.getN())));
  }
}
