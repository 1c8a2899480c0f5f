package org.glueball.launcher.precise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glueball.analysis.Uncertainty;
import org.glueball.engine.StringAxis;
import org.glueball.engine.Truncation;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.result.PointFields;
import org.glueball.precision.Answer;
import org.glueball.precision.PrecisePoint;
import org.glueball.precision.Subject;
import org.glueball.sampling.SimulatedPoint;

/** A point as JSON, in the fields that a fixed order has. */
final class PreciseFields {
  private PreciseFields() {}

  static boolean isRefused(PrecisePoint point) {
    return point.shortfall().filter(PrecisePoint.Shortfall::outOfReach).isPresent();
  }

  static Map<String, Object> of(Calculation calculation, PrecisePoint point) {
    Map<String, Object> fields =
        PointFields.of(
            point.coupling(),
            isRefused(point) ? "out-of-reach" : "ok",
            point.shortfall().map(PrecisePoint.Shortfall::message).orElse(null));
    if (isRefused(point)) {
      return fields;
    }
    fields.putAll(
        Json.object(
            "method", point.method(),
            "precise", point.shortfall().isEmpty(),
            "truncation", point.truncation().map(Truncation::kind).orElse(null),
            "order", point.truncation().map(Truncation::order).orElse(null),
            "size", point.simulation().map(SimulatedPoint::size).orElse(null)));
    point
        .answer(Subject.Vacuum.ENERGY)
        .ifPresent(found -> fields.putAll(named("energyPerPlaquette", "energy", found)));
    point
        .answer(Subject.Vacuum.PLAQUETTE)
        .ifPresent(found -> fields.putAll(named("plaquette", "plaquette", found)));
    Map<String, Object> loops = new LinkedHashMap<>();
    Map<String, Object> uncertainties = new LinkedHashMap<>();
    Map<String, Object> methods = new LinkedHashMap<>();
    List<Map<String, Object>> levels = new ArrayList<>();
    List<Map<String, Object>> potential = new ArrayList<>();
    point
        .answers()
        .forEach(
            (subject, answer) -> {
              if (subject instanceof Subject.Gap gap) {
                levels.add(level(point, gap, answer));
              } else if (subject instanceof Subject.Potential charges) {
                potential.add(potential(calculation, point, charges.distance(), answer));
              } else if (subject instanceof Subject.Loop mean) {
                loops.put(mean.loop().toString(), answer.value());
                uncertainties.put(mean.loop().toString(), answer.uncertainty());
                methods.put(mean.loop().toString(), answer.method());
              }
            });
    fields.put("levels", levels);
    if (!loops.isEmpty()) {
      fields.putAll(
          Json.object("loops", loops, "loopUncertainties", uncertainties, "loopMethods", methods));
    }
    if (!potential.isEmpty()) {
      fields.put("potential", potential);
    }
    return fields;
  }

  private static Map<String, Object> named(String name, String stem, Answer answer) {
    return Json.object(
        name,
        answer.value(),
        stem + "Uncertainty",
        answer.uncertainty(),
        stem + "Method",
        answer.method());
  }

  private static Map<String, Object> level(PrecisePoint point, Subject.Gap gap, Answer answer) {
    return PointFields.level(
        gap.sector(),
        gap.index(),
        answer.value(),
        0,
        "gapUncertainty",
        answer.uncertainty(),
        "upperBound",
        answer.upperBound(),
        "settled",
        answer.relativeUncertainty() <= Uncertainty.SETTLED_WITHIN,
        "mass",
        point.coupling().mass(answer.value()),
        "method",
        answer.method());
  }

  private static Map<String, Object> potential(
      Calculation calculation, PrecisePoint point, int distance, Answer answer) {
    Map<String, Object> fields =
        Json.object(
            "distance", distance,
            "separation", StringAxis.of(calculation.theory()).separation(distance),
            "energy", answer.value(),
            "energyUncertainty", answer.uncertainty(),
            "upperBound", answer.upperBound(),
            "settled", answer.relativeUncertainty() <= Uncertainty.SETTLED_WITHIN,
            "method", answer.method());
    point
        .answer(new Subject.Force(distance))
        .ifPresent(found -> fields.putAll(named("force", "force", found)));
    return fields;
  }
}
