package org.glueball.internal.lattice;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glueball.api.IntMatrix;
import org.glueball.api.PointGroup;
import org.glueball.api.Refusal;
import org.glueball.api.UnitCell;

/**
 * The Euclidean group of a lattice together with charge conjugation C, acting on packed objects.
 *
 * <p>An element is a translation plus an operation, as in {@link Cells}; 0 is the identity. The
 * operations are the rotations and reflections, followed by the same with C if C acts at all.
 */
public final class SpaceGroup {
  private final Lattice lattice;
  private final List<IntMatrix> rotations;
  private final int operations;
  private final int[][] columns;
  private final int[][] products;
  private final int[] inverses;
  private final int[][] linkImages;
  private final int[][] plaquetteImages;

  /** Tabulates the action of a point group that obeys the laws. */
  public SpaceGroup(Lattice lattice, PointGroup pointGroup, boolean withConjugation) {
    this.lattice = lattice;
    rotations = pointGroup.elements();
    int count = rotations.size();
    operations = withConjugation ? 2 * count : count;
    columns = new int[operations][3];
    products = new int[operations][operations];
    inverses = new int[operations];
    linkImages = new int[operations][];
    plaquetteImages = new int[operations][];
    Map<IntMatrix, Integer> numbers = new HashMap<>();
    rotations.forEach(rotation -> numbers.put(rotation, numbers.size()));
    for (int g = 0; g < count; g++) {
      for (int h = 0; h < count; h++) {
        products[g][h] = requireNonNull(numbers.get(rotations.get(g).times(rotations.get(h))));
      }
    }
    for (int g = 0; g < operations; g++) {
      for (int h = 0; h < operations; h++) {
        products[g][h] =
            products[g % count][h % count] + (conjugates(g) == conjugates(h) ? 0 : count);
        if (products[g][h] == 0) {
          inverses[g] = h;
        }
      }
      tabulate(g);
    }
  }

  private void tabulate(int g) {
    IntMatrix rotation = rotations.get(rotation(g));
    UnitCell cell = lattice.unitCell();
    IntMatrix packed = lattice.packed(rotation);
    for (int axis = 0; axis < cell.dimension(); axis++) {
      columns[g][axis] =
          Cells.translation(
              packed.get(0, axis),
              packed.get(1, axis),
              cell.dimension() > 2 ? packed.get(2, axis) : 0);
    }
    linkImages[g] =
        IntStream.range(0, lattice.links().size())
            .map(
                kind ->
                    lattice.step(
                        cell.image(rotation, lattice.links().get(kind).tail()).orElseThrow(),
                        cell.image(rotation, lattice.links().get(kind).head()).orElseThrow(),
                        lattice.isImaginary(kind)))
            .toArray();
    plaquetteImages[g] = new int[lattice.orientedLoops()];
    for (int kind = 0; kind < plaquetteImages[g].length; kind++) {
      int[] loop = lattice.steps(Cells.ORIGIN + kind);
      Arrays.setAll(loop, k -> step(g, loop[k]));
      plaquetteImages[g][kind] = plaquetteAlong(loop) ^ (conjugates(g) ? 1 : 0);
    }
  }

  private int plaquetteAlong(int[] loop) {
    Arrays.sort(loop);
    for (int kind = 0; kind < lattice.orientedLoops(); kind++) {
      int[] steps = lattice.steps(Cells.ORIGIN + kind);
      Arrays.sort(steps);
      int shift = Cells.cell(Lattice.link(loop[0])) - Cells.cell(Lattice.link(steps[0]));
      Arrays.setAll(steps, k -> steps[k] + 2 * shift);
      if (Arrays.equals(steps, loop)) {
        return Cells.ORIGIN + shift + kind;
      }
    }
    throw new Refusal("the point group does not map plaquettes to plaquettes");
  }

  /** Returns the lattice. */
  public Lattice lattice() {
    return lattice;
  }

  /** Returns the rotations and reflections, the identity first. */
  public List<IntMatrix> rotations() {
    return rotations;
  }

  /** Returns the number of elements that fix the origin. */
  public int operations() {
    return operations;
  }

  /** Tells whether C is among the operations. */
  public boolean hasConjugation() {
    return operations > rotations.size();
  }

  /** Tells whether an element includes C. */
  public boolean conjugates(int element) {
    return Cells.index(element) >= rotations.size();
  }

  /** Returns the number of an element's rotation or reflection. */
  public int rotation(int element) {
    return Cells.index(element) % rotations.size();
  }

  /** Returns the element that applies {@code second} after {@code first}. */
  public int compose(int second, int first) {
    int g = Cells.index(second);
    return Cells.cell(second) + rotate(g, Cells.ORIGIN + first) + products[g][Cells.index(first)];
  }

  /** Returns the inverse element. */
  public int inverse(int element) {
    int g = inverses[Cells.index(element)];
    return g - rotate(g, Cells.ORIGIN + element);
  }

  /** Returns the step to which an element takes a step. C does not move it. */
  public int step(int element, int step) {
    int g = Cells.index(element);
    int link = Lattice.link(step);
    return (linkImages[g][Cells.index(link)] + 2 * (rotate(g, link) + Cells.cell(element)))
        ^ (step & 1);
  }

  /**
   * Returns the image of an oriented plaquette. C reverses it; without C, orientation is dropped.
   */
  public int plaquette(int element, int plaquette) {
    int g = Cells.index(element);
    int image =
        plaquetteImages[g][Cells.index(plaquette)] + rotate(g, plaquette) + Cells.cell(element);
    return hasConjugation() ? image : image & ~1;
  }

  /** The translation from the origin to a cell, rotated. */
  private int rotate(int g, int packed) {
    int[] column = columns[g];
    return Cells.coordinate(packed, 0) * column[0]
        + Cells.coordinate(packed, 1) * column[1]
        + Cells.coordinate(packed, 2) * column[2];
  }
}
