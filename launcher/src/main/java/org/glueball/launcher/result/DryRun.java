package org.glueball.launcher.result;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Forecast;
import org.glueball.launcher.job.Budget;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;

/** What a job and its lower orders would need. */
public record DryRun(Calculation calculation, Budget budget) implements Result {
  private IntStream orders() {
    return IntStream.rangeClosed(budget.lowestOrder(), calculation.order());
  }

  private Map<String, Object> row(int order) {
    Forecast.Size size = budget.size(order);
    return Json.object(
        "order",
        order,
        "unknowns",
        Math.rint(size.unknowns()),
        "terms",
        calculation.buildsTable() ? Math.rint(size.terms()) : 0,
        "counted",
        size.counted(),
        "memoryBytes",
        Math.rint(budget.heapBytes(order)),
        "diskBytes",
        Math.rint(budget.diskBytes(order)),
        "seconds",
        Math.ceil(budget.seconds(order)),
        "fits",
        budget.fits(order));
  }

  @Override
  public Map<String, Object> json() {
    return calculation.json("estimates", orders().mapToObj(this::row).toList());
  }

  @Override
  public Grid grid() {
    Grid grid = new Grid(List.copyOf(row(calculation.order()).keySet()));
    orders().forEach(order -> grid.add(row(order).values().toArray()));
    return grid;
  }

  @Override
  public String text() {
    Grid grid = new Grid("order", "unknowns", "terms", "", "memory", "disk", "time", "fits");
    orders()
        .forEach(
            order -> {
              Forecast.Size size = budget.size(order);
              int digits = size.counted() ? 12 : 2;
              grid.add(
                  order,
                  Numerals.digits(size.unknowns(), digits),
                  calculation.buildsTable() ? Numerals.digits(size.terms(), digits) : "",
                  size.counted() ? "counted" : "predicted",
                  Numerals.bytes(budget.heapBytes(order)),
                  Numerals.bytes(budget.diskBytes(order)),
                  Numerals.duration(budget.seconds(order)),
                  budget.fits(order) ? "yes" : "no");
            });
    return calculation.heading()
        + grid.text()
        + "\n"
        + (budget.fits(calculation.order())
            ? "Nothing was solved or written. Times are rough."
            : budget.refusal())
        + "\n";
  }
}
