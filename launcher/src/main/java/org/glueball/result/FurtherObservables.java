package org.glueball.result;

import java.util.List;
import java.util.Set;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.report.Chart;
import org.glueball.report.Page;

/**
 * The observables that have no fixed place in the output, such as those of a plugin. Every format
 * shows them by their own names, so none is dropped.
 */
public final class FurtherObservables {
  /** The heading of their table and of their plots. */
  public static final String HEADING = "Further quantities";

  private static final Set<Class<?>> PLACED_TYPES =
      Set.of(
          Gap.class,
          Observable.MassOverRootTension.class,
          Observable.Loop.class,
          Observable.Potential.class,
          Observable.UnbrokenString.class,
          Observable.Force.class);
  private static final Set<Observable> PLACED =
      Set.of(
          Single.ENERGY,
          Single.PLAQUETTE,
          Single.TORELON,
          Single.SPEED_OF_LIGHT,
          Single.TENSION,
          Single.ROOT_TENSION,
          Single.SCALAR_OVER_ROOT_TENSION);

  private FurtherObservables() {}

  /** Tells whether an observable is one of them. */
  public static boolean has(Observable observable) {
    return !PLACED_TYPES.contains(observable.getClass()) && !PLACED.contains(observable);
  }

  /** Returns those that any of some points has. */
  public static List<Observable> of(List<Point> points) {
    return PointTable.observables(points).stream().filter(FurtherObservables::has).toList();
  }

  /**
   * Returns the name of one in JSON and in the head of a CSV column, such as {@code
   * creutzRatio2x2}.
   */
  public static String field(Observable observable) {
    return observable.kind() + observable.which();
  }

  /** Plots each against the coupling. */
  public static void draw(Page page, List<Point> points) {
    if (!of(points).isEmpty()) {
      page.section(HEADING);
      of(points).forEach(observable -> page.chart(Chart.overCoupling(points, observable)));
    }
  }
}
