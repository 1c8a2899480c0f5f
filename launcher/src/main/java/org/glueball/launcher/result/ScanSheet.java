package org.glueball.launcher.result;

import static org.glueball.launcher.option.OutputOptions.AGAINST;
import static org.glueball.launcher.option.OutputOptions.DETAIL;
import static org.glueball.launcher.option.QuantityOptions.VECTORS;

import java.util.List;
import java.util.stream.Stream;
import org.glueball.launcher.job.Calculation;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.output.Grid;
import org.glueball.output.Sheet;

/** A scan of a fixed order on one screen. */
public final class ScanSheet {
  private ScanSheet() {}

  /** Tells whether a job is a scan that asks for nothing which this sheet lacks. */
  public static boolean suits(Calculation calculation) {
    return calculation.couplings().size() > 1
        && calculation.levels().waypoints().size() == 1
        && Stream.of(DETAIL, VECTORS, AGAINST).noneMatch(calculation.options()::has);
  }

  /**
   * Returns the sheet of some observables.
   *
   * @param settled what a precision would settle, in words
   */
  public static Sheet of(
      Calculation calculation, List<Point> points, List<Observable> shown, String settled) {
    Grid grid =
        PointTable.scan(
                points,
                shown,
                value -> value.is(Mark.SETTLED) || value.is(Mark.SCREENING_WINS) ? "" : "?")
            .column("status", row -> row.point().status())
            .grid();
    return calculation
        .sheet()
        .table("", grid)
        .line(
            "Brackets hold the uncertainty; ? is not settled to 1%. --precision 0.01 settles "
                + settled
                + ", and --detail shows more.")
        .remark(Marks.explainSigns(points, shown));
  }
}
