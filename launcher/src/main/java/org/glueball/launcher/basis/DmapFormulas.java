package org.glueball.launcher.basis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.basis.Connections;
import org.glueball.basis.DMapping;
import org.glueball.output.Json;

/** Writes a D-mapping, and the connections of a pair, as headed lists of formulas. */
record DmapFormulas(Notation notation) {

  Map<String, List<String>> of(DMapping mapping) {
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    int size = mapping.functions().size();
    blocks.put(
        "Character functions",
        IntStream.range(0, size)
            .mapToObj(
                k ->
                    notation.lambda(k)
                        + " = "
                        + notation.traces(mapping.functions().get(k).loops()))
            .toList());
    // Links in a row share one matrix, which is shown once.
    Map<List<List<BigFraction>>, List<Integer>> equal =
        IntStream.range(0, mapping.operators().size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    k -> mapping.operators().get(k).images(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    IntFunction<String> name = k -> notation.operator(mapping.operators().get(k).name());
    List<String> matrices = new ArrayList<>();
    equal.forEach(
        (images, operators) -> {
          if (operators.size() > 1) {
            matrices.add(operators.stream().map(name::apply).collect(Collectors.joining(" = ")));
          }
          IntStream.range(0, size)
              .forEach(
                  k ->
                      matrices.add(
                          name.apply(operators.get(0))
                              + " "
                              + notation.lambda(k)
                              + " = "
                              + notation.sum(images.get(k), notation::lambda)));
        });
    blocks.put("Casimir matrices and permutations", matrices);
    for (int k = 0; k < size; k++) {
      DMapping.Eigenfunction function = mapping.eigenfunctions().get(k);
      String labels =
          equal.values().stream()
              .map(
                  operators ->
                      name.apply(operators.get(0))
                          + " = "
                          + notation.number(function.eigenvalues().get(operators.get(0))))
              .collect(Collectors.joining(", "));
      blocks
          .computeIfAbsent(
              function.vanishes() ? "Linear relations" : "Eigenfunctions",
              heading -> new ArrayList<>())
          .add(
              notation.phi(k)
                  + " = "
                  + notation.sum(function.coefficients(), notation::lambda)
                  + " = "
                  + notation.shares(function.equals())
                  + (labels.isEmpty() ? "" : notation.remark("with") + labels));
    }
    blocks.put(
        "Inverse mapping",
        IntStream.range(0, size)
            .mapToObj(k -> notation.lambda(k) + " = " + notation.shares(mapping.expansion(k)))
            .toList());
    blocks.values().removeIf(List::isEmpty);
    return blocks;
  }

  Map<String, List<String>> of(
      Connections connections, DMapping first, int secondOrder, int secondNumber) {
    List<String> eta = new ArrayList<>();
    for (Connections.Eta entry : connections.eta()) {
      eta.add(
          notation.generic(first.order(), first.number())
              + " "
              + notation.moved(entry.u(), notation.generic(secondOrder, secondNumber))
              + " = "
              + notation.moved(
                  entry.v(), notation.generic(first.order() + secondOrder, entry.number())));
      for (int i = 0; i < entry.functions().size(); i++) {
        for (int j = 0; j < entry.functions().get(i).size(); j++) {
          eta.add(
              notation.remark("so")
                  + notation.lambda(i)
                  + ", "
                  + notation.lambda(j)
                  + notation.remark("give")
                  + notation.sum(entry.functions().get(i).get(j), notation::lambda));
        }
      }
    }
    Map<String, List<Connections.C>> products = new LinkedHashMap<>();
    for (Connections.C term : connections.c()) {
      String product =
          notation.derivative(notation.chi(term.first()))
              + " "
              + notation.derivative(notation.moved(term.u(), notation.chi(term.second())));
      products.computeIfAbsent(product, unused -> new ArrayList<>()).add(term);
    }
    List<String> c = new ArrayList<>();
    products.forEach(
        (product, terms) -> {
          String sum = notation.shares(Json.list(terms, Connections.C::result));
          c.add(
              product
                  + " = "
                  + sum
                  + notation.remark("equivalent positions:")
                  + terms.get(0).positions());
        });
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    blocks.put("eta-coefficients", eta);
    blocks.put("c-coefficients", c);
    return blocks;
  }
}
