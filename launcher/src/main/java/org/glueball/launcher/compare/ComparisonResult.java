package org.glueball.launcher.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.StrategyComparison;
import org.glueball.engine.CoupledCluster;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.Page;
import org.glueball.report.Trust;
import org.glueball.result.Result;
import org.glueball.theory.Numerals;

/** One job on several strategies, side by side. */
final class ComparisonResult implements Result {
  private static final List<String> FIELDS =
      List.of(
          "solver",
          "status",
          "iterations",
          "applications",
          "seconds",
          "residual",
          "deviation",
          "largestX",
          "message");

  private final Calculation calculation;
  private final int unknowns;
  private final StrategyComparison comparison;
  private final List<StrategyComparison.Trial> trials;

  /** Builds the table, and lets each strategy try. */
  ComparisonResult(Calculation calculation, Resources resources) {
    this.calculation = calculation;
    CoupledCluster model =
        calculation.theory().truncate(calculation.truncation(), resources.build());
    unknowns = model.unknowns();
    comparison = new StrategyComparison(model, calculation.couplings(), calculation.levels());
    trials =
        calculation.solvers().stream()
            .map(
                solver ->
                    comparison.run(solver.strategy(), solver.settings(), resources.progress()))
            .toList();
  }

  private Installed plugin(StrategyComparison.Trial trial) {
    return calculation.solvers().get(trials.indexOf(trial)).installed();
  }

  private JsonObject fields(StrategyComparison.Trial trial) {
    boolean ran = !trial.points().isEmpty();
    return Json.object("solver", plugin(trial).name())
        .with("status", trial.status())
        .with("iterations", ran ? trial.iterations() : null)
        .with("applications", ran ? trial.applications() : null)
        .with("seconds", ran ? trial.seconds() : null)
        .with("residual", trial.residual())
        .with("deviation", comparison.deviation(trial))
        .with("largestX", trial.largestX())
        .with(
            "message",
            trial.status().equals("failed")
                ? plugin(trial).blame(String.valueOf(trial.message())).toString()
                : trial.message());
  }

  @Override
  public JsonObject json() {
    List<JsonObject> strategies = new ArrayList<>();
    for (StrategyComparison.Trial trial : trials) {
      JsonObject fields =
          fields(trial).with("points", Json.list(trial.points(), ComparisonResult::json));
      strategies.add(fields);
    }
    return calculation.json().with("unknowns", unknowns).with("strategies", strategies);
  }

  private static JsonObject json(Outcome point) {
    Optional<Double> energy = point.solved().map(solved -> solved.vacuum().energyPerPlaquette());
    return Json.object("x", point.coupling().x())
        .with("status", point.status())
        .with("energyPerPlaquette", energy)
        .with("plaquette", point.solved().map(Outcome.Solved::plaquette));
  }

  @Override
  public Grid grid() {
    return new Grid(FIELDS).addAll(Json.list(trials, this::fields));
  }

  static Object cell(String field, Object value) {
    if (!(value instanceof Double number)) {
      return value;
    }
    return switch (field) {
      case "seconds" -> Text.fixed(number, 2);
      case "largestX" -> Numerals.digits(number, 5);
      default -> Text.format("%.0e", number);
    };
  }

  private String footnote() {
    return unknowns
        + " unknowns. Iterations and operator applications are the strategy's own, over all steps"
        + " in x; the time includes the engine's checks and the levels. The deviation is the"
        + " largest in energy, plaquette or a gap from any other strategy.";
  }

  @Override
  public Sheet sheet() {
    List<JsonObject> rows = Json.list(trials, this::fields);
    rows.forEach(row -> row.replaceAll(ComparisonResult::cell));
    return calculation.sheet().table("", new Grid(FIELDS).addAll(rows)).note(footnote());
  }

  @Override
  public void draw(Page page) {
    Chart chart =
        new Chart("Convergence in the last step", "log10 operator applications", "log10 residual");
    for (StrategyComparison.Trial trial : trials) {
      chart.curve(
          plugin(trial).name(),
          Json.list(trial.history(), step -> mark((double) step.applications(), step.residual())));
    }
    page.section("Convergence").chart(chart);
  }

  private static Chart.Mark mark(double applications, double residual) {
    return new Chart.Mark(
        Math.log10(applications), Math.log10(Math.max(residual, 1e-17)), Trust.SETTLED);
  }

  /** A strategy that fails is a finding; only a point that none solves is a problem. */
  @Override
  public List<String> problems() {
    return comparison.firstUnsolved().stream()
        .map(coupling -> "no strategy solved x = " + Numerals.plain(coupling.x()))
        .toList();
  }
}
