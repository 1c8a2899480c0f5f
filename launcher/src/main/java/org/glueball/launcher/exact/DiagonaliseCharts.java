package org.glueball.launcher.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.output.JsonObject;
import org.glueball.report.Chart;
import org.glueball.report.LevelDiagram;
import org.glueball.report.Page;
import org.glueball.report.Trust;
import org.glueball.result.FurtherObservables;
import org.glueball.result.PointTable;

/**
 * The plots of some finite systems: their levels, their scans, and how they approach the full
 * theory.
 */
record DiagonaliseCharts(DiagonaliseResult result, List<SolvedSystem> systems) {
  private static final int MOST_PLOTTED = 6;

  void draw(Page page) {
    if (systems.size() == 1) {
      LevelDiagram.draw(page, result.points());
      drawScan(page);
    }
    for (int point = 0; point < Math.min(MOST_PLOTTED, result.job().couplings().size()); point++) {
      for (SolvedSystem system : systems) {
        new StateCharts(system, point).draw(page);
      }
      if (systems.size() > 1) {
        page.section("Convergence at " + result.job().couplings().get(point).label());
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

  /**
   * Plots the values against whichever of the mass, theta and x has the most values. The others
   * tell the curves apart.
   */
  private void drawScan(Page page) {
    List<Point> points = result.points();
    if (points.get(0).coupling().quarks() == null) {
      FurtherObservables.draw(page, points);
      return;
    }
    Function<String, Long> values =
        head ->
            points.stream()
                .map(point -> PointTable.cells(point.coupling()).get(head))
                .distinct()
                .count();
    String axis =
        Collections.max(
            PointTable.cells(points.get(0).coupling()).keySet(), Comparator.comparing(values));
    if (values.apply(axis) > 1) {
      page.section("Over the " + axis);
      page.chart(scan("The gaps", axis, points, Observable.Gap.class::isInstance));
      FurtherObservables.of(points)
          .forEach(
              observable ->
                  page.chart(scan("The " + observable, axis, points, observable::equals)));
    }
  }

  private static Chart scan(
      String title, String axis, List<Point> points, Predicate<Observable> shown) {
    Map<String, List<Chart.Mark>> curves = new LinkedHashMap<>();
    for (Point point : points) {
      JsonObject others = PointTable.cells(point.coupling());
      double position = Double.parseDouble(String.valueOf(others.remove(axis)));
      String rest =
          others.entrySet().stream()
              .map(entry -> ", " + entry.getKey() + " " + entry.getValue())
              .collect(Collectors.joining());
      point
          .values()
          .forEach(
              (observable, value) -> {
                if (shown.test(observable)) {
                  curves
                      .computeIfAbsent(observable + rest, unused -> new ArrayList<>())
                      .add(ReadingsOutput.mark(position, value));
                }
              });
    }
    Chart chart = new Chart(title + " over the " + axis, axis, title.substring("The ".length()));
    curves.forEach(chart::curve);
    return chart;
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
