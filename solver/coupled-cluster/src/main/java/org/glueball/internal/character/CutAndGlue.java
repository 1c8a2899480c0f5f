package org.glueball.internal.character;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.FierzIdentity;
import org.glueball.api.TraceAlgebra;
import org.glueball.internal.group.YoungDiagrams;

/**
 * Casimirs and permutations as operations on strands, by the plugin's Fierz identity alone.
 *
 * <p>With E the matrix of U(n) generators summed over some strands, tr E^k is a spare loop that is
 * exchanged with k strands in turn, with a minus sign for each that arrives. The legs of a site are
 * given by the steps that leave it.
 */
final class CutAndGlue {
  private final FierzIdentity fierz;
  private final int colours;

  CutAndGlue(TraceAlgebra algebra) {
    fierz = algebra.fierz();
    colours = algebra.colours();
  }

  /** The square of the total electric field on some legs of a site. */
  TraceOperator casimir(int... legs) {
    BigFraction exchange = YoungDiagrams.fraction(fierz.exchange());
    BigFraction identity = YoungDiagrams.fraction(fierz.identity());
    return (function, coefficient, sum) -> {
      Wiring wiring = new Wiring(function);
      List<Wiring.Strand> strands = wiring.strands(legs);
      addTraceOfSquare(wiring, strands, coefficient.multiply(exchange), sum);
      sum.add(coefficient.multiply(identity).multiply(charge(strands) * charge(strands)), function);
    };
  }

  /** The cubic Casimir d_abc E^a E^b E^c of the total field on some legs of a site. */
  TraceOperator cubicCasimir(int... legs) {
    return (function, coefficient, sum) -> {
      Wiring wiring = new Wiring(function);
      List<Wiring.Strand> strands = wiring.strands(legs);
      BigFraction[] weights = YoungDiagrams.cubicWeights(fierz, colours, charge(strands));
      for (boolean forward : new boolean[] {true, false}) {
        insert(
            wiring.withSpareLoop(3, forward),
            strands,
            3,
            coefficient.multiply(weights[0]).divide(2),
            sum);
      }
      addTraceOfSquare(wiring, strands, coefficient.multiply(weights[1]), sum);
      sum.add(coefficient.multiply(weights[2]), function);
    };
  }

  private void addTraceOfSquare(
      Wiring wiring, List<Wiring.Strand> strands, BigFraction coefficient, TracePolynomial sum) {
    // Generators on different strands commute, so each pair is done once and counted twice.
    for (int i = 0; i < strands.size(); i++) {
      for (int j = 0; j < i; j++) {
        Wiring.Strand one = strands.get(i);
        Wiring.Strand other = strands.get(j);
        wiring
            .withSpareLoop(2, true)
            .exchange(one, wiring.spare(0))
            .exchange(other, wiring.spare(1))
            .addTo(sum, coefficient.multiply(one.leaves() == other.leaves() ? 2 : -2), colours);
      }
    }
    wiring.addTo(sum, coefficient.multiply(colours * strands.size()), colours);
  }

  private void insert(
      Wiring wiring,
      List<Wiring.Strand> strands,
      int left,
      BigFraction coefficient,
      TracePolynomial sum) {
    if (left == 0) {
      wiring.addTo(sum, coefficient, colours);
      return;
    }
    for (Wiring.Strand strand : strands) {
      insert(
          wiring.copy().exchange(strand, wiring.spare(left - 1)),
          strands,
          left - 1,
          strand.leaves() ? coefficient : coefficient.negate(),
          sum);
    }
  }

  /**
   * The permutation of the two strands of a link (appendix A3). Opposite strands can be permuted
   * for SU(2) only, where epsilon turns one around; the result is 1 minus their contraction.
   */
  TraceOperator strandPermutation(int leg) {
    return (function, coefficient, sum) -> {
      Wiring wiring = new Wiring(function);
      List<Wiring.Strand> strands = wiring.strands(leg);
      if (strands.isEmpty()) {
        sum.add(coefficient.multiply(1 - colours), function);
      } else if (charge(strands) == 0) {
        sum.add(coefficient, function);
        wiring.exchange(strands.get(0), strands.get(1)).addTo(sum, coefficient.negate(), colours);
      } else {
        wiring.exchange(strands.get(0), strands.get(1)).addTo(sum, coefficient, colours);
      }
    };
  }

  /**
   * The permutation of two legs that one strand crosses each way, where both carry the adjoint
   * irrep; elsewhere it is zero. It separates the two adjoints in their product, as no Casimir
   * does.
   */
  TraceOperator legPermutation(int first, int second) {
    BigFraction adjoint = YoungDiagrams.fraction(fierz.exchange()).multiply(2 * colours);
    return (function, coefficient, sum) -> {
      Wiring wiring = new Wiring(function);
      List<Wiring.Strand> strands = new ArrayList<>(wiring.strands(first, second));
      if (strands.size() == 4) {
        strands.sort(Comparator.comparing(Wiring.Strand::leaves));
        TracePolynomial swapped = new TracePolynomial();
        wiring
            .exchange(strands.get(0), strands.get(1))
            .exchange(strands.get(2), strands.get(3))
            .addTo(swapped, coefficient, colours);
        sum.add(adjoint.pow(-2), casimir(first).apply(casimir(second).apply(swapped)));
      }
    };
  }

  /** Returns the functions that one more crossing of two strands at a site gives. */
  Set<CharacterFunction> repairings(CharacterFunction function, int... legs) {
    Wiring wiring = new Wiring(function);
    List<Wiring.Strand> arriving =
        wiring.strands(legs).stream().filter(strand -> !strand.leaves()).toList();
    TracePolynomial all = new TracePolynomial();
    for (int i = 0; i < arriving.size(); i++) {
      for (int j = 0; j < i; j++) {
        wiring
            .copy()
            .exchange(arriving.get(i), arriving.get(j))
            .addTo(all, BigFraction.ONE, colours);
      }
    }
    return all.terms().keySet();
  }

  private static int charge(List<Wiring.Strand> strands) {
    int charge = 0;
    for (Wiring.Strand strand : strands) {
      charge += strand.leaves() ? 1 : -1;
    }
    return charge;
  }
}
