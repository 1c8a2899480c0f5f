package org.glueball.launcher.simulate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Grid;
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
    SimulationFields fields =
        new SimulationFields(theory, scalar(), !calculation.job().distances().isEmpty());
    return calculation.json(
        "points",
        calculation.couplings().stream()
            .map(
                coupling ->
                    Optional.ofNullable(byCoupling.get(coupling))
                        .map(fields::of)
                        .orElseGet(
                            () -> PointFields.of(coupling, OUT_OF_REACH, failures.get(coupling))))
            .toList(),
        "continuum",
        fits.isEmpty() ? null : fits.stream().map(SimulationFields::of).toList());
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
        .paragraph(String.join(". ", calculation.conventions()) + ".")
        .paragraph(FOOTNOTE + " It is drawn hollow.");
    new SimulationCharts(theory, points, fits).draw(page, scalar());
    new SimulationTables(theory, points, fits)
        .byHeading(failures.keySet(), scalar())
        .forEach((heading, grid) -> page.section(heading).table(grid));
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(
            Stream.concat(
                points.stream()
                    .flatMap(
                        point ->
                            Stream.concat(
                                point.warnings().stream(),
                                point
                                    .tensionAdvice(theory)
                                    .map(
                                        advice ->
                                            "at x = "
                                                + Numerals.plain(point.coupling().x())
                                                + ", "
                                                + advice)
                                    .stream())),
                ContinuumFit.advice(theory, points).stream()),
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
