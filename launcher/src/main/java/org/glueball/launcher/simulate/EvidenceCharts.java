package org.glueball.launcher.simulate;

import java.util.ArrayList;
import java.util.List;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Single;
import org.glueball.method.Value;
import org.glueball.output.Json;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.Page;
import org.glueball.report.Trust;
import org.glueball.result.Marks;
import org.glueball.sampling.FittedEnergy;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.theory.Numerals;

/**
 * What the numbers of one coupling rest on: effective masses with their fits, and the extrapolation
 * in the step.
 */
record EvidenceCharts(SimulatedPoint run) {
  void draw(Page page) {
    page.section("Evidence at x = " + Numerals.plain(run.coupling().x()));
    page.paragraph(
        "An effective mass falls toward the energy, which is drawn as a band. The line through the"
            + " points is the average of the fits.");
    run.point()
        .values()
        .forEach(
            (observable, value) -> {
              FittedEnergy fit = run.details().fits().get(observable);
              if (fit != null) {
                page.chart(
                    effective(
                        observable + (value.is(Mark.ABOVE_THRESHOLD) ? ", above threshold" : ""),
                        value,
                        fit));
              }
            });
    if (run.steps().size() > 1) {
      page.chart(steps(Single.PLAQUETTE)).chart(steps(Single.ENERGY));
      run.point().lowestGap().ifPresent(gap -> page.chart(steps(gap.getKey())));
    }
  }

  private static Chart effective(String name, Value energy, FittedEnergy fit) {
    List<Chart.Mark> measured =
        Json.list(
            fit.windows(),
            window -> Chart.Mark.of((window.from() + window.to()) / 2, window.energy()));
    List<Chart.Mark> fitted = new ArrayList<>();
    for (double height : fit.curve()) {
      fitted.add(new Chart.Mark(measured.get(fitted.size()).x(), height, Trust.SETTLED));
    }
    List<Chart.Mark> ends =
        List.of(
            Chart.Mark.of(0, energy),
            Chart.Mark.of(fit.windows().get(measured.size() - 1).to(), energy));
    return new Chart("Effective mass of " + name, "t", "gap")
        .points("measured", measured)
        .fit("fit", fitted)
        .band(
            (energy.is(Mark.UPPER_BOUND) ? "upper bound " : "energy ") + Text.measured(energy),
            ends);
  }

  private Chart steps(Observable observable) {
    List<Chart.Mark> marks = new ArrayList<>();
    for (Value value : run.details().bySteps().getOrDefault(observable, List.of())) {
      marks.add(Chart.Mark.of(Math.pow(run.steps().get(marks.size()), 2), value));
    }
    Chart.Mark last = marks.get(marks.size() - 1);
    Value limit = run.point().value(observable).orElseThrow();
    return new Chart(
            "Hamiltonian limit of the " + Marks.name(observable), "step^2", Marks.name(observable))
        .points("each step", marks)
        .extrapolation(limit, (last.y() - limit.value()) / last.x(), last.x());
  }
}
