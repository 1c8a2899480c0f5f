package org.glueball.launcher.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.JobRecord;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.limit.LargeNSweep;
import org.glueball.method.BinnedArray;
import org.glueball.method.Point;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Latex;
import org.glueball.output.Sheet;
import org.glueball.report.Page;
import org.glueball.result.LargeNLimits;
import org.glueball.result.MethodResult;
import org.glueball.result.Result;
import org.glueball.theory.Convention;

/** The results of one job for several theories or orders. */
record Sweep(List<Calculation> calculations, List<Result> results, LargeNLimits largeN)
    implements Result {
  static Sweep of(List<Calculation> calculations, List<Result> results) {
    List<List<Point>> points =
        Json.list(
            results, result -> result instanceof MethodResult<?> one ? one.points() : List.of());
    return new Sweep(
        calculations,
        results,
        new LargeNLimits(
            LargeNSweep.of(
                calculations.get(0).options().get(TheoryOptions.LAMBDA),
                Json.list(calculations, Calculation::theory),
                points)));
  }

  @Override
  public JsonObject json() {
    return Json.object("job", JobRecord.asGiven(calculations))
        .with(
            "convention",
            calculations.stream().map(Calculation::theory).allMatch(Convention::isPlain)
                ? Convention.HAMILTONIAN
                : "each result states its Hamiltonian")
        .with("results", results.stream().map(JobRecord::document).toList())
        .with("largeN", Json.listIfAny(largeN().rows(), row -> row));
  }

  @Override
  public Sheet sheet() {
    Sheet sheet = new Sheet();
    results.forEach(result -> sheet.append(result.sheet()));
    return sheet.append(largeN().sheet());
  }

  @Override
  public String latex() {
    return results.stream().map(Result::latex).collect(Collectors.joining("\n"))
        + Latex.of(largeN().sheet());
  }

  @Override
  public Grid grid() {
    List<List<Object>> leading =
        Json.list(
            calculations, one -> List.of(one.group().name(), one.lattice().name(), one.order()));
    return Grid.stacked(
        List.of("group", "lattice", "jobOrder"), leading, Json.list(results, Result::grid));
  }

  @Override
  public void report(Page page) {
    largeN().report(page);
    results.forEach(result -> result.report(page));
  }

  @Override
  public List<String> problems() {
    return titled(Result::problems);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = titled(Result::warnings);
    warnings.addAll(largeN.sweep().reasons());
    return warnings;
  }

  private List<String> titled(Function<Result, List<String>> lines) {
    List<String> titled = new ArrayList<>();
    for (int k = 0; k < results.size(); k++) {
      for (String line : lines.apply(results.get(k))) {
        titled.add(calculations.get(k).title() + ": " + line);
      }
    }
    return titled;
  }

  @Override
  public Map<String, BinnedArray> arrays() {
    Map<String, BinnedArray> arrays = new LinkedHashMap<>();
    for (int k = 0; k < results.size(); k++) {
      String prefix = "result" + k + "/";
      results.get(k).arrays().forEach((name, array) -> arrays.put(prefix + name, array));
    }
    return arrays;
  }
}
