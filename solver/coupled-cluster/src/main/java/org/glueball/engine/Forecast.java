package org.glueball.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.glueball.api.TraceAlgebra;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.Rule;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.sector.SectorEquations;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The expected size and cost of a truncation at any order.
 *
 * <p>Low orders are counted. Beyond them the growth per order is continued, itself growing by the
 * square root of its last rise. The constants for memory and time come from the benchmarks.
 */
public final class Forecast {
  /** Smaller problems are solved again faster than their files are worth. */
  static final int FEWEST_FUNCTIONS_TO_KEEP = 2000;

  private static final int QUICK_BASIS = 1500;

  /** A table with larger irreps is predicted and not counted, since coupling them takes long. */
  private static final int LARGEST_QUICK_IRREP = 130;

  /** The coupling coefficients of a larger irrep fit no array. */
  private static final int LARGEST_IRREP = 14_000;

  private static final double SECONDS_PER_DIMENSION_TO_THE_FOURTH = 6e-10;
  private static final double BYTES_PER_TERM = 24;
  private static final double BASE_HEAP = 48e6;
  private static final double BASIS_BYTES_PER_UNKNOWN = 900;
  private static final double SITE_SECONDS_PER_TERM = 1e-6;
  private static final double CHARACTER_SECONDS_PER_TERM = 4e-3;
  private static final double SOLVE_SECONDS_PER_TERM = 2e-7;

  private final Irreps irreps;
  private final Truncation.Kind kind;

  /** For the projected truncation: the same bases can be counted much further in this one. */
  private final @Nullable Forecast additive;

  private final List<Size> counted = new ArrayList<>();

  /**
   * The size of one order.
   *
   * @param counted whether the numbers are exact, and no prediction
   */
  public record Size(int order, double unknowns, double terms, boolean counted) {
    /** Returns the space that the terms take, on disk or on the heap. */
    public double tableBytes() {
      return BYTES_PER_TERM * terms;
    }

    /** Returns the space in the cache that one coupling takes, with its levels in some sectors. */
    public double pointBytes(int sectors) {
      // A file takes a block of the disk at least.
      return unknowns < FEWEST_FUNCTIONS_TO_KEEP / 2.0
          ? 0
          : Double.BYTES * unknowns + 4096.0 * (1 + sectors);
    }

    /**
     * Returns the heap needed beside the terms.
     *
     * @param relativeCost the largest {@link Sector#relativeCost} asked for, or 0 for a basis alone
     */
    public double workingBytes(int relativeCost, int levels) {
      return BASE_HEAP
          + unknowns
              * (BASIS_BYTES_PER_UNKNOWN + Double.BYTES * relativeCost * (50.0 + 4 * levels));
    }

    /** Returns roughly the processor time to build the table. */
    public double buildSeconds(Elements route) {
      return terms * (route == Elements.SITES ? SITE_SECONDS_PER_TERM : CHARACTER_SECONDS_PER_TERM);
    }

    /** Returns roughly the processor time for the vacuum, or one level, at one coupling. */
    public double solveSeconds(int relativeCost) {
      return terms * SOLVE_SECONDS_PER_TERM * relativeCost;
    }
  }

  private Forecast(Irreps irreps, Truncation.Kind kind, @Nullable Forecast additive) {
    this.irreps = irreps;
    this.kind = kind;
    this.additive = additive;
  }

  static Forecast of(
      Theory theory, Truncation.Kind kind, int highest, long termBudget, int distance) {
    Forecast forecast =
        new Forecast(
            theory.kinematics().irreps(),
            kind,
            kind == Truncation.Kind.PROJECTED
                ? of(
                    theory,
                    Truncation.Kind.ADDITIVE,
                    highest + 2,
                    Math.min(termBudget, 50_000),
                    distance)
                : null);
    for (int order = kind.lowestOrder();
        order <= highest
            && forecast.largestIrrep(order) <= LARGEST_QUICK_IRREP
            && (forecast.counted.size() < 2 * forecast.period()
                || forecast.at(order).terms() <= termBudget);
        order++) {
      Table table =
          new TableAssembly(
                  new TableBuild(theory, new Truncation(kind, order), Elements.SITES, distance),
                  BuildOptions.defaults())
              .table();
      int unknowns =
          new SectorEquations(table, InducedRepresentation.trivial(theory.kinematics().group()))
              .size();
      forecast.counted.add(new Size(order, unknowns, (double) Math.max(1, table.terms()), true));
    }
    if (forecast.counted.isEmpty()) {
      // The lowest order has about one unknown and one term for each plaquette.
      double plaquettes = theory.lattice().unitCell().plaquettes().size();
      forecast.counted.add(new Size(kind.lowestOrder(), plaquettes, plaquettes, false));
    }
    return forecast;
  }

