package org.glueball.internal.field;

import java.util.Arrays;
import java.util.stream.Stream;
import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.Lanes;

/**
 * Arithmetic on a group's matrices in the layout of {@link Lanes}. It is scratch space for one
 * thread.
 */
public final class LinkAlgebra {
  private final int colours;
  private final int block;
  private final int entry;
  private final Kernels kernels;

  /** One block, which stays in the fastest cache. */
  private final float[] zeros;

  /** Room for a product and for its trace, for the number of blocks last unitarised. */
  private float[] square = new float[0];

  private float[] norms = new float[0];

  /** Takes the kernels for a group. */
  public LinkAlgebra(MatrixGroup group, Kernels kernels) {
    colours = group.colours();
    block = group.components() * Lanes.COUNT;
    this.kernels = kernels;
    entry = (group.storage() == Kernels.Storage.REAL ? 1 : 2) * Lanes.COUNT;
    zeros = zero(1);
  }

  /** Returns the kernels. */
  public Kernels kernels() {
    return kernels;
  }

  /** Returns the floats in a block. */
  public int block() {
    return block;
  }

  /** Returns where a block starts. */
  public int start(int number) {
    return Lanes.START + number * block;
  }

  /** Returns the number of blocks in a matrix. */
  public int blocks(float[] matrix) {
    return (matrix.length - Lanes.START) / block;
  }

  /** Returns a new zero matrix. */
  public float[] zero(int blocks) {
    return Lanes.array(blocks, block);
  }

  /** Returns some new zero matrices. */
  public float[][] zeros(int count, int blocks) {
    return Stream.generate(() -> zero(blocks)).limit(count).toArray(float[][]::new);
  }

  /**
   * Sets a matrix of one block to the unit matrix times a number for each lane, given as a trace.
   */
  public void setScalar(float[] matrix, float[] numbers, int from) {
    boolean complex = entry > Lanes.COUNT && block != Lanes.QUATERNION;
    for (int at = Lanes.START; at < Lanes.START + block; at += (colours + 1) * entry) {
      System.arraycopy(numbers, from, matrix, at, complex ? Lanes.TRACE : Lanes.COUNT);
    }
  }

  /** Returns a new unit matrix. */
  public float[] identity(int blocks) {
    float[] unit = zero(blocks);
    for (int at = Lanes.START; at < unit.length; at += block) {
      for (int diagonal = at; diagonal < at + block; diagonal += (colours + 1) * entry) {
        Arrays.fill(unit, diagonal, diagonal + Lanes.COUNT, 1);
      }
    }
    return unit;
  }

  /** Returns a new matrix that has the same components in every slice. */
  public float[] constant(float[] components, int blocks) {
    float[] matrix = zero(blocks);
    for (int k = 0; k < matrix.length - Lanes.START; k++) {
      matrix[Lanes.START + k] = components[k / Lanes.COUNT % components.length];
    }
    return matrix;
  }

  /** Returns the base to which a product adds nothing; callers must not change it. */
  public float[] zeros() {
    return zeros;
  }

  /** Sets {@code out = a b}, with adjoints on request. Out may be a plain a, but not b. */
  public void multiply(float[] out, float[] a, boolean adjointA, float[] b, boolean adjointB) {
    kernels.matrices().multiply(out, zeros, 1, a, adjointA, b, adjointB);
  }

  /** Adds the trace of a b to an array of traces. */
  public void addTrace(float[] sums, float[] a, float[] b, boolean adjointB) {
    kernels.matrices().addTrace(sums, a, b, adjointB);
  }

  /**
   * Sets some floats of an array to those of a base at the same place, plus a multiple of those of
   * a source.
   */
  public void add(
      float[] out, float[] base, int at, float weight, float[] source, int from, int length) {
    // The kernel adds two sources, so each takes half the weight.
    kernels.lanes().combine(out, at, base, at, weight / 2, source, from, source, from, length);
  }

  /** Copies one block. */
  public void copy(float[] target, int to, float[] source, int from) {
    System.arraycopy(source, start(from), target, start(to), block);
  }

  /**
   * Brings a sum of group elements near the unitary matrices, in a way that commutes with gauge
   * transformations: a scaling, and one Newton-Schulz step {@code U (3 - U^+ U) / 2}.
   */
  public void unitarise(float[] matrix) {
    if (square.length != matrix.length) {
      square = zero(blocks(matrix));
      norms = Lanes.array(blocks(matrix), Lanes.TRACE);
    }
    Arrays.fill(norms, 0);
    addTrace(norms, matrix, matrix, true);
    // Sums of quaternions or of phases need only the scaling.
    boolean scalingIsEnough = block <= Lanes.QUATERNION;
    kernels
        .lanes()
        .normalise(
            matrix, block, (float) ((scalingIsEnough ? 1 : 1.5) * Math.sqrt(colours)), norms);
    if (scalingIsEnough) {
      return;
    }
    multiply(square, matrix, true, matrix, false);
    kernels
        .matrices()
        .multiply(matrix, matrix, -0.5f / (1.5f * 1.5f * 1.5f), matrix, false, square, false);
  }

  /**
   * Multiplies the complex matrix of one lane by a phase, given where its first component stands.
   */
  public void turn(float[] matrix, int at, double cos, double sin) {
    for (int c = at; c < at + block; c += 2 * Lanes.COUNT) {
      double real = matrix[c];
      matrix[c] = (float) (cos * real - sin * matrix[c + Lanes.COUNT]);
      matrix[c + Lanes.COUNT] = (float) (sin * real + cos * matrix[c + Lanes.COUNT]);
    }
  }
}
