package org.glueball.internal.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.glueball.internal.vector.VectorLanes.F;
import static org.glueball.internal.vector.VectorLanes.N;
import static org.glueball.internal.vector.VectorLanes.WIDTH;
import static org.glueball.internal.vector.VectorLanes.bounded;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import org.glueball.internal.kernel.LaneKernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.Rotation;
import org.glueball.internal.kernel.SubgroupKernels;

/** The twin of {@link org.glueball.internal.kernel.PlainSubgroups}. */
final class VectorSubgroups implements SubgroupKernels {
  private final int block;
  private final int row;
  private final int entry;

  VectorSubgroups(int block, int columns) {
    this.block = block;
    row = block / columns;
    entry = row / columns;
  }

  @Override
  public void project(float[] k, float[] link, float[] staples, int parity, Rotation rotation) {
    for (int lane = 0, lanes = Lanes.total(k, Lanes.QUATERNION); lane < lanes; lane += WIDTH) {
      int at = Lanes.at(lane, 2 * block) + parity * block;
      if (rotation.isPlanar()) {
        projectTwo(
            k,
            Lanes.at(lane, Lanes.QUATERNION),
            link,
            staples,
            at,
            rotation.rows(),
            rotation.signs()[0]);
      } else {
        projectFour(
            k,
            Lanes.at(lane, Lanes.QUATERNION),
            link,
            staples,
            at,
            rotation.rows(),
            rotation.signs());
      }
    }
  }

  private void projectTwo(
      float[] k, int to, float[] link, float[] staples, int at, int[] rows, float sign) {
    FloatVector aa = FloatVector.zero(F);
    FloatVector bb = aa;
    FloatVector ba = aa;
    FloatVector ab = aa;
    int end = at + row;
    do {
      FloatVector a = fromArray(F, link, at + rows[0]);
      FloatVector b = fromArray(F, link, at + rows[1]);
      FloatVector sa = fromArray(F, staples, at + rows[0]);
      FloatVector sb = fromArray(F, staples, at + rows[1]);
      aa = sa.fma(a, aa);
      bb = sb.fma(b, bb);
      ba = sb.fma(a, ba);
      ab = sa.fma(b, ab);
      at += entry;
    } while (at < end);
    fromArray(F, k, to).add(aa.add(bb)).intoArray(k, to);
    ba.sub(ab).fma(broadcast(F, sign), fromArray(F, k, to + N)).intoArray(k, to + N);
  }

  private void projectFour(
      float[] k, int to, float[] link, float[] staples, int at, int[] rows, float[] signs) {
    FloatVector sum = FloatVector.zero(F);
    FloatVector x1 = sum;
    FloatVector x2 = sum;
    FloatVector x3 = sum;
    FloatVector y1 = sum;
    FloatVector y2 = sum;
    FloatVector y3 = sum;
    int rowA = rows[0];
    int rowB = rows[1];
    int rowC = rows[2];
    int rowD = rows[3];
    int end = at + row;
    do {
      FloatVector a = fromArray(F, link, at + rowA);
      FloatVector b = fromArray(F, link, at + rowB);
      FloatVector c = fromArray(F, link, at + rowC);
      FloatVector d = fromArray(F, link, at + rowD);
      FloatVector sa = fromArray(F, staples, at + rowA);
      FloatVector sb = fromArray(F, staples, at + rowB);
      FloatVector sc = fromArray(F, staples, at + rowC);
      FloatVector sd = fromArray(F, staples, at + rowD);
      sum = sum.add(sd.fma(d, sc.fma(c, sb.fma(b, sa.mul(a)))));
      x1 = sb.fma(a, x1).sub(sa.mul(b));
      x2 = sc.fma(a, x2).sub(sa.mul(c));
      x3 = sd.fma(a, x3).sub(sa.mul(d));
      y1 = sd.fma(c, y1).sub(sc.mul(d));
      y2 = sb.fma(d, y2).sub(sd.mul(b));
      y3 = sc.fma(b, y3).sub(sb.mul(c));
      at += entry;
    } while (at < end);
    to = bounded(to);
    fromArray(F, k, to).add(sum).intoArray(k, to);
    y1.fma(
            broadcast(F, signs[1] * signs[2]),
            x1.fma(broadcast(F, signs[0]), fromArray(F, k, to + N)))
        .intoArray(k, to + N);
    y2.fma(
            broadcast(F, signs[2] * signs[0]),
            x2.fma(broadcast(F, signs[1]), fromArray(F, k, to + 2 * N)))
        .intoArray(k, to + 2 * N);
    y3.fma(
            broadcast(F, signs[0] * signs[1]),
            x3.fma(broadcast(F, signs[2]), fromArray(F, k, to + 3 * N)))
        .intoArray(k, to + 3 * N);
  }

