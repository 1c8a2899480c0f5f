package org.glueball.launcher.simulate;

import java.util.ArrayList;
import java.util.List;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.ScalingWindow;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.output.Json;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.Literature;
import org.glueball.report.Page;
import org.glueball.report.Trust;
import org.glueball.sampling.ContinuumFit;
import org.glueball.sampling.ContinuumLevel;
import org.glueball.sampling.ContinuumSpectrum;
import org.glueball.sampling.MeasuredEnergy;
import org.glueball.sampling.SimulatedPoint;

/** The continuum spectrum beside that of Euclidean lattices, and the lines that lead to it. */
record ContinuumCharts(
    Theory theory,
    List<SimulatedPoint> points,
    List<ContinuumFit> fits,
    ContinuumSpectrum spectrum) {
  /** The half-distance between our box and the published one, in columns. */
  private static final double ASIDE = 0.19;

  void draw(Page page) {
    if (fits.isEmpty() && spectrum.levels().isEmpty()) {
      return;
    }
    Literature literature = Literature.of(theory);
    page.section("The continuum");
    if (!spectrum.glueballs().isEmpty()) {
      page.chart(boxes(literature));
    }
    for (ContinuumLevel level : spectrum.levels()) {
      Chart chart =
          new Chart(
              "Continuum limit of " + ContinuumLimits.name(level.sector(), level.index()),
              "sigma a^2",
              "m/sqrt(sigma)");
      line(
          chart,
          Json.list(level.points(), point -> Chart.Mark.of(point.tension().value(), point.mass())),
          level.limit(),
          level.slope());
      literature.inStringUnits(level.sector().name(), level.index()).ifPresent(chart::level);
      page.chart(chart);
    }
    for (ContinuumFit fit : fits) {
      Chart chart =
          line(
              new Chart("Continuum limit of " + fit.sector(), "g^2", "m/g^2"),
              masses(fit.sector()),
              fit.limit(),
              fit.slope());
      literature.mass(fit.sector().name(), 0).ifPresent(chart::level);
      page.chart(chart);
    }
  }

  /** The masses that the fit took. */
  private List<Chart.Mark> masses(Sector sector) {
    List<Chart.Mark> marks = new ArrayList<>();
    for (SimulatedPoint point : points) {
      Double g2 = point.coupling().g2();
      MeasuredEnergy gap = point.gaps().get(sector);
      if (g2 != null && gap != null && !gap.upperBound()) {
        marks.add(Chart.Mark.of(g2, gap.measurement().times(0.5)));
      }
    }
    marks.removeIf(mark -> mark.x() * mark.y() >= ScalingWindow.HEAVIEST);
    return marks;
  }

  private static Chart line(Chart chart, List<Chart.Mark> marks, Measurement limit, double slope) {
    double coarsest = marks.stream().mapToDouble(Chart.Mark::x).max().orElseThrow();
    return chart
        .points("path integral", marks)
        .fit(
            "line",
            List.of(
                new Chart.Mark(0, limit.value(), Trust.SETTLED),
                new Chart.Mark(coarsest, limit.value() + slope * coarsest, Trust.SETTLED)))
        .points("limit " + Text.measured(limit), List.of(Chart.Mark.of(0, limit)));
  }

  private Chart boxes(Literature literature) {
    List<String> spins =
        spectrum.glueballs().stream().map(ContinuumSpectrum.Glueball::spin).distinct().toList();
    List<Chart.Mark> ours = new ArrayList<>();
    List<Chart.Mark> published = new ArrayList<>();
    for (ContinuumSpectrum.Glueball glueball : spectrum.glueballs()) {
      int column = spins.indexOf(glueball.spin());
      ContinuumLevel level = glueball.levels().get(0);
      ours.add(Chart.Mark.of(column - ASIDE, glueball.massOverRootTension()));
      literature
          .inStringUnits(level.sector().name(), level.index())
          .ifPresent(mass -> published.add(Chart.Mark.of(column + ASIDE, mass.measurement())));
    }
    Chart chart =
        new Chart("Glueballs of " + theory + " in the continuum", "J^PC", "m/sqrt(sigma)")
            .boxes("this Hamiltonian", ours)
            .boxes("Euclidean lattices, " + literature.label(), published);
    spins.forEach(spin -> chart.tick(spins.indexOf(spin), spin));
    return chart;
  }
}
