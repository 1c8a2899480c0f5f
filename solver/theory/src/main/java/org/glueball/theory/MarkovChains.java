package org.glueball.theory;

import java.io.Serializable;
import org.glueball.internal.numeric.Deadline;

/**
 * Independent Markov chains that advance in rounds. Those with equal keys give the same bytes for a
 * round on any machine. Thread-safe.
 */
public interface MarkovChains {
  /** All that another process needs, beside the theory, to make the same chains. */
  interface Recipe extends Serializable {
    /** Returns the chains of a theory. */
    MarkovChains in(GaugeTheory theory);
  }

  /** Returns the theory. */
  GaugeTheory theory();

  /** Returns the recipe. */
  Recipe settings();

  /** Returns a digest of all that the chains depend on. */
  String key();

  /**
   * Runs one chain through one round, or throws {@code Deadline.Passed} if the deadline comes
   * first.
   */
  byte[] advance(int chain, int round, byte[] state, Deadline deadline);
}
