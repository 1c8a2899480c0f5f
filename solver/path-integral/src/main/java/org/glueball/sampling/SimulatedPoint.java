package org.glueball.sampling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.glueball.engine.Sector;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Value;

/**
 * What the path integral gives at one coupling. With several steps, every number is the limit tau
 * -> 0.
 *
 * @param point the values; one without a signal is left out, with a warning
 * @param size cells in each direction
 * @param slices at the longest step; shorter steps cover the same time
 * @param chains at each step
 * @param linkUpdates that the result rests on, the thermalisation included
 */
public record SimulatedPoint(
    Point point,
    int size,
    List<Double> steps,
    int slices,
    int chains,
    long measurements,
    double linkUpdates,
    List<String> warnings,
    SimulationDetails details) {
  /** Returns the coupling. */
  public Coupling coupling() {
    return point.coupling();
  }

  /** Returns the vacuum energy per plaquette. */
  public Value energyPerPlaquette() {
    return point.value(Observable.Single.ENERGY).orElseThrow();
  }

  /** Returns the mean of Re tr U / n. */
  public Value plaquette() {
    return point.value(Observable.Single.PLAQUETTE).orElseThrow();
  }

  /** Returns the lowest gap of a sector. */
  public Optional<Value> gap(Sector sector) {
    return point.value(Observable.Gap.of(sector, 0));
  }

  /** Returns the lightest of the gaps. */
  public Optional<Value> lowestGap() {
    return point.lowestGap().map(Map.Entry::getValue);
  }
}
