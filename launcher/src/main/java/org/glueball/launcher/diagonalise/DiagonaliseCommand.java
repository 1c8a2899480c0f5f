package org.glueball.launcher.diagonalise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.SpectrumRequest;
import org.glueball.engine.Momentum;
import org.glueball.engine.PlaquetteIrrep;
import org.glueball.engine.TableCache;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.finite.FiniteSector;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Shape;
import org.glueball.input.BadInput;
import org.glueball.input.FileNames;
import org.glueball.input.Limits;
import org.glueball.input.Names;
import org.glueball.input.NoRoom;
import org.glueball.input.Numbers;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.job.Options;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.result.Result;

/** Turns a calculation into finite systems, one for each size and cutoff, and solves them. */
public final class DiagonaliseCommand {
  private final Calculation calculation;
  private final Resources resources;
  private final Job job;
  private final Options options;
  private final List<FiniteSystem> systems = new ArrayList<>();
  private final Optional<Path> export;

  /** Checks the sizes and the cutoffs. */
  public DiagonaliseCommand(Calculation calculation, Resources resources) {
    this.calculation = calculation;
    this.resources = resources;
    job = calculation.job();
    options = job.options();
    Theory theory = calculation.theory();
    List<Double> cutoffs =
        options.has(Option.CUTOFF)
            ? options.each(Option.CUTOFF, this::cutoff)
            : List.of(PlaquetteIrrep.of(theory.gaugeGroup()).casimir().doubleValue());
    List<Shape> shapes =
        options.has(Option.SIZE) ? options.each(Option.SIZE, this::shape) : List.of(shape("2"));
    if ((long) shapes.size() * cutoffs.size() > Limits.SWEEP) {
      throw new BadInput(
          options.origin(Option.SIZE)
              + ": more than "
              + Limits.SWEEP
              + " combinations of size and cutoff");
    }
    for (Shape shape : shapes) {
      options.check(
          Option.SIZE,
          () ->
              new FiniteSystem(
                  theory, shape, PlaquetteIrrep.of(theory.gaugeGroup()).casimir().doubleValue()));
      cutoffs.forEach(
          cutoff ->
              systems.add(
                  options.blaming(
                      Option.CUTOFF,
                      () -> new FiniteSystem(theory, shape, cutoff, resources.progress()))));
    }
    export = options.one(Option.EXPORT, FileNames::of);
  }

  /** One number stands for every direction. A ladder may be written 3x1. */
  private Shape shape(String text) {
    int dimension = calculation.theory().dimension();
    List<Integer> cells =
        Numbers.split(text, "[xX*\u00d7]").stream()
            .map(part -> Numbers.whole(part, 1, 1000))
            .toList();
    boolean padded =
        cells.size() > dimension && cells.stream().skip(dimension).allMatch(count -> count == 1);
    return new Shape(
        cells.size() == 1
            ? Collections.nCopies(dimension, cells.get(0))
            : padded ? cells.subList(0, dimension) : cells,
        options.has(Option.OPEN));
  }

  private double cutoff(String text) {
    String spin = text.replaceFirst("(?i)^j(_?max)?\\s*(<=|=|\u2264)", "");
    double value = Numbers.number(spin.strip());
    if (value < 0) {
      throw new BadInput("must be positive, not " + Names.quoted(text));
    }
    return spin.equals(text) ? value : FiniteSystem.spin(calculation.theory(), value);
  }

  private List<FiniteSector> sectors(FiniteSystem system) {
    Theory theory = calculation.theory();
    List<Momentum> momenta =
        options.blaming(
            Option.MOMENTUM,
            () ->
                job.momenta().isEmpty()
                    ? List.of(theory.atRest())
                    : job.momenta().stream()
                        .flatMap(
                            given ->
                                given.name().equalsIgnoreCase("all")
                                    ? system.momenta().stream()
                                    : Stream.of(given.in(theory).momentum()))
                        .distinct()
                        .toList());
    List<FiniteSector> all =
        options.blaming(
            Option.MOMENTUM,
            () -> momenta.stream().flatMap(momentum -> system.sectors(momentum).stream()).toList());
    Set<FiniteSector> named = new HashSet<>();
    for (String name : job.sectors()) {
      List<FiniteSector> found =
          momenta.stream().flatMap(momentum -> system.sectors(name, momentum).stream()).toList();
      if (found.isEmpty()) {
        throw new BadInput(
            options.origin(Option.SECTOR)
                + ": the "
                + system.shape()
                + " has no sector "
                + Names.quoted(name)
                + "; known: "
                + all.stream()
                    .map(FiniteSector::name)
                    .distinct()
                    .collect(Collectors.joining(", ")));
      }
      named.addAll(found);
    }
    return all.stream()
        .filter(sector -> job.sectors().isEmpty() || named.contains(sector))
        .toList();
  }

  /** Refuses at once what cannot be met. */
  public void require() {
    for (FiniteSystem system : systems) {
      system.require(sectors(system), job.levels());
      if (options.has(Option.VECTORS) && system.estimate().states() > Limits.LISTED) {
        throw new BadInput(
            options.origin(Option.VECTORS)
                + ": the "
                + system.shape()
                + " has more than "
                + Limits.LISTED
                + " states to list; export one sector instead");
      }
    }
    export.ifPresent(
        folder ->
            options.check(
                Option.EXPORT,
                () -> {
                  if (systems.size() > 1
                      || job.groups().size() * job.lattices().size() > 1
                      || (!job.sectors().isEmpty() && sectors(systems.get(0)).size() > 1)) {
                    throw new BadInput(
                        "it takes one theory, size and cutoff, and one sector or none");
                  }
                  if (!job.momenta().isEmpty() && job.sectors().isEmpty()) {
                    throw new BadInput("with a momentum, name one sector too");
                  }
                  Path existing =
                      Stream.iterate(folder.toAbsolutePath(), Path::getParent)
                          .filter(Files::exists)
                          .findFirst()
                          .orElseThrow();
                  if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
                    throw new BadInput(existing + " is no folder that can be written to");
                  }
                }));
  }

  /** Estimates the sizes, and solves nothing. */
  public Result predict() {
    return new SizeResult(calculation, systems);
  }

  /** Solves each system in turn, and keeps only what is printed. */
  public Result run() {
    List<SolvedSystem> solved = new ArrayList<>();
    while (!systems.isEmpty()) {
      FiniteSystem system = systems.remove(0);
      List<FiniteSector> sectors = sectors(system);
      export.ifPresent(
          folder ->
              export(
                  system,
                  folder,
                  job.sectors().isEmpty() ? Optional.empty() : Optional.of(sectors.get(0))));
      solved.add(SolvedSystem.of(system, sectors, calculation));
    }
    boolean compared = solved.size() > 1 || resources.environment().report().isPresent();
    return new DiagonaliseResult(
        calculation, solved, compared ? Optional.of(infiniteVolume()) : Optional.empty());
  }

  private void export(FiniteSystem system, Path folder, Optional<FiniteSector> sector) {
    try {
      system.export(folder, sector);
    } catch (IOException e) {
      throw new NoRoom("cannot write into " + folder + ": " + TableCache.explain(e));
    }
  }

  private Spectrum infiniteVolume() {
    Theory theory = calculation.theory();
    return new SpectrumRequest(
            theory,
            Truncation.additive(theory.quickOrder(Truncation.Kind.ADDITIVE)),
            calculation.solvers().get(0).strategy())
        .with(resources.build())
        .at(calculation.couplings())
        .levels(calculation.levels())
        .compute();
  }
}
