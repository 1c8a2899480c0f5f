package org.glueball.launcher.command;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.glueball.engine.Sector;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.job.JobFile;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.output.Json;

/** The job that a result holds, in the form of a job file. */
final class JobRecord {
  private JobRecord() {}

  /** What the user asked for; defaults that depend on the theory stay open. */
  static Map<String, Object> asGiven(Job job) {
    Map<Option, Object> values =
        new TreeMap<>(
            Map.of(
                Option.GROUP,
                job.groups(),
                Option.LATTICE,
                job.lattices(),
                Option.ORDER,
                job.orders(),
                Option.TRUNCATION,
                job.truncation(),
                job.couplingOption(),
                job.couplings(),
                Option.SECTOR,
                job.sectors(),
                Option.LEVELS,
                job.levels(),
                Option.SOLVER,
                job.solvers(),
                Option.SET,
                job.settings(),
                Option.ELEMENTS,
                job.elements()));
    values.put(
        Option.MOMENTUM,
        job.momenta().stream()
            .map(point -> point.name().isEmpty() ? point.fractions() : point.name())
            .toList());
    values.put(Option.PRODUCT, job.product());
    values.put(Option.TIMES, job.times());
    values.put(Option.EXACT, job.options().has(Option.EXACT));
    values.put(Option.LIST, job.options().has(Option.LIST));
    if (!job.path().isEmpty()) {
      values.put(Option.PATH, String.join("-", job.path()));
      values.put(Option.PATH_STEPS, job.pathSteps());
    }
    Map<String, Object> record =
        Json.object("formatVersion", JobFile.FORMAT_VERSION, "command", job.command());
    values.forEach((option, value) -> put(record, job, option, value));
    return record;
  }

  static Map<String, Object> inForce(Setup setup) {
    Job job = setup.job();
    Map<String, Object> record = asGiven(job);
    Map<String, Double> settings = new LinkedHashMap<>();
    setup.solvers().forEach(solver -> settings.putAll(solver.qualifiedSettings()));
    put(record, job, Option.GROUP, setup.group().name());
    put(record, job, Option.LATTICE, setup.lattice().name());
    put(record, job, Option.ORDER, setup.order());
    put(record, job, job.couplingOption(), Coupling.values(job, setup.theory()));
    put(record, job, Option.SECTOR, setup.sectors().stream().map(Sector::name).distinct().toList());
    put(
        record,
        job,
        Option.SOLVER,
        setup.solvers().stream().map(solver -> solver.installed().name()).toList());
    put(record, job, Option.SET, settings);
    // Sorted, so that the record of a repeated job is the same text.
    Map<String, Object> ordered =
        Json.object("formatVersion", JobFile.FORMAT_VERSION, "command", job.command());
    Arrays.stream(Option.values())
        .forEach(option -> ordered.putAll(Json.object(option.key(), record.get(option.key()))));
    return ordered;
  }

  private static void put(Map<String, Object> record, Job job, Option option, Object value) {
    if (option.appliesTo(job.command()) && !value.equals(List.of()) && !value.equals(Map.of())) {
      record.put(option.key(), value);
    }
  }
}
