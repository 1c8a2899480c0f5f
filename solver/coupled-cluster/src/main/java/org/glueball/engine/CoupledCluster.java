package org.glueball.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.glueball.api.Refusal;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.sector.SectorEquations;
import org.glueball.internal.series.DoubleSeries;
import org.glueball.internal.series.ExactPowers;
import org.glueball.internal.series.Expansion;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.StorageKey;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.table.Table;
import org.glueball.internal.vacuum.VacuumSystem;

/** The truncated coupled cluster equations of a theory, for every coupling. Thread-safe. */
public final class CoupledCluster {
  private final Theory theory;
  private final Truncation truncation;
  private final Elements route;
  private final Table table;
  private final TableAssembly origin;
  private final VacuumSystem system;
  private final Memo<String, SectorEquations> atRest = new Memo<>();
  private final Memo<Truncation, List<LoopFunction>> functions = new Memo<>();

  CoupledCluster(
      Theory theory, Truncation truncation, Elements route, Table table, TableAssembly origin) {
    this.theory = theory;
    this.truncation = truncation;
    this.route = route;
    this.table = table;
    this.origin = origin;
    system =
        new VacuumSystem(
            new SectorEquations(table, InducedRepresentation.trivial(theory.kinematics().group())),
            coefficientsOf(theory.hamiltonian().potential()));
  }

  /** Returns the theory. */
  public Theory theory() {
    return theory;
  }

  /** Returns the truncation. */
  public Truncation truncation() {
    return truncation;
  }

  /** Returns the number of unknowns in the vacuum equations. */
  public int unknowns() {
    return system.scalars().size();
  }

  /** Returns the number of independent states in a sector, not counting its degeneracy. */
  public int unknowns(Sector sector) {
    return equations(sector).size();
  }

  /** Returns a sector's lowest gap at x = 0, if it has a state. */
  public OptionalDouble lowestElectricEnergy(Sector sector) {
    return Arrays.stream(equations(sector).electricEnergies()).min();
  }

  /** Returns the number of terms in the table. */
  public long terms() {
    return table.terms();
  }

  /** Returns the space that the terms take. */
  public long bytes() {
    return table.bytes();
  }

  /** Returns the stored functions in the order of the basis, without the constant. */
  public List<LoopFunction> functions() {
    return functions.get(
        truncation,
        () -> {
          Basis basis = theory.patterns(truncation.rule(), 0);
          return basis.orbits().stream()
              .skip(1)
              .flatMap(
                  orbit ->
                      IntStream.range(0, orbit.dimension())
                          .mapToObj(k -> new LoopFunction(basis, orbit, k)))
              .toList();
        });
  }

  /** Returns the equations of a lower order, which share this table. */
  public CoupledCluster atOrder(int order) {
    if (order > truncation.order()) {
      throw new Refusal("a table of " + truncation + " does not hold order " + order);
    }
    Truncation lower = new Truncation(truncation.kind(), order);
    theory.requireSources(lower);
    return order == truncation.order()
        ? this
        : new CoupledCluster(theory, lower, route, table.atOrder(order), origin);
  }

  /**
   * Returns the next lower order that has other equations, if there is one. For SU(2) an odd
   * balanced order has the equations of the even one before it.
   */
  public Optional<CoupledCluster> orderBefore() {
    return IntStream.iterate(
            truncation.order() - 1,
            order -> order >= theory.lowestOrder(truncation.kind()),
            order -> order - 1)
        .filter(order -> table.atOrder(order).terms() < terms())
        .mapToObj(this::atOrder)
        .findFirst();
  }

  /**
   * Solves for the vacuum at one coupling. For several, a {@link #branch} is faster.
   *
   * @throws UnsolvedException if the physical branch cannot be followed that far
   */
  public Vacuum vacuum(double x, SolverStrategy strategy) {
    return branch(strategy, Settings.DEFAULTS).follow(x);
  }

  /** Starts at x = 0 on the physical branch. */
  public Branch branch(SolverStrategy strategy, Settings settings) {
    return new Branch(this, strategy, settings, PartStore.NONE);
  }

  /**
   * Starts a branch that keeps its vacua and levels beside the stored table, and takes those that
   * are there.
   */
  public Branch resumableBranch(SolverStrategy strategy, Settings settings) {
    return new Branch(
        this,
        strategy,
        settings,
        table.functions() < Forecast.FEWEST_FUNCTIONS_TO_KEEP ? PartStore.NONE : origin.store());
  }

  /** Returns the strong-coupling series, up to the powers that the truncation makes exact. */
  public Series<Double> series() {
    return Series.of(expansion(), Integer.MAX_VALUE);
  }

  Expansion<Double> expansion() {
    Map<String, SectorEquations> sectors = new LinkedHashMap<>();
    Table plaquettes = table.atOrder(truncation.kind().lowestOrder());
    for (Sector sector : theory.sectorsWithRealIrreps()) {
      if (new SectorEquations(plaquettes, sector.representationIn(theory)).size() > 0) {
        sectors.put(sector.name(), equations(sector));
      }
    }
    return DoubleSeries.of(
        system, sectors, ExactPowers.of(truncation.rule(), theory.hamiltonian()));
  }

  VacuumSystem system() {
    return system;
  }

  /** All that a solved point depends on, beside the table's key, the strategy and the coupling. */
  String identity() {
    return truncation.key()
        + " "
        + origin.fingerprint()
        + " "
        + table.terms()
        + " "
        + StorageKey.text(theory.hamiltonian().magneticFacts());
  }

  SectorEquations equations(Sector sector) {
    InducedRepresentation representation = sector.representationIn(theory);
    if (sector.isScalar()) {
      return system.scalars();
    }
    return sector.momentum().isAtRest()
        ? atRest.get(representation.signature(), () -> new SectorEquations(table, representation))
        : new SectorEquations(table, representation);
  }

  /** The coefficient of every function in a sum of loops. */
  double[] coefficientsOf(List<Hamiltonian.WeightedLoop> loops) {
    return theory.coefficientsOf(loops, table, route);
  }
}
