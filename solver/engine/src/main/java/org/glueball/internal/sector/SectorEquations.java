package org.glueball.internal.sector;

import java.util.List;
import org.glueball.internal.numeric.LinearOperator;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.table.Table;

/** The coupled cluster equations of one symmetry sector, on its independent unknowns. */
public final class SectorEquations {
  private final SectorSpace space;
  private final List<Lane> lanes;
  private final Scalars scalars;
  private final InducedRepresentation representation;
  private final double[] energies;

  /** Restricts a table to a sector. */
  public SectorEquations(Table table, InducedRepresentation representation) {
    space = new SectorSpace(table, representation);
    lanes = Lane.split(table);
    scalars = representation.scalars();
    this.representation = representation;
    energies = space.electricEnergies();
  }

  /** Returns the number of unknowns. */
  public int size() {
    return energies.length;
  }

  /** Returns eps for each unknown; callers must not change it. */
  public double[] electricEnergies() {
    return energies;
  }

  /** Returns one unknown for each kind of plaquette that has a state in this sector. */
  public List<Integer> plaquetteStates() {
    return space.plaquetteStates();
  }

  /** Returns the coefficient of every function, the constant first, for given unknowns. */
  public double[] expand(double[] unknowns) {
    return space.expand(unknowns);
  }

  /** Returns the unknowns of a function's part in this sector. */
  public double[] restrict(double[] full) {
    return space.restrict(full);
  }

  /**
   * Returns {@code S_mu F_mu} with the constant first, before {@link #restrict}.
   *
   * @param s the expanded coefficients of S
   * @param f the unknowns of F
   */
  public double[] product(double[] s, double[] f) {
    double[] full = space.expand(f);
    List<double[]> shares = Parallel.map(lanes, lane -> lane.product(s, full, representation));
    shares.subList(1, shares.size()).forEach(share -> Vectors.add(shares.get(0), 1, share));
    return shares.get(0);
  }

  /** Returns {@code F -> F_mumu + 2 S_mu F_mu} for the expanded coefficients of S. */
  public LinearOperator excitations(double[] s) {
    int shift = scalars.width() - 1;
    return new LinearOperator(
        scalars,
        energies,
        f -> {
          double[] image = space.restrict(product(s, f));
          for (int i = 0; i < image.length; i++) {
            image[i] = energies[i >> shift] * f[i] + 2 * image[i];
          }
          return image;
        });
  }
}
