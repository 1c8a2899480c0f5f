package org.glueball.launcher.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.glueball.finite.Readings;
import org.glueball.finite.StateQuantity;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.report.Chart;
import org.glueball.report.Trust;
import org.glueball.result.Marks;
import org.glueball.theory.Numerals;

/** Writes the readings of any state. The kind of an error names its field, as for a point. */
final class ReadingsOutput {
  private ReadingsOutput() {}

  static JsonObject json(Readings readings) {
    JsonObject json = Json.object();
    readings
        .values()
        .forEach(
            (quantity, values) -> {
              Function<Function<Value, Double>, Object> part =
                  of -> quantity.isList() ? Json.list(values, of) : of.apply(values.get(0));
              if (quantity != StateQuantity.FLUX_TUBE) {
                json.put(quantity.kind(), part.apply(Value::value));
                errorField(quantity, values)
                    .ifPresent(field -> json.put(field, part.apply(Value::error)));
              }
            });
    return json;
  }

  private static Optional<String> errorField(StateQuantity quantity, List<Value> values) {
    return values.stream()
        .map(Value::errorKind)
        .filter(kind -> kind != Value.ErrorKind.NONE)
        .findFirst()
        .map(
            kind ->
                quantity.kind() + (kind == Value.ErrorKind.STATISTICAL ? "Error" : "Uncertainty"));
  }

  /** Returns the quantities that are one number in any of some readings. */
  static List<StateQuantity> scalars(Collection<Readings> all) {
    return all.stream()
        .flatMap(readings -> readings.scalars().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the fields of those for CSV, and then the fields of their errors. */
  static List<String> columns(Collection<Readings> all) {
    List<String> columns = new ArrayList<>(Json.list(scalars(all), StateQuantity::kind));
    for (StateQuantity quantity : scalars(all)) {
      errorField(
              quantity, all.stream().flatMap(readings -> readings.list(quantity).stream()).toList())
          .ifPresent(columns::add);
    }
    return columns;
  }

  /** Returns the cells of a table for people, by their heads. */
  static JsonObject cells(Readings readings) {
    JsonObject cells = Json.object();
    for (StateQuantity quantity : readings.scalars()) {
      Value value = readings.value(quantity).orElseThrow();
      boolean given =
          value.errorKind() == Value.ErrorKind.NONE
              && (quantity == StateQuantity.TEMPERATURE || quantity == StateQuantity.FLAVOUR);
      cells.put(
          quantity.toString(), given ? Numerals.digits(value.value(), 8) : Marks.number(value));
    }
    return cells;
  }

  /** Returns a table with a column for each head that any row has. */
  static Grid table(List<JsonObject> rows) {
    return new Grid(rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList())
        .addAll(rows);
  }

  static Chart.Mark mark(double position, Value value) {
    return new Chart.Mark(position, value.value(), value.error(), Trust.SETTLED);
  }
}
