package org.glueball.precision;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.engine.WilsonLoop;
import org.glueball.sampling.SimulatedPoint;

/**
 * What is computed, and which of it must meet the precision: the potentials if there are any, else
 * the levels, or only the lowest gap.
 */
record Goal(
    Theory theory,
    double precision,
    LevelChoice levels,
    boolean lowestOnly,
    List<WilsonLoop> loops,
    List<Integer> distances) {
  /** The largest relative uncertainty that counts; infinite if an answer is missing. */
  double worst(Map<Subject, Answer> answers) {
    Stream<Subject> governed =
        !distances.isEmpty()
            ? distances.stream().map(Subject.Potential::new)
            : lowestOnly
                ? answers.keySet().stream()
                    .filter(Subject.Gap.class::isInstance)
                    .min(
                        Comparator.comparingDouble(gap -> requireNonNull(answers.get(gap)).value()))
                    .stream()
                : levels.sectors().stream()
                    .flatMap(
                        sector ->
                            IntStream.range(0, levels.count())
                                .mapToObj(k -> new Subject.Gap(sector, k)));
    return governed
        .map(subject -> Optional.ofNullable(answers.get(subject)))
        .mapToDouble(
            found -> found.map(Answer::relativeUncertainty).orElse(Double.POSITIVE_INFINITY))
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  boolean isMetBy(Map<Subject, Answer> answers) {
    return worst(answers) <= precision;
  }

  /** A balanced table is the cheaper one, but can put a spurious level among heavier ones. */
  Truncation.Kind kind() {
    return levels.count() == 1 && levels.sectors().stream().allMatch(Sector::isScalar)
        ? Truncation.Kind.BALANCED
        : Truncation.Kind.ADDITIVE;
  }

  Map<Subject, Answer> read(Spectrum spectrum, int point) {
    Map<Subject, Quantity> quantities = new LinkedHashMap<>();
    quantities.put(Subject.Vacuum.ENERGY, Quantity.ENERGY);
    quantities.put(Subject.Vacuum.PLAQUETTE, Quantity.PLAQUETTE);
    spectrum
        .levels(point)
        .forEach(
            level ->
                quantities.put(
                    new Subject.Gap(level.sector(), level.index()),
                    Quantity.gap(level.sector(), level.index())));
    loops.forEach(loop -> quantities.put(new Subject.Loop(loop), Quantity.loop(loop)));
    distances.forEach(
        cells -> quantities.put(new Subject.Potential(cells), Quantity.potential(cells)));
    distances.forEach(cells -> quantities.put(new Subject.Force(cells), Quantity.force(cells)));
    Map<Subject, Answer> answers = new LinkedHashMap<>();
    quantities.forEach(
        (subject, quantity) ->
            spectrum
                .estimate(quantity, point)
                .ifPresent(found -> answers.put(subject, Answer.of(found))));
    return answers;
  }

  static Map<Subject, Answer> read(SimulatedPoint point) {
    Map<Subject, Answer> answers = new LinkedHashMap<>();
    answers.put(Subject.Vacuum.ENERGY, Answer.of(point.energyPerPlaquette()));
    answers.put(Subject.Vacuum.PLAQUETTE, Answer.of(point.plaquette()));
    point
        .levels()
        .forEach(
            level ->
                answers.put(
                    new Subject.Gap(level.sector(), level.index()),
                    Answer.of(level.gap().energy())));
    point.loops().forEach((loop, mean) -> answers.put(new Subject.Loop(loop), Answer.of(mean)));
    point
        .potential()
        .forEach((cells, energy) -> answers.put(new Subject.Potential(cells), Answer.of(energy)));
    // The fit of a difference bounds nothing when it fails.
    point.force().entrySet().stream()
        .filter(force -> !force.getValue().upperBound())
        .forEach(
            force -> answers.put(new Subject.Force(force.getKey()), Answer.of(force.getValue())));
    return answers;
  }
}
