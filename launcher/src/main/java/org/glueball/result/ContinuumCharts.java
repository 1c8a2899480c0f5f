package org.glueball.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.glueball.engine.Sector;
import org.glueball.limit.ContinuumFit;
import org.glueball.limit.ContinuumLevel;
import org.glueball.limit.ContinuumLine;
import org.glueball.limit.ContinuumSpectrum;
import org.glueball.method.Value;
import org.glueball.output.Json;
import org.glueball.report.Chart;
import org.glueball.report.Literature;
import org.glueball.report.Page;
import org.glueball.report.Trust;
import org.glueball.theory.GaugeTheory;

/** The continuum spectrum beside that of Euclidean lattices, and the lines that lead to it. */
public record ContinuumCharts(GaugeTheory theory, ContinuumSpectrum spectrum) {
  /** The half-distance between our box and the published one, in columns. */
  private static final double ASIDE = 0.19;

  public void draw(Page page) {
    if (spectrum.fits().isEmpty() && spectrum.levels().isEmpty()) {
      return;
    }
    Literature literature = Literature.of(theory);
    page.section("The continuum");
    if (!spectrum.levels().isEmpty()) {
      page.chart(bySpin(literature)).chart(bySector(literature));
    }
    for (ContinuumLevel level : spectrum.levels()) {
      Chart chart =
          line(
              level.name(),
              "sigma a^2",
              "m/sqrt(sigma)",
              Json.list(
                  level.points(), point -> Chart.Mark.of(point.tension().value(), point.mass())),
              level.line());
      literature.inStringUnits(level.sector().name(), level.index()).ifPresent(chart::level);
      page.chart(chart);
    }
    for (ContinuumFit fit : spectrum.fits()) {
      List<Chart.Mark> masses =
          Json.list(
              fit.line().entries(),
              mass -> new Chart.Mark(mass.spacing(), mass.value(), mass.error(), Trust.SETTLED));
      Chart chart = line(fit.sector().name(), "g^2", "m/g^2", masses, fit.line());
      literature.mass(fit.sector().name(), 0).ifPresent(chart::level);
      page.chart(chart);
    }
  }

  private static Chart line(
      String name, String spacing, String mass, List<Chart.Mark> marks, ContinuumLine line) {
    return new Chart("Continuum limit of " + name, spacing, mass)
        .points("each coupling", marks)
        .extrapolation(line.limit(), line.slope(), marks.get(marks.size() - 1).x());
  }

  /** One box of a spectrum, with the Euclidean value beside it. */
  private record Box(String column, Optional<Value> ours, Optional<Value> euclidean) {}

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
      Optional<Value> euclidean = literature.inStringUnits(sector.name(), 0);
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
      box.euclidean().ifPresent(mass -> published.add(Chart.Mark.of(column + ASIDE, mass)));
    }
    Chart chart =
        new Chart(title, axis, "m/sqrt(sigma)")
            .boxes("this Hamiltonian", ours)
            .boxes("Euclidean lattices, " + literature.label(), published);
    columns.forEach(column -> chart.tick(columns.indexOf(column), column));
    return chart;
  }
}
