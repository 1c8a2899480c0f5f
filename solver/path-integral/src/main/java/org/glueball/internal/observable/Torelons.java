package org.glueball.internal.observable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.internal.field.Torus;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.loop.WindingAxes;
import org.glueball.internal.loop.WindingLoops;
import org.glueball.internal.loop.WindingTraces;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.internal.statistics.EnergyFit;
import org.glueball.internal.statistics.RunEstimates;
import org.glueball.method.Observable;

/**
 * The correlation matrix of strings that wind once around the lattice, at rest. The operators are
 * smeared Polyakov loops in space: straight ones, and ones with a bump between two kinks, which
 * resolve the string's vibrations.
 */
public final class Torelons implements SampledObservable {
  /** The name of the correlation matrix. */
  public static final String NAME = "torelon";

  /** A torelon is mixed with its vibrations, about this many scalar gaps higher. */
  private static final double EXCITATION = 1.4;

  /** A third of the string steps aside by one link, to either side. */
  private static final List<List<Integer>> SHORT_BUMP = List.of(List.of(0, 1, 1), List.of(1, 0, 0));

  /** Half of it steps aside by two, which is close to its slowest vibration. */
  private static final List<List<Integer>> DEEP_BUMP = List.of(List.of(0, 2));

  private final CorrelationMatrix matrix;

  /** For each axis, the operators. */
  private final List<WindingTraces> operators = new ArrayList<>();

  /** Lays out the loops. Bumps take a lattice with one site to a cell, and four cells or more. */
  public Torelons(Torus torus, WindingAxes axes, Smearing smearing, int period, boolean withBumps) {
    List<Integer> levels = smearing.used();
    boolean hasRoom =
        torus.size() >= 4
            && torus.lattice().unitCell().sites().size() == 1
            && axes.axes().size() > 1
            && axes.axes().get(0).paths().get(0).length == 1;
    List<WindingLoops> layouts =
        levels.stream().map(level -> new WindingLoops(torus, smearing, level)).toList();
    int size = 0;
    for (WindingAxes.Axis axis : axes.axes()) {
      List<List<WindingLoops.Loop>> ofAxis = new ArrayList<>();
      layouts.forEach(layout -> ofAxis.add(layout.straight(axis)));
      if (withBumps && hasRoom) {
        layouts.subList(1, 3).forEach(layout -> ofAxis.add(kinked(layout, axes, axis, SHORT_BUMP)));
        layouts.subList(2, 4).forEach(layout -> ofAxis.add(kinked(layout, axes, axis, DEEP_BUMP)));
      }
      operators.add(new WindingTraces(torus, smearing, ofAxis));
      size = ofAxis.size();
    }
    matrix = new CorrelationMatrix(NAME, size, Correlations.times(period), period, false);
  }

  private static List<WindingLoops.Loop> kinked(
      WindingLoops layout, WindingAxes axes, WindingAxes.Axis axis, List<List<Integer>> profiles) {
    List<WindingLoops.Loop> loops = new ArrayList<>();
    for (WindingAxes.Axis other : axes.axes()) {
      if (!other.equals(axis)) {
        profiles.forEach(
            profile ->
                loops.addAll(layout.withKinks(axis.paths().get(0), other.paths().get(0), profile)));
      }
    }
    return loops;
  }

  /** Fits the lowest energy, if it has a signal. */
  public static Optional<EnergyFit> fit(RunEstimates run) {
    return run.string(NAME, EXCITATION);
  }

  @Override
  public void estimate(Findings findings) {
    fit(findings.run()).ifPresent(fit -> findings.putEnergy(Observable.Single.TORELON, fit));
  }

  @Override
  public List<CorrelationMatrix> matrices() {
    return List.of(matrix);
  }

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    int stored = configuration.slicing.stored();
    List<double[]> rows = new ArrayList<>();
    for (WindingTraces ofAxis : operators) {
      float[][] traces = ofAxis.of(configuration);
      double[][] series = new double[configuration.partsOfTrace()][stored * matrix.size()];
      for (int k = 0; k < matrix.size(); k++) {
        for (int part = 0; part < series.length; part++) {
          configuration.addTo(series[part], k, 1, traces[k], part == 1);
        }
      }
      rows.addAll(Arrays.asList(series));
    }
    return Map.of(NAME, Correlations.of(matrix, rows, stored));
  }
}
