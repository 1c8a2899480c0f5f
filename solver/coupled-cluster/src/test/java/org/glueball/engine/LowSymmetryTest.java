package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.glueball.api.CellSymmetry;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.api.UnitCell;
import org.glueball.gauge.su3.Su3;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.strategies.NewtonKrylov;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * A cell that hides the cubic symmetry leaves no sector to project on, and must give the same
 * levels.
 */
class LowSymmetryTest {
  private record Triclinic(
      String name, String description, UnitCell unitCell, PointGroup pointGroup)
      implements LatticeSymmetry {}

  /** Order 9 is the lowest that holds x^7 of the gaps. */
  @Tag("slow")
  @Test
  void aTriclinicCellGivesTheLevelsOfTheCubicSectors() {
    UnitCell cubic = new CubicLattice().unitCell();
    UnitCell cell =
        new UnitCell(
            List.of(List.of(1.0, 0.0, 0.0), List.of(0.13, 1.1, 0.0), List.of(0.21, 0.34, 1.3)),
            cubic.sites(),
            cubic.links(),
            cubic.plaquettes());
    Theory triclinic =
        new Theory(
            new Su3(),
            new Triclinic(
                "triclinic", "a sheared cube", cell, new CellSymmetry(cell, 3).pointGroup()));
    assertThat(triclinic.pointOperations()).isEqualTo(2);

    double[] expected = lowest(new Theory(new Su3(), new CubicLattice()), "A1++", "E++", "T1+-");
    assertThat(expected).hasSize(6);
    assertThat(lowest(triclinic, "A++", "A+-")).containsExactly(expected, within(1e-9));
  }

  /** The six states that start as one plaquette, each as often as it is degenerate. */
  private static double[] lowest(Theory theory, String... names) {
    Vacuum vacuum = theory.truncate(Truncation.balanced(9)).vacuum(0.8, new NewtonKrylov());
    return Arrays.stream(names)
        .map(theory::sector)
        .flatMap(sector -> vacuum.levels(sector, names.length == 2 ? 3 : 1).stream())
        .flatMap(level -> Collections.nCopies(level.sector().degeneracy(), level.gap()).stream())
        .mapToDouble(gap -> gap)
        .sorted()
        .toArray();
  }
}
