package org.glueball.smeared.internal.chain;

import java.util.List;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.smeared.internal.basis.Bases;

/** The lattice, the group and the bases that all chains of one coupling share. Thread-safe. */
public record Setup(
    Hamiltonian hamiltonian,
    MatrixGroup group,
    double x,
    Bases bases,
    int[][][] staples,
    Probing probing) {
  /** Lays out the staples. */
  public static Setup of(Hamiltonian hamiltonian, MatrixGroup group, double x, Bases bases) {
    List<int[]> loops =
        hamiltonian.plaquettes().stream().map(Hamiltonian.WeightedLoop::steps).toList();
    int[][][] staples = bases.ofS().torus().staples(loops, 1);
    return new Setup(hamiltonian, group, x, bases, staples, Probing.of(staples));
  }

  public Torus torus() {
    return bases.ofS().torus();
  }

  /** Returns the number of plaquettes. */
  public int plaquettes() {
    return torus().cells() * hamiltonian.plaquettes().size();
  }
}
