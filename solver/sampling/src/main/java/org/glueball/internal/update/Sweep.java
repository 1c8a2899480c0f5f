package org.glueball.internal.update;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.field.Action;
import org.glueball.internal.field.GaugeField;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Staples;
import org.glueball.internal.numeric.Deadline;

/**
 * Updates every link of a field in turn. It is scratch space for one thread, and owns its random
 * numbers.
 *
 * <p>A link is held far more tightly by its own past and future than by its neighbours in space. So
 * one sum of its space-like staples serves several passes along time.
 */
public final class Sweep {
  /** Rounding moves a link off its group by about 1e-6 in a cycle. */
  private static final int CYCLES_PER_UNITARISATION = 4;

  private static final int CYCLES_PER_PROJECTION = 128;

  private final Action action;
  private final LinkAlgebra algebra;
  private final GaugeField field;
  private final Staples staples;
  private final LinkUpdate onLinks;
  private final LinkUpdate onSeam;
  private final Optional<Winding> winding;
  private final Deadline deadline;

  /** Prepares to update a field. */
  public Sweep(
      Action action,
      LinkAlgebra algebra,
      GaugeField field,
      UniformRandomProvider random,
      Deadline deadline) {
    this.deadline = deadline;
    this.action = action;
    this.algebra = algebra;
    this.field = field;
    staples = new Staples(action, algebra, field);
    MatrixGroup group = action.group();
    double stiffness =
        2.5
            * IntStream.range(0, field.links.length)
                .mapToDouble(link -> action.coupling(link).b())
                .average()
                .orElseThrow();
    List<float[]> proposals =
        group.isUnitary() ? List.of() : Metropolis.proposals(group, stiffness, random);
    IntFunction<LinkUpdate> update =
        blocks ->
            group.isUnitary()
                ? new HeatBath(group, algebra, blocks, random)
                : new Metropolis(group, algebra, blocks, proposals, random);
    LinkUpdate linear = update.apply(action.slicing().blocks());
    onLinks = action.isLinear() ? linear : new AdjointTerm(linear, action, algebra, random);
    onSeam = update.apply(1);
    winding =
        group.isCharged()
            ? Optional.of(new Winding(action, algebra, field, random))
            : Optional.empty();
  }

  /**
   * Makes some sweeps. The first pass over a link is a heat bath, and all others over-relax.
   *
   * @param number of this cycle since the chain began, which says when rounding is removed
   */
  public void cycle(long number, int sweeps, int passes) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int site = 0; site < field.seam.length; site++) {
        deadline.check();
        if (action.legs(site).length > 0) {
          onSeam.update(false, field.seam[site], staples.ofSeam(site), 0);
        }
      }
      for (int link = 0; link < field.links.length; link++) {
        visit(link, passes, sweep == 0);
      }
    }
    if ((number + 1) % CYCLES_PER_UNITARISATION == 0) {
      field.matrices().forEach(algebra::unitarise);
    }
    if ((number + 1) % CYCLES_PER_PROJECTION == 0) {
      GroupProjection projection = new GroupProjection(action.group(), algebra);
      for (float[] matrix : field.matrices().toList()) {
        deadline.check();
        projection.apply(matrix);
      }
    }
  }

  private void visit(int link, int passes, boolean first) {
    deadline.check();
    float[] space = staples.ofSpace(link);
    if (onLinks instanceof AdjointTerm term) {
      term.prepare(field, action.adjointStaples(link));
    }
    for (int half = 0; half < 2 * passes; half++) {
      onLinks.update(!first || half > 1, field.links[link], staples.ofLink(half % 2), half % 2);
    }
    if (first && winding.isPresent()) {
      winding.get().propose(link, space);
    }
  }
}
