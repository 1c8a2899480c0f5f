package org.glueball.launcher.exact;

import java.nio.file.Path;
import java.util.List;
import org.glueball.finite.FiniteSystem;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.result.Job;
import org.glueball.result.Result;

/** The export of a lattice that is too large to solve, as Pauli strings alone. */
record QubitsResult(
    Job job, FiniteSystem system, JsonObject fields, JsonObject counts, boolean written)
    implements Result {
  static Work work(FiniteJob job, List<FiniteSystem> systems) {
    return new Work(
        () -> job.checkExport(systems, 0),
        () -> Work.UNKNOWN_COST,
        () -> run(job, systems.get(0), false),
        () -> run(job, systems.get(0), true));
  }

  private static Result run(FiniteJob job, FiniteSystem system, boolean writes) {
    QubitsFile file =
        new QubitsFile(job.calculation(), system, job.strings(system).stream().findFirst());
    Path folder = job.calculation().options().get(FiniteOptions.EXPORT).orElseThrow();
    if (writes) {
      FiniteJob.writing(
          folder,
          () -> {
            file.write(folder, false, job.resources().notices());
            FiniteSystem.removeMatrices(folder);
          });
    }
    return new QubitsResult(job.calculation(), system, job.fields(system), file.counts(), writes);
  }

  @Override
  public JsonObject json() {
    return job.json().with(fields).with("qubits", counts);
  }

  @Override
  public Grid grid() {
    return new Grid("size", "cutoff", "qubits", "strings", "largestWeight")
        .addFields(
            Json.object("size", system.shape().size())
                .with("cutoff", system.cutoff())
                .with("qubits", counts.get("count"))
                .with(counts));
  }

  @Override
  public Sheet sheet() {
    return job.sheet().table("", grid());
  }

  @Override
  public List<String> warnings() {
    return List.of(
        "the "
            + system.shape()
            + " is too large for its matrices, so nothing was solved"
            + (written ? ", and qubits.json has no list of states" : " or written"));
  }
}
