package org.glueball.launcher.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.TraceAlgebra;
import org.glueball.engine.Elements;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.launcher.job.Command;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.plugin.Catalogue;
import org.glueball.launcher.plugin.Installed;
import org.jspecify.annotations.Nullable;

/** A job for one theory and order, with every name resolved and every default filled in. */
record Setup(
    Job job,
    Installed group,
    Installed lattice,
    Theory theory,
    int order,
    List<Coupling> couplings,
    List<Stop> stops,
    List<Solver> solvers) {

  static List<Setup> all(Job job, Catalogue catalogue) {
    List<Solver> solvers = Solver.of(job, catalogue);
    List<Setup> setups = new ArrayList<>();
    for (Installed group :
        find(job, Option.GROUP, job.groups(), name -> catalogue.find(Installed.Kind.GROUP, name))) {
      for (Installed lattice :
          find(
              job,
              Option.LATTICE,
              job.lattices(),
              name -> catalogue.find(Installed.Kind.LATTICE, name))) {
        Theory theory =
            job.options()
                .blaming(
                    Option.LATTICE,
                    () ->
                        new Theory(
                            (TraceAlgebra) group.plugin(), (LatticeSymmetry) lattice.plugin()));
        List<Coupling> couplings = Coupling.of(job, theory);
        List<Stop> stops =
            Option.SECTOR.appliesTo(job.command()) ? Stop.of(job, theory) : List.of();
        for (int order :
            job.orders().isEmpty() ? List.of(defaultOrder(job, theory)) : job.orders()) {
          setups.add(new Setup(job, group, lattice, theory, order, couplings, stops, solvers));
        }
      }
    }
    return setups;
  }

  private static List<Installed> find(
      Job job, Option option, List<String> names, Function<String, Installed> lookUp) {
    return job.options().blaming(option, () -> names.stream().map(lookUp).distinct().toList());
  }

  private static int defaultOrder(Job job, Theory theory) {
    if (job.command() == Command.DMAP) {
      return 2;
    }
    int slower =
        (job.command() == Command.BASIS ? 1 : 0)
            + (job.elements() == Elements.CHARACTERS ? 1 : 0)
            + (job.path().isEmpty() ? 0 : 1);
    return Math.max(job.truncation().lowestOrder(), theory.quickOrder(job.truncation()) - slower);
  }

  Truncation truncation() {
    return new Truncation(job.truncation(), order);
  }

  boolean buildsTable() {
    return Option.TRUNCATION.appliesTo(job.command());
  }

  /** The highest order of the patterns that the command needs. */
  int basisOrder() {
    return buildsTable()
        ? truncation().basisOrder()
        : order + (job.times().isEmpty() ? 0 : job.times().get(0));
  }

  List<Sector> sectors() {
    return stops.stream().flatMap(stop -> stop.sectors().stream()).toList();
  }

  String title() {
    return group.name()
        + " on the "
        + lattice.name()
        + " lattice, "
        + (buildsTable() ? truncation() : "order " + order);
  }

  /** Returns the lines with which every text begins. */
  String heading() {
    return title() + "\n" + Convention.of(theory) + "\n\n";
  }

  /** Returns a document that records how a result was made, followed by its fields. */
  Map<String, Object> json(@Nullable Object... keysAndValues) {
    List<Installed> used =
        Stream.concat(Stream.of(group, lattice), solvers.stream().map(Solver::installed)).toList();
    Map<String, Object> json =
        Json.object(
            "job",
            JobRecord.inForce(this),
            "convention",
            Convention.of(theory),
            "plugins",
            used.stream()
                .map(
                    plugin ->
                        Json.object(
                            "kind",
                            plugin.kind(),
                            "name",
                            plugin.name(),
                            "version",
                            plugin.version()))
                .toList());
    json.putAll(Json.object(keysAndValues));
    return json;
  }
}
