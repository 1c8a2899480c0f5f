package org.glueball.launcher.diagonalise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Chart;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.report.Trust;
import org.glueball.launcher.result.Result;

/**
 * The finite systems of a job in every form of output.
 *
 * @param infinite the coupled cluster values that a sweep or a report sets beside them
 */
record DiagonaliseResult(
    Calculation calculation, List<SolvedSystem> systems, Optional<Spectrum> infinite)
    implements Result {
  private static final int SHOWN = 4;
  private static final int MOST_PLOTTED = 6;

  /** One of the three numbers that are followed toward the infinite lattice. */
  private record Followed(
      String name, Function<SolvedSystem.Point, Optional<Double>> finite, Quantity quantity) {}

  private List<Followed> followed() {
    return List.of(
        new Followed("energyPerPlaquette", point -> Optional.of(point.energy()), Quantity.ENERGY),
        new Followed("plaquette", point -> Optional.of(point.plaquette()), Quantity.PLAQUETTE),
        new Followed(
            "scalarGap",
            SolvedSystem.Point::scalarGap,
            Quantity.gap(calculation.levels().sectors().get(0), 0)));
  }

  private Optional<Estimate> limit(Followed followed, int point) {
    return infinite.flatMap(spectrum -> spectrum.estimate(followed.quantity(), point));
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = calculation.json();
    json.putAll(
        systems.size() == 1
            ? systems.get(0).json()
            : Json.object("results", systems.stream().map(SolvedSystem::json).toList()));
    if (systems.size() > 1) {
      json.put(
          "infiniteVolume",
          IntStream.range(0, calculation.couplings().size())
              .mapToObj(
                  point -> {
                    Map<String, Object> fields =
                        Json.object("x", calculation.couplings().get(point).x());
                    followed()
                        .forEach(
                            one ->
                                limit(one, point)
                                    .ifPresent(
                                        found ->
                                            fields.putAll(
                                                Json.object(
                                                    one.name(),
                                                    found.value(),
                                                    one.name() + "Uncertainty",
                                                    found.uncertainty()))));
                    return fields;
                  })
              .toList());
    }
    return json;
  }

  @Override
  public Grid grid() {
    Grid grid =
        new Grid(
            "size",
            "cutoff",
            "states",
            "x",
            "g2",
            "beta",
            "energyPerPlaquette",
            "plaquette",
            "sector",
            "p1",
            "p2",
            "p3",
            "index",
            "degeneracy",
            "gap",
            "mass");
    systems.forEach(
        system ->
            system
                .points()
                .forEach(
                    point -> {
                      Map<String, Object> first = SolvedSystem.fields(point);
                      first.putAll(
                          Json.object(
                              "size",
                              system.shape().size(),
                              "cutoff",
                              system.cutoff(),
                              "states",
                              system.states()));
                      if (point.levels().isEmpty()) {
                        grid.addFields(first);
                      }
                      for (SolvedSystem.Level level : point.levels()) {
                        Map<String, Object> row = SolvedSystem.fields(point, level);
                        row.putAll(first);
                        List<Double> momentum = level.sector().momentum().fractions();
                        IntStream.range(0, momentum.size())
                            .forEach(axis -> row.put("p" + (axis + 1), momentum.get(axis)));
                        grid.addFields(row);
                      }
                    }));
    return grid;
  }

  private Map<String, Grid> tables() {
    Grid vacuum = new Grid("x", "lattice", "cutoff", "states", "energy", "plaquette", "scalar gap");
    Grid levels =
        new Grid("x", "lattice", "cutoff", "momentum", "sector", "level", "states", "gap");
    Grid vectors =
        new Grid("x", "lattice", "cutoff", "state", "share", "link:irrep | site:invariant");
    for (int k = 0; k < calculation.couplings().size(); k++) {
      String x = Numerals.plain(calculation.couplings().get(k).x());
      for (SolvedSystem system : systems) {
        SolvedSystem.Point point = system.points().get(k);
        String cutoff = Numerals.digits(system.cutoff(), 5);
        vacuum.add(
            x,
            system.shape(),
            cutoff,
            system.states(),
            Text.fixed(point.energy(), 8),
            Text.fixed(point.plaquette(), 8),
            Text.fixed(point.scalarGap().orElse(null), 8));
        BiConsumer<String, Map<String, Complex>> largest =
            (name, vector) ->
                vector.entrySet().stream()
                    .sorted(
                        Comparator.comparingLong(
                            entry -> -Math.round(1e6 * entry.getValue().abs())))
                    .limit(SHOWN)
                    .forEach(
                        entry ->
                            vectors.add(
                                x,
                                system.shape(),
                                cutoff,
                                name,
                                Text.fixed(Math.pow(entry.getValue().abs(), 2), 4),
                                entry.getKey()));
        largest.accept("vacuum", point.vector());
        for (SolvedSystem.Level level : point.levels()) {
          levels.add(
              x,
              system.shape(),
              cutoff,
              Text.tuple(level.sector().momentum().fractions()),
              level.sector(),
              level.index(),
              level.sector().degeneracy(),
              Text.fixed(level.gap(), 8));
          largest.accept(level.sector() + " level " + level.index(), level.vector());
        }
      }
      if (infinite.isPresent()) {
        List<String> limits = limits(k);
        vacuum.add(x, "infinite", "none", "", limits.get(0), limits.get(1), limits.get(2));
      }
    }
    Map<String, Grid> tables = new LinkedHashMap<>();
    tables.put("Vacuum, per plaquette", vacuum);
    tables.put("Levels", levels);
    tables.put("Largest components", vectors);
    tables.values().removeIf(Grid::isEmpty);
    return tables;
  }

  private String footnote() {
    return "The values are exact for each lattice and cutoff."
        + infinite
            .map(
                spectrum ->
                    " Those of the infinite lattice are by the coupled cluster method at "
                        + spectrum.model().truncation()
                        + ", with its uncertainty in brackets.")
            .orElse("");
  }

  @Override
  public String text() {
    return calculation.heading()
        + tables().entrySet().stream()
            .map(table -> table.getValue().section(table.getKey()))
            .collect(Collectors.joining())
            .stripLeading()
        + "\n"
        + Text.wrapped(footnote());
  }

  @Override
  public void report(Page page) {
    page.title(calculation.title())
        .paragraph(String.join(". ", calculation.conventions()) + ". " + footnote());
    for (int point = 0; point < Math.min(MOST_PLOTTED, calculation.couplings().size()); point++) {
      page.section("Convergence at x = " + Numerals.plain(calculation.couplings().get(point).x()));
      for (Followed one : followed()) {
        plot(page, one, point, "cutoff", SolvedSystem::cutoff, system -> system.shape().toString());
        plot(
            page,
            one,
            point,
            "cells",
            system -> system.shape().cells().stream().reduce(1, (first, second) -> first * second),
            system -> "cutoff " + Numerals.digits(system.cutoff(), 5));
      }
    }
    tables().forEach((heading, grid) -> page.section(heading).table(grid));
  }

  private void plot(
      Page page,
      Followed followed,
      int point,
      String axis,
      ToDoubleFunction<SolvedSystem> position,
      Function<SolvedSystem, String> curve) {
    Map<String, List<Chart.Mark>> curves = new LinkedHashMap<>();
    systems.stream()
        .sorted(Comparator.comparingDouble(position))
        .forEach(
            system ->
                followed
                    .finite()
                    .apply(system.points().get(point))
                    .ifPresent(
                        value ->
                            curves
                                .computeIfAbsent(curve.apply(system), name -> new ArrayList<>())
                                .add(
                                    new Chart.Mark(
                                        position.applyAsDouble(system), value, Trust.SETTLED))));
    DoubleSummaryStatistics range = systems.stream().mapToDouble(position).summaryStatistics();
    if (!curves.isEmpty() && range.getMax() > range.getMin()) {
      String name = followed.name().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
      Chart chart = new Chart("The " + name + " over the " + axis, axis, name);
      curves.forEach(chart::curve);
      limit(followed, point)
          .ifPresent(
              found ->
                  chart.band(
                      "infinite volume",
                      List.of(
                          Chart.Mark.of(range.getMin(), found),
                          Chart.Mark.of(range.getMax(), found))));
      page.chart(chart);
    }
  }

  private List<String> limits(int point) {
    return followed().stream()
        .map(
            one ->
                limit(one, point)
                    .map(
                        found -> Text.measured(new Measurement(found.value(), found.uncertainty())))
                    .orElse(""))
        .toList();
  }
}
