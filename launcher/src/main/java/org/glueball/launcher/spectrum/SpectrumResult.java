package org.glueball.launcher.spectrum;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.ScalingWindow;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.Uncertainty;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Sector;
import org.glueball.launcher.job.Calculation;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Page;
import org.glueball.result.Job;
import org.glueball.result.Marks;
import org.glueball.result.MethodResult;
import org.glueball.result.PointCsv;
import org.glueball.result.PointJson;
import org.glueball.result.PointTable;

/** A spectrum of a fixed order. */
record SpectrumResult(
    Calculation job,
    Results<Spectrum> results,
    List<ScalingWindow> windows,
    List<Spectrum.EmptySector> empty,
    Optional<Eigenvectors> vectors,
    Optional<SimulationBeside> against)
    implements MethodResult<Spectrum> {
  private static final String COLUMNS =
      "x g2 beta status energyPerPlaquette energyChange plaquette plaquetteChange residual sector"
          + " index degeneracy gap gapImaginary gapChange mass unshifted p1 p2 p3 energyUncertainty"
          + " plaquetteUncertainty gapUncertainty settled";

  static List<Observable> vacuumObservables(Job job) {
    List<Observable> observables =
        new ArrayList<>(List.of(Observable.Single.ENERGY, Observable.Single.PLAQUETTE));
    job.question().loops().forEach(loop -> observables.add(new Observable.Loop(loop)));
    return observables;
  }

  private Spectrum spectrum() {
    return results.details();
  }

  /** It covers the vacuum's numbers and the lowest levels at rest. */
  private SimulateAdvice advice() {
    List<Observable> wanted = vacuumObservables(job);
    job.levels().sectors().stream()
        .filter(sector -> sector.momentum().isAtRest())
        .forEach(sector -> wanted.add(Observable.Gap.of(sector, 0)));
    return new SimulateAdvice(job, wanted);
  }

  @Override
  public JsonObject json() {
    CoupledCluster model = spectrum().model();
    JsonObject json =
        job.json()
            .with("unknowns", model.unknowns())
            .with("terms", model.terms())
            .with("tableBytes", model.bytes())
            .with("points", objects())
            .with(
                "emptySectors",
                Json.list(empty, one -> json(one.sector(), "firstOrder", one.firstOrder())))
            .with("uncertaintyRule", Uncertainty.RULE);
    json.put(
        "scaling",
        Json.object("criterion", ScalingWindow.CRITERION)
            .with("windows", Json.list(windows, SpectrumResult::json)));
    json.with("against", against.map(SimulationBeside::json))
        .with("functions", vectors.map(Eigenvectors::functions));
    return json;
  }

  private static JsonObject json(Sector sector, String key, Object value) {
    return Json.object("sector", sector)
        .with("momentum", sector.momentum().fractions())
        .with(key, value);
  }

  private static JsonObject json(ScalingWindow window) {
    JsonObject json =
        Json.object("sector", window.sector())
            .with("quantity", window.quantity())
            .with("found", window.range().isPresent());
    window
        .range()
        .ifPresent(
            found ->
                json.with("from", found.from())
                    .with("to", found.to())
                    .with("value", found.value())
                    .with("spread", found.spread()));
    return json;
  }

  private List<JsonObject> objects() {
    return IntStream.range(0, points().size()).mapToObj(this::object).toList();
  }

  private JsonObject object(int k) {
    Point point = points().get(k);
    PointJson json = new PointJson(job, point).vacuum();
    Optional<Outcome.Solved> solved = spectrum().points().get(k).solved();
    if (solved.isPresent()) {
      json.put("residual", solved.get().vacuum().residual())
          .put("iterations", solved.get().vacuum().iterations());
      json.levels(
          gap ->
              Json.object("unshifted", point.value(gap).orElseThrow().is(Mark.UNSHIFTED))
                  .with(vectors.map(found -> found.json(k, gap)).orElseGet(Json::object)));
      json.put(
          "omitted",
          Json.listIfAny(
              solved.get().omissions(), one -> json(one.sector(), "message", one.message())));
      json.loops().put("coefficients", vectors.map(found -> found.vacuum(k)));
    }
    return json.put("simulate", advice().command(point))
        .put(
            "unsettled",
            point.isOk() ? Json.listIfAny(advice().unsettled(point), Marks::name) : null)
        .json();
  }

  @Override
  public Grid grid() {
    String columns = COLUMNS + PointCsv.loops(job);
    return vectors
        .map(Eigenvectors::grid)
        .orElseGet(
            () -> PointCsv.byItem(columns + PointCsv.marks(job), "levels", points(), objects()));
  }

  @Override
  public Sheet sheet() {
    if (!ScanSheet.suits(job)) {
      return fullSheet();
    }
    Set<Observable> columns = new LinkedHashSet<>(vacuumObservables(job));
    spectrum().ascending().forEach(k -> columns.addAll(points().get(k).values().keySet()));
    return ScanSheet.of(job, points(), List.copyOf(columns), "a gap");
  }

  @Override
  public Sheet fullSheet() {
    SpectrumTables tables = new SpectrumTables(results);
    Sheet sheet =
        job.sheet()
            .table("Vacuum, per plaquette", tables.vacuum())
            .remark(String.join(". ", problems()));
    PointTable.addLoopsAndOthers(sheet, Value.ErrorKind.TRUNCATION, points());
    sheet.table("Levels", tables.levels()).remark(Marks.explainThreshold(points())).note(absence());
    vectors.ifPresent(found -> sheet.table("Largest components", found.largest()));
    Grid flat = SpectrumTables.windows(windows);
    sheet
        .table("Flat ranges of the lattice values", flat)
        .remark(flat.isEmpty() ? "" : ScalingWindow.CRITERION);
    against.ifPresent(simulation -> simulation.addTo(sheet));
    return advice()
        .addTo(
            sheet.note(tables.footnote(job.solvers().get(0).installed().name())),
            Json.list(spectrum().ascending(), points()::get));
  }

  @Override
  public void draw(Page page) {
    new SpectrumReport(this, page).write();
    vectors.ifPresent(found -> found.draw(page));
  }

  /**
   * Among all sectors some are always empty at a low order; only one that was named is worth a
   * warning.
   */
  @Override
  public List<String> warnings() {
    return empty.isEmpty() || spectrum().choice().isEverything() ? List.of() : List.of(absence());
  }

  private String absence() {
    Map<String, Set<String>> byOrder = new TreeMap<>();
    for (Spectrum.EmptySector one : empty) {
      String when =
          one.firstOrder().isPresent()
              ? "from order " + one.firstOrder().getAsInt()
              : "only at a far higher order, if at all";
      byOrder
          .computeIfAbsent(when, unused -> new LinkedHashSet<>())
          .add(one.sector() + Text.at(one.sector().momentum()));
    }
    List<String> parts = new ArrayList<>();
    byOrder.forEach(
        (when, names) ->
            parts.add(
                String.join(", ", names) + (names.size() > 1 ? " have one " : " has one ") + when));
    return parts.isEmpty()
        ? ""
        : "At "
            + spectrum().model().truncation()
            + " these sectors have no state: "
            + String.join("; ", parts)
            + ".";
  }
}
