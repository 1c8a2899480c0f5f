package org.glueball.launcher.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.glueball.analysis.Agreement;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Published;

/** A stored simulation beside a spectrum, quantity by quantity. */
public final class SimulationBeside {
  private final Map<String, Agreement> agreements = new LinkedHashMap<>();

  private SimulationBeside(Map<String, Agreement> all) {
    agreements.putAll(all);
    agreements.values().removeIf(agreement -> agreement.pairs().isEmpty());
  }

  /** Compares the vacuum, the loops and the gaps. */
  public static SimulationBeside ofLevels(Spectrum spectrum, StoredSimulation simulation) {
    Map<String, Agreement> all = new LinkedHashMap<>();
    all.put("energy", Agreement.of(spectrum, Quantity.ENERGY, simulation.energies()));
    all.put("plaquette", Agreement.of(spectrum, Quantity.PLAQUETTE, simulation.plaquettes()));
    spectrum
        .loops()
        .forEach(
            loop ->
                all.put(
                    "loop " + loop,
                    Agreement.of(spectrum, Quantity.loop(loop), simulation.loops(loop))));
    spectrum
        .sectorsAtRest()
        .forEach(
            sector ->
                all.put(
                    "gap " + sector,
                    Agreement.of(spectrum, Quantity.gap(sector, 0), simulation.gaps(sector))));
    return new SimulationBeside(all);
  }

  /** Compares the potential and the force. */
  public static SimulationBeside ofStrings(Spectrum spectrum, StoredSimulation simulation) {
    Map<String, Agreement> all = new LinkedHashMap<>();
    for (int distance : spectrum.distances()) {
      all.put(
          "V(" + distance + ")",
          Agreement.of(
              spectrum, Quantity.potential(distance), simulation.strings(distance, "energy")));
      if (spectrum.distances().contains(distance + 1)) {
        all.put(
            "force(" + distance + ")",
            Agreement.of(
                spectrum, Quantity.force(distance), simulation.strings(distance, "force")));
      }
    }
    return new SimulationBeside(all);
  }

  /** Returns the simulation's points of a quantity by x, for a plot. */
  public Map<Double, Published> points(String quantity) {
    Map<Double, Published> points = new TreeMap<>();
    Optional.ofNullable(agreements.get(quantity))
        .ifPresent(
            agreement ->
                agreement
                    .pairs()
                    .forEach(
                        pair ->
                            points.put(pair.x(), new Published("path integral", pair.measured()))));
    return points;
  }

  /** Returns the JSON fields. */
  public Map<String, Object> json() {
    return Json.object(
        "criterion",
        Agreement.CRITERION,
        "quantities",
        agreements.entrySet().stream()
            .map(
                entry ->
                    Json.object(
                        "quantity",
                        entry.getKey(),
                        "agreesUpTo",
                        entry.getValue().upTo(),
                        "points",
                        entry.getValue().pairs().stream()
                            .map(
                                pair ->
                                    Json.object(
                                        "x",
                                        pair.x(),
                                        "value",
                                        pair.estimate().map(Estimate::value),
                                        "simulated",
                                        pair.measured().value(),
                                        "error",
                                        pair.measured().error(),
                                        "agrees",
                                        pair.agrees(),
                                        "verdict",
                                        pair.verdict().name().toLowerCase(Locale.ROOT)))
                            .toList()))
            .toList());
  }

  /** Returns a row for each pair. */
  public Grid grid() {
    Grid grid = new Grid("quantity", "x", "this order", "+-", "simulation", "verdict");
    agreements.forEach(
        (name, agreement) ->
            agreement
                .pairs()
                .forEach(
                    pair ->
                        grid.add(
                            name,
                            Numerals.plain(pair.x()),
                            PointFields.value(pair.estimate(), 6),
                            PointFields.uncertainty(pair.estimate(), 6),
                            Text.measured(pair.measured()),
                            words(pair.verdict()))));
    return grid;
  }

  private static String words(Agreement.Verdict verdict) {
    return switch (verdict) {
      case AGREE -> "agree";
      case UNCERTAIN -> "too uncertain to say";
      case DISAGREE -> "disagree";
    };
  }

  /** Returns how far the methods agree, and where they contradict each other. */
  public String verdict() {
    List<String> agreeing = new ArrayList<>();
    List<String> contradicting = new ArrayList<>();
    agreements.forEach(
        (name, agreement) -> {
          agreement.upTo().ifPresent(x -> agreeing.add(name + " up to x = " + Numerals.plain(x)));
          agreement.pairs().stream()
              .filter(pair -> pair.verdict() == Agreement.Verdict.DISAGREE)
              .forEach(pair -> contradicting.add(name + " at x = " + Numerals.plain(pair.x())));
        });
    return (agreements.isEmpty() ? "The simulation has none of these quantities. " : "")
        + (agreeing.isEmpty() ? "" : "The methods agree on: " + String.join("; ", agreeing) + ". ")
        + (contradicting.isEmpty()
            ? "No value contradicts the other method. "
            : "They disagree on: " + String.join("; ", contradicting) + ". ")
        + Agreement.CRITERION;
  }

  /** Returns the rows and the verdict for a terminal. */
  public String text() {
    return grid().section("Beside the path integral") + Text.wrapped(verdict());
  }
}
