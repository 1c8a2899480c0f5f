package org.glueball.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One mean in the chains with even numbers, which start from ordered links, and in those with odd
 * numbers, which start from random links. Chains that are stuck in different minima of the action,
 * or in different phases, never come to agree.
 */
public record StartComparison(Statistic ordered, Statistic random) {
  /** The errors by which the two may differ; those of a few bins are themselves uncertain. */
  private static final double TOLERANCE = 4;

  /**
   * Compares the first entry of an array, averaged over the ensembles. It takes two chains or more.
   */
  public static Optional<StartComparison> of(BinnedRun run, String name) {
    List<Statistic> ordered = new ArrayList<>();
    List<Statistic> random = new ArrayList<>();
    for (List<List<Bin>> chains : run.chains()) {
      List<Bin> even = new ArrayList<>();
      List<Bin> odd = new ArrayList<>();
      for (int chain = 0; chain < chains.size(); chain++) {
        (chain % 2 == 0 ? even : odd).addAll(chains.get(chain));
      }
      if (odd.size() < 2) {
        return Optional.empty();
      }
      ordered.add(new Sample(even).mean(name, 0));
      random.add(new Sample(odd).mean(name, 0));
    }
    return Optional.of(new StartComparison(Statistic.mean(ordered), Statistic.mean(random)));
  }

  /** Returns by how many errors the two differ. */
  public double separation() {
    Statistic difference = ordered.plus(-1, random);
    return Math.abs(difference.value()) / difference.error();
  }

  /** Tells whether that is too many. */
  public boolean disagree() {
    return separation() > TOLERANCE;
  }
}
