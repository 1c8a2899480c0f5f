package org.glueball.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.output.Text;
import org.glueball.theory.Numerals;

/**
 * The gaps at a single coupling, sector by sector. A plot over the coupling would hold one point.
 */
public final class LevelDiagram {
  private LevelDiagram() {}

  /** Adds the diagram, if there is one point and it has several levels. */
  public static void draw(Page page, List<Point> points) {
    if (points.size() != 1 || points.get(0).values(Observable.Gap.class).size() < 2) {
      return;
    }
    List<String> columns = new ArrayList<>();
    Map<String, List<Chart.Mark>> byMethod = new LinkedHashMap<>();
    Chart chart =
        new Chart("Levels at x = " + Numerals.plain(points.get(0).coupling().x()), "sector", "gap")
            .fromZero();
    points
        .get(0)
        .values(Observable.Gap.class)
        .forEach(
            (gap, value) -> {
              String sector = gap.sector() + Text.at(gap.momentum());
              if (!columns.contains(sector)) {
                chart.tick(columns.size(), sector);
                columns.add(sector);
              }
              byMethod
                  .computeIfAbsent(value.method(), unused -> new ArrayList<>())
                  .add(Chart.Mark.of(columns.indexOf(sector), value));
            });
    byMethod.forEach(chart::boxes);
    page.section("Levels").chart(chart);
  }
}
