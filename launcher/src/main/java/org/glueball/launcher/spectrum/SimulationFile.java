package org.glueball.launcher.spectrum;

import static org.glueball.launcher.option.OutputOptions.AGAINST;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.glueball.input.BadInput;
import org.glueball.input.StructuredText;
import org.glueball.input.TextFile;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.option.JobFile;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuantityOptions;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.theory.Convention;
import org.glueball.theory.StringAxis;

/** Reads the file of {@code --against}, and refuses one that is about another Hamiltonian. */
final class SimulationFile {
  private SimulationFile() {}

  /** Returns the simulation, if a file was given. */
  static Optional<StoredSimulation> of(Calculation calculation) {
    Options options = calculation.options();
    return options
        .get(AGAINST)
        .map(file -> options.blaming(AGAINST, () -> read(file, calculation)));
  }

  /** Returns the stored couplings after those of a job, whose default ones it replaces. */
  static List<Coupling> couplings(StoredSimulation stored, Calculation calculation) {
    Options options = calculation.options();
    List<Coupling> couplings =
        new ArrayList<>(
            options.has(TheoryOptions.couplingOption(options))
                ? calculation.couplings()
                : List.of());
    for (JsonNode point : stored.points()) {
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
        new StructuredText(file.toString(), TextFile.read(file)).read(SimulationFile::tree);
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

  private static List<JsonNode> list(JsonNode array) {
    return array.valueStream().toList();
  }
}
