package org.glueball.strategies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.Solution;
import org.glueball.api.SolverStrategy;
import org.glueball.api.VacuumEquations;
import org.osgi.service.component.annotations.Component;

/**
 * The fixed point of {@code s - r(s) / eps}, accelerated by mixing recent iterates (Walker and Ni,
 * SIAM J. Numer. Anal. 49 (2011) 1715). It needs residuals only.
 */
@Component
public final class Anderson implements SolverStrategy {
  private static final Setting ITERATIONS =
      Setting.count("iterations", "most steps at one coupling", 300, 1, 100_000);
  private static final Setting DEPTH =
      Setting.count("depth", "earlier iterates mixed in; 0 is the plain iteration", 12, 0, 100);
  private static final Setting DAMPING =
      Setting.number("damping", "fraction of each update that is taken", 1, 0.01, 1);
  private static final double DIVERGED = 1e6;

  private record Iterate(double[] s, double[] update) {
    Iterate minus(Iterate other) {
      return new Iterate(difference(s, other.s), difference(update, other.update));
    }

    private static double[] difference(double[] left, double[] right) {
      return IntStream.range(0, left.length).mapToDouble(i -> left[i] - right[i]).toArray();
    }
  }

  @Override
  public String name() {
    return "anderson";
  }

  @Override
  public String description() {
    return "fixed-point iteration with Anderson acceleration";
  }

  @Override
  public List<Setting> settings() {
    return List.of(ITERATIONS, DEPTH, DAMPING);
  }

  @Override
  public Solution solve(VacuumEquations equations, double[] start, Settings settings) {
    double[] eps = equations.electricEnergies();
    int depth = Math.min(settings.count(DEPTH), eps.length);
    List<Iterate> changes = new ArrayList<>();
    Iterate last = null;
    double[] s = start;
    int iterations = 0;
    for (; iterations < settings.count(ITERATIONS); iterations++) {
      double[] residual = equations.residual(s);
      double norm = VacuumEquations.norm(residual);
      if (norm <= equations.tolerance() || !(norm < DIVERGED)) {
        break;
      }
      Iterate current =
          new Iterate(
              s, IntStream.range(0, eps.length).mapToDouble(i -> -residual[i] / eps[i]).toArray());
      if (last != null) {
        changes.add(current.minus(last));
      }
      if (changes.size() > depth) {
        changes.remove(0);
      }
      last = current;
      s = mix(current, changes, settings.number(DAMPING));
    }
    return new Solution(s, iterations);
  }

  private static double[] mix(Iterate current, List<Iterate> changes, double damping) {
    double[] next = new double[current.s.length];
    Arrays.setAll(next, i -> current.s[i] + damping * current.update[i]);
    if (changes.isEmpty()) {
      return next;
    }
    DMatrixRMaj columns =
        new DMatrixRMaj(changes.stream().map(Iterate::update).toArray(double[][]::new));
    CommonOps_DDRM.transpose(columns);
    // Pivoting copes with the nearly dependent columns that appear close to convergence.
    var leastSquares = LinearSolverFactory_DDRM.leastSquaresQrPivot(false, false);
    DMatrixRMaj weights = new DMatrixRMaj(changes.size(), 1);
    if (leastSquares.setA(columns)) {
      leastSquares.solve(new DMatrixRMaj(current.update), weights);
    }
    for (int k = 0; k < changes.size(); k++) {
      Iterate change = changes.get(k);
      for (int i = 0; i < next.length; i++) {
        next[i] -= weights.get(k) * (change.s[i] + damping * change.update[i]);
      }
    }
    return next;
  }
}
