package org.glueball.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;

/**
 * A lattice closed periodically after some cells in each direction in which it repeats. Its sites
 * and links are numbered from 0, and a step is twice a link, plus one if it is crossed backward.
 */
public record Torus(Lattice lattice, int periodic, int size) {
  /** Returns the number of cells. */
  public int cells() {
    return (int) Math.pow(size, periodic);
  }

  /** Returns the number of sites. */
  public int sites() {
    return cells() * lattice.unitCell().sites().size();
  }

  /** Returns the number of links. */
  public int links() {
    return cells() * lattice.links().size();
  }

  /** Returns the site at which a step starts. */
  public int start(int step) {
    int link = Lattice.link(step);
    int site = lattice.start(2 * (Cells.ORIGIN + kind(link)) + (step & 1));
    return moved(site, link / lattice.links().size()) * lattice.unitCell().sites().size()
        + Cells.index(site);
  }

  /** Returns the position of a link in the unit cell's list. */
  public int kind(int link) {
    return link % lattice.links().size();
  }

  /** Returns a path of the infinite lattice, moved to each cell in turn. */
  public int[][] copies(int[] steps) {
    return copies(steps, 1);
  }

  /**
   * Returns the same magnified about the origin, for links that are blocked to a multiple of their
   * length.
   */
  public int[][] copies(int[] steps, int scale) {
    int[][] copies = new int[cells()][steps.length];
    for (int k = 0; k < steps.length; k++) {
      int link = Lattice.link(steps[k]);
      int[] shift = new int[periodic];
      Arrays.setAll(
          shift,
          axis ->
              Cells.coordinate(link, axis)
                  + (scale - 1) * Cells.coordinate(lattice.tail(link), axis));
      for (int cell = 0; cell < copies.length; cell++) {
        copies[cell][k] =
            2 * (moved(cell, shift) * lattice.links().size() + Cells.index(link)) + (steps[k] & 1);
      }
    }
    return copies;
  }

  /** Returns one coordinate of a cell, in the packed basis. */
  public int coordinate(int cell, int axis) {
    return cell / (int) Math.pow(size, axis) % size;
  }

  /** Returns the packed translation from the origin to a cell. */
  public int translation(int cell) {
    int[] position = new int[3];
    for (int axis = 0; axis < periodic; axis++) {
      position[axis] = coordinate(cell, axis);
    }
    return Cells.translation(position[0], position[1], position[2]);
  }

  /** Tells whether a loop stays clear of itself when it is wrapped. */
  public boolean holds(int[] steps) {
    return Arrays.stream(steps)
            .map(lattice::start)
            .mapToLong(site -> (long) moved(site, 0) * Cells.INDICES + Cells.index(site))
            .distinct()
            .count()
        == steps.length;
  }

  /**
   * Returns, for each link, the paths from its tail to its head the other way around some loops.
   */
  public int[][][] staples(List<int[]> loops, int scale) {
    List<List<int[]>> staples =
        Stream.<List<int[]>>generate(ArrayList::new).limit(links()).toList();
    for (int[] loop :
        loops.stream().flatMap(steps -> Arrays.stream(copies(steps, scale))).toList()) {
      for (int k = 0; k < loop.length; k++) {
        int[] staple = new int[loop.length - 1];
        for (int j = 1; j < loop.length; j++) {
          staple[j - 1] =
              Lattice.isBackward(loop[k])
                  ? loop[(k + j) % loop.length]
                  : loop[Math.floorMod(k - j, loop.length)] ^ 1;
        }
        staples.get(Lattice.link(loop[k])).add(staple);
      }
    }
    return staples.stream().map(paths -> paths.toArray(int[][]::new)).toArray(int[][][]::new);
  }

  private int moved(int packed, int cell) {
    return moved(
        cell, IntStream.range(0, periodic).map(axis -> Cells.coordinate(packed, axis)).toArray());
  }

  /** Returns the cell that lies some packed cells from another. */
  public int moved(int cell, int[] shift) {
    int sum = 0;
    for (int axis = 0, stride = 1; axis < periodic; axis++, stride *= size) {
      sum += stride * Math.floorMod(cell / stride + shift[axis], size);
    }
    return sum;
  }
}
