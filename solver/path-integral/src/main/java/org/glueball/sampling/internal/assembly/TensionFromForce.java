package org.glueball.sampling.internal.assembly;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.StringTension;
import org.glueball.method.Value;
import org.glueball.theory.Convention;
import org.glueball.theory.GaugeTheory;

/**
 * The string tension from the longest force of a point. That holds in two space dimensions only,
 * and only if the distance is long enough or the force is flat.
 */
final class TensionFromForce {
  /** A force is flat if it is known to have changed by less than this share over the last cell. */
  private static final double FLAT_WITHIN = 0.03;

  private final GaugeTheory theory;
  private final Point point;
  private final Optional<Value> speed;
  private final Optional<StringTension> longest;

  TensionFromForce(GaugeTheory theory, Point point) {
    this.theory = theory;
    this.point = point;
    speed = point.value(Observable.Single.SPEED_OF_LIGHT);
    Value guess =
        StringTension.estimatedSpeed(
            point.coupling(), point.value(Observable.Single.PLAQUETTE).orElseThrow().value());
    longest =
        point.values(Observable.Force.class).entrySet().stream()
            .filter(force -> Convention.isPlain(theory))
            .max(Comparator.comparingInt(force -> force.getKey().distance()))
            .flatMap(
                force ->
                    StringTension.of(
                        theory,
                        point.coupling(),
                        force.getKey().distance(),
                        force.getValue(),
                        speed.orElse(guess)));
  }

  /**
   * Returns sqrt(sigma)/g^2 and the scalar in units of the string, as far as the point has them.
   */
  Map<Observable, Value> values() {
    Map<Observable, Value> values = new LinkedHashMap<>();
    if (longest.isPresent() && advice().isEmpty()) {
      StringTension tension = longest.get();
      values.put(Observable.Single.ROOT_TENSION, tension.rootOverG2());
      point
          .value(Observable.Gap.of(theory.scalar(), 0))
          .filter(gap -> !gap.is(Mark.UPPER_BOUND))
          .ifPresent(
              gap ->
                  values.put(
                      Observable.Single.SCALAR_OVER_ROOT_TENSION,
                      gap.times(tension.unitOfGaps(), -1)));
    }
    return values;
  }

  /** Returns why a force gives no tension, and what would. */
  Optional<String> advice() {
    if (longest.isPresent() && !longest.get().isLongEnough() && !isFlat(longest.get())) {
      return Optional.of(longest.get().advice());
    }
    return longest
        .filter(unused -> speed.isEmpty())
        .map(
            unused ->
                "the force gives no tension without the speed of light, which takes six cells"
                    + " across or more, a run with a verdict, and Wilson loops that stand out of"
                    + " their noise");
  }

  private boolean isFlat(StringTension tension) {
    Value last = tension.force();
    return point
        .value(new Observable.Force(tension.distance() - 1))
        .filter(
            before ->
                Math.abs(before.value() - last.value()) + Math.hypot(before.error(), last.error())
                    < FLAT_WITHIN * last.value())
        .isPresent();
  }
}
