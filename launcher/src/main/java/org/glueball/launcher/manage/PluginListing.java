package org.glueball.launcher.manage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.glueball.api.CellSymmetry;
import org.glueball.api.GaugeGroup;
import org.glueball.api.IntMatrix;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.Plugin;
import org.glueball.api.Refusal;
import org.glueball.api.Setting;
import org.glueball.api.SolverStrategy;
import org.glueball.api.UnitCell;
import org.glueball.api.law.Law;
import org.glueball.description.NamedGroups;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.host.Diagnosis;
import org.glueball.launcher.host.Installed;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.CellPictures;
import org.glueball.report.Page;
import org.glueball.result.Conventions;
import org.glueball.result.Result;
import org.glueball.theory.Convention;
import org.glueball.theory.Numerals;
import org.glueball.theory.PlaquetteIrrep;

/** The installed plugins with their settings, the bundles that failed, and on request the laws. */
final class PluginListing implements Result {
  private final List<Entry> entries = new ArrayList<>();
  private final List<Diagnosis> failures;
  private final boolean verify;

  private record Check(String law, Optional<String> violation) {}

  private record Entry(Installed installed, List<Setting> settings, List<Check> checks) {
    Optional<String> fault() {
      return checks.stream()
          .flatMap(
              check ->
                  check.violation().stream()
                      .map(how -> "breaks the law \"" + check.law() + "\": " + how))
          .findFirst();
    }

    String verdict() {
      return checks.isEmpty() ? "" : fault().orElse("obeys all " + checks.size() + " laws");
    }
  }

  /** Asks each plugin about itself. */
  PluginListing(Catalogue catalogue, boolean verify) {
    this.verify = verify;
    failures = new ArrayList<>(catalogue.failures());
    for (Installed.Kind kind : Installed.Kind.values()) {
      for (Installed installed : catalogue.all(kind)) {
        try {
          if (installed.plugin() instanceof LatticeSymmetry lattice) {
            // One that throws here is a failure, like a strategy that cannot list its settings.
            Objects.requireNonNull(lattice.weightClasses());
          }
          entries.add(
              new Entry(
                  installed,
                  installed.plugin() instanceof SolverStrategy solver
                      ? List.copyOf(solver.settings())
                      : List.of(),
                  verify ? checks(installed.plugin()) : List.of()));
        } catch (RuntimeException | LinkageError e) {
          failures.add(installed.blame(installed.name() + " threw " + e));
        }
      }
    }
  }

  /** Stops at the first broken law, since later ones rely on it. */
  private static List<Check> checks(Plugin plugin) {
    List<Check> checks = new ArrayList<>();
    for (Law law : Law.of(plugin)) {
      if (checks.stream().allMatch(check -> check.violation().isEmpty())) {
        checks.add(new Check(law.statement(), law.violation()));
      }
    }
    return checks;
  }

  @Override
  public JsonObject json() {
    return Json.object("convention", Convention.HAMILTONIAN)
        .with("plugins", entries.stream().map(this::json).toList())
        .with("failures", failures.stream().map(PluginListing::json).toList());
  }

  private JsonObject json(Entry entry) {
    Installed plugin = entry.installed();
    return Json.object("kind", plugin.kind())
        .with("name", plugin.name())
        .with("version", plugin.version())
        .with("description", plugin.description())
        .with("jar", plugin.jar())
        .with("irrep", group(plugin).map(Conventions::irrep))
        .with(
            "weights",
            plugin.plugin() instanceof LatticeSymmetry lattice
                ? lattice.weightClasses().stream()
                    .map(
                        members ->
                            Json.object("name", members.name()).with("default", members.weight()))
                    .toList()
                : null)
        .with("settings", entry.settings().stream().map(PluginListing::json).toList())
        .with("laws", verify ? entry.checks().stream().map(PluginListing::json).toList() : null);
  }

  private static JsonObject json(Setting setting) {
    return Json.object("name", setting.name())
        .with("description", setting.description())
        .with("default", setting.defaultValue())
        .with("min", setting.min())
        .with("max", setting.max())
        .with("whole", setting.whole());
  }

  private static JsonObject json(Check check) {
    return Json.object("law", check.law())
        .with("holds", check.violation().isEmpty())
        .with("violation", check.violation().orElse(null));
  }

