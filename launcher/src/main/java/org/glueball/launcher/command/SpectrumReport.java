package org.glueball.launcher.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.engine.Level;
import org.glueball.engine.Sector;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Chart;
import org.glueball.launcher.report.Literature;
import org.glueball.launcher.report.Measurement;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.report.Trust;

/** The plots of a spectrum, led by the answer to "what is the mass, and can it be trusted?". */
final class SpectrumReport {
  private static final int RATIOS_PER_PLOT = 5;

  private final Spectrum spectrum;
  private final Setup setup;
  private final Page page;
  private final Literature literature;
  private final List<ScalingWindow> windows;

  SpectrumReport(Spectrum spectrum, Page page) {
    this.spectrum = spectrum;
    this.page = page;
    setup = spectrum.setup();
    literature = Literature.of(setup.group().name(), setup.lattice().name());
    windows = ScalingWindow.of(spectrum);
  }

  void write() {
    page.title(setup.title()).paragraph(Convention.of(setup.theory()) + ".");
    if (spectrum.ascending().size() > 1 || setup.job().path().isEmpty()) {
      scaling();
    }
    spectrum.scans().get(0).problems().forEach(page::warning);
    page.key(
        "this order and the one before lie within "
            + Text.plain(100 * ScalingWindow.GREATEST_SPREAD)
            + "% of their midpoint");
    boolean path = !setup.job().path().isEmpty();
    if (path) {
      page.section("Dispersion");
      spectrum.ascending().forEach(this::dispersion);
    }
    page.section("Gaps");
    (path ? spectrum.sectorsAtRest() : setup.sectors()).forEach(this::gaps);
    ratios();
    page.section("Vacuum");
    page.chart(
        byOrder("Energy per plaquette", "energy", Quantity.ENERGY)
            .measurements(literature.energies()));
    page.chart(
        byOrder("Mean plaquette", "<Re tr U>/n", Quantity.PLAQUETTE)
            .measurements(literature.plaquettes()));
    literature.sources().forEach(page::paragraph);
  }

  private void scaling() {
    if (windows.isEmpty()) {
      page.paragraph(
          "No scaling window is sought: that needs levels at rest, in three dimensions the scalar"
              + " and another, and a lattice that relates x to g.");
      return;
    }
    boolean planar = setup.theory().dimension() == 2;
    windows.stream()
        .filter(window -> window.sector().isScalar())
        .forEach(
            window ->
                page.headline(
                    window
                        .range()
                        .map(
                            range ->
                                "m(0++)/g\u00b2 = "
                                    + window.cells().get(0)
                                    + " \u00b1 "
                                    + window.cells().get(1)
                                    + " (spread), for "
                                    + window.cells().get(2))
                        .orElse(
                            "m(0++)/g\u00b2: no scaling window at these couplings and this"
                                + " order")));
    Grid grid = new Grid("quantity", "value", "spread", "window", "continuum");
    for (ScalingWindow window : windows) {
      Optional<Measurement> continuum =
          planar
              ? literature.mass(window.sector().name(), 0)
              : literature.ratio(window.sector().name(), 0);
      List<String> cells = window.cells();
      grid.add(
          window.quantity(),
          cells.get(0),
          cells.get(1),
          cells.get(2),
          continuum
              .map(
                  value ->
                      Text.fixed(value.value(), 3)
                          + " \u00b1 "
                          + Text.fixed(value.error(), 3)
                          + ", "
                          + value.label())
              .orElse(""));
    }
    page.table(grid)
        .paragraph(
            ScalingWindow.CRITERION
                + (planar
                    ? " In two space dimensions m/g\u00b2 = gap/2, so scaling shows as a flat gap."
                    : ""));
  }

  private void gaps(Sector sector) {
    for (int index = 0; index < setup.job().levels() && spectrum.has(sector, index); index++) {
      String where =
          sector.momentum().isAtRest() ? "" : " at " + Text.tuple(sector.momentum().fractions());
      Chart chart =
          byOrder(
              (index == 0 ? "Lowest" : "Excited (" + index + ")") + " gap of " + sector + where,
              "gap",
              Quantity.gap(sector, index));
      if (where.isEmpty() && setup.theory().dimension() == 2) {
        literature.mass(sector.name(), index).ifPresent(mass -> chart.level(mass.times(2)));
      }
      if (index == 0 && setup.theory().dimension() == 2) {
        windows.stream()
            .filter(window -> window.sector().equals(sector))
            .flatMap(window -> window.range().stream())
            .forEach(
                range ->
                    chart.window(range.from(), range.to(), 2 * range.value(), 2 * range.spread()));
      }
      page.chart(chart);
    }
  }

