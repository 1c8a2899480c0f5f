package org.glueball.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The number field of a vector. A complex vector is a plain array that holds each real part just
 * before its imaginary part.
 */
public enum Scalars {
  REAL(1),
  COMPLEX(2);

  private static final double DEPENDENT = 1e-7;

  private final int width;

  Scalars(int width) {
    this.width = width;
  }

  /** Returns the doubles per number. */
  public int width() {
    return width;
  }

  /** Returns one entry of a vector. */
  public Complex entry(double[] x, int index) {
    return this == REAL ? new Complex(x[index]) : new Complex(x[2 * index], x[2 * index + 1]);
  }

  /** Returns a vector in the complex layout. */
  public double[] asComplex(double[] x) {
    return this == COMPLEX
        ? x
        : IntStream.range(0, 2 * x.length).mapToDouble(k -> k % 2 == 0 ? x[k / 2] : 0).toArray();
  }

  /** Sets one entry of a vector. */
  public void set(double[] x, int index, Complex value) {
    x[width * index] = value.getReal();
    if (this == COMPLEX) {
      x[2 * index + 1] = value.getImaginary();
    }
  }

  /** Returns the scalar product, conjugating x. */
  public Complex dot(double[] x, double[] y) {
    double imaginary = 0;
    if (this == COMPLEX) {
      for (int i = 0; i < x.length; i += 2) {
        imaginary += x[i] * y[i + 1] - x[i + 1] * y[i];
      }
    }
    return new Complex(Vectors.dot(x, y), imaginary);
  }

  /** Adds a multiple of x to y. */
  public void add(double[] y, Complex factor, double[] x) {
    double real = factor.getReal();
    double imaginary = factor.getImaginary();
    if (this == REAL) {
      Vectors.add(y, real, x);
      return;
    }
    for (int i = 0; i < x.length; i += 2) {
      y[i] += real * x[i] - imaginary * x[i + 1];
      y[i + 1] += real * x[i + 1] + imaginary * x[i];
    }
  }

  /** Returns the sum of the first vectors of a list, one for each coordinate. */
  public double[] combine(List<double[]> vectors, double[] coordinates) {
    double[] sum = new double[vectors.get(0).length];
    for (int k = 0; k < coordinates.length / width; k++) {
      add(sum, entry(coordinates, k), vectors.get(k));
    }
    return sum;
  }

  /** Removes from y its components along orthonormal vectors, and returns them. */
  public Complex[] orthogonalise(double[] y, List<double[]> basis) {
    Complex[] components = new Complex[basis.size()];
    Arrays.fill(components, Complex.ZERO);
    // In a Krylov space the last two vectors take most of y. Once they are out, a full pass rarely
    // cancels so much that it must be repeated.
    for (int pass = 0; pass < 4; pass++) {
      double before = Vectors.norm(y);
      for (int k = pass == 0 ? Math.max(0, components.length - 2) : 0; k < components.length; k++) {
        Complex component = dot(basis.get(k), y);
        add(y, component.negate(), basis.get(k));
        components[k] = components[k].add(component);
      }
      if (pass > 0 && Vectors.norm(y) >= 0.7 * before) {
        break;
      }
    }
    return components;
  }

  /** Returns an orthonormal basis of the span of vectors of norm about one, by pivoting. */
  public List<double[]> span(double[][] vectors) {
    double[][] rest = Arrays.stream(vectors).map(double[]::clone).toArray(double[][]::new);
    double[] norms = Arrays.stream(rest).mapToDouble(Vectors::norm).toArray();
    List<double[]> basis = new ArrayList<>();
    while (true) {
      int pivot = -1;
      double largest = DEPENDENT;
      for (int k = 0; k < rest.length; k++) {
        // The margin keeps rounding from choosing among equals.
        if (norms[k] > largest * 1.001) {
          pivot = k;
          largest = norms[k];
        }
      }
      if (pivot < 0) {
        return basis;
      }
      double[] unit = Vectors.scale(rest[pivot].clone(), 1 / largest);
      basis.add(unit);
      for (int k = 0; k < rest.length; k++) {
        Complex component = norms[k] > DEPENDENT ? dot(unit, rest[k]) : Complex.ZERO;
        if (component.getReal() != 0 || component.getImaginary() != 0) {
          add(rest[k], component.negate(), unit);
          norms[k] = Vectors.norm(rest[k]);
        }
      }
    }
  }
}
