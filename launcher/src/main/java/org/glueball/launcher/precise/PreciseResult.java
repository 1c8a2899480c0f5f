package org.glueball.launcher.precise;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Uncertainty;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Chart;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.report.Trust;
import org.glueball.launcher.result.PointFields;
import org.glueball.launcher.result.Result;
import org.glueball.precision.Answer;
import org.glueball.precision.Method;
import org.glueball.precision.PrecisePoint;
import org.glueball.precision.Subject;

/** A scan to some precision: a row for each coupling, and a column for each quantity. */
record PreciseResult(Calculation calculation, List<PrecisePoint> points) implements Result {
  private static final String KEY =
      "Brackets hold the uncertainty of the last digits; * is one statistical error of the path"
          + " integral, and < an upper bound.";

  private List<PrecisePoint> answered() {
    return points.stream().filter(point -> !PreciseFields.isRefused(point)).toList();
  }

  private List<Subject> subjects() {
    return answered().stream()
        .flatMap(point -> point.answers().keySet().stream())
        .distinct()
        .toList();
  }

  @Override
  public Map<String, Object> json() {
    return calculation.json(
        "uncertaintyRule",
        Uncertainty.RULE,
        "points",
        points.stream().map(point -> PreciseFields.of(calculation, point)).toList());
  }

  @Override
  public Grid grid() {
    Grid grid =
        new Grid(
            "x",
            "g2",
            "beta",
            "status",
            "quantity",
            "value",
            "uncertainty",
            "upperBound",
            "method");
    for (PrecisePoint point : points) {
      if (PreciseFields.isRefused(point)) {
        grid.addFields(PointFields.of(point.coupling(), "out-of-reach", null));
        continue;
      }
      point
          .answers()
          .forEach(
              (subject, answer) ->
                  grid.add(
                      point.coupling().x(),
                      point.coupling().g2(),
                      point.coupling().beta(),
                      "ok",
                      subject,
                      answer.value(),
                      answer.uncertainty(),
                      answer.upperBound(),
                      answer.method()));
    }
    return grid;
  }

  private Grid table() {
    List<Subject> subjects = subjects();
    Grid grid =
        new Grid(
            Stream.of(List.of("x"), subjects, List.of("method"))
                .flatMap(List::stream)
                .map(String::valueOf)
                .toList());
    for (PrecisePoint point : points) {
      boolean refused = PreciseFields.isRefused(point);
      grid.add(
          Stream.of(
                  List.of(Numerals.plain(point.coupling().x())),
                  subjects.stream()
                      .map(
                          subject ->
                              point
                                  .answer(subject)
                                  .filter(found -> !refused)
                                  .map(PreciseResult::cell)
                                  .orElse(""))
                      .toList(),
                  List.of(refused ? "out of reach" : way(point)))
              .flatMap(List::stream)
              .toArray());
    }
    return grid;
  }

  private static String way(PrecisePoint point) {
    return (point.method() == Method.PATH_INTEGRAL
            ? "path integral"
            : point.truncation().map(String::valueOf).orElse(""))
        + (point.shortfall().isPresent() ? ", short of the precision" : "");
  }

  private static String cell(Answer answer) {
    return (answer.upperBound() ? "<" : "")
        + Text.measured(new Measurement(answer.value(), answer.uncertainty()))
        + (answer.method() == Method.PATH_INTEGRAL ? "*" : "");
  }

  @Override
  public String text() {
    return calculation.heading()
        + table().text()
        + (calculation.job().options().has(Option.DETAIL) ? grid().section("Every number") : "")
        + "\n"
        + Text.wrapped(KEY);
  }

  private Stream<String> shortfalls(boolean outOfReach) {
    return points.stream()
        .flatMap(
            point ->
                point.shortfall().stream()
                    .filter(shortfall -> shortfall.outOfReach() == outOfReach)
                    .map(
                        shortfall ->
                            "x = "
                                + Numerals.plain(point.coupling().x())
                                + " misses the precision: "
                                + shortfall.message()));
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(
            points.stream().flatMap(point -> point.warnings().stream()), shortfalls(false))
        .distinct()
        .toList();
  }

  @Override
  public List<String> problems() {
    return shortfalls(true).toList();
  }

  @Override
  public void report(Page page) {
    page.title(calculation.title()).paragraph(String.join(". ", calculation.conventions()) + ".");
    for (Subject subject : subjects()) {
      Chart chart =
          new Chart(
              subject + " over the coupling",
              "x",
              subject instanceof Subject.Gap ? "gap" : subject.toString());
      chart.band("best value", marks(subject, answer -> true));
      for (Method method : Method.values()) {
        chart.points(method.toString(), marks(subject, answer -> answer.method() == method));
      }
      page.chart(chart);
    }
    page.table(table()).paragraph(KEY);
  }

  private List<Chart.Mark> marks(Subject subject, Predicate<Answer> shown) {
    return answered().stream()
        .sorted(Comparator.comparingDouble(point -> point.coupling().x()))
        .flatMap(
            point ->
                point.answer(subject).filter(shown).filter(answer -> !answer.upperBound()).stream()
                    .map(
                        answer ->
                            new Chart.Mark(
                                point.coupling().x(),
                                answer.value(),
                                answer.uncertainty(),
                                Trust.SETTLED)))
        .toList();
  }
}
