package org.glueball.internal.character;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Cluster;
import org.glueball.internal.basis.LoopTrace;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.invariant.Coefficients;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.table.MatrixElements;

/**
 * Products of D-loop functions by characters (steps 4 and 6 of the paper's section 6).
 *
 * <p>The factors are multiplied as polynomials in traces, which applies the eta-coefficients. Only
 * the part in a wanted pattern is mapped back, by projecting with the Casimirs of the shared links;
 * so no product of the highest order is ever diagonalised. Thread-safe.
 */
public final class CharacterElements implements MatrixElements {
  private final CharacterBasis functions;
  private final SpaceGroup group;
  private final CutAndGlue algebra;

  /** The share of function a of the result in the product of functions b and c. */
  public record Entry(int a, int b, int c, BigFraction value) {}

  /** Uses the functions of a basis. */
  public CharacterElements(CharacterBasis functions) {
    this.functions = functions;
    group = functions.patterns().kinematics().group();
    algebra = new CutAndGlue(functions.patterns().kinematics().irreps().algebra());
  }

  /** Returns the exact coefficients of a pattern in the product of two, given scratch space. */
  public List<Entry> multiply(
      Cluster cluster, Basis.Placed result, Basis.Placed first, Basis.Placed second) {
    functions.patterns().kinematics().load(cluster, result, first, second);
    List<UnaryOperator<TracePolynomial>> projector = projector(cluster);
    List<TracePolynomial> earlier = functions.polynomials(first.orbit());
    List<TracePolynomial> later =
        functions.polynomials(second.orbit()).stream()
            .map(function -> function.image(group, second.element()))
            .toList();
    List<Entry> entries = new ArrayList<>();
    for (int b = 0; b < earlier.size(); b++) {
      TracePolynomial moved = earlier.get(b).image(group, first.element());
      for (int c = 0; c < later.size(); c++) {
        TracePolynomial product = moved.times(later.get(c));
        for (UnaryOperator<TracePolynomial> factor : projector) {
          product = factor.apply(product);
        }
        BigFraction[] coordinates = functions.identify(product, result);
        for (int a = 0; a < coordinates.length; a++) {
          if (!Span.isZero(coordinates[a])) {
            entries.add(new Entry(a, b, c, coordinates[a]));
          }
        }
      }
    }
    return entries;
  }

  /** One factor for each irrep that a shared link might carry instead of the chosen one. */
  private List<UnaryOperator<TracePolynomial>> projector(Cluster cluster) {
    int[] legs = new int[cluster.siteCount()];
    for (int link = 0; link < cluster.linkCount(); link++) {
      legs[cluster.tail(link)]++;
      legs[cluster.head(link)]++;
    }
    // Gauge invariance carries an irrep through a site with two legs.
    boolean[] settled = new boolean[legs.length];
    List<UnaryOperator<TracePolynomial>> factors = new ArrayList<>();
    for (int link = 0; link < cluster.linkCount(); link++) {
      Irrep wanted = cluster.chosen(link);
      for (Irrep other : cluster.options(link)) {
        if (other.id() != wanted.id()
            && !settled[cluster.tail(link)]
            && !settled[cluster.head(link)]) {
          factors.add(removing(other, wanted, 2 * cluster.link(link)));
        }
      }
      settled[cluster.tail(link)] = legs[cluster.tail(link)] == 2;
      settled[cluster.head(link)] = legs[cluster.head(link)] == 2;
    }
    return factors;
  }

  private UnaryOperator<TracePolynomial> removing(Irrep other, Irrep wanted, int leg) {
    boolean cubic = other.casimir().equals(wanted.casimir());
    TraceOperator casimir = cubic ? algebra.cubicCasimir(leg) : algebra.casimir(leg);
    BigFraction unwanted = cubic ? other.cubicCasimir() : other.casimir();
    BigFraction distance = (cubic ? wanted.cubicCasimir() : wanted.casimir()).subtract(unwanted);
    if (Span.isZero(distance)) {
      throw new IllegalStateException("two Casimirs cannot tell " + other + " from " + wanted);
    }
    return polynomial ->
        new TracePolynomial()
            .add(
                distance.reciprocal(),
                casimir.apply(polynomial).add(unwanted.negate(), polynomial));
  }

  @Override
  public Kernel newKernel(Cluster cluster) {
    Cluster own = functions.patterns().kinematics().newCluster();
    return (result, first, second) -> {
      double[] a = functions.norms(result.orbit());
      double[] b = functions.norms(first.orbit());
      double[] c = functions.norms(second.orbit());
      Coefficients coefficients = new Coefficients();
      multiply(own, result, first, second)
          .forEach(
              entry ->
                  coefficients.add(
                      entry.a(),
                      entry.b(),
                      entry.c(),
                      entry.value().doubleValue() * a[entry.a()] / (b[entry.b()] * c[entry.c()])));
      return coefficients;
    };
  }

  @Override
  public double traceCoefficient(LoopTrace trace) {
    return exactTraceCoefficient(trace).doubleValue() * functions.norms(trace.orbit())[0];
  }

  /**
   * Returns the same for the function as it was first met. The irrep is the defining or the
   * adjoint.
   */
  public BigFraction exactTraceCoefficient(LoopTrace trace) {
    Loop loop = Loop.of(trace.steps(), trace.steps().length);
    TracePolynomial character =
        trace.irrep().strands() == 1
            ? TracePolynomial.of(new CharacterFunction(List.of(loop)))
            : TracePolynomial.of(new CharacterFunction(List.of(loop, loop.reversed())))
                .add(BigFraction.MINUS_ONE, new CharacterFunction(List.of()));
    return functions.identify(character, new Basis.Placed(trace.orbit(), 0))[0];
  }
}
