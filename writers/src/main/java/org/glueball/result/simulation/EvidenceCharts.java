package org.glueball.result.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.output.Json;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.Page;
import org.glueball.report.Trust;
import org.glueball.sampling.FittedEnergy;
import org.glueball.sampling.MeasuredLevel;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationDetails;

/**
 * What the numbers of one coupling rest on: effective masses with their fits, and the extrapolation
 * in the step.
 */
record EvidenceCharts(SimulatedPoint point) {
  void draw(Page page) {
    if (point.details().isEmpty()) {
      return;
    }
    SimulationDetails details = point.details().get();
    page.section("Evidence at x = " + Numerals.plain(point.coupling().x()));
    page.paragraph(
        "An effective mass falls toward the energy, which is drawn as a band. The line through the"
            + " points is the average of the fits.");
    for (MeasuredLevel level : point.levels()) {
      String name = ContinuumLimits.name(level.sector(), level.index());
      page.chart(
          effective(
              name + (point.isAboveThreshold(level) ? ", above threshold" : ""), level.gap()));
    }
    details.torelon().ifPresent(torelon -> page.chart(effective("the torelon", torelon)));
    if (point.steps().size() > 1) {
      page.chart(steps("plaquette", details.plaquetteBySteps(), point.plaquette()));
      page.chart(steps("energy", details.energyBySteps(), point.energyPerPlaquette()));
      Optional<MeasuredLevel> lowest =
          point.levels().stream()
              .min(Comparator.comparingDouble(level -> level.gap().energy().measurement().value()));
      lowest.ifPresent(
          level ->
              page.chart(
                  steps(
                      "gap of " + level.sector(),
                      level.gap().bySteps(),
                      level.gap().energy().measurement())));
    }
  }

  private static Chart effective(String name, FittedEnergy fit) {
    List<Chart.Mark> measured =
        Json.list(
            fit.windows(),
            window -> Chart.Mark.of((window.from() + window.to()) / 2, window.energy()));
    List<Chart.Mark> fitted = new ArrayList<>();
    for (double height : fit.curve()) {
      fitted.add(new Chart.Mark(measured.get(fitted.size()).x(), height, Trust.SETTLED));
    }
    Measurement energy = fit.energy().measurement();
    List<Chart.Mark> ends =
        List.of(
            Chart.Mark.of(0, energy),
            Chart.Mark.of(fit.windows().get(measured.size() - 1).to(), energy));
    return new Chart("Effective mass of " + name, "t", "gap")
        .points("measured", measured)
        .fit("fit", fitted)
        .band(
            (fit.energy().upperBound() ? "upper bound " : "energy ") + Text.measured(energy), ends);
  }

  private Chart steps(String name, List<Measurement> values, Measurement limit) {
    List<Chart.Mark> marks = new ArrayList<>();
    for (Measurement value : values) {
      marks.add(Chart.Mark.of(Math.pow(point.steps().get(marks.size()), 2), value));
    }
    Chart.Mark last = marks.get(marks.size() - 1);
    List<Chart.Mark> line =
        List.of(
            new Chart.Mark(0, limit.value(), Trust.SETTLED),
            new Chart.Mark(last.x(), last.y(), Trust.SETTLED));
    return new Chart("Hamiltonian limit of the " + name, "step^2", name)
        .points("each step", marks)
        .fit("extrapolation", line)
        .points("limit " + Text.measured(limit), List.of(Chart.Mark.of(0, limit)));
  }
}
