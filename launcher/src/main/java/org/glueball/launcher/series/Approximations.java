package org.glueball.launcher.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.apache.commons.math3.complex.Complex;
import org.glueball.analysis.SeriesAnalysis;
import org.glueball.analysis.Singularity;
import org.glueball.analysis.Spread;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.Page;
import org.glueball.report.Trust;
import org.glueball.theory.Numerals;

/** The approximants of some series at the couplings asked for, and their nearest singularities. */
final class Approximations {
  private static final String SPREAD =
      "Spread of the approximants that have no pole before x; it is no error bar";
  private static final String SINGULARITIES = "Nearest singularity, by Dlog-Pade approximants";

  private final Map<String, SeriesAnalysis> analyses;
  private final List<Double> couplings;
  private final List<Family> families = new ArrayList<>();

  /** The approximants of one kind for one quantity. The kind is also its JSON field. */
  private record Family(String quantity, String kind, List<SeriesAnalysis.Approximant> members) {}

  Approximations(Map<String, SeriesAnalysis> analyses, List<Double> couplings) {
    this.analyses = analyses;
    this.couplings = couplings;
    if (!couplings.isEmpty()) {
      analyses.forEach(
          (quantity, analysis) ->
              families.addAll(
                  List.of(
                      new Family(quantity, "pade", analysis.pade()),
                      new Family(quantity, "twoPoint", analysis.twoPoint()))));
      families.removeIf(family -> family.members().isEmpty());
    }
  }

  /** An approximant's first pole, if that lies within the couplings asked for. */
  private OptionalDouble pole(SeriesAnalysis.Approximant approximant) {
    return approximant.pole().stream()
        .filter(pole -> pole <= Collections.max(couplings))
        .findFirst();
  }

  JsonObject json() {
    Map<String, List<JsonObject>> lists = new LinkedHashMap<>();
    BiConsumer<String, JsonObject> add =
        (field, item) -> lists.computeIfAbsent(field, unused -> new ArrayList<>()).add(item);
    for (Family family : families) {
      family.members().forEach(member -> add.accept(family.kind(), json(family, member)));
      spreads(family).forEach((x, spread) -> add.accept("spreads", json(family, x, spread)));
    }
    analyses.forEach(
        (quantity, analysis) ->
            analysis
                .singularities()
                .forEach(found -> add.accept("singularities", json(quantity, found))));
    return Json.object().with(lists);
  }

  private JsonObject json(Family family, SeriesAnalysis.Approximant member) {
    List<JsonObject> values =
        Json.list(couplings, x -> Json.object("x", x).with("value", member.at(x)));
    return Json.object("quantity", family.quantity())
        .with("approximant", member.name())
        .with("poleInRange", pole(member).isPresent())
        .with("pole", pole(member))
        .with("values", values);
  }

  private JsonObject json(Family family, double x, Spread spread) {
    return Json.object("quantity", family.quantity())
        .with("kind", family.kind())
        .with("x", x)
        .with("count", spread.count())
        .with("median", spread.median())
        .with("low", spread.low())
        .with("high", spread.high())
        .with("caution", caution(family, spread, x));
  }

  private static JsonObject json(String quantity, Singularity found) {
    Complex place = found.location();
    return Json.object("quantity", quantity)
        .with("approximant", found.approximant())
        .with("real", place.getReal())
        .with("imaginary", place.getImaginary())
        .with("radius", place.abs())
        .with("exponent", found.exponent());
  }

  private Map<Double, Spread> spreads(Family family) {
    Map<Double, Spread> spreads = new LinkedHashMap<>();
    couplings.forEach(
        x ->
            SeriesAnalysis.spread(family.members(), x).ifPresent(spread -> spreads.put(x, spread)));
    return spreads;
  }

  List<JsonObject> rows() {
    List<JsonObject> rows = new ArrayList<>();
    for (Family family : families) {
      for (SeriesAnalysis.Approximant member : family.members()) {
        for (double x : couplings) {
          rows.add(
              Json.object("quantity", family.quantity())
                  .with("approximant", member.name())
                  .with("x", x)
                  .with("value", member.at(x))
                  .with("pole", pole(member)));
        }
      }
    }
    return rows;
  }

