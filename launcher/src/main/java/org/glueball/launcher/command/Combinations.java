package org.glueball.launcher.command;

import static org.glueball.launcher.option.QuantityOptions.DISTANCE;
import static org.glueball.launcher.option.QuantityOptions.LOOP;
import static org.glueball.launcher.option.QuantityOptions.hasCharges;
import static org.glueball.launcher.option.TheoryOptions.CHARGES;
import static org.glueball.launcher.option.TheoryOptions.DEFINE;
import static org.glueball.launcher.option.TheoryOptions.GROUP;
import static org.glueball.launcher.option.TheoryOptions.LATTICE;
import static org.glueball.launcher.option.TheoryOptions.WEIGHT;
import static org.glueball.launcher.option.TheoryOptions.couplingOption;
import static org.glueball.launcher.option.TruncationOptions.ELEMENTS;
import static org.glueball.launcher.option.TruncationOptions.EXACT;
import static org.glueball.launcher.option.TruncationOptions.ORDER;
import static org.glueball.launcher.option.TruncationOptions.SET;
import static org.glueball.launcher.option.TruncationOptions.SOLVER;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.glueball.analysis.Coupling;
import org.glueball.api.FiniteGroup;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.TraceAlgebra;
import org.glueball.description.Description;
import org.glueball.engine.Elements;
import org.glueball.engine.Forecast;
import org.glueball.engine.TableBuild;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.engine.WilsonLoop;
import org.glueball.input.FileNames;
import org.glueball.input.Names;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.SolverChoice;
import org.glueball.launcher.option.MethodOptions;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuarkOptions;
import org.glueball.launcher.option.SamplingOptions;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.launcher.option.TruncationOptions;
import org.glueball.method.Question;
import org.glueball.theory.StringAxis;

/** Resolves the names of a job and fills in its defaults, which gives its calculations. */
record Combinations(CalculationCommand command, Options options) {
  /** Returns one for each combination of group, lattice and order. */
  List<Calculation> in(Catalogue installed) {
    List<String> texts = options.get(DEFINE);
    Catalogue catalogue =
        installed.with(
            options.blaming(DEFINE, () -> texts.stream().map(Combinations::defined).toList()));
    List<SolverChoice> solvers = solvers(catalogue);
    List<Installed> methods =
        options.blaming(
            MethodOptions.METHOD,
            () ->
                options.get(MethodOptions.METHOD).stream()
                    .map(name -> catalogue.find(Installed.Kind.METHOD, name))
                    .distinct()
                    .toList());
    List<Calculation> calculations = new ArrayList<>();
    for (Installed group : find(GROUP, Installed.Kind.GROUP, catalogue)) {
      for (Installed lattice : find(LATTICE, Installed.Kind.LATTICE, catalogue)) {
        options.refuseIf(
            group.plugin() instanceof FiniteGroup && !command.isExact(),
            GROUP,
            group.name()
                + " is a finite group, which "
                + options.command()
                + " cannot use since it has no derivatives; diagonalise and evolve can");
        Theory theory = theory(group, lattice);
        if (!command.isExact()) {
          options.check(LATTICE, theory::requirePlaquettes);
        }
        Question question = question(theory);
        for (int order :
            options.has(ORDER)
                ? options.get(ORDER)
                : List.of(command.defaultOrder(options, theory))) {
          calculations.add(
              routed(
                  checked(
                      new Calculation(
                          options,
                          group,
                          lattice,
                          question,
                          order,
                          command.method(options, order),
                          solvers,
                          methods))));
        }
      }
    }
    return calculations;
  }

  private static Installed defined(String text) {
    return Installed.of(Description.parse("its text", text, ""), Path.of("the job"));
  }

  private List<SolverChoice> solvers(Catalogue catalogue) {
    List<String> names = options.get(SOLVER);
    Function<String, Installed> strategy = name -> catalogue.find(Installed.Kind.SOLVER, name);
    List<Installed> chosen =
        options.blaming(
            SOLVER,
            () ->
                names.isEmpty()
                    ? command.defaultSolvers(options, catalogue)
                    : names.stream().map(strategy).distinct().toList());
    Map<String, Double> settings = options.get(SET);
    return options.blaming(SET, () -> SolverChoice.of(chosen, settings));
  }

