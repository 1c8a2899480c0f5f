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
  private final List<List<Operator>> operators = new ArrayList<>();

  /** The sum of the traces of some loops. */
  private record Operator(int level, List<WindingLoops.Loop> loops) {}

  /** Lays out the loops. Bumps take a lattice with one site to a cell, and four cells or more. */
  public Torelons(Torus torus, WindingAxes axes, Smearing smearing, int period, boolean withBumps) {
    List<Integer> levels = smearing.used();
    boolean hasRoom =
        torus.size() >= 4
            && torus.lattice().unitCell().sites().size() == 1
            && axes.axes().size() > 1
            && axes.axes().get(0).paths().get(0).length == 1;
    for (WindingAxes.Axis axis : axes.axes()) {
      List<Operator> ofAxis = new ArrayList<>();
      levels.forEach(
          level ->
              ofAxis.add(
                  new Operator(level, new WindingLoops(torus, smearing, level).straight(axis))));
      if (withBumps && hasRoom) {
        levels
            .subList(1, 3)
            .forEach(
                level ->
                    ofAxis.add(
                        kinked(new WindingLoops(torus, smearing, level), axes, axis, SHORT_BUMP)));
        levels
            .subList(2, 4)
            .forEach(
                level ->
                    ofAxis.add(
                        kinked(new WindingLoops(torus, smearing, level), axes, axis, DEEP_BUMP)));
      }
      operators.add(ofAxis);
    }
    matrix =
        new CorrelationMatrix(
            NAME, operators.get(0).size(), Correlations.times(period), period, false);
  }

  private static Operator kinked(
      WindingLoops layout, WindingAxes axes, WindingAxes.Axis axis, List<List<Integer>> profiles) {
    List<WindingLoops.Loop> loops = new ArrayList<>();
    for (WindingAxes.Axis other : axes.axes()) {
      if (!other.equals(axis)) {
        profiles.forEach(
            profile ->
                loops.addAll(layout.withKinks(axis.paths().get(0), other.paths().get(0), profile)));
      }
    }
    return new Operator(layout.level(), loops);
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
    for (List<Operator> ofAxis : operators) {
      double[][] series = new double[configuration.partsOfTrace()][stored * matrix.size()];
      for (int k = 0; k < matrix.size(); k++) {
        configuration.deadline.check();
        float[] traces = configuration.traces();
        float[][] links = configuration.links(ofAxis.get(k).level());
        ofAxis
            .get(k)
            .loops()
            .forEach(loop -> configuration.products.addTrace(traces, links, loop.steps()));
        for (int part = 0; part < series.length; part++) {
          configuration.addTo(series[part], k, 1, traces, part == 1);
        }
      }
      rows.addAll(Arrays.asList(series));
    }
    return Map.of(NAME, Correlations.of(matrix, rows, stored));
  }
}
