package org.glueball.internal.site;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.invariant.Coefficients;
import org.glueball.internal.invariant.Coupler;
import org.glueball.internal.invariant.SiteAlgebra;
import org.glueball.internal.invariant.SiteKey;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.Vectors;

/** The real coefficients that the infinite lattice uses too. */
final class RealCouplings implements SiteCouplings {
  private final Irreps irreps;
  private final SiteAlgebra algebra;
  private final Memo<SiteKey, SiteMatrix> matrices = new Memo<>();
  private final Memo<Long, Integer> partnerSigns = new Memo<>();
  private final Memo<Irrep, Integer> reversalSigns = new Memo<>();
  private final Memo<List<Integer>, Complex> cornerPhases = new Memo<>();

  RealCouplings(Irreps irreps) {
    this.irreps = irreps;
    algebra = new SiteAlgebra(irreps);
  }

  @Override
  public boolean isReal() {
    return true;
  }

  @Override
  public SiteMatrix isometry(Coupler coupler) {
    return SiteMatrix.ofReal(
        coupler.a().dimension(),
        coupler.b().dimension() * coupler.c().dimension(),
        algebra.coefficients().tensor(coupler));
  }

  @Override
  public SiteMatrix metric(Irrep irrep) {
    int d = irrep.dimension();
    return SiteMatrix.ofReal(
        d,
        d,
        IntStream.range(0, d)
            .mapToObj(
                state -> algebra.coefficients().metric(irrep).apply(Vectors.unit(d, state), d, 1))
            .flatMapToDouble(Arrays::stream)
            .toArray());
  }

  @Override
  public SiteMatrix overlaps(SiteProduct product) {
    SiteKey key = new SiteKey();
    key.reset(product.conjugated() ? 1 << SiteKey.C : 0);
    List<Integer> inA = product.places(Coupler::a);
    List<Integer> inB = product.places(Coupler::b);
    for (int leg = 0; leg < inA.size(); leg++) {
      Coupler coupler = product.couplers().get(leg);
      key.add(
          Coupler.pack(coupler.b(), coupler.c(), coupler.a(), coupler.copy(), coupler.partner()),
          inA.get(leg),
          inB.get(leg),
          product.inC().get(leg));
    }
    return inA.isEmpty()
        ? SiteMatrix.ONE
        : matrices.get(key.copy(), () -> dense(algebra.block(key), product));
  }

  private SiteMatrix dense(Coefficients block, SiteProduct product) {
    int rows = product.type(irreps, Coupler::a).invariants();
    int ofC = product.type(irreps, Coupler::c).invariants();
    int columns = product.type(irreps, Coupler::b).invariants() * ofC;
    double[] entries = new double[rows * columns];
    for (int k = 0; k < block.size(); k++) {
      entries[block.a(k) * columns + block.b(k) * ofC + block.c(k)] += block.value(k);
    }
    return SiteMatrix.ofReal(rows, columns, entries);
  }

  @Override
  public Complex cornerPhase(Irrep irrep, int leaving) {
    return cornerPhases.get(
        List.of(irrep.id(), leaving), () -> new Complex(algebra.cornerSign(irrep, leaving, false)));
  }

  @Override
  public int reversalSign(Irrep irrep) {
    return reversalSigns.get(irrep, () -> algebra.coefficients().reversalSign(irrep));
  }

  /** Where irreps couple in one way, the two ends of a link then share their overlaps. */
  @Override
  public int partnerSign(Irrep b, Irrep c, Irrep a) {
    return partnerSigns.get(
        Coupler.pack(b, c, a, 0, false),
        () -> b.times(c).copiesOf(a) > 1 ? 0 : algebra.coefficients().partnerSign(b, c, a));
  }
}
