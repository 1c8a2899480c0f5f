package org.glueball.description;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.glueball.api.ComplexMatrix;
import org.glueball.api.FiniteGroup;
import org.glueball.api.GaugeGroup;
import org.glueball.input.BadInput;
import org.glueball.input.Node;
import org.glueball.input.Numbers;

/** A finite gauge group from its usual name, or from generating matrices. */
record DescribedFiniteGroup(
    String name, String description, List<ComplexMatrix> generators, int largestOrder)
    implements FiniteGroup {
  static final List<String> KEYS = List.of("generators", "order");

  private static final Pattern FAMILY = Pattern.compile("([zd])(\\d{1,4})");
  private static final int LARGEST_FAMILY_MEMBER = 120;
  private static final int LARGEST_MATRIX = 12;

  /** Reads the keys of a file, and notes where each generator stands. */
  static DescribedFiniteGroup of(
      String name,
      String description,
      Node root,
      Map<String, Node> fields,
      Map<String, List<Node>> sources) {
    List<Node> matrices = Description.required(root, fields, "generators").items();
    sources.put("generators", matrices);
    int order =
        Optional.ofNullable(fields.get("order"))
            .map(node -> node.as(text -> Numbers.whole(text, 2, LARGEST_ORDER)))
            .orElse(LARGEST_ORDER);
    return new DescribedFiniteGroup(
        name, description, matrices.stream().map(DescribedFiniteGroup::matrix).toList(), order);
  }

  private static ComplexMatrix matrix(Node node) {
    List<Node> rows = node.items();
    int size = rows.size();
    if (size == 0
        || size > LARGEST_MATRIX
        || rows.stream().anyMatch(row -> row.items().size() != size)) {
      throw node.mistake(
          "a generator is a square matrix of up to "
              + LARGEST_MATRIX
              + " rows, such as [[0, i], [i, 0]]; 'generators' is a list of those");
    }
    ComplexMatrix matrix = ComplexMatrix.of(new double[size][size]);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Complex entry = rows.get(i).items().get(j).as(ComplexExpression::evaluate);
        matrix.real()[i][j] = entry.getReal();
        matrix.imaginary()[i][j] = entry.getImaginary();
      }
    }
    return matrix;
  }

  /** Returns the group of a name in lower case, if it is a usual one. */
  static Optional<GaugeGroup> named(String name) {
    Matcher family = FAMILY.matcher(name);
    if (family.matches()) {
      return Optional.of(polygon(family.group(1).equals("d"), Integer.parseInt(family.group(2))));
    }
    double golden = (1 + Math.sqrt(5)) / 2;
    ComplexMatrix i = quaternion(0, 1, 0, 0);
    ComplexMatrix third = quaternion(1, 1, 1, 1);
    return Optional.ofNullable(
        switch (name) {
          case "q8" -> of("Q8", "the quaternion group", i, quaternion(0, 0, 1, 0));
          case "2t", "bt" -> of("2T", "the binary tetrahedral group", i, third);
          case "2o", "bo" -> of("2O", "the binary octahedral group", quaternion(1, 1, 0, 0), third);
          case "2i", "bi" ->
              of("2I", "the binary icosahedral group", quaternion(golden, 1 / golden, 1, 0), third);
          default -> null;
        });
  }

  private static GaugeGroup polygon(boolean dihedral, int n) {
    int smallest = dihedral ? 3 : 2;
    String letter = dihedral ? "D" : "Z";
    if (n < smallest || n > LARGEST_FAMILY_MEMBER) {
      throw new BadInput(
          "these groups go from " + letter + smallest + " to " + letter + LARGEST_FAMILY_MEMBER);
    }
    double cos = StrictMath.cos(2 * Math.PI / n);
    double sin = n == 2 ? 0 : StrictMath.sin(2 * Math.PI / n);
    if (!dihedral) {
      return of(
          letter + n,
          "the cyclic group of order " + n,
          new ComplexMatrix(new double[][] {{cos}}, new double[][] {{sin}}));
    }
    return of(
        letter + n,
        "the dihedral group of order " + 2 * n,
        ComplexMatrix.of(new double[][] {{cos, -sin}, {sin, cos}}),
        ComplexMatrix.of(new double[][] {{1, 0}, {0, -1}}));
  }

  private static GaugeGroup of(String name, String description, ComplexMatrix... generators) {
    return new DescribedFiniteGroup(name, description, List.of(generators), LARGEST_ORDER);
  }

  /** Returns the element of SU(2) along a quaternion. */
  private static ComplexMatrix quaternion(double w, double x, double y, double z) {
    double norm = Math.sqrt(w * w + x * x + y * y + z * z);
    return new ComplexMatrix(
        new double[][] {{w / norm, y / norm}, {-y / norm, w / norm}},
        new double[][] {{x / norm, z / norm}, {z / norm, -x / norm}});
  }
}
