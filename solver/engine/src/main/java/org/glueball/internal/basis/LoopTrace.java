package org.glueball.internal.basis;

import java.util.Arrays;
import org.glueball.internal.group.Irrep;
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

  /** Returns how often the trace occurs in its sum with its conjugate. */
  public int orientations() {
    return irrep.equals(irrep.conjugate()) ? 2 : 1;
  }
}
