package org.glueball.launcher.result;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Sector;
import org.glueball.engine.StringAxis;
import org.glueball.engine.WilsonLoop;
import org.glueball.input.BadInput;
import org.glueball.input.StructuredText;
import org.glueball.input.TextFile;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Command;
import org.glueball.launcher.job.JobFile;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.job.Resources;

/** The JSON result of a simulation of the same Hamiltonian. */
public record StoredSimulation(List<JsonNode> points) {
  /** Reads the file of {@code --against}, if one was given. */
  public static Optional<StoredSimulation> of(Calculation calculation, Resources resources) {
    return resources
        .environment()
        .against()
        .map(
            file ->
                calculation.job().options().blaming(Option.AGAINST, () -> read(file, calculation)));
  }

  /** Returns its couplings after those of a job, whose default ones it replaces. */
  public List<Coupling> couplingsWith(Calculation calculation) {
    List<Coupling> couplings =
        new ArrayList<>(
            calculation.job().couplings().isEmpty() ? List.of() : calculation.couplings());
    points.stream()
        .map(point -> point.path("x").asDouble())
        .filter(x -> couplings.stream().noneMatch(known -> Math.abs(known.x() - x) <= 1e-9 * x))
        .forEach(x -> couplings.add(Coupling.ofX(calculation.theory(), x)));
    return couplings;
  }

  /** Reads a result, or picks the matching one from a sweep. */
  private static StoredSimulation read(Path file, Calculation calculation) {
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
    if (result.has("irrep")
        && result.at("/irrep/dimension").asInt() != calculation.theory().colours()) {
      throw new BadInput(file + " holds a group of the same name in another irrep");
    }
    if (calculation.job().hasCharges()) {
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

  /** The potential or the force, by the name of its field. */
  Map<Double, Measurement> strings(int distance, String field) {
    return measurements(
        point ->
            list(point.path("potential")).stream()
                .filter(
                    row ->
                        row.path("distance").asInt() == distance
                            && !(field.equals("energy") && row.path("upperBound").asBoolean()))
                .findFirst()
                .flatMap(row -> pair(row.path(field), row.path(field + "Error"))));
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
                            && level.path("index").asInt() == 0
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
