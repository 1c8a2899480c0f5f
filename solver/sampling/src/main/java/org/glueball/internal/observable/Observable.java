package org.glueball.internal.observable;

import java.util.List;
import java.util.Map;
import org.glueball.internal.statistics.CorrelationMatrix;

/**
 * Something that is measured on a field, and averaged over a chain. Implementations are
 * thread-safe.
 */
public interface Observable {
  /** Returns arrays of numbers by their names, which no other observable uses. */
  Map<String, double[]> measure(Configuration configuration);

  /** Returns after how many cycles it is measured again: 1, 2 or 4. */
  default int interval() {
    return 1;
  }

  /** Returns the layouts of those of its arrays that are correlation matrices. */
  default List<CorrelationMatrix> matrices() {
    return List.of();
  }
}
