package org.glueball.result.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Numerals;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Single;
import org.glueball.method.PathIntegralMethod;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.report.Page;
import org.glueball.result.Job;
import org.glueball.result.Marks;
import org.glueball.result.MethodResult;
import org.glueball.result.PointCsv;
import org.glueball.result.PointJson;
import org.glueball.sampling.BinnedArray;
import org.glueball.sampling.SimulatedPoint;

/** The points of a simulation in every form of output. */
public final class SimulationResult implements MethodResult<PathIntegralMethod.Runs> {

  /** The version of the names and shapes of the arrays. */
  private static final int DATA_VERSION = 1;

  private static final String FOOTNOTE =
      "Brackets hold the error in the last digits. The physical mass a m is the gap over the speed"
          + " of light; the column mass is (g^2/2) gap.";

  private static final String UPPER_BOUND =
      "An upper bound had too little signal for a fit, or no operator for its lightest state.";

  private final Job job;
  private final Results<PathIntegralMethod.Runs> results;
  private final Map<Coupling, SimulatedPoint> runs;
  private final ContinuumLimits continuum;

  /** Each coupling once, with the failures last. */
  private final List<Point> listed;

  public SimulationResult(Job job, Results<PathIntegralMethod.Runs> results) {
    this.job = job;
    this.results = results;
    runs = results.details().points();
    continuum = ContinuumLimits.of(job.theory(), List.copyOf(runs.values()));
    listed =
        results.points().stream()
            .distinct()
            .sorted(Comparator.comparing(point -> !point.isOk()))
            .toList();
  }

  @Override
  public Results<PathIntegralMethod.Runs> results() {
    return results;
  }

  @Override
  public JsonObject json() {
    return job.json().with("points", Json.list(points(), this::json)).with(continuum.json());
  }

  private JsonObject json(Point point) {
    SimulatedPoint run = runs.get(point.coupling());
    return run == null
        ? PointJson.head(job, point)
        : SimulationFields.of(new PointJson(job, point), run);
  }

  @Override
  public Map<String, BinnedArray> arrays() {
    Map<String, BinnedArray> arrays =
        new LinkedHashMap<>(Map.of("formatVersion", BinnedArray.of(DATA_VERSION)));
    for (SimulatedPoint point : runs.values()) {
      String prefix = "point" + job.couplings().indexOf(point.coupling()) + "/";
      arrays.put(prefix + "x", BinnedArray.of(point.coupling().x()));
      point
          .details()
          .ifPresent(
              details -> details.bins().forEach((name, array) -> arrays.put(prefix + name, array)));
    }
    return arrays;
  }

  @Override
  public Grid grid() {
    String columns =
        "x g2 beta status size quantity which value error upperBound" + PointCsv.marks(job);
    Grid grid =
        PointCsv.byValue(
            columns,
            Json.list(listed, SimulationResult::measured),
            (point, observable) ->
                Json.object("size", Objects.requireNonNull(runs.get(point.coupling())).size()));
    continuum.addTo(grid);
    return grid;
  }

  /** CSV leaves out the ratios that follow from the force. */
  private static Point measured(Point point) {
    Map<Observable, Value> values = new LinkedHashMap<>(point.values());
    values.keySet().removeAll(Set.of(Single.ROOT_TENSION, Single.SCALAR_OVER_ROOT_TENSION));
    return new Point(point.coupling(), point.status(), point.message(), values);
  }

  @Override
  public Sheet sheet() {
    Sheet sheet = job.sheet();
    new SimulationTables(listed, runs).addTo(sheet);
    continuum.addTo(sheet);
    return sheet.note(FOOTNOTE).remark(Marks.anyUpperBound(listed) ? UPPER_BOUND : "");
  }

  @Override
  public void draw(Page page) {
    if (Marks.anyUpperBound(listed)) {
      page.paragraph("Upper bounds are drawn hollow.");
    }
    new ContinuumCharts(job.theory(), continuum.points(), continuum.fits(), continuum.spectrum())
        .draw(page);
    new SimulationCharts(job.theory(), listed).draw(page);
    runs.values().forEach(point -> new EvidenceCharts(point).draw(page));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (SimulatedPoint point : runs.values()) {
      warnings.addAll(point.warnings());
      point
          .tensionAdvice(job.theory())
          .ifPresent(
              advice ->
                  warnings.add("at x = " + Numerals.plain(point.coupling().x()) + ", " + advice));
    }
    warnings.addAll(continuum.warnings());
    return warnings;
  }
}
