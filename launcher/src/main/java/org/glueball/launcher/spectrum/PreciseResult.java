package org.glueball.launcher.spectrum;

import java.util.List;
import org.glueball.analysis.Uncertainty;
import org.glueball.launcher.job.Calculation;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Latex;
import org.glueball.output.Sheet;
import org.glueball.precision.PrecisePoint;
import org.glueball.report.Chart;
import org.glueball.report.LevelDiagram;
import org.glueball.report.Page;
import org.glueball.result.FurtherObservables;
import org.glueball.result.Marks;
import org.glueball.result.MethodResult;
import org.glueball.result.PointCsv;
import org.glueball.result.PointJson;
import org.glueball.result.PointTable;
import org.glueball.sampling.SimulatedPoint;

/** A scan to some precision: a row for each coupling, and a column for each quantity. */
public record PreciseResult(Calculation job, Results<List<PrecisePoint>> results)
    implements MethodResult<List<PrecisePoint>> {
  private String key() {
    boolean sampled =
        points().stream()
            .flatMap(point -> point.values().values().stream())
            .anyMatch(value -> value.errorKind() == Value.ErrorKind.STATISTICAL);
    return "Brackets hold the uncertainty of the last digits."
        + (sampled ? " * marks a statistical error, from the path integral." : "")
        + (Marks.anyUpperBound(points()) ? " < marks an upper bound." : "");
  }

  private PrecisePoint details(Point point) {
    return results.details().get(points().indexOf(point));
  }

  @Override
  public JsonObject json() {
    return job.json()
        .with("uncertaintyRule", Uncertainty.RULE)
        .with("points", Json.list(points(), this::json));
  }

  private JsonObject json(Point point) {
    PointJson json = PointJson.ofMixedMethods(job, point);
    if (point.isOk()) {
      PrecisePoint details = details(point);
      json.put("method", details.method()).put("precise", details.shortfall().isEmpty());
      details
          .truncation()
          .ifPresent(last -> json.put("truncation", last.kind()).put("order", last.order()));
      json.put("size", details.simulation().map(SimulatedPoint::size));
    }
    return json.vacuum().levels(gap -> Json.object()).loops().potential().json();
  }

  @Override
  public Grid grid() {
    return rows(PointCsv.marks(job));
  }

  private Grid rows(String marks) {
    return PointCsv.byValue(
        "x g2 beta status quantity value uncertainty upperBound method" + marks,
        points(),
        (point, observable) -> Json.object("quantity", observable));
  }

  @Override
  public Sheet sheet() {
    return sheet(false);
  }

  @Override
  public String latex() {
    return Latex.of(sheet(true));
  }

  private Sheet sheet(boolean withStatus) {
    List<Observable> shown =
        PointTable.observables(points()).stream().filter(PreciseResult::hasColumn).toList();
    PointTable table =
        PointTable.scan(
            points(), shown, value -> value.errorKind() == Value.ErrorKind.STATISTICAL ? "*" : "");
    table.column("method", row -> way(row.point()));
    Sheet sheet = job.sheet().table("", (withStatus ? table.status() : table).grid());
    sheet.table(
        FurtherObservables.HEADING,
        PointTable.ofValues(
                Value.ErrorKind.STATISTICAL, points(), observable -> !hasColumn(observable))
            .quantities()
            .column("method", row -> row.value().orElseThrow().method())
            .grid());
    if (job.wantsDetail()) {
      sheet.table("Every number", rows(""));
    }
    return sheet.note(shown.isEmpty() ? "" : key()).remark(Marks.explainSigns(points(), shown));
  }

  /** What only comes along with a simulation would make the rows too wide. */
  private static boolean hasColumn(Observable observable) {
    return observable instanceof Observable.Single
        ? observable == Observable.Single.ENERGY || observable == Observable.Single.PLAQUETTE
        : !(observable instanceof Observable.MassOverRootTension)
            && !FurtherObservables.has(observable);
  }

  private String way(Point point) {
    if (!point.isOk()) {
      return "out of reach";
    }
    PrecisePoint details = details(point);
    String way =
        details.method().equals(CoupledClusterMethod.NAME)
            ? details.truncation().map(String::valueOf).orElse("")
            : details.method().replace('-', ' ');
    return way + (details.shortfall().isPresent() ? ", short of the precision" : "");
  }

  @Override
  public void draw(Page page) {
    LevelDiagram.draw(page, points());
    PointTable.observables(points()).stream()
        .filter(observable -> !FurtherObservables.has(observable))
        .forEach(observable -> page.chart(Chart.overCoupling(points(), observable)));
  }
}
