package org.glueball.internal.sector;

import org.glueball.internal.lattice.Cells;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.table.Batch;
import org.glueball.internal.table.Terms;

/**
 * Adds up terms of {@code S_mu F_mu} on full vectors: the innermost loops of every solve.
 *
 * <p>Runs are a few terms long and blocks a few entries wide. Loops over either would be
 * mispredicted all the time, so there is one loop over terms, and the common widths are written
 * out.
 */
final class ProductSum {
  private final double[] s;
  private final double[] f;
  private final double[] sum;
  private final InducedRepresentation representation;
  private final int width;
  private final double[][] operations;
  private final Batch batch = new Batch();

  /** The actions on b and on c of each run of the batch in turn. */
  private final InducedRepresentation.Action[] actions =
      new InducedRepresentation.Action[2 * Batch.CAPACITY];

  ProductSum(double[] s, double[] f, InducedRepresentation representation) {
    this.s = s;
    this.f = f;
    this.representation = representation;
    sum = new double[f.length];
    width = representation.width();
    operations = representation.operations();
  }

  void add(Terms terms) {
    if (representation.isTrivial()) {
      batch.forEach(terms, false, this::addInvariant);
    } else if (representation.isAtRest()) {
      batch.forEach(terms, true, this::addAtRest);
    } else {
      batch.forEach(terms, true, representation.arms() == 1 ? this::addOneArm : this::addStar);
    }
  }

  double[] result() {
    return sum;
  }

  private void addInvariant() {
    int[] indices = batch.indices;
    for (int term = 0; term < batch.size(); term++) {
      int b = indices[3 * term + 1];
      int c = indices[3 * term + 2];
      sum[indices[3 * term]] += batch.values[term] * (s[b] * f[c] + s[c] * f[b]);
    }
  }

  /** No translation has a phase, so a small table of the operations serves every run. */
  private void addAtRest() {
    int[] indices = batch.indices;
    int run = 0;
    for (int term = 0; term < batch.size(); term++) {
      run += batch.newRun[term];
      int b = indices[3 * term + 1];
      int c = indices[3 * term + 2];
      addBlocks(
          indices[3 * term] * width,
          batch.values[term] * s[c],
          operations[Cells.index(batch.runs[3 * run + 1])],
          b * width,
          batch.values[term] * s[b],
          operations[Cells.index(batch.runs[3 * run + 2])],
          c * width,
          0);
    }
  }

  private void addOneArm() {
    findActions();
    int[] indices = batch.indices;
    int run = 0;
    for (int term = 0; term < batch.size(); term++) {
      run += batch.newRun[term];
      int b = indices[3 * term + 1];
      int c = indices[3 * term + 2];
      addBlocks(
          indices[3 * term] * width,
          batch.values[term] * s[c],
          actions[2 * run].blocks(),
          b * width,
          batch.values[term] * s[b],
          actions[2 * run + 1].blocks(),
          c * width,
          0);
    }
  }

  private void addStar() {
    findActions();
    int[] indices = batch.indices;
    int arms = representation.arms();
    int run = 0;
    for (int term = 0; term < batch.size(); term++) {
      run += batch.newRun[term];
      int b = indices[3 * term + 1];
      int c = indices[3 * term + 2];
      InducedRepresentation.Action onB = actions[2 * run];
      InducedRepresentation.Action onC = actions[2 * run + 1];
      double weightB = batch.values[term] * s[c];
      double weightC = batch.values[term] * s[b];
      for (int arm = 0; arm < arms; arm++) {
        addBlocks(
            (indices[3 * term] * arms + arm) * width,
            weightB,
            onB.blocks(),
            (b * arms + onB.sources()[arm]) * width,
            weightC,
            onC.blocks(),
            (c * arms + onC.sources()[arm]) * width,
            arm * width * width);
      }
    }
  }

  private void findActions() {
    for (int run = 0; run < batch.runCount(); run++) {
      actions[2 * run] = representation.action(batch.runs[3 * run + 1]);
      actions[2 * run + 1] = representation.action(batch.runs[3 * run + 2]);
    }
  }

  /** Adds x M f_b + y N f_c to the sum at a, where the blocks M and N start at k. */
  private void addBlocks(int a, double x, double[] m, int b, double y, double[] n, int c, int k) {
    if (width == 1) {
      sum[a] += x * m[k] * f[b] + y * n[k] * f[c];
    } else if (width == 2) {
      double b0 = x * f[b];
      double b1 = x * f[b + 1];
      double c0 = y * f[c];
      double c1 = y * f[c + 1];
      sum[a] += (m[k] * b0 + m[k + 1] * b1) + (n[k] * c0 + n[k + 1] * c1);
      sum[a + 1] += (m[k + 2] * b0 + m[k + 3] * b1) + (n[k + 2] * c0 + n[k + 3] * c1);
    } else {
      addWideBlock(a, x, m, b, k);
      addWideBlock(a, y, n, c, k);
    }
  }

  private void addWideBlock(int a, double x, double[] m, int b, int k) {
    for (int i = 0; i < width; i++) {
      int row = k + i * width;
      double moved = m[row] * f[b] + m[row + 1] * f[b + 1] + m[row + 2] * f[b + 2];
      for (int j = 3; j < width; j++) {
        moved += m[row + j] * f[b + j];
      }
      sum[a + i] += x * moved;
    }
  }
}
