package org.glueball.internal.network;

import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * Applies terms to the states of a sector, each of which has some components. It is scratch space
 * for one thread.
 */
public final class TermProduct {
  private final int width;
  private final Turn[] inverses;
  private double[] tensor = new double[0];
  private double[] next = new double[0];

  /**
   * The sector's matrix for the inverse of a symmetry. It permutes the arms of a star, so each row
   * has one short run of entries.
   *
   * @param starts the column at which the run of each row begins
   */
  record Turn(int[] starts, int run, double[] entries) {
    /** Doubles each component of a real representation if the states must be complex. */
    static Turn of(InducedRepresentation sector, int element, int doubling) {
      InducedRepresentation.Action action = sector.action(element);
      int block = sector.width();
      Turn turn =
          new Turn(
              new int[sector.components() * doubling],
              block * doubling,
              new double[sector.components() * block * doubling * doubling]);
      for (int k = 0; k < action.blocks().length; k++) {
        int arm = k / block / block;
        for (int part = 0; part < doubling; part++) {
          int row = (action.sources()[arm] * block + k % block) * doubling + part;
          turn.starts[row] = arm * turn.run;
          turn.entries[row * turn.run + k / block % block * doubling + part] = action.blocks()[k];
        }
      }
      return turn;
    }

    private double times(int row, double[] x, int from) {
      double sum = 0;
      for (int j = 0; j < run; j++) {
        sum += entries[row * run + j] * x[from + starts[row] + j];
      }
      return sum;
    }
  }

  TermProduct(Turn[] inverses) {
    this.inverses = inverses;
    width = inverses[0].starts().length;
  }

  int width() {
    return width;
  }

  /** Returns the number that a term is, in a sector with one component. */
  double number(Term term) {
    return term.factor() * inverses[term.element()].entries()[0];
  }

  /**
   * Adds a multiple of a term, applied to the numbers of x from one position, to those of y from
   * another.
   */
  public void add(Term term, double weight, double[] x, int from, double[] y, int to) {
    Turn turn = inverses[term.element()];
    double factor = weight * term.factor();
    if (term.isNumber()) {
      for (int i = 0; i < width; i++) {
        y[to + i] += factor * turn.times(i, x, from);
      }
      return;
    }
    if (tensor.length < term.largest() * width) {
      tensor = new double[term.largest() * width];
      next = tensor.clone();
    }
    int length = gather(term.shape(), 0, x, from, turn, 0);
    for (Term.Stage stage : term.stages()) {
      double[] target = next;
      stage.matrix().apply(tensor, target, stage.outer(), stage.inner() * width);
      next = tensor;
      tensor = target;
      length = stage.outer() * stage.matrix().rows() * stage.inner() * width;
    }
    for (int k = 0; k < length; k++) {
      y[to + k] += factor * tensor[k];
    }
  }

  /** Copies with the sites in their new order, and returns where the next number goes. */
  private int gather(int[] shape, int axis, double[] x, int from, Turn turn, int to) {
    int end = to;
    if (width == 1 && axis + 2 == shape.length) {
      for (int k = 0; k < shape[axis]; k++) {
        tensor[end++] = turn.entries()[0] * x[from + k * shape[axis + 1]];
      }
    } else if (axis < shape.length) {
      for (int k = 0; k < shape[axis]; k++) {
        end = gather(shape, axis + 2, x, from + k * shape[axis + 1] * width, turn, end);
      }
    } else {
      for (int i = 0; i < width; i++) {
        tensor[end++] = turn.times(i, x, from);
      }
    }
    return end;
  }
}
