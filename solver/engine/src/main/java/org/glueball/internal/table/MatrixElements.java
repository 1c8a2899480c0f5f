package org.glueball.internal.table;

import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Cluster;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.PairWalk;

/** A route to the coefficients with which D-loop functions multiply. Thread-safe. */
public interface MatrixElements {
  /** Returns scratch space for the thread that owns a cluster. */
  Kernel newKernel(Cluster cluster);

  /** Returns the coefficient of a function of order one in the trace around its plaquette. */
  double traceCoefficient(Orbit plaquette);

  /** Multiplies the functions of one pair of patterns at a time. */
  interface Kernel {
    /**
     * Returns the coefficient of each function of {@code result} in each product of functions of
     * the pair, valid until the next call. The cluster must hold the pair.
     */
    Coefficients multiply(PairWalk.Pair pair, Basis.Placed result);
  }
}
