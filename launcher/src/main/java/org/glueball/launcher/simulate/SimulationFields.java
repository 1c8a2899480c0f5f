package org.glueball.launcher.simulate;

import java.util.List;
import java.util.Objects;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Observable.Single;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.result.PointJson;
import org.glueball.sampling.FittedEnergy;
import org.glueball.sampling.SimulatedPoint;

/** The JSON fields that only the path integral has. */
record SimulationFields(SimulatedPoint run) {
  JsonObject addTo(PointJson json) {
    json.vacuum()
        .put("size", run.size())
        .put("steps", run.steps())
        .put("slices", run.slices())
        .put("measurements", run.measurements())
        .put("linkUpdates", run.linkUpdates());
    json.put("chains", run.chains())
        .put("autocorrelationTime", run.details().autocorrelationTime())
        .put("conclusive", run.details().conclusive());
    json.put("energyBySteps", bySteps(Single.ENERGY))
        .put("plaquetteBySteps", bySteps(Single.PLAQUETTE))
        .value(Single.TORELON);
    run.point()
        .value(Single.TORELON)
        .ifPresent(
            torelon ->
                json.put("torelonUpperBound", torelon.is(Mark.UPPER_BOUND))
                    .put("effectiveTorelons", windows(Single.TORELON)));
    return json.value(Single.SPEED_OF_LIGHT)
        .value(Single.TENSION)
        .levels(this::level)
        .loops()
        .potential()
        .json();
  }

  private JsonObject level(Gap gap) {
    return Json.object("plateauStart", fit(gap).start())
        .with("mayBeTorelonPair", run.point().value(gap).orElseThrow().is(Mark.MAY_BE_TORELON_PAIR))
        .with("effectiveGaps", windows(gap))
        .with("gapBySteps", bySteps(gap));
  }

  private FittedEnergy fit(Observable energy) {
    return Objects.requireNonNull(run.details().fits().get(energy));
  }

  private List<JsonObject> bySteps(Observable observable) {
    return Json.list(
        run.details().bySteps().getOrDefault(observable, List.of()),
        value -> Json.object("value", value.value()).with("error", value.error()));
  }

  private List<JsonObject> windows(Observable energy) {
    return Json.list(
        fit(energy).windows(),
        window ->
            Json.object("time", window.from())
                .with("until", window.to())
                .with("gap", window.energy().value())
                .with("error", window.energy().error()));
  }
}
