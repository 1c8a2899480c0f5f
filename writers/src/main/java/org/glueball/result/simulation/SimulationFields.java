package org.glueball.result.simulation;

import java.util.List;
import org.glueball.analysis.Measurement;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.result.PointJson;
import org.glueball.sampling.FittedEnergy;
import org.glueball.sampling.MeasuredLevel;
import org.glueball.sampling.SimulatedPoint;

/** The JSON fields that only the path integral has. */
final class SimulationFields {
  private SimulationFields() {}

  static JsonObject of(PointJson json, SimulatedPoint point) {
    json.vacuum()
        .put("size", point.size())
        .put("steps", point.steps())
        .put("slices", point.slices())
        .put("measurements", point.measurements())
        .put("linkUpdates", point.linkUpdates());
    point
        .details()
        .ifPresent(
            details -> {
              json.put("chains", details.chains())
                  .put("autocorrelationTime", details.autocorrelationTime())
                  .put("conclusive", details.conclusive());
              json.put("energyBySteps", bySteps(details.energyBySteps()))
                  .put("plaquetteBySteps", bySteps(details.plaquetteBySteps()))
                  .value(Single.TORELON);
              details
                  .torelon()
                  .ifPresent(
                      fit ->
                          json.put("torelonUpperBound", fit.energy().upperBound())
                              .put("effectiveTorelons", windows(fit)));
            });
    return json.value(Single.SPEED_OF_LIGHT)
        .value(Single.TENSION)
        .levels(gap -> of(point, level(point, gap)))
        .loops()
        .potential()
        .json();
  }

  static MeasuredLevel level(SimulatedPoint point, Gap gap) {
    return point.levels().stream()
        .filter(level -> Gap.of(level.sector(), level.index()).equals(gap))
        .findFirst()
        .orElseThrow();
  }

  private static JsonObject of(SimulatedPoint point, MeasuredLevel level) {
    JsonObject json = Json.object("plateauStart", level.gap().energy().plateauStart());
    if (point.details().isPresent()) {
      json.with("mayBeTorelonPair", level.mayBeTorelonPair())
          .with("effectiveGaps", windows(level.gap()))
          .with("gapBySteps", bySteps(level.gap().bySteps()));
    }
    return json;
  }

  private static List<JsonObject> bySteps(List<Measurement> values) {
    return Json.list(
        values, value -> Json.object("value", value.value()).with("error", value.error()));
  }

  private static List<JsonObject> windows(FittedEnergy fit) {
    return Json.list(
        fit.windows(),
        window ->
            Json.object("time", window.from())
                .with("until", window.to())
                .with("gap", window.energy().value())
                .with("error", window.energy().error()));
  }
}
