package org.glueball.launcher.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Text;
import org.glueball.precision.Subject;

/** A scan on one screen: a row for each coupling, and a column for each quantity. */
public record ScanTable(Calculation calculation, Spectrum spectrum) {
  /** Tells whether a job is a scan that asks for nothing which this table lacks. */
  public static boolean suits(Calculation calculation) {
    return calculation.couplings().size() > 1
        && calculation.levels().waypoints().size() == 1
        && Stream.of(Option.DETAIL, Option.VECTORS, Option.AGAINST)
            .noneMatch(calculation.job().options()::has);
  }

  /** Returns the table of the vacuum, the loops and the levels. */
  public String ofLevels() {
    Map<String, Quantity> columns = new LinkedHashMap<>();
    columns.put("energy", Quantity.ENERGY);
    columns.put("plaquette", Quantity.PLAQUETTE);
    spectrum.loops().forEach(loop -> columns.put("loop " + loop, Quantity.loop(loop)));
    spectrum.ascending().stream()
        .flatMap(point -> spectrum.levels(point).stream())
        .forEach(
            level ->
                columns.put(
                    new Subject.Gap(level.sector(), level.index()).toString(),
                    Quantity.gap(level.sector(), level.index())));
    return text(columns, "a gap");
  }

  /** Returns the table of the static potential. */
  public String ofPotential() {
    Map<String, Quantity> columns = new LinkedHashMap<>();
    spectrum
        .distances()
        .forEach(
            cells ->
                columns.put(new Subject.Potential(cells).toString(), Quantity.potential(cells)));
    return text(columns, "it");
  }

  private String text(Map<String, Quantity> columns, String settled) {
    Grid grid =
        new Grid(
            Stream.of(List.of("x"), columns.keySet(), List.of("status"))
                .flatMap(Collection::stream)
                .toList());
    for (int k = 0; k < spectrum.points().size(); k++) {
      List<String> cells =
          new ArrayList<>(List.of(Numerals.plain(spectrum.points().get(k).coupling().x())));
      for (Quantity quantity : columns.values()) {
        cells.add(spectrum.estimate(quantity, k).map(ScanTable::cell).orElse(""));
      }
      cells.add(spectrum.points().get(k).status());
      grid.add(cells.toArray());
    }
    return calculation.heading()
        + grid.text()
        + "\n"
        + "Brackets hold the uncertainty; ? is not settled to 1%. --precision 0.01 settles "
        + settled
        + ", and --detail shows more.\n";
  }

  private static String cell(Estimate estimate) {
    return Text.measured(new Measurement(estimate.value(), estimate.uncertainty()))
        + (estimate.settled() ? "" : "?");
  }
}
