package org.glueball.launcher.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;

/**
 * Writes points of any method as rows for CSV. Columns are only ever added at the end, since
 * scripts may count them.
 */
public final class PointCsv {
  private PointCsv() {}

  /**
   * Returns a row for each item of a list in the points' JSON, such as their levels. It repeats the
   * fields of its point.
   *
   * @param columns separated by spaces; observables without a fixed place follow them
   */
  public static Grid byItem(
      String columns, String list, List<Point> points, List<Map<String, Object>> objects) {
    List<String> heads = new ArrayList<>(List.of(columns.split(" ")));
    PointTable.further(points).forEach(observable -> heads.add(observable.kind()));
    Grid grid = new Grid(heads);
    for (Map<String, Object> object : objects) {
      for (Object item :
          object.get(list) instanceof List<?> items && !items.isEmpty()
              ? items
              : List.of(Map.of())) {
        Map<String, Object> row = flattened(object);
        row.putAll(flattened((Map<?, ?>) item));
        grid.addFields(row);
      }
    }
    return grid;
  }

  private static Map<String, Object> flattened(Map<?, ?> object) {
    Map<String, Object> row = new HashMap<>();
    object.forEach((key, value) -> row.put(String.valueOf(key), value));
    if (object.get("momentum") instanceof List<?> momentum) {
      for (int axis = 0; axis < momentum.size(); axis++) {
        row.put("p" + (axis + 1), momentum.get(axis));
      }
    }
    if (object.get("loops") instanceof Map<?, ?> means) {
      means.forEach((loop, mean) -> row.put("loop" + loop, mean));
    }
    if (object.get("loopUncertainties") instanceof Map<?, ?> errors) {
      errors.forEach((loop, error) -> row.put("loop" + loop + "Uncertainty", error));
    }
    return row;
  }

  /**
   * Returns a row for each value, and one for each point that has none.
   *
   * @param columns separated by spaces
   * @param more further fields of a row, which may replace the usual ones
   */
  public static Grid byValue(
      String columns, List<Point> points, BiFunction<Point, Observable, Map<String, Object>> more) {
    Grid grid = new Grid(columns.split(" "));
    for (Point point : points) {
      if (point.values().isEmpty()) {
        grid.addFields(PointJson.head(point));
      }
      point
          .values()
          .forEach(
              (observable, value) -> {
                Map<String, Object> row = PointJson.head(point);
                row.putAll(
                    Json.object(
                        "quantity",
                        observable.kind(),
                        "which",
                        observable.which(),
                        "value",
                        value.value(),
                        "method",
                        value.method()));
                row.putAll(
                    Json.object(
                        "error",
                        value.error(),
                        "uncertainty",
                        value.error(),
                        "upperBound",
                        value.is(Mark.UPPER_BOUND)));
                row.putAll(
                    Json.object(
                        "aboveThreshold",
                        value.is(Mark.ABOVE_THRESHOLD),
                        "screeningWins",
                        value.is(Mark.SCREENING_WINS)));
                row.putAll(more.apply(point, observable));
                grid.addFields(row);
              });
    }
    return grid;
  }

  /** Returns the columns of the marks that a calculation's values can have, each after a space. */
  public static String marks(Calculation calculation) {
    return " aboveThreshold" + (calculation.screening().isPresent() ? " screeningWins" : "");
  }
}
