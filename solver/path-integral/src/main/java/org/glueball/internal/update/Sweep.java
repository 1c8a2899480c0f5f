package org.glueball.internal.update;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.GaugeField;
import org.glueball.internal.action.Staples;
import org.glueball.internal.field.LinkAlgebra;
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

  /**
   * The Polyakov loops move with the heat baths, so a hot field gets one in every so many sweeps.
   */
  public static final int HOT_SWEEPS = 3;

  private final Action action;
  private final LinkAlgebra algebra;
  private final GaugeField field;
  private final Staples staples;
  private final LinkUpdate onLinks;
  private final LinkUpdate onSeam;
  private final Optional<Winding> winding;
  private final Deadline deadline;
  private final boolean hot;
  private final UniformRandomProvider random;

  /** Prepares to update a cold field. */
  public Sweep(
      Action action,
      LinkAlgebra algebra,
      GaugeField field,
      UniformRandomProvider random,
      Deadline deadline) {
    this(action, algebra, field, random, deadline, false);
  }

  /**
   * The same, or for a hot field, in which the Polyakov loops and the windings in time must move
   * too.
   */
  public Sweep(
      Action action,
      LinkAlgebra algebra,
      GaugeField field,
      UniformRandomProvider random,
      Deadline deadline,
      boolean hot) {
    this.hot = hot;
    int slices = action.slicing().slices();
    this.deadline = deadline;
    this.random = random;
    this.action = action;
    this.algebra = algebra;
    this.field = field;
    staples = new Staples(action, algebra, field);
    LinkUpdate linear = LinkUpdate.of(action, algebra, action.slicing().blocks(), random);
    onLinks = action.isLinear() ? linear : new AdjointTerm(linear, action, algebra, random);
    onSeam = LinkUpdate.of(action, algebra, 1, random);
    winding =
        action.group().isCharged()
            ? Optional.of(
                new Winding(action, algebra, field, random, hot ? slices - 1 : slices / 2))
            : Optional.empty();
  }

  /**
   * Makes some sweeps. The first pass over a link is a heat bath, and all others over-relax.
   *
   * @param number of this cycle since the chain began, which says when rounding is removed
   */
  public void cycle(long number, int sweeps, int passes) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      boolean draws = hot ? sweep % HOT_SWEEPS == 0 : sweep == 0;
      // The seam is updated just ahead of the links, so that each is fetched from memory once.
      int site = 0;
      for (int link = 0; link < field.links.length; link++) {
        for (; site <= Math.max(action.start(2 * link), action.start(2 * link + 1)); site++) {
          visitSeam(site, draws);
        }
        visit(link, passes, draws);
      }
    }
    if (hot || (number + 1) % CYCLES_PER_UNITARISATION == 0) {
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

  /** Replaces the space-like links by random ones, and in a hot field the time-like ones too. */
  public void disorder() {
    RandomStart.apply(field, algebra, onSeam, random, deadline);
    for (int site = 0; hot && site < field.seam.length; site++) {
      field.seam[site] = RandomStart.elements(algebra, onSeam, random, deadline);
    }
  }

  private void visitSeam(int site, boolean draws) {
    deadline.check();
    if (action.legs(site).length > 0) {
      onSeam.update(hot && !draws, field.seam[site], staples.ofSeam(site), 0);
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
