package org.glueball.launcher.spectrum;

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

/** A scan on one screen: a row for each coupling, and a column for each level. */
record ScanTable(Calculation calculation, Spectrum spectrum) {
  /** Tells whether a job is a scan that asks for nothing which this table lacks. */
  static boolean suits(Calculation calculation) {
    return calculation.couplings().size() > 1
        && calculation.levels().waypoints().size() == 1
        && Stream.of(Option.DETAIL, Option.VECTORS, Option.AGAINST)
            .noneMatch(calculation.job().options()::has);
  }

  private Map<String, Quantity> columns() {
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
    return columns;
  }

  String text() {
    Map<String, Quantity> columns = columns();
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
        + "Brackets hold the uncertainty; ? is not settled to 1%. --precision 0.01 settles a gap,"
        + " and --detail shows more.\n";
  }

  private static String cell(Estimate estimate) {
    return Text.measured(new Measurement(estimate.value(), estimate.uncertainty()))
        + (estimate.settled() ? "" : "?");
  }
}
