package org.glueball.launcher.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.engine.Branch;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.PluginException;
import org.glueball.engine.Progress;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Chart;
import org.glueball.launcher.report.Page;
import org.jspecify.annotations.Nullable;

/** One job on several strategies, which share a table. One's failure does not stop the rest. */
final class Comparison implements Result {
  private static final List<String> FIELDS =
      List.of(
          "solver",
          "status",
          "iterations",
          "applications",
          "seconds",
          "residual",
          "deviation",
          "largestX",
          "message");

  private final Setup setup;
  private final int unknowns;
  private final List<Trial> trials = new ArrayList<>();

  private record Trial(
      String solver,
      String status,
      @Nullable String message,
      long iterations,
      long applications,
      double seconds,
      List<Point> points,
      List<Chart.Mark> history) {
    Stream<Point.Solved> solved() {
      return points.stream().flatMap(point -> point.solved().stream());
    }
  }

  Comparison(Setup setup, Workshop workshop) {
    this.setup = setup;
    CoupledCluster model = setup.theory().truncate(setup.truncation(), workshop.build());
    unknowns = model.unknowns();
    for (Solver solver : setup.solvers()) {
      String name = solver.installed().name();
      try {
        trials.add(attempt(model, solver, workshop.progress()));
      } catch (IllegalArgumentException e) {
        trials.add(new Trial(name, "refused", e.getMessage(), 0, 0, 0, List.of(), List.of()));
      } catch (PluginException e) {
        trials.add(
            new Trial(
                name,
                "failed",
                solver.installed().blame(String.valueOf(e.getMessage())).toString(),
                0,
                0,
                0,
                List.of(),
                List.of()));
      }
    }
  }

  private Trial attempt(CoupledCluster model, Solver solver, Progress progress) {
    Recorder recorder = new Recorder(solver.strategy());
    Branch branch = model.branch(recorder, solver.settings());
    recorder.follow(branch);
    long start = System.nanoTime();
    List<Point> points = Scan.along(branch, model, setup, progress).points();
    double seconds = (System.nanoTime() - start) / 1e9;
    Optional<Point> failure = points.stream().filter(point -> point.solved().isEmpty()).findFirst();
    return new Trial(
        solver.installed().name(),
        failure.map(Point::status).orElse("ok"),
        failure.map(Point::message).orElse(null),
        branch.iterations(),
        branch.applications(),
        seconds,
        points,
        recorder.history());
  }

  private Map<String, Object> fields(Trial trial) {
    boolean ran = !trial.points().isEmpty();
    return Json.object(
        "solver",
        trial.solver(),
        "status",
        trial.status(),
        "iterations",
        ran ? trial.iterations() : null,
        "applications",
        ran ? trial.applications() : null,
        "seconds",
        ran ? trial.seconds() : null,
        "residual",
        largest(trial.solved().map(Point.Solved::residual)),
        "deviation",
        largest(deviations(trial)),
        "largestX",
        largest(
            trial.points().stream()
                .map(
                    point ->
                        point instanceof Point.Unsolved unsolved
                            ? unsolved.failure().reached()
                            : point.coupling().x())),
        "message",
        trial.message());
  }

  /** Differences in energy, plaquette and gaps from every other strategy, where both have them. */
  private Stream<Double> deviations(Trial trial) {
    return trials.stream()
        .filter(other -> !other.solver().equals(trial.solver()))
        .flatMap(Trial::solved)
        .flatMap(
            theirs ->
                trial
                    .solved()
                    .filter(ours -> ours.coupling().equals(theirs.coupling()))
                    .flatMap(
                        ours ->
                            Stream.concat(
                                Stream.of(
                                    ours.energy() - theirs.energy(),
                                    ours.plaquette() - theirs.plaquette()),
                                IntStream.range(0, ours.levels().size())
                                    .mapToObj(
                                        k ->
                                            ours.levels().get(k).gap()
                                                - theirs.levels().get(k).gap()))))
        .map(Math::abs);
  }

  private static @Nullable Double largest(Stream<Double> values) {
    return values.max(Comparator.naturalOrder()).orElse(null);
  }

  @Override
  public Map<String, Object> json() {
    List<Map<String, Object>> strategies = new ArrayList<>();
    for (Trial trial : trials) {
      Map<String, Object> fields = fields(trial);
      fields.put(
          "points",
          trial.points().stream()
              .map(
                  point ->
                      Json.object(
                          "x",
                          point.coupling().x(),
                          "status",
                          point.status(),
                          "energyPerPlaquette",
                          point.solved().map(Point.Solved::energy).orElse(null),
                          "plaquette",
                          point.solved().map(Point.Solved::plaquette).orElse(null)))
              .toList());
      strategies.add(fields);
    }
    return setup.json("unknowns", unknowns, "strategies", strategies);
  }

  @Override
  public Grid grid() {
    Grid grid = new Grid(FIELDS);
    trials.forEach(trial -> grid.add(FIELDS.stream().map(fields(trial)::get).toArray()));
    return grid;
  }

  private Grid table() {
    Grid grid = new Grid(FIELDS);
    trials.stream()
        .map(this::fields)
        .forEach(
            fields ->
                grid.add(
                    FIELDS.stream()
                        .map(
                            field ->
                                !(fields.get(field) instanceof Double number)
                                    ? fields.get(field)
                                    : field.equals("seconds")
                                        ? Text.fixed(number, 2)
                                        : field.equals("largestX")
                                            ? Text.digits(number, 5)
                                            : Text.format("%.0e", number))
                        .toArray()));
    return grid;
  }

  private String footnote() {
    return unknowns
        + " unknowns. Iterations and operator applications are the strategy's own, over all steps"
        + " in x; the time includes the engine's checks and the levels. The deviation is the"
        + " largest in energy, plaquette or a gap from any other strategy.";
  }

  @Override
  public String text() {
    return setup.heading() + table().text() + "\n" + Text.wrapped(footnote());
  }

  @Override
  public void report(Page page) {
    Chart chart =
        new Chart("Convergence in the last step", "log10 operator applications", "log10 residual");
    trials.forEach(
        trial ->
            chart.curve(
                trial.solver(),
                trial.history().stream()
                    .map(mark -> new Chart.Mark(Math.log10(mark.x()), mark.y(), mark.trust()))
                    .toList()));
    page.title(setup.title())
        .paragraph(Convention.of(setup.theory()) + ".")
        .table(table())
        .paragraph(footnote())
        .section("Convergence")
        .chart(chart);
  }

  /** A strategy that fails is a finding; only a point that none solves is a problem. */
  @Override
  public List<String> problems() {
    return setup.couplings().stream()
        .filter(
            coupling ->
                trials.stream()
                    .flatMap(Trial::solved)
                    .noneMatch(point -> point.coupling().equals(coupling)))
        .limit(1)
        .map(coupling -> "no strategy solved x = " + Text.plain(coupling.x()))
        .toList();
  }
}
