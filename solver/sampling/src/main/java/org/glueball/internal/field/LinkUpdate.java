package org.glueball.internal.field;

/**
 * Changes a link U on some slices, in moves that each keep {@code exp(Re tr U K^+)} in detailed
 * balance, where K is the sum of its staples. It is scratch space for one thread.
 */
interface LinkUpdate {
  /** The number of moves in one update. */
  int moves();

  /**
   * Makes one move.
   *
   * @param relax whether to reflect at constant action, if the update can, and not to draw anew
   */
  void move(int move, boolean relax, Lanes lanes, float[][] link, float[][] staples);
}
