package org.glueball.report;

import org.glueball.method.Observable;
import org.glueball.method.Observable.Single;

/** The string tension and the scalar in its units, beside their Euclidean continuum values. */
public final class TensionCharts {
  /** How a method plots an observable against x. */
  public interface Plot {
    Chart of(String title, String axis, Observable observable);
  }

  private TensionCharts() {}

  /** Adds both plots to a page. */
  public static void draw(Page page, Literature literature, Plot plot) {
    Chart tension = plot.of("String tension", "sqrt(sigma)/g^2", Single.ROOT_TENSION);
    Chart mass = plot.of("Lightest scalar", "m/sqrt(sigma)", Single.SCALAR_OVER_ROOT_TENSION);
    literature.rootTension().ifPresent(tension::level);
    literature.scalarInStringUnits().ifPresent(mass::level);
    page.chart(tension).chart(mass);
  }
}
