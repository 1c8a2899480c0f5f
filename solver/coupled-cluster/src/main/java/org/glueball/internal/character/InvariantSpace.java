package org.glueball.internal.character;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.basis.GenericProduct;
import org.glueball.internal.basis.Kinematics;

/**
 * The character functions that cutting and glueing makes of a generic product, and the matrices of
 * its commuting operators on them (steps 1 and 2 of the paper's section 6).
 *
 * @param functions the product itself first
 * @param matrices for each observable, the image of each function
 */
public record InvariantSpace(
    List<CharacterFunction> functions, Map<CommutingOperator, List<BigFraction[]>> matrices) {

  /**
   * Closes a product under its observables.
   *
   * @param allPairings whether to add every re-pairing of the strands at each site, which the
   *     observables alone do not always reach
   */
  static InvariantSpace of(GenericProduct product, Kinematics kinematics, boolean allPairings) {
    CutAndGlue algebra = new CutAndGlue(kinematics.irreps().algebra());
    List<CharacterFunction> functions =
        new ArrayList<>(List.of(CharacterFunction.of(product, kinematics.lattice())));
    Map<CharacterFunction, Integer> numbers = new HashMap<>(Map.of(functions.get(0), 0));
    Consumer<CharacterFunction> meet =
        function -> {
          if (numbers.putIfAbsent(function, functions.size()) == null) {
            functions.add(function);
          }
        };
    Map<CommutingOperator, List<TracePolynomial>> images = new LinkedHashMap<>();
    CommutingOperator.of(product, kinematics)
        .forEach(observable -> images.put(observable, new ArrayList<>()));
    Collection<List<Integer>> sites =
        allPairings ? CommutingOperator.sites(product, kinematics.lattice()) : List.of();
    for (int next = 0; next < functions.size(); next++) {
      CharacterFunction function = functions.get(next);
      images.forEach(
          (observable, list) -> {
            TracePolynomial image =
                observable.operator(algebra).apply(TracePolynomial.of(function));
            list.add(image);
            image.terms().keySet().forEach(meet);
          });
      sites.forEach(
          legs ->
              algebra
                  .repairings(function, legs.stream().mapToInt(leg -> leg).toArray())
                  .forEach(meet));
    }
    Map<CommutingOperator, List<BigFraction[]>> matrices = new LinkedHashMap<>();
    images.forEach(
        (observable, list) ->
            matrices.put(observable, list.stream().map(image -> column(image, numbers)).toList()));
    return new InvariantSpace(functions, matrices);
  }

  private static BigFraction[] column(
      TracePolynomial image, Map<CharacterFunction, Integer> numbers) {
    BigFraction[] column = Span.zeros(numbers.size());
    image
        .terms()
        .forEach(
            (function, coefficient) -> column[requireNonNull(numbers.get(function))] = coefficient);
    return column;
  }

  /** Returns the sum of the functions with given coefficients. */
  public TracePolynomial polynomial(BigFraction[] coefficients) {
    TracePolynomial sum = new TracePolynomial();
    for (int k = 0; k < coefficients.length; k++) {
      sum.add(coefficients[k], functions.get(k));
    }
    return sum;
  }
}
