package org.glueball.launcher.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.glueball.engine.Forecast;
import org.glueball.engine.Sector;
import org.glueball.engine.TableBuild;
import org.glueball.launcher.job.BadInput;
import org.glueball.launcher.job.Command;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.output.Text;

/** Weighs what a job will need against the heap and the disk, before any large work. */
final class Budget {
  private static final long QUICK_LOOK = 3000;
  private static final long CLOSE_LOOK = 400_000;

  /** A quick forecast decides only if the job would fit this many times over. */
  private static final double MARGIN = 10;

  /** The share of the heap that a collector can fill with lasting data. */
  private static final double USABLE_HEAP = 0.8;

  private final Setup setup;
  private final Workshop workshop;
  private final boolean stored;
  private final double heap = USABLE_HEAP * (double) Runtime.getRuntime().maxMemory();
  private final double disk;
  private final int sectorCost;
  private Forecast forecast;

  Budget(Setup setup, Workshop workshop, boolean closely) {
    this.setup = setup;
    this.workshop = workshop;
    disk = workshop.build().cache().map(cache -> freeSpace(cache.folder())).orElse(0.0);
    sectorCost =
        setup.job().command() == Command.SERIES
            ? 4
            : setup.sectors().stream().mapToInt(Sector::relativeCost).max().orElse(0);
    stored =
        setup.buildsTable()
            && workshop
                .build()
                .cache()
                .filter(
                    cache ->
                        cache.holds(
                            new TableBuild(
                                setup.theory(), setup.truncation(), setup.job().elements())))
                .isPresent();
    forecast = forecast(closely ? CLOSE_LOOK : QUICK_LOOK, closely);
    if (!closely && !fits(setup.order(), MARGIN)) {
      forecast = forecast(CLOSE_LOOK, false);
    }
  }

  private Forecast forecast(long terms, boolean includingOwnOrder) {
    int highest = tableOrder(setup.order()) - (includingOwnOrder ? 0 : 1);
    return setup
        .theory()
        .forecast(
            setup.job().truncation(),
            Math.max(setup.job().truncation().lowestOrder(), highest),
            terms);
  }

  /** A basis alone is as large as the unknowns of the additive truncation one order higher. */
  private int tableOrder(int order) {
    return setup.buildsTable() ? order : order + 1 + setup.basisOrder() - setup.order();
  }

  Forecast.Size size(int order) {
    return forecast.at(tableOrder(order));
  }

  private double tableBytes(int order) {
    return setup.buildsTable() ? size(order).tableBytes() : 0;
  }

  /** The space in the cache; the table stays on the heap if there is too little. */
  double diskBytes(int order) {
    return workshop.build().cache().isPresent() ? tableBytes(order) : 0;
  }

  double heapBytes(int order) {
    boolean mapped = (stored && order == setup.order()) || tableBytes(order) <= disk;
    return size(order).workingBytes(sectorCost, setup.job().levels())
        + (mapped ? 0 : tableBytes(order));
  }

  double seconds(int order) {
    Forecast.Size size = size(order);
    int solves =
        setup.job().command() == Command.SERIES
            ? 1
            : setup.couplings().size()
                * setup.solvers().size()
                * (1
                    + setup.sectors().stream()
                        .filter(sector -> !sector.isScalar())
                        .mapToInt(Sector::relativeCost)
                        .sum());
    double build = size.buildSeconds(setup.job().elements()) * (setup.buildsTable() ? 1 : 0.2);
    return 1
        + ((stored && order == setup.order() ? 0 : build)
                + size.solveSeconds(solves) * (setup.job().levels() > 1 ? 2.5 : 1))
            / workshop.environment().threads();
  }

  boolean fits(int order) {
    return fits(order, 1);
  }

  private boolean fits(int order, double margin) {
    double growing =
        heapBytes(order) - size(setup.job().truncation().lowestOrder()).workingBytes(0, 0);
    return heapBytes(order) + (margin - 1) * growing <= heap
        && size(order).unknowns() * Math.max(1, sectorCost) < Integer.MAX_VALUE / 2.0
        && tableOrder(order) - 1 <= setup.theory().maxOrder();
  }

  int lowestOrder() {
    return setup.buildsTable() ? setup.job().truncation().lowestOrder() : 1;
  }

  OptionalInt highestThatFits() {
    return IntStream.rangeClosed(lowestOrder(), setup.order()).takeWhile(this::fits).max();
  }

  /** Refuses a job that is too large for the machine, or for its strategy. */
  void require() {
    if (!fits(setup.order())) {
      throw new NoRoom(refusal());
    }
    if (setup.job().command() == Command.SPECTRUM) {
      Solver solver = setup.solvers().get(0);
      int most = solver.strategy().maxUnknowns(solver.settings());
      // The exact count is checked later; this spares building a table in vain.
      if (size(setup.order()).unknowns() > MARGIN * most) {
        throw new BadInput(
            setup.job().options().origin(Option.SOLVER)
                + ": "
                + solver.installed().name()
                + " accepts at most "
                + most
                + " unknowns, and "
                + setup.truncation()
                + " has far more; choose a lower order, or a strategy that needs no dense matrix,"
                + " such as newton");
      }
    }
  }

  String refusal() {
    int order = setup.order();
    OptionalInt highest = highestThatFits();
    return setup.title()
        + " does not fit: it needs about "
        + Text.bytes(size(order).workingBytes(sectorCost, setup.job().levels()))
        + " of heap"
        + (setup.buildsTable()
            ? ", and " + Text.bytes(tableBytes(order)) + " more on the heap or in the cache"
            : "")
        + "; there are "
        + Text.bytes(heap)
        + " of usable heap and "
        + Text.bytes(disk)
        + " for the cache. "
        + (highest.isPresent()
            ? "The highest order that would fit is " + highest.getAsInt() + "."
            : "No order would fit; raise the heap with GLUEBALL_OPTS=-Xmx...");
  }

  private static double freeSpace(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    return Files.isDirectory(existing) && Files.isWritable(existing)
        ? (double) existing.toFile().getUsableSpace()
        : 0;
  }
}