  private void ratios() {
    List<Sector> sectors = spectrum.sectorsAtRest();
    List<Sector> others = sectors.stream().filter(sector -> !sector.isScalar()).toList();
    sectors.stream()
        .filter(sector -> sector.isScalar() && !others.isEmpty())
        .forEach(
            scalar -> {
              page.section("Mass ratios");
              for (int first = 0; first < others.size(); first += RATIOS_PER_PLOT) {
                Chart chart =
                    new Chart(
                        "Ratios to " + scalar + ", order " + setup.order(),
                        "x",
                        "m / m(" + scalar + ")");
                for (Sector sector :
                    others.subList(first, Math.min(others.size(), first + RATIOS_PER_PLOT))) {
                  chart.curve(
                      sector.name(),
                      marks(Quantity.gap(sector, 0).over(Quantity.gap(scalar, 0)), 0));
                  literature.ratio(sector.name(), 0).ifPresent(chart::level);
                }
                page.chart(chart);
              }
            });
  }

  /** With k levels per sector, the lowest k states of each C are complete; those are joined. */
  private void dispersion(int point) {
    List<Stop> stops = setup.stops();
    Chart chart =
        new Chart(
            "Dispersion at x = " + Text.plain(spectrum.points().get(point).coupling().x()),
            "step along " + String.join("-", setup.job().path()),
            "gap");
    Map<String, List<Chart.Mark>> bands = new LinkedHashMap<>();
    List<Chart.Mark> higher = new ArrayList<>();
    for (int k = 0; k < stops.size(); k++) {
      Stop stop = stops.get(k);
      chart.tick(k, stop.name());
      Map<String, Integer> statesBelow = new HashMap<>();
      for (Level level :
          spectrum.points().get(point).solved().stream()
              .flatMap(solved -> solved.levels().stream())
              .filter(level -> stop.sectors().contains(level.sector()))
              .sorted(Comparator.comparingDouble(Level::gap))
              .toList()) {
        String charge = level.sector().name().endsWith("+") ? "C = +" : "C = -";
        Chart.Mark mark =
            mark(Quantity.gap(level.sector(), level.index()), point, 0, k).orElseThrow();
        for (int state = 0; state < level.sector().degeneracy(); state++) {
          int band = statesBelow.merge(charge, 1, Integer::sum);
          (band <= setup.job().levels()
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

  private Chart byOrder(String title, String axis, Quantity quantity) {
    Chart chart = new Chart(title, "x", axis).framedByFirstCurves(2);
    for (int below = 0; below < spectrum.drawnOrders(); below++) {
      chart.curve("order " + spectrum.scans().get(below).order(), marks(quantity, below));
    }
    return chart;
  }

  private List<Chart.Mark> marks(Quantity quantity, int below) {
    return spectrum.ascending().stream()
        .flatMap(
            point ->
                mark(quantity, point, below, spectrum.points().get(point).coupling().x()).stream())
        .toList();
  }

  private Optional<Chart.Mark> mark(Quantity quantity, int point, int below, double position) {
    if (spectrum.scans().get(below).points().get(point).solved().isEmpty()) {
      return Optional.of(new Chart.Mark(position, Double.NaN, Trust.UNSOLVED));
    }
    Double change = spectrum.change(quantity, point, below);
    return spectrum
        .value(quantity, point, below)
        .map(
            value ->
                new Chart.Mark(
                    position,
                    value.number(),
                    value.complex()
                        ? Trust.COMPLEX
                        : change != null
                                && !value.unshifted()
                                && Math.abs(change)
                                    <= ScalingWindow.GREATEST_SPREAD
                                        * Math.abs(2 * value.number() - change)
                            ? Trust.SETTLED
                            : Trust.UNSETTLED));
  }
}
