package org.glueball.launcher.spectrum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.ScalingWindow;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.Uncertainty;
import org.glueball.engine.Level;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.WilsonLoop;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.result.PointFields;

/** A spectrum for people: no digit is shown that its uncertainty makes meaningless. */
record SpectrumTables(Calculation calculation, Spectrum spectrum) {
  Grid vacuum() {
    Grid grid =
        new Grid(
            "x",
            "g^2",
            "beta",
            "energy",
            "+-",
            "change",
            "plaquette",
            "+-",
            "change",
            "residual",
            "status");
    for (int k = 0; k < spectrum.points().size(); k++) {
      Outcome point = spectrum.points().get(k);
      Optional<Estimate> energy = spectrum.estimate(Quantity.ENERGY, k);
      Optional<Estimate> plaquette = spectrum.estimate(Quantity.PLAQUETTE, k);
      grid.add(
          Numerals.plain(point.coupling().x()),
          Text.fixed(point.coupling().g2(), 4),
          Text.fixed(point.coupling().beta(), 4),
          PointFields.value(energy, 8),
          PointFields.uncertainty(energy, 8),
          Text.change(energy.map(Estimate::change).orElse(null)),
          PointFields.value(plaquette, 6),
          PointFields.uncertainty(plaquette, 6),
          Text.change(plaquette.map(Estimate::change).orElse(null)),
          point.solved().map(solved -> Text.format("%.0e", solved.vacuum().residual())).orElse(""),
          point.status()
              + plaquette
                  .map(
                      mean ->
                          Math.abs(mean.value()) > 1
                              ? ", but a plaquette above 1 is unphysical"
                              : "")
                  .orElse(": " + point.message()));
    }
    return grid;
  }

  Grid loops() {
    Grid grid = new Grid("x", "loop", "mean", "+-");
    for (int k = 0; k < spectrum.points().size(); k++) {
      for (WilsonLoop loop : spectrum.loops()) {
        Optional<Estimate> mean = spectrum.estimate(Quantity.loop(loop), k);
        if (mean.isPresent()) {
          grid.add(x(k), loop, PointFields.value(mean, 8), PointFields.uncertainty(mean, 8));
        }
      }
    }
    return grid;
  }

  Grid levels() {
    Grid grid =
        new Grid(
            "x", "momentum", "sector", "level", "states", "gap", "+-", "change", "mass", "note");
    for (int k = 0; k < spectrum.points().size(); k++) {
      Outcome point = spectrum.points().get(k);
      for (Level level : spectrum.levels(k)) {
        Estimate gap = spectrum.gap(level, k);
        Double scale = point.coupling().mass(1);
        String note =
            gap.complex()
                ? Text.format("complex: %+.2gi", level.gapImaginary())
                : level.unshifted() ? "still at its x = 0 value" : gap.settled() ? "settled" : "";
        grid.add(
            x(k),
            Text.tuple(level.sector().momentum().fractions()),
            level.sector(),
            level.index(),
            level.sector().degeneracy(),
            Text.rounded(gap.value(), gap.uncertainty(), 6),
            Text.uncertainty(gap.uncertainty(), 6),
            Text.change(gap.change()),
            scale == null ? "" : Text.rounded(scale * gap.value(), scale * gap.uncertainty(), 6),
            note);
      }
      for (Outcome.Omission omission :
          point.solved().map(Outcome.Solved::omissions).orElse(List.of())) {
        grid.add(
            x(k),
            Text.tuple(omission.sector().momentum().fractions()),
            omission.sector(),
            "",
            "",
            "",
            "",
            "",
            "",
            omission.message());
      }
    }
    return grid;
  }

  /** The windows that were found. */
  Grid windows() {
    Grid grid = new Grid("quantity", "value", "spread", "window");
    ScalingWindow.of(spectrum)
        .forEach(
            window ->
                window
                    .range()
                    .ifPresent(
                        range ->
                            grid.add(
                                window.quantity(),
                                Text.rounded(range.value(), range.spread(), 3),
                                Text.uncertainty(range.spread(), 3),
                                "x from "
                                    + Numerals.plain(range.from())
                                    + " to "
                                    + Numerals.plain(range.to()))));
    return grid;
  }

  String footnote() {
    return spectrum.model().unknowns()
        + " unknowns, "
        + spectrum.model().terms()
        + " terms, solved by "
        + calculation.solvers().get(0).installed().name()
        + ". A change is from the order before. "
        + Uncertainty.RULE;
  }

  /** What is not settled at a point: the vacuum's numbers, and the lowest levels at rest. */
  List<String> unsettled(int k) {
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    quantities.put("energy", Quantity.ENERGY);
    quantities.put("plaquette", Quantity.PLAQUETTE);
    spectrum.loops().forEach(loop -> quantities.put("loop " + loop, Quantity.loop(loop)));
    quantities.values().removeIf(quantity -> isSettled(quantity, k));
    return spectrum.points().get(k).coupling().x() == 0
        ? List.of()
        : Stream.concat(
                quantities.keySet().stream(), openSectors(k).stream().map(name -> "gap " + name))
            .toList();
  }

  private List<String> openSectors(int k) {
    return spectrum.choice().sectors().stream()
        .filter(sector -> sector.momentum().isAtRest() && !isSettled(Quantity.gap(sector, 0), k))
        .map(Sector::name)
        .distinct()
        .toList();
  }

  /** The command that would answer that. */
  Optional<String> simulateCommand(int k) {
    if (unsettled(k).isEmpty()) {
      return Optional.empty();
    }
    Outcome point = spectrum.points().get(k);
    List<String> open = openSectors(k);
    Theory theory = calculation.theory();
    List<Sector> atRest = theory.sectors(theory.atRest());
    List<String> sectors =
        open.isEmpty() ? atRest.stream().filter(Sector::isScalar).map(Sector::name).toList() : open;
    return Optional.of(
        calculation.simulateCommand(
            point.coupling(),
            (sectors.size() == atRest.size()
                    ? ""
                    : " --sector " + Text.shellWord(String.join(",", sectors)))
                + (spectrum.loops().isEmpty()
                    ? ""
                    : " --loop "
                        + spectrum.loops().stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(",")))));
  }

  /** The lines that lead from the unsettled points to the second method. */
  List<String> advice() {
    List<String> commands =
        spectrum.ascending().stream()
            .flatMap(
                k ->
                    simulateCommand(k).stream()
                        .map(
                            command ->
                                "  "
                                    + command
                                    + "  # not settled: "
                                    + String.join(", ", unsettled(k))))
            .toList();
    return commands.isEmpty()
        ? List.of()
        : Stream.concat(
                Stream.of("", "The path integral answers what is not settled:"), commands.stream())
            .toList();
  }

  private boolean isSettled(Quantity quantity, int k) {
    return spectrum.estimate(quantity, k).filter(Estimate::settled).isPresent();
  }

  private String x(int k) {
    return Numerals.plain(spectrum.points().get(k).coupling().x());
  }
}
