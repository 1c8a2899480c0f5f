package org.glueball.internal.character;

import java.util.Arrays;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;
import org.jspecify.annotations.Nullable;

/**
 * A closed path with no backtracking, read from the start that makes it least.
 *
 * @param steps as in {@link Lattice}
 */
public record Loop(int[] steps) implements Comparable<Loop> {
  /** Brings the first {@code length} steps of a closed path into canonical form. */
  static Loop of(int[] path, int length) {
    int[] kept = new int[length];
    int end = 0;
    for (int k = 0; k < length; k++) {
      if (end > 0 && kept[end - 1] == (path[k] ^ 1)) {
        end--;
      } else {
        kept[end++] = path[k];
      }
    }
    int start = 0;
    while (end - start > 1 && kept[start] == (kept[end - 1] ^ 1)) {
      start++;
      end--;
    }
    int size = end - start;
    int[] twice = new int[2 * size];
    System.arraycopy(kept, start, twice, 0, size);
    System.arraycopy(kept, start, twice, size, size);
    int least = 0;
    for (int k = 1; k < size; k++) {
      if (twice[k] <= twice[least]
          && Arrays.compare(twice, k, k + size, twice, least, least + size) < 0) {
        least = k;
      }
    }
    return new Loop(Arrays.copyOfRange(twice, least, least + size));
  }

  Loop reversed() {
    return of(Lattice.reversed(steps), steps.length);
  }

  /** The image under an element of the space group. C reverses a loop. */
  Loop image(SpaceGroup group, int element) {
    int[] path = new int[steps.length];
    Arrays.setAll(path, k -> group.step(element, steps[k]));
    Loop moved = of(path, path.length);
    return group.conjugates(element) ? moved.reversed() : moved;
  }

  @Override
  public int compareTo(Loop other) {
    return Arrays.compare(steps, other.steps);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Loop loop && Arrays.equals(steps, loop.steps);
  }

  @Override
  public int hashCode() {
    return Cells.hash(steps);
  }
}
