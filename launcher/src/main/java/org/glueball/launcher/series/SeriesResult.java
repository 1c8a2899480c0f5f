package org.glueball.launcher.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.SeriesAnalysis;
import org.glueball.engine.Series;
import org.glueball.engine.StrongCouplingSeries;
import org.glueball.engine.Truncation;
import org.glueball.launcher.job.Calculation;
import org.glueball.output.Grid;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Page;
import org.glueball.result.Result;
import org.glueball.theory.Numerals;

/** Strong-coupling series, with what their approximants say. */
public final class SeriesResult implements Result {
  static final String ENERGY = "energyPerPlaquette";
  private static final String TENSION = "tension";

  private final Calculation job;
  private final Series<Number> series;
  private final Map<String, List<? extends Number>> byName = new LinkedHashMap<>();
  private final Approximations approximations;

  /** Takes the coefficients of the tension too, if they were asked for. */
  public SeriesResult(Calculation job, Series<Number> series, Optional<List<Double>> tension) {
    this.job = job;
    this.series = series;
    byName.put(ENERGY, series.energyPerPlaquette());
    byName.putAll(series.gaps());
    tension.ifPresent(terms -> byName.put(TENSION, terms));
    Map<String, SeriesAnalysis> analyses = new LinkedHashMap<>();
    byName.forEach(
        (name, terms) ->
            analyses.put(
                name,
                name.equals(ENERGY)
                    ? SeriesAnalysis.ofEnergy(terms, job.theory())
                    : SeriesAnalysis.ofGap(terms)));
    approximations =
        new Approximations(analyses, job.couplings().stream().map(Coupling::x).toList());
  }

  static String label(String quantity) {
    return quantity.equals(ENERGY)
        ? "energy"
        : quantity.equals(TENSION) ? quantity : "gap " + quantity;
  }

  @Override
  public JsonObject json() {
    return job.json()
        .with(ENERGY, series.energyPerPlaquette())
        .with("gaps", series.gaps())
        .with(TENSION, byName.get(TENSION))
        .with("shortfalls", series.shortfalls().isEmpty() ? null : series.shortfalls())
        .with(approximations.json());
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
  public Sheet sheet() {
    Sheet sheet =
        job.sheet()
            .table(
                "Coefficients of the powers of x that this order makes exact", coefficientTable());
    notes().forEach(sheet::remark);
    approximations.addTo(sheet);
    return sheet;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    series
        .shortfalls()
        .forEach(
            (name, reason) -> warnings.add("the series of " + name + " stops early: " + reason));
    new StrongCouplingSeries(job.theory())
        .omittedSectors()
        .forEach(
            sector ->
                warnings.add(
                    sector
                        + " gets no series, since its irrep is complex; spectrum gives its"
                        + " levels"));
    return warnings;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (series.gaps().keySet().stream().anyMatch(name -> name.endsWith("*"))) {
      notes.add(
          "A star marks a further level of the same sector, which starts as another kind of"
              + " plaquette.");
    }
    if (job.theory().lowestOrder(Truncation.Kind.ADDITIVE)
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
    int powers = byName.values().stream().mapToInt(List::size).max().orElseThrow();
    for (int power = 0; power < powers; power++) {
      List<Object> cells = new ArrayList<>(List.of(power));
      for (List<? extends Number> terms : byName.values()) {
        cells.add(power < terms.size() ? cell(terms.get(power)) : "");
      }
      grid.add(cells.toArray());
    }
    return grid;
  }

  private static String cell(Number term) {
    return term instanceof BigFraction exact
        ? Text.fraction(exact)
        : Numerals.digits(term.doubleValue(), 11);
  }

  @Override
  public void draw(Page page) {
    approximations.draw(page);
  }
}
