package org.glueball.launcher.potential;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.Uncertainty;
import org.glueball.engine.StringAxis;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Chart;
import org.glueball.launcher.report.Literature;
import org.glueball.launcher.report.OrderCharts;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.report.Published;
import org.glueball.launcher.result.PointFields;
import org.glueball.launcher.result.Result;
import org.glueball.launcher.result.ScanTable;
import org.glueball.launcher.result.SimulationBeside;
import org.glueball.launcher.result.StoredSimulation;

/** The static potential and the force, in every form of output. */
public record PotentialResult(
    Calculation calculation, Spectrum spectrum, Optional<SimulationBeside> against)
    implements Result {
  private static final int MOST_CURVES = 8;

  /** Solves. */
  public static PotentialResult compute(Calculation calculation, Resources resources) {
    Optional<StoredSimulation> stored = StoredSimulation.of(calculation, resources);
    Spectrum spectrum =
        calculation.solving(
            calculation
                .request(resources)
                .at(
                    stored
                        .map(simulation -> simulation.couplingsWith(calculation))
                        .orElse(calculation.couplings())));
    return new PotentialResult(
        calculation,
        spectrum,
        stored.map(simulation -> SimulationBeside.ofStrings(spectrum, simulation)));
  }

  @Override
  public Map<String, Object> json() {
    List<Map<String, Object>> points = new ArrayList<>();
    for (int k = 0; k < spectrum.points().size(); k++) {
      Outcome outcome = spectrum.points().get(k);
      Map<String, Object> point =
          PointFields.of(outcome.coupling(), outcome.status(), outcome.message());
      if (outcome.solved().isPresent()) {
        point.putAll(
            Json.object(
                "potential", rows(k), "settledUpToDistance", spectrum.longestSettledString(k)));
        int index = k;
        tables()
            .stringUnits()
            .forEach(
                (name, quantity) ->
                    spectrum
                        .estimate(quantity, index)
                        .ifPresent(
                            estimate ->
                                point.putAll(
                                    Json.object(
                                        name,
                                        estimate.value(),
                                        name + "Uncertainty",
                                        estimate.uncertainty()))));
      }
      point.putAll(Json.object("simulate", tables().simulateCommand(k)));
      points.add(point);
    }
    return calculation.json(
        "points",
        points,
        "uncertaintyRule",
        Uncertainty.RULE,
        "against",
        against.map(SimulationBeside::json));
  }

  private List<Map<String, Object>> rows(int point) {
    StringAxis axis = StringAxis.of(calculation.theory());
    return spectrum.distances().stream()
        .flatMap(
            distance ->
                spectrum.estimate(Quantity.potential(distance), point).stream()
                    .map(
                        energy -> {
                          Optional<Estimate> force =
                              spectrum.estimate(Quantity.force(distance), point);
                          return Json.object(
                              "distance",
                              distance,
                              "separation",
                              axis.separation(distance),
                              "energy",
                              energy.value(),
                              "energyChange",
                              energy.change(),
                              "energyUncertainty",
                              energy.uncertainty(),
                              "settled",
                              energy.settled(),
                              "force",
                              force.map(Estimate::value),
                              "forceUncertainty",
                              force.map(Estimate::uncertainty));
                        }))
        .toList();
  }

  @Override
  public Grid grid() {
    Grid grid =
        new Grid(
            "x",
            "g2",
            "beta",
            "status",
            "distance",
            "energy",
            "energyChange",
            "energyUncertainty",
            "settled",
            "force",
            "forceUncertainty");
    for (int k = 0; k < spectrum.points().size(); k++) {
      Outcome outcome = spectrum.points().get(k);
      for (Map<String, Object> row : rows(k).isEmpty() ? List.of(Json.object()) : rows(k)) {
        row.putAll(PointFields.of(outcome.coupling(), outcome.status(), null));
        grid.addFields(row);
      }
    }
    return grid;
  }

  @Override
  public String text() {
    if (ScanTable.suits(calculation)) {
      return new ScanTable(calculation, spectrum).ofPotential();
    }
    return calculation.heading()
        + "Static potential\n"
        + tables().table().text()
        + tables().ratios().section(tables().ratiosHeading())
        + against.map(SimulationBeside::text).orElse("")
        + "\n"
        + Text.wrapped(tables().reliability())
        + (tables().commands().isEmpty()
            ? ""
            : tables().commands().stream()
                .collect(
                    Collectors.joining(
                        "\n  ", "\nThe path integral answers what is not settled:\n  ", "\n")));
  }

  @Override
  public void report(Page page) {
    Chart chart =
        new Chart("Static potential, order " + calculation.order(), "separation in links", "V");
    StringAxis axis = StringAxis.of(calculation.theory());
    List<Integer> points = spectrum.ascending();
    for (int k = 0; k < points.size(); k += (points.size() + MOST_CURVES - 1) / MOST_CURVES) {
      int point = points.get(k);
      chart.curve(
          "x = " + Numerals.plain(spectrum.points().get(point).coupling().x()),
          spectrum.distances().stream()
              .flatMap(
                  distance ->
                      spectrum
                          .estimate(Quantity.potential(distance), point)
                          .map(estimate -> Chart.Mark.of(axis.separation(distance), estimate))
                          .stream())
              .toList());
      Map<Double, Published> simulated = new TreeMap<>();
      against.ifPresent(
          beside ->
              spectrum
                  .distances()
                  .forEach(
                      distance ->
                          Optional.ofNullable(
                                  beside
                                      .points("V(" + distance + ")")
                                      .get(spectrum.points().get(point).coupling().x()))
                              .ifPresent(
                                  found -> simulated.put(axis.separation(distance), found))));
      chart.measurements(simulated);
    }
    page.title(calculation.title())
        .paragraph(String.join(". ", calculation.conventions()) + ".")
        .paragraph(tables().reliability())
        .key("the uncertainty, drawn as a bar, is under 1%")
        .chart(chart)
        .table(tables().table());
    against.ifPresent(
        beside ->
            page.section("Beside the path integral")
                .paragraph(beside.verdict())
                .table(beside.grid()));
    tables()
        .longestForce()
        .filter(distance -> !tables().ratios().isEmpty())
        .ifPresent(
            distance -> {
              Literature literature = Literature.of(calculation.theory());
              OrderCharts charts = new OrderCharts(spectrum);
              Chart tension =
                  charts.of("String tension", "sqrt(sigma)/g^2", Quantity.rootTension(distance));
              Chart mass =
                  charts.of(
                      "Lightest scalar",
                      "m/sqrt(sigma)",
                      Quantity.massInStringUnits(spectrum.choice().sectors().get(0), distance));
              literature.rootTension().ifPresent(tension::level);
              literature.scalarInStringUnits().ifPresent(mass::level);
              page.section(tables().ratiosHeading())
                  .chart(tension)
                  .chart(mass)
                  .table(tables().ratios());
              literature.sources().forEach(page::paragraph);
            });
    if (!tables().commands().isEmpty()) {
      page.paragraph("The path integral answers what is not settled:")
          .formulas(tables().commands());
    }
  }

  @Override
  public List<String> problems() {
    return spectrum.problems();
  }

  @Override
  public List<String> warnings() {
    return tables().shortStrings();
  }

  private PotentialTables tables() {
    return new PotentialTables(calculation, spectrum);
  }
}
