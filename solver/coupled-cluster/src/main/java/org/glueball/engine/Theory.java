package org.glueball.engine;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.Refusal;
import org.glueball.basis.LoopBasis;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Kinematics;
import org.glueball.internal.basis.LoopTrace;
import org.glueball.internal.basis.Rule;
import org.glueball.internal.character.CharacterBasis;
import org.glueball.internal.character.CharacterElements;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.sector.SectorEquations;
import org.glueball.internal.site.SiteElements;
import org.glueball.internal.table.MatrixElements;
import org.glueball.internal.table.Table;
import org.glueball.internal.table.TableBuilder;
import org.glueball.theory.GaugeTheory;

/**
 * A gauge theory that can also be truncated: the start of every calculation by the coupled cluster
 * method of Schuette, Zheng and Hamer (hep-lat/9603026). The other methods take it too.
 * Thread-safe.
 */
public final class Theory extends GaugeTheory {

  /** The search for a sector's first state ends at a basis of this many functions. */
  private static final int LARGEST_SEARCH = 5000;

  private final Kinematics kinematics;
  private final SiteElements sites;

  private final Memo<Rule, Basis> smallBases = new Memo<>();
  private final Memo<List<Object>, Forecast> forecasts = new Memo<>();
  private final Memo<Rule, Table> heads = new Memo<>();

  /**
   * Takes the default weights.
   *
   * @throws org.glueball.theory.PluginException if a plugin breaks one of its laws
   */
  public Theory(GaugeGroup group, LatticeSymmetry lattice) {
    this(group, lattice, Map.of());
  }

  /** Takes other weights than the defaults, as {@link GaugeTheory} does. */
  public Theory(GaugeGroup group, LatticeSymmetry lattice, Map<String, Double> weights) {
    this(new GaugeTheory(group, lattice, weights));
  }

  private Theory(GaugeTheory plain) {
    super(plain);
    kinematics = Kinematics.of(hamiltonian().irreps(), hamiltonian().group());
    sites = new SiteElements(kinematics);
  }

  /** Returns any gauge theory as one that can be truncated. The two have the same sectors. */
  public static Theory of(GaugeTheory theory) {
    return theory instanceof Theory own ? own : new Theory(theory);
  }

  @Override
  public Theory withChargesAt(int site) {
    return new Theory(super.withChargesAt(site));
  }

  /** Returns the lowest order of a truncation whose unknowns hold every loop of V. */
  public int lowestOrder(Truncation.Kind kind) {
    return new Truncation(kind, kind.lowestOrder()).holding(hamiltonian().sourceOrder()).order();
  }

  /**
   * Returns the lowest order at which a sector has a state, unless the basis grows large before it.
   */
  public OptionalInt firstOrderWith(Sector sector, Truncation.Kind kind) {
    for (Truncation truncation = new Truncation(kind, kind.lowestOrder());
        truncation.basisOrder() <= maxOrder();
        truncation = new Truncation(kind, truncation.order() + 1)) {
      Rule rule = truncation.rule();
      Table functions =
          heads.get(
              rule,
              () ->
                  new Table(
                      rule,
                      new TableBuilder(smallBasis(rule), sites).head().multiplets(),
                      1,
                      List.of()));
      if (new SectorEquations(functions, sector.representationIn(this)).size() > 0) {
        return OptionalInt.of(truncation.order());
      }
      if (functions.functions() > LARGEST_SEARCH) {
        break;
      }
    }
    return OptionalInt.empty();
  }

  /** Builds the table of a truncation in memory, by sites. */
  public CoupledCluster truncate(Truncation truncation) {
    return truncate(truncation, BuildOptions.defaults());
  }

  /** Builds the table of a truncation, or the shards of it that are not yet stored. */
  public CoupledCluster truncate(Truncation truncation, BuildOptions options) {
    requireSources(truncation);
    TableAssembly assembly =
        new TableAssembly(new TableBuild(this, truncation, options.elements()), options);
    return new CoupledCluster(this, truncation, options.elements(), assembly.table(), assembly);
  }

  /** Builds the table of two static charges some cells apart along the first basis vector. */
  public StaticCharges charges(int distance, Truncation truncation, BuildOptions options) {
    if (distance < 1) {
      throw new Refusal("static charges are at least 1 cell apart, not " + distance);
    }
    return new StaticCharges(
        this,
        truncation,
        distance,
        new TableAssembly(new TableBuild(this, truncation, options.elements(), distance), options)
            .table());
  }

