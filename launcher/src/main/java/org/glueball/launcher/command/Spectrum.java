package org.glueball.launcher.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glueball.engine.Branch;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Sector;
import org.glueball.launcher.job.Option;
import org.jspecify.annotations.Nullable;

/**
 * A scan at the order asked for and at the orders before it, all from one table.
 *
 * @param scans the highest order first
 */
record Spectrum(Setup setup, int unknowns, long terms, long tableBytes, List<Scan> scans) {
  private static final int ORDERS_IN_A_REPORT = 4;

  static Spectrum compute(Setup setup, Workshop workshop) {
    CoupledCluster top = setup.theory().truncate(setup.truncation(), workshop.build());
    Solver solver = setup.solvers().get(0);
    // One order more than is drawn, to judge the lowest curve by.
    int orders = workshop.environment().report().isPresent() ? ORDERS_IN_A_REPORT + 1 : 2;
    List<Scan> scans = new ArrayList<>();
    for (int order = setup.order();
        scans.size() < orders && order >= setup.job().truncation().lowestOrder();
        order--) {
      CoupledCluster model = top.atOrder(order);
      Branch branch =
          setup
              .job()
              .options()
              .blaming(
                  Option.SOLVER, () -> model.resumableBranch(solver.strategy(), solver.settings()));
      scans.add(Scan.along(branch, model, setup, workshop.progress()));
    }
    return new Spectrum(setup, top.unknowns(), top.terms(), top.bytes(), scans);
  }

  List<Point> points() {
    return scans.get(0).points();
  }

  /** The number of orders that a report draws. */
  int drawnOrders() {
    return Math.min(ORDERS_IN_A_REPORT, scans.size());
  }

  /** A quantity at a point, some orders below the highest. */
  Optional<Quantity.Value> value(Quantity quantity, int point, int ordersBelow) {
    return ordersBelow >= scans.size()
        ? Optional.empty()
        : scans.get(ordersBelow).points().get(point).solved().flatMap(quantity::at);
  }

  /** A quantity's change from the order before, if both orders have it. */
  @Nullable Double change(Quantity quantity, int point, int ordersBelow) {
    return value(quantity, point, ordersBelow)
        .flatMap(
            now ->
                value(quantity, point, ordersBelow + 1)
                    .map(before -> now.number() - before.number()))
        .orElse(null);
  }

  /** The numbers of the points by ascending x, without repeats. */
  List<Integer> ascending() {
    Map<Double, Integer> first = new TreeMap<>();
    IntStream.range(0, points().size())
        .forEach(k -> first.putIfAbsent(points().get(k).coupling().x(), k));
    return List.copyOf(first.values());
  }

  /** The sectors at rest that have a level somewhere. */
  List<Sector> sectorsAtRest() {
    return setup.stops().stream()
        .filter(stop -> stop.momentum().isAtRest())
        .limit(1)
        .flatMap(stop -> stop.sectors().stream())
        .filter(sector -> has(sector, 0))
        .toList();
  }

  boolean has(Sector sector, int index) {
    return points().stream()
        .anyMatch(
            point -> point.solved().flatMap(solved -> solved.level(sector, index)).isPresent());
  }
}
