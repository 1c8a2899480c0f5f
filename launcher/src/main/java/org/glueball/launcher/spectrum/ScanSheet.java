package org.glueball.launcher.spectrum;

import java.util.List;
import org.glueball.launcher.job.Calculation;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.output.Grid;
import org.glueball.output.Sheet;
import org.glueball.result.Job;
import org.glueball.result.Marks;
import org.glueball.result.PointTable;

/** A scan of a fixed order on one screen. */
public final class ScanSheet {
  private ScanSheet() {}

  /** Tells whether a job is a scan that asks for nothing which this sheet lacks. */
  public static boolean suits(Calculation job) {
    return job.couplings().size() > 1 && job.levels().waypoints().size() == 1 && !job.wantsDetail();
  }

  /**
   * Returns the sheet of some observables.
   *
   * @param settled what a precision would settle, in words
   */
  public static Sheet of(Job job, List<Point> points, List<Observable> shown, String settled) {
    Grid grid =
        PointTable.scan(points, shown, value -> value.is(Mark.SETTLED) ? "" : "?").status().grid();
    return job.sheet()
        .table("", grid)
        .line(
            "Brackets hold the uncertainty; ? is not settled to 1%. --precision 0.01 settles "
                + settled
                + ", and --detail shows more.")
        .remark(Marks.explainSigns(points, shown));
  }
}
