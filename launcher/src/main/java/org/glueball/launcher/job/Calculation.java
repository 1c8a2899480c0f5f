package org.glueball.launcher.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.SpectrumRequest;
import org.glueball.api.GaugeGroup;
import org.glueball.api.Refusal;
import org.glueball.description.Description;
import org.glueball.engine.PlaquetteIrrep;
import org.glueball.engine.StringAxis;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.input.BadInput;
import org.glueball.input.FileNames;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.jspecify.annotations.Nullable;

/**
 * A job for one theory and order, with every name resolved and every default filled in.
 *
 * @param order 0 for a method that has none
 */
public record Calculation(
    Job job,
    Installed group,
    Installed lattice,
    Theory theory,
    int order,
    List<Coupling> couplings,
    LevelChoice levels,
    List<SolverChoice> solvers) {

  /** Returns the truncation. */
  public Truncation truncation() {
    return new Truncation(job.truncation(), order);
  }

  /** Tells whether the command solves coupled cluster equations. */
  public boolean buildsTable() {
    return Option.TRUNCATION.appliesTo(job.command()) && !job.choosesMethod();
  }

  /** Returns the highest order of the patterns that the command needs. */
  public int basisOrder() {
    return buildsTable()
        ? truncation().basisOrder()
        : order + (job.times().isEmpty() ? 0 : job.times().get(0));
  }

  /** Returns what a user should know about the input. */
  public List<String> warnings() {
    return Stream.concat(
            Stream.of(group, lattice)
                .flatMap(plugin -> plugin.source().stream())
                .flatMap(source -> source.warnings().stream()),
            Stream.concat(levels.warnings().stream(), folding(theory).stream()))
        .toList();
  }

  /** Returns what follows if a theory's cell is larger than it need be. */
  public static Optional<String> folding(Theory theory) {
    int cells = theory.primitiveCells();
    return Optional.of(
            "the cell of the "
                + theory.lattice().name()
                + " lattice is not primitive: it holds "
                + cells
                + " copies of a smaller one. So each momentum, rest too, also holds the levels of "
                + (cells - 1)
                + " more of the primitive zone, a sector's lowest level may be a moving glueball,"
                + " and the sectors may have less symmetry and other names. Values per plaquette or"
                + " per link are not affected. Describe the smaller cell to tell the levels apart")
        .filter(text -> cells > 1);
  }

  /** Returns the Hamiltonian, its irrep, and where any charges sit, a line for each. */
  public List<String> conventions() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                Convention.of(theory),
                "U is in the irrep of " + PlaquetteIrrep.of(theory.gaugeGroup())));
    if (job.hasCharges()) {
      StringAxis axis = StringAxis.of(theory);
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
    }
    return lines;
  }

  private Map<String, Object> charges() {
    StringAxis axis = StringAxis.of(theory);
    return Json.object(
        "site", axis.site(), "linksPerCell", axis.links(), "cellLength", axis.length());
  }

  /** Returns the fields that say which irrep the links of a group are in. */
  public static Map<String, Object> irrep(GaugeGroup group) {
    PlaquetteIrrep irrep = PlaquetteIrrep.of(group);
    return Json.object(
        "highestWeight",
        irrep.highestWeight(),
        "dimension",
        irrep.dimension(),
        "casimir",
        irrep.casimir());
  }

  /** Returns the request for a spectrum by the job's one strategy. */
  public SpectrumRequest request(Resources resources) {
    return new SpectrumRequest(theory, truncation(), solvers.get(0).strategy())
        .with(solvers.get(0).settings())
        .with(resources.build())
        .at(couplings)
        .levels(levels)
        .loops(job.loops())
        .potential(job.distances());
  }

  /** Computes a spectrum; a strategy's refusal of the problem's size is named as the option's. */
  public Spectrum solving(SpectrumRequest request) {
    try {
      return request.compute();
    } catch (Refusal e) {
      boolean refused =
          String.valueOf(e.getMessage()).startsWith(solvers.get(0).strategy().name() + " accepts");
      throw refused ? new BadInput(job.options().origin(Option.SOLVER) + ": " + e.getMessage()) : e;
    }
  }

  /** Returns the command that simulates the same theory at a coupling, with further options. */
  public String simulateCommand(Coupling coupling, String more) {
    return "glueball simulate --group "
        + typed(group, job.groups())
        + " --lattice "
        + typed(lattice, job.lattices())
        + theory.changedWeights().entrySet().stream()
            .map(
                weight ->
                    " --weight " + weight.getKey() + "=" + Numerals.digits(weight.getValue(), 15))
            .collect(Collectors.joining())
        + job.charges().map(site -> " --charges " + Text.shellWord(site)).orElse("")
        + " --x "
        + Numerals.digits(coupling.x(), 12)
        + more;
  }

  private static String typed(Installed plugin, List<String> given) {
    return Text.shellWord(
        given.stream()
            .filter(name -> Description.isFile(name) && FileNames.of(name).equals(plugin.jar()))
            .findFirst()
            .orElse(plugin.name()));
  }

  /** Returns the theory and the method in words. */
  public String title() {
    return group.name()
        + " on the "
        + lattice.name()
        + " lattice, "
        + (buildsTable()
            ? truncation()
            : job.choosesMethod()
                ? "to a precision of " + Numerals.plain(job.sampling().precision())
                : order == 0
                    ? (job.command() == Command.SIMULATE
                        ? "path integral"
                        : "exact diagonalisation")
                    : "order " + order);
  }

  /** Returns the lines with which every text begins. */
  public String heading() {
    return title() + "\n" + String.join("\n", conventions()) + "\n\n";
  }

  /** Returns a document that records how a result was made, followed by its fields. */
  public Map<String, Object> json(@Nullable Object... keysAndValues) {
    List<Installed> used =
        Stream.concat(Stream.of(group, lattice), solvers.stream().map(SolverChoice::installed))
            .toList();
    Map<String, Object> json =
        Json.object(
            "job",
            JobRecord.inForce(this),
            "convention",
            Convention.of(theory),
            "irrep",
            irrep(theory.gaugeGroup()),
            "charges",
            job.hasCharges() ? charges() : null,
            "plugins",
            used.stream()
                .map(
                    plugin ->
                        Json.object(
                            "kind",
                            plugin.kind(),
                            "name",
                            plugin.name(),
                            "version",
                            plugin.version()))
                .toList());
    json.putAll(Json.object(keysAndValues));
    return json;
  }
}
