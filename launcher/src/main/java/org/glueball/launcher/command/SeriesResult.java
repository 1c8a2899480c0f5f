package org.glueball.launcher.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.engine.Pade;
import org.glueball.engine.Series;
import org.glueball.engine.Theory;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Chart;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.report.Trust;
import org.jspecify.annotations.Nullable;

/** Strong-coupling series, and their Pade approximants at the couplings asked for. */
final class SeriesResult implements Result {
  private static final String ENERGY = "energyPerPlaquette";

  private final Setup setup;
  private final Series<Number> series;
  private final Map<String, List<Number>> byName = new LinkedHashMap<>();
  private final List<Approximant> approximants = new ArrayList<>();

  /** An approximant, with its first pole if that lies within the couplings asked for. */
  private record Approximant(String quantity, Pade pade, @Nullable Double pole) {}

  SeriesResult(Setup setup, Workshop workshop) {
    this.setup = setup;
    Theory theory = setup.theory();
    series =
        setup.job().options().has(Option.EXACT)
            ? theory.exactSeries(setup.truncation(), workshop.progress()).map(Number.class::cast)
            : theory
                .truncate(setup.truncation(), workshop.build())
                .series()
                .map(Number.class::cast);
    byName.put(ENERGY, series.energyPerPlaquette());
    byName.putAll(series.gaps());
    setup.couplings().stream()
        .mapToDouble(Coupling::x)
        .max()
        .ifPresent(
            largest ->
                byName.forEach(
                    (name, coefficients) -> {
                      for (Pade pade :
                          Pade.nearDiagonal(
                              coefficients.stream().map(Number::doubleValue).toList())) {
                        approximants.add(
                            new Approximant(
                                name,
                                pade,
                                pade.firstPole().stream()
                                    .filter(pole -> pole <= largest)
                                    .boxed()
                                    .findFirst()
                                    .orElse(null)));
                      }
                    }));
  }

  @Override
  public Map<String, Object> json() {
    List<Map<String, Object>> pade =
        approximants.stream()
            .map(
                approximant ->
                    Json.object(
                        "quantity",
                        approximant.quantity(),
                        "approximant",
                        approximant.pade(),
                        "poleInRange",
                        approximant.pole() != null,
                        "pole",
                        approximant.pole(),
                        "values",
                        setup.couplings().stream()
                            .map(
                                coupling ->
                                    Json.object(
                                        "x",
                                        coupling.x(),
                                        "value",
                                        approximant.pade().at(coupling.x())))
                            .toList()))
            .toList();
    return setup.json(
        ENERGY,
        series.energyPerPlaquette(),
        "gaps",
        series.gaps(),
        "pade",
        pade.isEmpty() ? null : pade);
  }

  /** Fractions take two columns, since a spreadsheet would read -4/3 as a formula or a date. */
  @Override
  public Grid grid() {
    Grid grid =
        new Grid(
            "quantity",
            "power",
            "coefficient",
            "numerator",
            "denominator",
            "approximant",
            "x",
            "value",
            "pole");
    byName.forEach(
        (name, coefficients) -> {
          for (int power = 0; power < coefficients.size(); power++) {
            BigFraction exact =
                coefficients.get(power) instanceof BigFraction fraction ? fraction : null;
            grid.add(
                name,
                power,
                coefficients.get(power).doubleValue(),
                exact == null ? null : exact.getNumerator(),
                exact == null ? null : exact.getDenominator());
          }
        });
    approximants.forEach(
        approximant ->
            setup
                .couplings()
                .forEach(
                    coupling ->
                        grid.add(
                            approximant.quantity(),
                            null,
                            null,
                            null,
                            null,
                            approximant.pade(),
                            coupling.x(),
                            approximant.pade().at(coupling.x()),
                            approximant.pole())));
    return grid;
  }

  @Override
  public String text() {
    return setup.heading()
        + "Coefficients of the powers of x that this order makes exact\n"
        + coefficientTable().text()
        + (approximants.isEmpty() ? "" : "\nPade approximants\n" + padeTable().text());
  }

  private Grid coefficientTable() {
    Grid grid =
        new Grid(
            Stream.concat(Stream.of("power"), byName.keySet().stream().map(SeriesResult::label))
                .toList());
    IntStream.range(0, series.energyPerPlaquette().size())
        .forEach(
            power ->
                grid.add(
                    Stream.concat(
                            Stream.of(power),
                            byName.values().stream()
                                .map(
                                    list ->
                                        power >= list.size()
                                            ? ""
                                            : list.get(power) instanceof BigFraction exact
                                                ? Text.fraction(exact)
                                                : Text.digits(list.get(power).doubleValue(), 11)))
                        .toArray()));
    return grid;
  }

  private Grid padeTable() {
    Grid grid = new Grid("quantity", "approximant", "x", "value", "note");
    approximants.forEach(
        approximant ->
            setup
                .couplings()
                .forEach(
                    coupling ->
                        grid.add(
                            label(approximant.quantity()),
                            approximant.pade(),
                            Text.plain(coupling.x()),
                            Text.fixed(approximant.pade().at(coupling.x()), 6),
                            approximant.pole() == null
                                ? ""
                                : "pole at x = " + Text.digits(approximant.pole(), 4))));
    return grid;
  }

  private static String label(String quantity) {
    return quantity.equals(ENERGY) ? "energy" : "gap " + quantity;
  }

  @Override
  public void report(Page page) {
    page.title(setup.title())
        .paragraph(Convention.of(setup.theory()) + ".")
        .section("Strong-coupling series")
        .table(coefficientTable());
    if (approximants.isEmpty()) {
      return;
    }
    page.section("Pad\u00e9 approximants")
        .paragraph("Hollow points belong to an approximant with a pole in the range.");
    for (String quantity : byName.keySet()) {
      Chart chart = new Chart(label(quantity), "x", label(quantity));
      approximants.stream()
          .filter(approximant -> approximant.quantity().equals(quantity))
          .forEach(
              approximant ->
                  chart.curve(
                      approximant.pade().toString(),
                      setup.couplings().stream()
                          .map(Coupling::x)
                          .sorted()
                          .map(
                              x ->
                                  new Chart.Mark(
                                      x,
                                      approximant.pade().at(x),
                                      approximant.pole() == null ? Trust.SETTLED : Trust.UNSETTLED))
                          .toList()));
      page.chart(chart);
    }
    page.table(padeTable());
  }
}
