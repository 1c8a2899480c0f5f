package org.glueball.launcher.spectrum;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.ScalingWindow;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.Uncertainty;
import org.glueball.engine.CoupledCluster;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.result.Result;
import org.glueball.launcher.result.ScanTable;
import org.glueball.launcher.result.SimulationBeside;
import org.glueball.launcher.result.StoredSimulation;

/** A spectrum in every form of output. */
public final class SpectrumResult implements Result {
  private final Calculation calculation;
  private final Spectrum spectrum;
  private final Optional<Eigenvectors> vectors;
  private final Optional<SimulationBeside> against;
  private final List<Spectrum.EmptySector> empty;
  private final SpectrumTables tables;
  private final SpectrumFields fields;

  private SpectrumResult(
      Calculation calculation, Spectrum spectrum, Optional<SimulationBeside> against) {
    this.calculation = calculation;
    this.spectrum = spectrum;
    this.against = against;
    vectors =
        calculation.job().options().has(Option.VECTORS)
            ? Optional.of(new Eigenvectors(spectrum))
            : Optional.empty();
    empty = spectrum.emptySectors();
    fields = new SpectrumFields(spectrum);
    tables = new SpectrumTables(calculation, spectrum);
  }

  /**
   * Solves. A simulation to compare with adds its couplings to the job's, or stands in for the
   * default ones.
   */
  public static SpectrumResult compute(Calculation calculation, Resources resources) {
    Optional<StoredSimulation> stored = StoredSimulation.of(calculation, resources);
    List<Coupling> couplings =
        stored
            .map(simulation -> simulation.couplingsWith(calculation))
            .orElse(calculation.couplings());
    Spectrum spectrum = calculation.solving(calculation.request(resources).at(couplings));
    return new SpectrumResult(
        calculation,
        spectrum,
        stored.map(simulation -> SimulationBeside.ofLevels(spectrum, simulation)));
  }

  @Override
  public Map<String, Object> json() {
    CoupledCluster model = spectrum.model();
    return calculation.json(
        "unknowns",
        model.unknowns(),
        "terms",
        model.terms(),
        "tableBytes",
        model.bytes(),
        "points",
        IntStream.range(0, spectrum.points().size()).mapToObj(this::point).toList(),
        "emptySectors",
        empty.stream()
            .map(
                one ->
                    Json.object(
                        "sector",
                        one.sector(),
                        "momentum",
                        one.sector().momentum().fractions(),
                        "firstOrder",
                        one.firstOrder()))
            .toList(),
        "uncertaintyRule",
        Uncertainty.RULE,
        "scaling",
        Json.object(
            "criterion",
            ScalingWindow.CRITERION,
            "windows",
            ScalingWindow.of(spectrum).stream().map(SpectrumFields::json).toList()),
        "against",
        against.map(SimulationBeside::json),
        "functions",
        vectors.map(Eigenvectors::functions));
  }

  private Map<String, Object> point(int k) {
    Map<String, Object> point = fields.of(k);
    spectrum
        .points()
        .get(k)
        .solved()
        .ifPresent(
            solved -> {
              List<Map<String, Object>> levels =
                  solved.levels().stream().map(level -> fields.of(k, level)).toList();
              point.putAll(
                  Json.object(
                      "iterations",
                      solved.vacuum().iterations(),
                      "levels",
                      levels,
                      "omitted",
                      solved.omissions().isEmpty()
                          ? null
                          : solved.omissions().stream().map(SpectrumFields::json).toList()));
              if (!spectrum.loops().isEmpty()) {
                point.putAll(
                    Json.object(
                        "loops",
                        fields.loops(k, Estimate::value),
                        "loopUncertainties",
                        fields.loops(k, Estimate::uncertainty)));
              }
              vectors.ifPresent(found -> found.addTo(k, point, levels));
            });
    point.putAll(
        Json.object(
            "simulate",
            tables.simulateCommand(k),
            "unsettled",
            tables.unsettled(k).isEmpty() || spectrum.points().get(k).solved().isEmpty()
                ? null
                : tables.unsettled(k)));
    return point;
  }

  @Override
  public Grid grid() {
    return vectors.map(Eigenvectors::grid).orElseGet(fields::grid);
  }

  @Override
  public String text() {
    if (ScanTable.suits(calculation)) {
      return new ScanTable(calculation, spectrum).ofLevels();
    }
    Grid windows = tables.windows();
    return calculation.heading()
        + "Vacuum, per plaquette\n"
        + tables.vacuum().text()
        + tables.loops().section("Wilson loops, Re tr W / n")
        + tables.levels().section("Levels")
        + (empty.isEmpty() ? "" : "\n" + Text.wrapped(absence()))
        + vectors.map(found -> found.largest().section("Largest components")).orElse("")
        + (windows.isEmpty()
            ? ""
            : windows.section("Flat ranges of the lattice values")
                + Text.wrapped(ScalingWindow.CRITERION))
        + against.map(SimulationBeside::text).orElse("")
        + "\n"
        + Text.wrapped(tables.footnote())
        + tables.advice().stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  @Override
  public void report(Page page) {
    new SpectrumReport(calculation, spectrum, against, page).write(tables);
    page.section("Numbers").paragraph(tables.footnote());
    Stream.of(tables.vacuum(), tables.loops(), tables.levels())
        .filter(grid -> !grid.isEmpty())
        .forEach(page::table);
    if (!empty.isEmpty()) {
      page.paragraph(absence());
    }
    vectors.ifPresent(found -> found.report(page));
  }

  /**
   * Among all sectors some are always empty at a low order; only one that was named is worth a
   * warning.
   */
  @Override
  public List<String> warnings() {
    return empty.isEmpty() || spectrum.choice().isEverything() ? List.of() : List.of(absence());
  }

  @Override
  public List<String> problems() {
    return spectrum.problems();
  }

  private String absence() {
    Map<String, Set<String>> byOrder = new TreeMap<>();
    empty.forEach(
        one ->
            byOrder
                .computeIfAbsent(
                    one.firstOrder().isPresent()
                        ? "from order " + one.firstOrder().getAsInt()
                        : "only at a far higher order, if at all",
                    unused -> new LinkedHashSet<>())
                .add(
                    one.sector()
                        + (one.sector().momentum().isAtRest()
                            ? ""
                            : " at " + Text.tuple(one.sector().momentum().fractions()))));
    return "At "
        + calculation.truncation()
        + " these sectors have no state: "
        + byOrder.entrySet().stream()
            .map(
                group ->
                    String.join(", ", group.getValue())
                        + (group.getValue().size() > 1 ? " have one " : " has one ")
                        + group.getKey())
            .collect(Collectors.joining("; "))
        + ".";
  }
}
