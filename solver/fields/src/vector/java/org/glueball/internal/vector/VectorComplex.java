package org.glueball.internal.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.glueball.internal.vector.VectorLanes.F;
import static org.glueball.internal.vector.VectorLanes.N;
import static org.glueball.internal.vector.VectorLanes.WIDTH;
import static org.glueball.internal.vector.VectorLanes.bounded;

import jdk.incubator.vector.FloatVector;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.MatrixKernels;

/**
 * The twin of {@link org.glueball.internal.kernel.ComplexKernels}. It is scratch space for one
 * thread.
 *
 * <p>The inner loops end by a comparison of indices and not by a count. The JIT compiler would
 * unroll them otherwise, and run out of registers.
 */
class VectorComplex implements MatrixKernels {
  static final int ENTRY = 2 * N;

  final int row;
  final int block;

  /** A row of a, for a product that overwrites it. */
  private final float[] saved;

  // The product under way: its steps through a and b, and its weights.
  int alongA;
  int downB;
  int rightB;
  float weight;
  float onA;
  float onB;

  VectorComplex(int colours) {
    row = colours * ENTRY;
    block = colours * row;
    saved = new float[row];
  }

  @Override
  public void multiply(
      float[] out,
      float[] base,
      float factor,
      float[] a,
      boolean adjointA,
      float[] b,
      boolean adjointB) {
    begin(factor, adjointA, adjointB);
    int baseStride = Lanes.stride(base, block);
    int downA = row + ENTRY - alongA;
    int length = adjointA ? block : row;
    boolean overwrites = out == a && row > 2 * ENTRY;
    float[] left = overwrites ? saved : a;
    for (int at = Lanes.START, from = at; at < out.length; at += block, from += baseStride) {
      for (int i = 0, p = at; i < block; i += row, p += downA) {
        if (overwrites) {
          System.arraycopy(a, p, saved, 0, row);
        }
        for (int lane = 0; lane < N; lane += WIDTH) {
          int first = (overwrites ? 0 : p) + lane;
          int q = at + lane;
          int j = 0;
          for (; j + ENTRY < row; j += 2 * ENTRY, q += 2 * rightB) {
            twoEntries(
                out,
                at + i + j + lane,
                base,
                from + i + j + lane,
                left,
                first,
                first + length,
                b,
                q);
          }
          if (j < row) {
            oneEntry(
                out,
                at + i + j + lane,
                base,
                from + i + j + lane,
                left,
                first,
                first + length,
                b,
                q);
          }
        }
      }
    }
  }

  final void begin(float factor, boolean adjointA, boolean adjointB) {
    alongA = adjointA ? row : ENTRY;
    downB = adjointB ? ENTRY : row;
    rightB = row + ENTRY - downB;
    weight = factor;
    onA = adjointA ? -factor : factor;
    onB = adjointB ? -1 : 1;
  }

  private void twoEntries(
      float[] out, int to, float[] base, int from, float[] a, int p, int end, float[] b, int q) {
    FloatVector rr0 = FloatVector.zero(F);
    FloatVector ii0 = rr0;
    FloatVector ri0 = rr0;
    FloatVector ir0 = rr0;
    FloatVector rr1 = rr0;
    FloatVector ii1 = rr0;
    FloatVector ri1 = rr0;
    FloatVector ir1 = rr0;
    do {
      FloatVector re = fromArray(F, a, bounded(p));
      FloatVector im = fromArray(F, a, bounded(p) + N);
      FloatVector x = fromArray(F, b, bounded(q));
      FloatVector y = fromArray(F, b, bounded(q) + N);
      rr0 = re.fma(x, rr0);
      ii0 = im.fma(y, ii0);
      ri0 = re.fma(y, ri0);
      ir0 = im.fma(x, ir0);
      x = fromArray(F, b, bounded(q + rightB));
      y = fromArray(F, b, bounded(q + rightB) + N);
      rr1 = re.fma(x, rr1);
      ii1 = im.fma(y, ii1);
      ri1 = re.fma(y, ri1);
      ir1 = im.fma(x, ir1);
      p += alongA;
      q += downB;
    } while (p < end);
    FloatVector onRr = broadcast(F, weight);
    FloatVector onIi = broadcast(F, -onA * onB);
    FloatVector onRi = broadcast(F, weight * onB);
    FloatVector onIr = broadcast(F, onA);
    to = bounded(to);
    from = bounded(from);
    ii0.fma(onIi, rr0.fma(onRr, fromArray(F, base, from))).intoArray(out, to);
    ir0.fma(onIr, ri0.fma(onRi, fromArray(F, base, from + N))).intoArray(out, to + N);
    ii1.fma(onIi, rr1.fma(onRr, fromArray(F, base, from + ENTRY))).intoArray(out, to + ENTRY);
    ir1.fma(onIr, ri1.fma(onRi, fromArray(F, base, from + ENTRY + N)))
        .intoArray(out, to + ENTRY + N);
  }

  private void oneEntry(
      float[] out, int to, float[] base, int from, float[] a, int p, int end, float[] b, int q) {
    FloatVector rr = FloatVector.zero(F);
    FloatVector ii = rr;
    FloatVector ri = rr;
    FloatVector ir = rr;
    do {
      FloatVector re = fromArray(F, a, bounded(p));
      FloatVector im = fromArray(F, a, bounded(p) + N);
      FloatVector x = fromArray(F, b, bounded(q));
      FloatVector y = fromArray(F, b, bounded(q) + N);
      rr = re.fma(x, rr);
      ii = im.fma(y, ii);
      ri = re.fma(y, ri);
      ir = im.fma(x, ir);
      p += alongA;
      q += downB;
    } while (p < end);
    ii.fma(broadcast(F, -onA * onB), rr.fma(broadcast(F, weight), fromArray(F, base, from)))
        .intoArray(out, to);
    ir.fma(broadcast(F, onA), ri.fma(broadcast(F, weight * onB), fromArray(F, base, from + N)))
        .intoArray(out, to + N);
  }

  @Override
  public void addTrace(float[] sums, float[] a, float[] b, boolean adjointB) {
    for (int lane = 0, lanes = Lanes.total(sums, Lanes.TRACE); lane < lanes; lane += WIDTH) {
      addTrace(
          sums,
          Lanes.at(lane, Lanes.TRACE),
          a,
          b,
          Lanes.at(lane, block),
          adjointB ? ENTRY : row,
          adjointB ? -1 : 1);
    }
  }

  private void addTrace(float[] sums, int to, float[] a, float[] b, int at, int along, float sign) {
    FloatVector rr = FloatVector.zero(F);
    FloatVector ii = rr;
    FloatVector ri = rr;
    FloatVector ir = rr;
    int p = at;
    int q = at;
    // With a loop for the rows around one for the columns, the JIT compiler would put the sums on
    // the heap.
    do {
      FloatVector re = fromArray(F, a, bounded(p));
      FloatVector im = fromArray(F, a, bounded(p) + N);
      FloatVector x = fromArray(F, b, bounded(q));
      FloatVector y = fromArray(F, b, bounded(q) + N);
      rr = re.fma(x, rr);
      ii = im.fma(y, ii);
      ri = re.fma(y, ri);
      ir = im.fma(x, ir);
      p += ENTRY;
      q += along;
      q -= q >= at + block ? block - ENTRY : 0;
    } while (p < at + block);
    fromArray(F, sums, to).add(ii.fma(broadcast(F, -sign), rr)).intoArray(sums, to);
    fromArray(F, sums, to + N).add(ri.fma(broadcast(F, sign), ir)).intoArray(sums, to + N);
  }
}
