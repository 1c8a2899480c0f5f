package org.glueball.launcher.spectrum;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.precision.MethodComparison;

/** The JSON result of a simulation of the same Hamiltonian. */
public record StoredSimulation(List<JsonNode> points) {

  /** Sets it beside a scan in those of some observables that it has. */
  public SimulationBeside beside(List<Point> scan, List<Observable> observables) {
    Map<Observable, NavigableMap<Double, MethodComparison>> comparisons = new LinkedHashMap<>();
    observables.forEach(
        observable ->
            comparisons.put(
                observable, MethodComparison.along(scan, observable, measurements(observable))));
    comparisons.values().removeIf(Map::isEmpty);
    return new SimulationBeside(comparisons);
  }

  /** Returns the measurements of an observable by x. An upper bound is none. */
  private Map<Double, Value> measurements(Observable observable) {
    Map<Double, Value> values = new TreeMap<>();
    for (JsonNode point : points) {
      measurement(point, observable)
          .ifPresent(found -> values.put(point.path("x").asDouble(), found));
    }
    return values;
  }

  private static Optional<Value> measurement(JsonNode point, Observable observable) {
    if (observable instanceof Observable.Gap gap) {
      return energy(
          item(
              point.path("levels"),
              level ->
                  level.path("index").asInt() == gap.index()
                      && level.path("sector").asText().equals(gap.sector())),
          "gap");
    } else if (observable instanceof Observable.Loop) {
      return pair(
          point.path("loops").path(observable.which()),
          point.path("loopErrors").path(observable.which()));
    } else if (observable instanceof Observable.Single) {
      String stem = observable == Observable.Single.ENERGY ? "energy" : observable.kind();
      return pair(point.path(observable.kind()), point.path(stem + "Error"));
    }
    JsonNode string =
        item(
            point.path("potential"),
            row -> row.path("distance").asText().equals(observable.which()));
    return observable instanceof Observable.Force
        ? pair(string.path("force"), string.path("forceError"))
        : energy(string, "energy");
  }

  private static JsonNode item(JsonNode array, Predicate<JsonNode> wanted) {
    return array.valueStream().filter(wanted).findFirst().orElse(MissingNode.getInstance());
  }

  private static Optional<Value> energy(JsonNode item, String field) {
    return item.path("upperBound").asBoolean()
        ? Optional.empty()
        : pair(item.path(field), item.path(field + "Error"));
  }

  private static Optional<Value> pair(JsonNode value, JsonNode error) {
    return value.isNumber() && error.isNumber()
        ? Optional.of(Value.statistical(value.asDouble(), error.asDouble()).by("path integral"))
        : Optional.empty();
  }
}
