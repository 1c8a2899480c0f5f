package org.glueball.internal.update;

import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.action.Action;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.kernel.SpecialUnitaryKernels;

/**
 * Changes a link U in every other block, in moves that each keep {@code exp(Re tr U K^+)} in
 * detailed balance, where K is the sum of its staples. It is scratch space for one thread, and for
 * links of one number of blocks.
 */
interface LinkUpdate {
  /** Returns the best update that a group has, for links of some number of blocks. */
  static LinkUpdate of(
      Action action, LinkAlgebra algebra, int blocks, UniformRandomProvider random) {
    MatrixGroup group = action.group();
    if (!group.hasHeatBath()) {
      return new Metropolis(action, algebra, blocks, random);
    }
    if (group.isUnitary()
        && !group.isCharged()
        && algebra.kernels().matrices() instanceof SpecialUnitaryKernels matrices) {
      return new HeatBath(group.colours(), matrices, algebra.kernels().lanes(), blocks, random);
    }
    LinkUpdate inSubgroups =
        new SubgroupHeatBath(group.subgroups(), algebra.kernels(), blocks, random);
    return group.subgroups().generate()
        ? inSubgroups
        : new WithConjugates(
            inSubgroups, algebra, group.flattened(group.randomElement(1, random)), blocks);
  }

  /** Returns the number of moves in one update. */
  int moves();

  /**
   * Makes one move.
   *
   * @param relax whether to over-relax, if the update can, and not to draw anew
   */
  void move(int move, boolean relax, float[] link, float[] staples, int parity);

  /** Makes all moves. */
  default void update(boolean relax, float[] link, float[] staples, int parity) {
    for (int move = 0; move < moves(); move++) {
      move(move, relax, link, staples, parity);
    }
  }
}
