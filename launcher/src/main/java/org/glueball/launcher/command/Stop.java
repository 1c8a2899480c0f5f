package org.glueball.launcher.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.launcher.job.BadInput;
import org.glueball.launcher.job.Command;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.job.Names;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.job.Options;

/**
 * A momentum at which levels are wanted, with the sectors wanted there.
 *
 * @param name the lattice's name for it, or empty
 */
record Stop(Momentum momentum, String name, List<Sector> sectors) {

  /** The momenta of a job: those listed, those along its path, or zero. */
  static List<Stop> of(Job job, Theory theory) {
    Options options = job.options();
    List<Job.Point> points =
        job.path().isEmpty()
            ? options.blaming(Option.MOMENTUM, () -> listed(job, theory))
            : options.blaming(Option.PATH, () -> path(job, theory));
    List<Stop> stops = new ArrayList<>();
    Set<String> unused = new LinkedHashSet<>(job.sectors());
    Set<String> known = new LinkedHashSet<>();
    for (Job.Point point : points) {
      Momentum momentum = new Momentum(point.fractions());
      List<Sector> all = options.blaming(Option.MOMENTUM, () -> theory.sectors(momentum));
      Set<String> wanted = new HashSet<>();
      for (String name : job.sectors()) {
        for (Sector sector : theory.sectors(name, momentum)) {
          wanted.add(sector.name());
          unused.remove(name);
        }
      }
      all.forEach(sector -> known.add(sector.name()));
      Predicate<Sector> byDefault =
          sector -> job.command() != Command.COMPARE || !momentum.isAtRest() || sector.isScalar();
      stops.add(
          new Stop(
              momentum,
              point.name(),
              all.stream()
                  .filter(
                      job.sectors().isEmpty()
                          ? byDefault
                          : sector -> wanted.contains(sector.name()))
                  .toList()));
    }
    if (!unused.isEmpty()) {
      throw new BadInput(
          options.origin(Option.SECTOR)
              + ": "
              + theory
              + " has no sector "
              + Names.quoted(unused.iterator().next())
              + (job.momenta().isEmpty() && job.path().isEmpty() ? "" : " at the momenta asked for")
              + "; known: "
              + String.join(", ", known));
    }
    return stops;
  }

  private static List<Job.Point> listed(Job job, Theory theory) {
    return job.momenta().isEmpty()
        ? List.of(new Job.Point("", theory.atRest().fractions()))
        : job.momenta().stream()
            .map(point -> point.name().isEmpty() ? point : named(point.name(), theory))
            .toList();
  }

  private static List<Job.Point> path(Job job, Theory theory) {
    List<Job.Point> corners = job.path().stream().map(name -> named(name, theory)).toList();
    List<Job.Point> points = new ArrayList<>(corners.subList(0, 1));
    for (int leg = 1; leg < corners.size(); leg++) {
      List<Double> from = corners.get(leg - 1).fractions();
      List<Double> to = corners.get(leg).fractions();
      for (int step = 1; step < job.pathSteps(); step++) {
        double share = (double) step / job.pathSteps();
        points.add(
            new Job.Point(
                "",
                IntStream.range(0, from.size())
                    .mapToObj(k -> from.get(k) + share * (to.get(k) - from.get(k)))
                    .toList()));
      }
      points.add(corners.get(leg));
    }
    return points;
  }

  private static Job.Point named(String name, Theory theory) {
    Map<String, List<Double>> points = new TreeMap<>(theory.lattice().namedMomenta());
    String known =
        points.containsKey(name)
            ? name
            : Names.choose(
                "point",
                name.replaceAll("(?iu)^(gamma|\u0393)$", "G"),
                List.copyOf(points.keySet()),
                key -> key);
    return new Job.Point(known, requireNonNull(points.get(known)));
  }
}
