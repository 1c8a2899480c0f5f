package org.glueball.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.glueball.analysis.Coupling;
import org.glueball.engine.Momentum;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiniteSystemTest {
  private static final Theory SU2 = new Theory(new Su2(), new SquareLattice());

  @TempDir Path folder;

  private static Theory theory(String group, String lattice) {
    return new Theory(
        group.equals("su2") ? new Su2() : new Su3(),
        lattice.equals("square") ? new SquareLattice() : new CubicLattice());
  }

  private static Shape shape(String size, boolean open) {
    return new Shape(Stream.of(size.split("x")).map(Integer::valueOf).toList(), open);
  }

  /** The exported matrix uses no symmetry, and is diagonalised as a dense one. */
  @ParameterizedTest
  @CsvSource({
    "su2, square, 2x2, false, 0.75",
    "su2, square, 3x2, false, 0.75",
    "su2, square, 2x2, true, 0.75",
    "su2, cubic, 1x1x1, true, 0.75",
    "su3, square, 2x1, true, 3",
    "su3, square, 3x1, true, 1.34"
  })
  void theSectorsAddUpToTheWholeSpectrum(
      String group, String lattice, String size, boolean open, double cutoff) throws IOException {
    FiniteSystem system = new FiniteSystem(theory(group, lattice), shape(size, open), cutoff);
    assertThat(system.export(folder, Optional.empty())).isEqualTo(system.states());
    double[] whole = eigenvalues(0.7);
    FiniteVacuum vacuum = system.vacuum(0.7);
    List<Double> gaps = new ArrayList<>(List.of(0.0));
    for (Momentum momentum : system.momenta()) {
      for (FiniteSector sector : system.sectors(momentum)) {
        int copies = sector.degeneracy() * system.starSize(momentum);
        vacuum
            .levels(sector, whole.length)
            .forEach(level -> gaps.addAll(Collections.nCopies(copies, level.gap())));
      }
    }
    assertThat(gaps.stream().mapToDouble(gap -> gap + whole[0]).sorted().toArray())
        .containsExactly(whole, within(1e-8));
  }

  /** Too many levels to list, so the sectors must add up to the traces of 1, H and H^2. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"false, 1.34", "true, 3"})
  void theSectorsOfLargerSystemsAddUpToTheTracesOfTheWhole(boolean open, double cutoff)
      throws IOException {
    FiniteSystem system = new FiniteSystem(theory("su3", "square"), shape("2x2", open), cutoff);
    system.export(folder, Optional.empty());
    double[] whole = traces();
    double[] sum = new double[whole.length];
    for (Momentum momentum : system.momenta()) {
      for (FiniteSector sector : system.sectors(momentum)) {
        system.export(folder, Optional.of(sector));
        double[] part = traces();
        Arrays.setAll(sum, k -> sum[k] + sector.degeneracy() * system.starSize(momentum) * part[k]);
      }
    }
    assertThat(sum).containsExactly(whole, within(1e-9 * whole[1]));
  }

  private double[] traces() throws IOException {
    List<double[]> electric = entries("electric");
    List<double[]> magnetic = entries("magnetic");
    return new double[] {
      electric.size(),
      electric.stream().mapToDouble(entry -> entry[2]).sum(),
      magnetic.stream().mapToDouble(entry -> entry[0] == entry[1] ? entry[2] : 0).sum(),
      magnetic.stream()
          .mapToDouble(entry -> (entry[0] == entry[1] ? 1 : 2) * entry[2] * entry[2])
          .sum()
    };
  }

  private List<double[]> entries(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name + ".mtx")).stream()
        .filter(line -> !line.startsWith("%"))
        .skip(1)
        .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private double[] eigenvalues(double x) throws IOException {
    List<double[]> electric = entries("electric");
    double[][] matrix = new double[electric.size()][electric.size()];
    electric.forEach(entry -> matrix[(int) entry[0] - 1][(int) entry[0] - 1] = entry[2]);
    for (double[] entry : entries("magnetic")) {
      int row = (int) entry[0] - 1;
      int column = (int) entry[1] - 1;
      matrix[row][column] -= x * entry[2];
      matrix[column][row] = matrix[row][column];
    }
    return Arrays.stream(
            new EigenDecomposition(new Array2DRowRealMatrix(matrix)).getRealEigenvalues())
        .sorted()
        .toArray();
  }

  /**
   * Halving x shows the first power that differs. A ring of L plaquettes winds, and enters the
   * energy at x^(2L). The cutoffs admit every irrep that the lower powers need.
   */
  @ParameterizedTest
  @CsvSource({"su2, 2x2, 2, 4", "su3, 2x2, 3.34, 4"})
  void aTorusHasTheInfiniteVolumeSeriesUpToSomePower(
      String group, String size, double cutoff, int power) {
    Theory theory = theory(group, "square");
    List<Double> series = theory.truncate(Truncation.additive(power)).series().energyPerPlaquette();
    FiniteSystem system = new FiniteSystem(theory, shape(size, false), cutoff);
    DoubleUnaryOperator difference =
        x ->
            system.vacuum(x).energyPerPlaquette()
                - IntStream.range(0, series.size())
                    .mapToDouble(k -> series.get(k) * Math.pow(x, k))
                    .sum();
    assertThat(
            Math.log(difference.applyAsDouble(0.04) / difference.applyAsDouble(0.02)) / Math.log(2))
        .isCloseTo(power, within(0.1));
  }

  @Tag("slow")
  @Test
  void aLargerTorusHasMoreOfTheSeries() {
    aTorusHasTheInfiniteVolumeSeriesUpToSomePower("su2", "3x3", 2, 6);
  }

  @Test
  void thePlaquetteIsTheSlopeOfTheEnergy() {
    FiniteSystem system = new FiniteSystem(SU2, Shape.torus(2, 2), FiniteSystem.spin(SU2, 1));
    double slope =
        (system.vacuum(1.001).energyPerPlaquette() - system.vacuum(0.999).energyPerPlaquette())
            / 0.002;
    assertThat(system.vacuum(1).plaquette()).isCloseTo(-slope / 4, within(1e-6));
  }

  @Test
  void statesAreOrthonormalInTheBasisOfSpinNetworks() {
    FiniteSystem system = new FiniteSystem(SU2, Shape.torus(3, 2), 0.75);
    FiniteVacuum vacuum = system.vacuum(1);
    List<Map<String, Complex>> states = new ArrayList<>(List.of(vacuum.amplitudes()));
    system.momenta().stream()
        .flatMap(momentum -> system.sectors(momentum).stream())
        .flatMap(sector -> vacuum.levels(sector, 2).stream())
        .forEach(level -> states.add(level.amplitudes()));
    assertThat(states.get(0)).hasSize((int) system.states());
    for (Map<String, Complex> one : states) {
      for (Map<String, Complex> other : states) {
        Complex overlap =
            one.keySet().stream()
                .map(name -> one.get(name).conjugate().multiply(other.get(name)))
                .reduce(Complex.ZERO, Complex::add);
        assertThat(overlap.abs()).isCloseTo(one.equals(other) ? 1 : 0, within(1e-6));
      }
    }
  }

  @Test
  void theNumberOfThreadsChangesNoBit() {
    Callable<Double> job =
        () -> new FiniteSystem(SU2, Shape.torus(3, 3), 0.75).vacuum(1).plaquette();
    assertThat(new ForkJoinPool(5).submit(job).join())
        .isEqualTo(new ForkJoinPool(1).submit(job).join());
  }

  @Test
  void whatIsTooLargeIsRefusedWithWhatFits() {
    assertThatThrownBy(() -> new FiniteSystem(SU2, Shape.torus(6, 6), 2).vacuum(1))
        .isInstanceOf(TooLarge.class)
        .hasMessageContaining("states")
        .hasMessageContaining("The largest that fits");
  }

  @Test
  void evolutionKeepsTheNormAndTheEnergyAndCanBeUndone() {
    FiniteState start = new FiniteSystem(SU2, shape("2x2", false), 2).vacuum(0.3).state();
    FiniteOperator hamiltonian = FiniteOperator.hamiltonian(1.2);
    FiniteState later = hamiltonian.evolve(start, 2.5);

    assertThat(later.norm()).isCloseTo(1, within(1e-11));
    assertThat(hamiltonian.expectation(later))
        .isCloseTo(hamiltonian.expectation(start), within(1e-10));
    assertThat(later.overlap(start).abs()).isLessThan(0.99);
    assertThat(hamiltonian.evolve(later, -2.5).overlap(start).getReal())
        .isCloseTo(1, within(1e-10));
  }

  /** The exported matrix holds every state of the string, whatever its symmetry. */
  @ParameterizedTest
  @CsvSource({"su2, 2x2, false, 0.75", "su2, 2x2, true, 0.75", "su3, 2x1, true, 1.34"})
  void theLowestStringIsSymmetric(String group, String size, boolean open, double cutoff)
      throws IOException {
    FiniteSystem system = new FiniteSystem(theory(group, "square"), shape(size, open), cutoff);
    FiniteString string = open ? system.charges(2) : system.flux(List.of(1, 0));
    assertThat(string.export(folder)).isEqualTo(string.states());
    assertThat(
            FiniteOperator.hamiltonian(0.7)
                .expectation(string.lowest(Coupling.ofX(system.theory(), 0.7))))
        .isCloseTo(eigenvalues(0.7)[0], within(1e-8));
  }
}