  static int quickOrder(Theory theory, Truncation.Kind kind) {
    // Projected tables grow like the square of the basis, and site tensors with the irreps.
    double limit =
        (kind == Truncation.Kind.PROJECTED ? 3 * Math.sqrt(QUICK_BASIS) : QUICK_BASIS)
            / Math.max(1, Math.pow(theory.colours() / 4.0, 4));
    int order = 1;
    double before = 1;
    while (order + 2 < theory.maxOrder() && limit >= 1) {
      double functions =
          theory.smallBasis(Rule.upTo(order)).orbits().stream().mapToInt(Orbit::dimension).sum();
      if (functions * functions / before > limit) {
        break;
      }
      before = functions;
      order++;
    }
    return Math.max(
        theory.lowestOrder(kind), new Truncation(kind, kind.lowestOrder()).holding(order).order());
  }

  /** Returns the dimension of the largest irrep on a link, or of the first that is out of reach. */
  public int largestIrrep(int order) {
    int largest = 1;
    // An irrep of k strands has the order k and the area k.
    int most =
        kind == Truncation.Kind.BALANCED ? order / 2 : new Truncation(kind, order).basisOrder();
    for (int strands = 1; strands <= most && largest <= LARGEST_IRREP; strands++) {
      largest = irreps.upTo(strands).stream().mapToInt(Irrep::dimension).max().orElseThrow();
    }
    return largest;
  }

  /**
   * Returns roughly the processor time to derive the coupling coefficients; infinite if they are
   * out of reach.
   */
  public double couplingSeconds(int order) {
    int largest = largestIrrep(order);
    return largest > LARGEST_IRREP
        ? Double.POSITIVE_INFINITY
        : SECONDS_PER_DIMENSION_TO_THE_FOURTH * Math.pow(largest, 4);
  }

  /**
   * Returns the route on which a table without charges is expected sooner. Sites couple irreps,
   * which takes long for a large n, and characters take long for many terms.
   */
  public Elements cheaperRoute(int order) {
    if (!hasChoiceOfRoute(irreps, largestIrrep(order))) {
      return Elements.SITES;
    }
    // The overlaps of large irreps at the sites take several times as long as their coefficients.
    double bySites =
        4 * couplingSeconds(order)
            + 0.02 * largestIrrep(order)
            + at(order).buildSeconds(Elements.SITES);
    return at(order).buildSeconds(Elements.CHARACTERS) < bySites
        ? Elements.CHARACTERS
        : Elements.SITES;
  }

  /** Returns the same, and counts small tables only where the irreps leave a doubt. */
  public static Elements cheaperRoute(Theory theory, Truncation truncation) {
    Irreps irreps = theory.kinematics().irreps();
    int order = truncation.order();
    if (!hasChoiceOfRoute(
        irreps, new Forecast(irreps, truncation.kind(), null).largestIrrep(order))) {
      return Elements.SITES;
    }
    return of(
            theory,
            truncation.kind(),
            Math.max(truncation.kind().lowestOrder(), order - 1),
            QUICK_BASIS,
            0)
        .cheaperRoute(order);
  }

  private static boolean hasChoiceOfRoute(Irreps irreps, int largestIrrep) {
    return irreps.group() instanceof TraceAlgebra && largestIrrep > LARGEST_QUICK_IRREP;
  }

  /** Returns the size of an order that the truncation has. */
  public Size at(int order) {
    int steps = order - counted.get(counted.size() - 1).order();
    if (steps <= 0) {
      return counted.get(order - kind.lowestOrder());
    }
    double unknowns =
        additive == null ? continued(Size::unknowns, steps) : additive.at(order + 1).unknowns();
    Size last = counted.get(counted.size() - 1);
    // Projected terms swing between odd and even orders, but keep close to a power of the basis.
    double terms =
        additive == null
            ? continued(Size::terms, steps)
            : last.terms() * Math.pow(unknowns / last.unknowns(), 2.3);
    return new Size(order, unknowns, terms, false);
  }

  /** Balanced tables grow differently at odd and at even orders, so each is continued by itself. */
  private int period() {
    return kind == Truncation.Kind.BALANCED ? 2 : 1;
  }

  private double continued(ToDoubleFunction<Size> quantity, int orders) {
    int target = counted.get(counted.size() - 1).order() + orders;
    int steps = (orders + period() - 1) / period();
    double[] known =
        counted.stream()
            .filter(size -> (target - size.order()) % period() == 0)
            .mapToDouble(quantity)
            .toArray();
    if (known.length == 0) {
      known = new double[] {quantity.applyAsDouble(counted.get(0))};
    }
    int last = known.length - 1;
    double value = known[last];
    double growth = last < 1 ? 10 : value / known[last - 1];
    double rise = last < 2 ? 2 : Math.max(1, growth * known[last - 2] / known[last - 1]);
    for (int step = 0; step < steps; step++) {
      rise = Math.sqrt(rise);
      growth *= rise;
      value *= growth;
    }
    return value;
  }
}
