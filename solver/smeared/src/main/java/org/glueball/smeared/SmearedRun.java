package org.glueball.smeared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.special.Erf;
import org.glueball.engine.Progress;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.StorageKey;
import org.glueball.internal.store.TableFolder;
import org.glueball.smeared.internal.chain.Round;
import org.glueball.smeared.internal.chain.Setup;
import org.glueball.smeared.internal.chain.Sums;
import org.glueball.smeared.internal.estimate.LevelEquations;
import org.glueball.smeared.internal.estimate.VacuumMoments;
import org.glueball.theory.Numerals;

/**
 * Solves the vacuum equations at one coupling by Newton steps on growing samples, and then
 * measures. For one thread.
 */
final class SmearedRun {
  /**
   * The share of a Newton step that is taken. Earlier samples so keep a part in S, which lowers its
   * noise.
   */
  private static final double DAMPING = 0.75;

  /**
   * A step may change S by at most this much per root of a plaquette, or the sample would say
   * nothing of the new S.
   */
  private static final double LONGEST_STEP = 0.12;

  /**
   * Neighbouring levels of smearing are nearly dependent, so the first steps get a ridge. It falls
   * to the second value.
   */
  static final double FIRST_RIDGE = 1e-2;

  private static final double LAST_RIDGE = 1e-5;

  /** This mean change of the Hamiltonian in a trajectory gives an acceptance of about 0.8. */
  private static final double WANTED_CHANGE = 0.15;

  /**
   * Below this acceptance the leapfrog is near its instability, where some chains freeze and spoil
   * the next S.
   */
  private static final double UNSTABLE = 0.55;

  /** Stored rounds hold for one rule of choosing the next round. */
  private static final int RULE = 3;

  private static final int FIRST_DISCARDED = 8;
  private static final int DISCARDED = 2;

  private final Plan plan;
  private final Setup setup;
  private final StoredRounds rounds;
  private final Progress progress;
  private final Optional<SampleSolver> solver;
  private final double[] coefficients;
  private final double[] controls;

  private final double[][] offsets;
  private int steps;
  private int fewestSteps = 2;
  private int done;

  /** Starts from the S of the last coupling, if there is one. */
  SmearedRun(Plan plan, SmearedMethod method, Optional<SmearedVacuum> last) {
    this.plan = plan;
    Batches batches = plan.batches(method.seed());
    setup = batches.setup();
    progress = method.context().progress();
    solver = method.solver();
    coefficients = FirstGuess.of(setup, last);
    String key =
        StorageKey.of(
            List.of(
                RULE,
                batches.key(),
                plan.trajectories(),
                Arrays.stream(coefficients).mapToObj(Double::toHexString).toList(),
                solver.map(SampleSolver::facts).orElse(List.of())));
    PartStore store =
        method.context().cache().<PartStore>map(cache -> cache.parts(key)).orElse(PartStore.NONE);
    TableFolder.describe(
        store,
        Plan.BATCHES,
        plan.question().theory()
            + ", smeared order "
            + plan.order()
            + " at x = "
            + Numerals.plain(setup.x())
            + ", size "
            + plan.size()
            + ", seed "
            + method.seed());
    rounds = new StoredRounds(batches, store, method.runner());
    controls = new double[setup.bases().controls()];
    offsets =
        setup.bases().sectors().stream()
            .map(channel -> new double[channel.size()])
            .toArray(double[][]::new);
    steps = plan.steps();
  }

  /**
   * Finds S, and returns the lowest scalar gap of the last sample; nothing if the solver strategy
   * fails, or the steps are still at their longest.
   *
   * @throws Deadline.Passed after which the run is of no more use
   */
  OptionalDouble solve(Deadline deadline) {
    int last = Plan.NEWTON_ROUNDS.size() - 1;
    Sums sums = new Sums();
    for (int number = 0; number <= last; number++) {
      sums =
          Sums.of(
              next(
                  number == 0 ? FIRST_DISCARDED : DISCARDED,
                  Plan.NEWTON_ROUNDS.get(number),
                  number == last,
                  deadline));
      VacuumMoments moments = new VacuumMoments(setup, sums);
      Optional<double[]> step =
          step(moments, FIRST_RIDGE * Math.pow(LAST_RIDGE / FIRST_RIDGE, (double) number / last));
      if (step.isEmpty()
          || (number == last && !(moments.length(step.get()) < DAMPING * LONGEST_STEP))) {
        return OptionalDouble.empty();
      }
      Vectors.add(coefficients, 1, step.get());
      Vectors.add(controls, 1, moments.controlStep(controls));
      adaptSteps(sums.mean(Sums.UPDATES)[1]);
    }
    int scalar = plan.sectors().indexOf(plan.question().theory().scalar());
    LevelEquations equations = new LevelEquations(setup.bases(), scalar, true, plan.order(), sums);
    offsets[scalar] = equations.means(sums);
    LevelEquations.Solution lowest = equations.lowest(1, sums).get(0);
    return OptionalDouble.of(lowest.gap() - lowest.fromK());
  }

  private Optional<double[]> step(VacuumMoments moments, double ridge) {
    double[] newton = moments.newtonStep(ridge);
    double share = Math.min(DAMPING, LONGEST_STEP / moments.length(newton));
    return solver.isPresent()
        ? solver.get().step(moments, ridge, share)
        : Optional.of(Vectors.scale(newton, share));
  }

  /**
   * The acceptance is erfc(sqrt(dH) / 2), and the mean dH falls like the fourth power of the steps.
   */
  private void adaptSteps(double acceptance) {
    double change = Math.pow(2 * Erf.erfcInv(Math.max(1e-3, acceptance)), 2);
    double factor = Math.max(0.7, Math.min(1.6, Math.pow(change / WANTED_CHANGE, 0.25)));
    fewestSteps = acceptance < UNSTABLE ? steps + 1 : fewestSteps;
    steps = (int) Math.max(fewestSteps, Math.round(steps * factor));
  }

  /** Measures until the run is complete or the time is up, and returns the bins. */
  List<Sums> measure(Deadline deadline) {
    List<Sums> bins = new ArrayList<>();
    try {
      for (int number = 0; number < Plan.MEASURING_ROUNDS; number++) {
        bins.addAll(next(number == 0 ? DISCARDED : 0, plan.trajectories(), true, deadline));
      }
    } catch (Deadline.Passed stopped) {
      progress.report(task(), 1, 1);
    }
    return bins;
  }

  private List<Sums> next(int discarded, int measured, boolean withLevels, Deadline deadline) {
    Round round =
        new Round(
            discarded,
            measured,
            plan.length(),
            steps,
            coefficients.clone(),
            controls.clone(),
            withLevels,
            done < Plan.NEWTON_TRAJECTORIES ? 0 : plan.diffusion(),
            offsets.clone(),
            solver.isPresent() && done < Plan.NEWTON_TRAJECTORIES);
    List<Sums> sums = rounds.next(round, deadline);
    done += measured;
    progress.report(
        task(), done, Plan.NEWTON_TRAJECTORIES + Plan.MEASURING_ROUNDS * plan.trajectories());
    return sums;
  }

  private String task() {
    return "x = " + Numerals.plain(setup.x()) + ", size " + plan.size();
  }

  Plan plan() {
    return plan;
  }

  Setup setup() {
    return setup;
  }

  /** Returns the coefficients of the operators of S. */
  double[] coefficients() {
    return coefficients.clone();
  }
}
