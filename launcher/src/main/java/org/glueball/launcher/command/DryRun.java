package org.glueball.launcher.command;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glueball.engine.Forecast;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;

/** What a job and its lower orders would need. */
record DryRun(Setup setup, Budget budget) implements Result {
  private IntStream orders() {
    return IntStream.rangeClosed(budget.lowestOrder(), setup.order());
  }

  private Map<String, Object> row(int order) {
    Forecast.Size size = budget.size(order);
    return Json.object(
        "order",
        order,
        "unknowns",
        Math.rint(size.unknowns()),
        "terms",
        setup.buildsTable() ? Math.rint(size.terms()) : 0,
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
    return setup.json("estimates", orders().mapToObj(this::row).toList());
  }

  @Override
  public Grid grid() {
    Grid grid = new Grid(List.copyOf(row(setup.order()).keySet()));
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
                  Text.digits(size.unknowns(), digits),
                  setup.buildsTable() ? Text.digits(size.terms(), digits) : "",
                  size.counted() ? "counted" : "predicted",
                  Text.bytes(budget.heapBytes(order)),
                  Text.bytes(budget.diskBytes(order)),
                  Text.duration(budget.seconds(order)),
                  budget.fits(order) ? "yes" : "no");
            });
    return setup.heading()
        + grid.text()
        + "\n"
        + (budget.fits(setup.order())
            ? "Nothing was solved or written. Times are rough."
            : budget.refusal())
        + "\n";
  }
}
