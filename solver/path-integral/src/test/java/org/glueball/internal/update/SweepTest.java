package org.glueball.internal.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.Staples;
import org.glueball.internal.action.Transport;
import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.LaneKernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.PlainLanes;
import org.glueball.lattice.square.SquareLattice;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  @ParameterizedTest
  @ValueSource(strings = {"su2", "su3", "su4", "u1", "u2", "so3", "so5", "sp4", "g2"})
  void theVectorKernelsAndTheirPlainTwinsGiveTheSameBits(String group) {
    Chains fast = new Chains(group, new SquareLattice(), 64, Kernels::fastest).cycles(4);
    Chains plain = new Chains(group, new SquareLattice(), 64, Kernels::plain).cycles(4);
    Assumptions.assumeFalse(
        fast.algebra.kernels().lanes() instanceof PlainLanes, "this machine has no wide vectors");
    assertThat(fast.field.matrices().toArray(float[][]::new))
        .isDeepEqualTo(plain.field.matrices().toArray(float[][]::new));
    for (boolean adjoint : List.of(true, false)) {
      assertThat(traces(fast, adjoint)).isEqualTo(traces(plain, adjoint));
    }
  }

  private static float[] traces(Chains chain, boolean adjoint) {
    float[] traces = Lanes.array(chain.action.slicing().blocks(), Lanes.TRACE);
    chain.algebra.addTrace(traces, chain.field.links[0], chain.field.links[1], adjoint);
    return traces;
  }

  /**
   * The action is summed from whole plaquettes, so this also proves the staples, at the seam and in
   * short rings.
   */
  @ParameterizedTest
  @CsvSource({"su2, 32", "su3, 24", "u2, 6", "su4, 32", "so3, 32", "so5, 32", "sp4, 32", "g2, 32"})
  void overRelaxationMovesTheLinksAndKeepsTheAction(String group, int slices) {
    Chains chain = new Chains(group, new SquareLattice(), slices, Kernels::fastest).cycles(8);
    double before = action(chain);
    float[] link = chain.field.links[3].clone();
    Staples staples = new Staples(chain.action, chain.algebra, chain.field);
    IntFunction<LinkUpdate> update =
        blocks ->
            LinkUpdate.of(
                chain.action, chain.algebra, blocks, RandomSource.L64_X128_MIX.create(2L));
    staples.ofSpace(3);
    IntStream.of(0, 1)
        .forEach(
            parity ->
                update
                    .apply(chain.action.slicing().blocks())
                    .update(true, chain.field.links[3], staples.ofLink(parity), parity));
    update.apply(1).update(true, chain.field.seam[1], staples.ofSeam(1), 0);
    assertThat(chain.field.links[3]).isNotEqualTo(link);
    assertThat(action(chain)).isCloseTo(before, within(1e-6 * before));
  }

  private static double action(Chains chain) {
    Action action = chain.action;
    int blocks = action.slicing().blocks();
    float[] time = Lanes.array(blocks, Lanes.TRACE);
    float[] next = chain.algebra.zero(blocks);
    for (int link = 0; link < chain.field.links.length; link++) {
      new Transport(action, chain.algebra, chain.field)
          .next(next, chain.field.links[link], action.start(2 * link), action.start(2 * link + 1));
      chain.algebra.addTrace(time, chain.field.links[link], next, true);
    }
    return action.coupling(0).b() * Lanes.meanTrace(time)
        + 2 * action.step() * action.x() * chain.plaquetteTraces();
  }

  @Test
  void eachLaneIsAXoshiroGeneratorAndItsPolynomialsAreThoseOfBoxAndMuller() {
    LaneKernels lanes = new PlainLanes();
    int[] state = new Random(1).ints(4L * Lanes.COUNT).toArray();
    UniformRandomProvider library =
        RandomSource.XO_SHI_RO_128_PP.create(
            IntStream.range(0, 4).map(word -> state[word * Lanes.COUNT + 5]).toArray());
    float[] numbers = Lanes.array(50_000, Lanes.COUNT);
    lanes.uniforms(state, numbers);
    for (int block = 0; block < 100; block++) {
      assertThat(numbers[Lanes.START + block * Lanes.COUNT + 5])
          .isEqualTo((library.nextInt() >>> 9) * 0x1p-23f);
    }
    float[] uniforms = numbers.clone();
    lanes.gaussians(numbers);
    for (int at = Lanes.START; at < numbers.length; at += 2 * Lanes.COUNT) {
      double radius = Math.sqrt(-2 * Math.log(1 - uniforms[at]));
      double angle = 2 * Math.PI * (uniforms[at + Lanes.COUNT] - 0.5);
      assertThat(
              Math.hypot(
                  numbers[at] - radius * Math.cos(angle),
                  numbers[at + Lanes.COUNT] - radius * Math.sin(angle)))
          .isLessThan(4e-6);
    }
  }
}
