package org.glueball.internal.basis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.group.LinkContent;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;

/**
 * Finds how few plaquettes, connected or not, must be laid over a pattern or a product until every
 * link can carry the singlet. For a pattern that is its area; for a product it bounds the area of
 * all its patterns from below. It is scratch space for one thread.
 *
 * <p>A link that still lacks strands must lie on one of the plaquettes, so the search tries each of
 * those in turn. The strands lacking in all bound its depth.
 *
 * <p>A closed pattern acts on a string through the string's own strand and its conjugate, which can
 * carry an adjoint from one plaquette to the next. Such a pair may therefore be laid once, for
 * free.
 */
final class AreaSearch {

  private final Lattice lattice;
  private final LinkContent empty;

  /** For each oriented loop of the cell at the origin, its steps. */
  private final int[][] steps;

  /** For each kind of link, what to add to a link of that kind to get the loops through it. */
  private final int[][] through;

  private final int longest;
  private final Numbering links = new Numbering();
  private final LinkContent[] contents = new LinkContent[Numbering.CAPACITY];
  private final LinkContent[] replaced = new LinkContent[4 * Numbering.CAPACITY];
  private final int[] touched = new int[replaced.length];

  /** Plaquettes with which every completion has been tried. */
  private final IntArrayList exhausted = new IntArrayList();

  /**
   * For each kind of link, the pairs of strings through it, as two offsets like those of
   * plaquettes.
   */
  private final int[][][] pairs;

  private final int longestString;

  /** The strands that a pair of strings can still supply. */
  private int spare;

  private int changes;
  private int lacking;
  private int charges;

  AreaSearch(Kinematics kinematics) {

    lattice = kinematics.lattice();
    empty = kinematics.irreps().trivial().alone();
    steps =
        IntStream.range(0, lattice.orientedLoops())
            .mapToObj(kind -> lattice.steps(Cells.ORIGIN + kind))
            .toArray(int[][]::new);
    longest =
        Arrays.stream(steps, 0, lattice.orientedPlaquettes())
            .mapToInt(loop -> loop.length)
            .max()
            .orElseThrow();
    boolean conjugation = kinematics.group().hasConjugation();
    through =
        IntStream.range(0, lattice.links().size())
            .mapToObj(kind -> loopsThrough(kind, conjugation))
            .toArray(int[][]::new);
    longestString = kinematics.longestString();
    pairs = IntStream.range(0, through.length).mapToObj(this::pairsThrough).toArray(int[][][]::new);
  }

  /** The loops that pass a kind of link, as offsets from that link. */
  private int[] loopsThrough(int kind, boolean bothOrientations) {
    IntStream.Builder offsets = IntStream.builder();
    for (int loop = 0; loop < steps.length; loop += bothOrientations ? 1 : 2) {
      for (int step : steps[loop]) {
        if (Cells.index(Lattice.link(step)) == kind
            && lattice.isImaginary(kind) == (loop >= lattice.orientedPlaquettes())) {
          offsets.add(Cells.ORIGIN + loop - Lattice.link(step));
        }
      }
    }
    return offsets.build().toArray();
  }

  private int[][] pairsThrough(int kind) {
    List<int[]> found = new ArrayList<>();
    for (int string = lattice.orientedPlaquettes(); string < steps.length; string += 2) {
      for (int step : steps[string]) {
        if (Cells.index(Lattice.link(step)) == kind) {
          int offset = Cells.ORIGIN + string - Lattice.link(step);
          found.add(new int[] {offset, offset + 1});
        }
      }
    }
    return found.toArray(int[][]::new);
  }

  /**
   * Returns the area of a pattern if that is below a limit, and else the limit.
   *
   * @param onAString whether a string and its conjugate come for free
   */
  int area(Pattern pattern, int limit, boolean onAString) {
    clear(onAString);
    for (int k = 0; k < pattern.size(); k++) {
      int number = number(pattern.links()[k]);
      contents[number] = pattern.irreps()[k].alone();
      lacking += contents[number].lack();
    }
    int area = limit;
    while (area > 1 && closes(area - 1)) {
      area--;
    }
    return area;
  }

