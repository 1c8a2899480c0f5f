package org.example.variational;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Question;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Test;

class OnePlaquetteTest {
  @Test
  void itHasTheSecondOrderOfTheStrongCouplingSeries() {
    double x = 1e-3;
    Question question = Question.of(new GaugeTheory(new Su2(), new SquareLattice()), x);
    Point point = new OnePlaquette().compute(question).points().get(0);
    assertEquals(-4.0 / 3, point.values().get(Observable.Single.ENERGY).value() / (x * x), 1e-5);
  }

  @Test
  void weightsAreAnObstacle() {
    GaugeTheory theory = new GaugeTheory(new Su2(), new SquareLattice(), Map.of("links.x", 2.0));
    assertTrue(new OnePlaquette().check(Question.of(theory, 1)).isPresent());
  }
}
