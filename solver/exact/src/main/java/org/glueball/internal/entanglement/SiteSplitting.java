package org.glueball.internal.entanglement;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.group.SiteType;
import org.glueball.internal.invariant.Coupler;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.Labels;
import org.glueball.internal.site.SiteMatrix;
import org.glueball.internal.site.SiteProduct;

/**
 * The invariants of a site, in a basis in which its legs inside a region and those outside each
 * couple to one irrep.
 *
 * @param matrix takes the usual basis to this one
 * @param inside for each new state, a hash of all that the region sees of it
 * @param outside the same for the rest of the lattice
 * @param crossing a hash of the irrep that crosses the boundary
 * @param dimensions of that irrep
 */
record SiteSplitting(
    SiteMatrix matrix, long[] inside, long[] outside, long[] crossing, double[] dimensions) {
  /**
   * Splits a site of a pattern.
   *
   * @param hashes a random number for each end and label
   */
  static SiteSplitting of(
      Labels labels, byte[] pattern, int site, IntPredicate isInside, long[][] hashes) {
    Irreps irreps = labels.graph().hamiltonian().irreps();
    Irrep singlet = irreps.trivial();
    List<Coupler> couplers = new ArrayList<>();
    SiteType[] sides = {irreps.emptySite(), irreps.emptySite()};
    long[] seen = {2L * site, 2L * site + 1};
    for (int end : labels.graph().ends(site)) {
      Irrep leg = labels.leg(pattern, end);
      int side = isInside.test(end) ? 0 : 1;
      sides[side] = sides[side].with(leg);
      seen[side] += hashes[end][pattern[Lattice.link(end)]];
      if (!leg.isTrivial()) {
        couplers.add(
            new Coupler(side == 0 ? leg : singlet, side == 0 ? singlet : leg, leg, 0, false));
      }
    }
    int count = labels.invariants(pattern, site);
    Complex[] entries = new Complex[count * count];
    long[][] keys = new long[3][count];
    double[] dimensions = new double[count];
    int row = 0;
    for (Irrep irrep : content(sides[0], singlet)) {
      int outer = sides[1].with(irrep).invariants();
      SiteMatrix overlaps = outer == 0 ? SiteMatrix.ONE : overlaps(labels.graph(), couplers, irrep);
      for (int column = 0; outer > 0 && column < overlaps.columns(); column++, row++) {
        for (int usual = 0; usual < count; usual++) {
          entries[row * count + usual] =
              overlaps.entry(usual, column).conjugate().multiply(irrep.dimension());
        }
        keys[0][row] = hash(seen[0], irrep, column / outer);
        keys[1][row] = hash(seen[1], irrep, column % outer);
        keys[2][row] = hash(site, irrep, -1);
        dimensions[row] = irrep.dimension();
      }
    }
    return new SiteSplitting(
        SiteMatrix.of(count, count, k -> entries[k]), keys[0], keys[1], keys[2], dimensions);
  }

  /**
   * Each side gets one more leg that makes it an invariant, and those two legs couple to a singlet.
   */
  private static SiteMatrix overlaps(Graph graph, List<Coupler> legs, Irrep crossing) {
    List<Coupler> couplers = new ArrayList<>(legs);
    if (!crossing.isTrivial()) {
      couplers.add(
          new Coupler(
              crossing.conjugate(), crossing, graph.hamiltonian().irreps().trivial(), 0, false));
    }
    return graph.couplings().overlaps(SiteProduct.of(couplers, leg -> leg, false));
  }

  private static List<Irrep> content(SiteType type, Irrep singlet) {
    List<Irrep> content = List.of(singlet);
    for (Irrep leg : type.legs()) {
      content =
          content.stream()
              .flatMap(irrep -> Arrays.stream(irrep.times(leg).irreps()))
              .distinct()
              .toList();
    }
    return content;
  }

  private static long hash(long seen, Irrep irrep, int invariant) {
    return HashCommon.murmurHash3(
        HashCommon.murmurHash3(HashCommon.murmurHash3(seen + 1) + irrep.id()) + invariant);
  }
}
