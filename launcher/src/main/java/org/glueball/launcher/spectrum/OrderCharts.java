package org.glueball.launcher.spectrum;

import java.util.ArrayList;
import java.util.List;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Scan;
import org.glueball.analysis.Spectrum;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Results;
import org.glueball.report.Chart;
import org.glueball.report.Trust;

/** Plots of a quantity against x, with one curve for each order of a spectrum. */
public record OrderCharts(Results<Spectrum> results) {
  /** Returns a plot of every order; the two highest set its range. */
  public Chart of(String title, String axis, Observable observable, Quantity quantity) {
    Chart chart = new Chart(title, "x", axis).framedByFirstCurves(2);
    List<Scan> scans = results.details().scans();
    for (int below = 0; below < scans.size(); below++) {
      chart.curve("order " + scans.get(below).order(), marks(observable, quantity, below));
    }
    return chart;
  }

  /**
   * Returns the points of one order by ascending x, marked where the observable is above threshold.
   */
  public List<Chart.Mark> marks(Observable observable, Quantity quantity, int ordersBelow) {
    Spectrum spectrum = results.details();
    List<Chart.Mark> marks = new ArrayList<>();
    for (int point : spectrum.ascending()) {
      Outcome outcome = spectrum.scans().get(ordersBelow).outcomes().get(point);
      double x = outcome.coupling().x();
      boolean above =
          results
              .points()
              .get(point)
              .value(observable)
              .filter(value -> value.is(Mark.ABOVE_THRESHOLD))
              .isPresent();
      if (outcome.solved().isEmpty()) {
        marks.add(new Chart.Mark(x, Double.NaN, Trust.UNSOLVED));
      }
      spectrum
          .estimate(quantity, point, ordersBelow)
          .map(estimate -> Chart.Mark.of(x, estimate))
          .ifPresent(mark -> marks.add(above ? mark.with(Trust.ABOVE_THRESHOLD) : mark));
    }
    return marks;
  }
}
