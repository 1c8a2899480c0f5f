package org.glueball.internal.observable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.action.Action;
import org.glueball.internal.field.AdjointCharacter;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.loop.LoopTraces;
import org.glueball.internal.loop.Smearing;
import org.glueball.method.Observable;

/** The mean plaquette and Wilson loops, and the mean of V. */
public final class MeanLoops implements SampledObservable {
  /** The name of Re tr U / n of the plaquettes. */
  public static final String PLAQUETTE = "loops";

  /** The name of V per plaquette. */
  public static final String POTENTIAL = "magnetic";

  private final Action action;
  private final List<WilsonLoop> rectangles;
  private final Map<String, List<Hamiltonian.WeightedLoop>> families = new LinkedHashMap<>();
  private final List<List<Integer>> distinct;
  private final LoopTraces traces;

  public MeanLoops(Action action, Smearing smearing, List<WilsonLoop> rectangles) {
    this.rectangles = rectangles;
    this.action = action;
    Hamiltonian hamiltonian = action.hamiltonian();
    families.put(PLAQUETTE, hamiltonian.plaquettes());
    rectangles.forEach(
        loop -> families.put(name(loop), hamiltonian.rectangles(loop.width(), loop.height())));
    distinct =
        Stream.concat(
                families.values().stream().flatMap(List::stream), hamiltonian.potential().stream())
            .map(MeanLoops::key)
            .distinct()
            .toList();
    List<int[]> loops = new ArrayList<>();
    distinct.forEach(steps -> loops.add(steps.stream().mapToInt(step -> step).toArray()));
    traces = new LoopTraces(hamiltonian.lattice(), smearing, loops);
  }

  /** Returns the name of Re tr W / n for the rectangles of a width and a height. */
  public static String name(WilsonLoop loop) {
    return "loop" + loop.width() + "x" + loop.height();
  }

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    float[][] sums = traces.at(0, configuration);
    ToDoubleFunction<Hamiltonian.WeightedLoop> character =
        loop ->
            Lanes.meanTrace(
                    action.isLinear(loop)
                        ? sums[distinct.indexOf(key(loop))]
                        : adjoint(loop, configuration))
                / action.torus().cells();
    double magnetic =
        action.hamiltonian().potential().stream()
            .mapToDouble(loop -> 2 * loop.weight() * character.applyAsDouble(loop))
            .sum();
    Map<String, double[]> means = new HashMap<>();
    means.put(POTENTIAL, new double[] {magnetic / action.hamiltonian().plaquettes().size()});
    families.forEach(
        (name, family) ->
            means.put(
                name,
                new double[] {
                  family.stream().mapToDouble(character).average().orElseThrow()
                      / action.group().colours()
                }));
    return means;
  }

  @Override
  public void estimate(Findings findings) {
    estimate(findings, rectangles);
  }

  /** Adds the plaquette, and those Wilson loops that enough bins hold. */
  public static void estimate(Findings findings, List<WilsonLoop> loops) {
    findings.putLimit(Observable.Single.PLAQUETTE, sample -> sample.mean(PLAQUETTE, 0));
    for (WilsonLoop loop : loops) {
      if (findings.run().has(name(loop))) {
        findings.putLimit(new Observable.Loop(loop), sample -> sample.mean(name(loop), 0));
      }
    }
  }

  private float[] adjoint(Hamiltonian.WeightedLoop loop, Configuration configuration) {
    AdjointCharacter character =
        new AdjointCharacter(action.group(), configuration.algebra, configuration.slicing.blocks());
    float[] product = configuration.scratch(1)[0];
    float[] sums = configuration.traces();
    for (int[] path : action.torus().copies(loop.steps())) {
      configuration.products.set(product, configuration.links(0), path);
      character.add(sums, 1, product);
    }
    return sums;
  }

  private static List<Integer> key(Hamiltonian.WeightedLoop loop) {
    return Arrays.stream(loop.steps()).boxed().toList();
  }
}
