package org.glueball.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Coupling.QuarkCouplings;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.glueball.engine.Truncation;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.ExactMethod;
import org.glueball.method.Question;
import org.glueball.method.Value;
import org.glueball.strategies.NewtonKrylov;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The laws of staggered quarks. */
class QuarksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u1 chain 4p cutoff=4 flavours=1",
        "u1 chain 4p cutoff=4 flavours=1 theta=1",
        "u1 chain 3o flavours=2",
        "su2 chain 4p cutoff=0.75 flavours=1",
        "su2 chain 4p cutoff=0.75 flavours=1 baryons=1",
        "su3 chain 4p cutoff=1.34 flavours=1 baryons=-1",
        "su3 chain 1o flavours=2 baryons=1",
        "su3 square 1ox1o flavours=1 baryons=1",
        "Z2 square 2px2p flavours=1",
        "delta27 chain 2p flavours=1"
      })
  void theSectorsAddUpToTheWholeSpectrum(String words) throws IOException {
    FiniteSystem system = Systems.of(words);
    double[] whole = Systems.spectrum(system, Systems.generic(system), folder);
    FiniteVacuum vacuum = system.vacuum(Systems.generic(system));
    List<Double> energies =
        new ArrayList<>(Collections.nCopies(copies(system, vacuum.sector()), vacuum.energy()));
    for (Momentum momentum : system.momenta()) {
      for (FiniteSector sector : system.sectors(momentum)) {
        vacuum
            .levels(sector, whole.length)
            .forEach(
                level ->
                    energies.addAll(
                        Collections.nCopies(
                            copies(system, sector), vacuum.energy() + level.gap())));
      }
    }
    assertThat(vacuum.energy()).isCloseTo(whole[0], within(1e-9));
    assertThat(energies.stream().mapToDouble(energy -> energy).sorted().toArray())
        .containsExactly(whole, within(1e-7));
  }

  private static int copies(FiniteSystem system, FiniteSector sector) {
    return sector.degeneracy() * system.starSize(sector.momentum());
  }

  /** These have too many levels to list, so the sectors must add up to the partition function. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "u1 chain 8p cutoff=4 flavours=1 theta=1",
        "su2 chain 8p cutoff=0.75 flavours=1 baryons=2",
        "so3 chain 4p flavours=1 baryons=1",
        "su2 chain 3o flavours=2",
        "su2 square 2px1o flavours=1",
        "su2 square 2ox1o flavours=1 baryons=1",
        "su3 square 2px1o flavours=1 baryons=2",
        "su3 square 2px1o flavours=1 baryons=1",
        "Z2 square 2px2p flavours=2 baryons=2",
        "Z2 cubic 1ox1ox1o flavours=1",
        "u1 honeycomb 1ox1o flavours=1",
        "Z2 honeycomb 2px2p flavours=1",
        "Z3 square 2px2p flavours=1",
        "delta27 square 2ox1o"
      })
  void theSectorsOfLargerSystemsAddUpToThePartitionFunction(String words) throws IOException {
    FiniteSystem system = Systems.of(words);
    ThermalStatesTest.assertAgreesWithTheWholeSpectrum(system, folder);
  }

  @ParameterizedTest
  @CsvSource({
    "su2 square 2ox1o",
    "u1 square 2px2p",
    "su3 square 1ox1o cutoff=3",
    "delta27 square 1ox1o"
  })
  void aHeavyQuarkGivesBackPureGaugeTheory(String words) {
    FiniteSystem pure = Systems.of(words);
    FiniteSystem system = pure.withQuarks(Quarks.of(1));
    double excess =
        system
                .vacuum(new Coupling(0.7, null, null).with(new QuarkCouplings(1e4, 1, 1e4, null)))
                .energy()
            - pure.vacuum(0.7).energy();
    // Each link makes a virtual pair of each colour, unless its cutoff forbids that.
    double pairs = system.geometry().links().size() * system.theory().colours() / 2e4;
    assertThat(excess).isBetween(-1.001 * pairs, -0.3 * pairs);
  }

  @ParameterizedTest
  @CsvSource({
    "u1, 9, 1",
    "u1, 4, 2",
    "su2, 5, 1",
    "su3, 3, 1",
    "su3, 1, 3",
    "so3, 3, 1",
    "Q8, 5, 1",
    "g2, 1, 1",
    "delta27, 3, 1"
  })
  void withNoElectricEnergyAnOpenChainHasFreeFermions(String group, int cells, int flavours) {
    FiniteSystem system = Systems.of(group + " chain " + cells + "o flavours=" + flavours);
    double sea =
        IntStream.rangeClosed(1, cells + 1)
            .mapToDouble(mode -> Math.min(0, 2 * Math.cos(Math.PI * mode / (cells + 2))))
            .sum();
    assertThat(system.vacuum(FiniteOperator.HOPPING).energy())
        .isCloseTo(system.theory().colours() * flavours * sea, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "su2 chain 6p flavours=1, 0",
    "su3 chain 3o flavours=1 baryons=1, 3",
    "u1 square 2ox1o flavours=1, 0"
  })
  void realTimeConservesEnergyAndCharge(String words, int quarks) {
    FiniteSystem system = Systems.of(words);
    FiniteOperator hamiltonian = FiniteOperator.hamiltonian(Systems.generic(system));
    FiniteState later = hamiltonian.evolve(system.emptyLattice(), 2.5);

    assertThat(later.overlap(system.emptyLattice()).abs()).isLessThan(0.9);
    assertThat(hamiltonian.expectation(later))
        .isCloseTo(hamiltonian.expectation(system.emptyLattice()), within(1e-9));
    assertThat(later.local(0).list(StateQuantity.CHARGES).stream().mapToDouble(Value::value).sum())
        .isCloseTo(quarks, within(1e-9));
  }

  /** The other description numbers the sites otherwise, and turns the links around. */
  @ParameterizedTest
  @CsvSource({"su2, 2ox1o", "su3, 1ox1o", "u1, 2px2p", "Z3, 2ox2o"})
  void theOrderOfTheSitesChangesNothing(String group, String size) {
    List<FiniteSystem> systems =
        Stream.of("square", "reversed")
            .map(lattice -> Systems.of(group + " " + lattice + " " + size + " flavours=1"))
            .toList();
    List<FiniteVacuum> vacua =
        systems.stream().map(system -> system.vacuum(Systems.generic(system))).toList();
    ToDoubleFunction<FiniteVacuum> entropy =
        vacuum -> vacuum.state().entanglement(List.of(0, 1)).number(StateQuantity.ENTANGLEMENT);

    assertThat(systems.get(1).geometry().sites()).isNotEqualTo(systems.get(0).geometry().sites());
    assertThat(vacua.get(1).energy()).isCloseTo(vacua.get(0).energy(), within(1e-9));
    assertThat(entropy.applyAsDouble(vacua.get(1)))
        .isCloseTo(entropy.applyAsDouble(vacua.get(0)), within(1e-7));
  }

  /**
   * Farrell et al., arXiv:2207.01731: the sigma is lighter than the pions, and the baryon has the
   * isospin 3/2.
   */
  @Test
  void levelsKnowTheirFlavour() {
    Coupling coupling = new Coupling(0, null, null).with(new QuarkCouplings(1, 1, 2, null));
    FiniteSystem system = Systems.of("su3 chain 1o flavours=2");
    FiniteVacuum vacuum = system.vacuum(coupling);
    List<FiniteLevel> mesons =
        system.sectors(system.theory().atRest()).stream()
            .flatMap(sector -> vacuum.levels(sector, 2).stream())
            .sorted(Comparator.comparingDouble(FiniteLevel::gap))
            .limit(2)
            .toList();

    assertThat(vacuum.state().flavour().number(StateQuantity.FLAVOUR)).isZero();
    assertThat(mesons)
        .extracting(level -> level.state().flavour().number(StateQuantity.FLAVOUR))
        .containsExactly(0.0, 2.0);
    assertThat(
            Systems.of("su3 chain 1o flavours=2 baryons=1")
                .vacuum(coupling)
                .state()
                .flavour()
                .number(StateQuantity.FLAVOUR))
        .isEqualTo(3.75);
  }

  @Test
  void localValuesAddUpToTheWhole() {
    FiniteSystem system = Systems.of("su2 square 3ox1o flavours=1");
    FiniteState state = system.vacuum(Systems.generic(system)).state();
    ToDoubleFunction<StateQuantity> sum =
        quantity ->
            state.local(0).list(quantity).stream()
                .mapToDouble(value -> Math.abs(value.value()))
                .sum();

    assertThat(sum.applyAsDouble(StateQuantity.LINK_ENERGIES))
        .isCloseTo(FiniteOperator.ELECTRIC.expectation(state), within(1e-9));
    assertThat(sum.applyAsDouble(StateQuantity.PLAQUETTES))
        .isCloseTo(3 * FiniteOperator.PLAQUETTE.expectation(state), within(1e-9));
    assertThat(sum.applyAsDouble(StateQuantity.CHARGES))
        .isCloseTo(FiniteOperator.PARTICLES.expectation(state), within(1e-9));
  }

  /** A string costs 1 for each link, and a pair 2 M. */
  @Test
  void thePotentialFlattensWhereAPairIsMade() {
    FiniteSystem system = Systems.of("u1 chain 9o flavours=1");
    Coupling coupling = new Coupling(0, null, null).with(new QuarkCouplings(1, 0.01, 1, null));
    DoubleStream potential =
        IntStream.of(1, 3, 5, 7, 9)
            .mapToDouble(
                distance ->
                    FiniteOperator.hamiltonian(coupling)
                        .expectation(system.charges(distance).lowest(coupling)));
    assertThat(potential.toArray()).containsExactly(new double[] {1, 3, 4, 4, 4}, within(0.02));
  }

  @Test
  void theVacuumOfARingIsPeriodicInTheta() {
    FiniteSystem system = Systems.of("u1 chain 6p cutoff=36 flavours=1 theta=1");
    Coupling coupling = Systems.generic(system);
    DoubleUnaryOperator energy =
        theta -> system.vacuum(coupling.with(coupling.quarks().withTheta(theta))).energy();
    assertThat(energy.applyAsDouble(1 + 2 * Math.PI))
        .isCloseTo(energy.applyAsDouble(1), within(1e-8))
        .isGreaterThan(energy.applyAsDouble(0) + 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u1 chain 5p flavours=1                | an even number of sites
          u1 triangular 2px2p flavours=1        | bipartite
          su2 chain 3o flavours=1 baryons=3     | at most 2 baryons
          u1 chain 3o flavours=1 baryons=1      | has no baryon
          su2 chain 3o flavours=1 theta=1       | U(1) on a chain
          su3 chain 1o flavours=5               | at most 12
          """)
  void whatCannotBeStaggeredIsRefused(String words, String cause) {
    assertThatThrownBy(() -> Systems.of(words))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aMethodWithoutQuarksRefusesThem() {
    GaugeTheory theory = Systems.theory("su2", "square");
    Question question =
        Question.of(theory, 1, "0++").at(List.of(Coupling.ofX(theory, 1).withMass(0.5)));
    assertThat(
            new CoupledClusterMethod(Truncation.additive(3), new NewtonKrylov())
                .check(question)
                .orElseThrow()
                .message())
        .contains("no quarks");
    assertThat(
            new ExactMethod(new FiniteSystem(theory, Shape.open(1, 1), 1))
                .check(question)
                .orElseThrow()
                .message())
        .contains("both have quarks");
  }
}
