package org.glueball.launcher.potential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.Uncertainty;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Chart;
import org.glueball.launcher.report.Literature;
import org.glueball.launcher.report.OrderCharts;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.result.PointFields;
import org.glueball.launcher.result.Result;

/** The static potential and the force, in every form of output. */
public record PotentialResult(Calculation calculation, Spectrum spectrum) implements Result {
  private static final int MOST_CURVES = 8;

  /** Solves. */
  public static PotentialResult compute(Calculation calculation, Resources resources) {
    return new PotentialResult(calculation, calculation.solving(calculation.request(resources)));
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
        stringUnits()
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
      point.putAll(Json.object("simulate", simulateCommand(k)));
      points.add(point);
    }
    return calculation.json("points", points, "uncertaintyRule", Uncertainty.RULE);
  }

  private List<Map<String, Object>> rows(int point) {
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

  /**
   * The ratios to the tension, for which the force at the longest distance stands; they exist in
   * two dimensions only.
   */
  private Map<String, Quantity> stringUnits() {
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    longestForce()
        .ifPresent(
            distance -> {
              quantities.put("rootTensionOverG2", Quantity.rootTension(distance));
              quantities.put(
                  "scalarOverRootTension",
                  Quantity.massInStringUnits(spectrum.choice().sectors().get(0), distance));
            });
    return quantities;
  }

  private Optional<Integer> longestForce() {
    return spectrum.distances().stream()
        .filter(distance -> spectrum.distances().contains(distance + 1))
        .reduce(Math::max)
        .filter(
            distance ->
                calculation.theory().dimension() == 2
                    && calculation.theory().lattice().couplingRelation().isPresent()
                    && Convention.isPlain(calculation.theory()));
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

  private Grid table() {
    Grid grid = new Grid("x", "R", "V(R)", "+-", "V(R+1)-V(R)", "+-", "note");
    for (int k = 0; k < spectrum.points().size(); k++) {
      Outcome outcome = spectrum.points().get(k);
      for (int distance : spectrum.distances()) {
        Optional<Estimate> energy = spectrum.estimate(Quantity.potential(distance), k);
        Optional<Estimate> force = spectrum.estimate(Quantity.force(distance), k);
        grid.add(
            Numerals.plain(outcome.coupling().x()),
            distance,
            PointFields.value(energy, 6),
            PointFields.uncertainty(energy, 6),
            PointFields.value(force, 6),
            PointFields.uncertainty(force, 6),
            energy
                .map(found -> found.settled() ? "settled" : "")
                .orElse(
                    outcome.solved().isPresent()
                        ? "complex or negative at this order"
                        : outcome.status()));
      }
    }
    return grid;
  }

  private Grid ratios() {
    Grid grid = new Grid("x", "sqrt(sigma)/g^2", "+-", "m(0++)/sqrt(sigma)", "+-");
    for (int k : stringUnits().isEmpty() ? List.<Integer>of() : spectrum.ascending()) {
      List<Optional<Estimate>> found =
          stringUnits().values().stream().map(quantity -> spectrum.estimate(quantity, k)).toList();
      if (found.get(0).isPresent()) {
        grid.add(
            Numerals.plain(spectrum.points().get(k).coupling().x()),
            PointFields.value(found.get(0), 4),
            PointFields.uncertainty(found.get(0), 4),
            PointFields.value(found.get(1), 4),
            PointFields.uncertainty(found.get(1), 4));
      }
    }
    return grid;
  }

  private String ratiosHeading() {
    return "Lattice values in units of the string, with the force at R = "
        + longestForce().orElse(0)
        + " for its tension";
  }

  private Optional<String> simulateCommand(int point) {
    Coupling coupling = spectrum.points().get(point).coupling();
    return coupling.x() == 0
            || spectrum.longestSettledString(point) == Collections.max(spectrum.distances())
        ? Optional.empty()
        : Optional.of(
            calculation.simulateCommand(
                coupling,
                " --sector "
                    + Text.shellWord(spectrum.choice().sectors().get(0).name())
                    + " --distance "
                    + spectrum.distances().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(","))));
  }

  private String reliability() {
    Map<Integer, Double> from = new LinkedHashMap<>();
    spectrum.ascending().stream()
        .filter(point -> simulateCommand(point).isPresent())
        .forEach(
            point ->
                from.putIfAbsent(
                    spectrum.longestSettledString(point),
                    spectrum.points().get(point).coupling().x()));
    return "R is in cells along the first basis vector. "
        + from.entrySet().stream()
            .map(
                entry ->
                    "At x = "
                        + Numerals.plain(entry.getValue())
                        + (entry.getKey() == 0
                            ? " not even the shortest string is settled. "
                            : " strings longer than " + entry.getKey() + " are not settled. "))
            .collect(Collectors.joining())
        + "The functions of this order reach only a few plaquettes along a string, so a force that"
        + " no longer changes with R shows that reach, and not the tension of a rough string. "
        + Uncertainty.RULE;
  }

  private List<String> commands() {
    return spectrum.ascending().stream().flatMap(point -> simulateCommand(point).stream()).toList();
  }

  @Override
  public String text() {
    return calculation.heading()
        + "Static potential\n"
        + table().text()
        + ratios().section(ratiosHeading())
        + "\n"
        + Text.wrapped(reliability())
        + (commands().isEmpty()
            ? ""
            : commands().stream()
                .collect(
                    Collectors.joining(
                        "\n  ", "\nThe path integral answers what is not settled:\n  ", "\n")));
  }

  @Override
  public void report(Page page) {
    Chart chart = new Chart("Static potential, order " + calculation.order(), "R", "V(R)");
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
                          .map(estimate -> Chart.Mark.of(distance, estimate))
                          .stream())
              .toList());
    }
    page.title(calculation.title())
        .paragraph(Convention.of(calculation.theory()) + ".")
        .paragraph(reliability())
        .key("the uncertainty, drawn as a bar, is under 1%")
        .chart(chart)
        .table(table());
    longestForce()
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
              page.section(ratiosHeading()).chart(tension).chart(mass).table(ratios());
              literature.sources().forEach(page::paragraph);
            });
    if (!commands().isEmpty()) {
      page.paragraph("The path integral answers what is not settled:").formulas(commands());
    }
  }

  @Override
  public List<String> problems() {
    return spectrum.problems();
  }
}
