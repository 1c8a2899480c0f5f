package org.glueball.launcher.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.method.BinnedArray;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Single;
import org.glueball.method.Observable.Thermal;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.Page;
import org.glueball.result.Job;
import org.glueball.result.PointJson;
import org.glueball.result.Result;
import org.glueball.sampling.ThermalPoint;
import org.glueball.sampling.Transition;
import org.glueball.theory.Numerals;

/**
 * The hot runs of a simulation in every form of output, after its cold ones if levels, loops or
 * charges were asked for too.
 */
record ThermalResult(Job job, List<ThermalJob.Found> found, Optional<SimulationResult> cold)
    implements Result {

  private static final List<Observable> SHOWN =
      List.of(
          Thermal.POLYAKOV_LOOP,
          Thermal.SUSCEPTIBILITY,
          Thermal.BINDER_RATIO,
          Single.ENERGY,
          Single.PLAQUETTE);

  private static final String CRITICAL = "criticalTemperature";
  private static final String RATIO = "criticalTemperatureOverRootTension";

  private List<Transition> transitions() {
    return found.stream().flatMap(one -> one.transition().stream()).toList();
  }

  private static List<ThermalPoint> runs(ThermalJob.Found one) {
    return one.transition().map(Transition::runs).orElse(one.points());
  }

  @Override
  public JsonObject json() {
    JsonObject json = cold.map(SimulationResult::json).orElseGet(job::json);
    json.put("points", Json.list(job.couplings(), this::json));
    return json.with(
        "criticalContinuum",
        Transition.continuum(transitions()).map(limit -> number(RATIO, limit)));
  }

  private JsonObject json(Coupling coupling) {
    ThermalJob.Found one =
        found.stream().filter(other -> other.coupling().equals(coupling)).findFirst().orElseThrow();
    JsonObject point = PointJson.head(job, Point.of(coupling, Map.of()));
    cold.ifPresent(result -> point.with(result.json(coupling)));
    one.failure()
        .ifPresent(message -> point.with("status", Point.OUT_OF_REACH).with("message", message));
    one.transition()
        .ifPresent(
            transition ->
                summary(transition).forEach((name, value) -> point.with(number(name, value))));
    return point.with("thermal", Json.list(runs(one), ThermalResult::json));
  }

  private static JsonObject json(ThermalPoint point) {
    JsonObject json = Json.object("temperature", point.temperature());
    SHOWN.forEach(observable -> json.with(number(observable.kind(), point.value(observable))));
    return json.with("size", point.size())
        .with("slices", point.slices())
        .with("steps", point.steps())
        .with("conclusive", point.conclusive())
        .with("twoPhases", point.twoPhases());
  }

  private static JsonObject number(String name, Value value) {
    return Json.object(name, value.value())
        .with((name.equals(Single.ENERGY.kind()) ? "energy" : name) + "Error", value.error());
  }

  private static Map<String, Value> summary(Transition transition) {
    Map<String, Value> values = new LinkedHashMap<>(Map.of(CRITICAL, transition.temperature()));
    transition.overRootTension().ifPresent(ratio -> values.put(RATIO, ratio));
    for (Observable scale : List.of(Single.SPEED_OF_LIGHT, Single.TENSION)) {
      transition.cold().point().value(scale).ifPresent(value -> values.put(scale.kind(), value));
    }
    return values;
  }

  @Override
  public Grid grid() {
    List<JsonObject> rows = new ArrayList<>();
    for (ThermalJob.Found one : found) {
      JsonObject head = PointJson.head(Point.of(one.coupling(), Map.of()));
      one.failure()
          .ifPresent(
              message -> rows.add(Json.object().with(head).with("status", Point.OUT_OF_REACH)));
      one.transition()
          .ifPresent(
              transition ->
                  summary(transition)
                      .forEach((name, value) -> rows.add(row(name, value).with(head))));
      for (ThermalPoint point : runs(one)) {
        SHOWN.forEach(
            observable ->
                rows.add(
                    row(observable.kind(), point.value(observable)).with(head).with(json(point))));
      }
    }
    Transition.continuum(transitions())
        .ifPresent(limit -> rows.add(row(RATIO, limit).with("which", "continuum")));
    List<String> columns =
        new ArrayList<>(
            cold.map(result -> result.grid().columns())
                .orElse(List.of("x g2 beta status size quantity which value error".split(" "))));
    columns.addAll(List.of("temperature", "conclusive"));
    Grid grid = new Grid(columns);
    cold.ifPresent(result -> result.grid().cells().forEach(cells -> grid.add(cells.toArray())));
    return grid.addAll(rows);
  }

  private static JsonObject row(String quantity, Value value) {
    return Json.object("quantity", quantity)
        .with("value", value.value())
        .with("error", value.error());
  }

  @Override
  public Sheet sheet() {
    return sheet(false);
  }

  @Override
  public Sheet fullSheet() {
    return sheet(true);
  }

  private Sheet sheet(boolean withSearch) {
    Grid means =
        new Grid(
            "x",
            "T",
            "Polyakov loop",
            "susceptibility",
            "Binder ratio",
            "energy",
            "plaquette",
            "size",
            "slices",
            "note");
    Grid critical = new Grid("x", "T_c", "T_c/sqrt(sigma)", "speed of light", "sigma a^2", "sizes");
    for (ThermalJob.Found one : found) {
      String x = Numerals.digits(one.coupling().x(), 6);
      for (ThermalPoint point : withSearch ? runs(one) : one.points()) {
        List<Object> cells = new ArrayList<>(List.of(x, Numerals.digits(point.temperature(), 4)));
        SHOWN.forEach(observable -> cells.add(Text.measured(point.value(observable))));
        cells.addAll(
            List.of(
                point.size(),
                point.slices(),
                point.twoPhases() ? "two phases" : point.conclusive() ? "" : "no verdict"));
        means.add(cells.toArray());
      }
      for (Transition transition : one.transition().stream().toList()) {
        Function<String, String> cell =
            name ->
                Optional.ofNullable(summary(transition).get(name)).map(Text::measured).orElse("");
        critical.add(
            x,
            cell.apply(CRITICAL),
            cell.apply(RATIO),
            cell.apply(Single.SPEED_OF_LIGHT.kind()),
            cell.apply(Single.TENSION.kind()),
            Text.joined(
                transition.runs().stream().map(ThermalPoint::size).distinct().toList(), ","));
      }
    }
    Transition.continuum(transitions())
        .ifPresent(limit -> critical.add("continuum", "", Text.measured(limit), "", "0"));
    return cold.map(SimulationResult::sheet)
        .orElseGet(job::sheet)
        .table("Deconfinement", critical)
        .table("Thermal means, with the energy per plaquette", means)
        .note("Temperatures are in units of H. Brackets hold the error in the last digits.");
  }

  @Override
  public void draw(Page page) {
    cold.ifPresent(result -> result.draw(page));
    for (ThermalJob.Found one : found.stream().filter(other -> !runs(other).isEmpty()).toList()) {
      page.section("Over the temperature at x = " + Numerals.plain(one.coupling().x()));
      for (Observable observable : SHOWN) {
        Map<Integer, List<Chart.Mark>> bySize = new TreeMap<>();
        for (ThermalPoint point :
            runs(one).stream()
                .sorted(Comparator.comparingDouble(ThermalPoint::temperature))
                .toList()) {
          bySize
              .computeIfAbsent(point.size(), unused -> new ArrayList<>())
              .add(Chart.Mark.of(point.temperature(), point.value(observable)));
        }
        Chart chart = new Chart("The " + observable, "T", observable.toString());
        bySize.forEach((size, marks) -> chart.curve("size " + size, marks));
        page.chart(chart);
      }
    }
  }

  @Override
  public List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>(cold.map(Result::warnings).orElse(List.of()));
    for (ThermalJob.Found one : found) {
      one.transition().ifPresent(transition -> warnings.addAll(transition.warnings()));
      for (ThermalPoint point :
          one.points().stream().filter(other -> !other.conclusive()).toList()) {
        warnings.add(
            "at x = "
                + Numerals.plain(one.coupling().x())
                + " and T = "
                + Numerals.plain(point.temperature())
                + " there is no verdict: "
                + (point.twoPhases()
                    ? "the chains stay in the phase in which they started, as they do near a"
                        + " first-order transition; the errors reach to both"
                    : "the chains are too short for their autocorrelation time, so every error may"
                        + " be too small"));
      }
    }
    return List.copyOf(warnings);
  }

  @Override
  public List<String> problems() {
    return Stream.concat(
            cold.map(Result::problems).orElse(List.of()).stream(),
            found.stream().flatMap(one -> one.failure().stream()))
        .toList();
  }

  @Override
  public Map<String, BinnedArray> arrays() {
    return cold.map(Result::arrays).orElse(Map.of());
  }
}
