package org.glueball.launcher.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.result.PointFields;
import org.glueball.launcher.result.Result;
import org.glueball.sampling.ContinuumFit;
import org.glueball.sampling.SimulatedPoint;

/** The points of a simulation in every form of output. */
final class SimulationResult implements Result {
  static final String OUT_OF_REACH = "out-of-reach";
  private static final String FOOTNOTE =
      "Brackets hold the statistical error in the last digits. With several steps, every number is"
          + " the limit of a line in step^2. An upper bound is an energy that showed no plateau"
          + " before its signal was lost, or whose operators miss the lightest state of strong"
          + " coupling.";

  private final Calculation calculation;
  private final Theory theory;
  private final Map<Coupling, SimulatedPoint> byCoupling;
  private final Map<Coupling, String> failures;
  private final List<SimulatedPoint> points;
  private final List<ContinuumFit> fits;

  SimulationResult(
      Calculation calculation,
      Map<Coupling, SimulatedPoint> byCoupling,
      Map<Coupling, String> failures) {
    this.calculation = calculation;
    this.byCoupling = byCoupling;
    this.failures = failures;
    theory = calculation.theory();
    points =
        calculation.couplings().stream()
            .distinct()
            .flatMap(coupling -> Stream.ofNullable(byCoupling.get(coupling)))
            .toList();
    fits = ContinuumFit.of(theory, points);
  }

  @Override
  public Map<String, Object> json() {
    return calculation.json(
        "points",
        calculation.couplings().stream()
            .map(
                coupling ->
                    Optional.ofNullable(byCoupling.get(coupling))
                        .map(this::json)
                        .orElseGet(
                            () -> PointFields.of(coupling, OUT_OF_REACH, failures.get(coupling))))
            .toList(),
        "continuum",
        fits.isEmpty()
            ? null
            : fits.stream()
                .map(
                    fit ->
                        Json.object(
                            "sector",
                            fit.sector(),
                            "massOverG2",
                            fit.limit().value(),
                            "error",
                            fit.limit().error(),
                            "slope",
                            fit.slope(),
                            "chiSquare",
                            fit.chiSquare(),
                            "degreesOfFreedom",
                            fit.degreesOfFreedom(),
                            "probability",
                            fit.probability()))
                .toList());
  }

  private Map<String, Object> json(SimulatedPoint point) {
    Map<String, Object> json = fields(point);
    json.put("levels", levels(point));
    if (!point.loops().isEmpty()) {
      json.putAll(
          Json.object(
              "loops",
              loops(point, Measurement::value),
              "loopErrors",
              loops(point, Measurement::error)));
    }
    if (!calculation.job().distances().isEmpty()) {
      Optional<Measurement> root = point.rootTension(theory);
      Optional<Measurement> scalar = point.massInStringUnits(theory, scalar());
      json.putAll(
          Json.object(
              "potential",
              potential(point),
              "rootTensionOverG2",
              root.map(Measurement::value),
              "rootTensionOverG2Error",
              root.map(Measurement::error),
              "scalarOverRootTension",
              scalar.map(Measurement::value),
              "scalarOverRootTensionError",
              scalar.map(Measurement::error)));
    }
    return json;
  }

  private static Map<String, Object> fields(SimulatedPoint point) {
    Map<String, Object> fields = PointFields.of(point.coupling(), "ok", null);
    fields.putAll(
        Json.object(
            "energyPerPlaquette",
            point.energyPerPlaquette().value(),
            "energyError",
            point.energyPerPlaquette().error(),
            "plaquette",
            point.plaquette().value(),
            "plaquetteError",
            point.plaquette().error(),
            "size",
            point.size(),
            "steps",
            point.steps(),
            "slices",
            point.slices(),
            "measurements",
            point.measurements(),
            "linkUpdates",
            point.linkUpdates()));
    return fields;
  }

  private static List<Map<String, Object>> levels(SimulatedPoint point) {
    return point.gaps().entrySet().stream()
        .map(
            entry -> {
              Measurement gap = entry.getValue().measurement();
              return Json.object(
                  "sector",
                  entry.getKey(),
                  "momentum",
                  entry.getKey().momentum().fractions(),
                  "index",
                  0,
                  "degeneracy",
                  entry.getKey().degeneracy(),
                  "gap",
                  gap.value(),
                  "gapImaginary",
                  0.0,
                  "gapError",
                  gap.error(),
                  "upperBound",
                  entry.getValue().upperBound(),
                  "plateauStart",
                  entry.getValue().plateauStart(),
                  "mass",
                  point.coupling().mass(gap.value()),
                  "massError",
                  point.coupling().mass(gap.error()));
            })
        .toList();
  }

