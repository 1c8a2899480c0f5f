package org.glueball.sampling;

import java.util.List;
import org.glueball.theory.Numerals;

/**
 * What the simulation of one coupling is expected to take. After a pilot the time is right to a
 * factor of about three.
 *
 * @param slices at the longest step
 * @param measurements over all steps and chains
 * @param processorSeconds summed over the threads
 * @param heapBytes an upper bound
 */
public record Effort(
    int size,
    List<Double> steps,
    int slices,
    double measurements,
    double processorSeconds,
    double heapBytes) {

  /** Returns the estimate in words. */
  @Override
  public String toString() {
    return Numerals.duration(processorSeconds).replaceFirst("^(?=\\d)", "about ")
        + " of processor time and "
        + Numerals.bytes(heapBytes)
        + " of heap, for "
        + size
        + " cells across and "
        + slices
        + " slices";
  }
}
