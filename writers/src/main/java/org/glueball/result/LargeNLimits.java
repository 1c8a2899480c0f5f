package org.glueball.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.engine.PlaquetteIrrep;
import org.glueball.method.LargeN;
import org.glueball.method.Point;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.Page;

/**
 * A sweep over groups at fixed 't Hooft couplings, against 1/n^2.
 *
 * @param byLambda the observables at each coupling
 * @param hasLimit whether all groups are of one family whose corrections begin with 1/n^2
 */
public record LargeNLimits(Map<Double, List<LargeN>> byLambda, boolean hasLimit) {
  /** There is nothing unless the sweep is over groups of different n alone. */
  public static LargeNLimits of(
      List<Double> lambdas, List<? extends Job> jobs, List<Result> results) {
    Map<Double, List<LargeN>> byLambda = new LinkedHashMap<>();
    long sizes = jobs.stream().map(one -> one.theory().colours()).distinct().count();
    for (int k = 0; sizes == jobs.size() && k < lambdas.size(); k++) {
      Map<Integer, Point> points = new TreeMap<>();
      for (int group = 0; group < results.size(); group++) {
        if (results.get(group) instanceof MethodResult<?> result) {
          points.put(jobs.get(group).theory().colours(), result.points().get(k));
        }
      }
      byLambda.put(lambdas.get(k), LargeN.of(points));
    }
    byLambda.values().removeIf(List::isEmpty);
    Set<String> families = jobs.stream().map(LargeNLimits::family).collect(Collectors.toSet());
    return new LargeNLimits(byLambda, families.size() == 1 && !families.contains(""));
  }

  /**
   * Tells SU(n) from U(n), and both from all other groups, by the Casimir of the plaquette's irrep.
   */
  private static String family(Job job) {
    PlaquetteIrrep irrep = PlaquetteIrrep.of(job.theory().gaugeGroup());
    long generators = Math.round(2 * irrep.dimension() * irrep.casimir().doubleValue());
    long missing = (long) irrep.dimension() * irrep.dimension() - generators;
    return missing == 0 ? "U" : missing == 1 ? "SU" : "";
  }

  private Optional<Measurement> limit(LargeN quantity) {
    return hasLimit ? quantity.limit() : Optional.empty();
  }

  private record Limit(double lambda, String quantity, Measurement value) {}

  private List<Limit> limits() {
    List<Limit> limits = new ArrayList<>();
    for (Map.Entry<Double, List<LargeN>> coupling : byLambda.entrySet()) {
      for (LargeN quantity : coupling.getValue()) {
        limit(quantity)
            .ifPresent(value -> limits.add(new Limit(coupling.getKey(), quantity.label(), value)));
      }
    }
    return limits;
  }

  public List<JsonObject> rows() {
    return Json.list(
        limits(),
        limit ->
            Json.object("lambda", limit.lambda())
                .with("quantity", limit.quantity())
                .with("limit", limit.value().value())
                .with("error", limit.value().error()));
  }

  public Sheet sheet() {
    Grid grid = new Grid("lambda", "quantity", "limit");
    for (Limit limit : limits()) {
      grid.add(Numerals.plain(limit.lambda()), limit.quantity(), Text.measured(limit.value()));
    }
    String none = "A limit of large n takes three or more groups, all SU(n) or all U(n).";
    return new Sheet()
        .table("The limit of large n, from a line in 1/n^2", grid)
        .note(grid.isEmpty() && !byLambda.isEmpty() ? none : "");
  }

  public void report(Page page) {
    if (byLambda.isEmpty()) {
      return;
    }
    page.title("Toward large n");
    byLambda.forEach(
        (lambda, quantities) -> {
          page.section("At lambda = " + Numerals.plain(lambda));
          for (LargeN quantity : quantities) {
            Chart chart = new Chart(quantity.label(), "1/n^2", quantity.label());
            chart.points(
                "each group",
                Json.list(
                    quantity.values().entrySet(),
                    group -> Chart.Mark.of(Math.pow(group.getKey(), -2), group.getValue())));
            limit(quantity)
                .ifPresent(
                    limit ->
                        chart.points(
                            "limit " + Text.measured(limit), List.of(Chart.Mark.of(0, limit))));
            page.chart(chart);
          }
        });
    page.body(sheet());
  }
}
