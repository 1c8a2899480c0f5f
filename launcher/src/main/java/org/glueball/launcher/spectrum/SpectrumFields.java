package org.glueball.launcher.spectrum;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.ScalingWindow;
import org.glueball.analysis.Spectrum;
import org.glueball.engine.Level;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.result.PointFields;

/** The named numbers of a spectrum, which JSON and CSV share. */
record SpectrumFields(Spectrum spectrum) {
  /** Columns are only ever added at the end, since scripts may count them. */
  private static final List<String> COLUMNS =
      List.of(
          "x",
          "g2",
          "beta",
          "status",
          "energyPerPlaquette",
          "energyChange",
          "plaquette",
          "plaquetteChange",
          "residual",
          "sector",
          "index",
          "degeneracy",
          "gap",
          "gapImaginary",
          "gapChange",
          "mass",
          "unshifted",
          "p1",
          "p2",
          "p3",
          "energyUncertainty",
          "plaquetteUncertainty",
          "gapUncertainty",
          "settled");

  static Map<String, Object> json(Outcome.Omission omission) {
    return Json.object(
        "sector",
        omission.sector(),
        "momentum",
        omission.sector().momentum().fractions(),
        "message",
        omission.message());
  }

  static Map<String, Object> json(ScalingWindow window) {
    Map<String, Object> json =
        Json.object(
            "sector",
            window.sector(),
            "quantity",
            window.quantity(),
            "found",
            window.range().isPresent());
    window
        .range()
        .ifPresent(
            found ->
                json.putAll(
                    Json.object(
                        "from",
                        found.from(),
                        "to",
                        found.to(),
                        "value",
                        found.value(),
                        "spread",
                        found.spread())));
    return json;
  }

  Map<String, Object> loops(int point, ToDoubleFunction<Estimate> part) {
    Map<String, Object> loops = new LinkedHashMap<>();
    spectrum
        .loops()
        .forEach(
            loop ->
                spectrum
                    .estimate(Quantity.loop(loop), point)
                    .ifPresent(
                        estimate -> loops.put(loop.toString(), part.applyAsDouble(estimate))));
    return loops;
  }

  Map<String, Object> of(int k) {
    Outcome point = spectrum.points().get(k);
    Map<String, Object> fields = PointFields.of(point.coupling(), point.status(), point.message());
    spectrum
        .estimate(Quantity.ENERGY, k)
        .ifPresent(
            energy ->
                fields.putAll(
                    Json.object(
                        "energyPerPlaquette",
                        energy.value(),
                        "energyChange",
                        energy.change(),
                        "energyUncertainty",
                        energy.uncertainty())));
    spectrum
        .estimate(Quantity.PLAQUETTE, k)
        .ifPresent(
            mean ->
                fields.putAll(
                    Json.object(
                        "plaquette",
                        mean.value(),
                        "plaquetteChange",
                        mean.change(),
                        "plaquetteUncertainty",
                        mean.uncertainty())));
    point.solved().ifPresent(solved -> fields.put("residual", solved.vacuum().residual()));
    return fields;
  }

  Map<String, Object> of(int k, Level level) {
    Estimate gap = spectrum.gap(level, k);
    return PointFields.level(
        level.sector(),
        level.index(),
        level.gap(),
        level.gapImaginary(),
        "gapChange",
        gap.change(),
        "gapUncertainty",
        gap.uncertainty(),
        "settled",
        gap.settled(),
        "mass",
        spectrum.points().get(k).coupling().mass(level.gap()),
        "unshifted",
        level.unshifted());
  }

  Grid grid() {
    Grid grid =
        new Grid(
            Stream.concat(
                    COLUMNS.stream(),
                    spectrum.loops().stream()
                        .flatMap(loop -> Stream.of("loop" + loop, "loop" + loop + "Uncertainty")))
                .toList());
    for (int k = 0; k < spectrum.points().size(); k++) {
      Map<String, Object> point = of(k);
      loops(k, Estimate::value).forEach((loop, mean) -> point.put("loop" + loop, mean));
      loops(k, Estimate::uncertainty)
          .forEach((loop, uncertainty) -> point.put("loop" + loop + "Uncertainty", uncertainty));
      if (spectrum.levels(k).isEmpty()) {
        grid.addFields(point);
      }
      for (Level level : spectrum.levels(k)) {
        Map<String, Object> row = new HashMap<>(point);
        row.putAll(of(k, level));
        List<Double> momentum = level.sector().momentum().fractions();
        IntStream.range(0, momentum.size())
            .forEach(axis -> row.put("p" + (axis + 1), momentum.get(axis)));
        grid.addFields(row);
      }
    }
    return grid;
  }
}
