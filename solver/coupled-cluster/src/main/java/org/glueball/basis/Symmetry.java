package org.glueball.basis;

import java.util.List;
import java.util.StringJoiner;
import org.glueball.api.IntMatrix;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * An element of the Euclidean group, with or without C: {@code r -> rotation r + translation} in
 * fractions of the basis vectors.
 */
public record Symmetry(IntMatrix rotation, List<Integer> translation, boolean conjugation) {
  /** Copies the translation. */
  public Symmetry {
    translation = List.copyOf(translation);
  }

  static Symmetry of(SpaceGroup group, int element) {
    return new Symmetry(
        group.rotations().get(group.rotation(element)),
        group.lattice().translation(element),
        group.conjugates(element));
  }

  /** Tells whether this element changes nothing. */
  public boolean isIdentity() {
    return !conjugation
        && rotation.equals(IntMatrix.identity(rotation.rows()))
        && translation.stream().allMatch(step -> step == 0);
  }

  /** Returns the image of (x, y, z) as crystallographers write it, such as {@code -y+1,x;C}. */
  @Override
  public String toString() {
    StringJoiner image = new StringJoiner(",", "", conjugation ? ";C" : "");
    for (int row = 0; row < rotation.rows(); row++) {
      StringBuilder sum = new StringBuilder();
      for (int column = 0; column <= rotation.columns(); column++) {
        boolean constant = column == rotation.columns();
        int factor = constant ? translation.get(row) : rotation.get(row, column);
        if (factor != 0) {
          sum.append(factor < 0 ? "-" : sum.isEmpty() ? "" : "+")
              .append(constant || Math.abs(factor) > 1 ? String.valueOf(Math.abs(factor)) : "")
              .append(constant ? "" : String.valueOf("xyz".charAt(column)));
        }
      }
      image.add(sum);
    }
    return image.toString();
  }
}
