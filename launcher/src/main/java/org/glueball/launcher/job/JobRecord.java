package org.glueball.launcher.job;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glueball.analysis.Numerals;
import org.glueball.description.Description;
import org.glueball.engine.Sector;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.output.Json;

/** The job that a result holds, in the form of a job file. */
public final class JobRecord {
  private JobRecord() {}

  /** What the user asked for; defaults that depend on the theory stay open. */
  public static Map<String, Object> asGiven(List<Calculation> calculations) {
    Job job = calculations.get(0).job();
    Map<Option, Object> values = given(job);
    values.put(Option.GROUP, names(job.groups(), calculations.stream().map(Calculation::group)));
    values.put(
        Option.LATTICE, names(job.lattices(), calculations.stream().map(Calculation::lattice)));
    values.put(Option.DEFINE, descriptions(calculations));
    return record(job.command(), values);
  }

  /** A result holds its descriptions, so it names them and not their files. */
  private static List<String> names(List<String> given, Stream<Installed> plugins) {
    return given.stream().anyMatch(Description::isFile)
        ? plugins.map(Installed::name).distinct().toList()
        : given;
  }

  private static List<Map<String, Object>> descriptions(List<Calculation> calculations) {
    return calculations.stream()
        .flatMap(calculation -> Stream.of(calculation.group(), calculation.lattice()))
        .flatMap(plugin -> plugin.source().stream())
        .map(Description::json)
        .distinct()
        .toList();
  }

  static Map<String, Object> inForce(Calculation calculation) {
    Job job = calculation.job();
    Map<String, Double> settings = new LinkedHashMap<>();
    calculation.solvers().forEach(solver -> settings.putAll(solver.qualifiedSettings()));
    Map<Option, Object> values = given(job);
    values.put(Option.GROUP, calculation.group().name());
    values.put(Option.LATTICE, calculation.lattice().name());
    values.put(Option.DEFINE, descriptions(List.of(calculation)));
    if (!job.choosesMethod()) {
      values.put(Option.ORDER, calculation.order());
    }
    values.put(job.couplingOption(), Combinations.couplingValues(job, calculation.theory()));
    // A finite lattice has sectors of its own, and a named sector must meet a precision.
    if (!calculation.levels().followsBands()
        && job.command() != Command.DIAGONALISE
        && !job.choosesMethod()) {
      values.put(
          Option.SECTOR,
          calculation.levels().sectors().stream().map(Sector::name).distinct().toList());
    }
    values.put(
        Option.SOLVER,
        calculation.solvers().stream().map(solver -> solver.installed().name()).toList());
    values.put(Option.SET, settings);
    return record(job.command(), values);
  }

  /** Sorted by option, so that the record of a repeated job is the same text. */
  private static Map<Option, Object> given(Job job) {
    Map<Option, Object> values = new EnumMap<>(Option.class);
    values.put(Option.WEIGHT, job.weights());
    values.put(Option.ORDER, job.orders());
    if (!job.choosesMethod()) {
      values.put(Option.TRUNCATION, job.truncation());
    }
    values.put(job.couplingOption(), job.couplings());
    values.put(Option.SECTOR, job.sectors());
    if (job.command() != Command.SIMULATE || job.levels() > 1) {
      values.put(Option.LEVELS, job.levels());
    }
    values.put(
        Option.MOMENTUM,
        job.momenta().stream()
            .map(point -> point.name().isEmpty() ? point.fractions() : point.name())
            .toList());
    if (!job.path().isEmpty()) {
      values.put(Option.PATH, String.join("-", job.path()));
      values.put(Option.PATH_STEPS, job.pathSteps());
    }
    values.put(Option.LOOP, job.loops());
    values.put(Option.DISTANCE, job.distances());
    job.charges().ifPresent(site -> values.put(Option.CHARGES, site));
    if (job.command() == Command.DIAGONALISE) {
      Stream.of(Option.SIZE, Option.CUTOFF)
          .forEach(option -> values.put(option, job.options().each(option, String::strip)));
    }
    Stream.of(Option.VECTORS, Option.TENSION, Option.OPEN)
        .filter(job.options()::has)
        .forEach(flag -> values.put(flag, true));
    if (job.command() == Command.SIMULATE || job.choosesMethod()) {
      values.put(Option.PRECISION, job.sampling().precision());
      values.put(Option.SEED, job.sampling().seed());
    }
    job.sampling().size().ifPresent(size -> values.put(Option.SIZE, size));
    job.sampling().step().ifPresent(step -> values.put(Option.STEP, step));
    job.sampling().slices().ifPresent(slices -> values.put(Option.SLICES, slices));
    job.sampling().chains().ifPresent(chains -> values.put(Option.CHAINS, chains));
    job.sampling()
        .time()
        .ifPresent(
            time -> values.put(Option.TIME, Numerals.plain((double) time.toMillis() / 1000) + "s"));
    values.put(Option.SOLVER, job.solvers());
    values.put(Option.SET, job.settings());
    values.put(Option.ELEMENTS, job.elements());
    values.put(Option.EXACT, job.options().has(Option.EXACT));
    values.put(Option.LIST, job.options().has(Option.LIST));
    values.put(Option.PRODUCT, job.product());
    values.put(Option.TIMES, job.times());
    return values;
  }

  private static Map<String, Object> record(Command command, Map<Option, Object> values) {
    Map<String, Object> record =
        Json.object("formatVersion", JobFile.FORMAT_VERSION, "command", command);
    values.forEach(
        (option, value) -> {
          if (option.appliesTo(command) && !value.equals(List.of()) && !value.equals(Map.of())) {
            record.put(option.key(), value);
          }
        });
    return record;
  }
}
