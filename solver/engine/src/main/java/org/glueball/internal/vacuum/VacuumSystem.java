package org.glueball.internal.vacuum;

import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.LinearOperator;
import org.glueball.internal.sector.InducedRepresentation;
import org.glueball.internal.sector.SectorEquations;
import org.glueball.internal.table.Table;

/** The vacuum equations of a table, for any coupling. */
public final class VacuumSystem {
  private final SectorEquations scalars;
  private final double[] source;

  /** Restricts a table to the invariant functions. */
  public VacuumSystem(Table table, SpaceGroup group) {
    scalars = new SectorEquations(table, InducedRepresentation.trivial(group));
    double[] potential = new double[table.functions()];
    table
        .multiplets()
        .forEach(multiplet -> potential[multiplet.firstFunction()] = multiplet.source());
    source = scalars.restrict(potential);
  }

  /** Returns the equations of the vacuum's own sector. */
  public SectorEquations scalars() {
    return scalars;
  }

  /** Returns the coefficients of V; callers must not change them. */
  public double[] source() {
    return source;
  }

  /** Returns the constant in {@code S_mu F_mu}, per plaquette. */
  public double constant(double[] s, double[] f) {
    return scalars.product(scalars.expand(s), f)[0];
  }

  /** Returns the residual at a coupling. */
  public double[] residual(double x, double[] s) {
    double[] residual = scalars.restrict(scalars.product(scalars.expand(s), s));
    double[] energies = scalars.electricEnergies();
    for (int i = 0; i < residual.length; i++) {
      residual[i] += energies[i] * s[i] - x * source[i];
    }
    return residual;
  }

  /** Returns the Jacobian, whose eigenvalues are the scalar gaps. */
  public LinearOperator jacobian(double[] s) {
    return scalars.excitations(scalars.expand(s));
  }
}
