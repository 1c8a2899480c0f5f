package org.glueball.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Theory;
import org.glueball.method.GroupFamily;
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
 * A sweep over groups at fixed 't Hooft couplings, against a power of 1/n.
 *
 * @param byLambda the observables at each coupling
 * @param names of the groups, by n
 * @param strangers the names of the groups that are left out, since they are not of the family
 */
public record LargeNLimits(
    Map<Double, List<LargeN>> byLambda,
    GroupFamily family,
    Map<Integer, String> names,
    List<String> strangers) {
  /** There is nothing unless the sweep is over groups of different n alone. */
  public static LargeNLimits of(
      List<Double> lambdas, List<? extends Job> jobs, List<Result> results) {
    Map<Double, List<LargeN>> byLambda = new LinkedHashMap<>();
    Map<Integer, String> names = new TreeMap<>();
    List<String> strangers = new ArrayList<>();
    List<Theory> theories = Json.list(jobs, Job::theory);
    if (lambdas.isEmpty()
        || theories.stream().map(Theory::colours).distinct().count() < jobs.size()) {
      return new LargeNLimits(byLambda, GroupFamily.SU, names, strangers);
    }
    GroupFamily family = GroupFamily.ofMost(theories);
    Map<Integer, List<Point>> members = new TreeMap<>();
    for (int k = 0; k < results.size(); k++) {
      Theory theory = theories.get(k);
      if (!family.has(theory)) {
        strangers.add(theory.gaugeGroup().name());
      } else if (results.get(k) instanceof MethodResult<?> result) {
        members.put(theory.colours(), result.points());
        names.put(theory.colours(), theory.gaugeGroup().name());
      }
    }
    for (int k = 0; !members.isEmpty() && k < lambdas.size(); k++) {
      Map<Integer, Point> points = new TreeMap<>();
      for (Map.Entry<Integer, List<Point>> member : members.entrySet()) {
        points.put(member.getKey(), member.getValue().get(k));
      }
      byLambda.put(lambdas.get(k), LargeN.of(points, family.power()));
    }
    return new LargeNLimits(byLambda, family, names, strangers);
  }

  private record Limit(double lambda, LargeN quantity, LargeN.Line line) {}

  private List<Limit> limits() {
    List<Limit> limits = new ArrayList<>();
    for (Map.Entry<Double, List<LargeN>> coupling : byLambda.entrySet()) {
      for (LargeN quantity : coupling.getValue()) {
        quantity.line().ifPresent(line -> limits.add(new Limit(coupling.getKey(), quantity, line)));
      }
    }
    return limits;
  }

  public List<JsonObject> rows() {
    return Json.list(
        limits(),
        limit ->
            Json.object("lambda", limit.lambda())
                .with("quantity", limit.quantity().label())
                .with("limit", limit.line().limit().value())
                .with("error", limit.line().limit().error())
                .with("slope", limit.line().slope())
                .with("power", family.power())
                .with("groups", groups(limit.quantity())));
  }

  private List<String> groups(LargeN quantity) {
    return quantity.values().keySet().stream().map(names::get).toList();
  }

  private String variable() {
    return family.power() == 1 ? "1/n" : "1/n^" + family.power();
  }

  public Sheet sheet() {
    Grid grid = new Grid("lambda", "quantity", "limit", "groups");
    for (Limit limit : limits()) {
      grid.add(
          Numerals.plain(limit.lambda()),
          limit.quantity().label(),
          Text.measured(limit.line().limit()),
          Text.joined(groups(limit.quantity()), ","));
    }
    return new Sheet()
        .table("The limit of large n, from a line in " + variable(), grid)
        .note(String.join(" ", reasons()));
  }

  /** Returns why a group is left out, or why there is no limit. */
  public List<String> reasons() {
    List<String> reasons = new ArrayList<>();
    if (byLambda.isEmpty()) {
      return reasons;
    }
    for (String name : strangers) {
      String why =
          family == GroupFamily.U && name.equals("u1")
              ? "its E^2 = q^2 is twice what U(n) has at n = 1"
              : "it is not of the family " + family;
      reasons.add("The limit of large n leaves out " + name + ", since " + why + ".");
    }
    if (names.size() < LargeN.FEWEST_GROUPS) {
      reasons.add(
          "A limit of large n takes three or more groups of one family: SU(n), U(n), SO(n) or"
              + " Sp(n).");
    } else if (limits().isEmpty()) {
      reasons.add(
          "No quantity has a limit of large n. That takes three groups that give it to 20%, each"
              + " with two lower orders; raise the order.");
    }
    return reasons;
  }

  public void report(Page page) {
    if (byLambda.isEmpty()) {
      return;
    }
    page.title("Toward large n");
    byLambda.forEach(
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
              chart.label(marks.get(marks.size() - 1), names.getOrDefault(n, ""));
            });
    chart.points("each group", marks);
    return quantity
        .line()
        .map(line -> chart.extrapolation(line.limit(), line.slope(), marks.get(0).x()))
        .orElse(chart);
  }
}
