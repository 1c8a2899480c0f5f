package org.glueball.sampling;

import java.util.List;
import org.glueball.sampling.internal.plan.CostEstimate;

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
    return new CostEstimate(size, steps, slices, measurements, processorSeconds, heapBytes)
        .toString();
  }

  static Effort of(CostEstimate cost) {
    return new Effort(
        cost.size(),
        cost.steps(),
        cost.slices(),
        cost.measurements(),
        cost.processorSeconds(),
        cost.heapBytes());
  }
}
