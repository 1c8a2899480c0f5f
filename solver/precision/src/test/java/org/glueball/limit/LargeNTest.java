package org.glueball.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.description.NamedGroups;
import org.glueball.engine.Momentum;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LargeNTest {
  private static final Observable GAP = new Observable.Gap("A1+", Momentum.of(0, 0), 1, 0);

  private static GaugeTheory theory(String group) {
    return new GaugeTheory(NamedGroups.find(group).orElseThrow(), new SquareLattice());
  }

  private static Point point(Observable observable, double value, double error) {
    return Point.of(
        new Coupling(1, null, null), Map.of(observable, Value.statistical(value, error)));
  }

  /** The scalar of additive order 4 at lambda = 8. Groups up to SU(25) give 1.99318(3). */
  @Test
  void threeSmallGroupsOnALineStillHaveAnErrorThatReachesTheLimit() {
    Map<Integer, Point> points =
        Map.of(
            3,
            point(GAP, 3 * 1.68934, 6e-5),
            4,
            point(GAP, 4 * 1.8375, 2e-4),
            5,
            point(GAP, 5 * 1.90507, 1e-4));
    Value limit = LargeN.of(points, 2).get(0).line().orElseThrow().limit();
    assertThat(limit.value()).isCloseTo(1.99318, within(limit.error()));
    assertThat(limit.error()).isLessThan(0.1);
  }

  @Test
  void correctionsMayBeginWithTheFirstPower() {
    Map<Integer, Point> points = new TreeMap<>();
    List.of(4, 6, 8).forEach(n -> points.put(n, point(GAP, n * (1 + 1.0 / n), 0)));
    assertThat(LargeN.of(points, 1).get(0).line().orElseThrow().limit().value())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void roughValuesAndTorelonsEnterNoFit() {
    assertThat(
            LargeN.of(
                    Map.of(3, point(GAP, 6, 0.1), 4, point(GAP, 8, 0.1), 25, point(GAP, 50, 50)), 2)
                .get(0)
                .values())
        .containsOnlyKeys(3, 4);
    Point torelon = point(Observable.Single.TORELON, 3, 0.1);
    assertThat(LargeN.of(Map.of(2, torelon, 3, torelon, 4, torelon), 2)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"su2 su3 su4, SU", "u1 u2 u3, U", "so3 so5 so6, SO", "su2 sp4 sp6, SP"})
  void groupsAreKnownByTheirFamily(String groups, GroupFamily family) {
    assertThat(GroupFamily.ofMost(Stream.of(groups.split(" ")).map(LargeNTest::theory).toList()))
        .isEqualTo(family);
  }
}