  /** Starts from a product, for {@link #closesWith}. */
  void load(GenericProduct product, boolean onAString) {
    clear(onAString);
    Arrays.stream(product.plaquettes()).forEach(this::lay);
  }

  /** Tells whether the loaded product times one plaquette can be closed by a number of others. */
  boolean closesWith(int plaquette, int budget) {
    int known = links.size();
    int mark = changes;
    lay(plaquette);
    boolean closes = closes(budget);
    undo(mark, known);
    return closes;
  }

  private boolean closes(int budget) {
    if (lacking == 0) {
      return true;
    }
    // A string may be longer than any plaquette, so it comes first and the bound waits.
    boolean open = charges >= 0 && contents[charges].lack() > 0;
    if (budget + spare == 0 || (!open && lacking > longest * budget + spare)) {
      return false;
    }
    int neediest = open ? charges : neediest();
    if (spare > 0 && closesOnAString(neediest, budget)) {
      return true;
    }
    if (budget == 0 || contents[neediest].lack() > budget + Math.min(2, spare)) {
      return false;
    }
    int link = links.key(neediest);
    int tried = exhausted.size();
    boolean closes = false;
    for (int k = 0; k < through[Cells.index(link)].length && !closes; k++) {
      int plaquette = link + through[Cells.index(link)][k];
      if (!exhausted.contains(plaquette)) {
        int known = links.size();
        int mark = changes;
        lay(plaquette);
        closes = (!open || contents[charges].lack() == 0) && closes(budget - 1);
        undo(mark, known);
        exhausted.add(plaquette);
      }
    }
    exhausted.size(tried);
    return closes;
  }

  /**
   * Tries the pairs of strings that mend a link by themselves; with a plaquette, that comes first.
   */
  private boolean closesOnAString(int number, int budget) {
    if (contents[number].with(0).with(1).lack() > 0) {
      return false;
    }
    int link = links.key(number);
    boolean closes = false;
    spare = 0;
    for (int k = 0; k < pairs[Cells.index(link)].length && !closes; k++) {
      int known = links.size();
      int mark = changes;
      Arrays.stream(pairs[Cells.index(link)][k]).forEach(offset -> lay(link + offset));
      closes = closes(budget);
      undo(mark, known);
    }
    spare = 2 * longestString;
    return closes;
  }

  /** The last among equals, as a plaquette laid in the wrong place is then refuted at once. */
  private int neediest() {
    int best = 0;
    for (int number = 1; number < links.size(); number++) {
      best = contents[number].lack() >= contents[best].lack() ? number : best;
    }
    return best;
  }

  private void lay(int plaquette) {
    int shift = Cells.cell(plaquette) - Cells.ORIGIN;
    for (int step : steps[Cells.index(plaquette)]) {
      int number = number(Lattice.link(step) + shift);
      touched[changes] = number;
      replaced[changes++] = contents[number];
      set(number, contents[number].with(step & 1));
    }
  }

  private void undo(int mark, int known) {
    while (changes > mark) {
      changes--;
      set(touched[changes], replaced[changes]);
    }
    links.truncate(known);
    charges = charges < known ? charges : -1;
  }

  private void set(int number, LinkContent content) {
    lacking += content.lack() - contents[number].lack();
    contents[number] = content;
  }

  private int number(int link) {
    int known = links.size();
    int number = links.add(link);
    if (number == known) {
      contents[number] = empty;
      charges = lattice.isImaginary(link) ? number : charges;
    }
    return number;
  }

  private void clear(boolean onAString) {
    spare = onAString ? 2 * longestString : 0;
    links.truncate(0);
    changes = 0;
    lacking = 0;
    charges = -1;
  }
}
