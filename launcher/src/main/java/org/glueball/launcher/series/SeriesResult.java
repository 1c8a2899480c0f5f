package org.glueball.launcher.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.SeriesAnalysis;
import org.glueball.engine.Series;
import org.glueball.engine.StrongCouplingSeries;
import org.glueball.engine.Truncation;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.job.Options;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.result.Result;

/** Strong-coupling series, with what their approximants say. */
public final class SeriesResult implements Result {
  static final String ENERGY = "energyPerPlaquette";
  private static final String TENSION = "tension";

  private final Calculation calculation;
  private final Series<Number> series;
  private final Map<String, List<? extends Number>> byName = new LinkedHashMap<>();
  private final Approximations approximations;

  /** Expands. */
  public SeriesResult(Calculation calculation, Resources resources) {
    this.calculation = calculation;
    StrongCouplingSeries expansion = new StrongCouplingSeries(calculation.theory());
    Options options = calculation.job().options();
    series =
        options.has(Option.EXACT)
            ? expansion
                .exact(calculation.truncation(), resources.progress())
                .map(Number.class::cast)
            : expansion.of(calculation.truncation(), resources.build()).map(Number.class::cast);
    byName.put(ENERGY, series.energyPerPlaquette());
    byName.putAll(series.gaps());
    if (options.has(Option.TENSION)) {
      byName.put(
          TENSION,
          options.blaming(
              Option.TENSION, () -> expansion.tension(calculation.order(), resources.build())));
    }
    Map<String, SeriesAnalysis> analyses = new LinkedHashMap<>();
    byName.forEach(
        (name, terms) ->
            analyses.put(
                name,
                name.equals(ENERGY)
                    ? SeriesAnalysis.ofEnergy(terms, calculation.theory())
                    : SeriesAnalysis.ofGap(terms)));
    approximations =
        new Approximations(analyses, calculation.couplings().stream().map(Coupling::x).toList());
  }

  static String label(String quantity) {
    return quantity.equals(ENERGY)
        ? "energy"
        : quantity.equals(TENSION) ? quantity : "gap " + quantity;
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json =
        calculation.json(
            ENERGY,
            series.energyPerPlaquette(),
            "gaps",
            series.gaps(),
            TENSION,
            byName.get(TENSION),
            "shortfalls",
            series.shortfalls().isEmpty() ? null : series.shortfalls());
    json.putAll(approximations.json());
    return json;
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
    approximations.rows().forEach(grid::addFields);
    return grid;
  }

  @Override
  public String text() {
    return calculation.heading()
        + "Coefficients of the powers of x that this order makes exact\n"
        + coefficientTable().text()
        + notes().stream().map(Text::wrapped).collect(Collectors.joining())
        + approximations.text();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(
            series.shortfalls().entrySet().stream()
                .map(
                    entry ->
                        "the series of " + entry.getKey() + " stops early: " + entry.getValue()),
            new StrongCouplingSeries(calculation.theory())
                .omittedSectors().stream()
                    .map(
                        sector ->
                            sector
                                + " gets no series, since its irrep is complex; spectrum gives its"
                                + " levels"))
        .toList();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (series.gaps().keySet().stream().anyMatch(name -> name.endsWith("*"))) {
      notes.add(
          "A star marks a further level of the same sector, which starts as another kind of"
              + " plaquette.");
    }
    if (calculation.theory().lowestOrder(Truncation.Kind.ADDITIVE)
        > Truncation.Kind.ADDITIVE.lowestOrder()) {
      notes.add(
          "A rectangle or adjoint term spends two orders on each power of x, so half as many are"
              + " exact.");
    }
    if (byName.containsKey(TENSION)) {
      notes.add(
          "The tension is the energy per link of a long string along the first basis vector. Its"
              + " series does not continue past the coupling at which that string roughens.");
    }
    return notes;
  }

  private Grid coefficientTable() {
    Grid grid =
        new Grid(
            Stream.concat(Stream.of("power"), byName.keySet().stream().map(SeriesResult::label))
                .toList());
    IntStream.range(0, byName.values().stream().mapToInt(List::size).max().orElseThrow())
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
                                                : Numerals.digits(
                                                    list.get(power).doubleValue(), 11)))
                        .toArray()));
    return grid;
  }

  @Override
  public void report(Page page) {
    page.title(calculation.title())
        .paragraph(Convention.of(calculation.theory()) + ".")
        .section("Strong-coupling series")
        .table(coefficientTable());
    notes().forEach(page::paragraph);
    approximations.report(page);
  }
}
