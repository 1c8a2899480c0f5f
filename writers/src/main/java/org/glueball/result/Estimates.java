package org.glueball.result;

import java.util.ArrayList;
import java.util.List;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Forecast;
import org.glueball.method.TableBudget;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;

/**
 * The result of {@code --dry-run}.
 *
 * @param columns the fields of the rows that CSV has
 */
public record Estimates(Job job, List<JsonObject> rows, List<String> columns, Sheet sheet)
    implements Result {
  /** Returns what the tables of a job and of its lower orders would need. */
  public static Estimates ofTables(Job job, TableBudget budget, int threads) {
    boolean hasTerms = budget.work().buildsTable();
    List<JsonObject> rows = new ArrayList<>();
    Grid grid = new Grid("order", "unknowns", "terms", "", "memory", "disk", "time", "fits");
    for (int order = budget.work().lowestOrder(); order <= budget.work().order(); order++) {
      Forecast.Size size = budget.size(order);
      double heap = budget.heapBytes(order);
      double disk = budget.diskBytes(order);
      double seconds = budget.seconds(order, threads);
      rows.add(
          Json.object("order", order)
              .with("unknowns", Math.rint(size.unknowns()))
              .with("terms", hasTerms ? Math.rint(size.terms()) : 0)
              .with("counted", size.counted())
              .with("memoryBytes", Math.rint(heap))
              .with("diskBytes", Math.rint(disk))
              .with("seconds", Math.ceil(seconds))
              .with("fits", budget.fits(order)));
      int digits = size.counted() ? 12 : 2;
      grid.add(
          order,
          Numerals.digits(size.unknowns(), digits),
          hasTerms ? Numerals.digits(size.terms(), digits) : "",
          size.counted() ? "counted" : "predicted",
          Numerals.bytes(heap),
          Numerals.bytes(disk),
          Numerals.duration(seconds),
          budget.fits(order) ? "yes" : "no");
    }
    String verdict =
        budget.fits(budget.work().order())
            ? "Nothing was solved or written. Times are rough."
            : job.doesNotFit(budget.refusal());
    return new Estimates(
        job, rows, List.copyOf(rows.get(0).keySet()), job.sheet().table("", grid).line(verdict));
  }

  @Override
  public JsonObject json() {
    return job.json().with("estimates", rows);
  }

  @Override
  public Grid grid() {
    return new Grid(columns).addAll(rows);
  }
}
