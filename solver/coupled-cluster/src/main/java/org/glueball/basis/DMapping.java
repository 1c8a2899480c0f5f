package org.glueball.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.GenericProduct;
import org.glueball.internal.character.CharacterBasis;
import org.glueball.internal.character.CharacterFunction;
import org.glueball.internal.character.Diagonalisation;
import org.glueball.internal.character.InvariantSpace;
import org.glueball.internal.character.Loop;
import org.glueball.internal.character.Span;
import org.glueball.internal.lattice.Lattice;
import org.glueball.theory.Diagram;

/**
 * The paper's D-mapping for one generic product, in exact fractions.
 *
 * @param links the product's links, numbered from 1, each drawn from tail to head
 * @param functions the character functions Lambda that cutting and glueing gives, the product first
 * @param eigenfunctions a basis phi of their formal span
 * @param inverse for each Lambda, its coefficient of each phi
 */
public record DMapping(
    int order,
    int number,
    Diagram links,
    List<Traces> functions,
    List<Operator> operators,
    List<Eigenfunction> eigenfunctions,
    List<List<BigFraction>> inverse) {

  /**
   * A product of traces.
   *
   * @param loops each a list of link numbers, negative where the link is crossed backward
   */
  public record Traces(List<List<Integer>> loops, Diagram diagram) {}

  /**
   * A Casimir or a permutation.
   *
   * @param name E2, E3 or P, with the links that it acts on
   * @param images for each Lambda, the coefficients of its image
   */
  public record Operator(String name, List<List<BigFraction>> images) {}

  /**
   * A simultaneous eigenfunction, or a linear relation if it {@linkplain #vanishes vanishes}.
   *
   * @param coefficients of each Lambda
   * @param eigenvalues of each operator
   * @param equals the same function in stored D-loop functions
   */
  public record Eigenfunction(
      List<BigFraction> coefficients, List<BigFraction> eigenvalues, List<Share> equals) {
    /** Tells whether this is zero as a function. */
    public boolean vanishes() {
      return equals.isEmpty();
    }
  }

  /**
   * The term {@code factor T(element) chi}.
   *
   * @param function the name of chi in the {@link LoopBasis}; "0" is the constant 1
   */
  public record Share(BigFraction factor, Symmetry element, String function) {}

  static DMapping of(CharacterBasis basis, GenericProduct product, int number) {
    Lattice lattice = basis.patterns().kinematics().lattice();
    Diagonalisation diagonalisation = basis.diagonalise(product);
    InvariantSpace space = diagonalisation.space();
    List<Integer> links = List.copyOf(product.strands(lattice).keySet());
    Span eigenbasis =
        Span.of(
            diagonalisation.eigenfunctions().stream()
                .map(Diagonalisation.Eigenfunction::coefficients)
                .toList());
    List<Diagram.Line> lines = new ArrayList<>();
    for (int link : links) {
      lines.add(
          new Diagram.Line(
              List.of(lattice.site(lattice.tail(link)), lattice.site(lattice.head(link))),
              String.valueOf(lines.size() + 1)));
    }
    List<Operator> operators = new ArrayList<>();
    space
        .matrices()
        .forEach(
            (observable, images) -> {
              String name = observable.name(link -> String.valueOf(links.indexOf(link) + 1));
              operators.add(new Operator(name, images.stream().map(List::of).toList()));
            });
    List<Eigenfunction> eigenfunctions = new ArrayList<>();
    for (Diagonalisation.Eigenfunction function : diagonalisation.eigenfunctions()) {
      eigenfunctions.add(
          new Eigenfunction(
              List.of(function.coefficients()),
              List.copyOf(function.eigenvalues().values()),
              shares(basis, space, function)));
    }
    int size = space.functions().size();
    return new DMapping(
        product.order(),
        number,
        new Diagram(List.copyOf(lines)),
        space.functions().stream().map(function -> traces(function, links, lattice)).toList(),
        List.copyOf(operators),
        List.copyOf(eigenfunctions),
        IntStream.range(0, size)
            .mapToObj(k -> List.of(eigenbasis.coordinates(Span.unit(size, k))))
            .toList());
  }

  private static Traces traces(CharacterFunction function, List<Integer> links, Lattice lattice) {
    IntUnaryOperator numbered =
        step -> (links.indexOf(Lattice.link(step)) + 1) * (Lattice.isBackward(step) ? -1 : 1);
    return new Traces(
        function.loops().stream()
            .map(loop -> Arrays.stream(loop.steps()).map(numbered).boxed().toList())
            .toList(),
        Diagram.ofLoops(lattice, function.loops().stream().map(Loop::steps)));
  }

  private static List<Share> shares(
      CharacterBasis basis, InvariantSpace space, Diagonalisation.Eigenfunction function) {
    Basis.Placed pattern = function.pattern();
    if (pattern == null) {
      return List.of();
    }
    BigFraction[] factors = basis.identify(space.polynomial(function.coefficients()), pattern);
    Symmetry element = Symmetry.of(basis.patterns().kinematics().group(), pattern.element());
    return IntStream.range(0, factors.length)
        .filter(k -> !Span.isZero(factors[k]))
        .mapToObj(k -> new Share(factors[k], element, basis.patterns().name(pattern.orbit(), k)))
        .toList();
  }

  /** Returns one character function as a sum of stored D-loop functions: the inverse mapping. */
  public List<Share> expansion(int function) {
    Map<List<Object>, Share> sum = new LinkedHashMap<>();
    for (int k = 0; k < eigenfunctions.size(); k++) {
      for (Share share : eigenfunctions.get(k).equals()) {
        sum.merge(
            List.of(share.element(), share.function()),
            new Share(
                share.factor().multiply(inverse.get(function).get(k)),
                share.element(),
                share.function()),
            (one, other) ->
                new Share(one.factor().add(other.factor()), one.element(), one.function()));
      }
    }
    return sum.values().stream().filter(share -> !Span.isZero(share.factor())).toList();
  }
}
