package org.glueball.method;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.jspecify.annotations.Nullable;

/**
 * What was found at one coupling.
 *
 * @param status {@code ok}, or the name of a failure
 * @param message the reason for a failure
 * @param values in the order in which they are printed; none after a failure
 * @param timeStep that the values belong to; 0 for those of the Hamiltonian itself
 * @param tensionCorrelations the coefficient of correlation of some values with sigma a^2
 */
public record Point(
    Coupling coupling,
    String status,
    @Nullable String message,
    Map<Observable, Value> values,
    double timeStep,
    Map<Observable, Double> tensionCorrelations) {
  /** The status of a point that would take too much time or memory. */
  public static final String OUT_OF_REACH = "out-of-reach";

  /** The status of a point that was solved. */
  public static final String OK = "ok";

  /** Copies the values. */
  public Point {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Returns a point that was solved. */
  public static Point of(Coupling coupling, Map<Observable, Value> values) {
    return new Point(coupling, OK, null, values, 0, Map.of());
  }

  /** Returns a point that was not. */
  public static Point failed(Coupling coupling, String status, @Nullable String message) {
    return new Point(coupling, status, message, Map.of(), 0, Map.of());
  }

  /** Returns it with other values. */
  public Point with(Map<Observable, Value> others) {
    return new Point(coupling, status, message, others, timeStep, tensionCorrelations);
  }

  /** Returns it with the name of a method on every value. */
  public Point by(String method) {
    Map<Observable, Value> named = new LinkedHashMap<>(values);
    named.replaceAll((observable, value) -> value.by(method));
    return with(named);
  }

  /** Returns the lightest of the gaps. */
  public Optional<Map.Entry<Observable.Gap, Value>> lowestGap() {
    return values(Observable.Gap.class).entrySet().stream()
        .min(Comparator.comparingDouble(gap -> gap.getValue().value()));
  }

  /** Tells whether it was solved. */
  public boolean isOk() {
    return status.equals(OK);
  }

  /** Returns one value, if it was found. */
  public Optional<Value> value(Observable observable) {
    return Optional.ofNullable(values.get(observable));
  }

  /** Returns the values of one type of observable, such as all gaps. */
  public <O extends Observable> Map<O, Value> values(Class<O> type) {
    Map<O, Value> found = new LinkedHashMap<>();
    for (Map.Entry<Observable, Value> entry : values.entrySet()) {
      if (type.isInstance(entry.getKey())) {
        found.put(type.cast(entry.getKey()), entry.getValue());
      }
    }
    return found;
  }
}
