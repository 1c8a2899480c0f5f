package org.glueball.internal.update;

/**
 * Changes a link U in every other block, in moves that each keep {@code exp(Re tr U K^+)} in
 * detailed balance, where K is the sum of its staples. It is scratch space for one thread, and for
 * links of one number of blocks.
 */
interface LinkUpdate {
  /** The number of moves in one update. */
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
