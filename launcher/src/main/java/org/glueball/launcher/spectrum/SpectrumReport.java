package org.glueball.launcher.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.ScalingWindow;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.Waypoint;
import org.glueball.engine.Level;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;
import org.glueball.launcher.option.QuantityOptions;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.LevelDiagram;
import org.glueball.report.Literature;
import org.glueball.report.Page;
import org.glueball.theory.Numerals;

/** The plots of a spectrum, led by the answer to "how far can the lightest mass be trusted?". */
final class SpectrumReport {
  private static final int RATIOS_PER_PLOT = 5;

  private final String corners;
  private final Spectrum spectrum;
  private final List<Point> points;
  private final Optional<SimulationBeside> against;
  private final List<ScalingWindow> windows;
  private final Page page;
  private final Literature literature;
  private final OrderCharts charts;

  SpectrumReport(SpectrumResult result, Page page) {
    Results<Spectrum> results = result.results();
    corners = String.join("-", result.job().options().get(QuantityOptions.PATH));
    spectrum = results.details();
    points = results.points();
    against = result.against();
    windows = result.windows();
    this.page = page;
    literature = Literature.of(spectrum.model().theory());
    charts = new OrderCharts(results);
  }

  void write() {
    spectrum.sectorsAtRest().stream().limit(1).forEach(this::headline);
    spectrum.problems().forEach(page::warning);
    page.key("the uncertainty, drawn as a bar, is under 1%");
    boolean path = spectrum.choice().isPath();
    if (path) {
      page.section("Dispersion");
      spectrum.ascending().forEach(this::dispersion);
    }
    if (!path) {
      LevelDiagram.draw(page, points);
    }
    page.section("Gaps");
    (path ? spectrum.sectorsAtRest() : spectrum.sectorsWithLevels()).forEach(this::gaps);
    ratios();
    page.section("Vacuum");
    page.chart(
        chart("Energy per plaquette", "energy", Single.ENERGY, Quantity.ENERGY)
            .measurements(literature.energies()));
    page.chart(
        chart("Mean plaquette", "<Re tr U>/n", Single.PLAQUETTE, Quantity.PLAQUETTE)
            .measurements(literature.plaquettes()));
    for (WilsonLoop loop : spectrum.loops()) {
      page.chart(
          chart(
              "Wilson loop " + loop,
              "<Re tr W>/n",
              new Observable.Loop(loop),
              Quantity.loop(loop)));
    }
    literature.sources().forEach(page::paragraph);
  }

  private void headline(Sector sector) {
    Quantity gap = Quantity.gap(sector, 0);
    OptionalInt last = spectrum.settledUpTo(gap);
    if (last.isEmpty()) {
      page.headline("The " + sector + " gap is not settled at these couplings and this order");
      return;
    }
    Value estimate = spectrum.estimate(gap, last.getAsInt()).orElseThrow();
    String x = Numerals.plain(points.get(last.getAsInt()).coupling().x());
    String value =
        Text.rounded(estimate.value(), estimate.error(), 6)
            + " \u00b1 "
            + Text.uncertainty(estimate.error(), 6);
    page.headline("The " + sector + " gap is settled up to x = " + x + ", where it is " + value)
        .paragraph(
            "That is a value of the lattice theory. A dashed line marks the continuum, which is"
                + " reached only as x grows without bound.");
  }

  private void gaps(Sector sector) {
    List<Integer> indices =
        spectrum.ascending().stream()
            .flatMap(point -> spectrum.levels(point).stream())
            .filter(level -> level.sector().equals(sector))
            .map(Level::index)
            .distinct()
            .sorted()
            .toList();
    for (int index : indices) {
      String where = Text.at(sector.momentum());
      Chart chart =
          chart(
              (index == 0 ? "Lowest" : "Excited (" + index + ")") + " gap of " + sector + where,
              "gap",
              Gap.of(sector, index),
              Quantity.gap(sector, index));
      if (where.isEmpty() && spectrum.model().theory().dimension() == 2) {
        literature.mass(sector.name(), index).ifPresent(mass -> chart.level(mass.times(2)));
        windows.stream()
            .filter(window -> index == 0 && window.sector().equals(sector))
            .flatMap(window -> window.range().stream())
            .forEach(
                range ->
                    chart.window(range.from(), range.to(), 2 * range.value(), 2 * range.spread()));
      }
      page.chart(chart);
    }
  }

  private void ratios() {
    List<Sector> others = new ArrayList<>(spectrum.sectorsAtRest());
    Sector scalar = others.stream().filter(Sector::isScalar).findFirst().orElse(null);
    if (scalar == null || others.size() == 1) {
      return;
    }
    others.remove(scalar);
    page.section("Mass ratios");
    for (int first = 0; first < others.size(); first += RATIOS_PER_PLOT) {
      Chart chart =
          new Chart(
              "Ratios to " + scalar + ", order " + spectrum.scans().get(0).order(),
              "x",
              "m / m(" + scalar + ")");
      for (Sector sector :
          others.subList(first, Math.min(others.size(), first + RATIOS_PER_PLOT))) {
        chart.curve(
            sector.name(),
            charts.marks(
                Gap.of(sector, 0), Quantity.gap(sector, 0).over(Quantity.gap(scalar, 0)), 0));
        literature.ratio(sector.name(), 0).ifPresent(chart::level);
      }
      page.chart(chart);
    }
  }

  /**
   * With k levels per sector, the lowest k states of each C are complete; those are joined, or all
   * of a followed band.
   */
  private void dispersion(int point) {
    LevelChoice choice = spectrum.choice();
    Chart chart =
        new Chart(
            "Dispersion at x = " + Numerals.plain(spectrum.points().get(point).coupling().x()),
            "momentum along " + corners,
            "gap");
    List<Double> lengths = Waypoint.lengthsAlong(spectrum.model().theory(), choice.waypoints());
    Map<String, List<Chart.Mark>> bands = new LinkedHashMap<>();
    List<Chart.Mark> higher = new ArrayList<>();
    List<List<Level>> levels =
        spectrum
            .points()
            .get(point)
            .solved()
            .map(Outcome.Solved::levelsByWaypoint)
            .orElse(List.of());
    for (int k = 0; k < levels.size(); k++) {
      chart.tick(lengths.get(k), choice.waypoints().get(k).name().replaceFirst("^G$", "\u0393"));
      Map<String, Integer> statesBelow = new HashMap<>();
      for (Level level :
          levels.get(k).stream().sorted(Comparator.comparingDouble(Level::gap)).toList()) {
        String charge = level.sector().name().endsWith("+") ? "C = +" : "C = -";
        Chart.Mark mark =
            Chart.Mark.of(
                lengths.get(k),
                points.get(point).value(Gap.of(level.sector(), level.index())).orElseThrow());
        for (int state = 0; state < level.sector().degeneracy(); state++) {
          int band = statesBelow.merge(charge, 1, Integer::sum);
          (band <= choice.count() || choice.followsBands()
                  ? bands.computeIfAbsent(charge + ", band " + band, name -> new ArrayList<>())
                  : higher)
              .add(mark);
        }
      }
    }
    bands.forEach(chart::curve);
    if (!bands.isEmpty()) {
      page.chart(chart.scatter("higher levels", higher.stream().distinct().toList()));
    }
  }

  private Chart chart(String title, String axis, Observable observable, Quantity quantity) {
    return charts
        .of(title, axis, observable, quantity)
        .measurements(against.map(simulation -> simulation.points(observable)).orElse(Map.of()));
  }
}
