package org.glueball.method;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import org.glueball.theory.Screening;

/**
 * Keeps the energy of a string out of the potential wherever it may not be the lowest state of its
 * charges.
 */
public final class ScreenedCharges {
  private ScreenedCharges() {}

  /**
   * Returns the values with each such V(R) as an unbroken string, and without what follows from it.
   */
  public static Map<Observable, Value> separated(
      Map<Observable, Value> values, Screening screening, double scalarGap) {
    int shortest = shortestScreened(values, screening, scalarGap);
    boolean anyForceLost =
        values.keySet().stream().anyMatch(observable -> isLostForce(observable, shortest));
    Map<Observable, Value> separated = new LinkedHashMap<>();
    for (Map.Entry<Observable, Value> entry : values.entrySet()) {
      Observable observable = entry.getKey();
      boolean fromLongestForce =
          observable == Observable.Single.ROOT_TENSION
              || observable == Observable.Single.SCALAR_OVER_ROOT_TENSION;
      if (observable instanceof Observable.Potential string && string.distance() >= shortest) {
        separated.put(
            new Observable.UnbrokenString(string.distance()),
            entry.getValue().marked(Mark.SCREENING_WINS, true));
      } else if (!isLostForce(observable, shortest) && !(anyForceLost && fromLongestForce)) {
        separated.put(observable, entry.getValue());
      }
    }
    return separated;
  }

  private static boolean isLostForce(Observable observable, int shortestScreened) {
    return observable instanceof Observable.Force force && force.distance() + 1 >= shortestScreened;
  }

  private static int shortestScreened(
      Map<Observable, Value> values, Screening screening, double scalarGap) {
    double plaquette = requireNonNull(values.get(Observable.Single.PLAQUETTE)).value();
    int shortest = Integer.MAX_VALUE;
    for (Map.Entry<Observable, Value> entry : values.entrySet()) {
      if (entry.getKey() instanceof Observable.Potential string
          && screening.mayWinAt(
              string.distance(), entry.getValue().value(), scalarGap, plaquette)) {
        shortest = Math.min(shortest, string.distance());
      }
    }
    return shortest;
  }
}
