package org.glueball.result;

import java.util.List;
import java.util.Map;
import org.glueball.method.SpectrumMethod;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.theory.Numerals;

/**
 * The result of {@code --dry-run}.
 *
 * @param columns the fields of the rows that tables have, separated by spaces
 */
public record Estimates(Job job, List<JsonObject> rows, String columns, String note)
    implements Result {
  private static final Map<String, String> HEADS =
      Map.of(
          "memoryBytes",
          "memory",
          "diskBytes",
          "disk",
          "seconds",
          "time",
          "processorSeconds",
          "processor time",
          "couplingSeconds",
          "of that for coupling irreps");

  /** Returns the fields of a cost. */
  public static JsonObject fields(SpectrumMethod.Cost cost) {
    return Json.object("memoryBytes", Math.rint(cost.heapBytes()))
        .with("processorSeconds", Math.ceil(cost.processorSeconds()));
  }

  @Override
  public JsonObject json() {
    return job.json().with("estimates", rows);
  }

  @Override
  public Grid grid() {
    return new Grid(columns.split(" ")).addAll(rows);
  }

  @Override
  public Sheet sheet() {
    List<String> fields = List.of(columns.split(" "));
    Grid grid = new Grid(Json.list(fields, field -> HEADS.getOrDefault(field, field)));
    rows.forEach(row -> grid.add(Json.list(fields, field -> cell(row, field)).toArray()));
    return job.sheet().table("", grid).line(note);
  }

  private static String cell(JsonObject row, String field) {
    Object value = row.getOrDefault(field, "");
    if (!(value instanceof Double number)) {
      return value instanceof Boolean holds ? (holds ? "yes" : "no") : value.toString();
    }
    if (HEADS.containsKey(field)) {
      return field.endsWith("Bytes") ? Numerals.bytes(number) : Numerals.duration(number);
    }
    boolean guessed = field.equals("states") || row.getOrDefault("counted", true).equals(false);
    return guessed ? Numerals.count(number) : Numerals.digits(number, 9);
  }
}
