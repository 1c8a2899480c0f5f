package org.glueball.internal.table;

import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Cluster;
import org.glueball.internal.basis.LoopTrace;
import org.glueball.internal.invariant.Coefficients;

/** A route to the coefficients with which D-loop functions multiply. Thread-safe. */
public interface MatrixElements {
  /** Returns scratch space for the thread that owns a cluster. */
  Kernel newKernel(Cluster cluster);

  /**
   * Returns the coefficient of the one function of a loop's pattern in the trace around that loop.
   */
  double traceCoefficient(LoopTrace trace);

  /** Multiplies the functions of one pair of patterns at a time. */
  interface Kernel {
    /**
     * Returns the coefficient of each function of a in each product of functions of b and c, valid
     * until the next call. The cluster must hold their links and no others.
     */
    Coefficients multiply(Basis.Placed a, Basis.Placed b, Basis.Placed c);
  }
}
