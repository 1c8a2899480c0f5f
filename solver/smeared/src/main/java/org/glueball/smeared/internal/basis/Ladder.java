package org.glueball.smeared.internal.basis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.glueball.engine.Sector;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.loop.LoopShape;
import org.glueball.internal.loop.Shapes;

/** The functions of S and F at each order, from the lattice and the size of the glueball. */
public final class Ladder {
  /** The highest order. */
  public static final int HIGHEST = 4;

  /** How the name of a single plaquette's shape begins. */
  public static final String PLAQUETTE = "plaquette";

  /** Flat rectangles by their sides, each with the order from which F has it. */
  private static final int[][] RECTANGLES = {
    {1, 2, 1}, {2, 2, 2}, {1, 3, 2}, {2, 3, 2}, {3, 3, 3}, {2, 4, 3}, {3, 6, 4}, {4, 4, 4}
  };

  /**
   * The square of the size that a glueball needs, over the smearing steps that match it, in one to
   * three dimensions.
   */
  private static final double[] AREA_PER_STEP = {28, 28, 8};

  private static final int FEWEST_STEPS = 4;

  /**
   * The rectangles suit a glueball that needs this size, in one to three dimensions. A larger one
   * also gets multiples of them.
   */
  private static final double[] REACH_OF_RECTANGLES = {10, 10, 6};

  private final Hamiltonian hamiltonian;
  private final Shapes shapes;
  private final Torus torus;
  private final int order;
  private final int deepest;
  private final int magnification;
  private final List<LocalFunction> plaquettes;

  /** The boundaries of two adjacent plaquettes: flat ones, and bent ones in three dimensions. */
  private final List<LocalFunction> pairs;

  private final List<LocalFunction> squares;
  private final List<LocalFunction> doubledLinks;

  /**
   * Takes the size in cells that the glueball needs, which sets the smearing whatever the torus.
   */
  public Ladder(Hamiltonian hamiltonian, Torus torus, int order, int reach) {
    this.hamiltonian = hamiltonian;
    this.torus = torus;
    this.order = order;
    shapes = new Shapes(hamiltonian);
    magnification = (int) Math.round(reach / REACH_OF_RECTANGLES[hamiltonian.periodic() - 1]);
    deepest =
        (int)
            Math.max(
                FEWEST_STEPS,
                Math.round(reach * reach / AREA_PER_STEP[hamiltonian.periodic() - 1]));
    plaquettes = named(PLAQUETTE, 1, LoopShape.upToArea(hamiltonian.group(), 1));
    List<LoopShape> upToTwo = LoopShape.upToArea(hamiltonian.group(), 2);
    pairs =
        named("loop around two plaquettes", 1, upToTwo.subList(plaquettes.size(), upToTwo.size()));
    squares = squaresOf(plaquettes);
    doubledLinks = withDoubledLink();
  }

  /** Returns the numbers of smearing steps, which halve from a highest one down to 1. */
  private static List<Integer> halvings(double highest) {
    SortedSet<Integer> levels = new TreeSet<>();
    for (double level = highest; level >= 0.7; level /= 2) {
      levels.add((int) Math.round(level));
    }
    return List.copyOf(levels);
  }

  /** Returns the functions of S, the plain plaquettes first. */
  List<LocalFunction> ofVacuum() {
    List<LocalFunction> functions = new ArrayList<>();
    List<Integer> levels = new ArrayList<>(List.of(0));
    levels.addAll(halvings(order < HIGHEST ? deepest / 2.0 : deepest));
    for (int level : levels) {
      int smeared = level == 0 ? 1 : 2;
      plaquettes.forEach(plaquette -> functions.add(plaquette.at(level, 1)));
      pairs.forEach(pair -> functions.add(pair.at(level, smeared)));
      squares.forEach(square -> functions.add(square.at(level, smeared)));
      doubledLinks.forEach(loop -> functions.add(loop.at(level, 3)));
    }
    // One large loop carries S to the distances that its smearing does not reach.
    int last = levels.get(levels.size() - 1);
    rectangles(1).stream()
        .filter(loop -> loop.shape().equals("2x3"))
        .forEach(loop -> functions.add(loop.at(last, 3)));
    return upToOrder(functions);
  }

  /** Returns the functions of F in a sector, by ascending order. */
  List<LocalFunction> ofLevels(Sector sector, boolean oddUnderC) {
    List<LocalFunction> loops = new ArrayList<>(plaquettes);
    loops.addAll(pairs);
    loops.addAll(rectangles(1));
    List<LoopShape> serving =
        sector.momentum().isAtRest()
            ? shapes.serving(List.of(sector.name()))
            : shapes.upToArea(hamiltonian.periodic() < 3 ? 3 : 2);
    // The first of them is the shortest loop that has the symmetry of the sector.
    serving.forEach(
        shape ->
            loops.add(
                LocalFunction.of(
                    "loop",
                    shape.length() == serving.get(0).length() ? 1 : 2,
                    shape.images().get(0))));
    loops.addAll(doubledLinks);
    if (!oddUnderC) {
      squares.forEach(square -> loops.add(square.at(0, 3)));
    }
    List<LocalFunction> smallest = new ArrayList<>(plaquettes);
    smallest.addAll(pairs);
    List<LocalFunction> functions = new ArrayList<>();
    List<Integer> levels = new ArrayList<>(List.of(0));
    levels.addAll(halvings(deepest));
    levels.add(Math.round(1.6f * deepest));
    for (int level : levels) {
      int fromOrder = level > deepest ? HIGHEST : 1;
      boolean deep = 2 * level >= deepest;
      (deep || deepest == FEWEST_STEPS ? loops : smallest)
          .forEach(loop -> functions.add(loop.at(level, fromOrder)));
      if (deep) {
        if (magnification > 1) {
          rectangles(magnification).forEach(loop -> functions.add(loop.at(level, fromOrder)));
        }
        magnified(serving).forEach(loop -> functions.add(loop.at(level, fromOrder)));
      }
    }
    if (oddUnderC) {
      functions.replaceAll(LocalFunction::imaginaryPart);
    }
    return upToOrder(functions);
  }

