package org.glueball.internal.observable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.Transport;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.internal.statistics.EnergyFit;
import org.glueball.internal.statistics.RunEstimates;
import org.glueball.method.Observable;

/**
 * The correlation matrix of strings between static charges: time-like Wilson loops whose space-like
 * sides are smeared.
 */
public final class StaticPotential implements SampledObservable {
  /** An open string is mixed with slow vibrations, about this many scalar gaps higher. */
  private static final double EXCITATION = 0.7;

  private final Action action;
  private final int distance;
  private final CorrelationMatrix matrix;
  private final int lastLevel;

  /** For each operator, every copy of every shortest string. */
  private final List<List<int[]>> strings = new ArrayList<>();

  /** Lays out the strings of a distance in cells. */
  public StaticPotential(Action action, Smearing smearing, int distance, int period) {
    this.action = action;
    this.distance = distance;
    Lattice lattice = action.torus().lattice();
    boolean straight = action.hamiltonian().strings(1).get(0).size() == 2;
    // The three most smeared levels whose links fit between the charges.
    List<Integer> fitting =
        IntStream.range(0, smearing.levels().size())
            .filter(level -> smearing.levels().get(level).scale() <= (straight ? distance : 1))
            .boxed()
            .toList();
    lastLevel = fitting.size() - 1;
    int[] cells = smearing.cells(lastLevel);
    for (int level : fitting.subList(fitting.size() - 3, fitting.size())) {
      strings.add(
          action.hamiltonian().strings(straight ? 1 : distance).stream()
              .map(path -> Smearing.fromOrigin(lattice, lattice.along(path)))
              .flatMap(
                  path ->
                      Arrays.stream(smearing.strings(path, straight ? distance : 1, level, cells)))
              .toList());
    }
    matrix =
        new CorrelationMatrix(
            name(distance), strings.size(), Correlations.times(Math.min(period, 36)), 0, false);
  }

  /** Returns the name of the matrix of a distance. */
  public static String name(int distance) {
    return "potential" + distance;
  }

  /** Fits V(R), if it has a signal. */
  public static Optional<EnergyFit> fit(RunEstimates run, int distance) {
    return run.string(name(distance), EXCITATION);
  }

  @Override
  public void estimate(Findings findings) {
    estimate(findings, distance);
  }

  /**
   * Adds V(R), and the force if the next distance was measured too. A difference without a fit is
   * not even a bound.
   */
  public static void estimate(Findings findings, int distance) {
    RunEstimates run = findings.run();
    fit(run, distance)
        .ifPresentOrElse(
            fit -> findings.putEnergy(new Observable.Potential(distance), fit),
            () -> findings.omit("the signal of V(" + distance + ") is lost in the noise"));
    if (run.hasOperators(name(distance + 1)) && findings.isConclusive()) {
      run.stringDifference(name(distance + 1), name(distance), EXCITATION)
          .filter(fit -> !fit.upperBound())
          .ifPresent(fit -> findings.putEnergy(new Observable.Force(distance), fit));
    }
  }

  @Override
  public List<CorrelationMatrix> matrices() {
    return List.of(matrix);
  }

  @Override
  public int interval() {
    return 2;
  }

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    int size = matrix.size();
    float[][] links = configuration.links(lastLevel);
    float[][] both = configuration.scratch(2 * size);
    Transport transport = new Transport(action, configuration.algebra, configuration.field);
    float[][] sums =
        Stream.generate(configuration::traces).limit(matrix.length()).toArray(float[][]::new);
    int copies = strings.get(0).size();
    for (int copy = 0; copy < copies; copy++) {
      configuration.deadline.check();
      int[] first = strings.get(0).get(copy);
      int steps = 2 * action.torus().links();
      int tail = action.start(first[0] % steps);
      int head = action.start(end(first) % steps);
      for (int i = 0; i < size; i++) {
        configuration.products.set(both[i], links, strings.get(i).get(copy));
        System.arraycopy(both[i], 0, both[size + i], 0, both[i].length);
      }
      for (int k = 0, time = 0; k < matrix.times().size(); k++) {
        for (; time < matrix.times().get(k); time++) {
          for (int i = size; i < 2 * size; i++) {
            transport.next(both[i], both[i], tail, head);
          }
        }
        for (int pair = 0; pair < size * size; pair++) {
          configuration.algebra.addTrace(
              sums[matrix.position(k, pair / size, pair % size)],
              both[pair / size],
              both[size + pair % size],
              true);
        }
      }
    }
    return Map.of(matrix.name(), means(sums, copies));
  }

  private static int end(int[] string) {
    return string[string.length - 1] ^ 1;
  }

  /** An entry off the diagonal holds both orders of its operators. */
  private double[] means(float[][] sums, int copies) {
    double[] means =
        Arrays.stream(sums).mapToDouble(sum -> Lanes.meanTrace(sum) / (2 * copies)).toArray();
    for (int k = 0; k < matrix.times().size(); k++) {
      for (int i = 0; i < matrix.size(); i++) {
        means[matrix.position(k, i, i)] *= 2;
      }
    }
    return means;
  }
}
