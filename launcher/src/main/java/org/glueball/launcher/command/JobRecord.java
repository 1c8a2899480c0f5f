package org.glueball.launcher.command;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glueball.engine.Sector;
import org.glueball.launcher.job.Command;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.job.JobFile;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.output.Json;

/** The job that a result holds, in the form of a job file. */
final class JobRecord {
  private JobRecord() {}

  /** What the user asked for; defaults that depend on the theory stay open. */
  static Map<String, Object> asGiven(Job job) {
    return record(job.command(), given(job));
  }

  static Map<String, Object> inForce(Setup setup) {
    Job job = setup.job();
    Map<String, Double> settings = new LinkedHashMap<>();
    setup.solvers().forEach(solver -> settings.putAll(solver.qualifiedSettings()));
    Map<Option, Object> values = given(job);
    values.put(Option.GROUP, setup.group().name());
    values.put(Option.LATTICE, setup.lattice().name());
    values.put(Option.ORDER, setup.order());
    values.put(job.couplingOption(), Coupling.values(job, setup.theory()));
    values.put(Option.SECTOR, setup.sectors().stream().map(Sector::name).distinct().toList());
    values.put(
        Option.SOLVER, setup.solvers().stream().map(solver -> solver.installed().name()).toList());
    values.put(Option.SET, settings);
    return record(job.command(), values);
  }

  /** Sorted by option, so that the record of a repeated job is the same text. */
  private static Map<Option, Object> given(Job job) {
    Map<Option, Object> values = new EnumMap<>(Option.class);
    values.put(Option.GROUP, job.groups());
    values.put(Option.LATTICE, job.lattices());
    values.put(Option.ORDER, job.orders());
    values.put(Option.TRUNCATION, job.truncation());
    values.put(job.couplingOption(), job.couplings());
    values.put(Option.SECTOR, job.sectors());
    values.put(Option.LEVELS, job.levels());
    values.put(
        Option.MOMENTUM,
        job.momenta().stream()
            .map(point -> point.name().isEmpty() ? point.fractions() : point.name())
            .toList());
    if (!job.path().isEmpty()) {
      values.put(Option.PATH, String.join("-", job.path()));
      values.put(Option.PATH_STEPS, job.pathSteps());
    }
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
