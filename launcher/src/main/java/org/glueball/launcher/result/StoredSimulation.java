package org.glueball.launcher.result;

import static org.glueball.launcher.option.OutputOptions.AGAINST;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.engine.StringAxis;
import org.glueball.input.BadInput;
import org.glueball.input.StructuredText;
import org.glueball.input.TextFile;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.option.JobFile;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuantityOptions;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.method.Observable;

/** The JSON result of a simulation of the same Hamiltonian. */
public record StoredSimulation(List<JsonNode> points) {
  /** Reads the file of {@code --against}, if one was given. */
  public static Optional<StoredSimulation> of(Calculation calculation) {
    Options options = calculation.options();
    return options
        .get(AGAINST)
        .map(file -> options.blaming(AGAINST, () -> read(file, calculation)));
  }

  /** Returns its couplings after those of a job, whose default ones it replaces. */
  public List<Coupling> couplingsWith(Calculation calculation) {
    Options options = calculation.options();
    List<Coupling> couplings =
        new ArrayList<>(
            options.has(TheoryOptions.couplingOption(options))
                ? calculation.couplings()
                : List.of());
    for (JsonNode point : points) {
      double x = point.path("x").asDouble();
      if (couplings.stream().noneMatch(known -> Math.abs(known.x() - x) <= 1e-9 * x)) {
        couplings.add(Coupling.ofX(calculation.theory(), x));
      }
    }
    return couplings;
  }

  private static JsonNode tree(StructuredText text) throws IOException {
    try (JsonParser parser = text.parser()) {
      return Objects.requireNonNullElse(
          new ObjectMapper().<JsonNode>readTree(parser), MissingNode.getInstance());
    }
  }

  private static boolean isOf(Calculation calculation, JsonNode result) {
    return calculation.group().isCalled(result.at("/job/group").asText())
        && calculation.lattice().isCalled(result.at("/job/lattice").asText())
        && result.path("convention").asText().equals(Convention.of(calculation.theory()));
  }

  /** Reads a result, or picks the matching one from a sweep. */
  private static StoredSimulation read(Path file, Calculation calculation) {
    JsonNode root =
        new StructuredText(file.toString(), TextFile.read(file)).read(StoredSimulation::tree);
    if (!root.at("/job/command").asText().equals("simulate")) {
      throw new BadInput(
          file + " is no JSON result of simulate; write one with --output FILE.json");
    }
    if (root.path("formatVersion").asInt() > JobFile.FORMAT_VERSION) {
      throw new BadInput(file + " needs a later Glueball");
    }
    List<JsonNode> results = root.has("results") ? list(root.path("results")) : List.of(root);
    String missing =
        file + " holds no simulation of " + calculation.theory() + " with these weights";
    JsonNode result =
        results.stream()
            .filter(one -> isOf(calculation, one))
            .findFirst()
            .orElseThrow(() -> new BadInput(missing));
    List<JsonNode> points =
        list(result.path("points")).stream()
            .filter(point -> point.path("x").isNumber() && point.path("energyError").isNumber())
            .toList();
    if (points.isEmpty()) {
      throw new BadInput(file + " holds no measured point");
    }
    if (result.has("irrep")
        && result.at("/irrep/dimension").asInt() != calculation.theory().colours()) {
      throw new BadInput(file + " holds a group of the same name in another irrep");
    }
    if (QuantityOptions.hasCharges(calculation.options())) {
      requireSameCharges(file, result, StringAxis.of(calculation.theory()));
    }
    return new StoredSimulation(points);
  }

  private static void requireSameCharges(Path file, JsonNode result, StringAxis axis) {
    if (result.path("points").findValues("potential").isEmpty()) {
      throw new BadInput(file + " holds no potential; simulate with --distance");
    }
    String site = result.at("/charges/site").asText();
    if (axis.kindsOfSite().size() > 1 && !site.equals(axis.site())) {
      throw new BadInput(
          file
              + (site.isEmpty()
                  ? " does not say which site its charges sit on; simulate again"
                  : " has its charges on site " + site + "; choose that with --charges"));
    }
  }

  /** Returns the measurements of an observable by x. An upper bound is none. */
  Map<Double, Measurement> measurements(Observable observable) {
    Map<Double, Measurement> values = new TreeMap<>();
    for (JsonNode point : points) {
      measurement(point, observable)
          .ifPresent(found -> values.put(point.path("x").asDouble(), found));
    }
    return values;
  }

  private static Optional<Measurement> measurement(JsonNode point, Observable observable) {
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

  private static Optional<Measurement> energy(JsonNode item, String field) {
    return item.path("upperBound").asBoolean()
        ? Optional.empty()
        : pair(item.path(field), item.path(field + "Error"));
  }

  private static Optional<Measurement> pair(JsonNode value, JsonNode error) {
    return value.isNumber() && error.isNumber()
        ? Optional.of(new Measurement(value.asDouble(), error.asDouble()))
        : Optional.empty();
  }

  private static List<JsonNode> list(JsonNode array) {
    return array.valueStream().toList();
  }
}
