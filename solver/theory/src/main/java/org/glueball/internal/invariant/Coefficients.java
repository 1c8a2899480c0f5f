package org.glueball.internal.invariant;

import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import java.util.Arrays;
import org.glueball.internal.numeric.SparseMatrix;

/** A sparse tensor that gives the share of function a in the product of functions b and c. */
public final class Coefficients {
  private int[] indices = new int[3];
  private double[] values = new double[1];
  private int size;

  /** Returns the number of entries. */
  public int size() {
    return size;
  }

  /** Returns an entry's index in the result. */
  public int a(int entry) {
    return indices[3 * entry];
  }

  /** Returns an entry's index in the first factor. */
  public int b(int entry) {
    return indices[3 * entry + 1];
  }

  /** Returns an entry's index in the second factor. */
  public int c(int entry) {
    return indices[3 * entry + 2];
  }

  /** Returns an entry's value. */
  public double value(int entry) {
    return values[entry];
  }

  /** Removes all entries. */
  public void clear() {
    size = 0;
  }

  /** Appends an entry. */
  public void add(int a, int b, int c, double value) {
    reserve(size + 1);
    set(size++, a, b, c, value);
  }

  /** Appends all entries of another tensor. */
  public void addAll(Coefficients other) {
    for (int k = 0; k < other.size; k++) {
      add(other.a(k), other.b(k), other.c(k), other.value(k));
    }
  }

  /** Replaces this by its tensor product with a factor, whose indices count in given strides. */
  public void tensorWith(Coefficients factor, int strideA, int strideB, int strideC) {
    int count = factor.size;
    reserve(Math.multiplyExact(size, count));
    // From the end, so that no entry is overwritten before it is read.
    for (int k = size - 1; k >= 0; k--) {
      for (int f = count - 1; f >= 0; f--) {
        set(
            k * count + f,
            a(k) + strideA * factor.a(f),
            b(k) + strideB * factor.b(f),
            c(k) + strideC * factor.c(f),
            values[k] * factor.values[f]);
      }
    }
    size *= count;
  }

  /** Adds up entries with the same indices, and drops those that cancel. */
  public void mergeRepeats() {
    Long2DoubleLinkedOpenHashMap sums = new Long2DoubleLinkedOpenHashMap(size);
    for (int k = 0; k < size; k++) {
      sums.addTo(((long) a(k) << 42) | ((long) b(k) << 21) | c(k), values[k]);
    }
    clear();
    for (Long2DoubleMap.Entry sum : sums.long2DoubleEntrySet()) {
      long key = sum.getLongKey();
      if (Math.abs(sum.getDoubleValue()) > SparseMatrix.NEGLIGIBLE) {
        add(
            (int) (key >> 42),
            (int) (key >> 21) & 0x1FFFFF,
            (int) key & 0x1FFFFF,
            sum.getDoubleValue());
      }
    }
  }

  private void set(int entry, int a, int b, int c, double value) {
    indices[3 * entry] = a;
    indices[3 * entry + 1] = b;
    indices[3 * entry + 2] = c;
    values[entry] = value;
  }

  private void reserve(int capacity) {
    if (capacity > values.length) {
      values = Arrays.copyOf(values, Math.max(capacity, 2 * values.length));
      indices = Arrays.copyOf(indices, 3 * values.length);
    }
  }
}
