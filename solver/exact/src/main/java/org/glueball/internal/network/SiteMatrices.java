package org.glueball.internal.network;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.invariant.Coefficients;
import org.glueball.internal.invariant.Coupler;
import org.glueball.internal.invariant.SiteAlgebra;
import org.glueball.internal.invariant.SiteKey;
import org.glueball.internal.numeric.Memo;

/** The site overlaps that terms are made of, and the signs of links. Thread-safe. */
final class SiteMatrices {
  private static final double SAME = 1e-13;

  private final SiteAlgebra algebra;
  private final Map<SiteKey, Term.Matrix> matrices = new ConcurrentHashMap<>();
  private final Memo<Long, Integer> partnerSigns = new Memo<>();
  private final Memo<Irrep, Integer> reversalSigns = new Memo<>();

  SiteMatrices(Irreps irreps) {
    algebra = new SiteAlgebra(irreps);
  }

  SiteAlgebra algebra() {
    return algebra;
  }

  Term.Matrix of(SiteKey key, int rows, int columns) {
    Term.Matrix matrix = matrices.get(key);
    if (matrix == null) {
      Coefficients block = algebra.block(key);
      double[] entries = new double[rows * columns];
      IntStream.range(0, block.size())
          .forEach(k -> entries[block.a(k) * columns + block.c(k)] += block.value(k));
      boolean identity =
          rows == columns
              && IntStream.range(0, entries.length)
                  .allMatch(
                      k -> Math.abs(entries[k] - (k % (rows + 1) == 0 ? entries[0] : 0)) < SAME);
      matrix = new Term.Matrix(rows, columns, entries, identity);
      matrices.putIfAbsent(key.copy(), matrix);
    }
    return matrix;
  }

  int partnerSign(Irrep b, Irrep c, Irrep a) {
    return partnerSigns.get(
        Coupler.pack(b, c, a, 0, false), () -> algebra.coefficients().partnerSign(b, c, a));
  }

  int reversalSign(Irrep irrep) {
    return reversalSigns.get(irrep, () -> algebra.coefficients().reversalSign(irrep));
  }
}
