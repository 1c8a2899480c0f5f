package org.glueball.internal.field;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on group elements and their sums, for many time slices at once. A matrix is an array
 * of real components, each an array over time. An instance is scratch space for one thread.
 */
public abstract class LinkAlgebra {
  final int colours;
  final int slices;
  private final int components;
  private final float[] norm;

  LinkAlgebra(int colours, int components, int slices) {
    this.colours = colours;
    this.components = components;
    this.slices = slices;
    norm = new float[slices];
  }

  /** Returns a new zero matrix. */
  public final float[][] zero() {
    return new float[components][slices];
  }

  /** Returns a new unit matrix. */
  public abstract float[][] identity();

  /**
   * Sets {@code out = keep out + weight a b}, with the adjoint of a or b on request. Out is neither
   * of them.
   */
  public abstract void multiply(
      Lanes lanes,
      float[][] out,
      float keep,
      float weight,
      float[][] a,
      boolean adjointA,
      float[][] b,
      boolean adjointB);

  /**
   * Adds the real and the imaginary part of the trace of such a product to two arrays; the second
   * may be null.
   */
  public abstract void addTrace(
      Lanes lanes,
      float[] real,
      float @Nullable [] imaginary,
      float[][] a,
      boolean adjointA,
      float[][] b,
      boolean adjointB);

  /**
   * Brings a sum of group elements near the unitary matrices, in a way that commutes with gauge
   * transformations.
   */
  public void unitarise(Lanes lanes, float[][] matrix) {
    Arrays.fill(norm, 1e-30f);
    addTrace(lanes, norm, null, matrix, false, matrix, true);
    lanes.inverseRoot(norm, colours);
    for (float[] component : matrix) {
      lanes.multiply(component, component, norm);
    }
  }

  /**
   * Over-relaxes a link in one go, given the sum of its staples, where the group has a formula for
   * that.
   *
   * @return false if it has none, and the link is as it was
   */
  boolean reflect(Lanes lanes, float[][] link, float[][] staples) {
    return false;
  }

  /** The number of SU(2) subgroups that cover SU(n). */
  final int subgroups() {
    return colours * (colours - 1) / 2;
  }

  /** Sets k so that {@code Re tr(r U K^+) = r . k} for each unit quaternion r of a subgroup. */
  abstract void project(Lanes lanes, float[][] k, float[][] link, float[][] staples, int subgroup);

  /** Multiplies a matrix from the left by a quaternion of a subgroup. */
  abstract void rotate(Lanes lanes, float[][] matrix, float[][] r, int subgroup);
}
