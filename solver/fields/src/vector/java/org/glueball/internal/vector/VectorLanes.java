package org.glueball.internal.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.glueball.internal.kernel.LaneKernels;
import org.glueball.internal.kernel.Lanes;

/** The twin of {@link org.glueball.internal.kernel.PlainLanes}. */
public final class VectorLanes implements LaneKernels {
  static final VectorSpecies<Float> F = FloatVector.SPECIES_PREFERRED;
  static final int WIDTH = F.length();
  static final int N = Lanes.COUNT;

  private static final VectorSpecies<Integer> I = IntVector.SPECIES_PREFERRED;

  /**
   * Returns an index as it is. The JIT compiler then knows that a constant added to it cannot
   * overflow, and folds that into the address, which makes a product a quarter faster.
   */
  static int bounded(int index) {
    return index & 0x3fffffff;
  }

  /** Tells whether this machine has vectors that are worth using. */
  static boolean isSupported() {
    // An x86 processor whose vectors are this narrow has no fused multiply-add for them.
    return WIDTH <= N
        && WIDTH == I.length()
        && WIDTH >= (System.getProperty("os.arch").equals("aarch64") ? 4 : 8);
  }

  @Override
  public void combine(
      float[] out,
      int at,
      float[] base,
      int from,
      float weight,
      float[] a,
      int i,
      float[] b,
      int j,
      int length) {
    FloatVector w = broadcast(F, weight);
    for (int k = 0; k < length; k += WIDTH) {
      fromArray(F, a, i + k)
          .add(fromArray(F, b, j + k))
          .fma(w, fromArray(F, base, from + k))
          .intoArray(out, at + k);
    }
  }

  @Override
  public void normalise(float[] matrix, int block, float norm, float[] traces) {
    for (int lane = 0, lanes = Lanes.total(matrix, block); lane < lanes; lane += WIDTH) {
      FloatVector factor =
          broadcast(F, norm)
              .div(fromArray(F, traces, Lanes.at(lane, Lanes.TRACE)).add(TINY).sqrt());
      for (int c = Lanes.at(lane, block), end = c + block; c < end; c += N) {
        fromArray(F, matrix, c).mul(factor).intoArray(matrix, c);
      }
    }
  }

  @Override
  public void reflect(float[] k) {
    for (int lane = 0, lanes = Lanes.total(k, Lanes.QUATERNION); lane < lanes; lane += WIDTH) {
      reflect(k, Lanes.at(lane, Lanes.QUATERNION));
    }
  }

  private static void reflect(float[] k, int at) {
    at = bounded(at);
    FloatVector k0 = fromArray(F, k, at);
    FloatVector k1 = fromArray(F, k, at + N);
    FloatVector k2 = fromArray(F, k, at + 2 * N);
    FloatVector k3 = fromArray(F, k, at + 3 * N);
    FloatVector factor =
        k0.add(k0).div(k3.fma(k3, k2.fma(k2, k1.fma(k1, k0.fma(k0, broadcast(F, TINY))))));
    k0.fma(factor, broadcast(F, -1f)).intoArray(k, at);
    k1.mul(factor).intoArray(k, at + N);
    k2.mul(factor).intoArray(k, at + 2 * N);
    k3.mul(factor).intoArray(k, at + 3 * N);
  }

  @Override
  public void draw(float[] k, float[] gaussians, float[] uniforms) {
    for (int lane = 0, lanes = Lanes.total(k, Lanes.QUATERNION); lane < lanes; lane += WIDTH) {
      draw(k, gaussians, Lanes.at(lane, Lanes.QUATERNION), uniforms, Lanes.START + lane);
    }
  }

  private static void draw(float[] k, float[] gaussians, int at, float[] uniforms, int from) {
    at = bounded(at);
    from = bounded(from);
    FloatVector zero = FloatVector.zero(F);
    FloatVector one = broadcast(F, 1f);
    FloatVector tiny = broadcast(F, TINY);
    FloatVector b0 = fromArray(F, k, at);
    FloatVector b1 = fromArray(F, k, at + N);
    FloatVector b2 = fromArray(F, k, at + 2 * N);
    FloatVector b3 = fromArray(F, k, at + 3 * N);
    FloatVector g1 = fromArray(F, gaussians, at + N);
    FloatVector g2 = fromArray(F, gaussians, at + 2 * N);
    FloatVector g3 = fromArray(F, gaussians, at + 3 * N);
    FloatVector inverse = one.div(b3.fma(b3, b2.fma(b2, b1.fma(b1, b0.fma(b0, tiny)))).sqrt());
    FloatVector distance = g3.fma(g3, g2.fma(g2, g1.fma(g1, tiny))).mul(inverse).mul(0.5f);
    FloatVector room = distance.fma(broadcast(F, -0.5f), one);
    FloatVector uniform = fromArray(F, uniforms, from);
    VectorMask<Float> accepted = uniform.mul(uniform).lt(room);
    FloatVector spread = room.mul(inverse).sqrt().mul(inverse);
    FloatVector a0 = one.sub(distance).mul(inverse);
    FloatVector a1 = spread.mul(g1);
    FloatVector a2 = spread.mul(g2);
    FloatVector a3 = spread.mul(g3);
    FloatVector m1 = a1.neg();
    FloatVector m2 = a2.neg();
    FloatVector m3 = a3.neg();
    one.blend(m3.fma(b3, m2.fma(b2, m1.fma(b1, a0.fma(b0, zero)))), accepted).intoArray(k, at);
    zero.blend(m3.fma(b2, a2.fma(b3, a1.fma(b0, a0.fma(b1, zero)))), accepted).intoArray(k, at + N);
    zero.blend(a3.fma(b1, a2.fma(b0, m1.fma(b3, a0.fma(b2, zero)))), accepted)
        .intoArray(k, at + 2 * N);
    zero.blend(a3.fma(b0, m2.fma(b1, a1.fma(b2, a0.fma(b3, zero)))), accepted)
        .intoArray(k, at + 3 * N);
  }

