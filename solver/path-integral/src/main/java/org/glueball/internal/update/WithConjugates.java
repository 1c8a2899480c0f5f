package org.glueball.internal.update;

import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.kernel.Lanes;

/**
 * Follows the moves in some subgroups by the same in their conjugates, where they do not generate
 * the group alone.
 */
final class WithConjugates implements LinkUpdate {
  private final LinkUpdate inSubgroups;
  private final LinkAlgebra algebra;
  private final float[] element;
  private final float[] before;
  private final float[] turnedLink;
  private final float[] turnedStaples;

  /** Takes the components of the element that conjugates. */
  WithConjugates(LinkUpdate inSubgroups, LinkAlgebra algebra, float[] components, int blocks) {
    this.inSubgroups = inSubgroups;
    this.algebra = algebra;
    element = algebra.constant(components, blocks);
    before = algebra.zero(blocks);
    turnedLink = algebra.zero(blocks);
    turnedStaples = algebra.zero(blocks);
  }

  @Override
  public int moves() {
    return 2 * inSubgroups.moves();
  }

  @Override
  public void move(int move, boolean relax, float[] link, float[] staples, int parity) {
    if (move < inSubgroups.moves()) {
      inSubgroups.move(move, relax, link, staples, parity);
    } else {
      turn(link, staples);
      inSubgroups.move(move - inSubgroups.moves(), relax, turnedLink, turnedStaples, parity);
      turnBack(link);
    }
  }

  @Override
  public void update(boolean relax, float[] link, float[] staples, int parity) {
    inSubgroups.update(relax, link, staples, parity);
    turn(link, staples);
    inSubgroups.update(relax, turnedLink, turnedStaples, parity);
    turnBack(link);
  }

  private void turn(float[] link, float[] staples) {
    algebra.multiply(turnedLink, element, false, link, false);
    algebra.multiply(turnedStaples, element, false, staples, false);
    System.arraycopy(turnedLink, 0, before, 0, before.length);
  }

  /** Only the change is turned back, so that slices which were not updated keep their bits. */
  private void turnBack(float[] link) {
    algebra
        .kernels()
        .lanes()
        .combine(
            turnedLink,
            Lanes.START,
            turnedLink,
            Lanes.START,
            -0.5f,
            before,
            Lanes.START,
            before,
            Lanes.START,
            before.length - Lanes.START);
    algebra.kernels().matrices().multiply(link, link, 1, element, true, turnedLink, false);
  }
}
