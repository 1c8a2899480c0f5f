package org.glueball.smeared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glueball.api.ComplexMatrix;
import org.glueball.api.Refusal;
import org.glueball.api.UnitCell;
import org.glueball.internal.field.Torus;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.smeared.internal.chain.ChainBatch;
import org.glueball.smeared.internal.chain.Setup;

/** The vacuum exp S that a run found, on its periodic lattice. Thread-safe. */
public final class SmearedVacuum {
  private final Setup setup;
  private final double[] coefficients;

  /**
   * The coefficients without their parts that nearly cancel, which would no longer do so at another
   * coupling.
   */
  private final double[] regularised;

  SmearedVacuum(Setup setup, double[] coefficients, double[] regularised) {
    this.regularised = regularised;
    this.setup = setup;
    this.coefficients = coefficients;
  }

  Setup setup() {
    return setup;
  }

  double[] regularised() {
    return regularised.clone();
  }

  /** Returns the cells in each direction. */
  public int size() {
    return setup.torus().size();
  }

  /**
   * Returns the coefficient of each function in S, by its name. A function is summed over all its
   * images on the lattice. Neighbouring levels of smearing are nearly dependent, so the
   * coefficients are far less certain than S.
   */
  public Map<String, Double> coefficients() {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int k = 0; k < coefficients.length; k++) {
      named.put(setup.bases().vacuum().operators().get(k).seed().name(), coefficients[k]);
    }
    return named;
  }

  /** Returns the links of the lattice. Cells that differ by a multiple of the size are the same. */
  public List<UnitCell.Link> links() {
    Torus torus = setup.torus();
    Lattice lattice = torus.lattice();
    List<UnitCell.Link> links = new ArrayList<>();
    for (int link = 0; link < torus.links(); link++) {
      int packed =
          Cells.ORIGIN + torus.translation(link / lattice.links().size()) + torus.kind(link);
      links.add(
          new UnitCell.Link(
              lattice.site(lattice.tail(packed)), lattice.site(lattice.head(packed))));
    }
    return links;
  }

  /**
   * Returns S, in single precision.
   *
   * @param matrices one for each of the {@link #links}, in the irrep of the plaquette
   */
  public double at(List<ComplexMatrix> matrices) {
    if (matrices.size() != setup.torus().links()) {
      throw new Refusal(
          "this lattice has " + setup.torus().links() + " links, not " + matrices.size());
    }
    return ChainBatch.logAmplitude(setup, coefficients, matrices);
  }
}
