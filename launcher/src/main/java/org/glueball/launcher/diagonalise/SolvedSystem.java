package org.glueball.launcher.diagonalise;

import static org.glueball.launcher.option.QuantityOptions.SECTOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.glueball.analysis.Numerals;
import org.glueball.finite.FiniteSector;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Shape;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.result.PointJson;
import org.glueball.method.ExactMethod;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Text;

/**
 * What one finite system gave, without the system's memory.
 *
 * @param fields the JSON fields that describe the system
 * @param empty the sectors that were named and have no state
 */
record SolvedSystem(
    Shape shape,
    double cutoff,
    long states,
    JsonObject fields,
    Optional<Gap> scalar,
    List<FiniteSector> empty,
    Results<List<ExactMethod.States>> results) {
  static SolvedSystem of(Calculation calculation, ExactMethod method) {
    FiniteSystem system = method.system();
    Results<List<ExactMethod.States>> results = method.compute(calculation.question());
    List<FiniteSector> sectors = method.sectors().orElseThrow();
    Point first = results.points().get(0);
    List<FiniteSector> empty =
        sectors.stream()
            .filter(
                sector ->
                    calculation.options().has(SECTOR) && first.value(Gap.of(sector, 0)).isEmpty())
            .toList();
    JsonObject fields =
        Json.object("size", system.shape().cells())
            .with("open", system.shape().open())
            .with("cutoff", system.cutoff())
            .with("irreps", system.irreps())
            .with("states", system.states())
            .with("links", method.keepsVectors() ? List.copyOf(system.links().values()) : null);
    Optional<Gap> scalar =
        sectors.stream().filter(system::isScalar).findFirst().map(sector -> Gap.of(sector, 0));
    return new SolvedSystem(
        system.shape(), system.cutoff(), system.states(), fields, scalar, empty, results);
  }

  JsonObject json(Calculation calculation) {
    return Json.object()
        .with(fields)
        .with("points", objects(calculation))
        .with(
            "emptySectors",
            Json.listIfAny(
                empty,
                sector ->
                    Json.object("sector", sector).with("momentum", sector.momentum().fractions())));
  }

  List<JsonObject> objects(Calculation calculation) {
    List<JsonObject> objects = new ArrayList<>();
    for (Point point : results.points()) {
      ExactMethod.States found = results.details().get(objects.size());
      PointJson json =
          new PointJson(calculation, point)
              .vacuum()
              .put("residual", found.residual())
              .put("vector", json(found.vacuum()));
      objects.add(
          json.levels(
                  gap -> Json.object("vector", json(found.levels().getOrDefault(gap, Map.of()))))
              .potential()
              .json());
    }
    return objects;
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