  private static List<Map<String, Object>> potential(SimulatedPoint point) {
    return point.potential().entrySet().stream()
        .map(
            entry -> {
              Optional<Measurement> force = point.plateauForce(entry.getKey());
              return Json.object(
                  "distance",
                  entry.getKey(),
                  "energy",
                  entry.getValue().measurement().value(),
                  "energyError",
                  entry.getValue().measurement().error(),
                  "upperBound",
                  entry.getValue().upperBound(),
                  "force",
                  force.map(Measurement::value),
                  "forceError",
                  force.map(Measurement::error));
            })
        .toList();
  }

  private static Map<String, Object> loops(
      SimulatedPoint point, ToDoubleFunction<Measurement> part) {
    Map<String, Object> loops = new LinkedHashMap<>();
    point.loops().forEach((loop, mean) -> loops.put(loop.toString(), part.applyAsDouble(mean)));
    return loops;
  }

  @Override
  public Grid grid() {
    Grid grid =
        new Grid(
            "x",
            "g2",
            "beta",
            "status",
            "size",
            "quantity",
            "which",
            "value",
            "error",
            "upperBound");
    for (SimulatedPoint point : points) {
      Coupling coupling = point.coupling();
      BiConsumer<List<Object>, Measurement> row =
          (what, measured) ->
              grid.add(
                  coupling.x(),
                  coupling.g2(),
                  coupling.beta(),
                  "ok",
                  point.size(),
                  what.get(0),
                  what.get(1),
                  measured.value(),
                  measured.error(),
                  what.get(2));
      row.accept(List.of("energyPerPlaquette", "", false), point.energyPerPlaquette());
      row.accept(List.of("plaquette", "", false), point.plaquette());
      point
          .gaps()
          .forEach(
              (sector, gap) ->
                  row.accept(List.of("gap", sector, gap.upperBound()), gap.measurement()));
      point.loops().forEach((loop, mean) -> row.accept(List.of("loop", loop, false), mean));
      point
          .potential()
          .forEach(
              (distance, energy) ->
                  row.accept(
                      List.of("potential", distance, energy.upperBound()), energy.measurement()));
      point
          .force()
          .keySet()
          .forEach(
              distance ->
                  point
                      .plateauForce(distance)
                      .ifPresent(force -> row.accept(List.of("force", distance, false), force)));
    }
    failures
        .keySet()
        .forEach(coupling -> grid.add(coupling.x(), coupling.g2(), coupling.beta(), OUT_OF_REACH));
    fits.forEach(
        fit ->
            grid.add(
                null,
                0.0,
                null,
                "ok",
                null,
                "massOverG2",
                fit.sector(),
                fit.limit().value(),
                fit.limit().error(),
                false));
    return grid;
  }

  private Sector scalar() {
    return theory.sectors(theory.atRest()).stream()
        .filter(Sector::isScalar)
        .findFirst()
        .orElseThrow();
  }

  @Override
  public String text() {
    return calculation.heading()
        + new SimulationTables(theory, points, fits)
            .byHeading(failures.keySet(), scalar()).entrySet().stream()
                .map(table -> table.getValue().section(table.getKey()))
                .collect(Collectors.joining())
                .stripLeading()
        + "\n"
        + Text.wrapped(FOOTNOTE);
  }

  @Override
  public void report(Page page) {
    page.title(calculation.title())
        .paragraph(Convention.of(theory) + ".")
        .paragraph(FOOTNOTE + " It is drawn hollow.");
    new SimulationCharts(theory, points, fits).draw(page, scalar());
    new SimulationTables(theory, points, fits)
        .byHeading(failures.keySet(), scalar())
        .forEach((heading, grid) -> page.section(heading).table(grid));
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(
            points.stream().flatMap(point -> point.warnings().stream()),
            fits.stream()
                .filter(fit -> fit.probability() < 0.01)
                .map(
                    fit ->
                        "the gaps of "
                            + fit.sector()
                            + " do not lie on a line in g^2, so its continuum limit is unreliable;"
                            + " leave out the strongest couplings"))
        .toList();
  }

  @Override
  public List<String> problems() {
    return List.copyOf(failures.values());
  }
}
