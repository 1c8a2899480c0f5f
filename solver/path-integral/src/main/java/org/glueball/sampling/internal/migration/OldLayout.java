package org.glueball.sampling.internal.migration;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glueball.engine.Sector;
import org.glueball.internal.observable.MeanLoops;
import org.glueball.internal.observable.StaticPotential;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.sampling.internal.plan.SimulationPlan;

/**
 * Takes apart the one array in which release 1.1.0 stored a measurement: the energy and each family
 * of loops; then for each distance the time-like Wilson loops by time; then for each sector the
 * means of its operators, and their whole correlation matrix at each time.
 */
final class OldLayout {
  /** The name of the energy per plaquette, which that release measured as one number. */
  static final String ENERGY = "energy";

  /** The separations of correlators, in the unit of time. Wilson loops had the first eight. */
  private static final List<Integer> TIMES = List.of(0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32);

  private final List<String> means = new ArrayList<>(List.of(ENERGY, MeanLoops.PLAQUETTE));
  private final Map<String, CorrelationMatrix> matrices = new LinkedHashMap<>();

  /** The time extent was so long that nothing which runs backward matters. */
  OldLayout(SimulationPlan plan, int size) {
    plan.asked().loops().forEach(loop -> means.add(MeanLoops.name(loop)));
    for (int distance : plan.asked().distances()) {
      add(new CorrelationMatrix(StaticPotential.name(distance), 1, TIMES.subList(0, 8), 0, false));
    }
    List<String> sectors = plan.measured().stream().map(Sector::name).toList();
    List<Integer> operators =
        OldOperators.count(plan.sampled().hamiltonian(), plan.sampled().shapes(), size, sectors);
    for (int k = 0; k < sectors.size(); k++) {
      if (operators.get(k) > 0) {
        add(new CorrelationMatrix(sectors.get(k), operators.get(k), TIMES, 0, true));
      }
    }
  }

  private void add(CorrelationMatrix matrix) {
    matrices.put(matrix.name(), matrix);
  }

  Map<String, CorrelationMatrix> matrices() {
    return matrices;
  }

  /**
   * Returns the sums of some measurements as a bin of today. It has no history, which was not
   * stored.
   */
  Bin bin(int count, double[] stored) {
    DoubleBuffer numbers = DoubleBuffer.wrap(stored);
    SortedMap<String, double[]> sums = new TreeMap<>();
    means.forEach(name -> sums.put(name, new double[] {numbers.get()}));
    matrices.forEach((name, matrix) -> sums.put(name, lowerTriangles(matrix, numbers)));
    return new Bin(count, sums, List.of());
  }

  private static double[] lowerTriangles(CorrelationMatrix matrix, DoubleBuffer numbers) {
    double[] sums = new double[matrix.length()];
    numbers.get(sums, 0, matrix.hasVacuum() ? matrix.size() : 0);
    for (int time = 0; time < matrix.times().size(); time++) {
      for (int i = 0; i < matrix.size(); i++) {
        for (int j = 0; j < matrix.size(); j++) {
          sums[matrix.position(time, i, j)] += numbers.get() / (i == j ? 1 : 2);
        }
      }
    }
    return sums;
  }
}
