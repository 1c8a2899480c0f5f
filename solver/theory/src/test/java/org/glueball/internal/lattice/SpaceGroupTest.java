package org.glueball.internal.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.glueball.theory.Groups;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpaceGroupTest {
  private static SpaceGroup group(String names) {
    return Groups.theory(names).hamiltonian().group();
  }

  /** Every rotation, with and without C, each after a translation. */
  private static List<Integer> elements(SpaceGroup group) {
    List<Integer> cells = List.of(1, -2, 3).subList(0, group.lattice().unitCell().dimension());
    int shift = group.lattice().packedTranslation(cells);
    return IntStream.range(0, group.operations())
        .mapToObj(operation -> group.compose(operation, shift))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"su2 square, 8", "su3 square, 16", "su2 cubic, 48", "su3 cubic, 96"})
  void chargeConjugationDoublesThePointGroupOfAComplexIrrep(String names, int operations) {
    assertThat(group(names).operations()).isEqualTo(operations);
  }

  @ParameterizedTest
  @ValueSource(strings = {"su3 square", "su2 cubic"})
  void elementsActOnStepsAsTheyMultiply(String names) {
    SpaceGroup group = group(names);
    int[] steps = Groups.theory(names).hamiltonian().plaquettes().get(0).steps();
    for (int first : elements(group)) {
      assertThat(group.compose(group.inverse(first), first)).isZero();
      for (int second : elements(group)) {
        for (int step : steps) {
          assertThat(group.step(group.compose(second, first), step))
              .isEqualTo(group.step(second, group.step(first, step)));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"su2 square", "su2 cubic"})
  void theImageOfAPlaquetteIsAClosedLoop(String names) {
    SpaceGroup group = group(names);
    Lattice lattice = group.lattice();
    int[] steps = Groups.theory(names).hamiltonian().plaquettes().get(0).steps();
    for (int element : elements(group)) {
      for (int k = 0; k < steps.length; k++) {
        int end = lattice.start(group.step(element, steps[k]) ^ 1);
        assertThat(lattice.start(group.step(element, steps[(k + 1) % steps.length])))
            .isEqualTo(end);
      }
    }
  }
}
