package org.glueball.internal.observable;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.glueball.internal.field.Action;
import org.glueball.internal.field.AdjointCharacter;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Lanes;

/** The mean plaquette and Wilson loops, and the mean of V. */
public final class MeanLoops implements Observable {
  /** Re tr U / n of the plaquettes, then of each further family. */
  public static final String LOOPS = "loops";

  /** V per plaquette. */
  public static final String POTENTIAL = "magnetic";

  private final Action action;
  private final List<List<Hamiltonian.WeightedLoop>> families;
  private final List<List<Integer>> distinct;
  private final LoopTraces traces;

  /** Takes families of the loops of one cell. */
  public MeanLoops(Action action, Smearing smearing, List<List<Hamiltonian.WeightedLoop>> more) {
    this.action = action;
    Hamiltonian hamiltonian = action.hamiltonian();
    families = Stream.concat(Stream.of(hamiltonian.plaquettes()), more.stream()).toList();
    distinct =
        Stream.concat(families.stream().flatMap(List::stream), hamiltonian.potential().stream())
            .map(MeanLoops::key)
            .distinct()
            .toList();
    traces =
        new LoopTraces(
            hamiltonian.lattice(),
            smearing,
            distinct.stream()
                .map(steps -> steps.stream().mapToInt(step -> step).toArray())
                .toList());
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
    return Map.of(
        LOOPS,
        families.stream()
            .mapToDouble(
                family ->
                    family.stream().mapToDouble(character).average().orElseThrow()
                        / action.group().colours())
            .toArray(),
        POTENTIAL,
        new double[] {magnetic / families.get(0).size()});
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
