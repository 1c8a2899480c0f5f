package org.glueball.launcher.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.glueball.finite.FiniteSector;
import org.glueball.finite.Shape;
import org.glueball.method.ExactMethod;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Point;
import org.glueball.method.Results;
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
 * @param links the positions of the ends of each link
 * @param empty the sectors that were named and have no state
 * @param tubeUncertainties those of the flux tubes at each coupling; empty if the cutoff was given
 */
public record SolvedSystem(
    Shape shape,
    double cutoff,
    long states,
    JsonObject fields,
    List<double[][]> links,
    Optional<Gap> scalar,
    List<FiniteSector> empty,
    Results<List<ExactMethod.States>> results,
    List<Map<Observable, List<Double>>> tubeUncertainties) {
  /** Tells whether the program raised the cutoff, so that the values have uncertainties. */
  boolean hasUncertainties() {
    return !tubeUncertainties.isEmpty();
  }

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
      json.levels(gap -> Json.object("vector", json(found.levels().getOrDefault(gap, Map.of()))))
          .potential()
          .others();
      json.put("linkEnergies", tubes(found.fluxTubes()));
      json.put(
          "linkEnergyUncertainties",
          hasUncertainties() ? tubes(tubeUncertainties.get(objects.size())) : null);
      objects.add(json.json());
    }
    return objects;
  }

  private static Optional<JsonObject> tubes(Map<Observable, List<Double>> strings) {
    JsonObject tubes = Json.object();
    strings.forEach(
        (string, links) ->
            tubes.put(string instanceof Observable.Potential ? string.which() : "flux", links));
    return Optional.of(tubes).filter(all -> !all.isEmpty());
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
