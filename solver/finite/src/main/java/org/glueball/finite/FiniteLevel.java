package org.glueball.finite;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.network.SectorStates;

/** One level of a finite system, with its state. */
public final class FiniteLevel {
  private final FiniteSector sector;
  private final int index;
  private final double gap;
  private final SectorStates space;
  private final double[] vector;

  FiniteLevel(FiniteSector sector, int index, double gap, SectorStates space, double[] vector) {
    this.sector = sector;
    this.index = index;
    this.gap = gap;
    this.space = space;
    this.vector = vector;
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

  /**
   * Returns the amplitude of every spin network, by its name. Of the states that symmetry makes
   * degenerate, this is one.
   */
  public Map<String, Complex> amplitudes() {
    return space.amplitudes(vector);
  }
}
