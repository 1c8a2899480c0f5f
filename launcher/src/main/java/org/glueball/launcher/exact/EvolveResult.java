package org.glueball.launcher.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.glueball.analysis.Coupling;
import org.glueball.finite.Quench;
import org.glueball.finite.Shape;
import org.glueball.finite.cutoff.Trajectory;
import org.glueball.method.Point;
import org.glueball.method.Value;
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
import org.glueball.theory.Numerals;

/** The quenches of a job, system by system and coupling by coupling. */
public record EvolveResult(Job job, List<Run> runs) implements Result {
  /** The heap that one time of a trajectory takes until it is printed. */
  public static final double BYTES_PER_ROW = 2000;

  private static final List<Column> COLUMNS =
      List.of(
          new Column("returnProbability", "return probability", Quench.Snapshot::returnProbability),
          new Column("electricEnergy", "electric energy", Quench.Snapshot::electricEnergy),
          new Column("plaquette", "plaquette", Quench.Snapshot::plaquette));
  private static final int MOST_PLOTTED = 6;

  private record Column(String field, String label, ToDoubleFunction<Quench.Snapshot> reading) {
    Optional<Double> value(Trajectory trajectory, double time) {
      return Optional.ofNullable(trajectory.values().get(time)).map(reading::applyAsDouble);
    }

    Optional<Double> uncertainty(Trajectory trajectory, double time) {
      return Optional.ofNullable(trajectory.uncertainties().get(time)).map(reading::applyAsDouble);
    }

    String cell(Trajectory trajectory, double time) {
      Optional<Double> value = value(trajectory, time);
      return uncertainty(trajectory, time)
          .map(error -> Text.measured(Value.statistical(value.orElseThrow(), error)))
          .orElse(Text.fixed(value.orElse(null), 8));
    }

    List<Chart.Mark> marks(Trajectory trajectory) {
      return Json.list(
          trajectory.values().keySet(),
          time ->
              new Chart.Mark(
                  time,
                  value(trajectory, time).orElseThrow(),
                  uncertainty(trajectory, time).orElse(0.0),
                  Trust.SETTLED));
    }
  }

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
      Trajectory exact,
      Optional<Trajectory> trotter) {
    /** Returns the last of the same quench at successive cutoffs, with uncertainties. */
    public static Run atHighestCutoff(List<Run> byCutoff) {
      Run last = byCutoff.get(byCutoff.size() - 1);
      return new Run(
          last.shape,
          last.cutoff,
          last.fields,
          last.coupling,
          Trajectory.atHighestCutoff(Json.list(byCutoff, Run::exact)),
          last.trotter.map(
              unused ->
                  Trajectory.atHighestCutoff(
                      Json.list(byCutoff, run -> run.trotter.orElseThrow()))));
    }

    public boolean isComplete() {
      return reached() == exact.times().size();
    }

    public boolean isSettled() {
      return exact.isSettled() && trotter.orElse(exact).isSettled();
    }

    private int reached() {
      return Math.min(exact.reached(), trotter.orElse(exact).reached());
    }

    private String title() {
      return "x = "
          + Numerals.plain(coupling.x())
          + ", "
          + shape
          + ", cutoff "
          + Numerals.digits(cutoff, 5);
    }

    private String shortfall() {
      return "the time ran out after " + reached() + " of the " + exact.times().size() + " times";
    }
  }

  private boolean hasUncertainties() {
    return runs.stream().anyMatch(run -> !run.exact().uncertainties().isEmpty());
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
        .with("evolution", rows(run.exact()))
        .with("trotter", run.trotter().map(EvolveResult::rows));
  }

  private JsonObject head(Run run) {
    return PointJson.head(
        job,
        run.isComplete()
            ? Point.of(run.coupling(), Map.of())
            : Point.failed(run.coupling(), "out-of-time", run.shortfall()));
  }

  /** A time that was not reached keeps its row, so that a script's arrays match. */
  private static List<JsonObject> rows(Trajectory trajectory) {
    List<JsonObject> rows = new ArrayList<>();
    for (double time : trajectory.times()) {
      JsonObject row = Json.object("time", time);
      for (Column column : COLUMNS) {
        row.with(column.field(), column.value(trajectory, time))
            .with(column.field() + "Uncertainty", column.uncertainty(trajectory, time));
      }
      rows.add(row);
    }
    return rows;
  }

  @Override
  public Grid grid() {
    List<String> heads = new ArrayList<>(List.of("size cutoff x g2 beta method time".split(" ")));
    COLUMNS.forEach(column -> heads.add(column.field()));
    if (hasUncertainties()) {
      COLUMNS.forEach(column -> heads.add(column.field() + "Uncertainty"));
    }
    Grid grid = new Grid(heads);
    for (Run run : runs) {
      JsonObject head = head(run).with("size", run.shape().size()).with("cutoff", run.cutoff());
      rows(run.exact()).forEach(row -> grid.addFields(row.with(head).with("method", "exact")));
      run.trotter()
          .map(EvolveResult::rows)
          .orElse(List.of())
          .forEach(row -> grid.addFields(row.with(head).with("method", "trotter")));
    }
    return grid;
  }

  @Override
  public Sheet sheet() {
    Sheet sheet = job.sheet();
    runs.forEach(
        run ->
            sheet.table(run.title() + ", " + run.fields().get("states") + " states", table(run)));
    String meaning =
        hasUncertainties()
            ? "Brackets hold the uncertainty from the cutoff, which was raised to the one shown."
            : "The values are exact for each lattice and cutoff.";
    return sheet.note(
        meaning
            + " The expansion of exp(-iHt) changes the state by less than "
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
    for (double time : run.exact().times()) {
      List<String> cells = new ArrayList<>(List.of(Numerals.plain(time)));
      for (Column column : COLUMNS) {
        cells.add(column.cell(run.exact(), time));
        run.trotter().ifPresent(steps -> cells.add(column.cell(steps, time)));
      }
      grid.add(cells.toArray());
    }
    return grid;
  }

  @Override
  public void draw(Page page) {
    for (Run run : runs.subList(0, Math.min(MOST_PLOTTED, runs.size()))) {
      page.section(run.title());
      for (Column column : COLUMNS) {
        Chart chart =
            new Chart("The " + column.label() + " in time", "t", column.label())
                .curve("exact", column.marks(run.exact()));
        run.trotter().ifPresent(steps -> chart.points("Trotter steps", column.marks(steps)));
        page.chart(chart);
      }
    }
  }

  @Override
  public List<String> warnings() {
    return runs.stream()
        .filter(run -> !run.isSettled())
        .map(
            run ->
                "at "
                    + run.title()
                    + ", not every value has settled to 1%; ask for a higher cutoff if you need it")
        .toList();
  }

  @Override
  public List<String> problems() {
    return runs.stream()
        .filter(run -> !run.isComplete())
        .map(run -> "at " + run.title() + ", " + run.shortfall())
        .toList();
  }
}
