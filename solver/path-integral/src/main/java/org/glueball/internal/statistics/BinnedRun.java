package org.glueball.internal.statistics;

import java.util.List;

/**
 * The chains of several ensembles, cut and binned as their slow modes demand.
 *
 * @param chains for each ensemble, the bins that count of each chain
 * @param autocorrelationTime the longest of any ensemble, in measurements
 * @param conclusive whether the chains are long enough for that time to be known, and errors with
 *     it
 */
public record BinnedRun(
    List<List<List<Bin>>> chains,
    List<Sample> samples,
    double autocorrelationTime,
    boolean conclusive) {
  /** In autocorrelation times: what a chain forgets its start in, and the least length of a bin. */
  private static final double THERMALISED = 10;

  private static final double BIN = 2;

  /** Whole bins that a verdict takes, in each ensemble and in all. */
  public static final int FEWEST_EACH = 16;

  public static final int FEWEST = 48;

  /** Takes the bins of each chain of each ensemble, which were all thermalised for some cycles. */
  public static BinnedRun of(List<List<List<Bin>>> all, int thermalisation) {
    return of(all, thermalisation, FEWEST);
  }

  /**
   * The same with a verdict from some number of bins in all, for a run that is one of many in a
   * result.
   */
  public static BinnedRun of(List<List<List<Bin>>> all, int thermalisation, int fewest) {
    long length = count(all.get(0).get(0));
    double time =
        all.stream()
            .mapToDouble(
                ensemble ->
                    Autocorrelation.time(
                        ensemble.stream()
                            .map(chain -> after(chain, (double) length / 10))
                            .toList()))
            .max()
            .orElseThrow();
    // A tenth is always left out, so that a long run also forgets a start that faded slowly.
    double start = Math.max((double) length / 10, THERMALISED * time - thermalisation);
    int needed = 2 * Integer.highestOneBit((int) Math.ceil(BIN * time) - 1);
    List<List<List<Bin>>> kept = cut(all, needed, start);
    long whole =
        kept.get(0).stream().flatMap(List::stream).filter(bin -> bin.count() >= needed).count();
    boolean conclusive =
        start <= (double) length / 2 && whole >= FEWEST_EACH && whole * all.size() >= fewest;
    List<List<List<Bin>>> chains =
        conclusive ? kept : cut(all, 1, Math.min(start, (double) length / 3));
    return new BinnedRun(chains, samples(chains), time, conclusive);
  }

  /**
   * Takes bins that are known to be long enough, and have no history to tell the autocorrelation
   * time.
   */
  public static BinnedRun asGiven(List<List<List<Bin>>> chains) {
    return new BinnedRun(chains, samples(chains), Double.NaN, true);
  }

  private static List<Sample> samples(List<List<List<Bin>>> chains) {
    return chains.stream()
        .map(ensemble -> new Sample(ensemble.stream().flatMap(List::stream).toList()))
        .toList();
  }

  /** Returns about the length that each of some chains needs for a verdict, in measurements. */
  public static double lengthNeeded(double time, int ensembles, int chains) {
    return 1.6 * BIN * time * Math.max(FEWEST_EACH, (double) FEWEST / ensembles) / chains;
  }

  private static List<List<List<Bin>>> cut(List<List<List<Bin>>> all, int length, double start) {
    return all.stream()
        .map(
            ensemble ->
                ensemble.stream().map(chain -> after(Bin.joined(chain, length), start)).toList())
        .toList();
  }

  /** Without the whole bins that fit into some first measurements. */
  private static List<Bin> after(List<Bin> chain, double start) {
    int first = 0;
    for (long skipped = chain.get(0).count();
        skipped <= start && first + 1 < chain.size();
        skipped += chain.get(first).count()) {
      first++;
    }
    return chain.subList(first, chain.size());
  }

  private static long count(List<Bin> chain) {
    return chain.stream().mapToLong(Bin::count).sum();
  }
}
