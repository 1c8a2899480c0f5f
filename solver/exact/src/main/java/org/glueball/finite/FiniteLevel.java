package org.glueball.finite;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.numeric.Phase;

/** One level of a finite system, with its state. */
public final class FiniteLevel {
  private final FiniteSector sector;
  private final int index;
  private final double gap;
  private final FiniteState state;

  FiniteLevel(FiniteSector sector, int index, double gap, FiniteState state) {
    this.sector = sector;
    this.index = index;
    this.gap = gap;
    this.state = state;
  }

  /** Returns the sector. */
  public FiniteSector sector() {
    return sector;
  }

  /** Returns its number in the sector, from 0; the vacuum is not counted. */
  public int index() {
    return index;
  }

  /** Returns its energy above the vacuum's, in units of H. */
  public double gap() {
    return gap;
  }

  /** Returns its state; of those that symmetry makes degenerate, one. */
  public FiniteState state() {
    return state;
  }

  /**
   * Returns the amplitude of every spin network, by its name. Of the states that symmetry makes
   * degenerate, this is one. The first amplitude after the empty lattice's that is not negligible
   * is real and positive.
   */
  public Map<String, Complex> amplitudes() {
    Map<String, Complex> amplitudes = state.amplitudes();
    Complex phase = Phase.normalising(amplitudes.values().stream().skip(1).toList());
    amplitudes.replaceAll((name, amplitude) -> amplitude.multiply(phase).add(Complex.ZERO));
    return amplitudes;
  }
}