  private static JsonObject json(Diagnosis failure) {
    return Json.object("jar", failure.jar())
        .with("cause", failure.cause())
        .with("remedy", failure.remedy());
  }

  private Grid plugins() {
    Grid grid = new Grid("kind", "name", "version", "description", verify ? "laws" : "jar");
    entries.forEach(
        entry ->
            grid.add(
                entry.installed().kind(),
                entry.installed().name(),
                entry.installed().version(),
                entry.installed().description(),
                verify ? entry.verdict() : entry.installed().jar().getFileName()));
    return grid;
  }

  @Override
  public Grid grid() {
    Grid grid = plugins();
    failures.forEach(failure -> grid.add("failed", null, null, failure));
    return grid;
  }

  @Override
  public Sheet sheet() {
    Grid settings = new Grid("setting", "default", "meaning");
    for (Entry entry : entries) {
      for (Setting setting : entry.settings()) {
        settings.add(
            entry.installed().name() + "." + setting.name(),
            Numerals.plain(setting.defaultValue()),
            setting.description() + "; " + setting.range());
      }
    }
    return new Sheet()
        .table("", plugins())
        .remark("With no plugin, --group also takes " + NamedGroups.KNOWN + ".")
        .table("The irrep of each group's links and plaquettes", irreps())
        .table("Solver settings, for --set KEY=VALUE", settings)
        .table("Classes of links and plaquettes, for --weight NAME=VALUE", weights())
        .lines("Failed bundles", Json.list(failures, Diagnosis::toString));
  }

  private Grid irreps() {
    Grid grid = new Grid("group", "highest weight", "irrep");
    entries.forEach(
        entry ->
            group(entry.installed())
                .map(PlaquetteIrrep::of)
                .ifPresent(
                    irrep ->
                        grid.add(
                            entry.installed().name(), Text.tuple(irrep.highestWeight()), irrep)));
    return grid;
  }

  /** A group whose irrep can be derived; what is wrong with another is said when it is used. */
  private static Optional<GaugeGroup> group(Installed installed) {
    if (!(installed.plugin() instanceof GaugeGroup group)
        || Law.firstViolation(group).isPresent()) {
      return Optional.empty();
    }
    try {
      PlaquetteIrrep.of(group);
      return Optional.of(group);
    } catch (Refusal tooLarge) {
      return Optional.empty();
    }
  }

  private Grid weights() {
    Grid grid = new Grid("lattice", "class", "default");
    for (LatticeSymmetry lattice : lattices()) {
      lattice
          .weightClasses()
          .forEach(
              members ->
                  grid.add(lattice.name(), members.name(), Numerals.plain(members.weight())));
    }
    return grid;
  }

  private List<LatticeSymmetry> lattices() {
    return entries.stream()
        .map(entry -> entry.installed().plugin())
        .filter(LatticeSymmetry.class::isInstance)
        .map(LatticeSymmetry.class::cast)
        .toList();
  }

  @Override
  public void report(Page page) {
    page.title("Plugins").table(grid()).table(irreps());
    lattices().stream()
        .filter(lattice -> Law.firstViolation(lattice).isEmpty())
        .forEach(lattice -> CellPictures.draw(lattice, page));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    entries.forEach(
        entry ->
            entry.installed().source().ifPresent(source -> warnings.addAll(source.warnings())));
    for (LatticeSymmetry lattice : lattices()) {
      if (Law.firstViolation(lattice).isEmpty() && hasSmallerCell(lattice)) {
        warnings.add(
            "the cell of the "
                + lattice.name()
                + " lattice is not primitive, so its sectors mix several momenta of the primitive"
                + " zone");
      }
    }
    return warnings;
  }

  private static boolean hasSmallerCell(LatticeSymmetry lattice) {
    UnitCell cell = lattice.unitCell();
    return lattice.weightClasses().stream().allMatch(members -> members.weight() == 1)
        && new CellSymmetry(cell, lattice.periodicDirections())
                .translations(IntMatrix.identity(cell.dimension()))
                .size()
            > 1;
  }

  @Override
  public List<String> problems() {
    List<Diagnosis> problems = new ArrayList<>(verify ? failures : List.of());
    for (Entry entry : entries) {
      entry
          .fault()
          .ifPresent(
              fault ->
                  problems.add(entry.installed().blame(entry.installed().name() + " " + fault)));
    }
    return Json.list(problems, Diagnosis::toString);
  }
}
