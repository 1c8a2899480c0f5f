package org.glueball.launcher.simulate;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.limit.ContinuumSpectrum;
import org.glueball.method.BinnedArray;
import org.glueball.method.PathIntegralMethod;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.report.Page;
import org.glueball.result.ContinuumCharts;
import org.glueball.result.ContinuumLimits;
import org.glueball.result.Job;
import org.glueball.result.Marks;
import org.glueball.result.MethodResult;
import org.glueball.result.PointCsv;
import org.glueball.result.PointJson;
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
  private final ContinuumSpectrum continuum;
  private final ContinuumLimits limits;

  /** Each coupling once, with the failures last. */
  private final List<Point> listed;

  SimulationResult(Job job, Results<PathIntegralMethod.Runs> results, ContinuumSpectrum continuum) {
    this.job = job;
    this.results = results;
    runs = results.details().points();
    this.continuum = continuum;
    limits = new ContinuumLimits(job.theory(), continuum);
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
    return job.json().with("points", Json.list(points(), this::json)).with(limits.json());
  }

  JsonObject json(Coupling coupling) {
    return json(points().get(job.couplings().indexOf(coupling)));
  }

  private JsonObject json(Point point) {
    SimulatedPoint run = runs.get(point.coupling());
    return run == null
        ? PointJson.head(job, point)
        : new SimulationFields(run).addTo(new PointJson(job, point));
  }

  @Override
  public Map<String, BinnedArray> arrays() {
    Map<String, BinnedArray> arrays =
        new LinkedHashMap<>(Map.of("formatVersion", BinnedArray.of(DATA_VERSION)));
    for (SimulatedPoint point : runs.values()) {
      String prefix = "point" + job.couplings().indexOf(point.coupling()) + "/";
      arrays.put(prefix + "x", BinnedArray.of(point.coupling().x()));
      point.details().bins().forEach((name, array) -> arrays.put(prefix + name, array));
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
            listed,
            (point, observable) ->
                Json.object("size", Objects.requireNonNull(runs.get(point.coupling())).size()));
    limits.addTo(grid);
    return grid;
  }

  @Override
  public Sheet sheet() {
    Sheet sheet = job.sheet();
    new SimulationTables(listed, runs).addTo(sheet);
    limits.addTo(sheet);
    return sheet.note(FOOTNOTE).remark(Marks.anyUpperBound(listed) ? UPPER_BOUND : "");
  }

  @Override
  public void draw(Page page) {
    if (Marks.anyUpperBound(listed)) {
      page.paragraph("Upper bounds are drawn hollow.");
    }
    new ContinuumCharts(job.theory(), continuum).draw(page);
    new SimulationCharts(job.theory(), job.levels(), listed).draw(page);
    runs.values().forEach(point -> new EvidenceCharts(point).draw(page));
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(results.warnings().stream(), continuum.warnings().stream()).toList();
  }
}
