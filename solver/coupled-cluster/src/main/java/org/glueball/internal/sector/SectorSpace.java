package org.glueball.internal.sector;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.SparseMatrix;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.table.Multiplet;
import org.glueball.internal.table.Table;

/**
 * The unknowns of a sector: what survives the projector of each pattern's stabiliser.
 *
 * <p>A full vector gives every function a coefficient in the sector's representation. A reduced
 * vector holds only the independent numbers, and leaves the constant out.
 */
final class SectorSpace {
  private final InducedRepresentation representation;
  private final Scalars scalars;
  private final int fullLength;
  private final Entries expansion = new Entries();
  private final Entries restriction = new Entries();
  private final DoubleArrayList energies = new DoubleArrayList();
  private final IntArrayList plaquetteStates = new IntArrayList();

  /** A sparse real matrix between reduced and full vectors. */
  private final class Entries {
    private final IntArrayList reduced = new IntArrayList();
    private final IntArrayList full = new IntArrayList();
    private final DoubleArrayList values = new DoubleArrayList();

    /** Adds a real or complex entry that multiplies the reduced number to give the full one. */
    void add(int reducedStart, int fullStart, Complex value) {
      add(reducedStart, fullStart, value.getReal());
      if (scalars == Scalars.COMPLEX) {
        add(reducedStart + 1, fullStart + 1, value.getReal());
        add(reducedStart, fullStart + 1, value.getImaginary());
        add(reducedStart + 1, fullStart, -value.getImaginary());
      }
    }

    private void add(int reducedIndex, int fullIndex, double value) {
      if (Math.abs(value) > SparseMatrix.NEGLIGIBLE) {
        reduced.add(reducedIndex);
        full.add(fullIndex);
        values.add(value);
      }
    }

    double[] apply(double[] vector, IntArrayList from, IntArrayList to, int length) {
      int[] sources = from.elements();
      int[] targets = to.elements();
      double[] factors = values.elements();
      double[] image = new double[length];
      for (int k = 0; k < values.size(); k++) {
        image[targets[k]] += factors[k] * vector[sources[k]];
      }
      return image;
    }
  }

  SectorSpace(Table table, InducedRepresentation representation) {
    this.representation = representation;
    scalars = representation.scalars();
    fullLength = Math.multiplyExact(table.functions(), representation.components());
    for (Multiplet multiplet : table.states()) {
      int before = energies.size();
      if (multiplet.stabiliser().length == 0) {
        addAll(multiplet);
      } else {
        addSymmetric(multiplet);
      }
      if (multiplet.rank() == 1 && energies.size() > before) {
        plaquetteStates.add(before);
      }
    }
  }

  private void addAll(Multiplet multiplet) {
    int components = representation.components();
    for (int full = multiplet.firstFunction() * components;
        full < multiplet.endFunction() * components;
        full += scalars.width()) {
      expansion.add(energies.size() * scalars.width(), full, Complex.ONE);
      restriction.add(energies.size() * scalars.width(), full, Complex.ONE);
      energies.add(multiplet.electricEnergy());
    }
  }

  /** The projector mixes only arms that the stabiliser connects, so it splits into small ones. */
  private void addSymmetric(Multiplet multiplet) {
    List<InducedRepresentation.Action> actions =
        Arrays.stream(multiplet.stabiliser()).mapToObj(representation::action).toList();
    for (int arm = 0; arm < representation.arms(); arm++) {
      IntArrayList arms = IntArrayList.of(arm);
      for (InducedRepresentation.Action action : actions) {
        if (!arms.contains(action.sources()[arm])) {
          arms.add(action.sources()[arm]);
        }
      }
      if (Collections.min(arms) == arm) {
        addRange(multiplet, arms, projector(multiplet, actions, arms));
      }
    }
  }

  /** The columns of the projector, on the index (function, arm, component). */
  private double[][] projector(
      Multiplet multiplet, List<InducedRepresentation.Action> actions, IntArrayList arms) {
    int width = representation.width();
    int length = multiplet.dimension() * arms.size() * width;
    double[][] columns = new double[length / scalars.width()][length];
    for (int index = 0; index < length; index += scalars.width()) {
      double[] column = columns[index / scalars.width()];
      int function = index / width / arms.size();
      int arm = arms.getInt(index / width % arms.size());
      column[index] = 1;
      for (int s = 0; s < actions.size(); s++) {
        SparseMatrix matrix = multiplet.matrices().get(s);
        int moved = actions.get(s).target(arm);
        int target = arms.indexOf(moved);
        for (int k = matrix.starts()[function]; k < matrix.starts()[function + 1]; k++) {
          for (int i = 0; i < width; i++) {
            column[(matrix.rows()[k] * arms.size() + target) * width + i] +=
                matrix.values()[k]
                    * actions.get(s).blocks()[(moved * width + i) * width + index % width];
          }
        }
      }
      Vectors.scale(column, 1.0 / (actions.size() + 1));
    }
    return columns;
  }

  private void addRange(Multiplet multiplet, IntArrayList arms, double[][] projector) {
    int width = representation.width();
    for (double[] state : scalars.span(projector)) {
      int reduced = energies.size() * scalars.width();
      for (int k = 0; k < projector.length; k++) {
        int index = k * scalars.width();
        int full =
            (multiplet.firstFunction() + index / width / arms.size()) * representation.components()
                + arms.getInt(index / width % arms.size()) * width
                + index % width;
        expansion.add(reduced, full, scalars.entry(state, k));
        // Characters are not orthonormal, so the projector may be oblique.
        restriction.add(reduced, full, scalars.dot(projector[k], state));
      }
      energies.add(multiplet.electricEnergy());
    }
  }

  /** Eps for each unknown. */
  double[] electricEnergies() {
    return energies.toDoubleArray();
  }

  /** The first unknown of each kind of plaquette that has one here. */
  List<Integer> plaquetteStates() {
    return List.copyOf(plaquetteStates);
  }

  double[] expand(double[] reduced) {
    return expansion.apply(reduced, expansion.reduced, expansion.full, fullLength);
  }

  /** Projects a full vector on the sector. */
  double[] restrict(double[] full) {
    return restriction.apply(
        full, restriction.full, restriction.reduced, energies.size() * scalars.width());
  }
}
