package org.glueball.launcher.spectrum;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;
import org.glueball.launcher.input.BadInput;
import org.glueball.launcher.input.StructuredText;
import org.glueball.launcher.input.TextFile;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Command;
import org.glueball.launcher.job.JobFile;

/** The JSON result of a simulation of the same Hamiltonian. */
record StoredSimulation(List<JsonNode> points) {
  /** Reads a result, or picks the matching one from a sweep. */
  static StoredSimulation read(Path file, Calculation calculation) {
    JsonNode root =
        new StructuredText(file.toString(), TextFile.read(file))
            .read(
                text -> {
                  try (JsonParser parser = text.parser()) {
                    return Objects.requireNonNullElse(
                        new ObjectMapper().<JsonNode>readTree(parser), MissingNode.getInstance());
                  }
                });
    if (!root.at("/job/command").asText().equals(Command.SIMULATE.toString())) {
      throw new BadInput(
          file + " is no JSON result of simulate; write one with --output FILE.json");
    }
    if (root.path("formatVersion").asInt() > JobFile.FORMAT_VERSION) {
      throw new BadInput(file + " needs a later Glueball");
    }
    List<JsonNode> results = root.has("results") ? list(root.path("results")) : List.of(root);
    JsonNode result =
        results.stream()
            .filter(
                one ->
                    calculation.group().isCalled(one.at("/job/group").asText())
                        && calculation.lattice().isCalled(one.at("/job/lattice").asText())
                        && one.path("convention")
                            .asText()
                            .equals(Convention.of(calculation.theory())))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        file
                            + " holds no simulation of "
                            + calculation.theory()
                            + " with these weights"));
    List<JsonNode> points =
        list(result.path("points")).stream()
            .filter(point -> point.path("x").isNumber() && point.path("energyError").isNumber())
            .toList();
    if (points.isEmpty()) {
      throw new BadInput(file + " holds no measured point");
    }
    return new StoredSimulation(points);
  }

  List<Double> couplings() {
    return points.stream().map(point -> point.path("x").asDouble()).toList();
  }

  Map<Double, Measurement> energies() {
    return measurements(point -> pair(point.path("energyPerPlaquette"), point.path("energyError")));
  }

  Map<Double, Measurement> plaquettes() {
    return measurements(point -> pair(point.path("plaquette"), point.path("plaquetteError")));
  }

  Map<Double, Measurement> loops(WilsonLoop loop) {
    return measurements(
        point ->
            pair(
                point.path("loops").path(loop.toString()),
                point.path("loopErrors").path(loop.toString())));
  }

  /** An upper bound is no measurement of the gap. */
  Map<Double, Measurement> gaps(Sector sector) {
    return measurements(
        point ->
            list(point.path("levels")).stream()
                .filter(
                    level ->
                        sector.momentum().isAtRest()
                            && level.path("sector").asText().equals(sector.name())
                            && !level.path("upperBound").asBoolean())
                .findFirst()
                .flatMap(level -> pair(level.path("gap"), level.path("gapError"))));
  }

  private Map<Double, Measurement> measurements(Function<JsonNode, Optional<Measurement>> reading) {
    Map<Double, Measurement> values = new TreeMap<>();
    points.forEach(
        point ->
            reading
                .apply(point)
                .ifPresent(measured -> values.put(point.path("x").asDouble(), measured)));
    return values;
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
