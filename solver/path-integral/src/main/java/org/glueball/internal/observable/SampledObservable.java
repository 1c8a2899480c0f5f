package org.glueball.internal.observable;

import java.util.List;
import java.util.Map;
import org.glueball.internal.statistics.CorrelationMatrix;

/**
 * An observable of the path integral: what is measured on each field, and what is estimated from
 * the averages. Implementations are thread-safe.
 */
public interface SampledObservable {
  /** Returns arrays of numbers by their names, which no other observable uses. */
  Map<String, double[]> measure(Configuration configuration);

  /**
   * Adds its values. One that serves only the levels, the scale or the autocorrelation time has
   * none.
   */
  default void estimate(Findings findings) {}

  /** Returns after how many cycles it is measured again: 1, 2 or 4. */
  default int interval() {
    return 1;
  }

  /** Returns the layouts of those of its arrays that are correlation matrices. */
  default List<CorrelationMatrix> matrices() {
    return List.of();
  }
}
