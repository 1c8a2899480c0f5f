package org.glueball.launcher.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.precision.MethodComparison;
import org.glueball.precision.MethodComparison.Verdict;
import org.glueball.result.Marks;
import org.glueball.theory.Numerals;

/** A stored simulation beside a fixed order, observable by observable and by ascending x. */
public record SimulationBeside(
    Map<Observable, NavigableMap<Double, MethodComparison>> comparisons) {
  /** Returns the simulation's points of an observable by x, for a plot. */
  public Map<Double, Value> points(Observable observable) {
    Map<Double, Value> points = new TreeMap<>();
    comparisons
        .getOrDefault(observable, new TreeMap<>())
        .forEach((x, pair) -> points.put(x, simulated(pair)));
    return points;
  }

  private static Value simulated(MethodComparison pair) {
    return pair.values().get(pair.values().size() - 1);
  }

  private static Optional<Value> solved(MethodComparison pair) {
    return Optional.of(pair.values().get(0)).filter(value -> pair.values().size() > 1);
  }

  /** An order without a value is too uncertain to say. */
  private static Verdict verdict(MethodComparison pair) {
    return pair.verdict() == Verdict.ALONE ? Verdict.UNCERTAIN : pair.verdict();
  }

  /** Returns the JSON fields. */
  public JsonObject json() {
    List<JsonObject> quantities = new ArrayList<>();
    comparisons.forEach(
        (observable, pairs) ->
            quantities.add(
                Json.object("quantity", Marks.name(observable))
                    .with("agreesUpTo", MethodComparison.agreesUpTo(pairs))
                    .with(
                        "points",
                        Json.list(
                            pairs.entrySet(), pair -> json(pair.getKey(), pair.getValue())))));
    return Json.object("criterion", MethodComparison.CRITERION).with("quantities", quantities);
  }

  private static JsonObject json(double x, MethodComparison pair) {
    return Json.object("x", x)
        .with("value", solved(pair).map(Value::value))
        .with("simulated", simulated(pair).value())
        .with("error", simulated(pair).error())
        .with("agrees", verdict(pair) == Verdict.AGREE)
        .with("verdict", verdict(pair));
  }

  /**
   * Adds a row for each pair, and says how far the methods agree and where they contradict each
   * other.
   */
  public void addTo(Sheet sheet) {
    Grid grid = new Grid("quantity", "x", "this order", "simulation", "verdict");
    List<String> agreeing = new ArrayList<>();
    List<String> contradicting = new ArrayList<>();
    for (Map.Entry<Observable, NavigableMap<Double, MethodComparison>> quantity :
        comparisons.entrySet()) {
      String name = Marks.name(quantity.getKey());
      MethodComparison.agreesUpTo(quantity.getValue())
          .ifPresent(x -> agreeing.add(name + " up to x = " + Numerals.plain(x)));
      quantity
          .getValue()
          .forEach(
              (x, pair) -> {
                grid.add(
                    name,
                    Numerals.plain(x),
                    solved(pair).map(Text::measured).orElse(""),
                    Text.measured(simulated(pair)),
                    verdict(pair) == Verdict.UNCERTAIN ? "too uncertain to say" : verdict(pair));
                if (verdict(pair) == Verdict.DISAGREE) {
                  contradicting.add(name + " at x = " + Numerals.plain(x));
                }
              });
    }
    String agreed =
        agreeing.isEmpty() ? "" : "The methods agree on: " + String.join("; ", agreeing) + ". ";
    String contradicted =
        contradicting.isEmpty()
            ? "No value contradicts the other method. "
            : "They disagree on: " + String.join("; ", contradicting) + ". ";
    String nothing = comparisons.isEmpty() ? "The simulation has none of these quantities. " : "";
    sheet
        .table("Beside the path integral", grid)
        .remark(nothing + agreed + contradicted + MethodComparison.CRITERION);
  }
}
