package org.glueball.internal.network;

import java.util.Collections;
import java.util.function.IntFunction;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.group.SiteType;

/**
 * The irreps that leave the sites of one pattern, by the ends of the links. It is scratch space for
 * one thread.
 */
final class Legs {
  private final Graph graph;
  private final SiteType emptySite;
  private final Irrep[] irreps;
  private final int[] ids;
  private final int[] positions;
  private final int[] invariants;

  Legs(Graph graph) {
    this.graph = graph;
    Irreps all = graph.hamiltonian().irreps();
    emptySite = all.emptySite();
    irreps = Collections.nCopies(2 * graph.links(), all.trivial()).toArray(Irrep[]::new);
    ids = new int[irreps.length];
    positions = new int[irreps.length];
    invariants = new int[graph.sites()];
  }

  /** Takes the irrep at each end. Sites whose legs stay as they are cost little. */
  void load(IntFunction<Irrep> legs) {
    for (int site = 0; site < invariants.length; site++) {
      boolean changed = invariants[site] == 0;
      for (int end : graph.ends(site)) {
        Irrep leg = legs.apply(end);
        if (leg.id() != ids[end]) {
          irreps[end] = leg;
          ids[end] = leg.id();
          changed = true;
        }
      }
      if (changed) {
        sort(site);
      }
    }
  }

  private void sort(int site) {
    SiteType type = emptySite;
    for (int end : graph.ends(site)) {
      int position = 0;
      for (int other : graph.ends(site)) {
        position +=
            ids[other] > 0 && (ids[other] < ids[end] || (ids[other] == ids[end] && other < end))
                ? 1
                : 0;
      }
      positions[end] = position;
      type = type.with(irreps[end]);
    }
    invariants[site] = type.invariants();
  }

  Irrep irrep(int end) {
    return irreps[end];
  }

  /**
   * The place of an end among the non-trivial legs of its site, which are sorted by their irreps.
   */
  int position(int end) {
    return positions[end];
  }

  int invariants(int site) {
    return invariants[site];
  }
}
