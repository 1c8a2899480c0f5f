package org.glueball.result;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Coupling.QuarkCouplings;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.theory.StringAxis;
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

  private final Job job;
  private final Point point;
  private final JsonObject fields;
  private final Set<Observable> written = new HashSet<>(Set.of(Single.ENERGY, Single.PLAQUETTE));

  /**
   * Where the program chose among methods, all values have the same fields, and name their method.
   */
  private final boolean mixed;

  /** Starts with the coupling and the status. */
  public PointJson(Job job, Point point) {
    this(job, point, false);
  }

  private PointJson(Job job, Point point, boolean mixed) {
    this.job = job;
    this.point = point;
    this.mixed = mixed;
    fields = head(job, point);
  }

  /** Starts a point for which the program chose among the methods. */
  public static PointJson ofMixedMethods(Job job, Point point) {
    return new PointJson(job, point, true);
  }

  /** Returns the coupling in its three forms, and the status. */
  public static JsonObject head(Point point) {
    Coupling coupling = point.coupling();
    Optional<QuarkCouplings> quarks = Optional.ofNullable(coupling.quarks());
    return Json.object("x", coupling.x())
        .with("g2", coupling.g2())
        .with("beta", coupling.beta())
        .with("quarkMass", quarks.map(QuarkCouplings::mass))
        .with("theta", quarks.map(QuarkCouplings::theta))
        .with("status", point.status())
        .with("message", point.message());
  }

  /**
   * Returns the same with the form in which the job gave the coupling, if that is a further one.
   */
  public static JsonObject head(Job job, Point point) {
    return head(point).with(job.asGiven(point.coupling()));
  }

  /** Adds a field, unless its value is missing. */
  public PointJson put(String key, @Nullable Object value) {
    fields.with(key, value);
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
  public PointJson value(Observable observable) {
    if (written.add(observable)) {
      addTo(fields, observable);
    }
    return this;
  }

  private void addTo(JsonObject object, Observable observable) {
    String name =
        FurtherObservables.has(observable)
            ? FurtherObservables.field(observable)
            : observable.kind();
    point.value(observable).ifPresent(value -> object.putAll(number(name, name, value, false)));
  }

  private JsonObject number(String name, String stem, Value value, boolean withChange) {
    JsonObject number =
        Json.object(name, value.value())
            .with(stem + "Change", withChange && !mixed ? value.change() : null);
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
  private JsonObject energy(String name, Value value) {
    JsonObject energy = number(name, name, value, true);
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
  public PointJson levels(Function<Gap, JsonObject> details) {
    List<JsonObject> levels = new ArrayList<>();
    point
        .values(Gap.class)
        .forEach((gap, value) -> levels.add(level(gap, value, details.apply(gap))));
    return put("levels", point.isOk() ? levels : null);
  }

  private JsonObject level(Gap gap, Value value, JsonObject details) {
    JsonObject all =
        Json.object("sector", gap.sector())
            .with("momentum", gap.momentum().fractions())
            .with("index", gap.index())
            .with("degeneracy", gap.degeneracy())
            .with("gapImaginary", value.imaginary())
            .with(energy("gap", value));
    Coupling coupling = point.coupling();
    all.with("mass", coupling.mass(value.value()))
        .with("massError", isSampled(value) ? coupling.mass(value.error()) : null);
    addTo(all, new Observable.MassOverRootTension(gap));
    all.with("method", mixed ? value.method() : null);
    all.putAll(details);
    all.put("aboveThreshold", value.is(Mark.ABOVE_THRESHOLD));
    JsonObject level = Json.object();
    LEVEL_ORDER.forEach(key -> level.with(key, all.get(key)));
    level.putAll(all);
    return level;
  }

  /** Adds the Wilson loops, if there are any. */
  public PointJson loops() {
    Map<String, JsonObject> byField = new LinkedHashMap<>();
    point
        .values(Observable.Loop.class)
        .forEach(
            (loop, mean) -> {
              JsonObject parts =
                  Json.object("loops", mean.value())
                      .with(isSampled(mean) ? "loopErrors" : "loopUncertainties", mean.error())
                      .with("loopMethods", mixed ? mean.method() : null);
              parts.forEach(
                  (field, part) ->
                      byField
                          .computeIfAbsent(field, unused -> Json.object())
                          .put(loop.which(), part));
            });
    fields.putAll(byField);
    return this;
  }

  /** Adds the static potential with its force, if it was asked for. */
  public PointJson potential() {
    if (!point.isOk() || job.question().distances().isEmpty()) {
      return this;
    }
    StringAxis axis = StringAxis.of(job.theory());
    boolean screenable = job.isScreenable();
    List<JsonObject> rows = new ArrayList<>();
    for (int distance : job.question().distances()) {
      Optional<Value> potential = point.value(new Observable.Potential(distance));
      Optional<Value> string =
          potential.or(() -> point.value(new Observable.UnbrokenString(distance)));
      if (string.isEmpty()) {
        continue;
      }
      JsonObject row =
          Json.object("distance", distance).with("separation", axis.separation(distance));
      potential.ifPresent(value -> row.with(energy("energy", value)));
      row.with("method", mixed ? string.get().method() : null);
      addTo(row, new Observable.Force(distance));
      if (screenable) {
        row.with("screeningWins", potential.isEmpty()).with(energy("unbrokenEnergy", string.get()));
      }
      rows.add(row);
    }
    return put("potential", rows);
  }

  /** Adds the values that belong in no list, and that were not placed yet. */
  public PointJson others() {
    point.values().keySet().stream()
        .filter(observable -> observable instanceof Single || FurtherObservables.has(observable))
        .forEach(this::value);
    return this;
  }

  /** Returns the object, with any value that was not placed at its end. */
  public JsonObject json() {
    return others().fields;
  }
}
