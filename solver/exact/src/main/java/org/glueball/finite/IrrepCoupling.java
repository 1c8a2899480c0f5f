package org.glueball.finite;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.glueball.engine.Progress;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.site.SiteCouplings;
import org.glueball.theory.Numerals;

/**
 * The derivation of the coupling coefficients of the irreps on a link, whose time grows like the
 * fourth power of their dimensions.
 */
record IrrepCoupling(List<Irrep> irreps) {
  private static final double SECONDS_PER_DIMENSION_TO_THE_FOURTH = 8e-10;
  private static final double MOST_SECONDS = 86_400;

  double seconds() {
    return irreps.stream().mapToDouble(IrrepCoupling::seconds).sum();
  }

  private static double seconds(Irrep irrep) {
    return SECONDS_PER_DIMENSION_TO_THE_FOURTH * Math.pow(irrep.dimension(), 4);
  }

  boolean fits() {
    return seconds() <= MOST_SECONDS;
  }

  /** Refuses what would take over a day, with the largest cutoff that would not. */
  void require() {
    if (fits()) {
      return;
    }
    double largest = 0;
    for (double cutoff : irreps.stream().mapToDouble(ElectricTerm::eigenvalue).sorted().toArray()) {
      if (new IrrepCoupling(
              irreps.stream().filter(irrep -> ElectricTerm.eigenvalue(irrep) <= cutoff).toList())
          .fits()) {
        largest = cutoff;
      }
    }
    throw new TooLarge(
        "this cutoff couples irreps of "
            + irreps.stream().mapToInt(Irrep::dimension).max().orElseThrow()
            + " states, which would take over a day. The largest that fits is the cutoff "
            + Numerals.plain(Math.ceil(1000 * largest - 1e-6) / 1000)
            + ".");
  }

  /** Does the slow part ahead of the terms, so that its progress can be told. */
  void run(SiteCouplings couplings, Progress progress, String task) {
    // One invariant serves an irrep and its conjugate.
    List<Irrep> slow =
        irreps.stream()
            .filter(irrep -> irrep.id() <= irrep.conjugate().id() && seconds(irrep) > 0.01)
            .toList();
    if (slow.isEmpty()) {
      return;
    }
    long total = slow.stream().mapToLong(IrrepCoupling::milliseconds).sum();
    AtomicLong done = new AtomicLong();
    progress.report(task, 0, total);
    Parallel.forEach(
        slow.size(),
        k -> {
          couplings.reversalSign(slow.get(k));
          progress.report(task, done.addAndGet(milliseconds(slow.get(k))), total);
        });
  }

  private static long milliseconds(Irrep irrep) {
    return (long) (1000 * seconds(irrep));
  }
}
