package org.glueball.sampling;

import org.glueball.analysis.Measurement;

/**
 * The scale that torelons set. A gap over the speed of light is the physical mass a m.
 *
 * @param speedOfLight in links per 1/H
 * @param tension sigma a^2
 * @param length of the lattice, in links
 */
public record PhysicalScale(Measurement speedOfLight, Measurement tension, double length) {
  /** Returns L sqrt(sigma), which should be 3.5 or more. */
  public double width() {
    return length * Math.sqrt(tension.value());
  }
}
