package org.glueball.precision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.glueball.analysis.LevelChoice;
import org.glueball.engine.Sector;
import org.glueball.engine.Truncation;
import org.glueball.method.Observable;
import org.glueball.method.Question;
import org.glueball.method.Value;

/**
 * What is computed, and which of it must meet the precision: the potentials if there are any, else
 * the levels, or only the lowest gap.
 */
record Goal(Question question, double precision, boolean lowestOnly) {
  /** The largest relative error that counts; infinite if a value is missing. */
  double worst(Map<Observable, Value> values) {
    List<Observable> governed = governed(values);
    double worst = governed.isEmpty() ? Double.POSITIVE_INFINITY : 0;
    for (Observable observable : governed) {
      Value value = values.get(observable);
      worst = Math.max(worst, value == null ? Double.POSITIVE_INFINITY : value.relativeError());
    }
    return worst;
  }

  private List<Observable> governed(Map<Observable, Value> values) {
    List<Observable> governed = new ArrayList<>();
    if (!question.distances().isEmpty()) {
      for (int cells : question.distances()) {
        Observable unbroken = new Observable.UnbrokenString(cells);
        governed.add(values.containsKey(unbroken) ? unbroken : new Observable.Potential(cells));
      }
    } else if (lowestOnly) {
      values.entrySet().stream()
          .filter(entry -> entry.getKey() instanceof Observable.Gap)
          .min(Comparator.comparingDouble(entry -> entry.getValue().value()))
          .ifPresent(lowest -> governed.add(lowest.getKey()));
    } else {
      for (Sector sector : question.levels().sectors()) {
        for (int index = 0; index < question.levels().count(); index++) {
          governed.add(Observable.Gap.of(sector, index));
        }
      }
    }
    return governed;
  }

  boolean isMetBy(Map<Observable, Value> values) {
    return worst(values) <= precision;
  }

  /** A balanced table is the cheaper one, but can put a spurious level among heavier ones. */
  Truncation.Kind kind() {
    LevelChoice levels = question.levels();
    return levels.count() == 1 && levels.sectors().stream().allMatch(Sector::isScalar)
        ? Truncation.Kind.BALANCED
        : Truncation.Kind.ADDITIVE;
  }

  /** Tells whether an observable is of a kind that a precision can govern. */
  static boolean isEnergyAboveVacuum(Observable observable) {
    return observable instanceof Observable.Gap
        || observable instanceof Observable.Potential
        || observable instanceof Observable.UnbrokenString;
  }
}
