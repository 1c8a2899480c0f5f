package org.glueball.internal.basis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * A trace around a simple loop whose pattern is a stored one, in its stored position.
 *
 * @param irrep what the steps carry
 */
public record LoopTrace(Orbit orbit, int[] steps, Irrep irrep) {

  /** Moves a trace to where the basis stores its pattern, which it must hold. */
  public static LoopTrace of(Basis basis, int[] steps, Irrep irrep) {
    SpaceGroup group = basis.kinematics().group();
    Basis.Placed placed = basis.locate(Pattern.ofLoop(steps, irrep)).orElseThrow();
    int back = group.inverse(placed.element());
    int last = steps.length - 1;
    int[] moved = new int[steps.length];
    Arrays.setAll(
        moved,
        k ->
            group.conjugates(back)
                ? group.step(back, steps[last - k]) ^ 1
                : group.step(back, steps[k]));
    return new LoopTrace(placed.orbit(), moved, irrep);
  }

  /**
   * Returns one trace for each stored pattern among some loops, with its weight. The sum of the
   * loops must have the symmetry of H, and the basis must hold them.
   */
  public static Map<LoopTrace, Double> all(Basis basis, List<Hamiltonian.WeightedLoop> loops) {
    Map<Integer, LoopTrace> byOrbit = new HashMap<>();
    Map<LoopTrace, Double> traces = new LinkedHashMap<>();
    for (Hamiltonian.WeightedLoop loop : loops) {
      // Without C, a complex irrep and its conjugate lie in different orbits.
      for (Irrep irrep : Stream.of(loop.irrep(), loop.irrep().conjugate()).distinct().toList()) {
        LoopTrace trace = of(basis, loop.steps(), irrep);
        Orbit orbit = trace.orbit();
        double copies =
            (double) basis.kinematics().group().operations() / orbit.stabiliser().length;
        traces.merge(
            byOrbit.computeIfAbsent(orbit.index(), index -> trace),
            loop.weight() / copies,
            Double::sum);
      }
    }
    return traces;
  }

  /** Returns how often the trace occurs in its sum with its conjugate. */
  public int orientations() {
    return irrep.equals(irrep.conjugate()) ? 2 : 1;
  }
}
