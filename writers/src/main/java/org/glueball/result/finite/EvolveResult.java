package org.glueball.result.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Numerals;
import org.glueball.finite.Quench;
import org.glueball.finite.Shape;
import org.glueball.method.Point;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.Page;
import org.glueball.report.Trust;
import org.glueball.result.Job;
import org.glueball.result.PointJson;
import org.glueball.result.Result;

/**
 * The quenches of a job, system by system and coupling by coupling.
 *
 * @param times how many each should have reached
 */
public record EvolveResult(Job job, int times, List<Run> runs) implements Result {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("returnProbability", "return probability", Quench.Snapshot::returnProbability),
          new Column("electricEnergy", "electric energy", Quench.Snapshot::electricEnergy),
          new Column("plaquette", "plaquette", Quench.Snapshot::plaquette));
  private static final int MOST_PLOTTED = 6;

  private record Column(String field, String label, ToDoubleFunction<Quench.Snapshot> value) {}

  /**
   * One quench.
   *
   * @param fields the JSON fields that describe its system
   */
  public record Run(
      Shape shape,
      double cutoff,
      JsonObject fields,
      Coupling coupling,
      List<Quench.Snapshot> exact,
      Optional<List<Quench.Snapshot>> trotter) {
    String title() {
      return "x = "
          + Numerals.plain(coupling.x())
          + ", "
          + shape
          + ", cutoff "
          + Numerals.digits(cutoff, 5);
    }

    int reached() {
      return Math.min(exact.size(), trotter.orElse(exact).size());
    }
  }

  @Override
  public JsonObject json() {
    int couplings = job.couplings().size();
    List<JsonObject> systems = new ArrayList<>();
    for (int first = 0; first < runs.size(); first += couplings) {
      systems.add(
          Json.object()
              .with(runs.get(first).fields())
              .with("points", Json.list(runs.subList(first, first + couplings), this::json)));
    }
    JsonObject json = job.json().with("stateError", Quench.ERROR);
    return systems.size() == 1 ? json.with(systems.get(0)) : json.with("results", systems);
  }

  private JsonObject json(Run run) {
    return head(run)
        .with("evolution", Json.list(run.exact(), EvolveResult::json))
        .with("trotter", run.trotter().map(steps -> Json.list(steps, EvolveResult::json)));
  }

  private JsonObject head(Run run) {
    return PointJson.head(job, Point.of(run.coupling(), Map.of()));
  }

  private static JsonObject json(Quench.Snapshot snapshot) {
    JsonObject json = Json.object("time", snapshot.time());
    COLUMNS.forEach(column -> json.put(column.field(), column.value().applyAsDouble(snapshot)));
    return json;
  }

  @Override
  public Grid grid() {
    Grid grid =
        new Grid(
            "size cutoff x g2 beta method time returnProbability electricEnergy plaquette"
                .split(" "));
    for (Run run : runs) {
      JsonObject head = head(run).with("size", run.shape().size()).with("cutoff", run.cutoff());
      run.exact()
          .forEach(snapshot -> grid.addFields(json(snapshot).with(head).with("method", "exact")));
      run.trotter()
          .orElse(List.of())
          .forEach(snapshot -> grid.addFields(json(snapshot).with(head).with("method", "trotter")));
    }
    return grid;
  }

  @Override
  public Sheet sheet() {
    Sheet sheet = job.sheet();
    runs.forEach(
        run ->
            sheet.table(run.title() + ", " + run.fields().get("states") + " states", table(run)));
    return sheet.note(
        "The values are exact for each lattice and cutoff. The expansion of exp(-iHt) changes the"
            + " state by less than "
            + Text.format("%.0e", Quench.ERROR)
            + ".");
  }

  private static Grid table(Run run) {
    List<String> heads = new ArrayList<>(List.of("t"));
    for (Column column : COLUMNS) {
      heads.add(column.label());
      run.trotter().ifPresent(unused -> heads.add("by Trotter"));
    }
    Grid grid = new Grid(heads);
    for (int k = 0; k < run.exact().size(); k++) {
      List<String> cells = new ArrayList<>(List.of(Numerals.plain(run.exact().get(k).time())));
      for (Column column : COLUMNS) {
        cells.add(cell(run.exact(), k, column));
        if (run.trotter().isPresent()) {
          cells.add(cell(run.trotter().get(), k, column));
        }
      }
      grid.add(cells.toArray());
    }
    return grid;
  }

  private static String cell(List<Quench.Snapshot> snapshots, int row, Column column) {
    return row < snapshots.size()
        ? Text.fixed(column.value().applyAsDouble(snapshots.get(row)), 8)
        : "";
  }

  @Override
  public void draw(Page page) {
    for (Run run : runs.subList(0, Math.min(MOST_PLOTTED, runs.size()))) {
      page.section(run.title());
      for (Column column : COLUMNS) {
        Function<Quench.Snapshot, Chart.Mark> mark =
            snapshot ->
                new Chart.Mark(
                    snapshot.time(), column.value().applyAsDouble(snapshot), Trust.SETTLED);
        Chart chart =
            new Chart("The " + column.label() + " in time", "t", column.label())
                .curve("exact", Json.list(run.exact(), mark));
        run.trotter().ifPresent(steps -> chart.points("Trotter steps", Json.list(steps, mark)));
        page.chart(chart);
      }
    }
  }

  @Override
  public List<String> warnings() {

    return runs.stream()
        .filter(run -> run.reached() < times)
        .map(
            run ->
                "at "
                    + run.title()
                    + ", the time ran out after "
                    + run.reached()
                    + " of the "
                    + times
                    + " times")
        .toList();
  }
}