  @Override
  public void rotate(float[] link, float[] r, int parity, Rotation rotation) {
    for (int lane = 0, lanes = Lanes.total(r, Lanes.QUATERNION); lane < lanes; lane += WIDTH) {
      int at = Lanes.at(lane, 2 * block) + parity * block;
      if (rotation.isPlanar()) {
        rotateTwo(
            link, at, r, Lanes.at(lane, Lanes.QUATERNION), rotation.rows(), rotation.signs()[0]);
      } else {
        rotateFour(
            link, at, r, Lanes.at(lane, Lanes.QUATERNION), rotation.rows(), rotation.signs());
      }
    }
  }

  private void rotateTwo(float[] link, int at, float[] r, int from, int[] rows, float sign) {
    FloatVector cos = fromArray(F, r, from);
    FloatVector sin = fromArray(F, r, from + N).mul(sign);
    int end = at + row;
    do {
      FloatVector a = fromArray(F, link, at + rows[0]);
      FloatVector b = fromArray(F, link, at + rows[1]);
      cos.mul(a).sub(sin.mul(b)).intoArray(link, at + rows[0]);
      sin.fma(a, cos.mul(b)).intoArray(link, at + rows[1]);
      at += entry;
    } while (at < end);
  }

  private void rotateFour(float[] link, int at, float[] r, int from, int[] rows, float[] signs) {
    from = bounded(from);
    FloatVector r0 = fromArray(F, r, from);
    FloatVector p1 = fromArray(F, r, from + N).mul(signs[0]);
    FloatVector p2 = fromArray(F, r, from + 2 * N).mul(signs[1]);
    FloatVector p3 = fromArray(F, r, from + 3 * N).mul(signs[2]);
    FloatVector handedness = broadcast(F, signs[0] * signs[1] * signs[2]);
    int rowA = rows[0];
    int rowB = rows[1];
    int rowC = rows[2];
    int rowD = rows[3];
    int end = at + row;
    do {
      FloatVector a = fromArray(F, link, at + rowA);
      FloatVector b = fromArray(F, link, at + rowB);
      FloatVector c = fromArray(F, link, at + rowC);
      FloatVector d = fromArray(F, link, at + rowD);
      r0.mul(a).sub(p3.fma(d, p2.fma(c, p1.mul(b)))).intoArray(link, at + rowA);
      p2.mul(d).sub(p3.mul(c)).fma(handedness, p1.fma(a, r0.mul(b))).intoArray(link, at + rowB);
      p3.mul(b).sub(p1.mul(d)).fma(handedness, p2.fma(a, r0.mul(c))).intoArray(link, at + rowC);
      p1.mul(c).sub(p2.mul(b)).fma(handedness, p3.fma(a, r0.mul(d))).intoArray(link, at + rowD);
      at += entry;
    } while (at < end);
  }

  @Override
  public void drawAngle(float[] k, float[] gaussians) {
    for (int lane = 0, lanes = Lanes.total(k, Lanes.QUATERNION); lane < lanes; lane += WIDTH) {
      drawAngle(k, gaussians, Lanes.at(lane, Lanes.QUATERNION));
    }
  }

  private static void drawAngle(float[] k, float[] gaussians, int at) {
    at = bounded(at);
    FloatVector one = broadcast(F, 1f);
    FloatVector k0 = fromArray(F, k, at);
    FloatVector k1 = fromArray(F, k, at + N);
    FloatVector kappa = k1.fma(k1, k0.fma(k0, broadcast(F, LaneKernels.TINY))).sqrt();
    FloatVector normal = fromArray(F, gaussians, at);
    FloatVector half = normal.mul((float) (Math.PI / 4)).div(kappa.sqrt());
    FloatVector z = half.mul(half);
    FloatVector sin =
        z.fma(-1f / 39_916_800, 1f / 362_880)
            .fma(z, broadcast(F, -1f / 5040))
            .fma(z, broadcast(F, 1f / 120))
            .fma(z, broadcast(F, -1f / 6))
            .fma(z, one)
            .mul(half);
    FloatVector square = sin.mul(sin);
    FloatVector g2 = fromArray(F, gaussians, at + 2 * N);
    FloatVector g3 = fromArray(F, gaussians, at + 3 * N);
    FloatVector allowed = g3.fma(g3, g2.fma(g2, normal.mul(normal)));
    // Beyond half a turn the polynomial means nothing, and nothing is allowed.
    allowed = FloatVector.zero(F).blend(allowed, z.lt((float) (Math.PI * Math.PI / 4)));
    VectorMask<Float> accepted = square.mul(kappa).mul(4f).lt(allowed);
    FloatVector along = one.sub(square.add(square)).div(kappa);
    FloatVector across = sin.add(sin).mul(one.sub(square).abs().sqrt()).div(kappa);
    one.blend(along.mul(k0).sub(across.mul(k1)), accepted).intoArray(k, at);
    FloatVector.zero(F).blend(across.fma(k0, along.mul(k1)), accepted).intoArray(k, at + N);
  }
}
