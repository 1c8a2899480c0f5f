package org.glueball.launcher.exact;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.glueball.finite.Readings;
import org.glueball.finite.StateQuantity;
import org.glueball.method.ExactMethod;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.output.Json;
import org.glueball.report.Chart;
import org.glueball.report.LinkPicture;
import org.glueball.report.Page;

/** The pictures of the states of one finite system at one coupling. */
record StateCharts(SolvedSystem system, int point) {
  /** The local values and the spectra of so many states are drawn. */
  private static final int MOST_STATES = 4;

  private ExactMethod.States states() {
    return system.results().details().get(point);
  }

  private String place() {
    return " at "
        + system.results().points().get(point).coupling().label()
        + ", "
        + system.shape()
        + ", cutoff "
        + DiagonaliseResult.cutoff(system);
  }

  void draw(Page page) {
    Map<Observable, Readings> strings = SolvedSystem.strings(states());
    if (!strings.isEmpty()) {
      page.section("Electric energy above the vacuum's" + place());
      strings.forEach(
          (string, readings) -> drawLinks(page, string, readings, StateQuantity.FLUX_TUBE));
    }
    Map<Observable.Potential, Value> potential =
        system.results().points().get(point).values(Observable.Potential.class);
    if (potential.size() > 1) {
      page.chart(
          new Chart("The static potential", "R", "V(R)")
              .curve(
                  "exact",
                  Json.list(
                      potential.entrySet(),
                      entry -> ReadingsOutput.mark(entry.getKey().distance(), entry.getValue()))));
    }
    Map<Observable, Readings> shown = new LinkedHashMap<>();
    states().readings().entrySet().stream()
        .limit(MOST_STATES)
        .forEach(entry -> shown.put(entry.getKey(), entry.getValue()));
    page.section("Local values" + place());
    shown.forEach(
        (state, readings) -> drawLinks(page, state, readings, StateQuantity.LINK_ENERGIES));
    shown.putAll(strings);
    drawLists(page, shown, StateQuantity.PLAQUETTES, "plaquette", value -> value);
    drawLists(page, shown, StateQuantity.CHARGES, "site", value -> value);
    drawLists(
        page,
        shown,
        StateQuantity.ENTANGLEMENT_SPECTRUM,
        "number",
        value -> Value.exact(-Math.log(value.value())));
    drawThermal(page);
  }

  private void drawLinks(Page page, Observable state, Readings readings, StateQuantity quantity) {
    if (!readings.list(quantity).isEmpty()) {
      page.picture(
          (quantity == StateQuantity.FLUX_TUBE ? "" : "E^2 in the state ")
              + SolvedSystem.name(state),
          LinkPicture.of(
              system.geometry().linkPositions(), Json.list(readings.list(quantity), Value::value)));
    }
  }

  private static void drawLists(
      Page page,
      Map<Observable, Readings> states,
      StateQuantity quantity,
      String axis,
      UnaryOperator<Value> shown) {
    if (states.values().stream().allMatch(readings -> readings.list(quantity).size() < 2)) {
      return;
    }
    Chart chart =
        new Chart(
            "The " + quantity,
            axis,
            quantity == StateQuantity.ENTANGLEMENT_SPECTRUM
                ? "-ln eigenvalue"
                : quantity.toString());
    states.forEach(
        (state, readings) -> {
          List<Value> values = readings.list(quantity);
          chart.curve(
              SolvedSystem.name(state),
              IntStream.range(0, values.size())
                  .mapToObj(k -> ReadingsOutput.mark(k, shown.apply(values.get(k))))
                  .toList());
        });
    page.chart(chart);
  }

  private void drawThermal(Page page) {
    List<Readings> thermal =
        states().thermal().stream()
            .sorted(
                Comparator.comparingDouble(readings -> readings.number(StateQuantity.TEMPERATURE)))
            .toList();
    if (thermal.size() < 2) {
      return;
    }
    page.section("Thermal states" + place());
    for (StateQuantity quantity : ReadingsOutput.scalars(thermal)) {
      if (quantity != StateQuantity.TEMPERATURE) {
        page.chart(
            new Chart("The " + quantity + " over the temperature", "T", quantity.toString())
                .curve(
                    "thermal",
                    Json.list(
                        thermal,
                        readings ->
                            ReadingsOutput.mark(
                                readings.number(StateQuantity.TEMPERATURE),
                                readings.value(quantity).orElseThrow()))));
      }
    }
  }
}
