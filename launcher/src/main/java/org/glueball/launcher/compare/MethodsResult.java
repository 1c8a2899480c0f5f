package org.glueball.launcher.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.glueball.method.ExactMethod;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.precision.MethodComparison;
import org.glueball.report.Chart;
import org.glueball.report.Page;
import org.glueball.result.Job;
import org.glueball.result.Marks;
import org.glueball.result.PointCsv;
import org.glueball.result.PointJson;
import org.glueball.result.PointTable;
import org.glueball.result.Result;
import org.glueball.theory.Numerals;

/** One job by several methods, quantity by quantity. */
public record MethodsResult(
    Job job, Map<String, Run> runs, List<List<MethodComparison>> comparisons) implements Result {
  /** What one method found, and its settings in words. */
  public record Run(String settings, Results<?> results) {}

  private List<Point> at(int point) {
    return Json.list(runs.values(), run -> run.results().points().get(point));
  }

  private List<Point> points() {
    return runs.values().stream().flatMap(run -> run.results().points().stream()).toList();
  }

  /** Such as {@code energyPerPlaquette} or {@code gap A1+}. */
  private static String name(Observable observable) {
    return (observable.kind() + " " + (observable instanceof Gap ? observable : observable.which()))
        .strip();
  }

  @Override
  public JsonObject json() {
    List<JsonObject> points = new ArrayList<>();
    for (int k = 0; k < job.couplings().size(); k++) {
      JsonObject point =
          PointJson.head(job, at(k).stream().filter(Point::isOk).findFirst().orElse(at(k).get(0)))
              .with("quantities", Json.list(comparisons.get(k), MethodsResult::json));
      points.add(point);
    }
    List<JsonObject> methods =
        Json.list(
            runs.entrySet(),
            run -> Json.object("method", run.getKey()).with("settings", run.getValue().settings()));
    return job.json()
        .with("methods", methods)
        .with("criterion", MethodComparison.CRITERION)
        .with("points", points);
  }

  private static JsonObject json(MethodComparison comparison) {
    return Json.object("name", name(comparison.observable()))
        .with("values", Json.list(comparison.values(), MethodsResult::json))
        .with("verdict", comparison.verdict())
        .with("pairs", Json.list(comparison.pairs(), MethodsResult::json));
  }

  private static JsonObject json(MethodComparison.Pair pair) {
    return Json.object("methods", List.of(pair.one().method(), pair.other().method()))
        .with("verdict", pair.verdict());
  }

  /** Names the pairs, unless one verdict holds for all of them. */
  private static String verdicts(MethodComparison comparison) {
    List<MethodComparison.Pair> pairs = comparison.pairs();
    boolean ofAll = pairs.stream().allMatch(pair -> pair.verdict() == comparison.verdict());
    return ofAll
        ? comparison.verdict().toString()
        : Text.joined(Json.list(pairs, MethodsResult::inWords), "; ");
  }

  private static String inWords(MethodComparison.Pair pair) {
    return pair.one().method() + ", " + pair.other().method() + ": " + pair.verdict();
  }

  private static JsonObject json(Value value) {
    JsonObject json =
        Json.object("method", value.method())
            .with("value", value.value())
            .with("error", value.error())
            .with("errorKind", value.errorKind().name().toLowerCase(Locale.ROOT));
    Map<String, Mark> marks =
        Map.of(
            "upperBound",
            Mark.UPPER_BOUND,
            "aboveThreshold",
            Mark.ABOVE_THRESHOLD,
            "screeningWins",
            Mark.SCREENING_WINS);
    new TreeMap<>(marks).forEach((field, mark) -> json.with(field, value.is(mark) ? true : null));
    return json;
  }

  @Override
  public Grid grid() {
    List<Grid> parts = new ArrayList<>();
    for (int k = 0; k < job.couplings().size(); k++) {
      Map<Observable, JsonObject> fields = new HashMap<>();
      for (MethodComparison comparison : comparisons.get(k)) {
        String pairs = Text.joined(Json.list(comparison.pairs(), MethodsResult::inWords), "; ");
        fields.put(
            comparison.observable(),
            Json.object("quantity", name(comparison.observable()))
                .with("verdict", comparison.verdict())
                .with("pairs", pairs));
      }
      String columns =
          "x g2 beta status quantity method value error verdict upperBound"
              + PointCsv.marks(job)
              + " pairs";
      parts.add(
          PointCsv.byValue(
              columns, at(k), (point, observable) -> requireNonNull(fields.get(observable))));
    }
    return parts.stream().reduce(Grid::append).orElseThrow();
  }

  @Override
  public Sheet sheet() {
    List<String> heads = new ArrayList<>(List.of("x", "quantity"));
    heads.addAll(runs.keySet());
    heads.add("verdict");
    Grid grid = new Grid(heads);
    for (int k = 0; k < job.couplings().size(); k++) {
      for (MethodComparison comparison : comparisons.get(k)) {
        JsonObject row =
            Json.object("x", Numerals.plain(job.couplings().get(k).x()))
                .with("quantity", Marks.name(comparison.observable()))
                .with("verdict", verdicts(comparison));
        comparison.values().forEach(value -> row.put(value.method(), Marks.cell(value, "")));
        grid.addFields(row);
      }
    }
    Grid settings = new Grid("method", "on");
    runs.forEach((name, run) -> settings.add(name, run.settings()));
    String finite =
        runs.containsKey(ExactMethod.NAME)
            ? " On one lattice, a cutoff that you gave may explain a disagreement."
            : "";
    return job.sheet()
        .table("", grid)
        .remark(Marks.explainSigns(points(), PointTable.observables(points())))
        .table("Methods", settings)
        .note(MethodComparison.CRITERION + finite);
  }

  @Override
  public void draw(Page page) {
    PointTable.observables(points())
        .forEach(observable -> page.chart(Chart.overCoupling(points(), observable)));
  }

  @Override
  public List<String> warnings() {
    return named(Results::warnings);
  }

  @Override
  public List<String> problems() {
    return named(Results::problems);
  }

  private List<String> named(Function<Results<?>, List<String>> lines) {
    List<String> named = new ArrayList<>();
    runs.forEach(
        (name, run) ->
            named.addAll(Json.list(lines.apply(run.results()), line -> name + ": " + line)));
    return named;
  }
}
