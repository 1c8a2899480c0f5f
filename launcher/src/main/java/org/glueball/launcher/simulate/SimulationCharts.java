package org.glueball.launcher.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Waypoint;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.report.Chart;
import org.glueball.report.LevelDiagram;
import org.glueball.report.Literature;
import org.glueball.report.Page;
import org.glueball.report.TensionCharts;
import org.glueball.result.PointTable;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;
import org.glueball.theory.StringAxis;

/** The plots of a simulation over the coupling, with published values beside them. */
record SimulationCharts(GaugeTheory theory, LevelChoice levels, List<Point> points) {
  void draw(Page page) {
    if (levels.isPath()) {
      page.section("Dispersion");
      points.forEach(point -> page.chart(dispersion(point)));
    } else {
      LevelDiagram.draw(page, points);
    }
    page.section("Over the coupling");
    Literature literature = Literature.of(theory);
    List<Observable> observables = PointTable.observables(points);
    for (Observable observable : observables) {
      if (observable instanceof Gap gap
          && gap.index() == 0
          && gap.momentum().isAtRest()
          && (points.size() > 1 || theory.sector(gap.sector()).isScalar())) {
        Chart chart = chart("Lowest gap of " + gap.sector(), "gap", gap);
        literature.mass(gap.sector(), 0).ifPresent(mass -> chart.level(mass.times(2)));
        page.chart(chart);
      }
    }
    page.chart(
        chart("Energy per plaquette", "energy", Single.ENERGY).measurements(literature.energies()));
    page.chart(
        chart("Mean plaquette", "<Re tr U>/n", Single.PLAQUETTE)
            .measurements(literature.plaquettes()));
    if (observables.stream().anyMatch(Observable.Potential.class::isInstance)) {
      page.chart(potential());
    }
    if (observables.contains(Single.ROOT_TENSION)) {
      TensionCharts.draw(page, literature, this::chart);
    }
    literature.sources().forEach(page::paragraph);
  }

  private Chart dispersion(Point point) {
    Chart chart =
        new Chart("Dispersion at x = " + Numerals.plain(point.coupling().x()), "momentum", "gap");
    List<Double> lengths = Waypoint.lengthsAlong(theory, levels.waypoints());
    Map<String, List<Chart.Mark>> bySector = new LinkedHashMap<>();
    for (int k = 0; k < lengths.size(); k++) {
      Waypoint waypoint = levels.waypoints().get(k);
      chart.tick(lengths.get(k), waypoint.name());
      for (Map.Entry<Gap, Value> level : point.values(Gap.class).entrySet()) {
        if (level.getKey().momentum().equals(waypoint.momentum())) {
          bySector
              .computeIfAbsent(level.getKey().sector(), unused -> new ArrayList<>())
              .add(Chart.Mark.of(lengths.get(k), level.getValue()));
        }
      }
    }
    bySector.forEach(chart::points);
    return chart;
  }

  private Chart potential() {
    Chart chart = new Chart("Static potential", "separation in links", "V");
    StringAxis axis = StringAxis.of(theory);
    for (Point point :
        points.stream().sorted(Comparator.comparingDouble(one -> one.coupling().x())).toList()) {
      List<Chart.Mark> marks = new ArrayList<>();
      point
          .values(Observable.Potential.class)
          .forEach(
              (string, value) ->
                  marks.add(Chart.Mark.of(axis.separation(string.distance()), value)));
      chart.points("x = " + Numerals.plain(point.coupling().x()), marks);
    }
    return chart;
  }

  private Chart chart(String title, String axis, Observable observable) {
    return new Chart(title, "x", axis)
        .points("path integral", Chart.Mark.along(points, observable));
  }
}
