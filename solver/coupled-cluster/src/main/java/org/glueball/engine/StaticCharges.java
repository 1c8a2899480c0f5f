package org.glueball.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.glueball.api.Refusal;
import org.glueball.internal.numeric.Eigenvalues;
import org.glueball.internal.sector.SectorEquations;
import org.glueball.internal.series.DoubleSeries;
import org.glueball.internal.series.ExactPowers;
import org.glueball.internal.series.Expansion;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.table.Table;
import org.glueball.internal.vacuum.Continuation;
import org.glueball.internal.vacuum.VacuumSystem;

/**
 * The coupled cluster equations of a static quark and antiquark, for every coupling. Thread-safe.
 *
 * <p>The two sites are joined by an imaginary link, so that a string is a closed loop like a
 * plaquette and counts as one in the truncation. F obeys the equation of a glueball on the same S,
 * and its lowest eigenvalue is the potential.
 */
public final class StaticCharges {
  private final Theory theory;
  private final Truncation truncation;
  private final int distance;
  private final Table table;
  private final SectorEquations equations;

  StaticCharges(Theory theory, Truncation truncation, int distance, Table table) {
    this.theory = theory;
    this.truncation = truncation;
    this.distance = distance;
    this.table = table;
    equations =
        new SectorEquations(table, InducedRepresentation.trivial(theory.kinematics().group()));
  }

  /** Returns the distance, in cells along the first basis vector. */
  public int distance() {
    return distance;
  }

  /** Returns the number of unknowns. */
  public int unknowns() {
    return equations.size();
  }

  /** Returns the number of terms in the table. */
  public long terms() {
    return table.terms();
  }

  /** Returns the equations of a lower order, which share this table. */
  public StaticCharges atOrder(int order) {
    if (order > truncation.order()) {
      throw new Refusal("a table of " + truncation + " does not hold order " + order);
    }
    return order == truncation.order()
        ? this
        : new StaticCharges(
            theory, new Truncation(truncation.kind(), order), distance, table.atOrder(order));
  }

  /**
   * Returns the potential: the energy of the lowest state with the charges, above the vacuum's.
   * There is none if the truncation makes it complex or negative.
   *
   * @throws UnsolvedException if the eigensolver does not converge
   */
  public OptionalDouble potential(Vacuum vacuum) {
    if (!vacuum.model().theory().equals(theory)
        || !vacuum.model().truncation().equals(truncation)) {
      throw new Refusal("these charges need a vacuum of the same Theory and of " + truncation);
    }
    Complex lowest =
        vacuum.x() == 0
            ? new Complex(Arrays.stream(equations.electricEnergies()).min().orElseThrow())
            : UnsolvedException.translating(
                    () ->
                        Continuation.gaps(
                            equations.excitations(embed(vacuum.expanded())),
                            1,
                            Eigenvalues.PRECISE,
                            vacuum.x()))
                .get(0);
    return lowest.getReal() > 0 && lowest.getImaginary() == 0
        ? OptionalDouble.of(lowest.getReal())
        : OptionalDouble.empty();
  }

  /**
   * The strong-coupling series of the potential. A balanced table holds all of the vacuum's
   * equations that act on the string, which reach further along it than the vacuum's own table of
   * that order.
   */
  List<Double> series() {
    Table whole = new Table(table.rule(), table.multiplets(), 1, table.parts());
    VacuumSystem vacuum =
        new VacuumSystem(
            new SectorEquations(whole, InducedRepresentation.trivial(theory.kinematics().group())),
            theory.coefficientsOf(theory.hamiltonian().potential(), table, Elements.SITES));
    Expansion<Double> expansion =
        DoubleSeries.of(
            vacuum,
            Map.of("string", equations),
            ExactPowers.ofString(truncation.rule(), theory.hamiltonian()));
    if (expansion.gaps().size() > 1) {
      throw new Refusal(
          "several strings of length "
              + distance
              + " are shortest on this lattice, and mix; its potential has no plain series");
    }
    return expansion.gaps().values().iterator().next();
  }

  /** The closed functions come first in both tables, and S has no part with a string. */
  private double[] embed(double[] s) {
    return Arrays.copyOf(
        Arrays.copyOf(s, Math.min(s.length, table.states().get(0).firstFunction())),
        table.functions());
  }
}
