package org.glueball.launcher.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.finite.FiniteGeometry;
import org.glueball.finite.Probe;
import org.glueball.finite.Quench;
import org.glueball.finite.Readings;
import org.glueball.finite.Shape;
import org.glueball.finite.StateQuantity;
import org.glueball.finite.cutoff.RisingCutoff;
import org.glueball.finite.cutoff.Trajectory;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Page;
import org.glueball.result.Job;
import org.glueball.result.Marks;
import org.glueball.result.PointJson;
import org.glueball.result.Result;
import org.glueball.theory.Numerals;

/** The quenches of a job, system by system and coupling by coupling. */
public record EvolveResult(Job job, List<Run> runs) implements Result {
  private static final int MOST_PLOTTED = 6;

  /** Returns the heap that one time of a trajectory takes until it is printed. */
  public static double bytesPerRow(Probe probe, FiniteGeometry geometry) {
    return 2000
        + 250.0
            * ((probe.local() ? 2 * geometry.links().size() : 0)
                + (probe.region().isEmpty() ? 0 : 70));
  }

  /**
   * One quench.
   *
   * @param fields the JSON fields that describe its system
   * @param thermal the state of the same energy, if it was asked for; it has no values if no
   *     temperature has that energy
   */
  public record Run(
      Shape shape,
      double cutoff,
      JsonObject fields,
      FiniteGeometry geometry,
      Coupling coupling,
      Trajectory exact,
      Optional<Trajectory> trotter,
      Optional<Readings> thermal) {
    /** Returns the last of the same quench at successive cutoffs, with uncertainties. */
    public static Run atHighestCutoff(List<Run> byCutoff) {
      Run last = byCutoff.get(byCutoff.size() - 1);
      return new Run(
          last.shape,
          last.cutoff,
          last.fields,
          last.geometry,
          last.coupling,
          Trajectory.atHighestCutoff(Json.list(byCutoff, Run::exact)),
          last.trotter.map(
              unused ->
                  Trajectory.atHighestCutoff(
                      Json.list(byCutoff, run -> run.trotter.orElseThrow()))),
          last.thermal.map(
              unused ->
                  RisingCutoff.atHighest(Json.list(byCutoff, run -> run.thermal.orElseThrow()))));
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
      return coupling.label() + ", " + shape + ", cutoff " + Numerals.digits(cutoff, 5);
    }

    private String shortfall() {
      return "the time ran out after " + reached() + " of the " + exact.times().size() + " times";
    }
  }

  private List<Readings> readings() {
    return runs.stream().flatMap(run -> run.exact().values().values().stream()).toList();
  }

  private boolean hasUncertainties() {
    return readings().stream()
        .anyMatch(
            readings ->
                readings.value(StateQuantity.ELECTRIC_ENERGY).orElseThrow().errorKind()
                    != Value.ErrorKind.NONE);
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
        .with("trotter", run.trotter().map(EvolveResult::rows))
        .with("thermal", thermal(run).map(ReadingsOutput::json));
  }

  private static Optional<Readings> thermal(Run run) {
    return run.thermal().filter(readings -> !readings.values().isEmpty());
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
    return Json.list(
        trajectory.times(),
        time -> Json.object("time", time).with(ReadingsOutput.json(at(trajectory, time))));
  }

  private static Readings at(Trajectory trajectory, double time) {
    return trajectory.values().getOrDefault(time, Readings.NONE);
  }

  @Override
  public Grid grid() {
    // Scripts may count the columns, so these keep their places.
    List<String> heads =
        new ArrayList<>(
            List.of(
                "size cutoff x g2 beta method time returnProbability electricEnergy plaquette"
                    .split(" ")));
    heads.addAll(
        hasUncertainties()
            ? List.of(
                "returnProbabilityUncertainty", "electricEnergyUncertainty", "plaquetteUncertainty")
            : List.of());
    heads.addAll(Stream.of("quarkMass", "theta").filter(head(runs.get(0))::containsKey).toList());
    heads.addAll(ReadingsOutput.columns(readings()));
    heads.addAll(
        ReadingsOutput.columns(runs.stream().flatMap(run -> run.thermal().stream()).toList()));
    Grid grid = new Grid(heads.stream().distinct().toList());
    for (Run run : runs) {
      JsonObject head = head(run).with("size", run.shape().size()).with("cutoff", run.cutoff());
      rows(run.exact()).forEach(row -> grid.addFields(row.with(head).with("method", "exact")));
      run.trotter()
          .map(EvolveResult::rows)
          .orElse(List.of())
          .forEach(row -> grid.addFields(row.with(head).with("method", "trotter")));
      thermal(run)
          .ifPresent(
              state ->
                  grid.addFields(ReadingsOutput.json(state).with(head).with("method", "thermal")));
    }
    return grid;
  }

  @Override
  public Sheet sheet() {
    Sheet sheet = job.sheet();
    for (Run run : runs) {
      sheet.table(run.title() + ", " + run.fields().get("states") + " states", table(run));
      thermal(run)
          .ifPresent(
              state ->
                  sheet.table(
                      "The thermal state of the same energy",
                      ReadingsOutput.table(List.of(ReadingsOutput.cells(state)))));
    }
    sheet.note(QubitsFile.inWords(runs.get(0).fields().getOrDefault("qubits", "")));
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
    List<StateQuantity> quantities = ReadingsOutput.scalars(run.exact().values().values());
    List<Trajectory> trajectories =
        Stream.concat(Stream.of(run.exact()), run.trotter().stream()).toList();
    List<String> heads = new ArrayList<>(List.of("t"));
    for (StateQuantity quantity : quantities) {
      heads.add(quantity.toString());
      run.trotter().ifPresent(unused -> heads.add("by Trotter"));
    }
    Grid grid = new Grid(heads);
    for (double time : run.exact().times()) {
      List<String> cells = new ArrayList<>(List.of(Numerals.plain(time)));
      for (StateQuantity quantity : quantities) {
        trajectories.forEach(
            trajectory ->
                cells.add(at(trajectory, time).value(quantity).map(Marks::number).orElse("")));
      }
      grid.add(cells.toArray());
    }
    return grid;
  }

  @Override
  public void draw(Page page) {
    for (Run run : runs.subList(0, Math.min(MOST_PLOTTED, runs.size()))) {
      page.section(run.title());
      new EvolveCharts(run).draw(page);
    }
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Run run : runs) {
      if (!run.isSettled()) {
        warnings.add(
            "at "
                + run.title()
                + ", not every value has settled to 1%; ask for a higher cutoff if you need it");
      }
      if (run.thermal().isPresent() && thermal(run).isEmpty()) {
        warnings.add("at " + run.title() + ", no positive temperature has the energy of the start");
      }
    }
    return warnings;
  }

  @Override
  public List<String> problems() {
    return runs.stream()
        .filter(run -> !run.isComplete())
        .map(run -> "at " + run.title() + ", " + run.shortfall())
        .toList();
  }
}
