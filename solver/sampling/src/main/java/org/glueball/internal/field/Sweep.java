package org.glueball.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.lattice.Lattice;

/**
 * Updates every link of a field in turn. It is scratch space for one thread, and owns its random
 * numbers.
 */
public final class Sweep {
  private final Action action;
  private final LinkAlgebra algebra;
  private final GaugeField field;
  private final PathProducts products;
  private final LinkUpdate update;
  private final List<List<Action.Staple>> staples;
  private final List<List<Action.Staple>> adjointStaples;
  private final Optional<AdjointTerm> adjoint;
  private final Optional<Winding> winding;

  /** For each site, the steps that leave it. */
  private final List<List<Integer>> legs;

  private final float[][] sum;
  private final float[][] spaceSum;
  private final float[][] shifted;
  private final float[][] partial;
  private final float[][] w;

  /** Prepares to update a field. */
  public Sweep(Action action, LinkAlgebra algebra, GaugeField field, UniformRandomProvider random) {
    this.action = action;
    this.algebra = algebra;
    this.field = field;
    MatrixGroup group = action.group();
    products = new PathProducts(algebra);
    update =
        group.isUnitary()
            ? new HeatBath(algebra, group.isCharged(), random)
            : new Metropolis(
                group,
                Metropolis.proposals(
                    group,
                    2.5
                        * action.couplings().stream()
                            .mapToDouble(TimeCoupling::b)
                            .average()
                            .orElseThrow(),
                    random),
                random);
    staples = action.staples(true);
    adjointStaples = action.staples(false);
    adjoint =
        adjointStaples.stream().allMatch(List::isEmpty)
            ? Optional.empty()
            : Optional.of(new AdjointTerm(group, algebra, random));
    winding =
        group.isCharged() ? Optional.of(new Winding(action, algebra, random)) : Optional.empty();
    legs = Stream.<List<Integer>>generate(ArrayList::new).limit(action.torus().sites()).toList();
    IntStream.range(0, 2 * action.torus().links())
        .forEach(step -> legs.get(action.torus().start(step)).add(step));
    sum = algebra.zero();
    spaceSum = algebra.zero();
    shifted = algebra.zero();
    partial = algebra.zero();
    w = algebra.zero();
  }

  /**
   * Runs one sweep that draws every link anew, then some that reflect, and removes the drift of
   * rounding.
   */
  public void cycle(int sweeps) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int link = 0; link < field.space.length; link++) {
        updateSpaceLink(link, sweep > 0);
      }
      for (int site = 0; site < field.time.length; site++) {
        updateTimeLink(site, sweep > 0);
      }
    }
    Stream.of(field.space, field.time)
        .flatMap(Arrays::stream)
        .forEach(matrix -> algebra.unitarise(field.all(), matrix));
  }

  private void updateSpaceLink(int link, boolean relax) {
    float[][] matrix = field.space[link];
    float[][] tail = field.time[action.torus().start(2 * link)];
    float[][] head = field.time[action.torus().start(2 * link + 1)];
    float b = (float) action.coupling(link).b();
    Arrays.stream(spaceSum).forEach(component -> Arrays.fill(component, 0));
    for (Action.Staple staple : staples.get(link)) {
      products.add(field.all(), spaceSum, 1, staple.weight(), field.space, staple.path());
    }
    adjoint.ifPresent(term -> term.prepare(field, adjointStaples.get(link)));
    for (int parity = 0; parity < 2; parity++) {
      Lanes lanes = field.half(parity);
      Lanes others = field.half(1 - parity);
      algebra.multiply(others, partial, 0, 1, head, true, matrix, true);
      algebra.multiply(others, shifted, 0, b, partial, false, tail, false);
      field.previous(sum, shifted, parity);
      for (int k = 0; k < sum.length; k++) {
        lanes.combine(sum[k], 1, sum[k], 1, spaceSum[k]);
      }
      addLaterStaple(link, parity, 1);
      change(lanes, matrix, relax, adjoint);
    }
    if (!relax && winding.isPresent()) {
      addLaterStaple(link, 0, 0);
      addLaterStaple(link, 1, 0);
      winding.get().propose(field, link, spaceSum, sum);
    }
  }

  private void addLaterStaple(int link, int parity, float keep) {
    Lanes lanes = field.half(parity);
    field.next(shifted, field.space[link], parity);
    algebra.multiply(
        lanes, partial, 0, 1, field.time[action.torus().start(2 * link + 1)], false, shifted, true);
    algebra.multiply(
        lanes,
        sum,
        keep,
        (float) action.coupling(link).b(),
        partial,
        false,
        field.time[action.torus().start(2 * link)],
        true);
  }

  private void updateTimeLink(int site, boolean relax) {
    Lanes lanes = field.all();
    float keep = 0;
    for (int step : legs.get(site)) {
      int link = Lattice.link(step);
      boolean backward = Lattice.isBackward(step);
      field.next(shifted, field.space[link]);
      algebra.multiply(
          lanes,
          partial,
          0,
          1,
          shifted,
          backward,
          field.time[action.torus().start(step ^ 1)],
          true);
      algebra.multiply(
          lanes,
          sum,
          keep,
          (float) action.coupling(link).b(),
          partial,
          false,
          field.space[link],
          !backward);
      keep = 1;
    }
    if (keep > 0) {
      change(lanes, field.time[site], relax, Optional.empty());
    }
  }

  /** Moves a link whose staples are in {@code sum}. */
  private void change(Lanes lanes, float[][] link, boolean relax, Optional<AdjointTerm> judge) {
    if (relax && judge.isEmpty() && algebra.reflect(lanes, link, sum)) {
      return;
    }
    algebra.multiply(lanes, w, 0, 1, link, false, sum, false);
    for (int move = 0; move < update.moves(); move++) {
      int current = move;
      Runnable step = () -> update.move(current, relax, lanes, link, w);
      judge.ifPresentOrElse(term -> term.judge(lanes, link, w, step), step);
    }
  }
}
