package org.glueball.finite;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Theory;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.network.Labels;

/** What to suggest in place of a system that is too large. */
record SmallerSystems(Theory theory, Shape shape, double cutoff, Labels labels) {
  String largestThatFits(int components, int levels) {
    List<Double> cutoffs =
        labels.irreps().stream().skip(1).map(Irrep::casimirValue).distinct().sorted().toList();
    BiPredicate<Shape, Double> fits =
        (other, casimir) ->
            new FiniteSystem(theory, other, casimir).estimate().fits(components, levels);
    int shortest =
        theory.changedWeights().containsKey("rectangle") && !shape.open()
            ? 3
            : shape.open() ? 1 : 2;
    Stream<Shape> smaller =
        IntStream.range(
                shortest * shape.cells().size(),
                shape.cells().size() * Collections.max(shape.cells()))
            .mapToObj(
                sum ->
                    new Shape(
                        IntStream.range(0, shape.cells().size())
                            .mapToObj(
                                axis ->
                                    Math.min(
                                        shape.cells().get(axis),
                                        (sum + shape.cells().size() - 1 - axis)
                                            / shape.cells().size()))
                            .toList(),
                        shape.open()))
            .distinct()
            .filter(other -> !other.equals(shape));
    List<String> ways =
        Stream.of(
                cutoffs.stream()
                    .limit(cutoffs.size() - 1L)
                    .takeWhile(casimir -> fits.test(shape, casimir))
                    .reduce((one, other) -> other)
                    .map(
                        casimir ->
                            "at this size is the cutoff "
                                + Numerals.plain(Math.ceil(1000 * casimir - 1e-6) / 1000)),
                smaller
                    .takeWhile(other -> fits.test(other, cutoff))
                    .reduce((one, other) -> other)
                    .map(other -> "at this cutoff is the size " + other.size()))
            .flatMap(Optional::stream)
            .toList();
    return ways.isEmpty()
        ? "Nothing fits unless both the size and the cutoff are smaller."
        : "The largest that fits " + String.join(", and ", ways) + ".";
  }
}
