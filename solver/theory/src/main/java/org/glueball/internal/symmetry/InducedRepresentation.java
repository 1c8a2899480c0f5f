package org.glueball.internal.symmetry;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.Scalars;
import org.jspecify.annotations.Nullable;

/**
 * The representation of the whole space group that an irrep of a momentum's little group induces,
 * with a sign for C. It permutes the arms of the star, and acts on each by a small matrix.
 */
public final class InducedRepresentation {
  private final Star star;
  private final PointIrrep irrep;
  private final int charge;
  private final Scalars scalars;
  private final int width;
  private final boolean trivial;
  private final boolean atRest;
  private final Memo<Integer, int[][]> moves = new Memo<>();
  private final Memo<Integer, Action> actions = new Memo<>();
  private final @Nullable Action[] recent = new Action[1 << 15];

  /**
   * The matrix of one element.
   *
   * @param sources the arm from which each arm is filled
   * @param blocks for each arm in turn, a real square block of the representation's width, by rows
   */
  public record Action(int element, int[] sources, double[] blocks) {
    public int target(int arm) {
      int target = 0;
      while (sources[target] != arm) {
        target++;
      }
      return target;
    }
  }

  InducedRepresentation(Star star, PointIrrep irrep, int charge) {
    this.star = star;
    this.irrep = irrep;
    this.charge = charge;
    scalars = star.isReal() && !irrep.complex() ? Scalars.REAL : Scalars.COMPLEX;
    width = irrep.dimension() * scalars.width();
    atRest = star.isAtRest();
    trivial = charge > 0 && atRest && irrep.overlap(g -> 1) > 0.5;
  }

  /** Returns the representation of the vacuum. */
  public static InducedRepresentation trivial(SpaceGroup group) {
    Star star = Star.of(group, new double[group.lattice().unitCell().dimension()]);
    return new InducedRepresentation(star, PointIrrep.trivial(star.littleGroup()), 1);
  }

  /** Returns the irrep of the little group. */
  public PointIrrep irrep() {
    return irrep;
  }

  /** Returns the character of a rotation that fixes a momentum of the star. */
  Complex character(double[] momentum, int rotation) {
    int rest = star.move(rotation, star.find(momentum))[1];
    return irrep.complexCharacter(rest);
  }

  /**
   * Tells whether a band can run in a straight line from a sector at rest into this one, at a
   * momentum of its star.
   */
  public boolean continues(InducedRepresentation rest, double[] momentum) {
    List<Integer> line = star.fixingLine(momentum);
    double overlap =
        line.stream()
            .mapToDouble(g -> character(momentum, g).getReal() * rest.irrep.character(g))
            .sum();
    return rest.charge == charge && overlap > 0.25 * line.size();
  }

  /** Returns the character of any element of the space group. */
  public Complex trace(int element) {
    Action action = action(element);
    Complex trace = Complex.ZERO;
    for (int arm = 0; arm < arms(); arm++) {
      for (int i = 0; action.sources()[arm] == arm && i < width; i += scalars.width()) {
        int corner = (arm * width + i) * width + i;
        trace =
            trace.add(
                new Complex(
                    action.blocks()[corner],
                    scalars == Scalars.COMPLEX ? action.blocks()[corner + width] : 0));
      }
    }
    return trace;
  }

  /** Returns the eigenvalue of C. */
  public int charge() {
    return charge;
  }

  /** Returns what tells this sector from the others at its momentum, whatever their names. */
  public String signature() {
    return charge
        + " "
        + irrep.matrices().keySet().stream()
            .map(
                g ->
                    Math.round(8 * irrep.character(g))
                        + (irrep.complex() ? " " + Math.round(8 * irrep.matrix(g)[1][0]) : ""))
            .toList();
  }

  /** Tells whether every element acts as 1. */
  public boolean isTrivial() {
    return trivial;
  }

  /** Returns the doubles that one function's coefficient takes. */
  public int components() {
    return arms() * width();
  }

  /** Returns whether the coefficients are real or complex. */
  public Scalars scalars() {
    return scalars;
  }

  public boolean isAtRest() {
    return atRest;
  }

  /** The blocks of every element that fixes the origin. */
  public double[][] operations() {
    return IntStream.range(0, star.group().operations())
        .mapToObj(g -> action(g).blocks())
        .toArray(double[][]::new);
  }

  public int arms() {
    return star.arms().size();
  }

  /** The doubles per arm. */
  public int width() {
    return width;
  }

  /** Looked up twice per run of terms, so a direct-mapped cache stands before the map. */
  public Action action(int placement) {
    // At rest no translation has a phase.
    int element = atRest ? Cells.index(placement) : placement;
    int slot = (element * 0x9E3779B1) >>> 17;
    Action action = recent[slot];
    if (action == null || action.element() != element) {
      action = compute(element);
      recent[slot] = action;
    }
    return action;
  }

  private Action compute(int element) {
    return actions.get(
        element,
        () -> {
          SpaceGroup group = star.group();
          int rotation = group.rotation(element);
          int[][] move =
              moves.get(
                  rotation,
                  () ->
                      IntStream.range(0, arms())
                          .mapToObj(arm -> star.move(rotation, arm))
                          .toArray(int[][]::new));
          List<Integer> translation = group.lattice().translation(element);
          int[] sources = new int[arms()];
          double[] blocks = new double[arms() * width * width];
          for (int arm = 0; arm < arms(); arm++) {
            double[] momentum = star.arms().get(move[arm][0]);
            double angle = 0;
            for (int axis = 0; axis < momentum.length; axis++) {
              angle -= 2 * Math.PI * momentum[axis] * translation.get(axis);
            }
            Complex phase =
                new Complex(StrictMath.cos(angle), StrictMath.sin(angle))
                    .multiply(group.conjugates(element) ? charge : 1);
            sources[move[arm][0]] = arm;
            fill(blocks, move[arm][0] * width * width, phase, irrep.matrix(move[arm][1]));
          }
          return new Action(element, sources, blocks);
        });
  }

  private void fill(double[] blocks, int start, Complex phase, double[][] matrix) {

    for (int i = 0; i < irrep.dimension(); i++) {
      for (int j = 0; j < irrep.dimension(); j++) {
        Complex entry =
            phase.multiply(new Complex(matrix[i][j], irrep.complex() ? matrix[1][0] : 0));
        int corner = start + (i * width + j) * scalars.width();
        blocks[corner] = entry.getReal();
        if (scalars == Scalars.COMPLEX) {
          blocks[corner + 1] = -entry.getImaginary();
          blocks[corner + width] = entry.getImaginary();
          blocks[corner + width + 1] = entry.getReal();
        }
      }
    }
  }
}
