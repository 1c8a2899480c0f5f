package org.glueball.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.internal.sector.InducedRepresentation;
import org.glueball.internal.sector.SectorEquations;
import org.glueball.internal.series.DoubleSeries;
import org.glueball.internal.store.Parts;
import org.glueball.internal.table.Table;
import org.glueball.internal.vacuum.VacuumSystem;

/** The truncated coupled cluster equations of a theory, for every coupling. Thread-safe. */
public final class CoupledCluster {
  /** Smaller problems are solved again faster than their files are worth. */
  private static final int FEWEST_FUNCTIONS_TO_KEEP = 2000;

  private final Theory theory;
  private final Table table;
  private final Parts parts;
  private final VacuumSystem system;

  CoupledCluster(Theory theory, Table table, Parts parts) {
    this.theory = theory;
    this.table = table;
    this.parts = parts;
    system = new VacuumSystem(table, theory.kinematics().group());
  }

  /** Returns the theory. */
  public Theory theory() {
    return theory;
  }

  /** Returns the truncation. */
  public Truncation truncation() {
    return table.truncation();
  }

  /** Returns the number of unknowns in the vacuum equations. */
  public int unknowns() {
    return system.scalars().size();
  }

  /** Returns the number of independent states in a sector, not counting its degeneracy. */
  public int unknowns(Sector sector) {
    return equations(sector).size();
  }

  /** Returns the number of terms in the table. */
  public long terms() {
    return table.terms();
  }

  /** Returns the space that the terms take. */
  public long bytes() {
    return table.bytes();
  }

  /** Returns the equations of a lower order, which share this table. */
  public CoupledCluster atOrder(int order) {
    if (order > truncation().order()) {
      throw new IllegalArgumentException(
          "a table of " + truncation() + " does not hold order " + order);
    }
    return order == truncation().order()
        ? this
        : new CoupledCluster(theory, table.atOrder(order), parts);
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
    return new Branch(this, strategy, settings, Parts.NONE);
  }

  /**
   * Starts a branch that keeps its vacua and levels beside the stored table, so that the same
   * calls, made again after an interruption, go on where they stopped.
   */
  public Branch resumableBranch(SolverStrategy strategy, Settings settings) {
    return new Branch(
        this,
        strategy,
        settings,
        table.functions() < FEWEST_FUNCTIONS_TO_KEEP ? Parts.NONE : parts);
  }

  /** Returns the strong-coupling series, up to the powers that the truncation makes exact. */
  public Series<Double> series() {
    Map<String, SectorEquations> sectors = new LinkedHashMap<>();
    Table plaquettes = table.atOrder(truncation().kind().lowestOrder());
    for (Sector sector : theory.sectorsWithRealIrreps()) {
      if (new SectorEquations(plaquettes, sector.representationIn(theory)).size() > 0) {
        sectors.put(sector.name(), equations(sector));
      }
    }
    return DoubleSeries.of(system, sectors, truncation());
  }

  VacuumSystem system() {
    return system;
  }

  SectorEquations equations(Sector sector) {
    InducedRepresentation representation = sector.representationIn(theory);
    return sector.isScalar() ? system.scalars() : new SectorEquations(table, representation);
  }
}
