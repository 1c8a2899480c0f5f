package org.glueball.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.glueball.internal.field.PathProducts;
import org.glueball.internal.field.RandomLinks;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.numeric.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmearedLoopsTest {
  private static SmearedLinks smeared(RandomLinks links, Smearing smearing, float[][] field) {
    return new SmearedLinks(field, RandomLinks.SLICING, 1, links.algebra, smearing, Deadline.NONE);
  }

  private static Smearing smearing(RandomLinks links) {
    return new Smearing(links.hamiltonian, links.torus, links.torus.size(), false);
  }

  private static List<int[]> loops(RandomLinks links) {
    return LoopShape.upToArea(links.hamiltonian.group(), 3).stream()
        .map(shape -> shape.images().get(0))
        .toList();
  }

  /** Returns the mean of Re tr W / n for each small loop. */
  private static double[] means(RandomLinks links, float[][] field, int level) {
    Smearing smearing = smearing(links);
    float[][] traces =
        new LoopTraces(links.hamiltonian.lattice(), smearing, loops(links))
            .at(level, smeared(links, smearing, field));
    return Stream.of(traces)
        .mapToDouble(
            sum -> Lanes.meanTrace(sum) / smearing.cells(level).length / links.group.colours())
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"su3, 2, 12", "u1, 2, 8", "so3, 2, 8", "su3, 3, 4"})
  void aGaugeTransformationChangesNoLoopAtAnyLevel(String group, int dimension, int size) {
    RandomLinks links = new RandomLinks(group, dimension, size);
    float[][] field = links.field(0.3);
    float[][] transformed = links.transformed(field);
    for (int level = 0; level < smearing(links).levels().size(); level++) {
      assertThat(means(links, transformed, level))
          .as("level %d", level)
          .containsExactly(means(links, field, level), within(1e-3));
    }
  }

  @Test
  void smearingBringsARoughFieldNearerToTheIdentity() {
    RandomLinks links = new RandomLinks("su3", 2, 8);
    float[][] field = links.field(0.3);
    assertThat(means(links, field, 1)[0])
        .isGreaterThan(means(links, field, 0)[0] + 0.1)
        .isLessThan(1);
  }

  @ParameterizedTest
  @CsvSource({"su3, 2", "so5, 3"})
  void loopsThatShareTheirPathsHaveTheTracesOfPlainProducts(String group, int dimension) {
    RandomLinks links = new RandomLinks(group, dimension, 4);
    float[][] field = links.field(0.2);
    PathProducts products = new PathProducts(links.algebra, RandomLinks.SLICING.blocks());
    double[] shared = means(links, field, 0);
    for (int k = 0; k < shared.length; k++) {
      float[] traces = Lanes.array(RandomLinks.SLICING.blocks(), Lanes.TRACE);
      for (int[] copy : links.torus.copies(loops(links).get(k))) {
        products.addTrace(traces, field, copy);
      }
      assertThat(shared[k])
          .isCloseTo(
              Lanes.meanTrace(traces) / links.torus.cells() / links.group.colours(), within(1e-5));
    }
  }

  @Test
  void aFieldThatHasChangedIsSmearedAnew() {
    RandomLinks links = new RandomLinks("su3", 2, 4);
    float[][] field = links.field(0.3);
    SmearedLinks smeared = smeared(links, smearing(links), field);
    float[] before = smeared.links(1)[field.length].clone();
    field[0] = links.element(1);
    assertThat(smeared.links(1)[field.length]).isEqualTo(before);
    smeared.reload();
    assertThat(smeared.links(1)[field.length]).isNotEqualTo(before);
  }

  /** The last level of so small a reach takes two steps at once. */
  @Test
  void twoStepsAtOnceAreOneAfterTheOther() {
    RandomLinks links = new RandomLinks("su3", 2, 6);
    Smearing smearing = smearing(links);
    float[][] field = links.field(0.3);
    float[][] all = smeared(links, smearing, field).links(3);
    float[][] stepwise = field;
    for (int step = 0; step < 4; step++) {
      stepwise =
          Arrays.copyOfRange(
              smeared(links, smearing, stepwise).links(1), field.length, 2 * field.length);
    }
    assertThat(Arrays.copyOfRange(all, 3 * field.length, 4 * field.length)).isDeepEqualTo(stepwise);
  }

  @Test
  void windingLoopsThatShareTheirPiecesHaveTheTracesOfPlainProducts() {
    RandomLinks links = new RandomLinks("su3", 2, 10);
    Smearing smearing = smearing(links);
    SmearedLinks smeared = smeared(links, smearing, links.field(0.2));
    int[] along = {2 * Cells.ORIGIN};
    int[] aside = {2 * (Cells.ORIGIN + 1)};
    List<List<WindingLoops.Loop>> sums = new ArrayList<>();
    for (int level : smearing.used()) {
      for (List<Integer> profile : List.of(List.of(0, 1, 1), List.of(1, 0, 0), List.of(0, 2))) {
        sums.add(new WindingLoops(links.torus, smearing, level).withKinks(along, aside, profile));
      }
    }
    float[][] shared = new WindingTraces(links.torus, smearing, sums).of(smeared);
    for (int k = 0; k < shared.length; k++) {
      float[] traces = smeared.traces();
      for (WindingLoops.Loop loop : sums.get(k)) {
        smeared.products.addTrace(
            traces, smeared.links(smearing.levels().size() - 1), loop.steps());
      }
      assertThat(shared[k]).containsExactly(traces, within(1e-3f));
    }
  }
}
