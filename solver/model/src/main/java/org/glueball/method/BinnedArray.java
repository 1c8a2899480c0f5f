package org.glueball.method;

import java.util.List;

/** An array of any rank, with its last index running fastest. */
public record BinnedArray(List<Integer> shape, double[] values) {
  /** Returns one number. */
  public static BinnedArray of(double value) {
    return new BinnedArray(List.of(), new double[] {value});
  }
}
