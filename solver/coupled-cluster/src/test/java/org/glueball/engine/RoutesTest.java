package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two routes share no numerics, so each checks the other. */
class RoutesTest {
  @ParameterizedTest
  @CsvSource({
    "su2 square, ADDITIVE, 5, 0.2 0",
    "su3 square, ADDITIVE, 4, 0.1 0.3",
    "su2 cubic, ADDITIVE, 4, 1/2 0 0",
    "su3 cubic, ADDITIVE, 4, 0 0 0",
    "u2 kagome, ADDITIVE, 3, 2/3 1/3",
    "su3 kagome, ADDITIVE, 4, 0 0",
    "su2 square, PROJECTED, 3, 0 0",
    "su3 square, PROJECTED, 2, 1/2 1/2"
  })
  void bothGiveTheSameSpectrum(String names, Truncation.Kind kind, int order, String where) {
    Theory theory = Theories.of(names);
    Truncation truncation = new Truncation(kind, order);
    Vacuum bySites = theory.truncate(truncation).vacuum(0.4, Theories.NEWTON);
    Vacuum byCharacters =
        theory
            .truncate(truncation, BuildOptions.defaults().with(Elements.CHARACTERS))
            .vacuum(0.4, Theories.NEWTON);
    assertThat(byCharacters.energyPerPlaquette())
        .isCloseTo(bySites.energyPerPlaquette(), within(1e-11));
    for (Sector sector : theory.sectors(Theories.momentum(where))) {
      assertThat(byCharacters.levels(sector, 2).stream().mapToDouble(Level::gap).toArray())
          .containsExactly(
              bySites.levels(sector, 2).stream().mapToDouble(Level::gap).toArray(), within(1e-7));
    }
  }

  @Tag("slow")
  @Test
  void theyAgreeWhereSitesHaveRepeatedIrreps() {
    bothGiveTheSameSpectrum("su3 square", Truncation.Kind.ADDITIVE, 5, "0 0");
  }
}
