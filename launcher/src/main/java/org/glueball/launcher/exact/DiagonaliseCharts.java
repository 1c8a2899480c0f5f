package org.glueball.launcher.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.report.Chart;
import org.glueball.report.LevelDiagram;
import org.glueball.report.LinkPicture;
import org.glueball.report.Page;
import org.glueball.report.Trust;
import org.glueball.result.FurtherObservables;

/**
 * The plots of some finite systems: their levels, their flux tubes, and how they approach the full
 * theory.
 */
record DiagonaliseCharts(DiagonaliseResult result, List<SolvedSystem> systems) {
  private static final int MOST_PLOTTED = 6;

  void draw(Page page) {
    if (systems.size() == 1) {
      LevelDiagram.draw(page, result.points());
      FurtherObservables.draw(page, result.points());
    }
    for (int point = 0; point < Math.min(MOST_PLOTTED, result.job().couplings().size()); point++) {
      drawFluxTubes(page, point);
      if (systems.size() > 1) {
        page.section("Convergence at x = " + result.x(point));
      }
      for (Map.Entry<String, Observable> one : result.followed().entrySet()) {
        if (!result.hasUncertainties()) {
          plot(
              page,
              one,
              point,
              "cutoff",
              SolvedSystem::cutoff,
              system -> system.shape().toString());
        }
        plot(
            page,
            one,
            point,
            "cells",
            system -> system.shape().cells().stream().reduce(1, Math::multiplyExact),
            system ->
                result.hasUncertainties()
                    ? "a rising cutoff"
                    : "cutoff " + DiagonaliseResult.cutoff(system));
      }
    }
  }

  private void drawFluxTubes(Page page, int point) {
    for (SolvedSystem system : systems) {
      Map<Observable, List<Double>> tubes = system.results().details().get(point).fluxTubes();
      if (!tubes.isEmpty()) {
        page.section(
            "Electric energy above the vacuum's at x = "
                + result.x(point)
                + ", "
                + system.shape()
                + ", cutoff "
                + DiagonaliseResult.cutoff(system));
      }
      tubes.forEach(
          (string, energies) ->
              page.picture(
                  string instanceof Observable.Potential ? "R = " + string.which() : "winding flux",
                  LinkPicture.of(system.links(), energies)));
    }
  }

  private void plot(
      Page page,
      Map.Entry<String, Observable> followed,
      int point,
      String axis,
      ToDoubleFunction<SolvedSystem> position,
      Function<SolvedSystem, String> curve) {
    Map<String, List<Chart.Mark>> curves = new LinkedHashMap<>();
    for (SolvedSystem system :
        systems.stream().sorted(Comparator.comparingDouble(position)).toList()) {
      Optional<Chart.Mark> mark =
          DiagonaliseResult.finite(system, followed.getValue(), point)
              .map(
                  value ->
                      new Chart.Mark(
                          position.applyAsDouble(system),
                          value.value(),
                          value.error(),
                          Trust.SETTLED));
      mark.ifPresent(
          found ->
              curves.computeIfAbsent(curve.apply(system), name -> new ArrayList<>()).add(found));
    }
    DoubleSummaryStatistics range = systems.stream().mapToDouble(position).summaryStatistics();
    if (!curves.isEmpty() && range.getMax() > range.getMin()) {
      String name = followed.getKey().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
      Chart chart = new Chart("The " + name + " over the " + axis, axis, name);
      curves.forEach(chart::curve);
      Optional<Value> limit = result.limit(followed.getValue(), point);
      limit.ifPresent(
          found ->
              chart.band(
                  "infinite volume",
                  List.of(
                      Chart.Mark.of(range.getMin(), found), Chart.Mark.of(range.getMax(), found))));
      page.chart(chart);
    }
  }
}
