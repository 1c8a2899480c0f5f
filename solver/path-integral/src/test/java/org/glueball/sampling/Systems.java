package org.glueball.sampling;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.LieGroup;
import org.glueball.api.PointGroup;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;

/** Small systems for the path integral, some of them solvable. */
public final class Systems {
  private Systems() {}

  record Cartan(
      String name, List<List<Integer>> cartanMatrix, List<Integer> highestWeight, boolean charged)
      implements LieGroup {
    @Override
    public String description() {
      return name;
    }
  }

  record Row(String name, UnitCell unitCell, PointGroup pointGroup, int periodicDirections)
      implements LatticeSymmetry {
    @Override
    public String description() {
      return name;
    }
  }

  /** Returns a group by its usual name. */
  public static GaugeGroup group(String name) {
    return switch (name) {
      case "su2" -> new Su2();
      case "su3" -> new Su3();
      case "su4" -> new Cartan(name, LieGroup.cartanMatrix('A', 3), List.of(1, 0, 0), false);
      case "su6" -> new Cartan(name, LieGroup.cartanMatrix('A', 5), List.of(1, 0, 0, 0, 0), false);
      case "su8" ->
          new Cartan(name, LieGroup.cartanMatrix('A', 7), List.of(1, 0, 0, 0, 0, 0, 0), false);
      case "sp6" -> new Cartan(name, LieGroup.cartanMatrix('C', 3), List.of(1, 0, 0), false);
      case "so7" -> new Cartan(name, LieGroup.cartanMatrix('B', 3), List.of(1, 0, 0), false);
      case "so8" -> new Cartan(name, LieGroup.cartanMatrix('D', 4), List.of(1, 0, 0, 0), false);
      case "u1" -> new Cartan(name, List.of(), List.of(), true);
      case "u2" -> new Cartan(name, LieGroup.cartanMatrix('A', 1), List.of(1), true);
      case "so3" -> new Cartan(name, LieGroup.cartanMatrix('A', 1), List.of(2), false);
      case "sp4" -> new Cartan(name, LieGroup.cartanMatrix('C', 2), List.of(1, 0), false);
      case "so5" -> new Cartan(name, LieGroup.cartanMatrix('B', 2), List.of(1, 0), false);
      case "g2" -> new Cartan(name, LieGroup.cartanMatrix('G', 2), List.of(1, 0), false);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** A row of triangles that share nothing: each is one particle on the group. */
  public static LatticeSymmetry singlePlaquettes() {
    Site a = Site.of(0, 0, 0);
    Site b = Site.of(1, 0, 0);
    Site c = Site.of(2, 0, 0);
    return new Row(
        "single",
        UnitCell.spannedBy(new double[][] {{1, 0}, {0, 1}})
            .site(0, 0)
            .site(0.5, 0)
            .site(0.1, 0.3)
            .link(a, b)
            .link(b, c)
            .link(c, a)
            .plaquette(a, b, c),
        PointGroup.of(new int[][] {{1, 0}, {0, 1}}),
        1);
  }

  static LatticeSymmetry ladder() {
    Site a = Site.of(0, 0, 0);
    Site b = Site.of(1, 0, 0);
    return new Row(
        "ladder",
        UnitCell.spannedBy(new double[][] {{1, 0}, {0, 4}})
            .site(0, -0.125)
            .site(0, 0.125)
            .link(a, Site.of(0, 1, 0))
            .link(b, Site.of(1, 1, 0))
            .link(a, b)
            .plaquette(a, Site.of(0, 1, 0), Site.of(1, 1, 0), b),
        PointGroup.of(new int[][] {{-1, 0}, {0, 1}}, new int[][] {{1, 0}, {0, -1}}),
        1);
  }

  /**
   * The energy, the plaquette and the gap of one SU(2) triangle, by diagonalising H on its
   * characters.
   */
  static double[] exactSu2Triangle(double x) {
    int states = 30;
    EigenDecomposition spectrum =
        new EigenDecomposition(
            IntStream.range(0, states).mapToDouble(k -> 3 * k * (k + 2) / 4.0).toArray(),
            DoubleStream.generate(() -> -2 * x).limit(states - 1).toArray());
    RealVector ground = spectrum.getEigenvector(states - 1);
    return new double[] {
      spectrum.getRealEigenvalue(states - 1),
      ground.getSubVector(1, states - 1).dotProduct(ground.getSubVector(0, states - 1)),
      spectrum.getRealEigenvalue(states - 2) - spectrum.getRealEigenvalue(states - 1)
    };
  }
}
