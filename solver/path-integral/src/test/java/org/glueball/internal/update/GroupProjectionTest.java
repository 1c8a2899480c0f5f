package org.glueball.internal.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.glueball.internal.chain.ChainFormat;
import org.glueball.internal.chain.MarkovChain;
import org.glueball.internal.chain.Schedule;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.numeric.Deadline;
import org.glueball.sampling.Systems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An element of a group maps the group's algebra to itself, and has the determinant 1. */
class GroupProjectionTest {
  @ParameterizedTest
  @ValueSource(strings = {"su3", "su4", "sp4", "g2"})
  void itKeepsAnElementAndBringsBackAStrayOne(String name) {
    Chains chain = new Chains(name, Systems.singlePlaquettes(), 32, Kernels::fastest).cycles(3);
    GroupProjection projection = new GroupProjection(chain.action.group(), chain.algebra);
    float[] link = chain.field.links[0];
    float[] element = link.clone();
    projection.apply(link);
    assertThat(link).containsExactly(element, within(1e-5f));

    shake(chain, link);
    assertThat(leak(chain, link)).isGreaterThan(1e-3);
    IntStream.range(0, 20).forEach(step -> projection.apply(link));
    assertThat(leak(chain, link)).isLessThan(1e-4);
    assertThat(link).containsExactly(element, within(0.01f));
  }

  /**
   * Every round is resumed from bytes, and is far shorter than the time between two projections.
   */
  @ParameterizedTest
  @ValueSource(strings = {"su3", "so3"})
  void aLongResumedChainReturnsToItsGroup(String name) {
    Chains chain = new Chains(name, Systems.singlePlaquettes(), 32, Kernels::fastest);
    MarkovChain rounds =
        new MarkovChain(
            chain.action,
            new Schedule(1, 1, 1 << 20, 16),
            new Smearing(chain.action.hamiltonian(), chain.action.torus(), 2, false),
            1,
            List.of());
    UniformRandomProvider random = RandomSource.L64_X128_MIX.create(3L);
    byte[] state = rounds.advance(0, new byte[0], MarkovChain.Start.ORDERED, random, Deadline.NONE);
    chain.field.read(ChainFormat.field(state));
    chain.field.matrices().forEach(matrix -> shake(chain, matrix));
    chain.field.write(ChainFormat.field(state));
    for (int round = 1; round < 100; round++) {
      state = rounds.advance(round, state, MarkovChain.Start.ORDERED, random, Deadline.NONE);
    }
    chain.field.read(ChainFormat.field(state));
    assertThat(chain.field.matrices().mapToDouble(matrix -> leak(chain, matrix)))
        .allMatch(leak -> leak < 1e-4);
  }

  private static void shake(Chains chain, float[] link) {
    Random random = new Random(1);
    IntStream.range(Lanes.START, link.length)
        .forEach(k -> link[k] += random.nextFloat(-3e-3f, 3e-3f));
    // One step leaves the square of the distance from the unitary matrices.
    chain.algebra.unitarise(link);
    chain.algebra.unitarise(link);
  }

  /** The most by which a link turns a generator out of the algebra, or its determinant misses 1. */
  private static double leak(Chains chain, float[] link) {
    MatrixGroup group = chain.action.group();
    int n = group.colours();
    int parts = group.components() / (n * n);
    double leak = 0;
    for (int lane = 0; lane < Lanes.total(link, chain.algebra.block()); lane++) {
      ZMatrixRMaj complex = new ZMatrixRMaj(n, n);
      RealMatrix u = MatrixUtils.createRealMatrix(2 * n, 2 * n);
      for (int k = 0; k < n * n; k++) {
        int at = Lanes.at(lane, chain.algebra.block()) + k * parts * Lanes.COUNT;
        double imaginary = parts == 2 ? link[at + Lanes.COUNT] : 0;
        complex.set(k / n, k % n, link[at], imaginary);
        u.setEntry(k / n, k % n, link[at]);
        u.setEntry(n + k / n, n + k % n, link[at]);
        u.setEntry(n + k / n, k % n, imaginary);
        u.setEntry(k / n, n + k % n, -imaginary);
      }
      Complex_F64 determinant = CommonOps_ZDRM.det(complex);
      leak = Math.max(leak, Math.hypot(determinant.real - 1, determinant.imaginary));
      for (RealMatrix generator : group.generators()) {
        RealMatrix turned = u.multiply(generator).multiply(u.transpose());
        leak = Math.max(leak, MatrixGroup.rejection(turned, group.generators()).getFrobeniusNorm());
      }
    }
    return leak;
  }
}
