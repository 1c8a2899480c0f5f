package org.glueball.internal.observable;

import org.glueball.internal.action.Action;
import org.glueball.internal.action.GaugeField;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.loop.SmearedLinks;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.numeric.Deadline;

/**
 * A field as observables read it: whole, and as smeared links. It is scratch space for one thread.
 */
public final class Configuration extends SmearedLinks {
  final Action action;
  final GaugeField field;

  /** Makes room for the smeared links of every stride-th slice. */
  public Configuration(
      Action action,
      GaugeField field,
      LinkAlgebra algebra,
      Smearing smearing,
      int stride,
      Deadline deadline) {
    super(field.links, action.slicing(), stride, algebra, smearing, deadline);
    this.action = action;
    this.field = field;
  }

  /** Returns 1 if the group's traces are real, and 2 if they have an imaginary part too. */
  int partsOfTrace() {
    return action.group().hasRealTraces() ? 1 : 2;
  }

  /**
   * Adds a multiple of the real or imaginary parts to one operator of a series, which holds all
   * operators slice by slice.
   */
  void addTo(double[] series, int operator, double weight, float[] traces, boolean imaginary) {
    int blocks = slicing.blocks();
    int operators = series.length / slicing.stored();
    for (int block = 0; block < blocks; block++) {
      int at = Lanes.START + block * Lanes.TRACE + (imaginary ? Lanes.COUNT : 0);
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        series[(lane * blocks + block) * operators + operator] += weight * traces[at + lane];
      }
    }
  }
}
