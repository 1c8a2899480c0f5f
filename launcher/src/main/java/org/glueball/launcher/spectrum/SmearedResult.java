package org.glueball.launcher.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Methods;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.SamplingOptions;
import org.glueball.launcher.option.TruncationOptions;
import org.glueball.limit.ContinuumSpectrum;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Chart;
import org.glueball.report.LevelDiagram;
import org.glueball.report.Page;
import org.glueball.result.ContinuumCharts;
import org.glueball.result.ContinuumLimits;
import org.glueball.result.Estimates;
import org.glueball.result.Job;
import org.glueball.result.Marks;
import org.glueball.result.MethodResult;
import org.glueball.result.PointCsv;
import org.glueball.result.PointJson;
import org.glueball.result.PointTable;
import org.glueball.result.Result;
import org.glueball.smeared.SmearedMethod;
import org.glueball.smeared.SmearedPoint;
import org.glueball.theory.Numerals;

/** A spectrum from exp S on smeared loops. */
record SmearedResult(
    Job job, Results<Map<Coupling, SmearedPoint>> results, ContinuumSpectrum continuum)
    implements MethodResult<Map<Coupling, SmearedPoint>> {
  private static final String COLUMNS =
      "x g2 beta status size energyPerPlaquette energyUncertainty energyError plaquette"
          + " plaquetteUncertainty plaquetteError sector index degeneracy p1 p2 p3 gap gapChange"
          + " gapUncertainty gapError mass";
  private static final String RULE =
      "+- covers the noise of the samples, the functions that S and F lack, and the volume if the"
          + " program chose it. The energy is an upper bound within its noise.";

  /** Plans the work of a calculation. */
  static Work work(Calculation calculation, Resources resources) {
    Methods methods = new Methods(calculation, resources);
    SmearedMethod plain =
        methods.smeared(calculation.order(), calculation.options().get(SamplingOptions.SIZE));
    SmearedMethod method =
        calculation.solvers().stream()
            .findFirst()
            .map(solver -> plain.solvedBy(solver.strategy(), solver.settings()))
            .orElse(plain);
    Question question = calculation.question();
    return new Work(
        () -> methods.require(method, TruncationOptions.ANY_TRUNCATION),
        () -> method.forecast(question),
        () -> forecast(calculation, method),
        () -> solve(calculation, method.within(resources.timeFor(calculation))));
  }

  private static Result solve(Job job, SmearedMethod method) {
    Results<Map<Coupling, SmearedPoint>> results = method.compute(job.question());
    return new SmearedResult(job, results, ContinuumSpectrum.of(job.theory(), results.points()));
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(results.warnings().stream(), continuum.warnings().stream()).toList();
  }

  private static Result forecast(Job job, SmearedMethod method) {
    List<JsonObject> rows = new ArrayList<>();
    for (Coupling coupling : job.couplings()) {
      Question question = job.question().at(List.of(coupling));
      rows.add(
          Json.object("x", coupling.x())
              .with("size", method.expectedSize(question, coupling))
              .with(Estimates.fields(method.forecast(question))));
    }
    return new Estimates(
        job,
        rows,
        "x size memoryBytes processorSeconds",
        "Nothing was solved. The size grows if the glueball turns out larger.");
  }

  private Optional<SmearedPoint> details(Point point) {
    return Optional.ofNullable(results.details().get(point.coupling()));
  }

  @Override
  public JsonObject json() {
    return job.json()
        .with("points", Json.list(points(), this::json))
        .with("uncertaintyRule", RULE)
        .with(new ContinuumLimits(job.theory(), continuum).json());
  }

  private JsonObject json(Point point) {
    PointJson json = new PointJson(job, point).vacuum();
    for (SmearedPoint run : details(point).stream().toList()) {
      json.put("energyError", run.noise().get(Single.ENERGY))
          .put("plaquetteError", run.noise().get(Single.PLAQUETTE));
      json.put("size", run.vacuum().size())
          .put("measurements", run.samples())
          .put("acceptance", run.acceptance());
      json.put("variance", run.variance().value()).put("varianceError", run.variance().error());
      json.levels(gap -> level(run, gap)).loops();
      JsonObject errors = Json.object();
      point
          .values(Observable.Loop.class)
          .keySet()
          .forEach(loop -> errors.with(loop.which(), run.noise().get(loop)));
      json.put("loopErrors", errors.isEmpty() ? null : errors)
          .put("coefficients", run.vacuum().coefficients());
    }
    return json.json();
  }

  private static JsonObject level(SmearedPoint run, Gap gap) {
    Value fromK = Objects.requireNonNull(run.fromK().get(gap));
    Value fromLanczos = Objects.requireNonNull(run.fromLanczos().get(gap));
    return Json.object("gapError", run.noise().get(gap))
        .with("fromK", fromK.value())
        .with("fromKError", fromK.error())
        .with("fromLanczos", fromLanczos.value())
        .with("fromLanczosError", fromLanczos.error())
        .with(
            "gapByOrder",
            Json.list(
                orders(run, gap).entrySet(),
                order ->
                    Json.object("order", order.getKey())
                        .with("value", order.getValue().value())
                        .with("error", order.getValue().error())));
  }

  private static Map<Integer, Value> orders(SmearedPoint run, Gap gap) {
    return Objects.requireNonNull(run.byOrder().get(gap));
  }

  @Override
  public Grid grid() {
    String columns = COLUMNS + PointCsv.loops(job);
    return PointCsv.byItem(
        columns + PointCsv.marks(job), "levels", points(), Json.list(points(), this::json));
  }

  @Override
  public Sheet sheet() {
    Value.ErrorKind errors = Value.ErrorKind.TRUNCATION;
    PointTable vacuum =
        PointTable.ofPoints(errors, points())
            .couplings()
            .value(Single.ENERGY, 8)
            .value(Single.PLAQUETTE, 6);
    vacuum.column(
        "variance",
        row -> details(row.point()).map(run -> Text.measured(run.variance())).orElse(""));
    vacuum.column("size", row -> details(row.point()).map(run -> run.vacuum().size()).orElse(null));
    Sheet sheet = job.sheet().table("Vacuum, per plaquette", vacuum.status().grid());
    PointTable.addLoopsAndOthers(sheet, errors, points());
    PointTable levels =
        PointTable.ofValues(errors, points(), Gap.class::isInstance)
            .momentum()
            .level()
            .value("gap", 6);
    levels.column(
        "noise",
        row ->
            Text.uncertainty(
                Objects.requireNonNull(
                    details(row.point()).orElseThrow().noise().get(row.observable())),
                6));
    sheet
        .table("Levels", levels.change(PointTable.Row::observable).mass().note(row -> "").grid())
        .remark(Marks.explainThreshold(points()));
    new ContinuumLimits(job.theory(), continuum).addTo(sheet);
    return sheet.note(RULE);
  }

  @Override
  public Sheet fullSheet() {
    Grid grid = new Grid("x", "function", "coefficient");
    results
        .details()
        .forEach(
            (coupling, run) ->
                run.vacuum()
                    .coefficients()
                    .forEach(
                        (name, value) ->
                            grid.add(
                                Numerals.plain(coupling.x()), name, Numerals.digits(value, 4))));
    return sheet().table("The coefficients of S", grid);
  }

  @Override
  public void draw(Page page) {
    LevelDiagram.draw(page, points());
    new ContinuumCharts(job.theory(), continuum).draw(page);
    if (points().size() > 1) {
      page.section("Over the coupling");
      PointTable.observables(points())
          .forEach(observable -> page.chart(Chart.overCoupling(points(), observable)));
    }
    page.section("Over the order of F");
    for (Observable observable : PointTable.observables(points())) {
      if (observable instanceof Gap gap) {
        page.chart(overOrders(gap));
      }
    }
  }

  private Chart overOrders(Gap gap) {
    Chart chart = new Chart("Gap of " + gap + " over the order", "order", "gap");
    results
        .details()
        .forEach(
            (coupling, run) -> {
              if (run.byOrder().containsKey(gap)) {
                chart.curve(
                    "x = " + Numerals.plain(coupling.x()),
                    Json.list(
                        orders(run, gap).entrySet(),
                        order -> Chart.Mark.of(order.getKey(), order.getValue())));
              }
            });
    return chart;
  }
}
