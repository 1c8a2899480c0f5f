package org.glueball.launcher.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Text;
import org.glueball.sampling.ContinuumFit;
import org.glueball.sampling.ContinuumSpectrum;
import org.glueball.sampling.MeasuredEnergy;
import org.glueball.sampling.MeasuredLevel;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationDetails;

/** The tables of a simulation for people, which the terminal and the report share. */
record SimulationTables(
    Theory theory,
    List<SimulatedPoint> points,
    List<ContinuumFit> fits,
    ContinuumSpectrum spectrum) {
  Map<String, Grid> byHeading(Set<Coupling> failed, Sector scalar) {
    Map<String, Grid> tables = new LinkedHashMap<>();
    tables.put("Vacuum, per plaquette", vacuum(failed));
    tables.put("Wilson loops, Re tr W / n", loops());
    tables.put("The scale, from strings that wind around the lattice", scales());
    tables.put("Lowest levels at rest", levels());
    tables.put("Static potential", potential());
    tables.put(
        "Lattice values in units of the string, with the longest force for its tension",
        ratios(scalar));
    tables.put("Continuum limit, from a line in g^2", continuum());
    tables.put("Continuum limit, from a line in sigma a^2", continuumLevels());
    tables.put("Glueballs in the continuum, where the sectors of a spin meet", glueballs());
    tables.values().removeIf(Grid::isEmpty);
    return tables;
  }

  private Grid vacuum(Set<Coupling> failed) {
    Grid grid =
        new Grid(
            "x", "g^2", "beta", "energy", "plaquette", "size", "steps", "measurements", "tau_int");
    for (SimulatedPoint point : points) {
      grid.add(
          x(point),
          Text.fixed(point.coupling().g2(), 4),
          Text.fixed(point.coupling().beta(), 4),
          Text.measured(point.energyPerPlaquette()),
          Text.measured(point.plaquette()),
          point.size(),
          point.steps().stream()
              .map(step -> Numerals.digits(step, 3))
              .collect(Collectors.joining(",")),
          point.measurements(),
          point.details().map(details -> Text.fixed(details.autocorrelationTime(), 1)).orElse(""));
    }
    for (Coupling coupling : failed) {
      grid.add(
          Numerals.plain(coupling.x()),
          Text.fixed(coupling.g2(), 4),
          Text.fixed(coupling.beta(), 4),
          SimulationResult.OUT_OF_REACH);
    }
    return grid;
  }

  private Grid loops() {
    Grid grid = new Grid("x", "loop", "mean");
    for (SimulatedPoint point : points) {
      point.loops().forEach((loop, mean) -> grid.add(x(point), loop, Text.measured(mean)));
    }
    return grid;
  }

  private Grid scales() {
    Grid grid = new Grid("x", "torelon", "speed of light", "sigma a^2", "L sqrt(sigma)", "note");
    for (SimulatedPoint point : points) {
      point
          .details()
          .flatMap(SimulationDetails::torelon)
          .ifPresent(
              torelon ->
                  grid.add(
                      x(point),
                      Text.measured(torelon.energy().measurement()),
                      point.scale().map(scale -> Text.measured(scale.speedOfLight())).orElse(""),
                      point.scale().map(scale -> Text.measured(scale.tension())).orElse(""),
                      point.scale().map(scale -> Text.fixed(scale.width(), 1)).orElse(""),
                      note(point, torelon.energy())));
    }
    return grid;
  }

  private Grid levels() {
    Grid grid = new Grid("x", "sector", "level", "states", "gap", "mass", "m/sqrt(sigma)", "note");
    for (SimulatedPoint point : points) {
      Double scale = point.coupling().mass(1);
      for (MeasuredLevel level : point.levels()) {
        Measurement gap = level.gap().energy().measurement();
        grid.add(
            x(point),
            level.sector(),
            level.index(),
            level.sector().degeneracy(),
            Text.measured(gap),
            scale == null ? "" : Text.measured(gap.times(scale)),
            level.massOverRootTension().map(Text::measured).orElse(""),
            note(point, level.gap().energy())
                + (level.mayBeTorelonPair() ? "; may be a pair of torelons" : ""));
      }
    }
    return grid;
  }

  private Grid continuumLevels() {
    Grid grid =
        new Grid(
            "sector",
            "level",
            "J^PC",
            "m/sqrt(sigma)",
            "slope",
            "chi^2",
            "degrees of freedom",
            "probability",
            "from x");
    spectrum
        .levels()
        .forEach(
            level ->
                grid.add(
                    level.sector(),
                    level.index(),
                    spectrum.spin(level).orElse(""),
                    Text.measured(level.limit()),
                    Text.fixed(level.slope(), 1),
                    Text.fixed(level.chiSquare(), 1),
                    level.degreesOfFreedom(),
                    Text.fixed(level.probability(), 2),
                    Numerals.plain(level.points().get(level.points().size() - 1).x())));
    return grid;
  }

  private Grid glueballs() {
    Grid grid = new Grid("J^PC", "m/sqrt(sigma)", "sectors");
    spectrum
        .glueballs()
        .forEach(
            glueball ->
                grid.add(
                    glueball.spin(),
                    Text.measured(glueball.massOverRootTension()),
                    glueball.levels().stream()
                        .map(level -> level.sector().name())
                        .collect(Collectors.joining(", "))));
    return grid;
  }

  private Grid potential() {
    Grid grid = new Grid("x", "R", "V(R)", "V(R+1)-V(R)", "note");
    for (SimulatedPoint point : points) {
      point
          .potential()
          .forEach(
              (distance, energy) ->
                  grid.add(
                      x(point),
                      distance,
                      Text.measured(energy.measurement()),
                      point.plateauForce(distance).map(Text::measured).orElse(""),
                      note(point, energy)));
    }
    return grid;
  }

  private Grid ratios(Sector scalar) {
    Grid grid = new Grid("x", "sqrt(sigma)/g^2", "m(0++)/sqrt(sigma)");
    for (SimulatedPoint point : points) {
      point
          .rootTension(theory)
          .ifPresent(
              root ->
                  grid.add(
                      x(point),
                      Text.measured(root),
                      point.massInStringUnits(theory, scalar).map(Text::measured).orElse("")));
    }
    return grid;
  }

  private Grid continuum() {
    Grid grid = new Grid("sector", "m/g^2", "slope", "chi^2", "degrees of freedom", "probability");
    for (ContinuumFit fit : fits) {
      grid.add(
          fit.sector(),
          Text.measured(fit.limit()),
          Text.fixed(fit.slope(), 2),
          Text.fixed(fit.chiSquare(), 1),
          fit.degreesOfFreedom(),
          Text.fixed(fit.probability(), 2));
    }
    return grid;
  }

  private static String x(SimulatedPoint point) {
    return Numerals.plain(point.coupling().x());
  }

  private static String note(SimulatedPoint point, MeasuredEnergy energy) {
    if (point.details().filter(details -> !details.conclusive()).isPresent()) {
      return "no verdict";
    }
    return energy.upperBound()
        ? "upper bound"
        : point.details().isPresent()
            ? "fitted"
            : "plateau from t = " + Numerals.digits(energy.plateauStart(), 2);
  }
}
