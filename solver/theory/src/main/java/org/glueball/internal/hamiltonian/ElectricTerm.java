package org.glueball.internal.hamiltonian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Fractions;

/**
 * The term {@code sum_links w E^2} of H, which is diagonal in the irreps of the links. Every method
 * takes the energy of a link from here.
 *
 * <p>The group supplies the eigenvalue of E^2 on each irrep: a Lie group its quadratic Casimir, and
 * a finite group the Laplacian of a Cayley graph.
 */
public record ElectricTerm(Lattice lattice) {
  /** Returns E^2 on a link of weight 1. */
  public static double eigenvalue(Irrep irrep) {
    return irrep.casimirValue();
  }

  /** Returns the energy of an irrep on a packed link. */
  public double onLink(int link, Irrep irrep) {
    return lattice.weight(link) * eigenvalue(irrep);
  }

  /** Returns the energy of an irrep on a packed link as a fraction. */
  public BigFraction exactlyOnLink(int link, Irrep irrep) {
    return irrep.casimir().multiply(Fractions.of(lattice.weight(link)));
  }

  /** Returns the energy of an irrep on the link of least weight. */
  public double leastOnLink(Irrep irrep) {
    return IntStream.range(0, lattice.links().size())
        .mapToDouble(link -> onLink(link, irrep))
        .min()
        .orElseThrow();
  }

  /** Returns the energy of a loop or a string in an irrep. */
  public double along(int[] steps, Irrep irrep) {
    return eigenvalue(irrep)
        * Arrays.stream(steps).mapToDouble(step -> lattice.weight(Lattice.link(step))).sum();
  }
}
