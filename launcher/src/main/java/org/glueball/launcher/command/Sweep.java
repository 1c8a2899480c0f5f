package org.glueball.launcher.command;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.report.Page;

/** The results of one job for several theories or orders. */
record Sweep(Job job, List<Setup> setups, List<Result> results) implements Result {
  @Override
  public Map<String, Object> json() {
    return Json.object(
        "job",
        JobRecord.asGiven(job),
        "convention",
        Convention.HAMILTONIAN,
        "results",
        results.stream().map(Calculations::document).toList());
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
        setups.stream()
            .map(
                setup ->
                    List.<Object>of(setup.group().name(), setup.lattice().name(), setup.order()))
            .toList(),
        results.stream().map(Result::grid).toList());
  }

  @Override
  public void report(Page page) {
    results.forEach(result -> result.report(page));
  }

  @Override
  public List<String> problems() {
    return IntStream.range(0, results.size())
        .boxed()
        .flatMap(
            k ->
                results.get(k).problems().stream()
                    .map(problem -> setups.get(k).title() + ": " + problem))
        .toList();
  }
}
