package org.glueball.internal.field;

import static org.assertj.core.api.Assertions.assertThat;

import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.Lattice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TorusTest {
  @ParameterizedTest
  @CsvSource({"2, 3", "2, 6", "3, 2", "3, 5"})
  void theCopiesOfThePlaquettesCloseAndCoverEveryLinkAlike(int dimension, int size) {
    RandomLinks links = new RandomLinks("su2", dimension, size);
    Torus torus = links.torus;
    int[] uses = new int[torus.links()];
    for (Hamiltonian.WeightedLoop plaquette : links.hamiltonian.plaquettes()) {
      for (int[] copy : torus.copies(plaquette.steps())) {
        for (int k = 0; k < copy.length; k++) {
          assertThat(torus.start(copy[k] ^ 1)).isEqualTo(torus.start(copy[(k + 1) % copy.length]));
          uses[Lattice.link(copy[k])]++;
        }
      }
    }
    assertThat(uses).containsOnly(2 * (dimension - 1));
  }

  @Test
  void aLoopAsWideAsTheTorusDoesNotFit() {
    RandomLinks links = new RandomLinks("su2", 2, 3);
    assertThat(links.torus.holds(links.hamiltonian.rectangles(2, 2).get(0).steps())).isTrue();
    assertThat(links.torus.holds(links.hamiltonian.rectangles(3, 3).get(0).steps())).isFalse();
  }

  @Test
  void aShiftByTheSizeLeadsBack() {
    Torus torus = new RandomLinks("su2", 3, 4).torus;
    for (int cell = 0; cell < torus.cells(); cell++) {
      assertThat(torus.moved(cell, new int[] {4, -4, 8})).isEqualTo(cell);
      assertThat(torus.coordinate(torus.moved(cell, new int[] {0, -1, 0}), 1))
          .isEqualTo((torus.coordinate(cell, 1) + 3) % 4);
    }
  }
}
