package org.glueball.launcher.spectrum;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.glueball.analysis.Agreement;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Published;
import org.glueball.launcher.result.PointFields;

/** A stored simulation beside a spectrum, quantity by quantity. */
final class SimulationBeside {
  private final Map<String, Agreement> agreements = new LinkedHashMap<>();

  SimulationBeside(Spectrum spectrum, StoredSimulation simulation) {
    agreements.put("energy", Agreement.of(spectrum, Quantity.ENERGY, simulation.energies()));
    agreements.put(
        "plaquette", Agreement.of(spectrum, Quantity.PLAQUETTE, simulation.plaquettes()));
    spectrum
        .loops()
        .forEach(
            loop ->
                agreements.put(
                    "loop " + loop,
                    Agreement.of(spectrum, Quantity.loop(loop), simulation.loops(loop))));
    spectrum
        .sectorsAtRest()
        .forEach(
            sector ->
                agreements.put(
                    "gap " + sector,
                    Agreement.of(spectrum, Quantity.gap(sector, 0), simulation.gaps(sector))));
    agreements.values().removeIf(agreement -> agreement.pairs().isEmpty());
  }

  /** The simulation's points of a quantity, for a plot. */
  Map<Double, Published> points(String quantity) {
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

  Map<String, Object> json() {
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
                                        pair.agrees()))
                            .toList()))
            .toList());
  }

  Grid grid() {
    Grid grid = new Grid("quantity", "x", "this order", "+-", "simulation", "agree");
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
                            pair.agrees() ? "yes" : "no")));
    return grid;
  }

  String verdict() {
    return agreements.entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + (entry.getValue().upTo().isPresent()
                        ? " up to x = " + Numerals.plain(entry.getValue().upTo().getAsDouble())
                        : " not even at x = "
                            + Numerals.plain(entry.getValue().pairs().get(0).x())))
        .collect(Collectors.joining("; ", "The methods agree on: ", ". " + Agreement.CRITERION));
  }

  String text() {
    return grid().section("Beside the path integral") + Text.wrapped(verdict());
  }
}
