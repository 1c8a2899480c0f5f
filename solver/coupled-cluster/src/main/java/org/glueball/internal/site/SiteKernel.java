package org.glueball.internal.site;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Cluster;
import org.glueball.internal.basis.Kinematics;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.invariant.Coefficients;
import org.glueball.internal.invariant.Coupler;
import org.glueball.internal.invariant.SiteKey;
import org.glueball.internal.table.MatrixElements;

/**
 * Multiplies D-loop functions as a tensor product over sites, summed over the copies of each irrep
 * on the shared links. It is scratch space for one thread.
 */
final class SiteKernel implements MatrixElements.Kernel {
  private final SiteElements elements;
  private final Cluster cluster;
  private final Frame a;
  private final Frame b;
  private final Frame c;
  private final List<SiteKey> keys = new ArrayList<>();
  private final List<SiteKey> lastKeys = new ArrayList<>();
  private final List<Coefficients> lastBlocks = new ArrayList<>();
  private final int[] copies = new int[Cluster.CAPACITY];
  private final int[] copy = new int[Cluster.CAPACITY];
  private final Long2IntOpenHashMap partnerSigns = new Long2IntOpenHashMap();
  private final Coefficients product = new Coefficients();
  private final Coefficients sum = new Coefficients();

  SiteKernel(SiteElements elements, Kinematics kinematics, Cluster cluster) {
    this.elements = elements;
    this.cluster = cluster;
    a = new Frame(kinematics, elements.algebra().coefficients());
    b = new Frame(kinematics, elements.algebra().coefficients());
    c = new Frame(kinematics, elements.algebra().coefficients());
  }

  @Override
  public Coefficients multiply(Basis.Placed result, Basis.Placed first, Basis.Placed second) {
    a.lay(result, cluster);
    b.lay(first, cluster);
    c.lay(second, cluster);
    multiplyOneChoice();
    if (!nextChoice()) {
      return product;
    }
    sum.clear();
    sum.addAll(product);
    do {
      multiplyOneChoice();
      sum.addAll(product);
    } while (nextChoice());
    sum.mergeRepeats();
    return sum;
  }

  /** Counts through the copies like an odometer, and leaves it at zero. */
  private boolean nextChoice() {
    for (int link = 0; link < cluster.linkCount(); link++) {
      if (++copy[link] < copies[link]) {
        return true;
      }
      copy[link] = 0;
    }
    return false;
  }

  private void multiplyOneChoice() {
    int conjugated =
        (a.conjugated ? 1 << SiteKey.A : 0)
            | (b.conjugated ? 1 << SiteKey.B : 0)
            | (c.conjugated ? 1 << SiteKey.C : 0);
    while (keys.size() < cluster.siteCount()) {
      keys.add(new SiteKey());
      lastKeys.add(new SiteKey());
      lastBlocks.add(product);
    }
    for (int site = 0; site < cluster.siteCount(); site++) {
      keys.get(site).reset(conjugated);
    }
    double factor = b.factor * c.factor / a.factor;
    for (int link = 0; link < cluster.linkCount(); link++) {
      factor *= addLegs(link);
    }
    product.clear();
    product.add(0, 0, 0, factor);
    for (int site = 0; site < cluster.siteCount() && product.size() > 0; site++) {
      product.tensorWith(block(site), a.strides[site], b.strides[site], c.strides[site]);
    }
  }

  /**
   * A site that the smaller factor does not touch mostly has the key that it had before, and needs
   * no look-up.
   */
  private Coefficients block(int site) {
    SiteKey key = keys.get(site);
    if (!key.equals(lastKeys.get(site))) {
      lastBlocks.set(site, elements.block(key));
      keys.set(site, lastKeys.set(site, key));
    }
    return lastBlocks.get(site);
  }

  /** Enters a link in the keys of its two sites, and returns the sign that this costs. */
  private int addLegs(int link) {
    Irrep inA = a.irreps[link];
    Irrep inB = b.irreps[link];
    Irrep inC = c.irreps[link];
    boolean shared = !inB.isTrivial() && !inC.isTrivial();
    copies[link] = shared ? inB.times(inC).copiesOf(inA) : 1;
    long head =
        Coupler.pack(
            inB.conjugate(), inC.conjugate(), inA.conjugate(), copy[link], copies[link] > 1);
    keys.get(cluster.tail(link))
        .add(
            Coupler.pack(inB, inC, inA, copy[link], false),
            a.tailPositions[link],
            b.tailPositions[link],
            c.tailPositions[link]);
    keys.get(cluster.head(link))
        .add(head, a.headPositions[link], b.headPositions[link], c.headPositions[link]);
    if (!shared || copies[link] > 1) {
      return 1;
    }
    int sign = partnerSigns.get(head);
    if (sign == 0) {
      sign =
          elements
              .algebra()
              .coefficients()
              .partnerSign(inB.conjugate(), inC.conjugate(), inA.conjugate());
      partnerSigns.put(head, sign);
    }
    return sign;
  }
}
