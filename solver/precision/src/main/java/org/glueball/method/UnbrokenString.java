package org.glueball.method;

import java.util.Map;
import org.glueball.engine.Screening;

/** Marks the energies of a string that is not the lowest state of its charges. */
final class UnbrokenString {
  private UnbrokenString() {}

  /** Such an energy is not the potential, so it does not count as settled. */
  static void mark(Map<Observable, Value> values, Screening screening) {
    for (Map.Entry<Observable, Value> entry : values.entrySet()) {
      if (screening.winsAt(longestDistance(entry.getKey()))) {
        entry.setValue(
            entry.getValue().marked(Mark.SCREENING_WINS, true).marked(Mark.SETTLED, false));
      }
    }
  }

  private static int longestDistance(Observable observable) {
    if (observable instanceof Observable.Force force) {
      return force.distance() + 1;
    }
    return observable instanceof Observable.Potential potential ? potential.distance() : 0;
  }
}
