package org.glueball.launcher.simulate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Sector;
import org.glueball.engine.StringAxis;
import org.glueball.engine.Theory;
import org.glueball.launcher.report.Chart;
import org.glueball.launcher.report.Literature;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.report.Trust;
import org.glueball.sampling.MeasuredEnergy;
import org.glueball.sampling.SimulatedPoint;

/** The plots of a simulation, with published values beside them. */
record SimulationCharts(Theory theory, List<SimulatedPoint> points) {
  void draw(Page page, Sector scalar) {
    page.section("Over the coupling");
    Literature literature = Literature.of(theory);
    for (Sector sector :
        points.stream()
            .flatMap(point -> point.gaps().keySet().stream())
            .distinct()
            .filter(sector -> points.size() > 1 || sector.isScalar())
            .toList()) {
      Chart chart =
          new Chart("Lowest gap of " + sector, "x", "gap")
              .points(
                  "path integral",
                  ascending()
                      .flatMap(
                          point ->
                              Stream.ofNullable(point.gaps().get(sector))
                                  .map(gap -> mark(point.coupling().x(), gap)))
                      .toList());
      literature.mass(sector.name(), 0).ifPresent(mass -> chart.level(mass.times(2)));
      page.chart(chart);
    }

    page.chart(
            against(
                    "Energy per plaquette",
                    "energy",
                    point -> Optional.of(point.energyPerPlaquette()))
                .measurements(literature.energies()))
        .chart(
            against("Mean plaquette", "<Re tr U>/n", point -> Optional.of(point.plaquette()))
                .measurements(literature.plaquettes()));
    strings(page, literature, scalar);
    literature.sources().forEach(page::paragraph);
  }

  private void strings(Page page, Literature literature, Sector scalar) {
    if (points.stream().anyMatch(point -> !point.potential().isEmpty())) {
      Chart chart = new Chart("Static potential", "separation in links", "V");
      StringAxis axis = StringAxis.of(theory);
      ascending()
          .forEach(
              point ->
                  chart.points(
                      "x = " + Numerals.plain(point.coupling().x()),
                      point.potential().entrySet().stream()
                          .map(entry -> mark(axis.separation(entry.getKey()), entry.getValue()))
                          .toList()));
      page.chart(chart);
    }
    if (points.stream().anyMatch(point -> point.rootTension(theory).isPresent())) {
      Chart tension =
          against("String tension", "sqrt(sigma)/g^2", point -> point.rootTension(theory));
      Chart mass =
          against(
              "Lightest scalar", "m/sqrt(sigma)", point -> point.massInStringUnits(theory, scalar));
      literature.rootTension().ifPresent(tension::level);
      literature.scalarInStringUnits().ifPresent(mass::level);
      page.chart(tension).chart(mass);
    }
  }

  private Chart against(
      String title, String axis, Function<SimulatedPoint, Optional<Measurement>> quantity) {
    return new Chart(title, "x", axis)
        .points(
            "path integral",
            ascending()
                .flatMap(
                    point ->
                        quantity
                            .apply(point)
                            .map(found -> mark(point.coupling().x(), found))
                            .stream())
                .toList());
  }

  private Stream<SimulatedPoint> ascending() {
    return points.stream().sorted(Comparator.comparingDouble(point -> point.coupling().x()));
  }

  static Chart.Mark mark(double position, Measurement measured) {
    return new Chart.Mark(position, measured.value(), measured.error(), Trust.SETTLED);
  }

  static Chart.Mark mark(double position, MeasuredEnergy energy) {
    return new Chart.Mark(
        position,
        energy.measurement().value(),
        energy.measurement().error(),
        energy.upperBound() ? Trust.UNSETTLED : Trust.SETTLED);
  }
}
