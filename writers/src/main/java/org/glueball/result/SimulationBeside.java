package org.glueball.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.glueball.analysis.Agreement;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.Observable;
import org.glueball.method.Question;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Published;

/** A stored simulation beside a spectrum, observable by observable. */
public final class SimulationBeside {
  private final Map<Observable, Agreement> agreements = new LinkedHashMap<>();

  /** Compares some observables of a question. */
  public SimulationBeside(
      Question question,
      Spectrum spectrum,
      StoredSimulation simulation,
      List<Observable> compared) {
    Map<Observable, Quantity> quantities = CoupledClusterMethod.quantities(question, List.of());
    spectrum
        .sectorsAtRest()
        .forEach(sector -> quantities.put(Observable.Gap.of(sector, 0), Quantity.gap(sector, 0)));
    for (Observable observable : compared) {
      agreements.put(
          observable,
          Agreement.of(
              spectrum,
              Objects.requireNonNull(quantities.get(observable)),
              simulation.measurements(observable)));
    }
    agreements.values().removeIf(agreement -> agreement.pairs().isEmpty());
  }

  /** Returns the name of an observable in a list of several kinds. */
  public static String name(Observable observable) {
    if (observable instanceof Observable.Force) {
      return "force(" + observable.which() + ")";
    }
    return (observable instanceof Observable.Gap ? "gap " : "") + observable;
  }

  /** Returns the simulation's points of an observable by x, for a plot. */
  public Map<Double, Published> points(Observable observable) {
    Map<Double, Published> points = new TreeMap<>();
    for (Agreement.Pair pair :
        agreements.getOrDefault(observable, new Agreement(List.of())).pairs()) {
      points.put(pair.x(), new Published("path integral", pair.measured()));
    }
    return points;
  }

  /** Returns the JSON fields. */
  public JsonObject json() {
    List<JsonObject> quantities = new ArrayList<>();
    agreements.forEach((observable, agreement) -> quantities.add(json(observable, agreement)));
    return Json.object("criterion", Agreement.CRITERION).with("quantities", quantities);
  }

  private static JsonObject json(Observable observable, Agreement agreement) {
    return Json.object("quantity", name(observable))
        .with("agreesUpTo", agreement.upTo())
        .with("points", Json.list(agreement.pairs(), SimulationBeside::json));
  }

  private static JsonObject json(Agreement.Pair pair) {
    Measurement measured = pair.measured();
    return Json.object("x", pair.x())
        .with("value", pair.estimate().map(Estimate::value))
        .with("simulated", measured.value())
        .with("error", measured.error())
        .with("agrees", pair.agrees())
        .with("verdict", word(pair));
  }

  private static String word(Agreement.Pair pair) {
    return pair.verdict().name().toLowerCase(Locale.ROOT);
  }

  /**
   * Adds a row for each pair, and says how far the methods agree and where they contradict each
   * other.
   */
  public void addTo(Sheet sheet) {
    Grid grid = new Grid("quantity", "x", "this order", "+-", "simulation", "verdict");
    List<String> agreeing = new ArrayList<>();
    List<String> contradicting = new ArrayList<>();
    agreements.forEach(
        (observable, agreement) -> {
          String name = name(observable);
          agreement.upTo().ifPresent(x -> agreeing.add(name + " up to x = " + Numerals.plain(x)));
          for (Agreement.Pair pair : agreement.pairs()) {
            addRow(grid, name, pair);
            if (pair.verdict() == Agreement.Verdict.DISAGREE) {
              contradicting.add(name + " at x = " + Numerals.plain(pair.x()));
            }
          }
        });
    String agreed =
        agreeing.isEmpty() ? "" : "The methods agree on: " + String.join("; ", agreeing) + ". ";
    String contradicted =
        contradicting.isEmpty()
            ? "No value contradicts the other method. "
            : "They disagree on: " + String.join("; ", contradicting) + ". ";
    String nothing = agreements.isEmpty() ? "The simulation has none of these quantities. " : "";
    sheet
        .table("Beside the path integral", grid)
        .remark(nothing + agreed + contradicted + Agreement.CRITERION);
  }

  private static void addRow(Grid grid, String name, Agreement.Pair pair) {
    String value =
        pair.estimate()
            .map(found -> Text.rounded(found.value(), found.uncertainty(), 6))
            .orElse("");
    String uncertainty =
        pair.estimate().map(found -> Text.uncertainty(found.uncertainty(), 6)).orElse("");
    grid.add(
        name,
        Numerals.plain(pair.x()),
        value,
        uncertainty,
        Text.measured(pair.measured()),
        word(pair).replace("uncertain", "too uncertain to say"));
  }
}
