package org.glueball.smeared.internal.chain;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.Payload;

/**
 * Named arrays that were summed over some fields. A symmetric matrix has its lower triangle, by
 * rows.
 */
public record Sums(SortedMap<String, double[]> arrays) {
  /** The number of fields, then the sums of the acceptance, of dH and of exp(-dH). */
  public static final String UPDATES = "updates";

  /** The products of 1, the vacuum's operators, the errors in the controls' Laplacians, and E_L. */
  public static final String VACUUM = "vacuum";

  /**
   * The number of fields whose E_L was estimated twice, and half the sum of the squared
   * differences.
   */
  public static final String NOISE = "noise";

  /** The products of the gradients of the operators of S. */
  public static final String JACOBIAN = "jacobian";

  /**
   * With 0, or the number of an operator of S from 1: the products of their gradients, times 1 or
   * that operator.
   */
  public static final String QUADRATIC = "quadratic";

  /** With the number of a sector: the products of 1 and its operators. */
  public static final String NORMS = "norms";

  /** With the number of a sector: the same products times E_L. */
  public static final String ENERGIES = "energies";

  /**
   * With the number of a sector: the products of 1 and its operators' slopes along a random
   * direction.
   */
  public static final String GRADIENTS = "gradients";

  /**
   * Before {@link #NORMS} or {@link #GRADIENTS}, on the fields that have a {@link Diffusion}: the
   * products of F with F, of F with its change D, and of D with D.
   */
  public static final List<String> DIFFUSED = List.of("FF ", "FD ", "DD ");

  /** Starts with no array. */
  public Sums() {
    this(new TreeMap<>());
  }

  /** Returns an array. */
  public double[] get(String name) {
    return Objects.requireNonNull(arrays.get(name), name);
  }

  /** Returns an array to add to, which starts as zeros. */
  double[] open(String name, int length) {
    return arrays.computeIfAbsent(name, unused -> new double[length]);
  }

  /** Adds a multiple of the outer product of a vector with itself. */
  void addSquare(String name, double weight, double[] vector) {
    double[] triangle = open(name, vector.length * (vector.length + 1) / 2);
    int at = 0;
    for (int row = 0; row < vector.length; row++) {
      double factor = weight * vector[row];
      for (int column = 0; column <= row; column++) {
        triangle[at++] += factor * vector[column];
      }
    }
  }

  /** Adds the symmetric part of the outer product of two vectors. */
  void addProduct(String name, double[] one, double[] other) {
    double[] triangle = open(name, one.length * (one.length + 1) / 2);
    int at = 0;
    for (int row = 0; row < one.length; row++) {
      for (int column = 0; column <= row; column++) {
        triangle[at++] += (one[row] * other[column] + other[row] * one[column]) / 2;
      }
    }
  }

  /** Tells whether some fields had a step of diffusion. */
  public boolean isDiffused() {
    return arrays.containsKey(DIFFUSED.get(0) + NORMS + 0);
  }

  /** Returns the number of fields. */
  public double count() {
    return get(UPDATES)[0];
  }

  /** Returns the mean of an array. */
  public double[] mean(String name) {
    return Vectors.scale(get(name).clone(), 1 / count());
  }

  /** Returns these plus a multiple of others. */
  public Sums plus(double weight, Sums others) {
    Sums sum = new Sums();
    arrays.forEach((name, array) -> sum.arrays.put(name, array.clone()));
    others.arrays.forEach(
        (name, array) -> Vectors.add(sum.open(name, array.length), weight, array));
    return sum;
  }

  /** Returns the sum of several. */
  public static Sums of(List<Sums> parts) {
    return parts.stream().reduce(new Sums(), (sum, part) -> sum.plus(1, part));
  }

  /** Appends the arrays with their names. */
  public void writeTo(Bytes bytes) {
    bytes.putInt(arrays.size());
    arrays.forEach((name, array) -> bytes.putInts(name.codePoints().toArray()).putDoubles(array));
  }

  /** Reads what {@link #writeTo} wrote. */
  public static Sums readFrom(Payload payload) {
    Sums sums = new Sums();
    for (int left = payload.getInt(); left > 0; left--) {
      int[] name = payload.getInts();
      sums.arrays.put(new String(name, 0, name.length), payload.getDoubles());
    }
    return sums;
  }
}
