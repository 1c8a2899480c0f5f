package org.glueball.launcher.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Sector;
import org.glueball.engine.StringAxis;
import org.glueball.engine.Theory;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.result.PointFields;
import org.glueball.sampling.ContinuumFit;
import org.glueball.sampling.ContinuumLevel;
import org.glueball.sampling.ContinuumSpectrum;
import org.glueball.sampling.FittedEnergy;
import org.glueball.sampling.MeasuredEnergy;
import org.glueball.sampling.PhysicalScale;
import org.glueball.sampling.SimulatedPoint;

/** The JSON fields of simulated points and of their continuum limits. */
record SimulationFields(Theory theory, Sector scalar, boolean withPotential) {
  static Map<String, Object> of(ContinuumFit fit) {
    return Json.object(
        "sector",
        fit.sector(),
        "massOverG2",
        fit.limit().value(),
        "error",
        fit.limit().error(),
        "slope",
        fit.slope(),
        "chiSquare",
        fit.chiSquare(),
        "degreesOfFreedom",
        fit.degreesOfFreedom(),
        "probability",
        fit.probability());
  }

  static Map<String, Object> of(ContinuumLevel level, ContinuumSpectrum spectrum) {
    return Json.object(
        "sector",
        level.sector(),
        "index",
        level.index(),
        "spin",
        spectrum.spin(level),
        "massOverRootTension",
        level.limit().value(),
        "massOverRootTensionError",
        level.limit().error(),
        "slope",
        level.slope(),
        "chiSquare",
        level.chiSquare(),
        "degreesOfFreedom",
        level.degreesOfFreedom(),
        "probability",
        level.probability(),
        "x",
        level.points().stream().map(ContinuumLevel.Point::x).toList());
  }

  static Map<String, Object> of(ContinuumSpectrum.Glueball glueball) {
    return withError(
        Json.object(
            "spin",
            glueball.spin(),
            "sectors",
            glueball.levels().stream().map(ContinuumLevel::sector).toList()),
        "massOverRootTension",
        Optional.of(glueball.massOverRootTension()));
  }

  Map<String, Object> of(SimulatedPoint point) {
    Map<String, Object> json = fields(point);
    point
        .details()
        .ifPresent(
            details -> {
              json.putAll(
                  Json.object(
                      "chains",
                      details.chains(),
                      "autocorrelationTime",
                      details.autocorrelationTime(),
                      "conclusive",
                      details.conclusive(),
                      "energyBySteps",
                      bySteps(details.energyBySteps()),
                      "plaquetteBySteps",
                      bySteps(details.plaquetteBySteps())));
              withError(json, "torelon", details.torelon().map(fit -> fit.energy().measurement()));
              details
                  .torelon()
                  .ifPresent(
                      fit ->
                          json.putAll(
                              Json.object(
                                  "torelonUpperBound",
                                  fit.energy().upperBound(),
                                  "effectiveTorelons",
                                  windows(fit))));
              withError(json, "speedOfLight", point.scale().map(PhysicalScale::speedOfLight));
              withError(json, "tension", point.scale().map(PhysicalScale::tension));
            });
    json.put("levels", levels(point));
    if (!point.loops().isEmpty()) {
      json.putAll(
          Json.object(
              "loops",
              loops(point, Measurement::value),
              "loopErrors",
              loops(point, Measurement::error)));
    }
    if (withPotential) {
      json.put("potential", potential(point, StringAxis.of(theory)));
      withError(json, "rootTensionOverG2", point.rootTension(theory));
      withError(json, "scalarOverRootTension", point.massInStringUnits(theory, scalar));
    }
    return json;
  }

  private static Map<String, Object> fields(SimulatedPoint point) {
    Map<String, Object> fields = PointFields.of(point.coupling(), "ok", null);
    fields.putAll(
        Json.object(
            "energyPerPlaquette",
            point.energyPerPlaquette().value(),
            "energyError",
            point.energyPerPlaquette().error(),
            "plaquette",
            point.plaquette().value(),
            "plaquetteError",
            point.plaquette().error(),
            "size",
            point.size(),
            "steps",
            point.steps(),
            "slices",
            point.slices(),
            "measurements",
            point.measurements(),
            "linkUpdates",
            point.linkUpdates()));
    return fields;
  }

  private static Map<String, Object> withError(
      Map<String, Object> json, String name, Optional<Measurement> measured) {
    json.putAll(
        Json.object(
            name,
            measured.map(Measurement::value),
            name + "Error",
            measured.map(Measurement::error)));
    return json;
  }

  private static List<Map<String, Object>> bySteps(List<Measurement> values) {
    return values.stream()
        .map(value -> Json.object("value", value.value(), "error", value.error()))
        .toList();
  }

  private static List<Map<String, Object>> windows(FittedEnergy fit) {
    return fit.windows().stream()
        .map(
            window ->
                Json.object(
                    "time",
                    window.from(),
                    "until",
                    window.to(),
                    "gap",
                    window.energy().value(),
                    "error",
                    window.energy().error()))
        .toList();
  }

  private static List<Map<String, Object>> levels(SimulatedPoint point) {
    return point.levels().stream()
        .map(
            level -> {
              MeasuredEnergy energy = level.gap().energy();
              Measurement gap = energy.measurement();
              Map<String, Object> json =
                  PointFields.level(
                      level.sector(),
                      level.index(),
                      gap.value(),
                      0,
                      "gapError",
                      gap.error(),
                      "upperBound",
                      energy.upperBound(),
                      "plateauStart",
                      energy.plateauStart(),
                      "mass",
                      point.coupling().mass(gap.value()),
                      "massError",
                      point.coupling().mass(gap.error()));
              withError(json, "massOverRootTension", level.massOverRootTension());
              point
                  .details()
                  .ifPresent(
                      details ->
                          json.putAll(
                              Json.object(
                                  "mayBeTorelonPair",
                                  level.mayBeTorelonPair(),
                                  "effectiveGaps",
                                  windows(level.gap()),
                                  "gapBySteps",
                                  bySteps(level.gap().bySteps()))));
              return json;
            })
        .toList();
  }

  private static List<Map<String, Object>> potential(SimulatedPoint point, StringAxis axis) {
    return point.potential().entrySet().stream()
        .map(
            entry -> {
              Optional<Measurement> force = point.plateauForce(entry.getKey());
              return Json.object(
                  "distance",
                  entry.getKey(),
                  "separation",
                  axis.separation(entry.getKey()),
                  "energy",
                  entry.getValue().measurement().value(),
                  "energyError",
                  entry.getValue().measurement().error(),
                  "upperBound",
                  entry.getValue().upperBound(),
                  "force",
                  force.map(Measurement::value),
                  "forceError",
                  force.map(Measurement::error));
            })
        .toList();
  }

  private static Map<String, Object> loops(
      SimulatedPoint point, ToDoubleFunction<Measurement> part) {
    Map<String, Object> loops = new LinkedHashMap<>();
    point.loops().forEach((loop, mean) -> loops.put(loop.toString(), part.applyAsDouble(mean)));
    return loops;
  }
}
