package org.glueball.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.glueball.engine.Level;
import org.glueball.engine.Theories;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelChoiceTest {
  private static Outcome.Solved solve(Theory theory, int order, double x, LevelChoice choice) {
    return new SpectrumRequest(theory, Truncation.additive(order), Theories.NEWTON)
        .atX(x)
        .levels(choice)
        .compute()
        .points()
        .get(0)
        .solved()
        .orElseThrow();
  }

  /**
   * At second order the scalar band is {@code 3 + 4 x^2 (3/35 + (4 - 2 cos p1 - 2 cos p2) / 21)}
   * (Dahmen, hep-lat/9412080).
   */
  @ParameterizedTest
  @ValueSource(strings = {"0++", "A1+", "0+"})
  void aBandIsFollowedThroughEveryMomentumOfAPath(String name) {
    Theory theory = Theories.of("su2 square");
    LevelChoice choice =
        LevelChoice.along(
            theory, Waypoint.path(theory, List.of("G", "X", "M", "G"), 4), List.of(name), 1);
    assertThat(solve(theory, 4, 0.02, choice).levelsByWaypoint())
        .hasSize(13)
        .allSatisfy(
            levels -> {
              assertThat(levels).hasSize(1);
              double hopping =
                  levels.get(0).sector().momentum().fractions().stream()
                      .mapToDouble(p -> 2 - 2 * Math.cos(2 * Math.PI * p))
                      .sum();
              assertThat(levels.get(0).gap())
                  .isCloseTo(3 + 4 * 0.02 * 0.02 * (3 / 35.0 + hopping / 21), within(2e-6));
            });
  }

  /**
   * Near rest a band is close to the level that it starts as, though lighter ones share its
   * symmetry there.
   */
  @ParameterizedTest
  @CsvSource({
    "su2 square, B1+, 0.001 0, 1",
    "su2 square, E+, 0.001 0.0003, 2",
    "su3 cubic, T1+-, 0 0.001 0, 2",
    "su3 chiral, 1E+, 0.001 0, 1"
  })
  void anExcitedBandKeepsItsPlace(String names, String name, String momentum, int levels) {
    Theory theory = Theories.of(names);
    List<Level> found =
        solve(
                theory,
                4,
                0.5,
                LevelChoice.at(
                    theory,
                    List.of(Waypoint.of(theory.atRest()), Waypoint.of(Theories.momentum(momentum))),
                    List.of(name),
                    1))
            .levels();
    assertThat(found)
        .hasSize(1 + levels)
        .allSatisfy(level -> assertThat(level.gap()).isCloseTo(found.get(0).gap(), within(2e-3)));
  }

  @Test
  void aConjugatePairIsNeverSplit() {
    Theory theory = Theories.of("su2 square");
    List<Level> pair = solve(theory, 5, 2, LevelChoice.atRest(theory, "B2+")).levels();
    assertThat(pair).hasSize(2);
    assertThat(pair.get(0).gapImaginary())
        .isPositive()
        .isCloseTo(-pair.get(1).gapImaginary(), within(1e-9));
  }

  @Test
  void aSpinThatSharesItsSectorWithALowerOneIsNamed() {
    assertThat(LevelChoice.atRest(Theories.of("su2 square"), "4++").warnings())
        .singleElement()
        .asString()
        .contains("A1+ with 0++");
    assertThat(LevelChoice.atRest(Theories.of("su3 cubic"), "0++", "2++", "1+-").warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Truncation.Kind.class)
  void anEmptySectorNamesItsFirstOrder(Truncation.Kind kind) {
    Theory theory = Theories.of("su2 cubic");
    int first =
        new SpectrumRequest(theory, new Truncation(kind, 2), Theories.NEWTON)
            .atX(0.1)
            .levels(LevelChoice.atRest(theory, "0-+"))
            .compute()
            .emptySectors()
            .get(0)
            .firstOrder()
            .orElseThrow();
    assertThat(theory.truncate(new Truncation(kind, first)).unknowns(theory.sector("0-+")))
        .isPositive();
    assertThat(theory.truncate(new Truncation(kind, first - 1)).unknowns(theory.sector("0-+")))
        .isZero();
  }
}
