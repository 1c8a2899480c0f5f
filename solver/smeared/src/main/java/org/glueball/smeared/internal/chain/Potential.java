package org.glueball.smeared.internal.chain;

import java.util.Arrays;
import java.util.List;
import org.glueball.internal.field.AdjointCharacter;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.PathProducts;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Lanes;

/** The term V of the Hamiltonian. It is scratch space for one thread. */
final class Potential {
  private final Setup setup;
  private final PathProducts products;
  private final AdjointCharacter adjoint;
  private final float[] product;
  private final List<int[][]> copies;

  Potential(Setup setup, LinkAlgebra algebra) {
    this.setup = setup;
    products = new PathProducts(algebra, 1);
    adjoint = new AdjointCharacter(setup.group(), algebra, 1);
    product = algebra.zero(1);
    copies =
        setup.hamiltonian().potential().stream()
            .map(loop -> setup.torus().copies(loop.steps()))
            .toList();
  }

  /** Returns V in each lane. */
  double[] at(float[][] links) {
    double[] sums = new double[Lanes.COUNT];
    float[] trace = Lanes.array(1, Lanes.TRACE);
    for (int kind = 0; kind < copies.size(); kind++) {
      Hamiltonian.WeightedLoop loop = setup.hamiltonian().potential().get(kind);
      boolean defining = loop.irrep().equals(setup.hamiltonian().irreps().defining());
      for (int cell = 0; cell < copies.get(kind).length; cell++) {
        Arrays.fill(trace, 0);
        if (defining) {
          products.addTrace(trace, links, copies.get(kind)[cell]);
        } else {
          products.set(product, links, copies.get(kind)[cell]);
          adjoint.add(trace, 1, product);
        }
        for (int lane = 0; lane < Lanes.COUNT; lane++) {
          sums[lane] += 2 * loop.weight() * trace[Lanes.START + lane];
        }
      }
    }
    return sums;
  }
}
