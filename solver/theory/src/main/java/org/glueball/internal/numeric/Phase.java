package org.glueball.internal.numeric;

import java.util.Collection;
import org.apache.commons.math3.complex.Complex;

/** The convention that fixes the free phase of an eigenvector. */
public final class Phase {
  /** Smaller amplitudes, as a share of the largest, may be the eigensolver's noise. */
  private static final double NEGLIGIBLE = 1e-4;

  private Phase() {}

  /**
   * Returns the factor that makes the first amplitude real and positive that is not negligible. The
   * first, unlike the largest, is the same one at neighbouring couplings.
   */
  public static Complex normalising(Collection<Complex> amplitudes) {
    double largest = amplitudes.stream().mapToDouble(Complex::abs).max().orElse(0);
    for (Complex amplitude : amplitudes) {
      if (amplitude.abs() > NEGLIGIBLE * largest) {
        return amplitude.conjugate().divide(amplitude.abs());
      }
    }
    return Complex.ONE;
  }
}
