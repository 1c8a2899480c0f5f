package org.glueball.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.lattice.square.SquareLattice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The moves that must leave the action as it is. */
class SweepTest {
  private static final int SLICES = 22;

  private final UniformRandomProvider random = RandomSource.L64_X128_MIX.create(1L);
  private Action action;
  private LinkAlgebra algebra;
  private GaugeField field;

  private void disorder(int colours) {
    Hamiltonian hamiltonian =
        Hamiltonian.of(colours == 2 ? new Su2() : new Su3(), new SquareLattice(), Map.of());
    action = Action.of(hamiltonian, 3, SLICES, 1, 0.2);
    algebra = action.group().algebra(SLICES);
    field = new GaugeField(action.torus(), algebra);
    Sweep sweep = new Sweep(action, algebra, field, random);
    IntStream.range(0, 5).forEach(cycle -> sweep.cycle(new Pace(1, 2)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theTemporalGaugeKeepsEveryTimeLikePlaquette(int colours) {
    disorder(colours);
    for (int site = 0; site < field.time.length; site++) {
      field.all().copy(field.time[site], field.space[site]);
    }
    float[][] before = timeLikePlaquettes();
    new TemporalGauge(action.torus(), algebra, field).fix();
    float[][] after = timeLikePlaquettes();
    for (int link = 0; link < before.length; link++) {
      assertThat(after[link]).containsExactly(before[link], within(1e-4f));
    }
    for (float[][] line : field.time) {
      assertThat(IntStream.range(0, SLICES).filter(t -> line[0][field.position(t)] != 1))
          .containsExactly(SLICES - 1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aReflectionMovesALinkAndKeepsItsAction(int colours) {
    disorder(colours);
    float[][] link = field.space[0];
    float[][] staples = algebra.zero();
    for (int k = 0; k < staples.length; k++) {
      field.all().combine(staples[k], 2, field.space[1][k], 0.5f, field.space[2][k]);
    }
    float[] before = overlap(link, staples);
    float[] start = link[1].clone();
    HeatBath update = new HeatBath(algebra, false, random);
    IntStream.range(0, update.moves())
        .forEach(move -> update.move(move, true, field.all(), link, staples));
    assertThat(overlap(link, staples)).containsExactly(before, within(1e-4f));
    assertThat(link[1]).isNotEqualTo(start);
  }

  private float[][] timeLikePlaquettes() {
    float[][] later = algebra.zero();
    float[][] one = algebra.zero();
    float[][] other = algebra.zero();
    float[][] traces = new float[field.space.length][];
    for (int link = 0; link < traces.length; link++) {
      float[][] tail = field.time[action.torus().start(2 * link)];
      float[][] head = field.time[action.torus().start(2 * link + 1)];
      field.next(later, field.space[link]);
      algebra.multiply(field.all(), one, 0, 1, tail, false, later, false);
      algebra.multiply(field.all(), other, 0, 1, field.space[link], false, head, false);
      traces[link] = overlap(one, other);
    }
    return traces;
  }

  private float[] overlap(float[][] one, float[][] other) {
    float[] trace = new float[SLICES];
    algebra.addTrace(field.all(), trace, null, one, false, other, true);
    return trace;
  }
}
