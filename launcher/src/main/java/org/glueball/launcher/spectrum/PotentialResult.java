package org.glueball.launcher.spectrum;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.Uncertainty;
import org.glueball.launcher.job.Calculation;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.method.StringTension;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.report.Chart;
import org.glueball.report.Literature;
import org.glueball.report.Page;
import org.glueball.report.TensionCharts;
import org.glueball.result.Marks;
import org.glueball.result.MethodResult;
import org.glueball.result.PointCsv;
import org.glueball.result.PointJson;
import org.glueball.result.PointTable;
import org.glueball.theory.Numerals;
import org.glueball.theory.StringAxis;

/** The static potential of a fixed order: how far it holds, and what would answer the rest. */
public record PotentialResult(
    Calculation job, Results<Spectrum> results, Optional<SimulationBeside> against)
    implements MethodResult<Spectrum> {
  private static final String COLUMNS =
      "x g2 beta status distance energy energyChange energyUncertainty settled force"
          + " forceUncertainty";
  private static final int MOST_CURVES = 8;

  private List<Observable.Potential> strings() {
    return Json.list(job.question().distances(), Observable.Potential::new);
  }

  private List<Point> ascending() {
    return Json.list(results.details().ascending(), points()::get);
  }

  private Optional<Integer> tensionDistance() {
    return CoupledClusterMethod.tensionDistance(job.question());
  }

  @Override
  public JsonObject json() {
    return job.json()
        .with("points", Json.list(points(), this::json))
        .with("uncertaintyRule", Uncertainty.RULE)
        .with("against", against.map(SimulationBeside::json));
  }

  private JsonObject json(Point point) {
    PointJson json =
        new PointJson(job, point)
            .potential()
            .put("settledUpToDistance", point.isOk() ? longestSettled(point) : null);
    return json.others().put("simulate", advice().command(point)).json();
  }

  private static boolean has(Point point, Observable string, Mark mark) {
    return point.value(string).filter(value -> value.is(mark)).isPresent();
  }

  private int longestSettled(Point point) {
    return strings().stream()
        .takeWhile(string -> has(point, string, Mark.SETTLED))
        .mapToInt(Observable.Potential::distance)
        .max()
        .orElse(0);
  }

  private SimulateAdvice advice() {
    return new SimulateAdvice(job, List.copyOf(strings()));
  }

  private static boolean isScreened(Point point, Observable.Potential string) {
    return point.value(new Observable.UnbrokenString(string.distance())).isPresent();
  }

  @Override
  public Grid grid() {
    return PointCsv.byItem(
        COLUMNS
            + (job.isScreenable() ? " screeningWins unbrokenEnergy unbrokenEnergyUncertainty" : ""),
        "potential",
        points(),
        Json.list(points(), this::json));
  }

  @Override
  public Sheet sheet() {
    List<Observable> shown = new ArrayList<>(strings());
    PointTable.observables(points()).stream()
        .filter(Observable.UnbrokenString.class::isInstance)
        .forEach(shown::add);
    return ScanSheet.suits(job) ? ScanSheet.of(job, points(), shown, "it") : fullSheet();
  }

  @Override
  public Sheet fullSheet() {
    List<PointTable.Row> rows = new ArrayList<>();
    points()
        .forEach(point -> strings().forEach(string -> rows.add(new PointTable.Row(point, string))));
    Sheet sheet =
        job.sheet()
            .table(
                "Static potential",
                new PointTable(Value.ErrorKind.TRUNCATION, rows).potential(PotentialResult::note));
    PointTable.addUnbrokenStrings(sheet, Value.ErrorKind.TRUNCATION, points());
    String heading =
        "Lattice values in units of the string, with the force at R = "
            + tensionDistance().orElse(0)
            + " for its tension";
    sheet.table(heading, PointTable.stringUnits(Value.ErrorKind.TRUNCATION, ascending()));
    PointTable.addLoopsAndOthers(sheet, Value.ErrorKind.TRUNCATION, points());
    against.ifPresent(simulation -> simulation.addTo(sheet));
    return advice().addTo(sheet.note(reliability()), ascending());
  }

  private static String note(PointTable.Row row) {
    if (row.observable() instanceof Observable.Potential string
        && isScreened(row.point(), string)) {
      return "screening may win";
    }
    String missing =
        row.point().isOk() ? "complex or negative at this order" : row.point().status();
    return row.value().map(value -> value.is(Mark.SETTLED) ? "settled" : "").orElse(missing);
  }

  private String reliability() {
    StringBuilder text = new StringBuilder();
    Set<Integer> named = new HashSet<>();
    for (Point point : ascending()) {
      int longest = longestSettled(point);
      if (!advice().unsettled(point).isEmpty() && named.add(longest)) {
        text.append("At x = ").append(Numerals.plain(point.coupling().x()));
        text.append(
            longest == 0
                ? " not even the shortest string is settled. "
                : " strings longer than " + longest + " are not settled. ");
      }
    }
    if (!named.isEmpty()) {
      text.append("This order reaches only a few plaquettes along a string. ");
    }
    return text + Marks.UNCERTAINTY;
  }

  @Override
  public void draw(Page page) {
    Chart chart =
        new Chart(
            "Static potential, order " + results.details().scans().get(0).order(),
            "separation in links",
            "V");
    List<Point> points = ascending();
    for (int k = 0; k < points.size(); k += (points.size() + MOST_CURVES - 1) / MOST_CURVES) {
      addCurve(chart, points.get(k));
    }
    page.key("the uncertainty, drawn as a bar, is under 1%").chart(chart);
    if (PointTable.observables(points).contains(Single.ROOT_TENSION)) {
      Literature literature = Literature.of(job.theory());
      TensionCharts.draw(page, literature, this::overOrders);
      literature.sources().forEach(page::paragraph);
    }
  }

  private void addCurve(Chart chart, Point point) {
    StringAxis axis = StringAxis.of(job.theory());
    List<Chart.Mark> marks = new ArrayList<>();
    Map<Double, Value> simulated = new TreeMap<>();
    for (Observable.Potential string : strings()) {
      double separation = axis.separation(string.distance());
      point.value(string).ifPresent(value -> marks.add(Chart.Mark.of(separation, value)));
      against
          .map(beside -> beside.points(string).get(point.coupling().x()))
          .ifPresent(found -> simulated.put(separation, found));
    }
    chart.curve("x = " + Numerals.plain(point.coupling().x()), marks).measurements(simulated);
  }

  private Chart overOrders(String title, String axis, Observable observable) {
    Quantity quantity = CoupledClusterMethod.quantities(job.question(), List.of()).get(observable);
    return new OrderCharts(results).of(title, axis, observable, Objects.requireNonNull(quantity));
  }

  /** Says why a point has no tension though it has a force. */
  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (int k : results.details().ascending()) {
      Outcome outcome = results.details().points().get(k);
      Optional<StringTension> tension =
          tensionDistance()
              .flatMap(distance -> outcome.solved().flatMap(solved -> solved.tension(distance)));
      if (tension.isPresent() && !tension.get().isLongEnough()) {
        warnings.add(
            "at x = " + Numerals.plain(outcome.coupling().x()) + ", " + tension.get().advice());
      }
    }
    return warnings;
  }
}
