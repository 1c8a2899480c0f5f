package org.glueball.launcher.compare;

import java.util.ArrayList;
import java.util.List;
import org.glueball.api.Settings;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Methods;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.SamplingOptions;
import org.glueball.launcher.option.TruncationOptions;
import org.glueball.method.Point;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.result.Estimates;
import org.glueball.result.PointJson;
import org.glueball.result.Result;
import org.glueball.smeared.SampleSolver;
import org.glueball.smeared.SmearedMethod;
import org.glueball.smeared.StrategyContest;

/** Several strategies on the vacuum equations of smeared loops, side by side. */
record SmearedComparison(Calculation calculation, StrategyContest contest, Results<?> results)
    implements Result {
  private static final List<String> FIELDS =
      List.of(
          "solver",
          "status",
          "iterations",
          "applications",
          "seconds",
          "residual",
          "deviation",
          "message");

  /** Plans one run, in which every strategy solves the equations of every sample. */
  static Work work(Calculation calculation, Resources resources) {
    Methods methods = new Methods(calculation, resources);
    StrategyContest contest =
        new StrategyContest(
            Json.list(
                calculation.solvers(),
                solver -> new SampleSolver(solver.strategy(), solver.settings())));
    SmearedMethod method =
        methods
            .smeared(calculation.order(), calculation.options().get(SamplingOptions.SIZE))
            .solvedBy(contest, Settings.DEFAULTS);
    Question question = calculation.question();
    return new Work(
        () -> methods.require(method, TruncationOptions.ANY_TRUNCATION),
        () -> method.forecast(question),
        () ->
            new Estimates(
                calculation,
                List.of(Estimates.fields(method.forecast(question))),
                "memoryBytes processorSeconds",
                "Nothing was solved. The strategies share one run."),
        () ->
            new SmearedComparison(
                calculation,
                contest,
                method.within(resources.timeFor(calculation)).compute(question)));
  }

  private List<JsonObject> rows() {
    List<JsonObject> rows = new ArrayList<>();
    for (StrategyContest.Tally tally : contest.tallies()) {
      boolean solved = tally.failed() == 0 && tally.solved() > 0;
      rows.add(
          Json.object("solver", calculation.solvers().get(rows.size()).installed().name())
              .with("status", solved ? Point.OK : "not-converged")
              .with("iterations", tally.iterations())
              .with("applications", tally.applications())
              .with("seconds", tally.seconds())
              .with("residual", tally.residual())
              .with("deviation", tally.deviation())
              .with(
                  "message",
                  solved
                      ? null
                      : "it solved "
                          + tally.solved()
                          + " of "
                          + (tally.solved() + tally.failed())
                          + " samples"));
    }
    return rows;
  }

  @Override
  public JsonObject json() {
    return calculation
        .json()
        .with("unknowns", contest.unknowns())
        .with("strategies", rows())
        .with(
            "points",
            Json.list(
                results.points(),
                point ->
                    new PointJson(calculation, point)
                        .vacuum()
                        .levels(gap -> Json.object())
                        .json()));
  }

  @Override
  public Grid grid() {
    return new Grid(FIELDS).addAll(rows());
  }

  @Override
  public Sheet sheet() {
    List<JsonObject> rows = rows();
    rows.forEach(row -> row.replaceAll(ComparisonResult::cell));
    return calculation
        .sheet()
        .table("", new Grid(FIELDS).addAll(rows))
        .note(
            contest.unknowns()
                + " unknowns. All strategies solved the equations of the same samples, and the"
                + " counts are sums over those. The deviation is the largest in a step of S, as a"
                + " share of the step.");
  }

  @Override
  public List<String> warnings() {
    return results.warnings();
  }

  @Override
  public List<String> problems() {
    return results.problems();
  }
}