  /**
   * Returns some shapes at the size of the glueball. That takes links in straight rows, and so one
   * site to a cell.
   */
  private List<LocalFunction> magnified(List<LoopShape> kinds) {
    Lattice lattice = hamiltonian.lattice();
    List<LocalFunction> functions = new ArrayList<>();
    for (int scale = 2;
        scale <= magnification + 2
            && lattice.unitCell().sites().size() == 1
            && hamiltonian.periodic() > 1;
        scale++) {
      for (LoopShape shape : kinds) {
        int[] loop = magnified(shape.images().get(0), scale);
        if (torus.holds(loop)) {
          functions.add(LocalFunction.of("loop", scale <= magnification + 1 ? 3 : HIGHEST, loop));
        }
      }
    }
    return functions;
  }

  private int[] magnified(int[] loop, int scale) {
    Lattice lattice = hamiltonian.lattice();
    int[] steps = new int[loop.length * scale];
    int site = lattice.start(loop[0]);
    for (int k = 0; k < steps.length; k++) {
      int step = loop[k / scale];
      steps[k] = step + 2 * (site - lattice.start(step));
      site = lattice.start(steps[k] ^ 1);
    }
    return steps;
  }

  /** Returns plain loops that cross no link twice, whose Laplacians are therefore known. */
  List<LocalFunction> withKnownLaplacian() {
    List<LocalFunction> loops = new ArrayList<>(plaquettes);
    loops.addAll(pairs);
    loops.addAll(named("loop", 1, shapes.upToArea(hamiltonian.periodic() < 3 ? 3 : 2)));
    rectangles(1).stream().filter(loop -> loop.order() <= 3).forEach(loops::add);
    loops.removeIf(loop -> !torus.holds(loop.loops().get(0)));
    return loops;
  }

  private List<LocalFunction> upToOrder(List<LocalFunction> functions) {
    return functions.stream()
        .filter(function -> function.order() <= order)
        .sorted(Comparator.comparingInt(LocalFunction::order))
        .toList();
  }

  private List<LocalFunction> withDoubledLink() {
    // For SU(2) and U(1) they are sums of products and of other loops.
    boolean independent = hamiltonian.irreps().groupDimension() > 3;
    return independent
        ? named("loop that crosses a link twice", 3, LoopShape.withDoubledLink(hamiltonian.group()))
        : List.of();
  }

  private static List<LocalFunction> named(String name, int order, List<LoopShape> kinds) {
    List<LocalFunction> functions = new ArrayList<>();
    for (LoopShape shape : kinds) {
      functions.add(
          LocalFunction.of(
              numbered(name, functions.size(), kinds.size()), order, shape.images().get(0)));
    }
    return functions;
  }

  private static String numbered(String name, int index, int count) {
    return count == 1 ? name : name + " " + (index + 1);
  }

  /** A rectangle that reaches over half of the torus would see its own image. */
  private List<LocalFunction> rectangles(int scale) {
    List<LocalFunction> functions = new ArrayList<>();
    for (int[] rectangle : RECTANGLES) {
      int width = scale * rectangle[0];
      int height = scale * rectangle[1];
      if (2 * height <= torus.size() + 2 && hamiltonian.hasRectangles(width, height)) {
        for (Hamiltonian.WeightedLoop loop : hamiltonian.rectangles(width, height)) {
          functions.add(LocalFunction.of(width + "x" + height, rectangle[2], loop.steps()));
        }
      }
    }
    return functions;
  }

  /** Returns the squares of sums of plaquettes, which hold the products of neighbouring ones. */
  private List<LocalFunction> squaresOf(List<LocalFunction> singles) {
    Lattice lattice = hamiltonian.lattice();
    List<LocalFunction> squares = new ArrayList<>();
    for (LocalFunction plaquette : singles) {
      addSquares(squares, plaquette.shape(), 1, plaquette.loops());
    }
    int sites = lattice.unitCell().sites().size();
    for (int site = 0; site < sites; site++) {
      squares.add(
          new LocalFunction(
              numbered("plaquettes at a site", site, sites),
              2,
              0,
              aroundSite(Cells.ORIGIN + site),
              false,
              true));
    }
    int links = lattice.links().size();
    for (int link = 0; link < links; link++) {
      addSquares(
          squares,
          "plaquettes at link " + (link + 1),
          3,
          LoopShape.through(lattice, 2 * (Cells.ORIGIN + link)));
    }
    squares.removeIf(square -> square.loops().isEmpty());
    return squares;
  }

  private void addSquares(
      List<LocalFunction> squares, String shape, int fromOrder, List<int[]> loops) {
    squares.add(new LocalFunction(shape, fromOrder, 0, loops, false, true));
    if (!hamiltonian.irreps().selfConjugate()) {
      squares.add(new LocalFunction(shape, Math.max(2, fromOrder), 0, loops, true, true));
    }
  }

  private List<int[]> aroundSite(int site) {
    Lattice lattice = hamiltonian.lattice();
    List<int[]> plaquettes = new ArrayList<>();
    for (int kind = 0; kind < lattice.orientedPlaquettes(); kind += 2) {
      for (int step : lattice.steps(Cells.ORIGIN + kind)) {
        int shift = site - lattice.start(step);
        if (Cells.index(shift) == 0) {
          plaquettes.add(lattice.steps(Cells.ORIGIN + shift + kind));
        }
      }
    }
    return plaquettes;
  }
}
