package org.glueball.internal.character;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.glueball.internal.basis.GenericProduct;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;
import org.jspecify.annotations.Nullable;

/** A product of the traces of closed loops, in canonical form. */
public final class CharacterFunction {
  private final List<Loop> loops;
  private final int hash;

  CharacterFunction(List<Loop> loops) {
    Loop[] sorted = loops.toArray(new Loop[0]);
    Arrays.sort(sorted);
    this.loops = List.of(sorted);
    hash = this.loops.hashCode();
  }

  /** Returns the product of the traces around the plaquettes. */
  public static CharacterFunction of(GenericProduct product, Lattice lattice) {
    return new CharacterFunction(
        Arrays.stream(product.plaquettes())
            .mapToObj(lattice::steps)
            .map(steps -> Loop.of(steps, steps.length))
            .toList());
  }

  /** Returns the loops. */
  public List<Loop> loops() {
    return loops;
  }

  /** Returns the product with another. */
  public CharacterFunction times(CharacterFunction other) {
    List<Loop> both = new ArrayList<>(loops);
    both.addAll(other.loops);
    return new CharacterFunction(both);
  }

  /** Returns T(u) of this function. */
  public CharacterFunction image(SpaceGroup group, int element) {
    return new CharacterFunction(loops.stream().map(loop -> loop.image(group, element)).toList());
  }

  /** One form for all orientations of the loops, which are equal if tr g = tr g^+. */
  CharacterFunction unoriented() {
    return new CharacterFunction(
        loops.stream().map(loop -> Collections.min(List.of(loop, loop.reversed()))).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CharacterFunction function
        && hash == function.hash
        && loops.equals(function.loops);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
