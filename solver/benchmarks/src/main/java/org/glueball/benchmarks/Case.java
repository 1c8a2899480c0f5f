package org.glueball.benchmarks;

import java.util.List;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.TraceAlgebra;
import org.glueball.engine.Theory;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;

/**
 * A theory of the table of targets, with its routine order; its high order is one more.
 *
 * @param balanced the routine and the high order of its series
 * @param simulatedX and the size at which the path integral is timed
 */
record Case(
    TraceAlgebra group,
    LatticeSymmetry lattice,
    int routine,
    double x,
    List<Integer> balanced,
    double simulatedX,
    int size) {
  static final List<Case> ALL =
      List.of(
          new Case(new Su2(), new SquareLattice(), 8, 1, List.of(12, 14), 2, 10),
          new Case(new Su3(), new SquareLattice(), 6, 1, List.of(10, 12), 3, 8),
          new Case(new Su2(), new CubicLattice(), 6, 0.5, List.of(10, 12), 0.5, 4),
          new Case(new Su3(), new CubicLattice(), 5, 1, List.of(9, 10), 4 / 3.0, 4));

  static Case named(String name) {
    return ALL.stream().filter(theory -> theory.name().equals(name)).findFirst().orElseThrow();
  }

  String name() {
    return group.name() + " " + lattice.name();
  }

  Theory theory() {
    return new Theory(group, lattice);
  }
}