  @Override
  public void uniforms(int[] state, float[] out) {
    for (int k = 0; k < out.length - Lanes.START; k += WIDTH) {
      uniforms(state, k % N, out, Lanes.START + k);
    }
  }

  private static void uniforms(int[] state, int s, float[] out, int at) {
    at = bounded(at);
    IntVector s0 = IntVector.fromArray(I, state, s);
    IntVector s1 = IntVector.fromArray(I, state, s + N);
    IntVector s2 = IntVector.fromArray(I, state, s + 2 * N).lanewise(XOR, s0);
    IntVector s3 = IntVector.fromArray(I, state, s + 3 * N);
    IntVector sum = s0.add(s3);
    IntVector bits = sum.lanewise(LSHL, 7).or(sum.lanewise(LSHR, 25)).add(s0);
    IntVector mixed = s3.lanewise(XOR, s1);
    s0.lanewise(XOR, mixed).intoArray(state, s);
    s1.lanewise(XOR, s2).intoArray(state, s + N);
    s2.lanewise(XOR, s1.lanewise(LSHL, 9)).intoArray(state, s + 2 * N);
    mixed.lanewise(LSHL, 11).or(mixed.lanewise(LSHR, 21)).intoArray(state, s + 3 * N);
    bits.lanewise(LSHR, 9).or(ONE).reinterpretAsFloats().sub(1f).intoArray(out, at);
  }

  @Override
  public void gaussians(float[] numbers) {
    for (int lane = 0, lanes = Lanes.total(numbers, 2 * N); lane < lanes; lane += WIDTH) {
      radius(numbers, Lanes.at(lane, 2 * N));
      angle(numbers, Lanes.at(lane, 2 * N));
    }
  }

  private static void radius(float[] numbers, int at) {
    at = bounded(at);
    IntVector bits =
        broadcast(F, 1f).sub(fromArray(F, numbers, at)).reinterpretAsInts().sub(ROOT_HALF);
    FloatVector mantissa = bits.and(0x7fffff).add(ROOT_HALF).reinterpretAsFloats();
    FloatVector exponent =
        bits.lanewise(ASHR, 23)
            .add(Float.floatToRawIntBits(ROUNDER))
            .reinterpretAsFloats()
            .sub(ROUNDER);
    FloatVector s = mantissa.sub(1f).div(mantissa.add(1f));
    FloatVector z = s.mul(s);
    FloatVector series =
        z.fma(2f / 9, 2f / 7)
            .fma(z, broadcast(F, 2f / 5))
            .fma(z, broadcast(F, 2f / 3))
            .fma(z, broadcast(F, 2f));
    exponent.fma(broadcast(F, LOG_TWO), series.mul(s)).mul(-2f).sqrt().intoArray(numbers, at);
  }

  private static void angle(float[] numbers, int at) {
    at = bounded(at);
    FloatVector radius = fromArray(F, numbers, at);
    FloatVector half = fromArray(F, numbers, at + N).sub(0.5f).mul((float) Math.PI);
    FloatVector z = half.mul(half);
    FloatVector sin =
        z.fma(-1f / 39_916_800, 1f / 362_880)
            .fma(z, broadcast(F, -1f / 5040))
            .fma(z, broadcast(F, 1f / 120))
            .fma(z, broadcast(F, -1f / 6))
            .fma(z, broadcast(F, 1f))
            .mul(half);
    FloatVector cos =
        z.fma(1f / 479_001_600, -1f / 3_628_800)
            .fma(z, broadcast(F, 1f / 40_320))
            .fma(z, broadcast(F, -1f / 720))
            .fma(z, broadcast(F, 1f / 24))
            .fma(z, broadcast(F, -0.5f))
            .fma(z, broadcast(F, 1f));
    cos.add(sin).mul(cos.sub(sin)).mul(radius).intoArray(numbers, at);
    sin.add(sin).mul(cos).mul(radius).intoArray(numbers, at + N);
  }
}
