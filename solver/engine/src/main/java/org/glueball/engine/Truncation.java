package org.glueball.engine;

import java.util.Locale;

/** Which functions and which products the coupled cluster equations keep. */
public record Truncation(Kind kind, int order) {
  /** The two rules. */
  public enum Kind {
    /** Unknowns below the order; products whose orders add up to at most the order. */
    ADDITIVE(2),
    /** Unknowns up to the order; all products, projected on them. */
    PROJECTED(1);

    private final int lowestOrder;

    Kind(int lowestOrder) {
      this.lowestOrder = lowestOrder;
    }

    /** Returns the lowest order that has an unknown. */
    public int lowestOrder() {
      return lowestOrder;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses an order that leaves no unknown. */
  public Truncation {
    if (order < kind.lowestOrder()) {
      throw new IllegalArgumentException(
          "the "
              + kind
              + " truncation needs order "
              + kind.lowestOrder()
              + " or more, not "
              + order);
    }
  }

  /** Returns the additive truncation of an order. */
  public static Truncation additive(int order) {
    return new Truncation(Kind.ADDITIVE, order);
  }

  /** Returns the projected truncation of an order. */
  public static Truncation projected(int order) {
    return new Truncation(Kind.PROJECTED, order);
  }

  /** Returns the highest order among the unknowns. */
  public int basisOrder() {
    return kind == Kind.ADDITIVE ? order - 1 : order;
  }

  /** Returns the highest power of x in the vacuum energy that is sure to be exact. */
  public int exactEnergyPower() {
    return kind == Kind.ADDITIVE ? order : order + 2;
  }

  /** Returns the highest power of x in a one-plaquette gap that is sure to be exact. */
  public int exactGapPower() {
    return basisOrder();
  }

  @Override
  public String toString() {
    return kind + " order " + order;
  }
}
