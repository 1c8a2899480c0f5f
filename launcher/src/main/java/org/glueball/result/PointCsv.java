package org.glueball.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Text;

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
      String columns, String list, List<Point> points, List<JsonObject> objects) {
    List<String> heads = new ArrayList<>(List.of(columns.split(" ")));
    for (Observable observable : FurtherObservables.of(points)) {
      String field = FurtherObservables.field(observable);
      Stream.of(field, field + "Uncertainty", field + "Error")
          .filter(
              head ->
                  !heads.contains(head)
                      && objects.stream().anyMatch(object -> object.containsKey(head)))
          .forEach(heads::add);
    }
    Grid grid = new Grid(heads);
    for (JsonObject object : objects) {
      for (Object item :
          object.get(list) instanceof List<?> items && !items.isEmpty()
              ? items
              : List.of(Map.of())) {
        JsonObject row = flattened(object).with(flattened((Map<?, ?>) item));
        grid.addFields(row);
      }
    }
    return grid;
  }

  private static JsonObject flattened(Map<?, ?> object) {
    JsonObject row = Json.object();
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
      String columns, List<Point> points, BiFunction<Point, Observable, JsonObject> more) {
    boolean moves = PointTable.moves(points) && !columns.contains("momentum");
    Grid grid = new Grid((columns + (moves ? " momentum" : "")).split(" "));
    for (Point point : points) {
      if (point.values().isEmpty()) {
        grid.addFields(PointJson.head(point));
      }
      point
          .values()
          .forEach(
              (observable, value) -> {
                JsonObject row =
                    PointJson.head(point)
                        .with("quantity", observable.kind())
                        .with("which", observable.which())
                        .with(
                            "momentum",
                            observable instanceof Observable.Gap gap
                                ? Text.tuple(gap.momentum().fractions())
                                : null)
                        .with("value", value.value())
                        .with("method", value.method())
                        .with("error", value.error())
                        .with("uncertainty", value.error())
                        .with("upperBound", value.is(Mark.UPPER_BOUND))
                        .with("aboveThreshold", value.is(Mark.ABOVE_THRESHOLD))
                        .with("screeningWins", value.is(Mark.SCREENING_WINS))
                        .with(more.apply(point, observable));
                grid.addFields(row);
              });
    }
    return grid;
  }

  /** Returns the columns of a calculation's Wilson loops, each after a space. */
  public static String loops(Job job) {
    return job.question().loops().stream()
        .map(loop -> " loop" + loop + " loop" + loop + "Uncertainty")
        .collect(Collectors.joining());
  }

  /** Returns the columns of the marks that a calculation's values can have, each after a space. */
  public static String marks(Job job) {
    return " aboveThreshold" + (job.isScreenable() ? " screeningWins" : "");
  }
}
