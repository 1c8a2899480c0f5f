package org.glueball.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.invariant.Coupler;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.site.SiteCouplings;
import org.glueball.internal.site.SiteMatrix;
import org.glueball.internal.site.SiteProduct;

/**
 * What one site contributes to a term: a number, times a matrix on its invariants unless that is a
 * multiple of the identity. The links that start at the site are part of it.
 */
public record SiteFactor(double number, SiteMatrix matrix) {
  /**
   * Returns the factor of a site when an operator takes one pattern to another. Only the slots at
   * that site are read.
   *
   * @param copies of the coupling at each factor of the operator
   * @param element takes the source to the pattern in which its state is stored
   */
  public static SiteFactor of(
      Labels labels,
      int site,
      LocalOperator operator,
      byte[] source,
      byte[] result,
      int[] copies,
      GraphSymmetry.Element element) {
    Graph graph = labels.graph();
    SiteCouplings couplings = graph.couplings();
    List<Coupler> couplers = new ArrayList<>();
    IntArrayList ends = new IntArrayList();
    Complex number = Complex.ONE;
    for (int end : graph.ends(site)) {
      int place = operator.placeOf(Lattice.link(end));
      LocalOperator.Factor factor = place < 0 ? null : operator.factors()[place];
      Irrep own = factor == null ? graph.hamiltonian().irreps().trivial() : factor.irrep();
      Coupler coupler =
          new Coupler(
              Lattice.isBackward(end) ? own.conjugate() : own,
              labels.leg(source, end),
              labels.leg(result, end),
              place < 0 ? 0 : copies[place],
              false);
      if (factor != null && factor.quarks() != null) {
        number =
            number.multiply(
                factor
                    .quarks()
                    .element(result[factor.slot()], source[factor.slot()], coupler.copy()));
      } else if (factor != null && !Lattice.isBackward(end)) {
        number =
            number.multiply(Math.sqrt((double) coupler.c().dimension() / coupler.a().dimension()));
      } else if (factor != null && !coupler.c().isTrivial()) {
        int sign = couplings.partnerSign(coupler.b(), coupler.c(), coupler.a());
        number = number.multiply(sign == 0 ? 1 : sign);
        coupler = new Coupler(coupler.b(), coupler.c(), coupler.a(), coupler.copy(), sign == 0);
      }
      if (!coupler.c().isTrivial() || !coupler.a().isTrivial()) {
        number =
            number.multiply(
                isReversed(graph, end, element) ? couplings.reversalSign(coupler.c()) : 1);
        couplers.add(coupler);
        ends.add(end);
      }
    }
    SiteProduct product =
        SiteProduct.of(couplers, leg -> element.image(ends.getInt(leg)), element.conjugates());
    for (int corner : operator.corners()) {
      if (graph.start(corner) == site) {
        Irrep irrep = operator.irrep();
        number =
            number
                .multiply(
                    couplings.cornerPhase(
                        irrep, product.places(Coupler::b).get(ends.indexOf(corner))))
                .multiply(
                    Math.sqrt(irrep.dimension())
                        * (Lattice.isBackward(corner) ? couplings.reversalSign(irrep) : 1));
      }
    }
    // The operator at the later site passes the particles of the earlier one.
    boolean passes =
        operator.fermionic()
            && site == operator.sites()[0]
            && graph.matter().orElseThrow().particles(source[graph.links() + site]) % 2 == 1;
    return of(passes ? number.negate() : number, couplings.overlaps(product));
  }

  private static SiteFactor of(Complex number, SiteMatrix overlaps) {
    boolean real = number.getImaginary() == 0;
    SiteMatrix matrix = real ? overlaps : overlaps.times(number);
    return new SiteFactor(
        (real ? number.getReal() : 1) * (matrix.isScalar() ? matrix.entry(0, 0).getReal() : 1),
        matrix);
  }

  /**
   * Tells whether a slot that starts at an end is stored the other way: a link backward, or the
   * quarks of an even site as holes.
   */
  private static boolean isReversed(Graph graph, int end, GraphSymmetry.Element element) {
    if (Lattice.link(end) >= graph.links()) {
      return element.conjugates() && !graph.matter().orElseThrow().isOdd(graph.start(end));
    }
    return !Lattice.isBackward(end) && Lattice.isBackward(element.image(end));
  }

  /** Returns the amplitude from one invariant to another. */
  public Complex entry(int row, int column) {
    return matrix.isScalar()
        ? new Complex(row == column ? number : 0)
        : matrix.entry(row, column).multiply(number);
  }
}
