package org.glueball.launcher.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.StrategyComparison;
import org.glueball.engine.CoupledCluster;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Chart;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.report.Trust;
import org.glueball.launcher.result.Result;

/** One job on several strategies, side by side. */
public final class ComparisonResult implements Result {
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
  public ComparisonResult(Calculation calculation, Resources resources) {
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

  private Map<String, Object> fields(StrategyComparison.Trial trial) {
    boolean ran = !trial.points().isEmpty();
    return Json.object(
        "solver",
        plugin(trial).name(),
        "status",
        trial.status(),
        "iterations",
        ran ? trial.iterations() : null,
        "applications",
        ran ? trial.applications() : null,
        "seconds",
        ran ? trial.seconds() : null,
        "residual",
        trial.residual(),
        "deviation",
        comparison.deviation(trial),
        "largestX",
        trial.largestX(),
        "message",
        trial.status().equals("failed")
            ? plugin(trial).blame(String.valueOf(trial.message())).toString()
            : trial.message());
  }

  @Override
  public Map<String, Object> json() {
    List<Map<String, Object>> strategies = new ArrayList<>();
    for (StrategyComparison.Trial trial : trials) {
      Map<String, Object> fields = fields(trial);
      fields.put(
          "points",
          trial.points().stream()
              .map(
                  point ->
                      Json.object(
                          "x",
                          point.coupling().x(),
                          "status",
                          point.status(),
                          "energyPerPlaquette",
                          point
                              .solved()
                              .map(solved -> solved.vacuum().energyPerPlaquette())
                              .orElse(null),
                          "plaquette",
                          point.solved().map(Outcome.Solved::plaquette).orElse(null)))
              .toList());
      strategies.add(fields);
    }
    return calculation.json("unknowns", unknowns, "strategies", strategies);
  }

  @Override
  public Grid grid() {
    Grid grid = new Grid(FIELDS);
    trials.forEach(trial -> grid.add(FIELDS.stream().map(fields(trial)::get).toArray()));
    return grid;
  }

  private Grid table() {
    Grid grid = new Grid(FIELDS);
    trials.stream()
        .map(this::fields)
        .forEach(
            fields ->
                grid.add(
                    FIELDS.stream()
                        .map(
                            field ->
                                !(fields.get(field) instanceof Double number)
                                    ? fields.get(field)
                                    : field.equals("seconds")
                                        ? Text.fixed(number, 2)
                                        : field.equals("largestX")
                                            ? Numerals.digits(number, 5)
                                            : Text.format("%.0e", number))
                        .toArray()));
    return grid;
  }

  private String footnote() {
    return unknowns
        + " unknowns. Iterations and operator applications are the strategy's own, over all steps"
        + " in x; the time includes the engine's checks and the levels. The deviation is the"
        + " largest in energy, plaquette or a gap from any other strategy.";
  }

  @Override
  public String text() {
    return calculation.heading() + table().text() + "\n" + Text.wrapped(footnote());
  }

  @Override
  public void report(Page page) {
    Chart chart =
        new Chart("Convergence in the last step", "log10 operator applications", "log10 residual");
    trials.forEach(
        trial ->
            chart.curve(
                plugin(trial).name(),
                trial.history().stream()
                    .map(
                        step ->
                            new Chart.Mark(
                                Math.log10((double) step.applications()),
                                Math.log10(Math.max(step.residual(), 1e-17)),
                                Trust.SETTLED))
                    .toList()));
    page.title(calculation.title())
        .paragraph(Convention.of(calculation.theory()) + ".")
        .table(table())
        .paragraph(footnote())
        .section("Convergence")
        .chart(chart);
  }

  /** A strategy that fails is a finding; only a point that none solves is a problem. */
  @Override
  public List<String> problems() {
    return comparison.firstUnsolved().stream()
        .map(coupling -> "no strategy solved x = " + Numerals.plain(coupling.x()))
        .toList();
  }
}
