package org.glueball.launcher.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.glueball.engine.Branch;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Level;
import org.glueball.engine.Progress;
import org.glueball.engine.Sector;
import org.glueball.engine.UnsolvedException;
import org.glueball.engine.Vacuum;
import org.glueball.launcher.output.Text;

/** The points of one order, in the order in which the user gave the couplings. */
record Scan(int order, List<Point> points) {
  /** Below this the engine's own loops are too short for many threads, so sectors run at once. */
  private static final long SMALL_TABLE = 1_000_000;

  /** Follows a branch through the couplings from the smallest up. */
  static Scan along(Branch branch, CoupledCluster model, Setup setup, Progress progress) {
    List<Sector> sectors = setup.sectors();
    List<Coupling> ascending =
        setup.couplings().stream()
            .distinct()
            .sorted(Comparator.comparingDouble(Coupling::x))
            .toList();
    String task = "order " + model.truncation().order();
    long total = ascending.size() * (1L + sectors.stream().mapToInt(Sector::relativeCost).sum());
    AtomicLong done = new AtomicLong();
    progress.report(task, 0, total);
    Map<Coupling, Point> points = new HashMap<>();
    for (Coupling coupling : ascending) {
      try {
        Vacuum vacuum = branch.follow(coupling.x());
        progress.report(task, done.incrementAndGet(), total);
        List<Level> levels =
            (model.terms() < SMALL_TABLE ? sectors.parallelStream() : sectors.stream())
                .flatMap(
                    sector -> {
                      List<Level> found = vacuum.levels(sector, setup.job().levels());
                      progress.report(task, done.addAndGet(sector.relativeCost()), total);
                      return found.stream();
                    })
                .toList();
        points.put(
            coupling,
            new Point.Solved(
                coupling,
                vacuum.energyPerPlaquette(),
                vacuum.plaquette(),
                vacuum.residual(),
                levels));
      } catch (UnsolvedException e) {
        points.put(coupling, new Point.Unsolved(coupling, e));
      }
    }
    progress.report(task, total, total);
    return new Scan(
        model.truncation().order(),
        setup.couplings().stream().map(coupling -> requireNonNull(points.get(coupling))).toList());
  }

  /** One line for each different failure. */
  List<String> problems() {
    Map<String, List<Double>> failed = new LinkedHashMap<>();
    points.stream()
        .filter(point -> point.solved().isEmpty())
        .forEach(
            point ->
                failed
                    .computeIfAbsent(String.valueOf(point.message()), message -> new ArrayList<>())
                    .add(point.coupling().x()));
    return failed.entrySet().stream()
        .map(
            failure ->
                "no result at x = "
                    + Text.plain(Collections.min(failure.getValue()))
                    + (failure.getValue().size() > 1 ? " and beyond: " : ": ")
                    + failure.getKey())
        .toList();
  }
}
