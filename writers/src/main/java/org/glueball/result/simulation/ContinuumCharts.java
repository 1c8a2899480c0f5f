package org.glueball.result.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.ScalingWindow;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.output.Json;
import org.glueball.report.Chart;
import org.glueball.report.Literature;
import org.glueball.report.Page;
import org.glueball.report.Published;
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
    if (!spectrum.levels().isEmpty()) {
      page.chart(bySpin(literature)).chart(bySector(literature));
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
    return chart.points("path integral", marks).extrapolation(limit, slope, coarsest);
  }

  /** One box of a spectrum, with the Euclidean value beside it. */
  private record Box(String column, Optional<Measurement> ours, Optional<Published> euclidean) {}

  /** A level whose spin the data leave open stands under its sector. */
  private Chart bySpin(Literature literature) {
    List<Box> boxes = new ArrayList<>();
    for (ContinuumSpectrum.Glueball glueball : spectrum.glueballs()) {
      boxes.add(
          new Box(
              glueball.spin(),
              Optional.of(glueball.massOverRootTension()),
              literature.ofSpin(glueball.spin(), glueball.levels().get(0).index())));
    }
    spectrum.levels().stream()
        .filter(level -> spectrum.spin(level).isEmpty())
        .forEach(level -> boxes.add(box(level, literature)));
    boxes.sort(Comparator.comparingDouble(box -> box.ours().orElseThrow().value()));
    return chart(
        "Glueballs of " + theory + " in the continuum",
        "J^PC, or the sector where the spin is open",
        boxes,
        literature);
  }

  private Chart bySector(Literature literature) {
    List<Box> boxes = new ArrayList<>();
    for (Sector sector : theory.sectors(theory.atRest())) {
      List<ContinuumLevel> levels =
          spectrum.levels().stream().filter(level -> level.sector().equals(sector)).toList();
      levels.forEach(level -> boxes.add(box(level, literature)));
      Optional<Published> euclidean = literature.inStringUnits(sector.name(), 0);
      if (levels.isEmpty() && euclidean.isPresent()) {
        boxes.add(new Box(sector.name(), Optional.empty(), euclidean));
      }
    }
    return chart("The sectors of " + theory + " in the continuum", "sector", boxes, literature);
  }

  private static Box box(ContinuumLevel level, Literature literature) {
    return new Box(
        level.sector().name(),
        Optional.of(level.limit()),
        literature.inStringUnits(level.sector().name(), level.index()));
  }

  private static Chart chart(String title, String axis, List<Box> boxes, Literature literature) {
    List<String> columns = boxes.stream().map(Box::column).distinct().toList();
    List<Chart.Mark> ours = new ArrayList<>();
    List<Chart.Mark> published = new ArrayList<>();
    for (Box box : boxes) {
      int column = columns.indexOf(box.column());
      box.ours().ifPresent(mass -> ours.add(Chart.Mark.of(column - ASIDE, mass)));
      box.euclidean()
          .ifPresent(mass -> published.add(Chart.Mark.of(column + ASIDE, mass.measurement())));
    }
    Chart chart =
        new Chart(title, axis, "m/sqrt(sigma)")
            .boxes("this Hamiltonian", ours)
            .boxes("Euclidean lattices, " + literature.label(), published);
    columns.forEach(column -> chart.tick(columns.indexOf(column), column));
    return chart;
  }
}
