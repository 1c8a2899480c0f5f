package org.glueball.internal.basis;

/**
 * Which patterns and which of their products the equations keep.
 *
 * <p>A basis is sorted by rank, so that the unknowns of a lower order come first. The rank of a
 * pattern is its order, and in the balanced truncation its order plus its area minus one.
 */
public record Rule(Kind kind, int order) {
  /** The three truncations. */
  public enum Kind {
    ADDITIVE,
    PROJECTED,
    BALANCED
  }

  /** Returns the rule whose unknowns are all patterns up to an order. */
  public static Rule upTo(int order) {
    return new Rule(Kind.PROJECTED, order);
  }

  /** Returns the same rule at another order. */
  public Rule at(int other) {
    return new Rule(kind, other);
  }

  /** Tells whether this is the balanced truncation. */
  public boolean isBalanced() {
    return kind == Kind.BALANCED;
  }

  /** Returns the highest rank among the unknowns. */
  public int highestRank() {
    return kind == Kind.PROJECTED ? order : order - 1;
  }

  /**
   * Returns the highest order among the unknowns. Above half the balanced order the area is 2 or
   * more.
   */
  public int highestOrder() {
    return isBalanced() ? Math.max(order / 2, order - 2) : highestRank();
  }

  /** Returns the order up to which every pattern is an unknown. */
  public int completeOrder() {
    return isBalanced() ? order / 2 : highestRank();
  }

  /** Returns the lowest rule of this kind whose unknowns hold all patterns of an order. */
  public Rule holding(int patternOrder) {
    return at(
        switch (kind) {
          case ADDITIVE -> patternOrder + 1;
          case PROJECTED -> patternOrder;
          case BALANCED -> 2 * patternOrder;
        });
  }

  /** Returns the highest power of x in the vacuum energy that is sure to be exact. */
  public int exactEnergyPower() {
    return kind == Kind.PROJECTED ? order + 2 : order;
  }

  /** Returns the highest power of x in a one-plaquette gap that is sure to be exact. */
  public int exactGapPower() {
    return isBalanced() ? order - 2 : highestRank();
  }
}
