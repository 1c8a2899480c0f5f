package org.glueball.launcher.report;

import java.util.List;
import java.util.stream.Stream;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;

/** Plots of a quantity against x, with one curve for each order of a spectrum. */
public record OrderCharts(Spectrum spectrum) {
  /** Returns a plot of every order; the two highest set its range. */
  public Chart of(String title, String axis, Quantity quantity) {
    Chart chart = new Chart(title, "x", axis).framedByFirstCurves(2);
    for (int below = 0; below < spectrum.scans().size(); below++) {
      chart.curve("order " + spectrum.scans().get(below).order(), marks(quantity, below));
    }
    return chart;
  }

  /** Returns the points of one order, by ascending x. */
  public List<Chart.Mark> marks(Quantity quantity, int ordersBelow) {
    return spectrum.ascending().stream()
        .flatMap(
            point -> {
              Outcome outcome = spectrum.scans().get(ordersBelow).outcomes().get(point);
              double x = outcome.coupling().x();
              return outcome.solved().isEmpty()
                  ? Stream.of(new Chart.Mark(x, Double.NaN, Trust.UNSOLVED))
                  : spectrum
                      .estimate(quantity, point, ordersBelow)
                      .map(estimate -> Chart.Mark.of(x, estimate))
                      .stream();
            })
        .toList();
  }
}
