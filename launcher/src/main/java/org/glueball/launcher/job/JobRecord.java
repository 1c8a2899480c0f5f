package org.glueball.launcher.job;

import static org.glueball.launcher.option.QuantityOptions.SECTOR;
import static org.glueball.launcher.option.TheoryOptions.DEFINE;
import static org.glueball.launcher.option.TheoryOptions.GROUP;
import static org.glueball.launcher.option.TheoryOptions.LATTICE;
import static org.glueball.launcher.option.TheoryOptions.X;
import static org.glueball.launcher.option.TheoryOptions.couplingOption;
import static org.glueball.launcher.option.TruncationOptions.ORDER;
import static org.glueball.launcher.option.TruncationOptions.SET;
import static org.glueball.launcher.option.TruncationOptions.SOLVER;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.description.Description;
import org.glueball.engine.Sector;
import org.glueball.launcher.host.Installation;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.JobFile;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.SamplingOptions;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.result.Result;

/** The job that a result holds, in the form of a job file. */
public final class JobRecord {
  private JobRecord() {}

  /** Returns what the user asked for; defaults that depend on the theory stay open. */
  public static JsonObject asGiven(List<Calculation> calculations) {
    Options options = calculations.get(0).options();
    return record(
        options,
        Json.object(
                GROUP.key(),
                names(options.get(GROUP), calculations.stream().map(Calculation::group)))
            .with(
                LATTICE.key(),
                names(options.get(LATTICE), calculations.stream().map(Calculation::lattice)))
            .with(DEFINE.key(), descriptions(calculations)));
  }

  /** A result holds its descriptions, so it names them and not their files. */
  private static List<String> names(List<String> given, Stream<Installed> plugins) {
    return given.stream().anyMatch(Description::isFile)
        ? plugins.map(Installed::name).distinct().toList()
        : given;
  }

  private static List<Map<String, Object>> descriptions(List<Calculation> calculations) {
    return calculations.stream()
        .flatMap(calculation -> calculation.descriptions().stream())
        .map(Description::json)
        .distinct()
        .toList();
  }

  static JsonObject inForce(Calculation calculation) {
    Options options = calculation.options();
    JsonObject resolved =
        Json.object(GROUP.key(), calculation.group().name())
            .with(LATTICE.key(), calculation.lattice().name())
            .with(DEFINE.key(), descriptions(List.of(calculation)));
    if (couplingOption(options).record(options).isEmpty()) {
      resolved.put(X.key(), calculation.couplings().stream().map(Coupling::x).distinct().toList());
    }
    if (!SamplingOptions.choosesMethod(options)) {
      resolved.put(ORDER.key(), calculation.order());
      // A finite lattice has sectors of its own, and a hot one has none unless they are named.
      boolean hot = options.values().containsKey(FiniteOptions.TEMPERATURE.key());
      if (!calculation.levels().followsBands() && !options.takes(FiniteOptions.EXPORT) && !hot) {
        resolved.put(
            SECTOR.key(),
            calculation.levels().sectors().stream().map(Sector::name).distinct().toList());
      }
    }
    resolved.put(
        SOLVER.key(),
        calculation.solvers().stream().map(solver -> solver.installed().name()).toList());
    resolved.put(SET.key(), SolverChoice.qualifiedSettings(calculation.solvers()));
    return record(options, resolved);
  }

  private static JsonObject record(Options options, JsonObject resolved) {
    JsonObject record =
        Json.object("formatVersion", JobFile.FORMAT_VERSION).with("command", options.command());
    for (Option<?> option : options.command().options()) {
      Optional<Object> value =
          Optional.ofNullable(resolved.get(option.key())).or(() -> option.record(options));
      record.with(
          option.key(),
          value.filter(found -> !found.equals(List.of()) && !found.equals(Map.of())).orElse(null));
    }
    return record;
  }

  /** Returns the JSON document of a result: the format, the program and the result's fields. */
  public static JsonObject document(Result result) {
    return Json.object("formatVersion", JobFile.FORMAT_VERSION)
        .with("program", Json.object("name", "Glueball").with("version", Installation.version()))
        .with(result.json());
  }
}
