package org.glueball.launcher.simulate;

import java.util.List;
import java.util.Map;
import org.glueball.analysis.Measurement;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.result.PointJson;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.sampling.FittedEnergy;
import org.glueball.sampling.MeasuredLevel;
import org.glueball.sampling.SimulatedPoint;

/** The JSON fields that only the path integral has. */
final class SimulationFields {
  private SimulationFields() {}

  static Map<String, Object> of(PointJson json, SimulatedPoint point) {
    json.vacuum()
        .put(
            "size",
            point.size(),
            "steps",
            point.steps(),
            "slices",
            point.slices(),
            "measurements",
            point.measurements(),
            "linkUpdates",
            point.linkUpdates());
    point
        .details()
        .ifPresent(
            details -> {
              json.put(
                  "chains",
                  details.chains(),
                  "autocorrelationTime",
                  details.autocorrelationTime(),
                  "conclusive",
                  details.conclusive());
              json.put(
                      "energyBySteps",
                      bySteps(details.energyBySteps()),
                      "plaquetteBySteps",
                      bySteps(details.plaquetteBySteps()))
                  .value(Single.TORELON);
              details
                  .torelon()
                  .ifPresent(
                      fit ->
                          json.put(
                              "torelonUpperBound",
                              fit.energy().upperBound(),
                              "effectiveTorelons",
                              windows(fit)));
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

  private static Map<String, Object> of(SimulatedPoint point, MeasuredLevel level) {
    Map<String, Object> json = Json.object("plateauStart", level.gap().energy().plateauStart());
    if (point.details().isPresent()) {
      json.putAll(
          Json.object(
              "mayBeTorelonPair",
              level.mayBeTorelonPair(),
              "effectiveGaps",
              windows(level.gap()),
              "gapBySteps",
              bySteps(level.gap().bySteps())));
    }
    return json;
  }

  private static List<Map<String, Object>> bySteps(List<Measurement> values) {
    return Json.list(values, value -> Json.object("value", value.value(), "error", value.error()));
  }

  private static List<Map<String, Object>> windows(FittedEnergy fit) {
    return Json.list(
        fit.windows(),
        window ->
            Json.object(
                "time",
                window.from(),
                "until",
                window.to(),
                "gap",
                window.energy().value(),
                "error",
                window.energy().error()));
  }
}
