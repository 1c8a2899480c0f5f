package org.glueball.result.spectrum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.ScalingWindow;
import org.glueball.analysis.Spectrum;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Sector;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.Text;
import org.glueball.result.Job;
import org.glueball.result.Marks;
import org.glueball.result.PointTable;
import org.glueball.result.SimulationBeside;

/** The tables of a spectrum, and the way to what it does not settle. */
record SpectrumTables(Job job, Results<Spectrum> results) {
  List<Observable> vacuumObservables() {
    List<Observable> observables = new ArrayList<>(List.of(Single.ENERGY, Single.PLAQUETTE));
    job.question().loops().forEach(loop -> observables.add(new Observable.Loop(loop)));
    return observables;
  }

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
  Grid windows() {
    Grid grid = new Grid("quantity", "value", "spread", "window");
    for (ScalingWindow window : ScalingWindow.of(results.details())) {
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

  /** What is not settled at a point, among the vacuum's numbers and the lowest levels at rest. */
  List<Observable> unsettled(Point point) {
    List<Observable> open = vacuumObservables();
    job.levels().sectors().stream()
        .filter(sector -> sector.momentum().isAtRest())
        .forEach(sector -> open.add(Gap.of(sector, 0)));
    open.removeIf(
        observable ->
            point.coupling().x() == 0
                || point.value(observable).filter(value -> value.is(Mark.SETTLED)).isPresent());
    return open.stream().distinct().toList();
  }

  /** The command that would settle it. */
  Optional<String> simulateCommand(Point point) {
    List<Observable> open = unsettled(point);
    if (open.isEmpty()) {
      return Optional.empty();
    }
    List<Sector> atRest = job.theory().sectors(job.theory().atRest());
    List<String> sectors =
        open.stream().filter(Gap.class::isInstance).map(Observable::which).toList();
    if (sectors.isEmpty()) {
      sectors = atRest.stream().filter(Sector::isScalar).map(Sector::name).toList();
    }
    List<String> words = new ArrayList<>();
    if (sectors.size() < atRest.size()) {
      words.addAll(List.of("--sector", String.join(",", sectors)));
    }
    if (!job.question().loops().isEmpty()) {
      words.addAll(List.of("--loop", Text.joined(job.question().loops(), ",")));
    }
    return Optional.of(job.simulateCommand(point.coupling(), words));
  }

  List<String> advice() {
    List<String> commands = new ArrayList<>();
    for (int k : results.details().ascending()) {
      Point point = results.points().get(k);
      String open = String.join(", ", Json.list(unsettled(point), SimulationBeside::name));
      simulateCommand(point)
          .ifPresent(command -> commands.add("  " + command + "  # not settled: " + open));
    }
    return commands;
  }
}
