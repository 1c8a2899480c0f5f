package org.glueball.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.TraceAlgebra;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Kinematics;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.character.ExactTable;
import org.glueball.internal.sector.InducedRepresentation;
import org.glueball.internal.sector.LittleGroup;
import org.glueball.internal.site.SiteElements;

/**
 * A gauge group on a lattice: the start of every calculation by the coupled cluster method of
 * Schuette, Zheng and Hamer (hep-lat/9603026). Thread-safe.
 */
public final class Theory {
  private static final Pattern SPIN = Pattern.compile("(\\d{1,2})([+-])([+-])");
  private static final int QUICK_BASIS = 1500;

  private final TraceAlgebra group;
  private final LatticeSymmetry lattice;
  private final Kinematics kinematics;
  private final SiteElements sites;

  /**
   * Checks both plugins against their laws.
   *
   * @throws PluginException if one breaks a law
   */
  public Theory(TraceAlgebra group, LatticeSymmetry lattice) {
    PluginException.requireLawful(group);
    PluginException.requireLawful(lattice);
    this.group = group;
    this.lattice = lattice;
    kinematics = Kinematics.of(group, lattice);
    sites = new SiteElements(kinematics);
  }

  /** Returns the gauge group. */
  public TraceAlgebra group() {
    return group;
  }

  /** Returns the lattice. */
  public LatticeSymmetry lattice() {
    return lattice;
  }

  /** Returns the number of space dimensions. */
  public int dimension() {
    return kinematics.lattice().unitCell().dimension();
  }

  /**
   * Returns the highest order of a basis that the engine's coordinates can hold on this lattice.
   */
  public int maxOrder() {
    return kinematics.lattice().maxOrder();
  }

  /** Returns the zero momentum. */
  public Momentum atRest() {
    return Momentum.of(new double[dimension()]);
  }

  /** Returns every sector at a momentum, those with C = + first. */
  public List<Sector> sectors(Momentum momentum) {
    return sectors(littleGroup(momentum), momentum);
  }

  /**
   * Returns the sectors that a name stands for at a momentum, if any. Letter case is ignored. At
   * rest a continuum J^PC such as {@code 2++} stands for all sectors that hold such states.
   */
  public List<Sector> sectors(String name, Momentum momentum) {
    LittleGroup littleGroup = littleGroup(momentum);
    Matcher spin = SPIN.matcher(name);
    Predicate<Sector> matches =
        !spin.matches()
            ? sector -> sector.name().equalsIgnoreCase(name)
            : sector ->
                sector.name().endsWith(spin.group(3))
                    && littleGroup.holdsSpin(
                        sector.representationIn(this).irrep(),
                        Integer.parseInt(spin.group(1)),
                        spin.group(2).equals("+") ? 1 : -1);
    return sectors(littleGroup, momentum).stream().filter(matches).toList();
  }

  private List<Sector> sectors(LittleGroup littleGroup, Momentum momentum) {
    return littleGroup.sectors().entrySet().stream()
        .map(sector -> new Sector(this, sector.getKey(), momentum, sector.getValue()))
        .toList();
  }

  /** Returns the one sector at rest that a name stands for. */
  public Sector sector(String name) {
    List<Sector> found = sectors(name, atRest());
    if (found.size() != 1) {
      throw new IllegalArgumentException(name + " is not one of the sectors " + sectors(atRest()));
    }
    return found.get(0);
  }

  /** Builds the table of a truncation in memory, by sites. */
  public CoupledCluster truncate(Truncation truncation) {
    return truncate(truncation, BuildOptions.defaults());
  }

  /** Builds the table of a truncation, or the shards of it that are not yet stored. */
  public CoupledCluster truncate(Truncation truncation, BuildOptions options) {
    return new TableAssembly(new TableBuild(this, truncation, options.elements()), options).model();
  }

  /** Returns the strong-coupling series in exact fractions, by characters. */
  public Series<BigFraction> exactSeries(Truncation truncation) {
    return exactSeries(truncation, Progress.NONE);
  }

  /** Returns the exact series, and reports how far their table has come. */
  public Series<BigFraction> exactSeries(Truncation truncation, Progress progress) {
    Map<String, InducedRepresentation> sectors = new LinkedHashMap<>();
    sectorsWithRealIrreps()
        .forEach(sector -> sectors.put(sector.name(), sector.representationIn(this)));
    return new ExactTable(patterns(truncation.basisOrder()), truncation, progress)
        .series(truncation, sectors);
  }

  /** The sectors at rest whose series are real. */
  List<Sector> sectorsWithRealIrreps() {
    return sectors(atRest()).stream()
        .filter(sector -> !sector.representationIn(this).irrep().complex())
        .toList();
  }

  /** Returns the D-loop basis up to an order. */
  public LoopBasis basis(int order) {
    return new LoopBasis(patterns(order));
  }

  /**
   * Predicts the size of a truncation's tables from those of low orders, which it builds.
   *
   * @param order no table of this kind is built above it
   * @param termBudget nor one expected to have more terms; a few hundred thousand take a second
   */
  public Forecast forecast(Truncation.Kind kind, int order, long termBudget) {
    return Forecast.of(this, kind, order, termBudget);
  }

  /** Returns the highest order of a truncation whose whole spectrum takes seconds. */
  public int quickOrder(Truncation.Kind kind) {
    // Projected tables grow like the square of the basis.
    double limit = kind == Truncation.Kind.ADDITIVE ? QUICK_BASIS : 3 * Math.sqrt(QUICK_BASIS);
    int order = 1;
    double before = 1;
    while (order + 2 < maxOrder()) {
      double functions = patterns(order).orbits().stream().mapToInt(Orbit::dimension).sum();
      if (functions * functions / before > limit) {
        break;
      }
      before = functions;
      order++;
    }
    return order + kind.lowestOrder() - 1;
  }

  Kinematics kinematics() {
    return kinematics;
  }

  SiteElements sites() {
    return sites;
  }

  Basis patterns(int order) {
    if (order < 1 || order > maxOrder()) {
      throw new IllegalArgumentException(
          "on this lattice a basis has an order from 1 to " + maxOrder() + ", not " + order);
    }
    return new Basis(kinematics, order);
  }

  private LittleGroup littleGroup(Momentum momentum) {
    if (momentum.fractions().size() != dimension()) {
      throw new IllegalArgumentException(
          "a momentum on the "
              + lattice.name()
              + " lattice has "
              + dimension()
              + " coordinates, not "
              + momentum.fractions().size());
    }
    return new LittleGroup(
        kinematics.group(),
        lattice.pointGroup(),
        momentum.fractions().stream().mapToDouble(p -> p).toArray());
  }

  @Override
  public String toString() {
    return group.name() + " " + lattice.name();
  }
}
