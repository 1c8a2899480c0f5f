package org.glueball.launcher.exact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.glueball.analysis.Spectrum;
import org.glueball.finite.StateQuantity;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Page;
import org.glueball.result.FurtherObservables;
import org.glueball.result.Job;
import org.glueball.result.Marks;
import org.glueball.result.PointCsv;
import org.glueball.result.PointTable;
import org.glueball.result.Result;
import org.glueball.theory.Numerals;

/**
 * The finite systems of a job.
 *
 * @param infinite the coupled cluster values that a sweep or a report sets beside them
 */
public record DiagonaliseResult(
    Job job, List<SolvedSystem> systems, Optional<Results<Spectrum>> infinite) implements Result {
  private static final String COLUMNS =
      "size cutoff states x g2 beta energyPerPlaquette plaquette sector p1 p2 p3 index degeneracy"
          + " gap mass aboveThreshold";

  /** The numbers that are followed toward the infinite lattice, by the names of their fields. */
  Map<String, Observable> followed() {
    Map<String, Observable> followed = new LinkedHashMap<>();
    (job.theory().hasPlaquettes()
            ? List.of(Single.ENERGY, Single.PLAQUETTE)
            : List.of(Single.TOTAL_ENERGY))
        .forEach(observable -> followed.put(observable.kind(), observable));
    followed.put("scalarGap", Gap.of(job.levels().sectors().get(0), 0));
    return followed;
  }

  boolean hasUncertainties() {
    return systems.get(0).hasUncertainties();
  }

  static Optional<Value> finite(SolvedSystem system, Observable followed, int point) {
    Optional<? extends Observable> own =
        followed instanceof Gap ? system.scalar() : Optional.of(followed);
    return own.flatMap(system.results().points().get(point)::value);
  }

  Optional<Value> limit(Observable followed, int point) {
    return infinite.flatMap(results -> results.points().get(point).value(followed));
  }

  @Override
  public JsonObject json() {
    JsonObject json = job.json();
    if (systems.size() == 1) {
      json.putAll(systems.get(0).json(job));
    } else {
      json.put("results", Json.list(systems, system -> system.json(job)));
      json.put(
          "infiniteVolume",
          IntStream.range(0, job.couplings().size()).mapToObj(this::limits).toList());
    }
    return json;
  }

  private JsonObject limits(int point) {
    JsonObject fields = Json.object("x", job.couplings().get(point).x());
    followed()
        .forEach(
            (name, observable) -> {
              Optional<Value> limit = limit(observable, point);
              fields
                  .with(name, limit.map(Value::value))
                  .with(name + "Uncertainty", limit.map(Value::error));
            });
    return fields;
  }

  List<Point> points() {
    return systems.stream().flatMap(system -> system.results().points().stream()).toList();
  }

  @Override
  public Grid grid() {
    List<JsonObject> objects = new ArrayList<>();
    for (SolvedSystem system : systems) {
      for (JsonObject object : system.objects(job)) {
        object
            .with("size", system.shape().size())
            .with("cutoff", system.cutoff())
            .with("states", system.states());
        objects.add(object);
      }
    }
    List<String> columns = new ArrayList<>(List.of(COLUMNS));
    for (int distance : job.question().distances()) {
      Observable potential = new Observable.Potential(distance);
      columns.add("potential" + distance);
      for (int k = 0; k < objects.size(); k++) {
        objects
            .get(k)
            .with("potential" + distance, points().get(k).value(potential).map(Value::value));
      }
    }
    FurtherObservables.of(points())
        .forEach(observable -> columns.add(FurtherObservables.field(observable)));
    if (hasUncertainties()) {
      columns.addAll(uncertaintyColumns(objects));
    }
    columns.addAll(new StateTables(job, systems).addColumns(objects));
    return PointCsv.byItem(
        String.join(" ", columns.stream().distinct().toList()), "levels", points(), objects);
  }

  /**
   * Adds the uncertainty of each potential to the points' objects, and returns the columns of all
   * uncertainties.
   */
  private List<String> uncertaintyColumns(List<JsonObject> objects) {
    List<String> columns =
        new ArrayList<>(List.of("energyUncertainty", "plaquetteUncertainty", "gapUncertainty"));
    FurtherObservables.of(points())
        .forEach(observable -> columns.add(FurtherObservables.field(observable) + "Uncertainty"));
    for (int distance : job.question().distances()) {
      String column = "potential" + distance + "Uncertainty";
      columns.add(column);
      for (int k = 0; k < objects.size(); k++) {
        objects
            .get(k)
            .with(
                column,
                points().get(k).value(new Observable.Potential(distance)).map(Value::error));
      }
    }
    return columns;
  }

  @Override
  public Sheet sheet() {
    Sheet sheet =
        job.sheet()
            .table(job.theory().hasPlaquettes() ? "Vacuum, per plaquette" : "Vacuum", vacuum());
    sheet.table(
        FurtherObservables.HEADING,
        table(
            observable ->
                FurtherObservables.has(observable)
                    && !(observable instanceof StateQuantity)
                    && !followed().containsValue(observable),
            PointTable::quantities));
    sheet.table(
        "Static potential",
        table(
            Observable.Potential.class::isInstance,
            table -> table.column("R", row -> row.observable().which()).value("V(R)", 8)));
    String threshold = Marks.explainThreshold(points());
    Grid levels =
        table(
            Gap.class::isInstance,
            table -> threshold.isEmpty() ? levels(table) : levels(table).note(row -> ""));
    sheet
        .table("Levels", levels)
        .remark(threshold)
        .note(
            Text.joined(
                systems.stream().flatMap(system -> system.absence().stream()).toList(), " "));
    new StateTables(job, systems).addTo(sheet);
    String limits =
        infinite
            .map(results -> results.details().model().truncation())
            .map(
                order ->
                    " Those of the infinite lattice are by the coupled cluster method at "
                        + order
                        + ", with its uncertainty in brackets.")
            .orElse("");
    return sheet.note(
        (hasUncertainties()
                ? "The values belong to each lattice. Brackets hold the uncertainty from the"
                    + " cutoff, which was raised to the one shown."
                : "The values are exact for each lattice and cutoff.")
            + limits);
  }

  private static PointTable levels(PointTable table) {
    return table.momentum().level().value("gap", 8);
  }

  /** A table of some observables, by coupling and then by system. */
  private Grid table(Predicate<Observable> shown, UnaryOperator<PointTable> columns) {
    List<Grid> parts = new ArrayList<>();
    for (int k = 0; k < job.couplings().size(); k++) {
      for (SolvedSystem system : systems) {
        // Only a statistical error is printed in brackets.
        PointTable table =
            PointTable.ofValues(
                hasUncertainties() ? Value.ErrorKind.STATISTICAL : Value.ErrorKind.NONE,
                List.of(system.results().points().get(k)),
                shown);
        parts.add(
            columns
                .apply(
                    table
                        .column("lattice", row -> system.shape())
                        .column("cutoff", row -> cutoff(system)))
                .grid());
      }
    }
    return parts.stream().filter(part -> !part.isEmpty()).reduce(Grid::append).orElse(parts.get(0));
  }

  static String cutoff(SolvedSystem system) {
    return Numerals.digits(system.cutoff(), 5);
  }

  private Grid vacuum() {
    List<JsonObject> rows = new ArrayList<>();
    for (int k = 0; k < job.couplings().size(); k++) {
      int point = k;
      for (SolvedSystem system : systems) {
        rows.add(
            StateTables.head(job.couplings().get(k), system)
                .with("states", system.states())
                .with(cells(one -> finite(system, one, point).map(Marks::number))));
      }
      if (infinite.isPresent()) {
        rows.add(
            PointTable.cells(job.couplings().get(k))
                .with("lattice", "infinite")
                .with("cutoff", "none")
                .with(cells(one -> limit(one, point).map(Text::measured))));
      }
    }
    return ReadingsOutput.table(rows);
  }

  private JsonObject cells(Function<Observable, Optional<String>> cell) {
    JsonObject cells = Json.object();
    followed()
        .values()
        .forEach(
            one ->
                cells.put(
                    one instanceof Gap ? "scalar gap" : one.toString(),
                    cell.apply(one).orElse("")));
    return cells;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (SolvedSystem system : systems) {
      system.absence().ifPresent(warnings::add);
      warnings.addAll(system.results().warnings());
    }
    return warnings;
  }

  @Override
  public void draw(Page page) {
    new DiagonaliseCharts(this, systems).draw(page);
  }
}
