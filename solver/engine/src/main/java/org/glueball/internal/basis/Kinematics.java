package org.glueball.internal.basis;

import org.glueball.api.LatticeSymmetry;
import org.glueball.api.TraceAlgebra;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;

/** What a theory knows before any order is chosen: its irreps, symmetries and generic products. */
public record Kinematics(Irreps irreps, SpaceGroup group, GenericProducts products) {
  /** Derives them from plugins that obey their laws. */
  public static Kinematics of(TraceAlgebra algebra, LatticeSymmetry symmetry) {
    Irreps irreps = new Irreps(algebra);
    SpaceGroup group =
        new SpaceGroup(
            new Lattice(symmetry.unitCell()), symmetry.pointGroup(), !irreps.selfConjugate());
    return new Kinematics(irreps, group, new GenericProducts(group));
  }

  /** Returns the lattice. */
  public Lattice lattice() {
    return group.lattice();
  }

  /** Returns new scratch space. */
  public Cluster newCluster() {
    return new Cluster(lattice(), irreps);
  }

  /** Makes a cluster hold just one pattern. */
  public void load(Cluster cluster, Pattern pattern) {
    cluster.truncate(0, 0);
    for (int k = 0; k < pattern.size(); k++) {
      cluster.put(pattern.links()[k], irreps.trivial().times(pattern.irreps()[k]).irreps());
    }
  }

  /** Makes a cluster hold the links of a generic product, with all irreps in their strands. */
  void load(Cluster cluster, GenericProduct product) {
    cluster.truncate(0, 0);
    product
        .strands(lattice())
        .forEach((link, strands) -> cluster.put(link, irreps.onStrands(strands[0], strands[1])));
  }
}