  private List<Installed> find(
      Option<List<String>> option, Installed.Kind kind, Catalogue catalogue) {
    List<Installed> found = new ArrayList<>();
    for (String name : options.get(option)) {
      Installed plugin =
          options.blaming(
              option,
              () ->
                  Description.isFile(name)
                      ? Installed.of(Description.read(FileNames.of(name)), FileNames.of(name))
                      : catalogue.find(kind, name));
      options.refuseIf(
          plugin.kind() != kind,
          option,
          name + " describes a " + plugin.kind() + ", not a " + kind);
      if (!found.contains(plugin)) {
        options.refuseIf(
            found.stream().anyMatch(other -> other.isCalled(plugin.name())),
            option,
            "two of them are called "
                + Names.quoted(plugin.name())
                + "; give the description another name");
        found.add(plugin);
      }
    }
    return found;
  }

  private Theory theory(Installed group, Installed lattice) {
    Map<String, Double> weights = options.get(WEIGHT);
    Option<?> suspect = !weights.isEmpty() ? WEIGHT : group.source().isPresent() ? GROUP : LATTICE;
    Theory theory =
        options.blaming(
            suspect,
            () ->
                new Theory(
                    (GaugeGroup) group.plugin(), (LatticeSymmetry) lattice.plugin(), weights));
    return options
        .get(CHARGES)
        .map(site -> options.blaming(CHARGES, () -> withCharges(theory, site)))
        .orElse(theory);
  }

  private static Theory withCharges(Theory theory, String site) {
    List<String> names = StringAxis.siteNames(theory);
    return theory.withChargesAt(
        names.indexOf(
            names.contains(site) ? site : Names.choose("site", site, names, name -> name)));
  }

  private Question question(Theory theory) {
    Option<List<Double>> option = couplingOption(options);
    List<Double> values =
        options.has(option) || TheoryOptions.hasOwnUnits(options)
            ? options.get(option)
            : command.defaultCouplings(options, theory);
    List<Coupling> couplings =
        options.blaming(
            option,
            () ->
                values.stream()
                    .map(value -> TheoryOptions.coupling(options, theory, value))
                    .toList());
    return new Question(
        theory,
        QuarkOptions.couplings(options, couplings),
        command.levels(options, theory),
        options.get(LOOP),
        options.get(DISTANCE));
  }

  /** Refuses what the theory or the order cannot give, before any work. */
  private Calculation checked(Calculation calculation) {
    Theory theory = calculation.theory();
    if (options.get(ELEMENTS) == Elements.CHARACTERS) {
      options.check(options.has(EXACT) ? EXACT : ELEMENTS, theory::group);
    }
    if (hasCharges(options)) {
      options.check(options.has(CHARGES) ? CHARGES : LATTICE, () -> StringAxis.of(theory));
    }
    if (TruncationOptions.hasTable(options)
        && !SamplingOptions.choosesMethod(options)
        && calculation.order() > 0) {
      Truncation truncation = calculation.truncation();
      options.check(WEIGHT, () -> theory.requireSources(truncation));
      for (WilsonLoop loop : calculation.question().loops()) {
        options.check(LOOP, () -> theory.requireLoop(loop, truncation));
      }
      for (int distance : calculation.question().distances()) {
        options.blaming(
            DISTANCE, () -> new TableBuild(theory, truncation, Elements.SITES, distance));
      }
    }
    return calculation;
  }

  /** Chooses the route to the matrix elements, unless the job does. The result then records it. */
  private Calculation routed(Calculation given) {
    boolean open =
        options.takes(ELEMENTS)
            && TruncationOptions.hasTable(options)
            && !options.has(ELEMENTS)
            && !options.has(EXACT)
            && !hasCharges(options)
            && !SamplingOptions.choosesMethod(options)
            && given.group().plugin() instanceof TraceAlgebra;
    if (!open || Forecast.cheaperRoute(given.theory(), command.table(given)) == Elements.SITES) {
      return given;
    }
    return given.with(ELEMENTS, Elements.CHARACTERS.toString());
  }
}
