package org.glueball.launcher.result;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.glueball.analysis.Coupling;
import org.glueball.engine.StringAxis;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.option.SamplingOptions;
import org.glueball.launcher.output.Json;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.jspecify.annotations.Nullable;

/**
 * Writes a point of any method as JSON. The kind of an error names its field: {@code
 * gapUncertainty} for a truncation, {@code gapError} for statistics.
 *
 * <p>Each call appends, so a command sets the order and puts its own details in between.
 */
public final class PointJson {
  /** The fields of a level that have a fixed place. Others follow. */
  private static final List<String> LEVEL_ORDER =
      List.of(
          "sector momentum index degeneracy gap gapImaginary gapChange gapUncertainty gapError upperBound settled plateauStart"
              .split(" "));

  private final Calculation calculation;
  private final Point point;
  private final Map<String, Object> fields;
  private final Set<Observable> written = new HashSet<>(Set.of(Single.ENERGY, Single.PLAQUETTE));

  /**
   * Where the program chose among methods, all values have the same fields, and name their method.
   */
  private final boolean mixed;

  /** Starts with the coupling and the status. */
  public PointJson(Calculation calculation, Point point) {
    this.calculation = calculation;
    this.point = point;
    mixed = SamplingOptions.choosesMethod(calculation.options());
    fields = head(point);
  }

  /** Returns the coupling in its three forms, and the status. */
  public static Map<String, Object> head(Point point) {
    Coupling coupling = point.coupling();
    return Json.object(
        "x",
        coupling.x(),
        "g2",
        coupling.g2(),
        "beta",
        coupling.beta(),
        "status",
        point.status(),
        "message",
        point.message());
  }

  /** Adds keys and values in turn. */
  public PointJson put(@Nullable Object... keysAndValues) {
    fields.putAll(Json.object(keysAndValues));
    return this;
  }

  /** Adds the energy and the plaquette. */
  public PointJson vacuum() {
    point
        .value(Single.ENERGY)
        .ifPresent(energy -> fields.putAll(number(Single.ENERGY.kind(), "energy", energy, true)));
    point
        .value(Single.PLAQUETTE)
        .ifPresent(mean -> fields.putAll(number("plaquette", "plaquette", mean, true)));
    return this;
  }

  /** Adds one value, if the point has it. */
  public PointJson value(Single observable) {
    if (written.add(observable)) {
      addTo(fields, observable);
    }
    return this;
  }

  private void addTo(Map<String, Object> object, Observable observable) {
    point
        .value(observable)
        .ifPresent(
            value -> object.putAll(number(observable.kind(), observable.kind(), value, false)));
  }

  private Map<String, Object> number(String name, String stem, Value value, boolean withChange) {
    Map<String, Object> number =
        Json.object(
            name, value.value(), stem + "Change", withChange && !mixed ? value.change() : null);
    if (value.errorKind() != Value.ErrorKind.NONE) {
      number.put(stem + (isSampled(value) ? "Error" : "Uncertainty"), value.error());
    }
    if (mixed) {
      number.put(stem + "Method", value.method());
    }
    return number;
  }

  private boolean isSampled(Value value) {
    return !mixed && value.errorKind() == Value.ErrorKind.STATISTICAL;
  }

  /** The fields that a gap and a potential share. */
  private Map<String, Object> energy(String name, Value value) {
    Map<String, Object> energy = number(name, name, value, true);
    energy.remove(name + "Method");
    if (mixed || isSampled(value)) {
      energy.put("upperBound", value.is(Mark.UPPER_BOUND));
    }
    if (mixed || value.errorKind() == Value.ErrorKind.TRUNCATION) {
      energy.put("settled", value.is(Mark.SETTLED));
    }
    return energy;
  }

  /** Adds the levels, each with the fields that only its method has. */
  public PointJson levels(Function<Gap, Map<String, Object>> details) {
    List<Map<String, Object>> levels = new ArrayList<>();
    point
        .values(Gap.class)
        .forEach((gap, value) -> levels.add(level(gap, value, details.apply(gap))));
    return put("levels", point.isOk() ? levels : null);
  }

  private Map<String, Object> level(Gap gap, Value value, Map<String, Object> details) {
    Map<String, Object> all =
        Json.object(
            "sector",
            gap.sector(),
            "momentum",
            gap.momentum().fractions(),
            "index",
            gap.index(),
            "degeneracy",
            gap.degeneracy(),
            "gapImaginary",
            value.imaginary());
    all.putAll(energy("gap", value));
    Coupling coupling = point.coupling();
    all.putAll(
        Json.object(
            "mass",
            coupling.mass(value.value()),
            "massError",
            isSampled(value) ? coupling.mass(value.error()) : null));
    addTo(all, new Observable.MassOverRootTension(gap));
    if (mixed) {
      all.put("method", value.method());
    } else if (value.errorKind() == Value.ErrorKind.TRUNCATION) {
      all.put("unshifted", value.is(Mark.UNSHIFTED));
    }
    all.putAll(details);
    all.put("aboveThreshold", value.is(Mark.ABOVE_THRESHOLD));
    Map<String, Object> level = new LinkedHashMap<>();
    LEVEL_ORDER.forEach(key -> level.putAll(Json.object(key, all.get(key))));
    level.putAll(all);
    return level;
  }

  /** Adds the Wilson loops, if there are any. */
  public PointJson loops() {
    Map<String, Map<String, Object>> byField = new LinkedHashMap<>();
    point
        .values(Observable.Loop.class)
        .forEach(
            (loop, mean) -> {
              Map<String, Object> parts =
                  Json.object(
                      "loops",
                      mean.value(),
                      isSampled(mean) ? "loopErrors" : "loopUncertainties",
                      mean.error(),
                      "loopMethods",
                      mixed ? mean.method() : null);
              parts.forEach(
                  (field, part) ->
                      byField
                          .computeIfAbsent(field, unused -> new LinkedHashMap<>())
                          .put(loop.which(), part));
            });
    fields.putAll(byField);
    return this;
  }

  /** Adds the static potential with its force, if it was asked for. */
  public PointJson potential() {
    if (!point.isOk() || calculation.question().distances().isEmpty()) {
      return this;
    }
    StringAxis axis = StringAxis.of(calculation.theory());
    boolean screenable = calculation.screening().isPresent();
    List<Map<String, Object>> rows = new ArrayList<>();
    point
        .values(Observable.Potential.class)
        .forEach(
            (potential, value) -> {
              int distance = potential.distance();
              Map<String, Object> row =
                  Json.object("distance", distance, "separation", axis.separation(distance));
              row.putAll(energy("energy", value));
              row.putAll(Json.object("method", mixed ? value.method() : null));
              addTo(row, new Observable.Force(distance));
              row.putAll(
                  Json.object("screeningWins", screenable ? value.is(Mark.SCREENING_WINS) : null));
              rows.add(row);
            });
    return put("potential", rows);
  }

  /** Adds the values of which a point has one, and which were not placed yet. */
  public PointJson others() {
    point.values(Single.class).keySet().forEach(this::value);
    return this;
  }

  /** Returns the object, with any value that was not placed at its end. */
  public Map<String, Object> json() {
    return others().fields;
  }
}
