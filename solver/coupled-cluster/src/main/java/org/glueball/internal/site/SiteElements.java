package org.glueball.internal.site;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glueball.internal.basis.Cluster;
import org.glueball.internal.basis.Kinematics;
import org.glueball.internal.basis.LoopTrace;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.invariant.Coefficients;
import org.glueball.internal.invariant.SiteAlgebra;
import org.glueball.internal.invariant.SiteKey;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.table.MatrixElements;

/** Matrix elements of orthonormal D-loop functions, one site at a time. Thread-safe. */
public final class SiteElements implements MatrixElements {
  private final Kinematics kinematics;
  private final SiteAlgebra algebra;
  private final Map<SiteKey, Coefficients> blocks;

  /** Starts with empty site tables, which fill as products need them. */
  public SiteElements(Kinematics kinematics) {
    this(kinematics, new SiteAlgebra(kinematics.irreps()), new ConcurrentHashMap<>());
  }

  private SiteElements(
      Kinematics kinematics, SiteAlgebra algebra, Map<SiteKey, Coefficients> blocks) {
    this.kinematics = kinematics;
    this.algebra = algebra;
    this.blocks = blocks;
  }

  /** Returns the elements on another lattice with the same irreps; the site tables are shared. */
  public SiteElements on(Kinematics other) {
    return new SiteElements(other, algebra, blocks);
  }

  SiteAlgebra algebra() {
    return algebra;
  }

  Coefficients block(SiteKey key) {
    Coefficients block = blocks.get(key);
    if (block == null) {
      block = algebra.block(key);
      blocks.putIfAbsent(key.copy(), block);
    }
    return block;
  }

  @Override
  public Kernel newKernel(Cluster cluster) {
    return new SiteKernel(this, kinematics, cluster);
  }

  /** The trace has norm one like the function, so the coefficient is a sign. */
  @Override
  public double traceCoefficient(LoopTrace trace) {
    Irrep irrep = trace.irrep();
    Orbit loop = trace.orbit();
    IntArrayList links = IntArrayList.wrap(loop.pattern().links());
    double sign = 1;
    for (int step : trace.steps()) {

      int leaving = loop.layout().position(2 * links.indexOf(Lattice.link(step)) + (step & 1));
      sign *= algebra.cornerSign(irrep, leaving, Lattice.isBackward(step));
    }
    return sign;
  }
}
