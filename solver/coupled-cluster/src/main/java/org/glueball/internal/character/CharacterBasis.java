package org.glueball.internal.character;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.GenericProduct;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.Parallel;

/**
 * The D-loop functions as polynomials in traces. Each is the eigenfunction in which it is first
 * met, so N = 1 there; any other function of its pattern is identified by its values. Thread-safe.
 */
public final class CharacterBasis {
  private final Basis basis;
  private final SamplePoints points;

  /** A balanced basis lacks some patterns of its products, which a diagonalisation must count. */
  private final Basis complete;

  private final Memo<GenericProduct, Diagonalisation> diagonalisations = new Memo<>();
  private final Memo<Integer, Functions> functions = new Memo<>();

  private record Functions(
      List<Diagonalisation.Eigenfunction> origins,
      List<TracePolynomial> polynomials,
      Span values,
      double[] norms) {}

  /** Computes nothing yet. */
  public CharacterBasis(Basis basis) {
    this.basis = basis;
    complete = basis.rule().isBalanced() ? new Basis(basis.kinematics(), basis.order()) : basis;
    points = new SamplePoints(basis.kinematics().irreps().algebra());
  }

  /** Returns the patterns. */
  public Basis patterns() {
    return basis;
  }

  /** Returns the eigenfunctions of a generic product within the basis's order. */
  public Diagonalisation diagonalise(GenericProduct product) {
    return diagonalisations.get(product, () -> Diagonalisation.of(product, complete, points));
  }

  /** Diagonalises, on all threads, every product in which a function is first met. */
  public CharacterBasis prepared() {
    Parallel.map(basis.orbits().stream().map(Orbit::origin).distinct().toList(), this::diagonalise);
    return this;
  }

  /** Returns the eigenfunctions that define a pattern's functions. */
  public List<Diagonalisation.Eigenfunction> origins(Orbit orbit) {
    return of(orbit).origins();
  }

  List<TracePolynomial> polynomials(Orbit orbit) {
    return of(orbit).polynomials();
  }

  /** Divisors that make a pattern's functions of about norm one, for tables in doubles. */
  double[] norms(Orbit orbit) {
    return of(orbit).norms();
  }

  /** Returns the factors N_k in {@code f = sum_k N_k T(u) chi_k}, for f in a placed pattern. */
  public BigFraction[] identify(TracePolynomial function, Basis.Placed pattern) {
    SpaceGroup group = basis.kinematics().group();
    return of(pattern.orbit())
        .values()
        .coordinates(
            values(function.image(group, group.inverse(pattern.element())), pattern.orbit()));
  }

  /** Writes a product of traces as a sum of the functions of an invariant space that holds it. */
  public BigFraction[] express(CharacterFunction function, InvariantSpace space) {
    UnaryOperator<CharacterFunction> form =
        basis.kinematics().irreps().selfConjugate()
            ? CharacterFunction::unoriented
            : UnaryOperator.identity();
    int size = space.functions().size();
    int same = space.functions().stream().map(form).toList().indexOf(form.apply(function));
    if (same >= 0) {
      return Span.unit(size, same);
    }
    Span.Dependence dependence =
        Span.dependence(
            Stream.concat(space.functions().stream(), Stream.of(function))
                .map(member -> points.values(member, size + SamplePoints.SPARE))
                .toList());
    if (dependence.independent().contains(size)) {
      throw new IllegalStateException("a product lies outside its invariant space");
    }
    return Span.times(
        BigFraction.MINUS_ONE,
        Arrays.copyOf(dependence.relations().get(dependence.relations().size() - 1), size));
  }

  private Functions of(Orbit orbit) {
    return functions.get(
        orbit.index(),
        () -> {
          Diagonalisation origin = diagonalise(orbit.origin());
          Basis.Placed same = complete.locate(orbit.pattern()).orElseThrow();
          List<Diagonalisation.Eigenfunction> own =
              origin.eigenfunctions().stream()
                  .filter(
                      function ->
                          function.pattern() != null
                              && function.pattern().orbit().index() == same.orbit().index()
                              && function.pattern().element() == same.element())
                  .toList();
          List<TracePolynomial> polynomials =
              own.stream()
                  .map(function -> origin.space().polynomial(function.coefficients()))
                  .toList();
          Span values =
              Span.of(polynomials.stream().map(polynomial -> values(polynomial, orbit)).toList());
          if (values.dimension() != orbit.dimension()) {
            throw new IllegalStateException(
                "a pattern has "
                    + values.dimension()
                    + " functions by characters and "
                    + orbit.dimension()
                    + " by counting");
          }
          return new Functions(
              own,
              polynomials,
              values,
              polynomials.stream().mapToDouble(TracePolynomial::roughNorm).toArray());
        });
  }

  private BigFraction[] values(TracePolynomial polynomial, Orbit orbit) {
    return points.values(polynomial, orbit.dimension() + SamplePoints.SPARE);
  }
}
