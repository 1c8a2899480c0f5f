package org.glueball.engine;

import org.glueball.api.Refusal;

/** A flat rectangle of plaquettes, lying either way in any plane of the lattice. */
public record WilsonLoop(int width, int height) {
  private static final int LONGEST_SIDE = 16;

  /** Refuses sides that are not from 1 to 16. */
  public WilsonLoop {
    if (Math.min(width, height) < 1 || Math.max(width, height) > LONGEST_SIDE) {
      throw new Refusal(
          "the sides of a loop are 1 to "
              + LONGEST_SIDE
              + " plaquettes long, not "
              + width
              + "x"
              + height);
    }
  }

  /** Returns the number of plaquettes, which is the order of its function. */
  public int area() {
    return width * height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