  /** Returns the strong-coupling series in exact fractions, by characters. */
  public Series<BigFraction> exactSeries(Truncation truncation) {
    return exactSeries(truncation, Progress.NONE);
  }

  /** Returns the exact series, and reports how far their table has come. */
  public Series<BigFraction> exactSeries(Truncation truncation, Progress progress) {
    return new StrongCouplingSeries(this).exact(truncation, progress);
  }

  /** Returns the D-loop basis up to an order. */
  public LoopBasis basis(int order) {
    return new LoopBasis(patterns(Rule.upTo(order), 0));
  }

  /**
   * Predicts the size of a truncation's tables from those of low orders, which it builds.
   *
   * @param order no table of this kind is built above it
   * @param termBudget nor one expected to have more terms; a few hundred thousand take a second
   */
  public Forecast forecast(Truncation.Kind kind, int order, long termBudget) {
    return forecast(kind, order, termBudget, 0);
  }

  /** Predicts the same for static charges at a distance; 0 stands for none. */
  public Forecast forecast(Truncation.Kind kind, int order, long termBudget, int distance) {
    return forecasts.get(
        List.of(kind, order, termBudget, distance),
        () -> Forecast.of(this, kind, order, termBudget, distance));
  }

  /** Returns the highest order of a truncation whose whole spectrum takes seconds. */
  public int quickOrder(Truncation.Kind kind) {
    return Forecast.quickOrder(this, kind);
  }

  /**
   * Checks that the lattice has loops of a size, and that a truncation holds them.
   *
   * @throws Refusal if not, with the order that would
   */
  public void requireLoop(WilsonLoop loop, Truncation truncation) {
    hamiltonian().rectangles(loop.width(), loop.height());
    Truncation needed = truncation.holding(loop.area());
    if (needed.order() > truncation.order()) {
      throw new Refusal(
          "the "
              + loop
              + " loop is outside the basis of "
              + truncation
              + "; it needs order "
              + needed.order());
    }
  }

  /**
   * Checks that a truncation holds every loop of V.
   *
   * @throws Refusal if not, with the order that would
   */
  public void requireSources(Truncation truncation) {
    if (truncation.order() < lowestOrder(truncation.kind())) {
      throw new Refusal(
          "a rectangle or adjoint term is outside the basis of "
              + truncation
              + "; it needs order "
              + lowestOrder(truncation.kind()));
    }
  }

  /** The sectors at rest whose series are real. */
  List<Sector> sectorsWithRealIrreps() {
    return sectors(atRest()).stream()
        .filter(sector -> !sector.representationIn(this).irrep().complex())
        .toList();
  }

  Kinematics kinematics() {
    return kinematics;
  }

  SiteElements sites() {
    return sites;
  }

  MatrixElements elements(Basis basis, Elements route) {
    return route == Elements.SITES
        ? sites.on(basis.kinematics())
        : new CharacterElements(new CharacterBasis(basis).prepared());
  }

  /**
   * The coefficient of every function of a table in a sum of loops. A small basis is a prefix of
   * the table's.
   */
  double[] coefficientsOf(List<Hamiltonian.WeightedLoop> loops, Table table, Elements route) {
    Basis basis =
        smallBasis(
            table
                .rule()
                .holding(
                    loops.stream().mapToInt(Hamiltonian.WeightedLoop::order).max().orElseThrow()));
    MatrixElements elements =
        route == Elements.SITES ? sites : new CharacterElements(new CharacterBasis(basis));
    double[] coefficients = new double[table.functions()];
    LoopTrace.all(basis, loops)
        .forEach(
            (trace, weight) ->
                coefficients[trace.orbit().firstFunction()] =
                    weight * trace.orientations() * elements.traceCoefficient(trace));
    return coefficients;
  }

  Basis smallBasis(Rule rule) {
    return smallBases.get(rule, () -> patterns(rule, 0));
  }

  Basis patterns(Rule rule, int distance) {
    hamiltonian().irreps().requireDerivatives();
    requirePlaquettes();
    if (rule.completeOrder() < 1 || rule.completeOrder() > maxOrder()) {
      throw new Refusal(
          "on this lattice a basis has an order from 1 to "
              + maxOrder()
              + ", not "
              + rule.completeOrder());
    }
    return new Basis(
        distance == 0
            ? kinematics
            : Kinematics.of(hamiltonian().irreps(), hamiltonian().withCharges(distance)),
        rule);
  }
}
