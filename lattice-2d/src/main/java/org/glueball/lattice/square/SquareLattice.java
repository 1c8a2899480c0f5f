package org.glueball.lattice.square;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.api.WeightClass;
import org.osgi.service.component.annotations.Component;

/** The square lattice, with the point group of eight elements about a site. */
@Component
public final class SquareLattice implements LatticeSymmetry {
  @Override
  public String name() {
    return "square";
  }

  @Override
  public String description() {
    return "the square lattice in two space dimensions";
  }

  @Override
  public UnitCell unitCell() {
    return UnitCell.spannedBy(new double[][] {{1, 0}, {0, 1}})
        .site(0, 0)
        .link(at(0, 0), at(1, 0))
        .link(at(0, 0), at(0, 1))
        .plaquette(at(0, 0), at(1, 0), at(1, 1), at(0, 1));
  }

  @Override
  public PointGroup pointGroup() {
    int[][] identity = {{1, 0}, {0, 1}};
    int[][] quarterTurn = {{0, -1}, {1, 0}};
    int[][] halfTurn = {{-1, 0}, {0, -1}};
    int[][] axisMirror = {{1, 0}, {0, -1}};
    int[][] diagonalMirror = {{0, 1}, {1, 0}};
    return PointGroup.of(identity, quarterTurn, halfTurn, axisMirror, diagonalMirror)
        .irrep("A1", 1, 1, 1, 1, 1)
        .irrep("A2", 1, 1, 1, -1, -1)
        .irrep("B1", 1, -1, 1, 1, -1)
        .irrep("B2", 1, -1, 1, -1, 1)
        .irrep("E", 2, 0, -2, 0, 0);
  }

  @Override
  public Map<String, List<Double>> namedMomenta() {
    return Map.of("G", List.of(0.0, 0.0), "X", List.of(0.5, 0.0), "M", List.of(0.5, 0.5));
  }

  @Override
  public OptionalDouble couplingRelation() {
    return OptionalDouble.of(2);
  }

  @Override
  public List<WeightClass> weightClasses() {
    return List.of(
        WeightClass.ofLinks("links.x", 1, 0),
        WeightClass.ofLinks("links.y", 1, 1),
        WeightClass.ofPlaquettes("plaquettes.xy", 1, 0));
  }

  private static Site at(int x, int y) {
    return Site.of(0, x, y);
  }
}
