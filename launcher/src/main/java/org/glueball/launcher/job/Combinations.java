package org.glueball.launcher.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Waypoint;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.description.Description;
import org.glueball.engine.Elements;
import org.glueball.engine.Sector;
import org.glueball.engine.StringAxis;
import org.glueball.engine.TableBuild;
import org.glueball.engine.Theory;
import org.glueball.input.BadInput;
import org.glueball.input.FileNames;
import org.glueball.input.Names;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.host.Installed;

/** Resolves the names of a job and fills in its defaults, which gives its calculations. */
public final class Combinations {
  private Combinations() {}

  /** Returns one for each combination of group, lattice and order. */
  public static List<Calculation> of(Job job, Catalogue installed) {
    Catalogue catalogue =
        installed.with(
            job.options()
                .blaming(
                    Option.DEFINE,
                    () ->
                        job.definitions().stream()
                            .map(
                                text ->
                                    Installed.of(
                                        Description.parse("its text", text, ""),
                                        Path.of("the job")))
                            .toList()));
    List<SolverChoice> solvers = SolverChoice.of(job, catalogue);
    List<Calculation> calculations = new ArrayList<>();
    for (Installed group :
        job.options()
            .blaming(Option.GROUP, () -> find(Installed.Kind.GROUP, job.groups(), catalogue))) {
      for (Installed lattice :
          job.options()
              .blaming(
                  Option.LATTICE, () -> find(Installed.Kind.LATTICE, job.lattices(), catalogue))) {
        Theory plain =
            job.options()
                .blaming(
                    !job.weights().isEmpty()
                        ? Option.WEIGHT
                        : group.source().isPresent() ? Option.GROUP : Option.LATTICE,
                    () ->
                        new Theory(
                            (GaugeGroup) group.plugin(),
                            (LatticeSymmetry) lattice.plugin(),
                            job.weights()));
        Theory theory = job.options().blaming(Option.CHARGES, () -> withCharges(job, plain));
        List<Coupling> couplings =
            job.options()
                .blaming(
                    job.couplingOption(),
                    () ->
                        couplingValues(job, theory).stream()
                            .map(value -> coupling(job, theory, value))
                            .toList());
        LevelChoice levels = levels(job, theory);
        for (int order :
            job.orders().isEmpty() ? List.of(defaultOrder(job, theory)) : job.orders()) {
          calculations.add(
              checked(
                  new Calculation(job, group, lattice, theory, order, couplings, levels, solvers)));
        }
      }
    }
    return calculations;
  }

  private static Theory withCharges(Job job, Theory theory) {
    List<String> names = StringAxis.siteNames(theory);
    return job.charges()
        .map(
            name ->
                theory.withChargesAt(
                    names.indexOf(
                        names.contains(name)
                            ? name
                            : Names.choose("site", name, names, site -> site))))
        .orElse(theory);
  }

  private static List<Installed> find(
      Installed.Kind kind, List<String> names, Catalogue catalogue) {
    List<Installed> found = new ArrayList<>();
    for (String name : names) {
      Installed plugin =
          Description.isFile(name)
              ? Installed.of(Description.read(FileNames.of(name)), FileNames.of(name))
              : catalogue.find(kind, name);
      if (plugin.kind() != kind) {
        throw new BadInput(name + " describes a " + plugin.kind() + ", not a " + kind);
      }
      if (!found.contains(plugin)) {
        if (found.stream().anyMatch(other -> other.isCalled(plugin.name()))) {
          throw new BadInput(
              "two of them are called "
                  + Names.quoted(plugin.name())
                  + "; give the description another name");
        }
        found.add(plugin);
      }
    }
    return found;
  }

  /** The couplings of a job, or useful ones if it gives none. */
  static List<Double> couplingValues(Job job, Theory theory) {
    if (!job.couplings().isEmpty()
        || !Option.X.appliesTo(job.command())
        || job.command() == Command.SERIES) {
      return job.couplings();
    }
    List<Double> usual = Coupling.usualRange(theory);
    return job.command() == Command.SIMULATE || job.command() == Command.DIAGONALISE
        ? List.of(usual.get(3))
        : usual;
  }

