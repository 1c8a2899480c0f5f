package org.glueball.lattice.cubic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.api.WeightClass;
import org.osgi.service.component.annotations.Component;

/** The simple cubic lattice, with the point group of 48 elements about a site. */
@Component
public final class CubicLattice implements LatticeSymmetry {
  @Override
  public String name() {
    return "cubic";
  }

  @Override
  public String description() {
    return "the simple cubic lattice in three space dimensions";
  }

  @Override
  public UnitCell unitCell() {
    return UnitCell.spannedBy(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}})
        .site(0, 0, 0)
        .link(at(0, 0, 0), at(1, 0, 0))
        .link(at(0, 0, 0), at(0, 1, 0))
        .link(at(0, 0, 0), at(0, 0, 1))
        .plaquette(at(0, 0, 0), at(1, 0, 0), at(1, 1, 0), at(0, 1, 0))
        .plaquette(at(0, 0, 0), at(0, 1, 0), at(0, 1, 1), at(0, 0, 1))
        .plaquette(at(0, 0, 0), at(0, 0, 1), at(1, 0, 1), at(1, 0, 0));
  }

  @Override
  public PointGroup pointGroup() {
    int[][] identity = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    int[][] c3 = {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}};
    int[][] c2 = {{-1, 0, 0}, {0, -1, 0}, {0, 0, 1}};
    int[][] c4 = {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}};
    int[][] c2Edge = {{0, 1, 0}, {1, 0, 0}, {0, 0, -1}};
    return PointGroup.of(
            identity,
            c3,
            c2,
            c4,
            c2Edge,
            inverted(identity),
            inverted(c3),
            inverted(c2),
            inverted(c4),
            inverted(c2Edge))
        .irrep("A1+", 1, 1, 1, 1, 1, 1, 1, 1, 1, 1)
        .irrep("A2+", 1, 1, 1, -1, -1, 1, 1, 1, -1, -1)
        .irrep("E+", 2, -1, 2, 0, 0, 2, -1, 2, 0, 0)
        .irrep("T1+", 3, 0, -1, 1, -1, 3, 0, -1, 1, -1)
        .irrep("T2+", 3, 0, -1, -1, 1, 3, 0, -1, -1, 1)
        .irrep("A1-", 1, 1, 1, 1, 1, -1, -1, -1, -1, -1)
        .irrep("A2-", 1, 1, 1, -1, -1, -1, -1, -1, 1, 1)
        .irrep("E-", 2, -1, 2, 0, 0, -2, 1, -2, 0, 0)
        .irrep("T1-", 3, 0, -1, 1, -1, -3, 0, 1, -1, 1)
        .irrep("T2-", 3, 0, -1, -1, 1, -3, 0, 1, 1, -1);
  }

  @Override
  public Map<String, List<Double>> namedMomenta() {
    return Map.of(
        "G",
        List.of(0.0, 0.0, 0.0),
        "X",
        List.of(0.5, 0.0, 0.0),
        "M",
        List.of(0.5, 0.5, 0.0),
        "R",
        List.of(0.5, 0.5, 0.5));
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
        WeightClass.ofLinks("links.z", 1, 2),
        WeightClass.ofPlaquettes("plaquettes.xy", 1, 0),
        WeightClass.ofPlaquettes("plaquettes.yz", 1, 1),
        WeightClass.ofPlaquettes("plaquettes.xz", 1, 2));
  }

  private static Site at(int x, int y, int z) {
    return Site.of(0, x, y, z);
  }

  private static int[][] inverted(int[][] rotation) {
    return Arrays.stream(rotation)
        .map(row -> Arrays.stream(row).map(entry -> -entry).toArray())
        .toArray(int[][]::new);
  }
}
