package org.glueball.launcher.job;

import static org.glueball.launcher.option.QuantityOptions.hasCharges;
import static org.glueball.launcher.option.QuantityOptions.levels;
import static org.glueball.launcher.option.TruncationOptions.TRUNCATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.description.Description;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.OutputOptions;
import org.glueball.launcher.option.QuantityOptions;
import org.glueball.launcher.option.QuarkOptions;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.method.Question;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.result.Conventions;
import org.glueball.result.Job;
import org.glueball.result.Spins;
import org.glueball.theory.Screening;

/**
 * A job for one theory and order, with every name resolved and every default filled in.
 *
 * @param order 0 for a method that has none
 * @param method in words
 * @param methods those that are compared
 */
public record Calculation(
    Options options,
    Installed group,
    Installed lattice,
    Question question,
    int order,
    String method,
    List<SolverChoice> solvers,
    List<Installed> methods)
    implements Job {

  @Override
  public Theory theory() {
    return Theory.of(question.theory());
  }

  public Truncation truncation() {
    return new Truncation(options.get(TRUNCATION), order);
  }

  /** Returns the same job with another question. */
  public Calculation asking(Question other) {
    return new Calculation(options, group, lattice, other, order, method, solvers, methods);
  }

  /** Returns the same as if an option had been given. */
  public Calculation with(Option<?> option, String text) {
    return new Calculation(
        options.with(option, text), group, lattice, question, order, method, solvers, methods);
  }

  /** Returns the group and the lattice, where they were given as text. */
  List<Description> descriptions() {
    return Stream.of(group, lattice).flatMap(plugin -> plugin.source().stream()).toList();
  }

  /** Returns what a user should know about the input. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    descriptions().forEach(source -> warnings.addAll(source.warnings()));
    warnings.addAll(levels().warnings());
    int cells = theory().primitiveCells();
    if (cells > 1) {
      warnings.add(
          "the cell of the "
              + theory().lattice().name()
              + " lattice is not primitive: it holds "
              + cells
              + " copies of a smaller one. So each momentum, rest too, also holds the levels of "
              + (cells - 1)
              + " more of the primitive zone, a sector's lowest level may be a moving glueball, and"
              + " the sectors may have less symmetry and other names. Values per plaquette or per"
              + " link are not affected. Describe the smaller cell to tell the levels apart");
    }
    conventions()
        .screening()
        .ifPresent(screening -> warnings.add("for " + group.name() + ", " + screening));
    return warnings;
  }

  @Override
  public Conventions conventions() {
    // Exact diagonalisation finds the screened state by itself.
    boolean unbroken = hasCharges(options) && !options.takes(FiniteOptions.EXPORT);
    return new Conventions(
        theory(),
        TheoryOptions.unit(options),
        hasCharges(options),
        unbroken ? Screening.of(theory()) : Optional.empty(),
        QuarkOptions.convention(options));
  }

  @Override
  public JsonObject asGiven(Coupling coupling) {
    int place = couplings().indexOf(coupling);
    Option<List<Double>> given = TheoryOptions.couplingOption(options);
    boolean further =
        place >= 0 && (options.has(TheoryOptions.LAMBDA) || TheoryOptions.hasOwnUnits(options));
    return Json.object("electric", TheoryOptions.unit(options))
        .with(
            given.key(),
            further
                ? options.get(given).get(place * options.get(given).size() / couplings().size())
                : null);
  }

  /** Tells whether a scan is to be printed in full, and not as a row for each coupling. */
  public boolean wantsDetail() {
    return options.has(OutputOptions.DETAIL)
        || options.has(OutputOptions.AGAINST)
        || options.has(QuantityOptions.VECTORS);
  }

  @Override
  public String title() {
    return group.name() + " on the " + lattice.name() + " lattice, " + method;
  }

  @Override
  public JsonObject json() {
    List<Installed> used = new ArrayList<>(List.of(group, lattice));
    solvers.forEach(solver -> used.add(solver.installed()));
    used.addAll(methods);
    return Json.object("job", JobRecord.inForce(this))
        .with(conventions().json())
        .with(
            "sectorsBySpin",
            options.takes(QuantityOptions.SECTOR)
                ? Spins.json(spin -> theory().sectors(spin, theory().atRest()))
                : null)
        .with(
            "plugins",
            Json.list(
                used,
                plugin ->
                    Json.object("kind", plugin.kind())
                        .with("name", plugin.name())
                        .with("version", plugin.version())));
  }
}
