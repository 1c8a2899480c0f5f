package org.glueball.sampling.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.glueball.analysis.Coupling;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Test;

/** What is read off the forces of made-up points at x = 4. */
class TensionFromForceTest {
  private static final GaugeTheory THEORY = new GaugeTheory(new Su2(), new SquareLattice());
  private static final double SPEED = 0.9 * Math.sqrt(8);
  private static final double GAP = 3.3;

  private static TensionFromForce of(double... forces) {
    Map<Observable, Value> values =
        new HashMap<>(
            Map.of(
                Single.PLAQUETTE,
                Value.statistical(0.74, 0.001),
                Single.SPEED_OF_LIGHT,
                Value.statistical(SPEED, 0.001),
                Observable.Gap.of(THEORY.scalar(), 0),
                Value.statistical(GAP, 0.03)));
    for (int k = 0; k < forces.length; k++) {
      values.put(new Observable.Force(k + 1), Value.statistical(forces[k], 0.001));
    }
    return new TensionFromForce(THEORY, Point.of(Coupling.ofX(THEORY, 4), values));
  }

  @Test
  void aTensionTakesALongStringOrAFlatForce() {
    assertThat(of(0.295).values()).isEmpty();
    assertThat(of(0.295).advice().orElseThrow()).contains("distances of about 5,6");
    assertThat(of(0.295, 0.22, 0.19, 0.18).values()).containsKey(Single.ROOT_TENSION);
    assertThat(of(0.18, 0.179).values()).containsKey(Single.ROOT_TENSION);
  }

  @Test
  void theForceOfAStringGivesItsTensionWithTheMeasuredSpeedOfLight() {
    double tension = 0.07;
    Map<Observable, Value> found =
        of(IntStream.rangeClosed(1, 5)
                .mapToDouble(r -> SPEED * (tension + Math.PI / (24 * r * (r + 1))))
                .toArray())
            .values();
    assertThat(found.get(Single.ROOT_TENSION).value())
        .isCloseTo(Math.sqrt(tension) / Math.sqrt(0.5), within(1e-12));
    assertThat(found.get(Single.SCALAR_OVER_ROOT_TENSION).value())
        .isCloseTo(GAP / SPEED / Math.sqrt(tension), within(1e-12));
  }
}
