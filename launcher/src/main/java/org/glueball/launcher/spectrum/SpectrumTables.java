package org.glueball.launcher.spectrum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.ScalingWindow;
import org.glueball.analysis.Spectrum;
import org.glueball.engine.CoupledCluster;
import org.glueball.method.Mark;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Text;
import org.glueball.result.Marks;
import org.glueball.result.PointTable;
import org.glueball.theory.Numerals;

/** The tables of a spectrum. */
record SpectrumTables(Results<Spectrum> results) {
  private Optional<Outcome.Solved> solved(Point point) {
    return results.details().points().get(results.points().indexOf(point)).solved();
  }

  Grid vacuum() {
    PointTable table =
        PointTable.ofPoints(Value.ErrorKind.TRUNCATION, results.points()).couplings();
    table
        .value(Single.ENERGY, 8)
        .change(row -> Single.ENERGY)
        .value(Single.PLAQUETTE, 6)
        .change(row -> Single.PLAQUETTE);
    table.column(
        "residual",
        row ->
            solved(row.point())
                .map(found -> Text.format("%.0e", found.vacuum().residual()))
                .orElse(""));
    return table.column("status", row -> status(row.point())).grid();
  }

  private static String status(Point point) {
    return point.status()
        + point
            .value(Single.PLAQUETTE)
            .map(
                mean -> Math.abs(mean.value()) > 1 ? ", but a plaquette above 1 is unphysical" : "")
            .orElse("");
  }

  Grid levels() {
    List<PointTable.Row> rows = new ArrayList<>();
    Map<PointTable.Row, String> omitted = new HashMap<>();
    for (Point point : results.points()) {
      point.values(Gap.class).keySet().forEach(gap -> rows.add(new PointTable.Row(point, gap)));
      for (Outcome.Omission omission :
          solved(point).map(Outcome.Solved::omissions).orElse(List.of())) {
        PointTable.Row row = new PointTable.Row(point, Gap.of(omission.sector(), -1));
        rows.add(row);
        omitted.put(row, omission.message());
      }
    }
    PointTable table =
        new PointTable(Value.ErrorKind.TRUNCATION, rows)
            .momentum()
            .level()
            .value("gap", 6)
            .change(PointTable.Row::observable)
            .mass();
    return table
        .note(
            row ->
                row.value()
                    .map(SpectrumTables::note)
                    .orElseGet(() -> omitted.getOrDefault(row, "")))
        .grid();
  }

  private static String note(Value gap) {
    if (gap.is(Mark.COMPLEX)) {
      return Text.format("complex: %+.2gi", gap.imaginary());
    }
    return gap.is(Mark.UNSHIFTED)
        ? "still at its x = 0 value"
        : gap.is(Mark.SETTLED) ? "settled" : "";
  }

  /** The scaling windows that were found. */
  static Grid windows(List<ScalingWindow> windows) {
    Grid grid = new Grid("quantity", "value", "spread", "window");
    for (ScalingWindow window : windows) {
      window
          .range()
          .ifPresent(
              range -> {
                String where =
                    "x from " + Numerals.plain(range.from()) + " to " + Numerals.plain(range.to());
                grid.add(
                    window.quantity(),
                    Text.rounded(range.value(), range.spread(), 3),
                    Text.uncertainty(range.spread(), 3),
                    where);
              });
    }
    return grid;
  }

  String footnote(String strategy) {
    CoupledCluster model = results.details().model();
    return model.unknowns()
        + " unknowns, "
        + model.terms()
        + " terms, solved by "
        + strategy
        + ". "
        + Marks.UNCERTAINTY;
  }
}
