package org.example.library;

import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Level;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.engine.Vacuum;
import org.glueball.gauge.su3.Su3;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.strategies.NewtonKrylov;

/** Glueball as a plain library: the plugins are ordinary objects, and no OSGi is involved. */
public final class ScalarGlueball {
  private ScalarGlueball() {}

  /** Prints the vacuum and the two lightest scalars of SU(3) on the cubic lattice. */
  public static void main(String[] arguments) {
    Theory theory = new Theory(new Su3(), new CubicLattice());
    CoupledCluster model = theory.truncate(Truncation.additive(4));
    Vacuum vacuum = model.vacuum(1.0, new NewtonKrylov());
    System.out.println("energy per plaquette " + vacuum.energyPerPlaquette());
    for (Level level : vacuum.levels(theory.sector("A1++"), 2)) {
      System.out.println("gap " + level.gap());
    }
  }
}
