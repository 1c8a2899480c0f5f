package org.glueball.launcher.exact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.glueball.finite.FiniteGeometry;
import org.glueball.finite.FiniteSector;
import org.glueball.finite.Readings;
import org.glueball.finite.Shape;
import org.glueball.finite.StateQuantity;
import org.glueball.method.ExactMethod;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Text;
import org.glueball.result.Job;
import org.glueball.result.PointJson;
import org.glueball.theory.Numerals;

/**
 * What one finite system gave, without the system's memory.
 *
 * @param fields the JSON fields that describe the system
 * @param empty the sectors that were named and have no state
 * @param hasUncertainties whether the program raised the cutoff
 */
public record SolvedSystem(
    Shape shape,
    double cutoff,
    long states,
    JsonObject fields,
    FiniteGeometry geometry,
    Optional<Gap> scalar,
    List<FiniteSector> empty,
    Results<List<ExactMethod.States>> results,
    boolean hasUncertainties) {

  JsonObject json(Job job) {
    return Json.object()
        .with(fields)
        .with("points", objects(job))
        .with(
            "emptySectors",
            Json.listIfAny(
                empty,
                sector ->
                    Json.object("sector", sector).with("momentum", sector.momentum().fractions())));
  }

  List<JsonObject> objects(Job job) {
    List<JsonObject> objects = new ArrayList<>();
    for (Point point : results.points()) {
      ExactMethod.States found = results.details().get(objects.size());
      PointJson json =
          new PointJson(job, point)
              .vacuum()
              .put("residual", found.residual())
              .put("vector", json(found.vacuum()));
      if (point.coupling().quarks() != null) {
        json.put("vacuumSector", found.sector().name())
            .put("vacuumMomentum", found.sector().momentum().fractions());
      }
      ReadingsOutput.json(readings(found, ExactMethod.States.VACUUM)).forEach(json::put);
      json.levels(
              gap ->
                  ReadingsOutput.json(readings(found, gap))
                      .with("vector", json(found.levels().getOrDefault(gap, Map.of()))))
          .potential()
          .others();
      json.put(
          "linkEnergies",
          ofStrings(
              found, string -> Json.list(string.list(StateQuantity.FLUX_TUBE), Value::value)));
      json.put(
          "linkEnergyUncertainties",
          hasUncertainties
              ? ofStrings(
                  found, string -> Json.list(string.list(StateQuantity.FLUX_TUBE), Value::error))
              : null);
      json.put(
          "strings",
          ofStrings(
              found,
              string -> Optional.of(ReadingsOutput.json(string)).filter(all -> !all.isEmpty())));
      json.put("thermal", Json.listIfAny(found.thermal(), ReadingsOutput::json))
          .put("randomVectors", found.randomVectors() == 0 ? null : found.randomVectors());
      objects.add(json.json());
    }
    return objects;
  }

  static Readings readings(ExactMethod.States states, Observable state) {
    return states.readings().getOrDefault(state, Readings.NONE);
  }

  /** Returns the readings of the strings. */
  static Map<Observable, Readings> strings(ExactMethod.States states) {
    Map<Observable, Readings> strings = new LinkedHashMap<>(states.readings());
    strings.values().removeIf(readings -> readings.list(StateQuantity.FLUX_TUBE).isEmpty());
    return strings;
  }

  /** Returns the name of the vacuum, a level or a string in a table. */
  static String name(Observable state) {
    return state instanceof Gap
        ? state.toString()
        : state instanceof Observable.Potential
            ? "R = " + state.which()
            : state.equals(ExactMethod.States.VACUUM) ? "vacuum" : "winding flux";
  }

  private static Optional<JsonObject> ofStrings(
      ExactMethod.States states, Function<Readings, Object> part) {
    JsonObject all = Json.object();
    strings(states)
        .forEach(
            (string, readings) ->
                all.with(
                    string instanceof Observable.Potential ? string.which() : "flux",
                    part.apply(readings)));
    return Optional.of(all).filter(found -> !found.isEmpty());
  }

  private static Optional<JsonObject> json(Map<String, Complex> vector) {
    JsonObject json = Json.object();
    vector.forEach(
        (state, amplitude) ->
            json.put(state, List.of(amplitude.getReal(), amplitude.getImaginary())));
    return Optional.of(json).filter(all -> !all.isEmpty());
  }

  Optional<String> absence() {
    String names =
        Text.joined(Json.list(empty, sector -> sector + Text.at(sector.momentum())), ", ");
    return empty.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "On the "
                + shape
                + " with the cutoff "
                + Numerals.digits(cutoff, 5)
                + " these sectors have no state: "
                + names
                + ".");
  }
}
