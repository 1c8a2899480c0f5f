package org.glueball.launcher.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Elements;
import org.glueball.engine.Forecast;
import org.glueball.engine.Sector;
import org.glueball.engine.StrongCouplingSeries;
import org.glueball.engine.TableBuild;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.input.BadInput;
import org.glueball.input.NoRoom;

/** Weighs what a job will need against the heap and the disk, before any large work. */
public final class Budget {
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

  private final Calculation calculation;
  private final Job job;
  private final Resources resources;
  private final double heap = USABLE_HEAP * (double) Runtime.getRuntime().maxMemory();
  private final double disk;
  private final List<Sector> sectors;
  private final int sectorCost;

  /**
   * The largest table of the job, the distance of its charges, and how many such tables there are.
   */
  private final Truncation table;

  private final int distance;
  private final int tables;

  private final boolean stored;
  private Forecast forecast;

  /**
   * Forecasts from small tables; from larger ones if asked to look closely, or if the outcome is in
   * doubt.
   */
  public Budget(Calculation calculation, Resources resources, boolean closely) {
    this.calculation = calculation;
    this.resources = resources;
    job = calculation.job();
    Theory theory = calculation.theory();
    disk = resources.build().cache().map(cache -> freeSpace(cache.folder())).orElse(0.0);
    sectors =
        Option.SOLVER.appliesTo(job.command()) ? calculation.levels().sectorsSearched() : List.of();
    sectorCost =
        job.command() == Command.SERIES
            ? 4
            : sectors.stream().mapToInt(Sector::relativeCost).max().orElse(0);
    StrongCouplingSeries series = new StrongCouplingSeries(theory);
    boolean tension = job.options().has(Option.TENSION);
    // A basis alone is as large as the unknowns of the additive truncation one order higher.
    table =
        !calculation.buildsTable()
            ? Truncation.additive(calculation.basisOrder() + 1)
            : tension
                ? StrongCouplingSeries.stringTableFor(calculation.order())
                : job.command() == Command.SERIES
                    ? series.tableFor(calculation.truncation())
                    : calculation.truncation();
    distance =
        tension
            ? Math.min(theory.maxOrder(), series.longestString(calculation.order()))
            : job.distances().stream().reduce(0, Math::max);
    tables = tension ? 2 : Math.max(1, job.distances().size());
    stored =
        calculation.buildsTable()
            && resources
                .build()
                .cache()
                .filter(
                    cache -> cache.holds(new TableBuild(theory, table, job.elements(), distance)))
                .isPresent();
    forecast = forecast(closely ? CLOSE_LOOK : QUICK_LOOK, closely);
    int order = calculation.order();
    if (!closely
        && !fits(order, MARGIN)
        && (fits(order, 1 / MARGIN) || fits(Math.max(lowestOrder(), order - 2), 1))) {
      forecast = forecast(CLOSE_LOOK, false);
    }
  }

  private Forecast forecast(long terms, boolean includingOwnOrder) {
    return calculation
        .theory()
        .forecast(
            table.kind(),
            Math.max(table.kind().lowestOrder(), table.order() - (includingOwnOrder ? 0 : 1)),
            terms,
            distance);
  }

  private int tableOrder(int order) {
    return order + table.order() - calculation.order();
  }

  /** Returns the size of the job's largest table at an order. */
  public Forecast.Size size(int order) {
    return forecast.at(tableOrder(order));
  }

  private double tableBytes(int order) {
    return calculation.buildsTable() ? tables * size(order).tableBytes() : 0;
  }

  /**
   * Returns the space in the cache for tables and solved points. Tables stay on the heap if there
   * is too little.
   */
  public double diskBytes(int order) {
    boolean keepsPoints = job.command() == Command.SPECTRUM || job.command() == Command.POTENTIAL;
    return resources.build().cache().isEmpty()
        ? 0
        : tableBytes(order)
            + (keepsPoints
                ? calculation.couplings().size() * size(order).pointBytes(sectors.size())
                : 0);
  }

