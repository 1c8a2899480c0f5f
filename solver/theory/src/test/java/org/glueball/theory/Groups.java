package org.glueball.theory;

import java.util.List;
import java.util.Map;
import org.glueball.api.ComplexMatrix;
import org.glueball.api.FiniteGroup;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LieGroup;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;

/** Gauge groups for tests. */
public final class Groups {
  private Groups() {}

  private record Cartan(
      String name,
      String description,
      List<List<Integer>> cartanMatrix,
      List<Integer> highestWeight,
      boolean charged)
      implements LieGroup {}

  private record Generated(String name, String description, List<ComplexMatrix> generators)
      implements FiniteGroup {}

  /**
   * Takes su2, su3, or a series followed by the plaquette's Dynkin labels, such as "G10". A last q
   * adds a charge.
   */
  public static GaugeGroup of(String name) {
    List<Integer> labels =
        name.chars().filter(Character::isDigit).mapToObj(digit -> digit - '0').toList();
    return switch (name) {
      case "su2" -> new Su2();
      case "su3" -> new Su3();
      default ->
          new Cartan(
              name,
              name,
              LieGroup.cartanMatrix(name.charAt(0), labels.size()),
              labels,
              name.endsWith("q"));
    };
  }

  /** Returns the symmetry group of a regular polygon. */
  public static GaugeGroup dihedral(int corners) {
    double angle = 2 * Math.PI / corners;
    double[][] turn = {{Math.cos(angle), -Math.sin(angle)}, {Math.sin(angle), Math.cos(angle)}};
    return new Generated(
        "dihedral",
        "a test",
        List.of(ComplexMatrix.of(turn), ComplexMatrix.of(new double[][] {{1, 0}, {0, -1}})));
  }

  /** Takes a group and a lattice, such as "su3 cubic". */
  public static GaugeTheory theory(String names) {
    return theory(names, Map.of());
  }

  public static GaugeTheory theory(String names, Map<String, Double> weights) {
    return new GaugeTheory(
        of(names.split(" ")[0]),
        names.endsWith("cubic") ? new CubicLattice() : new SquareLattice(),
        weights);
  }
}
