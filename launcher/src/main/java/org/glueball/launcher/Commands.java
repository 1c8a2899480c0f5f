package org.glueball.launcher;

import java.util.List;
import java.util.stream.Stream;
import org.glueball.launcher.basis.BasisCommand;
import org.glueball.launcher.basis.DmapCommand;
import org.glueball.launcher.command.CalculationCommand;
import org.glueball.launcher.command.Command;
import org.glueball.launcher.compare.CompareCommand;
import org.glueball.launcher.exact.DiagonaliseCommand;
import org.glueball.launcher.exact.EvolveCommand;
import org.glueball.launcher.manage.CacheCommand;
import org.glueball.launcher.manage.PluginsCommand;
import org.glueball.launcher.option.Usage;
import org.glueball.launcher.series.SeriesCommand;
import org.glueball.launcher.simulate.SimulateCommand;
import org.glueball.launcher.spectrum.PotentialCommand;
import org.glueball.launcher.spectrum.SpectrumCommand;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;

/** Every command. A new one is added to one of these lists. */
final class Commands {
  /** Those that a job file may name; the first is its default. */
  static final List<CalculationCommand> CALCULATIONS =
      List.of(
          new SpectrumCommand(),
          new SeriesCommand(),
          new PotentialCommand(),
          new SimulateCommand(),
          new DiagonaliseCommand(),
          new EvolveCommand(),
          new BasisCommand(),
          new DmapCommand(),
          new CompareCommand());

  static final List<Command> OTHERS = List.of(new PluginsCommand(), new CacheCommand());

  static final List<Usage> OF_JOB_FILES = CALCULATIONS.stream().map(Command::usage).toList();

  /** It stands for the command that its file names. */
  static final Usage RUN =
      new Usage(
          "run",
          "Runs a JSON or YAML job file, or repeats the job in a result file.",
          "run job.yaml --output result.json --format json",
          Usage.optionsOf(OF_JOB_FILES));

  private Commands() {}

  static Command named(String name) {
    return Stream.concat(CALCULATIONS.stream(), OTHERS.stream())
        .filter(command -> command.usage().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the JSON Schema of each command's options. */
  static JsonObject schema() {
    JsonObject schemas = Json.object();
    OF_JOB_FILES.forEach(usage -> schemas.put(usage.name(), usage.schema()));
    schemas.put(RUN.name(), RUN.schema());
    OTHERS.forEach(command -> schemas.put(command.usage().name(), command.usage().schema()));
    return Json.object("$schema", "https://json-schema.org/draft/2020-12/schema")
        .with("$defs", schemas);
  }
}
