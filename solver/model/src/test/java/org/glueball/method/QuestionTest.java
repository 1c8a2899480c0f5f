package org.glueball.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Waypoint;
import org.glueball.api.Refusal;
import org.glueball.engine.Sector;
import org.glueball.gauge.su3.Su3;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Test;

class QuestionTest {
  private static final GaugeTheory THEORY = new GaugeTheory(new Su3(), new CubicLattice());

  @Test
  void allFormsOfACouplingAgree() {
    Coupling coupling = Coupling.ofX(THEORY, 0.5);
    assertThat(
            List.of(
                Coupling.ofG2(THEORY, 2), Coupling.ofBeta(THEORY, 3), Coupling.ofLambda(THEORY, 6)))
        .containsOnly(coupling);
    assertThat(coupling.mass(5)).isEqualTo(5);
    assertThat(Coupling.ofX(THEORY, 0).mass(5)).isNull();
  }

  @Test
  void aSpinStandsForAllItsSectorsAndAnUnknownNameIsRefused() {
    assertThat(Question.of(THEORY, 1, "2++").levels().sectors())
        .map(Sector::name)
        .containsExactly("E++", "T2++");
    assertThatThrownBy(() -> Question.of(THEORY, 1, "Z9"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("known: A1++");
  }

  @Test
  void theLegsOfAPathHaveTheirTrueLengths() {
    List<Double> lengths =
        Waypoint.lengthsAlong(THEORY, Waypoint.path(THEORY, List.of("X", "G", "R"), 2));
    assertThat(lengths.get(2)).isCloseTo(Math.PI, within(1e-12));
    assertThat(lengths.get(4) - lengths.get(2)).isCloseTo(Math.sqrt(3) * Math.PI, within(1e-12));
  }

  @Test
  void aPointKeepsTheOrderOfItsValuesAndKnowsItsLightestLevel() {
    Map<Observable, Value> values = new LinkedHashMap<>();
    values.put(Observable.Gap.of(THEORY.sector("E++"), 0), Value.exact(5));
    values.put(Observable.Single.PLAQUETTE, Value.exact(0.1));
    values.put(Observable.Gap.of(THEORY.scalar(), 0), Value.exact(4));
    Point point = Point.of(Coupling.ofX(THEORY, 1), values).by("mine");
    assertThat(point.values().keySet()).containsExactlyElementsOf(values.keySet());
    assertThat(point.values().values()).allMatch(value -> value.method().equals("mine"));
    assertThat(point.lowestGap().orElseThrow().getKey().sector()).isEqualTo("A1++");
  }
}
