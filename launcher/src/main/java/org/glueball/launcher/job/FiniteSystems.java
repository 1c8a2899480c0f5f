package org.glueball.launcher.job;

import static org.glueball.launcher.option.FiniteOptions.BOUNDARY;
import static org.glueball.launcher.option.FiniteOptions.CUTOFF;
import static org.glueball.launcher.option.FiniteOptions.OPEN;
import static org.glueball.launcher.option.FiniteOptions.SIZES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.glueball.engine.Progress;
import org.glueball.engine.Theory;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Shape;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.input.Names;
import org.glueball.input.Numbers;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuarkOptions;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.theory.PlaquetteIrrep;

/** Reads the sizes and cutoffs of a job, which only its theory gives a meaning. */
record FiniteSystems(Options options, Theory theory) {
  List<FiniteSystem> all(Progress progress) {
    if (QuarkOptions.quarks(options).isEmpty()) {
      options.check(TheoryOptions.LATTICE, theory::requirePlaquettes);
    }
    double least = PlaquetteIrrep.of(theory.gaugeGroup()).casimirValue();
    options.refuseIf(
        options.get(CUTOFF).contains(FiniteOptions.RISING) && options.get(CUTOFF).size() > 1,
        CUTOFF,
        FiniteOptions.RISING + " cannot be part of a list");
    List<Double> cutoffs = each(CUTOFF, this::cutoff);
    List<Shape> shapes =
        options.has(SIZES)
            ? each(SIZES, this::shape)
            : List.of(
                shape(
                    theory.hasPlaquettes()
                        ? "2"
                        : options.has(OPEN) || options.get(BOUNDARY).contains(Shape.Boundary.OPEN)
                            ? "7"
                            : "8"));
    options.refuseIf(
        (long) shapes.size() * cutoffs.size() > Limits.SWEEP,
        SIZES,
        "more than " + Limits.SWEEP + " combinations of size and cutoff");
    List<FiniteSystem> systems = new ArrayList<>();
    for (Shape shape : shapes) {
      FiniteSystem pure =
          options.blaming(SIZES, () -> new FiniteSystem(theory, shape, least, progress));
      FiniteSystem smallest =
          QuarkOptions.quarks(options)
              .map(
                  quarks ->
                      options.blaming(QuarkOptions.first(options), () -> pure.withQuarks(quarks)))
              .orElse(pure);
      for (double cutoff : cutoffs) {
        FiniteSystem system = options.blaming(CUTOFF, () -> smallest.withCutoff(cutoff));
        systems.add(
            options.get(CUTOFF).contains(FiniteOptions.RISING)
                ? system.withoutCutoff().orElse(system)
                : system);
      }
    }
    return systems;
  }

  private <T> List<T> each(Option<List<String>> option, Function<String, T> parser) {
    List<String> texts = options.get(option);
    return options.blaming(option, () -> texts.stream().map(parser).distinct().toList());
  }

  /** One number stands for every direction. A ladder may be written 3x1. */
  private Shape shape(String text) {
    int dimension = theory.dimension();
    List<Integer> cells =
        Numbers.split(text, "[xX*\u00d7]").stream()
            .map(part -> Numbers.whole(part, 1, 1000))
            .toList();
    if (cells.size() == 1) {
      cells = Collections.nCopies(dimension, cells.get(0));
    } else if (cells.size() > dimension
        && cells.stream().skip(dimension).allMatch(count -> count == 1)) {
      cells = cells.subList(0, dimension);
    }
    List<Shape.Boundary> boundaries = options.get(BOUNDARY);
    if (boundaries.isEmpty()) {
      return new Shape(cells, options.has(OPEN));
    }
    options.refuseIf(
        boundaries.size() != 1 && boundaries.size() != dimension,
        BOUNDARY,
        "give one word, or one for each of the lattice's " + dimension + " directions");
    return Shape.of(
        cells,
        boundaries.size() == 1 ? Collections.nCopies(cells.size(), boundaries.get(0)) : boundaries);
  }

  private double cutoff(String text) {
    if (List.of(FiniteOptions.RISING, FiniteOptions.LEAST).contains(text)) {
      return FiniteSystem.usualCutoff(theory);
    }
    String spin = text.replaceFirst("(?i)^j(_?max)?\\s*(<=|=|\u2264)", "");
    double value = Numbers.number(spin.strip());
    if (value < 0) {
      throw new BadInput("must be positive, not " + Names.quoted(text));
    }
    return spin.equals(text) ? value : FiniteSystem.spin(theory, value);
  }
}
