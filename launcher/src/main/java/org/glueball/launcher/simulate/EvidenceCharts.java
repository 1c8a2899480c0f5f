package org.glueball.launcher.simulate;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Chart;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.report.Trust;
import org.glueball.sampling.FittedEnergy;
import org.glueball.sampling.SimulatedPoint;

/**
 * What the numbers of one coupling rest on: effective masses with their fits, and the extrapolation
 * in the step.
 */
record EvidenceCharts(SimulatedPoint point) {
  void draw(Page page) {
    point
        .details()
        .ifPresent(
            details -> {
              page.section("Evidence at x = " + Numerals.plain(point.coupling().x()))
                  .paragraph(
                      "An effective mass falls toward the energy, which is drawn as a band. The"
                          + " line through the points is the average of the fits.");
              point
                  .levels()
                  .forEach(
                      level ->
                          page.chart(
                              effective(
                                  SimulationRows.name(level.sector(), level.index()),
                                  level.gap())));
              details.torelon().ifPresent(torelon -> page.chart(effective("the torelon", torelon)));
              if (point.steps().size() > 1) {
                page.chart(steps("plaquette", details.plaquetteBySteps(), point.plaquette()))
                    .chart(steps("energy", details.energyBySteps(), point.energyPerPlaquette()));
                point.levels().stream()
                    .min(
                        Comparator.comparingDouble(
                            level -> level.gap().energy().measurement().value()))
                    .ifPresent(
                        level ->
                            page.chart(
                                steps(
                                    "gap of " + level.sector(),
                                    level.gap().bySteps(),
                                    level.gap().energy().measurement())));
              }
            });
  }

  private static Chart effective(String name, FittedEnergy fit) {
    List<FittedEnergy.Window> windows = fit.windows();
    IntToDoubleFunction middle = k -> (windows.get(k).from() + windows.get(k).to()) / 2;
    Measurement energy = fit.energy().measurement();
    return new Chart("Effective mass of " + name, "t", "gap")
        .points(
            "measured",
            IntStream.range(0, windows.size())
                .mapToObj(
                    k -> SimulationCharts.mark(middle.applyAsDouble(k), windows.get(k).energy()))
                .toList())
        .fit(
            "fit",
            IntStream.range(0, fit.curve().size())
                .mapToObj(
                    k -> new Chart.Mark(middle.applyAsDouble(k), fit.curve().get(k), Trust.SETTLED))
                .toList())
        .band(
            (fit.energy().upperBound() ? "upper bound " : "energy ") + Text.measured(energy),
            List.of(
                SimulationCharts.mark(0, energy),
                SimulationCharts.mark(windows.get(windows.size() - 1).to(), energy)));
  }

  private Chart steps(String name, List<Measurement> values, Measurement limit) {
    List<Chart.Mark> marks =
        IntStream.range(0, values.size())
            .mapToObj(k -> SimulationCharts.mark(Math.pow(point.steps().get(k), 2), values.get(k)))
            .toList();
    return new Chart("Hamiltonian limit of the " + name, "step^2", name)
        .points("each step", marks)
        .fit(
            "extrapolation",
            List.of(
                new Chart.Mark(0, limit.value(), Trust.SETTLED),
                new Chart.Mark(
                    marks.get(marks.size() - 1).x(),
                    marks.get(marks.size() - 1).y(),
                    Trust.SETTLED)))
        .points("limit " + Text.measured(limit), List.of(SimulationCharts.mark(0, limit)));
  }
}
