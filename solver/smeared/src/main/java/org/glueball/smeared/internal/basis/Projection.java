package org.glueball.smeared.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.InducedRepresentation;

/** Projects local functions on a sector, by summing their images with the matrices of its irrep. */
record Projection(SpaceGroup group, InducedRepresentation sector, FunctionList list) {
  private static final double NOTHING = 1e-6;

  /** Returns each independent copy of the irrep that some functions and their images hold. */
  List<Operator> of(List<LocalFunction> functions) {
    // Functions that the sector does not hold stay out of the list, and so are never computed.
    FunctionList met = new FunctionList();
    List<Operator> operators = new ArrayList<>();
    int known = 0;
    for (LocalFunction function : functions) {
      for (int rotation = 0; rotation < group.rotations().size(); rotation++) {
        LocalFunction image = function.image(group, centring(function, rotation));
        if (met.add(image).number() >= known) {
          operators.addAll(copies(image, met));
          known = met.functions().size();
        }
      }
    }
    return operators;
  }

  /** Returns the element that rotates a function and moves it back to the origin. */
  private int centring(LocalFunction function, int rotation) {
    return rotation - function.image(group, rotation).centre();
  }

  private List<Operator> copies(LocalFunction function, FunctionList met) {
    int width = sector.width();
    SortedMap<Integer, double[]> matrices = new TreeMap<>();
    for (int rotation = 0; rotation < group.rotations().size(); rotation++) {
      int element = centring(function, rotation);
      InducedRepresentation.Action action = sector.action(element);
      if (action.sources()[0] == 0) {
        FunctionList.Entry entry = met.add(function.image(group, element));
        double[] sum =
            matrices.computeIfAbsent(entry.number(), unused -> new double[width * width]);
        Vectors.add(sum, entry.sign(), Arrays.copyOf(action.blocks(), sum.length));
      }
    }
    List<LocalFunction> images = met.functions();
    List<Operator> copies = new ArrayList<>();
    List<double[]> span = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      double[] weights = column(matrices.values(), column);
      double[] rest = weights.clone();
      Scalars.REAL.orthogonalise(rest, span);
      if (Vectors.norm(rest) > NOTHING) {
        span.add(Vectors.scale(rest, 1 / Vectors.norm(rest)));
        copies.add(
            operator(function, matrices.keySet().stream().map(images::get).toList(), weights));
      }
    }
    return copies;
  }

  /** Returns one column of each matrix, one after the other. */
  private double[] column(Collection<double[]> matrices, int column) {
    int width = sector.width();
    DoubleStream.Builder entries = DoubleStream.builder();
    for (double[] matrix : matrices) {
      for (int row = 0; row < width; row++) {
        entries.add(matrix[row * width + column]);
      }
    }
    return entries.build().toArray();
  }

  /** The weights are scaled so that the largest is 1. */
  private Operator operator(LocalFunction seed, List<LocalFunction> images, double[] weights) {
    int width = sector.width();
    double largest = Arrays.stream(weights).map(Math::abs).max().orElseThrow();
    SortedMap<Integer, double[]> byNumber = new TreeMap<>();
    for (int k = 0; k < images.size(); k++) {
      double[] rows = Arrays.copyOfRange(weights, k * width, (k + 1) * width);
      if (Vectors.norm(rows) > NOTHING) {
        FunctionList.Entry entry = list.add(images.get(k));
        byNumber.put(entry.number(), Vectors.scale(rows, entry.sign() / largest));
      }
    }
    return new Operator(seed, byNumber);
  }
}
