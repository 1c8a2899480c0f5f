package org.glueball.lattice.chain;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.osgi.service.component.annotations.Component;

/** A line of sites. It has no plaquettes, so only quarks move on it. */
@Component
public final class ChainLattice implements LatticeSymmetry {
  @Override
  public String name() {
    return "chain";
  }

  @Override
  public String description() {
    return "one space dimension with no plaquettes, for quarks";
  }

  @Override
  public UnitCell unitCell() {
    return UnitCell.spannedBy(new double[][] {{1, 0}, {0, 1}})
        .site(0, 0)
        .link(Site.of(0, 0, 0), Site.of(0, 1, 0));
  }

  @Override
  public int periodicDirections() {
    return 1;
  }

  @Override
  public PointGroup pointGroup() {
    int[][] identity = {{1, 0}, {0, 1}};
    int[][] mirror = {{-1, 0}, {0, 1}};
    return PointGroup.of(identity, mirror).irrep("0+", 1, 1).irrep("0-", 1, -1);
  }

  @Override
  public Map<String, List<Double>> namedMomenta() {
    return Map.of("G", List.of(0.0), "X", List.of(0.5));
  }

  @Override
  public OptionalDouble couplingRelation() {
    return OptionalDouble.of(2);
  }
}