  /** Returns the heap that an order needs. */
  public double heapBytes(int order) {
    boolean mapped = (stored && order == calculation.order()) || tableBytes(order) <= disk;
    return workingBytes(order) + (mapped ? 0 : tableBytes(order));
  }

  private double workingBytes(int order) {
    return size(order).workingBytes(sectorCost, job.levels())
        + (sectors.isEmpty() ? 0 : calculation.couplings().size() * size(order).pointBytes(0));
  }

  /** Returns roughly the time that an order takes. */
  public double seconds(int order) {
    Forecast.Size size = size(order);
    int solves =
        job.command() == Command.SERIES
            ? 3
            : calculation.couplings().size()
                * calculation.solvers().size()
                * (tables
                    + sectors.stream()
                        .filter(sector -> !sector.isScalar())
                        .mapToInt(Sector::relativeCost)
                        .sum());
    double build =
        tables
            * size.buildSeconds(job.elements())
            * (!calculation.buildsTable()
                ? 0.2
                : table.kind() == Truncation.Kind.BALANCED ? 2.5 : 1);
    return 1
        + couplingSeconds(order)
        + ((stored && order == calculation.order() ? 0 : build)
                + size.solveSeconds(solves) * (job.levels() > 1 ? 2.5 : 1))
            / resources.environment().threads();
  }

  private double couplingSeconds(int order) {
    return calculation.buildsTable()
            && job.elements() == Elements.SITES
            && !(stored && order == calculation.order())
        ? forecast.couplingSeconds(tableOrder(order))
        : 0;
  }

  /** Tells whether an order fits. */
  public boolean fits(int order) {
    return fits(order, 1);
  }

  private boolean fits(int order, double margin) {
    double growing = heapBytes(order) - size(lowestOrder()).workingBytes(0, 0);
    return couplingSeconds(order) <= MOST_COUPLING_SECONDS
        && heapBytes(order) + (margin - 1) * growing <= heap
        && size(order).unknowns() * Math.max(1, sectorCost) < Integer.MAX_VALUE / 2.0
        && tableOrder(order) <= table.holding(calculation.theory().maxOrder()).order();
  }

  /** Returns the lowest order of the command. */
  public int lowestOrder() {
    return calculation.buildsTable() ? job.truncation().lowestOrder() : 1;
  }

  /** Refuses a job that is too large for the machine, or for its strategy. */
  public void require() {
    if (!fits(calculation.order())) {
      throw new NoRoom(refusal());
    }
    if (calculation.solvers().size() == 1 && job.command() != Command.COMPARE) {
      SolverChoice solver = calculation.solvers().get(0);
      int most = solver.strategy().maxUnknowns(solver.settings());
      // The exact count is checked later; this spares building a table in vain.
      if (distance == 0 && size(calculation.order()).unknowns() > MARGIN * most) {
        throw new BadInput(
            job.options().origin(Option.SOLVER)
                + ": "
                + solver.installed().name()
                + " accepts at most "
                + most
                + " unknowns, and "
                + calculation.truncation()
                + " has far more; choose a lower order, or a strategy that needs no dense matrix,"
                + " such as newton");
      }
    }
  }

  /** Returns why the job does not fit, and which order would. */
  public String refusal() {
    int order = calculation.order();
    OptionalInt highest = IntStream.rangeClosed(lowestOrder(), order).takeWhile(this::fits).max();
    if (couplingSeconds(order) > MOST_COUPLING_SECONDS) {
      return calculation.title()
          + " does not fit: it couples irreps of "
          + forecast.largestIrrep(tableOrder(order))
          + " states or more, which would take over a day. "
          + (highest.isPresent()
              ? "The highest order that would fit is " + highest.getAsInt() + "."
              : "No order would fit.");
    }
    return calculation.title()
        + " does not fit: it needs about "
        + Numerals.bytes(workingBytes(order))
        + " of heap"
        + (calculation.buildsTable()
            ? ", and " + Numerals.bytes(tableBytes(order)) + " more on the heap or in the cache"
            : "")
        + "; there are "
        + Numerals.bytes(heap)
        + " of usable heap and "
        + Numerals.bytes(disk)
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
