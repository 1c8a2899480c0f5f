package org.glueball.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.glueball.theory.Screening;
import org.junit.jupiter.api.Test;

class ScreenedChargesTest {
  /**
   * The screened state wins beyond two cells, and a cell of the string costs a quarter of the
   * scalar.
   */
  @Test
  void whatFollowsFromAScreenedStringGoesWithIt() {
    Map<Observable, Value> values =
        new LinkedHashMap<>(
            Map.of(
                Observable.Single.PLAQUETTE,
                Value.exact(0),
                Observable.Single.ROOT_TENSION,
                Value.exact(1)));
    for (int distance = 1; distance <= 3; distance++) {
      values.put(new Observable.Potential(distance), Value.exact(distance));
      values.put(new Observable.Force(distance), Value.exact(1));
    }
    Map<Observable, Value> separated =
        ScreenedCharges.separated(values, new Screening(true, OptionalDouble.of(2), 0.25), 4);
    assertThat(separated)
        .containsOnlyKeys(
            Observable.Single.PLAQUETTE,
            new Observable.Potential(1),
            new Observable.Potential(2),
            new Observable.Force(1),
            new Observable.UnbrokenString(3));
    assertThat(separated.get(new Observable.UnbrokenString(3)).is(Mark.SCREENING_WINS)).isTrue();
  }
}
