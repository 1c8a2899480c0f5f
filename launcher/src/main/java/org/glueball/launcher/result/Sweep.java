package org.glueball.launcher.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glueball.analysis.Convention;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.JobRecord;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.report.Page;
import org.glueball.sampling.BinnedArray;

/** The results of one job for several theories or orders. */
public record Sweep(List<Calculation> calculations, List<Result> results) implements Result {
  @Override
  public Map<String, Object> json() {
    return Json.object(
        "job",
        JobRecord.asGiven(calculations),
        "convention",
        calculations.stream().map(Calculation::theory).allMatch(Convention::isPlain)
            ? Convention.HAMILTONIAN
            : "each result states its Hamiltonian",
        "results",
        results.stream().map(Result::document).toList());
  }

  @Override
  public String text() {
    return results.stream().map(Result::text).collect(Collectors.joining("\n"));
  }

  @Override
  public String latex() {
    return results.stream().map(Result::latex).collect(Collectors.joining("\n"));
  }

  @Override
  public Grid grid() {
    return Grid.stacked(
        List.of("group", "lattice", "jobOrder"),
        calculations.stream()
            .map(
                calculation ->
                    List.<Object>of(
                        calculation.group().name(),
                        calculation.lattice().name(),
                        calculation.order()))
            .toList(),
        results.stream().map(Result::grid).toList());
  }

  @Override
  public void report(Page page) {
    results.forEach(result -> result.report(page));
  }

  @Override
  public List<String> problems() {
    return titled(Result::problems);
  }

  @Override
  public List<String> warnings() {
    return titled(Result::warnings);
  }

  private List<String> titled(Function<Result, List<String>> lines) {
    return IntStream.range(0, results.size())
        .boxed()
        .flatMap(
            k ->
                lines.apply(results.get(k)).stream()
                    .map(line -> calculations.get(k).title() + ": " + line))
        .toList();
  }

  @Override
  public Map<String, BinnedArray> arrays() {
    Map<String, BinnedArray> arrays = new LinkedHashMap<>();
    IntStream.range(0, results.size())
        .forEach(
            k ->
                results
                    .get(k)
                    .arrays()
                    .forEach((name, array) -> arrays.put("result" + k + "/" + name, array)));
    return arrays;
  }
}
