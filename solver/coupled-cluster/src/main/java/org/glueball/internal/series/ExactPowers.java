package org.glueball.internal.series;

import org.glueball.internal.basis.Rule;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.hamiltonian.Resonances;

/**
 * Through which powers of x a truncation makes the series exact.
 *
 * @param gap for the lightest plaquettes, or for the shortest strings
 * @param heavierGap for plaquettes of more electric energy
 */
public record ExactPowers(int energy, int gap, int heavierGap) {
  /**
   * A level that shares its electric energy with another state is exact only as far as their mixing
   * would be seen, and a heavier plaquette may always do so, in the last power with a state beyond
   * the basis. A loop of order two in V spends two orders on each power.
   */
  public static ExactPowers of(Rule rule, Hamiltonian hamiltonian) {
    int seen = rule.isBalanced() ? rule.completeOrder() - 1 : rule.exactGapPower();
    int gap =
        !rule.isBalanced() || new Resonances(hamiltonian).lightestIsAlone(rule.order())
            ? rule.exactGapPower()
            : seen;
    int cost = hamiltonian.sourceOrder();
    return new ExactPowers(
        rule.exactEnergyPower() / cost, gap / cost, Math.max(0, seen - 1) / cost);
  }

  /** Returns the powers for the energy of a string, which no closed state can mix with. */
  public static ExactPowers ofString(Rule rule, Hamiltonian hamiltonian) {
    int gap = rule.exactGapPower() / hamiltonian.sourceOrder();
    return new ExactPowers(gap, gap, gap);
  }
}
