package org.glueball.launcher.simulate;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glueball.analysis.Numerals;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.result.Result;
import org.glueball.sampling.Effort;

/** What the simulation of each coupling would need. */
record EffortResult(Calculation calculation, List<Effort> efforts) implements Result {
  private List<Map<String, Object>> rows() {
    return IntStream.range(0, efforts.size())
        .mapToObj(
            k ->
                Json.object(
                    "x",
                    calculation.couplings().get(k).x(),
                    "size",
                    efforts.get(k).size(),
                    "slices",
                    efforts.get(k).slices(),
                    "steps",
                    efforts.get(k).steps(),
                    "memoryBytes",
                    Math.rint(efforts.get(k).heapBytes()),
                    "processorSeconds",
                    Math.ceil(efforts.get(k).processorSeconds())))
        .toList();
  }

  @Override
  public Map<String, Object> json() {
    return calculation.json("estimates", rows());
  }

  @Override
  public Grid grid() {
    return new Grid("x", "size", "slices", "memoryBytes", "processorSeconds").addAll(rows());
  }

  @Override
  public String text() {
    return calculation.heading()
        + IntStream.range(0, efforts.size())
            .mapToObj(
                k ->
                    "x = "
                        + Numerals.plain(calculation.couplings().get(k).x())
                        + ": "
                        + efforts.get(k)
                        + "\n")
            .collect(Collectors.joining())
        + "\n"
        + "Only a short pilot was run. The time is right to a factor of about three, and the heap"
        + " is an upper bound.\n";
  }
}
