package org.glueball.launcher.simulate;

import java.util.List;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Sector;
import org.glueball.launcher.output.Grid;
import org.glueball.sampling.MeasuredEnergy;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationDetails;

/** The rows of a simulation for CSV: one for each measured number. */
final class SimulationRows {
  private final Grid grid =
      new Grid(
          "x", "g2", "beta", "status", "size", "quantity", "which", "value", "error", "upperBound");

  private SimulationRows() {}

  static Grid of(List<SimulatedPoint> points) {
    SimulationRows rows = new SimulationRows();
    points.forEach(rows::addAll);
    return rows.grid;
  }

  /** An excited level has a star for each below it. */
  static String name(Sector sector, int index) {
    return sector + "*".repeat(index);
  }

  private void addAll(SimulatedPoint point) {
    add(point, "energyPerPlaquette", "", point.energyPerPlaquette(), false);
    add(point, "plaquette", "", point.plaquette(), false);
    point
        .levels()
        .forEach(
            level -> add(point, "gap", name(level.sector(), level.index()), level.gap().energy()));
    point.loops().forEach((loop, mean) -> add(point, "loop", loop, mean, false));
    point.potential().forEach((distance, energy) -> add(point, "potential", distance, energy));
    point
        .force()
        .keySet()
        .forEach(
            distance ->
                point
                    .plateauForce(distance)
                    .ifPresent(force -> add(point, "force", distance, force, false)));
    point
        .details()
        .flatMap(SimulationDetails::torelon)
        .ifPresent(torelon -> add(point, "torelon", "", torelon.energy()));
    point
        .scale()
        .ifPresent(
            scale -> {
              add(point, "speedOfLight", "", scale.speedOfLight(), false);
              add(point, "tension", "", scale.tension(), false);
            });
    point
        .levels()
        .forEach(
            level ->
                level
                    .massOverRootTension()
                    .ifPresent(
                        mass ->
                            add(
                                point,
                                "massOverRootTension",
                                name(level.sector(), level.index()),
                                mass,
                                level.gap().energy().upperBound())));
  }

  private void add(SimulatedPoint point, String quantity, Object which, MeasuredEnergy energy) {
    add(point, quantity, which, energy.measurement(), energy.upperBound());
  }

  private void add(
      SimulatedPoint point,
      String quantity,
      Object which,
      Measurement measured,
      boolean upperBound) {
    Coupling coupling = point.coupling();
    grid.add(
        coupling.x(),
        coupling.g2(),
        coupling.beta(),
        "ok",
        point.size(),
        quantity,
        which,
        measured.value(),
        measured.error(),
        upperBound);
  }
}
