package org.glueball.launcher.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.result.PointFields;
import org.glueball.sampling.ContinuumFit;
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

  Map<String, Object> of(SimulatedPoint point) {
    Map<String, Object> json = fields(point);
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
      Optional<Measurement> root = point.rootTension(theory);
      Optional<Measurement> mass = point.massInStringUnits(theory, scalar);
      json.putAll(
          Json.object(
              "potential",
              potential(point),
              "rootTensionOverG2",
              root.map(Measurement::value),
              "rootTensionOverG2Error",
              root.map(Measurement::error),
              "scalarOverRootTension",
              mass.map(Measurement::value),
              "scalarOverRootTensionError",
              mass.map(Measurement::error)));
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

  private static List<Map<String, Object>> levels(SimulatedPoint point) {
    return point.gaps().entrySet().stream()
        .map(
            entry -> {
              Measurement gap = entry.getValue().measurement();
              return Json.object(
                  "sector",
                  entry.getKey(),
                  "momentum",
                  entry.getKey().momentum().fractions(),
                  "index",
                  0,
                  "degeneracy",
                  entry.getKey().degeneracy(),
                  "gap",
                  gap.value(),
                  "gapImaginary",
                  0.0,
                  "gapError",
                  gap.error(),
                  "upperBound",
                  entry.getValue().upperBound(),
                  "plateauStart",
                  entry.getValue().plateauStart(),
                  "mass",
                  point.coupling().mass(gap.value()),
                  "massError",
                  point.coupling().mass(gap.error()));
            })
        .toList();
  }

  private static List<Map<String, Object>> potential(SimulatedPoint point) {
    return point.potential().entrySet().stream()
        .map(
            entry -> {
              Optional<Measurement> force = point.plateauForce(entry.getKey());
              return Json.object(
                  "distance",
                  entry.getKey(),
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
