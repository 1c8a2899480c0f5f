package org.glueball.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.field.Differentiated;
import org.glueball.internal.field.PathProducts;
import org.glueball.internal.field.RandomLinks;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopPlanTest {
  private static final int BLOCKS = RandomLinks.SLICING.blocks();

  /** Returns the sum of Re tr over the loops of the first cell. */
  private static double sum(RandomLinks links, LoopPlan plan, float[][] field) {
    float[][] known = links.algebra.zeros(plan.paths(), BLOCKS);
    int[] cell = links.torus.copies(plan.steps())[0];
    float[] total = Lanes.array(BLOCKS, Lanes.TRACE);
    plan.multiply(known, field, cell, links.algebra);
    plan.addTraces(
        Collections.nCopies(plan.loops(), total).toArray(float[][]::new),
        known,
        field,
        cell,
        links.algebra);
    return Lanes.meanTrace(total);
  }

  private static LoopPlan plan(RandomLinks links) {
    List<int[]> loops =
        LoopShape.upToArea(links.hamiltonian.group(), 3).stream()
            .flatMap(shape -> shape.images().stream())
            .toList();
    return new LoopPlan(links.hamiltonian.lattice(), loops);
  }

  /**
   * A loop that crosses no link twice is linear in each, so the gradient gives any change of one
   * link exactly.
   */
  @ParameterizedTest
  @CsvSource({"su3, 2", "so3, 3", "u1, 2"})
  void theGradientGivesTheChangeFromOneLink(String group, int dimension) {
    RandomLinks links = new RandomLinks(group, dimension, 6);
    LoopPlan plan = plan(links);
    float[][] field = links.field(0.4);
    Differentiated all = new Differentiated(field, links.algebra.zeros(field.length, BLOCKS));
    Differentiated paths =
        new Differentiated(
            links.algebra.zeros(plan.paths(), BLOCKS), links.algebra.zeros(plan.paths(), BLOCKS));
    int[] cell = links.torus.copies(plan.steps())[0];
    plan.multiply(paths.matrices(), field, cell, links.algebra);
    plan.addGradients(
        all,
        Collections.nCopies(plan.loops(), links.algebra.identity(BLOCKS)).toArray(float[][]::new),
        paths,
        cell,
        links.algebra);

    for (int step : cell) {
      int link = Lattice.link(step);
      float[][] changed = field.clone();
      changed[link] = links.element(1);
      double predicted =
          links.overlap(changed[link], all.gradients()[link])
              - links.overlap(field[link], all.gradients()[link]);
      assertThat(sum(links, plan, changed) - sum(links, plan, field))
          .isCloseTo(predicted, within(1e-3));
    }
  }

  private static List<int[]> aroundTwoPlaquettes(RandomLinks links) {
    SpaceGroup group = links.hamiltonian.group();
    return Stream.concat(
            LoopShape.upToArea(group, 2).stream(), LoopShape.withDoubledLink(group).stream())
        .flatMap(shape -> shape.images().stream())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"su3, 3", "u1, 2"})
  void anOptimisedPlanGivesTheTraceOfEachLoopAsItPlacedIt(String group, int dimension) {
    RandomLinks links = new RandomLinks(group, dimension, 6);
    List<int[]> loops = aroundTwoPlaquettes(links);
    LoopPlan plan = LoopPlan.optimised(links.hamiltonian.lattice(), loops);
    float[][] field = links.field(0.4);
    float[][] known = links.algebra.zeros(plan.paths(), BLOCKS);
    float[][] traces = new float[plan.loops()][Lanes.array(BLOCKS, Lanes.TRACE).length];
    int[] cell = links.torus.copies(plan.steps())[0];
    plan.multiply(known, field, cell, links.algebra);
    plan.addTraces(traces, known, field, cell, links.algebra);

    for (int loop = 0; loop < loops.size(); loop++) {
      float[] direct = Lanes.array(BLOCKS, Lanes.TRACE);
      new PathProducts(links.algebra, BLOCKS)
          .addTrace(direct, field, links.torus.copies(plan.placed(loop))[0]);
      assertThat(traces[loop]).containsExactly(direct, within(1e-5f));
      assertThat(LoopShape.of(links.hamiltonian.group(), plan.placed(loop)))
          .matches(LoopShape.of(links.hamiltonian.group(), loops.get(loop))::isLike);
    }
  }

  @Test
  void theSearchSavesAThirdOfThePathsOfSmallLoops() {
    RandomLinks links = new RandomLinks("su3", 3, 4);
    Lattice lattice = links.hamiltonian.lattice();
    List<int[]> loops = aroundTwoPlaquettes(links);
    assertThat(3 * LoopPlan.optimised(lattice, loops).paths())
        .isLessThanOrEqualTo(2 * new LoopPlan(lattice, loops).paths());
  }

  @Test
  void sharedPathsTakeFarFewerProductsThanTheLoopsHaveLinks() {
    LoopPlan plan = plan(new RandomLinks("su3", 3, 4));
    int links = IntStream.range(0, plan.loops()).map(loop -> plan.placed(loop).length).sum();
    assertThat(plan.paths()).isLessThan(links / 4);
  }
}
