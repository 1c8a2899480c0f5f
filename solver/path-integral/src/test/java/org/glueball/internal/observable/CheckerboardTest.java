package org.glueball.internal.observable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.glueball.gauge.su2.Su2;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.GaugeField;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Slicing;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.loop.WindingAxes;
import org.glueball.internal.loop.WindingLoops;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.update.Sweep;
import org.glueball.lattice.cubic.CubicLattice;
import org.junit.jupiter.api.Test;

/** Loops that start from every other cell. Blocked links of length 4 do not divide the size. */
class CheckerboardTest {
  private static final int SIZE = 14;
  private static final int BLOCKS = 2;
  private static final Hamiltonian CUBIC = Hamiltonian.of(new Su2(), new CubicLattice(), Map.of());
  private static final MatrixGroup GROUP = new MatrixGroup(CUBIC.irreps());
  private static final Action ACTION =
      new Action(CUBIC, GROUP, SIZE, new Slicing(Lanes.COUNT, BLOCKS), 0.68, 0.5);
  private static final Smearing SMEARING = new Smearing(CUBIC, ACTION.torus(), SIZE, true);

  private final LinkAlgebra algebra = GROUP.algebra();
  private final GaugeField field = new GaugeField(ACTION, algebra);
  private final UniformRandomProvider random = RandomSource.L64_X128_MIX.create(1L);

  /** A link that a level does not have would be zero, or left from another level. */
  @Test
  void everyLoopOfAPureGaugeHasTheTraceOfTheIdentity() {
    makePureGauge();
    Configuration configuration = configuration();

    assertThat(smearedPlaquettes()).containsExactly(new double[] {1, 1}, within(1e-4));
    StaticPotential potential = new StaticPotential(ACTION, SMEARING, 5, 2);
    assertThat(potential.measure(configuration).get(StaticPotential.name(5)))
        .endsWith(new double[] {2, 2, 2, 2, 2, 2}, within(1e-4));
    for (int level : SMEARING.used()) {
      assertThat(windingLoops(level))
          .isNotEmpty()
          .allSatisfy(
              loop -> {
                float[] traces = configuration.traces();
                configuration.products.addTrace(traces, configuration.links(level), loop.steps());
                assertThat(Lanes.meanTrace(traces)).isCloseTo(2, within(1e-4));
              });
    }
  }

  @Test
  void theEvenCellsHaveTheSmearedPlaquetteOfTheOddOnes() {
    new Sweep(ACTION, algebra, field, random, Deadline.NONE).cycle(0, 4, 2);
    double[] even = smearedPlaquettes();
    moveByOneCell();
    double[] odd = smearedPlaquettes();

    assertThat(even).doesNotContain(odd).containsExactly(odd, within(0.002));
    assertThat(even[0]).isBetween(0.3, 0.99);
  }

  private Configuration configuration() {
    return new Configuration(ACTION, field, algebra, SMEARING, 1, Deadline.NONE);
  }

  private double[] smearedPlaquettes() {
    return new SmearedPlaquette(ACTION, SMEARING)
        .measure(configuration())
        .get(SmearedPlaquette.NAME);
  }

  private static List<WindingLoops.Loop> windingLoops(int level) {
    List<WindingAxes.Axis> axes = WindingAxes.of(CUBIC).orElseThrow().axes();
    WindingLoops layout = new WindingLoops(ACTION.torus(), SMEARING, level);
    List<WindingLoops.Loop> loops = new ArrayList<>(layout.straight(axes.get(0)));
    for (List<Integer> profile : List.of(List.of(0, 1, 1), List.of(0, 2))) {
      loops.addAll(
          layout.withKinks(axes.get(0).paths().get(0), axes.get(1).paths().get(0), profile));
    }
    return loops;
  }

  private void makePureGauge() {
    List<float[]> bySite = new ArrayList<>();
    for (int site = 0; site < ACTION.torus().sites(); site++) {
      bySite.add(algebra.constant(GROUP.flattened(GROUP.randomElement(1, random)), BLOCKS));
    }
    for (int link = 0; link < field.links.length; link++) {
      float[] tail = bySite.get(ACTION.start(2 * link));
      float[] head = bySite.get(ACTION.start(2 * link + 1));
      algebra.multiply(field.links[link], tail, false, head, true);
    }
  }

  private void moveByOneCell() {
    float[][] before = field.links.clone();
    for (int link = 0; link < before.length; link++) {
      int cell = ACTION.torus().moved(link / 3, new int[] {1, 0, 0});
      field.links[link] = before[3 * cell + link % 3];
    }
  }
}
