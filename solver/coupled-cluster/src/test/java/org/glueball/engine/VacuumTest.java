package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.glueball.api.Settings;
import org.glueball.api.Solution;
import org.glueball.api.SolverStrategy;
import org.glueball.api.VacuumEquations;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.vacuum.SolvedPoint;
import org.glueball.strategies.Anderson;
import org.glueball.strategies.DenseNewton;
import org.glueball.strategies.LevenbergMarquardt;
import org.glueball.strategies.NewtonKrylov;
import org.glueball.theory.PluginException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VacuumTest {
  private static final CoupledCluster FOLDING =
      Theories.of("su3 cubic").truncate(Truncation.additive(4));

  static Stream<SolverStrategy> strategies() {
    return Stream.of(
        new NewtonKrylov(), new DenseNewton(), new Anderson(), new LevenbergMarquardt());
  }

  /** A strategy that answers as the test says once the laws' two-unknown sample is behind it. */
  private record Scripted(BiFunction<VacuumEquations, double[], double[]> answer)
      implements SolverStrategy {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public Solution solve(VacuumEquations equations, double[] start, Settings settings) {
      return equations.size() == 2
          ? Theories.NEWTON.solve(equations, start, settings)
          : new Solution(answer.apply(equations, start), 1);
    }
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void strategiesAgree(SolverStrategy strategy) {
    Sector sector = FOLDING.theory().sector("T1+-");
    Branch branch = FOLDING.branch(strategy, Settings.DEFAULTS);
    for (double x : new double[] {0.3, 1, 1.6}) {
      Vacuum vacuum = branch.follow(x);
      Vacuum reference = FOLDING.vacuum(x, Theories.NEWTON);
      assertThat(vacuum.energyPerPlaquette())
          .isCloseTo(reference.energyPerPlaquette(), within(1e-9));
      assertThat(vacuum.plaquette()).isCloseTo(reference.plaquette(), within(1e-9));
      assertThat(vacuum.levels(sector, 1).get(0).gap())
          .isCloseTo(reference.levels(sector, 1).get(0).gap(), within(1e-9));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("strategies")
  void noStrategyPassesTheFold(SolverStrategy strategy) {
    Branch branch = FOLDING.branch(strategy, Settings.DEFAULTS);
    assertThat(branch.follow(1.7).residual()).isLessThan(1e-10);
    assertThatThrownBy(() -> branch.follow(2.5))
        .isInstanceOfSatisfying(
            UnsolvedException.class,
            e -> {
              assertThat(e.reason()).isEqualTo(UnsolvedException.Reason.FOLD);
              assertThat(e.reached()).isBetween(1.79, 1.801);
            });
  }

  @Test
  void aVacuumDependsOnItsCouplingAloneEvenAfterAFailure() {
    Branch branch = FOLDING.branch(Theories.NEWTON, Settings.DEFAULTS);
    assertThatThrownBy(() -> branch.follow(2.5)).isInstanceOf(UnsolvedException.class);
    for (double x : new double[] {1, 1.3, 1.79, 0.2}) {
      assertThat(branch.follow(x).plaquette())
          .isEqualTo(FOLDING.vacuum(x, Theories.NEWTON).plaquette());
    }
  }

  @Test
  void noGapOfAnySectorIsNegative() {
    CoupledCluster model = FOLDING.atOrder(3);
    assertThatThrownBy(() -> model.vacuum(12, Theories.NEWTON))
        .isInstanceOfSatisfying(
            UnsolvedException.class,
            e -> assertThat(e.reason()).isEqualTo(UnsolvedException.Reason.UNPHYSICAL));
    // No lawful branch is known to have such a level, so this S solves nothing.
    double[] s = Vectors.scale(model.system().source(), -50);
    Vacuum vacuum =
        new Vacuum(model, new SolvedPoint(1, s, 0, 0, 0, 0, Complex.ONE), PartStore.NONE, "");
    Sector corner =
        model.theory().sectors(Momentum.of(0.5, 0.5, 0.5)).stream()
            .filter(sector -> model.unknowns(sector) > 1)
            .findFirst()
            .orElseThrow();
    assertThatThrownBy(() -> vacuum.levels(corner, 1))
        .isInstanceOfSatisfying(
            UnsolvedException.class,
            e -> assertThat(e.reason()).isEqualTo(UnsolvedException.Reason.UNSTABLE));
  }

  @ParameterizedTest
  @CsvSource({
    "su2 square, 7, 1, 0 0, E+",
    "su2 square, 5, 2, 0 0, B2+",
    "su3 square, 4, 1, 1/5 0, A'+",
    "su3 cubic, 3, 1, 0 0 0, A1++"
  })
  void aStateSolvesItsSectorsEquations(
      String names, int order, double x, String momentum, String name) {
    Theory theory = Theories.of(names);
    Vacuum vacuum = theory.truncate(Truncation.additive(order)).vacuum(x, Theories.NEWTON);
    Sector sector = theory.sectors(name, Theories.momentum(momentum)).get(0);
    assertThat(vacuum.states(sector, 2))
        .hasSize(2)
        .allSatisfy(
            state -> {
              assertThat(state.residual()).isLessThan(1e-7);
              assertThat(state.amplitudes().stream().mapToDouble(Amplitude::share).sum())
                  .isCloseTo(1, within(1e-12));
            });
    assertThat(vacuum.operator(sector).size()).isEqualTo(vacuum.model().unknowns(sector));
  }

  @Test
  void atStrongCouplingSAndTheScalarAreOnePlaquette() {
    Vacuum vacuum = FOLDING.vacuum(1e-3, Theories.NEWTON);
    Amplitude first = vacuum.coefficients().get(0);
    assertThat(first.function().name()).isEqualTo("1.1.1");
    assertThat(first.components().get(0).abs()).isCloseTo(1e-3 * 3 / 16, withinPercentage(0.1));
    assertThat(vacuum.states(FOLDING.theory().sector("A1++"), 1).get(0).largest(1).get(0))
        .satisfies(largest -> assertThat(largest.function().order()).isOne())
        .satisfies(largest -> assertThat(largest.share()).isGreaterThan(0.999));
  }

  /** The lowest eigenvalue is found from scratch, by the power method. */
  @Test
  void theExportedOperatorHasTheGapAsItsEigenvalue() {
    Vacuum vacuum = FOLDING.vacuum(0.5, Theories.NEWTON);
    Sector sector = FOLDING.theory().sector("T1+-");
    SectorOperator operator = vacuum.operator(sector);
    assertThat(operator.isComplex()).isFalse();
    double[] f = operator.electricEnergies();
    for (int power = 0; power < 400; power++) {
      f = Vectors.sum(f, -1 / 20.0, operator.apply(f));
      Vectors.scale(f, 1 / Vectors.norm(f));
    }
    assertThat(Vectors.dot(f, operator.apply(f)))
        .isCloseTo(vacuum.levels(sector, 1).get(0).gap(), within(1e-7));
  }

  @Test
  void theScalarGapClosesAtTheFoldLikeASquareRoot() {
    double fold =
        ((UnsolvedException) catchThrowable(() -> FOLDING.vacuum(1.8006, Theories.NEWTON)))
            .reached();
    DoubleUnaryOperator gap =
        distance ->
            FOLDING
                .vacuum(fold - distance, Theories.NEWTON)
                .levels(FOLDING.theory().sector("A1++"), 1)
                .get(0)
                .gap();
    assertThat(gap.applyAsDouble(4e-3) / gap.applyAsDouble(1e-3)).isCloseTo(2, within(0.05));
  }

  /** Here the Jacobian is so stiff that a shallow Krylov space never resolves the closing gap. */
  @Tag("slow")
  @Test
  void aFoldInWeakCouplingLiesWhereTheSquaredGapReachesZero() {
    CoupledCluster model = Theories.of("su2 square").truncate(Truncation.additive(7));
    UnsolvedException end =
        (UnsolvedException) catchThrowable(() -> model.vacuum(16, Theories.NEWTON));
    assertThat(end.reason()).isEqualTo(UnsolvedException.Reason.FOLD);
    Branch branch = model.branch(Theories.NEWTON, Settings.DEFAULTS);
    SimpleRegression line = new SimpleRegression();
    for (double x : new double[] {end.reached() - 4e-3, end.reached() - 1e-3}) {
      double gap = branch.follow(x).levels(model.theory().sector("A1+"), 1).get(0).gap();
      line.addData(gap * gap, x);
    }
    assertThat(line.getIntercept()).isCloseTo(end.reached(), withinPercentage(0.002));
  }

  @Test
  void aClaimOfConvergenceIsNotBelieved() {
    for (SolverStrategy liar :
        List.of(
            new Scripted((equations, start) -> new double[start.length]),
            new Scripted((equations, start) -> new double[] {Double.NaN}))) {
      assertThatThrownBy(() -> FOLDING.vacuum(1, liar))
          .isInstanceOfSatisfying(
              UnsolvedException.class,
              e -> assertThat(e.reason()).isEqualTo(UnsolvedException.Reason.NOT_CONVERGED));
    }
  }

  @Test
  void aTrueRootOffTheBranchIsNotAccepted() {
    // One unknown: eps s - k s^2 = x has a second root, and Newton finds it from far away.
    CoupledCluster model = Theories.of("su3 square").truncate(Truncation.additive(2));
    AtomicInteger roots = new AtomicInteger();
    SolverStrategy stray =
        new Scripted(
            (equations, start) -> {
              double[] s =
                  Theories.NEWTON
                      .solve(
                          equations, new double[] {Math.copySign(30, start[0])}, Settings.DEFAULTS)
                      .coefficients();
              roots.addAndGet(
                  Math.abs(equations.residual(s)[0]) <= equations.tolerance() && Math.abs(s[0]) > 1
                      ? 1
                      : 0);
              return s;
            });
    assertThatThrownBy(() -> model.vacuum(0.5, stray)).isInstanceOf(UnsolvedException.class);
    assertThat(roots).hasPositiveValue();
  }

  @Test
  void aStrategyThatThrowsIsBlamed() {
    SolverStrategy broken =
        new Scripted(
            (equations, start) -> {
              throw new IllegalStateException("boom");
            });
    assertThatThrownBy(() -> FOLDING.vacuum(1, broken))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("scripted threw")
        .hasMessageContaining("boom");
  }

  @Test
  void aDenseStrategyRefusesALargeProblem() {
    assertThatThrownBy(
            () -> FOLDING.branch(new DenseNewton(), new Settings(Map.of("max-unknowns", 100.0))))
        .hasMessageContaining("at most 100")
        .hasMessageContaining("lower order");
  }

  @Test
  void thePlaquetteIsTheDerivativeOfTheEnergy() {
    double h = 1e-4;
    Branch branch = FOLDING.branch(Theories.NEWTON, Settings.DEFAULTS);
    double below = branch.follow(1 - h).energyPerPlaquette();
    double plaquette = branch.follow(1).plaquette();
    assertThat(plaquette)
        .isCloseTo(
            -(branch.follow(1 + h).energyPerPlaquette() - below) / (2 * h) / 6, within(1e-8));
  }

  @Test
  void zeroRepeatedAndNearlyEqualCouplingsAreSolved() {
    Branch branch = FOLDING.branch(Theories.NEWTON, Settings.DEFAULTS);
    Level free = branch.follow(0).levels(FOLDING.theory().sector("E++"), 1).get(0);
    assertThat(free.gap()).isCloseTo(16.0 / 3, within(1e-12));
    assertThat(free.unshifted()).isTrue();
    assertThat(branch.follow(1e-9).energyPerPlaquette())
        .isCloseTo(-0.375e-18, withinPercentage(1e-4));
    double energy = branch.follow(1).energyPerPlaquette();
    assertThat(branch.follow(1).energyPerPlaquette()).isEqualTo(energy);
    assertThat(branch.follow(1 + 1e-14).energyPerPlaquette()).isCloseTo(energy, within(1e-11));
    assertThat(branch.follow(1.5).energyPerPlaquette())
        .isCloseTo(FOLDING.vacuum(1.5, Theories.NEWTON).energyPerPlaquette(), within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"ADDITIVE, 5", "PROJECTED, 3"})
  void aTableHoldsItsLowerOrders(Truncation.Kind kind, int order) {
    Theory theory = Theories.of("su3 square");
    CoupledCluster part = theory.truncate(new Truncation(kind, order)).atOrder(order - 1);
    CoupledCluster own = theory.truncate(new Truncation(kind, order - 1));
    assertThat(part.terms()).isEqualTo(own.terms());
    assertThat(part.vacuum(1, Theories.NEWTON).energyPerPlaquette())
        .isCloseTo(own.vacuum(1, Theories.NEWTON).energyPerPlaquette(), within(1e-12));
  }

  @Test
  void theNumberOfThreadsChangesNoBit() {
    Callable<List<Double>> job =
        () -> {
          Theory theory = Theories.of("su3 cubic");
          Vacuum vacuum = theory.truncate(Truncation.additive(5)).vacuum(1, Theories.NEWTON);
          return List.of(
              vacuum.energyPerPlaquette(),
              vacuum.plaquette(),
              vacuum.levels(theory.sector("E++"), 1).get(0).gap());
        };
    assertThat(new ForkJoinPool(5).submit(job).join())
        .isEqualTo(new ForkJoinPool(1).submit(job).join());
  }

  /** Beyond a narrow fold lies another branch, so close that long steps land on it smoothly. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(doubles = {4.2, 4.6, 5.2, 10})
  void longStepsDoNotLandOnAnotherBranch(double x) {
    CoupledCluster model = Theories.of("su3 square").truncate(Truncation.additive(4));
    Branch inSmallSteps = model.branch(Theories.NEWTON, Settings.DEFAULTS);
    UnsolvedException end =
        (UnsolvedException)
            catchThrowable(
                () -> IntStream.rangeClosed(1, 500).forEach(k -> inSmallSteps.follow(0.01 * k)));
    assertThatThrownBy(() -> model.vacuum(x, Theories.NEWTON))
        .isInstanceOfSatisfying(
            UnsolvedException.class,
            e -> {
              assertThat(e.reason()).isEqualTo(end.reason());
              // A law is checked after each step, so its breach is found one step late at most.
              assertThat(e.reached()).isBetween(end.reached() - 0.01, 4.2);
            });
  }
}
