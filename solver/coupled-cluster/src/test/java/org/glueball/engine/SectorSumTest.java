package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.glueball.basis.LoopBasis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sectors of a momentum must add up to the same theory solved without its point group. */
class SectorSumTest {
  @ParameterizedTest
  @CsvSource({
    "su2 square, 5, 0 0",
    "su2 square, 5, 1/2 0",
    "su2 square, 5, 1/2 1/2",
    "su2 square, 5, 0.2 0.2",
    "su2 square, 4, 0.1 0.3",
    "su3 square, 4, 0 0",
    "su3 square, 4, 1/2 1/2",
    "su3 square, 4, 1/2 0.1",
    "su2 cubic, 4, 0 0 0",
    "su2 cubic, 3, 1/2 1/2 1/2",
    "su3 cubic, 3, 0 0 0",
    "su3 cubic, 3, 1/2 1/2 0",
    "su3 cubic, 3, 0.2 0.2 0.2",
    "u1 cubic, 3, 0.3 0 0",
    "su2 kagome, 4, 0 0",
    "su3 kagome, 3, 2/3 1/3",
    "u2 square, 3, 1/2 0",
    "su2 chiral, 4, 0 0",
    "su3 chiral, 4, 1/2 1/2"
  })
  void dimensionsAndSpectraAddUp(String names, int order, String where) {
    Theory theory = Theories.of(names);
    Theory plain = Theories.withoutPointGroup(theory);
    Momentum momentum = Theories.momentum(where);
    CoupledCluster model = theory.truncate(Truncation.additive(order));
    CoupledCluster plainModel = plain.truncate(Truncation.additive(order));
    long perCell =
        theory.basis(order - 1).counts().stream()
            .mapToLong(LoopBasis.Count::functionsPerCell)
            .sum();

    assertThat(
            (long)
                theory.sectors(momentum).stream()
                    .mapToInt(sector -> sector.degeneracy() * model.unknowns(sector))
                    .sum())
        .isEqualTo(plain.sectors(momentum).stream().mapToInt(plainModel::unknowns).sum())
        .isEqualTo(perCell);

    Vacuum vacuum = model.vacuum(0.4, Theories.NEWTON);
    Vacuum plainVacuum = plainModel.vacuum(0.4, Theories.NEWTON);
    int count = perCell <= 200 ? 200 : 15;
    assertThat(vacuum.energyPerPlaquette())
        .isCloseTo(plainVacuum.energyPerPlaquette(), within(1e-11));
    assertThat(Theories.gaps(theory, vacuum, momentum, count))
        .containsExactly(Theories.gaps(plain, plainVacuum, momentum, count), within(1e-6));
  }
}
