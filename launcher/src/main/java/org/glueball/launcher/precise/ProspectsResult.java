package org.glueball.launcher.precise;

import java.util.List;
import java.util.Map;
import org.glueball.analysis.Numerals;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.result.Result;
import org.glueball.precision.PrecisionRequest;
import org.glueball.sampling.Effort;

/** The forecast for a precision. */
record ProspectsResult(Calculation calculation, List<PrecisionRequest.Prospects> prospects)
    implements Result {
  private List<Map<String, Object>> rows() {
    return prospects.stream()
        .map(
            one ->
                Json.object(
                    "x", one.coupling().x(),
                    "truncation", one.truncation().kind(),
                    "order", one.truncation().order(),
                    "seconds", one.simulation().map(Effort::processorSeconds).orElse(null)))
        .toList();
  }

  @Override
  public Map<String, Object> json() {
    return calculation.json("estimates", rows());
  }

  @Override
  public Grid grid() {
    return new Grid("x", "truncation", "order", "seconds").addAll(rows());
  }

  @Override
  public String text() {
    Grid grid = new Grid("x", "first try", "path integral, before its pilot");
    prospects.forEach(
        one ->
            grid.add(
                Numerals.plain(one.coupling().x()),
                one.truncation(),
                one.simulation().map(Effort::toString).orElse("does not apply")));
    return calculation.heading()
        + grid.text()
        + "\nNothing was solved. The order rises while that promises to be the cheaper way.\n";
  }
}
