package org.glueball.engine;

import java.util.Locale;
import org.glueball.api.Refusal;
import org.glueball.internal.basis.Rule;

/** Which functions and which products the coupled cluster equations keep. */
public record Truncation(Kind kind, int order) {
  /** The three rules. */
  public enum Kind {
    /** Unknowns below the order; products whose orders add up to at most the order. */
    ADDITIVE(2),
    /** Unknowns up to the order; all products, projected on them. */
    PROJECTED(1),
    /** Only what acts back on the energy within the order: order plus area is at most the order. */
    BALANCED(2);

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
      throw new Refusal(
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

  /** Returns the balanced truncation of an order. */
  public static Truncation balanced(int order) {
    return new Truncation(Kind.BALANCED, order);
  }

  /** Returns the highest order among the unknowns. */
  public int basisOrder() {
    return rule().highestOrder();
  }

  /** Returns the highest power of x in the vacuum energy that is sure to be exact. */
  public int exactEnergyPower() {
    return rule().exactEnergyPower();
  }

  /** Returns the highest power of x in a one-plaquette gap that is sure to be exact. */
  public int exactGapPower() {
    return rule().exactGapPower();
  }

  /** Returns the lowest truncation of this kind whose unknowns hold all functions of an order. */
  public Truncation holding(int functionOrder) {
    return new Truncation(kind, rule().holding(functionOrder).order());
  }

  /** Returns its words in the keys of stored work, which never change. */
  String key() {
    String name =
        switch (kind) {
          case ADDITIVE -> "additive";
          case PROJECTED -> "projected";
          case BALANCED -> "balanced";
        };
    return name + " order " + order;
  }

  Rule rule() {
    return new Rule(Rule.Kind.valueOf(kind.name()), order);
  }

  @Override
  public String toString() {
    return kind + " order " + order;
  }
}
