package org.glueball.launcher.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.glueball.analysis.TableBudget;
import org.glueball.analysis.TableWork;
import org.glueball.engine.Forecast;
import org.glueball.input.NoRoom;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.OutputOptions;
import org.glueball.method.SpectrumMethod;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.result.Estimates;
import org.glueball.result.Result;

/**
 * What a command will do for one calculation.
 *
 * @param check refuses at once what cannot be met
 * @param cost is a quick forecast of work that has passed the check
 * @param forecast is the result of {@code --dry-run}
 */
public record Work(
    Runnable check,
    Supplier<SpectrumMethod.Cost> cost,
    Supplier<Result> forecast,
    Supplier<Result> run) {
  /** The cost of work that chooses its method as it goes, and announces its own forecasts. */
  public static final SpectrumMethod.Cost UNKNOWN_COST = new SpectrumMethod.Cost(0, 0);

  /** Returns work whose cost is that of its tables. */
  public static Work ofTables(
      Calculation calculation, Resources resources, TableWork tables, Supplier<Result> run) {
    Supplier<TableBudget> budget = () -> new TableBudget(tables, resources.build(), false);
    Runnable check =
        () -> {
          if (!budget.get().fits(tables.order())) {
            throw new NoRoom(calculation.doesNotFit(budget.get().refusal()));
          }
        };
    return new Work(
        check, () -> budget.get().cost(), forecast(calculation, resources, tables), run);
  }

  /** Returns the dry run of some tables. */
  public static Supplier<Result> forecast(
      Calculation calculation, Resources resources, TableWork tables) {
    int threads = calculation.options().get(OutputOptions.THREADS);
    return () -> estimates(calculation, new TableBudget(tables, resources.build(), true), threads);
  }

  /** Returns what the tables of a job and of its lower orders would need. */
  private static Result estimates(Calculation calculation, TableBudget budget, int threads) {
    List<JsonObject> rows = new ArrayList<>();
    for (int order = budget.work().lowestOrder(); order <= budget.work().order(); order++) {
      Forecast.Size size = budget.size(order);
      rows.add(
          Json.object("order", order)
              .with("unknowns", Math.rint(size.unknowns()))
              .with("terms", budget.work().buildsTable() ? Math.rint(size.terms()) : 0)
              .with("counted", size.counted())
              .with("memoryBytes", Math.rint(budget.heapBytes(order)))
              .with("diskBytes", Math.rint(budget.diskBytes(order)))
              .with("seconds", Math.ceil(budget.seconds(order, threads)))
              .with("fits", budget.fits(order)));
    }
    String verdict =
        budget.fits(budget.work().order())
            ? "Nothing was solved or written. Times are rough."
            : calculation.doesNotFit(budget.refusal());
    return new Estimates(calculation, rows, String.join(" ", rows.get(0).keySet()), verdict);
  }
}
