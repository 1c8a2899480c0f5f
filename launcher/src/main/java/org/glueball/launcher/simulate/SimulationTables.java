package org.glueball.launcher.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.result.Marks;
import org.glueball.result.PointTable;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.theory.Numerals;
import org.jspecify.annotations.Nullable;

/** The tables of simulated points. */
record SimulationTables(List<Point> points, Map<Coupling, SimulatedPoint> runs) {
  private static final Value.ErrorKind ERRORS = Value.ErrorKind.STATISTICAL;

  void addTo(Sheet sheet) {
    sheet.table("Vacuum, per plaquette", vacuum());
    PointTable.addLoopsAndOthers(sheet, ERRORS, points)
        .table("The scale, from strings that wind around the lattice", scales());
    sheet
        .table(PointTable.moves(points) ? "Lowest levels" : "Lowest levels at rest", levels())
        .remark(Marks.explainThreshold(points));
    sheet.table(
        "Static potential",
        PointTable.ofValues(ERRORS, points, Observable.Potential.class::isInstance)
            .potential(this::note));
    PointTable.addUnbrokenStrings(sheet, ERRORS, points);
    sheet.table(
        "Lattice values in units of the string, with the longest force for its tension",
        PointTable.stringUnits(ERRORS, points));
  }

  /** A cell that comes from the run of a row's point. */
  private Function<PointTable.Row, @Nullable Object> fromRun(
      Function<SimulatedPoint, Object> cell) {
    return row -> Optional.ofNullable(runs.get(row.point().coupling())).map(cell).orElse("");
  }

  private Grid vacuum() {
    PointTable table = PointTable.ofPoints(ERRORS, points).couplings();
    table
        .value(Single.ENERGY, 8)
        .value(Single.PLAQUETTE, 8)
        .column("size", fromRun(SimulatedPoint::size));
    table.column(
        "steps",
        fromRun(run -> Text.joined(Json.list(run.steps(), step -> Numerals.digits(step, 3)), ",")));
    table.column("measurements", fromRun(SimulatedPoint::measurements));
    return table
        .column(
            "tau_int",
            fromRun(
                run ->
                    run.details().autocorrelationTime().stream()
                        .mapToObj(time -> Text.fixed(time, 1))
                        .findFirst()
                        .orElse("")))
        .status()
        .grid();
  }

  private Grid scales() {
    List<PointTable.Row> rows = new ArrayList<>();
    for (Point point : points) {
      Stream.of(Single.TORELON, Single.SPEED_OF_LIGHT)
          .filter(point.values()::containsKey)
          .limit(1)
          .forEach(first -> rows.add(new PointTable.Row(point, first)));
    }
    PointTable table =
        new PointTable(ERRORS, rows)
            .value(Single.TORELON, 8)
            .value(Single.SPEED_OF_LIGHT, 8)
            .value(Single.TENSION, 8);
    return table
        .column("L sqrt(sigma)", fromRun(run -> Text.fixed(run.details().width().orElse(null), 1)))
        .note(this::note)
        .grid();
  }

  private Grid levels() {
    PointTable table = PointTable.ofValues(ERRORS, points, Gap.class::isInstance);
    (PointTable.moves(points) ? table.momentum() : table).level().value("gap", 8).mass();
    return table
        .number("m/sqrt(sigma)", 8, row -> new Observable.MassOverRootTension(row.gap()))
        .note(this::note)
        .grid();
  }

  private String note(PointTable.Row row) {
    SimulatedPoint run = Objects.requireNonNull(runs.get(row.point().coupling()));
    if (!run.details().conclusive()) {
      return "no verdict";
    }
    return row.value().orElseThrow().is(Mark.UPPER_BOUND) ? "upper bound" : "fitted";
  }
}
