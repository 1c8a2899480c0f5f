package org.glueball.internal.site;

import java.util.Arrays;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Cluster;
import org.glueball.internal.basis.Kinematics;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.Pattern;
import org.glueball.internal.basis.SiteLayout;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.invariant.ClebschGordan;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;

/** A stored pattern laid over a cluster: what it has on each of the cluster's links and sites. */
final class Frame {
  final Irrep[] irreps = new Irrep[Cluster.CAPACITY];
  final int[] tailPositions = new int[Cluster.CAPACITY];
  final int[] headPositions = new int[Cluster.CAPACITY];
  final int[] strides = new int[Cluster.CAPACITY];

  /** Turns the product of the links' L into the normalised function, with the reversals' signs. */
  double factor;

  boolean conjugated;

  private final SpaceGroup group;
  private final Irrep trivial;
  private final ClebschGordan coefficients;
  private final int[] reversalSigns = new int[1 << 12];
  private int used;
  private int laidOrbit = -1;
  private int laidElement;
  private long laidStamp;

  Frame(Kinematics kinematics, ClebschGordan coefficients) {
    this.coefficients = coefficients;
    group = kinematics.group();
    trivial = kinematics.irreps().trivial();
    Arrays.fill(irreps, trivial);
  }

  /** Does nothing if the same pattern still lies on the same links. */
  void lay(Basis.Placed placed, Cluster cluster) {
    Orbit orbit = placed.orbit();
    int element = placed.element();
    if (orbit.index() == laidOrbit
        && element == laidElement
        && (used == 0 || cluster.stamp(used - 1) == laidStamp)) {
      return;
    }
    for (int number = 0; number < used; number++) {
      irreps[number] = trivial;
      tailPositions[number] = 0;
      headPositions[number] = 0;
    }
    used = 0;
    conjugated = group.conjugates(element);
    Pattern pattern = orbit.pattern();
    SiteLayout layout = orbit.layout();
    int sign = 1;
    double dimensions = 1;
    for (int k = 0; k < pattern.size(); k++) {
      int step = group.step(element, 2 * pattern.links()[k]);
      int number = cluster.numberOf(Lattice.link(step));
      used = Math.max(used, number + 1);
      Irrep irrep = pattern.irreps()[k];
      irreps[number] = Lattice.isBackward(step) == conjugated ? irrep : irrep.conjugate();
      int tailEnd = 2 * k + (step & 1);
      tailPositions[number] = layout.position(tailEnd);
      headPositions[number] = layout.position(tailEnd ^ 1);
      strides[cluster.tail(number)] = layout.stride(tailEnd);
      strides[cluster.head(number)] = layout.stride(tailEnd ^ 1);
      sign *= Lattice.isBackward(step) ? reversalSign(irrep) : 1;
      dimensions *= irrep.dimension();
    }
    factor = sign * Math.sqrt(dimensions);
    laidOrbit = orbit.index();
    laidElement = element;
    laidStamp = used == 0 ? 0 : cluster.stamp(used - 1);
  }

  private int reversalSign(Irrep irrep) {
    if (reversalSigns[irrep.id()] == 0) {
      reversalSigns[irrep.id()] = coefficients.reversalSign(irrep);
    }
    return reversalSigns[irrep.id()];
  }
}
