package org.glueball.result;

import java.util.ArrayList;
import java.util.List;
import org.glueball.limit.LargeN;
import org.glueball.limit.LargeNSweep;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.Page;
import org.glueball.theory.Numerals;

/** The limits of large n as fields, as a table and as plots. */
public record LargeNLimits(LargeNSweep sweep) {
  public List<JsonObject> rows() {
    return Json.list(
        sweep.limits(),
        limit ->
            Json.object("lambda", limit.lambda())
                .with("quantity", limit.quantity().label())
                .with("limit", limit.line().limit().value())
                .with("error", limit.line().limit().error())
                .with("slope", limit.line().slope())
                .with("power", sweep.family().power())
                .with("groups", groups(limit.quantity())));
  }

  private List<String> groups(LargeN quantity) {
    return quantity.values().keySet().stream().map(sweep.names()::get).toList();
  }

  private String variable() {
    return sweep.family().power() == 1 ? "1/n" : "1/n^" + sweep.family().power();
  }

  public Sheet sheet() {
    Grid grid = new Grid("lambda", "quantity", "limit", "groups");
    for (LargeNSweep.Limit limit : sweep.limits()) {
      grid.add(
          Numerals.plain(limit.lambda()),
          limit.quantity().label(),
          Text.measured(limit.line().limit()),
          Text.joined(groups(limit.quantity()), ","));
    }
    return new Sheet()
        .table("The limit of large n, from a line in " + variable(), grid)
        .note(String.join(" ", sweep.reasons()));
  }

  public void report(Page page) {
    if (sweep.byLambda().isEmpty()) {
      return;
    }
    page.title("Toward large n");
    sweep
        .byLambda()
        .forEach(
            (lambda, quantities) -> {
              page.section("At lambda = " + Numerals.plain(lambda));
              quantities.forEach(quantity -> page.chart(chart(quantity)));
            });
    page.body(sheet());
  }

  private Chart chart(LargeN quantity) {
    Chart chart = new Chart(quantity.label() + " toward large n", variable(), quantity.label());
    List<Chart.Mark> marks = new ArrayList<>();
    quantity
        .values()
        .forEach(
            (n, value) -> {
              marks.add(Chart.Mark.of(quantity.position(n), value));
              chart.label(marks.get(marks.size() - 1), sweep.names().getOrDefault(n, ""));
            });
    chart.points("each group", marks);
    return quantity
        .line()
        .map(line -> chart.extrapolation(line.limit(), line.slope(), marks.get(0).x()))
        .orElse(chart);
  }
}
