package org.glueball.internal.numeric;

/** Operations on plain arrays, in a fixed order of summation. */
public final class Vectors {
  private Vectors() {}

  /** Returns the scalar product. */
  public static double dot(double[] x, double[] y) {
    // Four sums, because the JIT may not reorder one.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < x.length - 3; i += 4) {
      s0 += x[i] * y[i];
      s1 += x[i + 1] * y[i + 1];
      s2 += x[i + 2] * y[i + 2];
      s3 += x[i + 3] * y[i + 3];
    }
    for (; i < x.length; i++) {
      s0 += x[i] * y[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Returns the Euclidean norm. */
  public static double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  /** Adds a multiple of x to y. */
  public static void add(double[] y, double factor, double[] x) {
    for (int i = 0; i < x.length; i++) {
      y[i] += factor * x[i];
    }
  }

  /** Returns y + factor x as a new array. */
  public static double[] sum(double[] y, double factor, double[] x) {
    double[] sum = y.clone();
    add(sum, factor, x);
    return sum;
  }

  /** Multiplies in place and returns the argument. */
  public static double[] scale(double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
    return x;
  }

  /** Returns a unit vector. */
  public static double[] unit(int size, int index) {
    double[] unit = new double[size];
    unit[index] = 1;
    return unit;
  }
}
