package org.glueball.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Elements;
import org.glueball.engine.Forecast;
import org.glueball.engine.TableBuild;
import org.glueball.engine.TableCache;
import org.glueball.engine.Truncation;
import org.glueball.method.SpectrumMethod;
import org.glueball.theory.Numerals;

/**
 * Weighs what some {@link TableWork} needs against the heap and the disk, before any large work.
 */
public final class TableBudget {
  private static final long QUICK_LOOK = 3000;
  private static final long CLOSE_LOOK = 400_000;

  /** A quick forecast decides if the job would fit this many times over. */
  private static final double MARGIN = 10;

  /**
   * Coupling coefficients are neither stored nor shared out, so no more than a day is spent on
   * them.
   */
  private static final double MOST_COUPLING_SECONDS = 86_400;

  /** The share of the heap that a collector can fill with lasting data. */
  private static final double USABLE_HEAP = 0.8;

  private final TableWork work;
  private final BuildOptions build;
  private final double heap = USABLE_HEAP * (double) Runtime.getRuntime().maxMemory();
  private final double disk;
  private final boolean stored;
  private Forecast forecast;

  /**
   * Forecasts from small tables; from larger ones if asked to look closely, or if the outcome is in
   * doubt.
   */
  public TableBudget(TableWork work, BuildOptions build, boolean closely) {
    this.work = work;
    this.build = build;
    disk = build.cache().map(cache -> freeSpace(cache.folder())).orElse(0.0);
    stored = work.buildsTable() && build.cache().filter(this::holdsTable).isPresent();
    forecast = forecast(closely ? CLOSE_LOOK : QUICK_LOOK, closely);
    int order = work.order();
    if (!closely
        && !fits(order, MARGIN)
        && (fits(order, 1 / MARGIN) || fits(Math.max(work.lowestOrder(), order - 2), 1))) {
      forecast = forecast(CLOSE_LOOK, false);
    }
  }

  private boolean holdsTable(TableCache cache) {
    return cache.holds(
        new TableBuild(work.theory(), work.table(), build.elements(), work.distance()).key());
  }

  private Forecast forecast(long terms, boolean includingOwnOrder) {
    Truncation table = work.table();
    int highest = Math.max(table.kind().lowestOrder(), table.order() - (includingOwnOrder ? 0 : 1));
    return work.theory().forecast(table.kind(), highest, terms, work.distance());
  }

  /** Returns the work. */
  public TableWork work() {
    return work;
  }

  /** Returns the size of the largest table at an order. */
  public Forecast.Size size(int order) {
    return forecast.at(work.tableOrder(order));
  }

  private double tableBytes(int order) {
    return work.tables() * size(order).tableBytes();
  }

  /**
   * Returns the space in the cache for tables and solved points. Tables stay on the heap if there
   * is too little.
   */
  public double diskBytes(int order) {
    double points =
        work.strategies() > 1
            ? 0
            : work.couplings() * size(order).pointBytes(work.sectors().size());
    return build.cache().isEmpty() ? 0 : tableBytes(order) + points;
  }

  /** Returns the heap that an order needs. */
  public double heapBytes(int order) {
    boolean mapped = isStored(order) || tableBytes(order) <= disk;
    return workingBytes(order) + (mapped ? 0 : tableBytes(order));
  }

  private boolean isStored(int order) {
    return stored && order == work.order();
  }

  private double workingBytes(int order) {
    return size(order).workingBytes(work.sectorCost(), work.levels())
        + work.couplings() * size(order).pointBytes(0);
  }

  /** Returns roughly what the work takes. */
  public SpectrumMethod.Cost cost() {
    return new SpectrumMethod.Cost(seconds(work.order(), 1), heapBytes(work.order()));
  }

  /** Returns roughly the time that an order takes on some threads. */
  public double seconds(int order, int threads) {
    Forecast.Size size = size(order);
    double tables =
        !work.buildsTable()
            ? 0.2
            : work.tables() * (work.table().kind() == Truncation.Kind.BALANCED ? 2.5 : 1);
    double building = isStored(order) ? 0 : tables * size.buildSeconds(build.elements());
    double solving = size.solveSeconds(work.solves()) * (work.levels() > 1 ? 2.5 : 1);
    return 1 + couplingSeconds(order) + (building + solving) / threads;
  }

  private double couplingSeconds(int order) {
    boolean couples = work.buildsTable() && build.elements() == Elements.SITES && !isStored(order);
    return couples ? forecast.couplingSeconds(work.tableOrder(order)) : 0;
  }

  /** Tells whether an order fits. */
  public boolean fits(int order) {
    return fits(order, 1);
  }

  private boolean fits(int order, double margin) {
    double growing = heapBytes(order) - size(work.lowestOrder()).workingBytes(0, 0);
    return couplingSeconds(order) <= MOST_COUPLING_SECONDS
        && heapBytes(order) + (margin - 1) * growing <= heap
        && size(order).unknowns() * Math.max(1, work.sectorCost()) < Integer.MAX_VALUE / 2.0
        && work.tableOrder(order) <= work.table().holding(work.theory().maxOrder()).order();
  }

  /** Returns why the work does not fit, and which order would. */
  public String refusal() {
    int order = work.order();
    OptionalInt highest =
        IntStream.rangeClosed(work.lowestOrder(), order).takeWhile(this::fits).max();
    String advice =
        highest.isPresent()
            ? "The highest order that would fit is " + highest.getAsInt() + "."
            : "No order would fit.";
    if (couplingSeconds(order) > MOST_COUPLING_SECONDS) {
      return "it couples irreps of "
          + forecast.largestIrrep(work.tableOrder(order))
          + " states or more, which would take over a day. "
          + advice;
    }
    String tables =
        work.buildsTable()
            ? ", and " + Numerals.bytes(tableBytes(order)) + " more on the heap or in the cache"
            : "";
    return "it needs about "
        + Numerals.bytes(workingBytes(order))
        + " of heap"
        + tables
        + "; there are "
        + Numerals.bytes(heap)
        + " of usable heap and "
        + Numerals.bytes(disk)
        + " for the cache. "
        + advice
        + (highest.isPresent()
            ? ""
            : " Raise the heap with Java's -Xmx, which goes into GLUEBALL_OPTS.");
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
