package org.glueball.smeared.internal.basis;

import java.util.Arrays;
import java.util.List;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;

/**
 * A loop in the form that is the same for all its starting points and both its senses.
 *
 * @param sense 1 if the loop runs as the steps do, and -1 if against them
 */
record LoopClass(int[] steps, int sense) {
  static LoopClass of(int[] loop) {
    LoopClass least = new LoopClass(loop, 1);
    int length = loop.length;
    for (int first = 0; first < length; first++) {
      for (int sense : new int[] {1, -1}) {
        int[] steps = new int[length];
        for (int k = 0; k < length; k++) {
          steps[k] = loop[Math.floorMod(first + sense * k, length)] ^ (sense < 0 ? 1 : 0);
        }
        if (Arrays.compare(steps, least.steps) < 0) {
          least = new LoopClass(steps, sense);
        }
      }
    }
    return least;
  }

  /** Returns the cell of its first link. */
  int cell() {
    return Cells.cell(Lattice.link(steps[0]));
  }

  /** Returns what is also the same for all translations. */
  List<Integer> upToTranslation() {
    return Arrays.stream(steps).mapToObj(step -> step - 2 * cell()).toList();
  }
}
