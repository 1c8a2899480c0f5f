package org.example.honeycomb;

import java.util.List;
import java.util.Map;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.osgi.service.component.annotations.Component;

/** The honeycomb lattice. The origin is the centre of a hexagon, which all 12 operations fix. */
@Component
public final class Honeycomb implements LatticeSymmetry {
  @Override
  public String name() {
    return "honeycomb";
  }

  @Override
  public String description() {
    return "the honeycomb lattice: two sites, three links and one hexagon per cell";
  }

  @Override
  public UnitCell unitCell() {
    return UnitCell.spannedBy(new double[][] {{1, 0}, {0.5, Math.sqrt(3) / 2}})
        .site(1.0 / 3, 1.0 / 3)
        .site(2.0 / 3, 2.0 / 3)
        .link(a(0, 0), b(0, 0))
        .link(a(0, 0), b(-1, 0))
        .link(a(0, 0), b(0, -1))
        .plaquette(a(0, 0), b(-1, 0), a(-1, 0), b(-1, -1), a(0, -1), b(0, -1));
  }

  @Override
  public PointGroup pointGroup() {
    // The columns of each matrix are the images of the two basis vectors.
    int[][] identity = {{1, 0}, {0, 1}};
    int[][] sixthTurn = {{0, -1}, {1, 1}};
    int[][] thirdTurn = {{-1, -1}, {1, 0}};
    int[][] halfTurn = {{-1, 0}, {0, -1}};
    int[][] mirrorThroughEdges = {{1, 1}, {0, -1}};
    int[][] mirrorThroughSites = {{0, 1}, {1, 0}};
    return PointGroup.of(
            identity, sixthTurn, thirdTurn, halfTurn, mirrorThroughEdges, mirrorThroughSites)
        .irrep("A1", 1, 1, 1, 1, 1, 1)
        .irrep("A2", 1, 1, 1, 1, -1, -1)
        .irrep("B1", 1, -1, 1, -1, 1, -1)
        .irrep("B2", 1, -1, 1, -1, -1, 1)
        .irrep("E1", 2, 1, -1, -2, 0, 0)
        .irrep("E2", 2, -1, -1, 2, 0, 0);
  }

  @Override
  public Map<String, List<Double>> namedMomenta() {
    return Map.of("G", List.of(0.0, 0.0), "M", List.of(0.5, 0.0), "K", List.of(2.0 / 3, 1.0 / 3));
  }

  private static Site a(int x, int y) {
    return Site.of(0, x, y);
  }

  private static Site b(int x, int y) {
    return Site.of(1, x, y);
  }
}
