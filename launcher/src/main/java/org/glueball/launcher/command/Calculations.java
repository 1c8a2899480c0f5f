package org.glueball.launcher.command;

import java.util.List;
import java.util.Map;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.job.JobFile;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.plugin.Catalogue;
import org.glueball.launcher.plugin.Installation;

/** Runs a job for each combination of group, lattice and order. */
public final class Calculations {
  private Calculations() {}

  /** Checks all combinations before it computes any. */
  public static Result run(Job job, Catalogue catalogue, Workshop workshop) {
    List<Setup> setups = Setup.all(job, catalogue);
    boolean dryRun = workshop.environment().dryRun();
    if (!dryRun) {
      setups.forEach(setup -> new Budget(setup, workshop, false).require());
    }
    List<Result> results =
        setups.stream()
            .map(
                setup ->
                    dryRun
                        ? new DryRun(setup, new Budget(setup, workshop, true))
                        : calculate(setup, workshop))
            .toList();
    return results.size() == 1 ? results.get(0) : new Sweep(job, setups, results);
  }

  private static Result calculate(Setup setup, Workshop workshop) {
    return switch (setup.job().command()) {
      case SPECTRUM -> new SpectrumResult(Spectrum.compute(setup, workshop));
      case SERIES -> new SeriesResult(setup, workshop);
      case BASIS -> new BasisResult(setup, workshop.environment().report().isPresent());
      case DMAP -> new DmapResult(setup);
      case COMPARE -> new Comparison(setup, workshop);
      case RUN, PLUGINS, CACHE ->
          throw new IllegalArgumentException(setup.job().command() + " is no calculation");
    };
  }

  /** Returns a result's JSON document. */
  public static Map<String, Object> document(Result result) {
    Map<String, Object> document =
        Json.object(
            "formatVersion",
            JobFile.FORMAT_VERSION,
            "program",
            Json.object("name", "Glueball", "version", Installation.version()));
    document.putAll(result.json());
    return document;
  }
}
