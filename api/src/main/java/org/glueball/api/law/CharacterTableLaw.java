package org.glueball.api.law;

import static org.glueball.api.law.Law.require;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.glueball.api.IntMatrix;
import org.glueball.api.PointGroup;

/**
 * Checks that each named row is the character of an irrep, without constructing any irrep: a class
 * function of norm one is irreducible exactly if {@code chi * chi = (|G| / chi(1)) chi}.
 */
final class CharacterTableLaw {
  private final PointGroup group;
  private final List<IntMatrix> elements;
  private final int[][] product;

  CharacterTableLaw(PointGroup group) {
    this.group = group;
    elements = group.elements();
    product =
        elements.stream()
            .map(
                left ->
                    elements.stream()
                        .mapToInt(right -> elements.indexOf(left.times(right)))
                        .toArray())
            .toArray(int[][]::new);
  }

  void check() {
    Set<Object> seen = new HashSet<>();
    for (PointGroup.NamedIrrep irrep : group.irreps()) {
      require(
          irrep.name().matches("[^,\\s]+"),
          "the name '" + irrep.name() + "' is empty or holds a comma or a space");
      require(
          seen.add(irrep.name().toLowerCase(Locale.ROOT)) && seen.add(irrep.characters()),
          irrep.name() + " repeats a name or a row");
      require(
          irrep.characters().size() == group.operations().size(),
          irrep.name() + " needs one character per listed operation");
      require(
          isIrreducible(onAllElements(irrep)), irrep.name() + " is not the character of an irrep");
    }
  }

  private int[] onAllElements(PointGroup.NamedIrrep irrep) {
    Map<Integer, Integer> character = new HashMap<>();
    for (int column = 0; column < group.operations().size(); column++) {
      int listed = elements.indexOf(group.operations().get(column));
      Integer value = irrep.characters().get(column);
      for (int g = 0; g < product.length; g++) {
        for (int conjugate = 0; conjugate < product.length; conjugate++) {
          if (product[g][listed] == product[conjugate][g]) {
            require(
                character.computeIfAbsent(conjugate, unused -> value).equals(value),
                irrep.name() + " differs within a conjugacy class");
          }
        }
      }
    }
    require(
        character.size() == elements.size(),
        "list an operation of every conjugacy class, the identity too");
    int[] values = new int[elements.size()];
    character.forEach((element, value) -> values[element] = value);
    return values;
  }

  private boolean isIrreducible(int[] character) {
    int order = elements.size();
    int[] convolution = new int[order];
    for (int g = 0; g < order; g++) {
      for (int h = 0; h < order; h++) {
        convolution[product[g][h]] += character[g] * character[h];
      }
    }
    return character[0] > 0
        && convolution[0] == order
        && IntStream.range(0, order)
            .allMatch(g -> convolution[g] * character[0] == order * character[g]);
  }
}
