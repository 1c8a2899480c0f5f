package org.glueball.internal.observable;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.glueball.internal.action.Action;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.loop.LoopTraces;
import org.glueball.internal.loop.Smearing;

/**
 * The mean plaquette at the first and the last level of the operators. These are the slow modes,
 * whose history gives the autocorrelation time.
 */
public final class SmearedPlaquette implements SampledObservable {
  /** The name of the two means. */
  public static final String NAME = "smearedPlaquettes";

  private final LoopTraces plaquettes;
  private final List<Integer> levels;
  private final Smearing smearing;
  private final int colours;

  /** Prepares the loops. */
  public SmearedPlaquette(Action action, Smearing smearing) {
    plaquettes =
        new LoopTraces(
            action.torus().lattice(),
            smearing,
            action.hamiltonian().plaquettes().stream()
                .map(Hamiltonian.WeightedLoop::steps)
                .toList());
    levels = List.of(smearing.used().get(0), smearing.levels().size() - 1);
    this.smearing = smearing;
    colours = action.group().colours();
  }

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    return Map.of(
        NAME,
        levels.stream()
            .mapToDouble(
                level ->
                    Arrays.stream(plaquettes.at(level, configuration))
                            .mapToDouble(Lanes::meanTrace)
                            .average()
                            .orElseThrow()
                        / (smearing.cells(level).length * colours))
            .toArray());
  }
}
