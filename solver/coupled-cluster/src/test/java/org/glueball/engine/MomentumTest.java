package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.gauge.su2.Su2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MomentumTest {
  private static final Theory SQUARE = Theories.of("su2 square");
  private static final CoupledCluster MODEL = SQUARE.truncate(Truncation.additive(5));
  private static final Vacuum VACUUM = MODEL.vacuum(1, Theories.NEWTON);

  @ParameterizedTest
  @CsvSource({
    "0.1 0.3, -0.3 0.1",
    "0.1 0.3, 0.3 0.1",
    "0.1 0.3, 2.1 -0.7",
    "0.25 0, 0 -0.25",
    "1/2 0, 0 1/2",
    "1/2 0.2, -1/2 1.2",
    "0 0, 1 -3"
  })
  void rotationsAndReciprocalVectorsChangeNoLevel(String one, String other) {
    List<Sector> sectors = SQUARE.sectors(Theories.momentum(one));
    List<Sector> images = SQUARE.sectors(Theories.momentum(other));
    assertThat(images)
        .extracting(Sector::name)
        .isEqualTo(sectors.stream().map(Sector::name).toList());
    for (int k = 0; k < sectors.size(); k++) {
      assertThat(gaps(images.get(k), 3)).containsExactly(gaps(sectors.get(k), 3), within(1e-8));
    }
  }

  /** The engine moves each momentum to one arm of its star; a lattice without rotations cannot. */
  @Test
  void theSymmetryIsThereWithoutBeingImposed() {
    Theory plain = Theories.withoutPointGroup(SQUARE);
    Vacuum vacuum = plain.truncate(Truncation.additive(4)).vacuum(1, Theories.NEWTON);
    assertThat(Theories.gaps(plain, vacuum, Momentum.of(0.1, 0.3), 10))
        .containsExactly(Theories.gaps(plain, vacuum, Momentum.of(-0.3, 0.1), 10), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "su2 square, 5, 1e-6 0",
    "su2 square, 5, 1e-6 3e-6",
    "su3 cubic, 3, 1e-6 1e-6 1e-6",
    "su3 cubic, 3, 1e-6 0 0"
  })
  void levelsJoinThoseAtRestWithTheirDegeneracies(String names, int order, String slow) {
    Theory theory = Theories.of(names);
    Vacuum vacuum = theory.truncate(Truncation.additive(order)).vacuum(0.8, Theories.NEWTON);
    assertThat(Theories.gaps(theory, vacuum, Theories.momentum(slow), 14))
        .containsExactly(Theories.gaps(theory, vacuum, theory.atRest(), 14), within(1e-4));
  }

  /** Attributed to Dahmen, hep-lat/9412080. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.25, 0", "0.5, 0", "0.5, 0.5", "0.1, 0.3"})
  void theStrongCouplingDispersionIsReproduced(double p1, double p2) {
    double x = 1e-3;
    double coefficient =
        4 * (3.0 / 35 + (4 - 2 * Math.cos(2 * Math.PI * p1) - 2 * Math.cos(2 * Math.PI * p2)) / 21);
    double gap =
        Theories.gaps(SQUARE, MODEL.atOrder(4).vacuum(x, Theories.NEWTON), Momentum.of(p1, p2), 1)[
            0];
    assertThat((gap - 3) / (x * x)).isCloseTo(coefficient, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "su2 square, 0.2 0, A'+ A''+",
        "su2 square, 0.1 0.3, A+",
        "su2 square, 1/2 0, A1+ A2+ B1+ B2+",
        "su2 cubic, 0.2 0 0, A1+ A2+ B1+ B2+ E+",
        "su2 cubic, 0.2 0.2 0.2, A1+ A2+ E+",
        "su2 cubic, 1/2 0 0, A1++ A2++ B1++ B2++ E++ A1-+ A2-+ B1-+ B2-+ E-+",
        "su2 kagome, 0 0, A1+ A2+ B1+ B2+ E1+ E2+",
        "su2 kagome, 2/3 1/3, A1+ A2+ E+",
        "su2 chiral, 0 0, A+ B+ 1E+ 2E+"
      })
  void littleGroupsHaveTheirStandardNames(String names, String where, String expected) {
    assertThat(Theories.of(names).sectors(Theories.momentum(where)))
        .extracting(Sector::name)
        .containsExactlyInAnyOrder(expected.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"square", "cubic"})
  void computedNamesAgreeWithTheCharacterTables(String name) {
    LatticeSymmetry lattice = Theories.lattice(name);
    Theory named = new Theory(new Su2(), lattice);
    Theory unnamed =
        new Theory(
            new Su2(),
            new Theories.Geometry(
                name,
                lattice.unitCell(),
                new PointGroup(lattice.pointGroup().operations(), List.of())));
    for (Sector sector : named.sectors(named.atRest())) {
      assertThat(unnamed.sector(sector.name()).representationIn(unnamed).signature())
          .isEqualTo(sector.representationIn(named).signature());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "su3 square, 0++, A1+",
    "su3 square, 0--, A2-",
    "su3 square, 2++, B1+",
    "su3 square, 2-+, B2+",
    "su3 square, 1+-, E-",
    "su3 cubic, 0-+, A1-+",
    "su3 cubic, 2++, E++ T2++",
    "su3 cubic, 1+-, T1+-",
    "su3 cubic, 3++, A2++ T1++ T2++",
    "su3 cubic, a1++, A1++"
  })
  void spinsNameTheirSectors(String names, String spin, String expected) {
    Theory theory = Theories.of(names);
    assertThat(theory.sectors(spin, theory.atRest()))
        .extracting(Sector::name)
        .containsExactly(expected.split(" "));
  }

  @Test
  void aLevelDoesNotDependOnHowManyAreAskedFor() {
    Sector sector = SQUARE.sectors(Momentum.of(0.1, 0.3)).get(0);
    double[] many = gaps(sector, 30);
    for (int count : new int[] {1, 2, 3, 7}) {
      assertThat(gaps(sector, count)).containsExactly(Arrays.copyOf(many, count), within(1e-8));
    }
  }

  @Test
  void aSectorOfAnotherTheoryIsRefused() {
    assertThatThrownBy(() -> VACUUM.levels(Theories.of("su2 cubic").sector("A1++"), 1))
        .hasMessageContaining("another Theory");
  }

  private static double[] gaps(Sector sector, int count) {
    return VACUUM.levels(sector, count).stream().mapToDouble(Level::gap).toArray();
  }
}
