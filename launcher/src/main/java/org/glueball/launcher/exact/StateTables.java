package org.glueball.launcher.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.analysis.Coupling;
import org.glueball.finite.FiniteSector;
import org.glueball.finite.StateQuantity;
import org.glueball.method.ExactMethod;
import org.glueball.method.Observable;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.result.Job;
import org.glueball.result.PointTable;

/**
 * The tables of what is read off the states of some finite systems, and of their thermal states.
 */
record StateTables(Job job, List<SolvedSystem> systems) {
  private static final int SHOWN = 4;

  /** Returns the cells that say what a row belongs to. */
  static JsonObject head(Coupling coupling, SolvedSystem system) {
    return PointTable.cells(coupling)
        .with("lattice", system.shape())
        .with("cutoff", DiagonaliseResult.cutoff(system));
  }

  /** Returns the table of some rows for each coupling and system. */
  private Grid table(Function<ExactMethod.States, List<JsonObject>> rowsOfStates) {
    List<JsonObject> rows = new ArrayList<>();
    for (int k = 0; k < job.couplings().size(); k++) {
      for (SolvedSystem system : systems) {
        for (JsonObject row : rowsOfStates.apply(system.results().details().get(k))) {
          rows.add(head(job.couplings().get(k), system).with(row));
        }
      }
    }
    return ReadingsOutput.table(rows);
  }

  void addTo(Sheet sheet) {
    Set<StateQuantity> ofQuarks = EnumSet.range(StateQuantity.PARTICLES, StateQuantity.FLAVOUR);
    sheet.table("Quarks, per site", table(states -> rows(states, ofQuarks)));
    sheet.table(
        "Entanglement of the region, in nats",
        table(states -> rows(states, EnumSet.complementOf(EnumSet.copyOf(ofQuarks)))));
    sheet.table(
        "Thermal states", table(states -> Json.list(states.thermal(), ReadingsOutput::cells)));
    int vectors = all().mapToInt(ExactMethod.States::randomVectors).max().orElse(0);
    sheet.remark(
        vectors == 0
            ? ""
            : "Brackets hold the statistical error of up to "
                + vectors
                + " random vectors in each sector.");
    sheet.table("Largest components", table(StateTables::components));
    systems.forEach(
        system -> sheet.note(QubitsFile.inWords(system.fields().getOrDefault("qubits", ""))));
    for (SolvedSystem system : systems) {
      for (int k = 0; k < job.couplings().size(); k++) {
        FiniteSector sector = system.results().details().get(k).sector();
        boolean usual =
            job.couplings().get(k).quarks() == null
                || (sector.momentum().isAtRest()
                    && system
                        .scalar()
                        .map(Observable.Gap::sector)
                        .orElse(sector.name())
                        .equals(sector.name()));
        sheet.note(
            usual
                ? ""
                : "At "
                    + job.couplings().get(k).label()
                    + " the lowest state on the "
                    + system.shape()
                    + " lies in the sector "
                    + sector.gap(0)
                    + ".");
      }
    }
  }

  private Stream<ExactMethod.States> all() {
    return systems.stream().flatMap(system -> system.results().details().stream());
  }

  private static List<JsonObject> rows(ExactMethod.States states, Set<StateQuantity> shown) {
    List<JsonObject> rows = new ArrayList<>();
    states
        .readings()
        .forEach(
            (state, readings) -> {
              JsonObject cells = ReadingsOutput.cells(readings);
              cells.keySet().retainAll(Json.list(shown, StateQuantity::toString));
              if (!cells.isEmpty()) {
                rows.add(Json.object("state", SolvedSystem.name(state)).with(cells));
              }
            });
    return rows;
  }

  private static List<JsonObject> components(ExactMethod.States states) {
    List<JsonObject> rows = largest("vacuum", states.vacuum());
    states
        .levels()
        .forEach(
            (level, vector) ->
                rows.addAll(largest(level.sector() + " level " + level.index(), vector)));
    return rows;
  }

  private static List<JsonObject> largest(String name, Map<String, Complex> vector) {
    List<Map.Entry<String, Complex>> amplitudes = new ArrayList<>(vector.entrySet());
    amplitudes.sort(Comparator.comparingLong(entry -> -Math.round(1e6 * entry.getValue().abs())));
    return new ArrayList<>(
        Json.list(
            amplitudes.subList(0, Math.min(SHOWN, amplitudes.size())),
            entry ->
                Json.object("state", name)
                    .with("share", Text.fixed(Math.pow(entry.getValue().abs(), 2), 4))
                    .with("link:irrep | site:invariant", entry.getKey())));
  }

  /**
   * Prepares the points' JSON objects for CSV, and returns the further columns. The fields of a
   * level get a prefix, since the vacuum has the same. Each thermal state becomes a row after those
   * of the levels.
   */
  List<String> addColumns(List<JsonObject> objects) {
    List<String> ofLevels =
        ReadingsOutput.columns(
            all().flatMap(states -> states.readings().values().stream()).toList());
    List<String> thermal =
        ReadingsOutput.columns(all().flatMap(states -> states.thermal().stream()).toList());
    for (JsonObject object : objects) {
      List<JsonObject> rows =
          new ArrayList<>(prefixed(object.getOrDefault("levels", List.of()), "level", ofLevels));
      rows.addAll(prefixed(object.getOrDefault("thermal", List.of()), "thermal", thermal));
      object.put("levels", rows);
    }
    List<String> columns =
        new ArrayList<>(
            Stream.of("quarkMass", "theta").filter(objects.get(0)::containsKey).toList());
    columns.addAll(ofLevels);
    ofLevels.forEach(column -> columns.add(prefixed("level", column)));
    thermal.forEach(column -> columns.add(prefixed("thermal", column)));
    return columns;
  }

  private static List<JsonObject> prefixed(Object items, String prefix, List<String> fields) {
    List<JsonObject> rows = new ArrayList<>();
    for (Object item : (List<?>) items) {
      JsonObject row = Json.object();
      ((JsonObject) item)
          .forEach(
              (field, value) ->
                  row.put(fields.contains(field) ? prefixed(prefix, field) : field, value));
      rows.add(row);
    }
    return rows;
  }

  private static String prefixed(String prefix, String field) {
    return field.equals(StateQuantity.TEMPERATURE.kind())
        ? field
        : prefix + field.substring(0, 1).toUpperCase(Locale.ROOT) + field.substring(1);
  }
}
