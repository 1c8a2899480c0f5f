package org.glueball.sampling.internal.plan;

import java.util.List;
import org.glueball.analysis.Numerals;

/**
 * What the chains of one coupling are expected to take.
 *
 * @param slices at the longest step
 */
public record CostEstimate(
    int size,
    List<Double> steps,
    int slices,
    double measurements,
    double processorSeconds,
    double heapBytes) {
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
