package org.glueball.internal.sector;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.numeric.LinearOperator;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.table.Table;

/** The coupled cluster equations of one symmetry sector, on its independent unknowns. */
public final class SectorEquations {
  private final SectorSpace space;
  private final Table table;
  private final List<TermShare> shares;
  private final Scalars scalars;
  private final InducedRepresentation representation;
  private final double[] energies;

  /** Restricts a table to a sector. */
  public SectorEquations(Table table, InducedRepresentation representation) {
    space = new SectorSpace(table, representation);
    this.table = table;
    shares = TermShare.split(table);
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
    return stream(s, space.expand(f));
  }

  private double[] stream(double[] s, double[] full) {
    List<double[]> sums = Parallel.map(shares, share -> share.product(s, full, representation));
    sums.subList(1, sums.size()).forEach(sum -> Vectors.add(sums.get(0), 1, sum));
    return sums.get(0);
  }

  /** Returns {@code F -> F_mumu + 2 S_mu F_mu} for the expanded coefficients of S. */
  public LinearOperator excitations(double[] s) {
    int shift = scalars.width() - 1;
    UnaryOperator<double[]> product =
        FrozenProduct.suits(table, representation)
            ? new FrozenProduct(table, representation, s)::apply
            : full -> stream(s, full);
    return new LinearOperator(
        scalars,
        energies,
        f -> {
          double[] image = space.restrict(product.apply(space.expand(f)));
          for (int i = 0; i < image.length; i++) {
            image[i] = energies[i >> shift] * f[i] + 2 * image[i];
          }
          return image;
        });
  }

  /** Expands unknowns in the complex layout, which a real sector's eigenvector may need. */
  public List<Complex> expandComplex(double[] unknowns) {
    if (scalars == Scalars.COMPLEX) {
      double[] full = expand(unknowns);
      return IntStream.range(0, full.length / 2).mapToObj(k -> scalars.entry(full, k)).toList();
    }
    double[] real = expand(IntStream.range(0, size()).mapToDouble(k -> unknowns[2 * k]).toArray());
    double[] imaginary =
        expand(IntStream.range(0, size()).mapToDouble(k -> unknowns[2 * k + 1]).toArray());
    return IntStream.range(0, real.length)
        .mapToObj(k -> new Complex(real[k], imaginary[k]))
        .toList();
  }
}
