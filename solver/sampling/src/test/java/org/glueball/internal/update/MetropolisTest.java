package org.glueball.internal.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.internal.field.Action;
import org.glueball.internal.field.Slicing;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Kernels;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.sampling.Systems;
import org.glueball.strategies.NewtonKrylov;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A whole simulation of these groups takes too long for a test, so one chain stands for it. */
class MetropolisTest {
  private static final int BINS = 12;
  private static final int CYCLES = 40;

  /** The step times the electric energy of a plaquette. */
  private static final double STEP = 0.5;

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"sp4", "so5", "g2"})
  void itGivesThePlaquetteOfTheCoupledClusterMethod(String group) {
    Hamiltonian hamiltonian = Hamiltonian.of(Systems.group(group), new SquareLattice(), Map.of());
    double electric = hamiltonian.electricEnergy(hamiltonian.plaquettes().get(0).steps());
    double x = electric / 10;
    Chains chain =
        new Chains(
            new Action(hamiltonian, 3, Slicing.of(64, 1), x, STEP / electric), Kernels::fastest);
    SummaryStatistics bins = new SummaryStatistics();
    // The first two bins thermalise.
    for (int bin = 0; bin < BINS + 2; bin++) {
      double sum = 0;
      for (int cycle = 0; cycle < CYCLES; cycle++) {
        chain.sweep.cycle((long) bin * CYCLES + cycle, 2, 2);
        sum +=
            chain.plaquetteTraces() / chain.action.torus().cells() / chain.action.group().colours();
      }
      if (bin >= 2) {
        bins.addValue(sum / CYCLES);
      }
    }
    double solved =
        new Theory(Systems.group(group), new SquareLattice())
            .truncate(Truncation.balanced(6))
            .vacuum(x, new NewtonKrylov())
            .plaquette();
    // To first order in x, this is all that a finite step does.
    double expected = solved * (STEP / 2) / Math.tanh(STEP / 2);
    double error = bins.getStandardDeviation() / Math.sqrt(BINS);
    assertThat(error).isLessThan(0.04 * expected);
    assertThat(bins.getMean()).isCloseTo(expected, within(3.5 * error));
  }
}