  void addTo(Sheet sheet) {
    sheet
        .table("Pade approximants", values())
        .table(SPREAD, spreads())
        .table(SINGULARITIES, singularities());
    sheet.line(
        withoutApproximant().isEmpty()
            ? ""
            : "Too short for an approximant: " + String.join(", ", withoutApproximant()));
  }

  private List<String> withoutApproximant() {
    return analyses.keySet().stream()
        .filter(
            quantity ->
                !couplings.isEmpty()
                    && families.stream().noneMatch(family -> family.quantity().equals(quantity)))
        .map(SeriesResult::label)
        .toList();
  }

  private Grid values() {
    Grid grid = new Grid("quantity", "approximant", "x", "value", "note");
    for (Family family : families) {
      for (SeriesAnalysis.Approximant member : family.members()) {
        for (double x : couplings) {
          OptionalDouble value = member.at(x);
          StringJoiner note = new StringJoiner("; ");
          pole(member).ifPresent(pole -> note.add("pole at x = " + Numerals.digits(pole, 4)));
          if (value.isEmpty()) {
            note.add("not positive, so no value");
          }
          grid.add(
              SeriesResult.label(family.quantity()),
              member.name(),
              Numerals.plain(x),
              value.isPresent() ? Text.fixed(value.getAsDouble(), 6) : "",
              note);
        }
      }
    }
    return grid;
  }

  private Grid spreads() {
    Grid grid = new Grid("quantity", "kind", "x", "count", "median", "lowest", "highest", "note");
    for (Family family : families) {
      String kind = family.kind().equals("pade") ? "Pade" : "two-point";
      spreads(family)
          .forEach(
              (x, spread) ->
                  grid.add(
                      SeriesResult.label(family.quantity()),
                      kind,
                      Numerals.plain(x),
                      spread.count(),
                      Text.fixed(spread.median(), 6),
                      Text.fixed(spread.low(), 6),
                      Text.fixed(spread.high(), 6),
                      caution(family, spread, x).orElse("")));
    }
    return grid;
  }

  /** Why a narrow spread may mean nothing. Two-point approximants are held at large x as well. */
  private Optional<String> caution(Family family, Spread spread, double x) {
    SeriesAnalysis analysis = requireNonNull(analyses.get(family.quantity()));
    if (family.kind().equals("pade") && analysis.divergesAt(x)) {
      return Optional.of("beyond the radius of convergence");
    }
    if (spread.count() < 2) {
      return Optional.of("one approximant has no spread");
    }
    return Optional.of("too short a series to know its radius")
        .filter(note -> family.kind().equals("pade") && analysis.radius().isEmpty());
  }

  private Grid singularities() {
    Grid grid =
        new Grid(
            "quantity",
            "count",
            "median |x|",
            "lowest",
            "highest",
            "longest approximant",
            "exponent");
    analyses.forEach(
        (quantity, analysis) -> {
          if (analysis.radius().isPresent()) {
            Spread radius = analysis.radius().get();
            Singularity longest = analysis.singularities().get(0);
            String place =
                Text.format(
                    "%s at %.3f%+.3fi",
                    longest.approximant(),
                    longest.location().getReal(),
                    longest.location().getImaginary());
            grid.add(
                SeriesResult.label(quantity),
                radius.count(),
                Text.fixed(radius.median(), 3),
                Text.fixed(radius.low(), 3),
                Text.fixed(radius.high(), 3),
                place,
                Text.fixed(longest.exponent(), 2));
          }
        });
    return grid;
  }

  void draw(Page page) {
    if (families.isEmpty()) {
      return;
    }
    page.section("Pad\u00e9 approximants")
        .paragraph("Hollow points belong to an approximant with a pole in the range.");
    for (Family family : families) {
      Chart chart =
          new Chart(
              SeriesResult.label(family.quantity()), "x", SeriesResult.label(family.quantity()));
      for (SeriesAnalysis.Approximant member : family.members()) {
        Trust trust = pole(member).isEmpty() ? Trust.SETTLED : Trust.UNSETTLED;
        chart.curve(
            member.name(),
            couplings.stream()
                .sorted()
                .map(x -> new Chart.Mark(x, member.at(x).orElse(Double.NaN), trust))
                .toList());
      }
      page.chart(chart);
    }
  }
}
