package org.glueball.api;

import java.util.List;

/**
 * The defining representation, with its n states listed from the highest weight to the lowest.
 *
 * @param weights one row per state: its n - 1 Dynkin labels, then its charge if the group is U(n)
 * @param raising one n by n matrix per simple root; operator i takes state i + 1 to state i
 */
public record DefiningRepresentation(IntMatrix weights, List<IntMatrix> raising) {
  /** Copies the operators. */
  public DefiningRepresentation {
    raising = List.copyOf(raising);
  }
}
