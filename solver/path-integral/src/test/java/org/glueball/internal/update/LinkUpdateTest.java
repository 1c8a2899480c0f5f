package org.glueball.internal.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.glueball.internal.action.Action;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Slicing;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Kernels;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.sampling.Systems;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The heat bath and Metropolis steps share no code, and must sample one distribution. */
class LinkUpdateTest {
  private static final int SEEDS = 16;

  /** The step times the electric energy of a plaquette. */
  private static final double STEP = 0.5;

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"u1", "su4", "su6", "su8", "sp4", "so3", "so5", "g2"})
  void theyGiveOnePlaquetteAtWeakCoupling(String name) {
    Hamiltonian hamiltonian = Hamiltonian.of(Systems.group(name), new SquareLattice(), Map.of());
    MatrixGroup group = new MatrixGroup(hamiltonian.irreps());
    assertThat(group.hasHeatBath()).isTrue();
    double x =
        group.colours() * hamiltonian.electricEnergy(hamiltonian.plaquettes().get(0).steps()) / 3;

    // A single phase fluctuates the most.
    int cycles = group.colours() == 1 ? 400 : 24;
    SummaryStatistics heatBath = plaquettes(hamiltonian, group, x, 16, cycles);
    SummaryStatistics metropolis =
        plaquettes(hamiltonian, group.withoutHeatBath(), x, 16 * group.colours(), cycles);

    double error = Math.sqrt((heatBath.getVariance() + metropolis.getVariance()) / SEEDS);
    assertThat(heatBath.getMean()).as("weak coupling").isGreaterThan(0.5);
    assertThat(error).isLessThan(0.01);
    assertThat(metropolis.getMean()).isCloseTo(heatBath.getMean(), within(3.5 * error));
  }

  /** Returns the mean plaquette of one chain for each seed. */
  private static SummaryStatistics plaquettes(
      Hamiltonian hamiltonian, MatrixGroup group, double x, int thermalisation, int cycles) {
    double step = STEP / hamiltonian.electricEnergy(hamiltonian.plaquettes().get(0).steps());
    Action action = new Action(hamiltonian, group, 2, Slicing.of(32, 1), x, step);
    SummaryStatistics means = new SummaryStatistics();
    IntStream.range(0, SEEDS)
        .parallel()
        .mapToDouble(
            seed ->
                plaquette(
                    new Chains(action, Kernels::fastest, seed).cycles(thermalisation), cycles))
        .forEachOrdered(means::addValue);
    return means;
  }

  private static double plaquette(Chains chain, int cycles) {
    double sum = 0;
    for (int cycle = 0; cycle < cycles; cycle++) {
      sum += chain.cycles(1).plaquetteTraces();
    }
    return sum / cycles / chain.action.torus().cells() / chain.action.group().colours();
  }
}