  private static Coupling coupling(Job job, Theory theory, double value) {
    return switch (job.couplingOption()) {
      case G2 -> Coupling.ofG2(theory, value);
      case BETA -> Coupling.ofBeta(theory, value);
      default -> Coupling.ofX(theory, value);
    };
  }

  private static LevelChoice levels(Job job, Theory theory) {
    Options options = job.options();
    if (job.command() == Command.DIAGONALISE) {
      return LevelChoice.atRest(theory, "0++");
    }
    if (!job.path().isEmpty()) {
      List<Waypoint> path =
          options.blaming(
              Option.PATH,
              () ->
                  Waypoint.path(
                      theory,
                      job.path().stream().map(name -> GivenMomentum.known(name, theory)).toList(),
                      job.pathSteps()));
      return options.blaming(
          Option.SECTOR, () -> LevelChoice.along(theory, path, job.sectors(), job.levels()));
    }
    List<Waypoint> momenta =
        job.momenta().isEmpty()
            ? List.of(Waypoint.of(theory.atRest()))
            : options.blaming(
                Option.MOMENTUM,
                () -> job.momenta().stream().map(momentum -> momentum.in(theory)).toList());
    List<Sector> all =
        options.blaming(
            Option.MOMENTUM,
            () ->
                momenta.stream()
                    .flatMap(point -> theory.sectors(point.momentum()).stream())
                    .toList());
    boolean scalar =
        job.sectors().isEmpty()
            && (job.command() == Command.COMPARE || job.command() == Command.POTENTIAL);
    List<String> names =
        !scalar
            ? job.sectors()
            : all.stream()
                .filter(sector -> sector.isScalar() || !sector.momentum().isAtRest())
                .map(Sector::name)
                .distinct()
                .toList();
    return options.blaming(
        Option.SECTOR, () -> LevelChoice.at(theory, momenta, names, job.levels()));
  }

  private static int defaultOrder(Job job, Theory theory) {
    if (job.command() == Command.DMAP || !Option.ORDER.appliesTo(job.command())) {
      return job.command() == Command.DMAP ? 2 : 0;
    }
    int slower =
        (job.command() == Command.BASIS ? 1 : 0)
            + (job.elements() == Elements.CHARACTERS ? 1 : 0)
            + (job.path().isEmpty() ? 0 : 1);
    return Math.max(
        theory.lowestOrder(job.truncation()), theory.quickOrder(job.truncation()) - slower);
  }

  /** Refuses what the theory or the order cannot give, before any work. */
  private static Calculation checked(Calculation calculation) {
    Job job = calculation.job();
    Theory theory = calculation.theory();
    Options options = job.options();
    if (job.elements() == Elements.CHARACTERS || job.command() == Command.DMAP) {
      options.blaming(
          options.has(Option.EXACT)
              ? Option.EXACT
              : options.has(Option.ELEMENTS) ? Option.ELEMENTS : Option.GROUP,
          theory::group);
    }
    if (job.hasCharges()) {
      options.blaming(
          options.has(Option.CHARGES) ? Option.CHARGES : Option.LATTICE,
          () -> StringAxis.of(theory));
    }
    if (calculation.buildsTable()) {
      options.check(Option.WEIGHT, () -> theory.requireSources(calculation.truncation()));
      options.check(
          Option.LOOP,
          () -> job.loops().forEach(loop -> theory.requireLoop(loop, calculation.truncation())));
      job.distances()
          .forEach(
              distance ->
                  options.blaming(
                      Option.DISTANCE,
                      () ->
                          new TableBuild(
                              theory, calculation.truncation(), Elements.SITES, distance)));
    }
    return calculation;
  }
}
