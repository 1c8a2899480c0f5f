package org.glueball.launcher.exact;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glueball.finite.Readings;
import org.glueball.finite.StateQuantity;
import org.glueball.finite.cutoff.Trajectory;
import org.glueball.method.Value;
import org.glueball.output.Json;
import org.glueball.report.Chart;
import org.glueball.report.Page;
import org.glueball.report.SpaceTimePicture;

/** The pictures of one quench: each quantity in time, and the local ones against space and time. */
record EvolveCharts(EvolveResult.Run run) {
  void draw(Page page) {
    SortedMap<Double, Readings> values = run.exact().values();
    for (StateQuantity quantity :
        values.size() < 2
            ? List.<StateQuantity>of()
            : List.of(
                StateQuantity.CHARGES, StateQuantity.LINK_ENERGIES, StateQuantity.PLAQUETTES)) {
      SortedMap<Double, List<Double>> rows = new TreeMap<>();
      values.forEach(
          (time, readings) -> rows.put(time, Json.list(readings.list(quantity), Value::value)));
      if (rows.values().stream().allMatch(row -> row.size() > 1)) {
        page.picture(
            "The " + quantity,
            SpaceTimePicture.of(
                quantity == StateQuantity.CHARGES
                    ? "site"
                    : quantity == StateQuantity.PLAQUETTES ? "plaquette" : "link",
                rows));
      }
    }
    for (StateQuantity quantity : ReadingsOutput.scalars(values.values())) {
      Chart chart =
          new Chart("The " + quantity + " in time", "t", quantity.toString())
              .curve("exact", marks(run.exact(), quantity));
      run.trotter().ifPresent(steps -> chart.points("Trotter steps", marks(steps, quantity)));
      run.thermal()
          .flatMap(state -> state.value(quantity))
          .ifPresent(
              mean ->
                  chart.band(
                      "thermal, at the same energy",
                      List.of(
                          ReadingsOutput.mark(values.firstKey(), mean),
                          ReadingsOutput.mark(values.lastKey(), mean))));
      page.chart(chart);
    }
  }

  private static List<Chart.Mark> marks(Trajectory trajectory, StateQuantity quantity) {
    return Json.list(
        trajectory.values().entrySet(),
        entry ->
            ReadingsOutput.mark(entry.getKey(), entry.getValue().value(quantity).orElseThrow()));
  }
}
