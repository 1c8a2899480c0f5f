package org.glueball.launcher.job;

import static org.glueball.launcher.option.QuantityOptions.hasCharges;
import static org.glueball.launcher.option.QuantityOptions.levels;
import static org.glueball.launcher.option.TheoryOptions.CHARGES;
import static org.glueball.launcher.option.TheoryOptions.DEFINE;
import static org.glueball.launcher.option.TheoryOptions.GROUP;
import static org.glueball.launcher.option.TheoryOptions.LATTICE;
import static org.glueball.launcher.option.TruncationOptions.TRUNCATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Numerals;
import org.glueball.api.GaugeGroup;
import org.glueball.description.Description;
import org.glueball.engine.PlaquetteIrrep;
import org.glueball.engine.Screening;
import org.glueball.engine.StringAxis;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.input.FileNames;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.OutputOptions;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.method.Question;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;

/**
 * A job for one theory and order, with every name resolved and every default filled in.
 *
 * @param order 0 for a method that has none
 * @param method in words
 */
public record Calculation(
    Options options,
    Installed group,
    Installed lattice,
    Question question,
    int order,
    String method,
    List<SolverChoice> solvers) {
  public Theory theory() {
    return question.theory();
  }

  public List<Coupling> couplings() {
    return question.couplings();
  }

  public LevelChoice levels() {
    return question.levels();
  }

  public Truncation truncation() {
    return new Truncation(options.get(TRUNCATION), order);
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
    screening().ifPresent(screening -> warnings.add("for " + group.name() + ", " + screening));
    return warnings;
  }

  /** Returns how gluons screen the static charges, if there are any and they can. */
  public Optional<Screening> screening() {
    // Exact diagonalisation finds the screened state by itself.
    boolean exact = options.takes(FiniteOptions.EXPORT);
    return hasCharges(options) && !exact ? Screening.of(theory()) : Optional.empty();
  }

  private String convention() {
    return TheoryOptions.unit(options)
        .map(unit -> Convention.of(theory(), unit))
        .orElseGet(() -> Convention.of(theory()));
  }

  /** Returns the Hamiltonian, its irrep, and where any charges sit, a line for each. */
  public List<String> conventions() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                convention(), "U is in the irrep of " + PlaquetteIrrep.of(theory().gaugeGroup())));
    if (hasCharges(options)) {
      StringAxis axis = StringAxis.of(theory());
      lines.add(
          "The charges sit on copies of site "
              + axis.site()
              + ", R cells apart along the first basis vector; a cell is "
              + Numerals.digits(axis.length(), 4)
              + (axis.length() == 1 ? " link" : " links")
              + " long"
              + (axis.length() == axis.links()
                  ? ""
                  : ", and a string takes " + axis.links() + " links across it"));
      if (axis.kindsOfSite().size() > 1) {
        lines.add(
            "The sites "
                + String.join(", ", axis.kindsOfSite())
                + " differ; --charges chooses one");
      }
      screening()
          .ifPresent(screening -> lines.add(Text.wrapped("For this group, " + screening).strip()));
    }
    return lines;
  }

  private JsonObject charges() {
    StringAxis axis = StringAxis.of(theory());
    Optional<JsonObject> screening =
        screening()
            .map(
                found ->
                    Json.object("complete", found.complete())
                        .with("distance", found.distance())
                        .with("message", found));
    return Json.object("site", axis.site())
        .with("linksPerCell", axis.links())
        .with("cellLength", axis.length())
        .with("screening", screening);
  }

  /** Returns the fields that say which irrep the links of a group are in. */
  public static JsonObject irrep(GaugeGroup group) {
    PlaquetteIrrep irrep = PlaquetteIrrep.of(group);
    return Json.object("highestWeight", irrep.highestWeight())
        .with("dimension", irrep.dimension())
        .with("casimir", irrep.casimir());
  }

  /** Returns the shell command that simulates the same theory at a coupling, with further words. */
  public String simulateCommand(Coupling coupling, List<String> more) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "--group",
                typed(group, options.get(GROUP)),
                "--lattice",
                typed(lattice, options.get(LATTICE))));
    options
        .get(OutputOptions.PLUGINS)
        .forEach(place -> words.addAll(List.of("--plugins", place.toString())));
    options
        .get(DEFINE)
        .forEach(text -> words.addAll(List.of("--define", text.strip().replaceAll("\n *", " "))));
    theory()
        .changedWeights()
        .forEach(
            (name, weight) ->
                words.addAll(List.of("--weight", name + "=" + Numerals.digits(weight, 15))));
    options.get(CHARGES).ifPresent(site -> words.addAll(List.of("--charges", site)));
    words.addAll(List.of("--x", Numerals.digits(coupling.x(), 12)));
    words.addAll(more);
    return words.stream()
        .map(Text::shellWord)
        .collect(Collectors.joining(" ", "glueball simulate ", ""));
  }

  private static String typed(Installed plugin, List<String> given) {
    return given.stream()
        .filter(name -> Description.isFile(name) && FileNames.of(name).equals(plugin.jar()))
        .findFirst()
        .orElse(plugin.name());
  }

  /** Returns the theory and the method in words. */
  public String title() {
    return group.name() + " on the " + lattice.name() + " lattice, " + method;
  }

  /** Returns the message for a calculation that is too large. */
  public String doesNotFit(String reason) {
    return title() + " does not fit: " + reason;
  }

  /** Starts a sheet with the title and the conventions. */
  public Sheet sheet() {
    return new Sheet().title(title(), conventions());
  }

  /** Returns a document that records how a result was made. */
  public JsonObject json() {
    List<Installed> used = new ArrayList<>(List.of(group, lattice));
    solvers.forEach(solver -> used.add(solver.installed()));
    return Json.object("job", JobRecord.inForce(this))
        .with("convention", convention())
        .with("irrep", irrep(theory().gaugeGroup()))
        .with("charges", hasCharges(options) ? charges() : null)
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
