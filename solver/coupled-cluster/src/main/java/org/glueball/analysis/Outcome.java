package org.glueball.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.engine.Level;
import org.glueball.engine.Sector;
import org.glueball.engine.UnsolvedException;
import org.glueball.engine.Vacuum;
import org.glueball.engine.WilsonLoop;
import org.glueball.method.StringTension;
import org.glueball.method.Value;
import org.jspecify.annotations.Nullable;

/**
 * The outcome at one coupling and order: a vacuum with what was read off it, or why there is none.
 */
public sealed interface Outcome {
  /** Returns the coupling. */
  Coupling coupling();

  /**
   * The equations were solved on the physical branch.
   *
   * @param levelsByWaypoint the levels at each momentum of the {@link LevelChoice}
   * @param omissions the sectors whose levels are withheld
   * @param potential by distance; one without a real and positive value is left out
   * @param shortStrings the potential at the short distances by which long ones are judged
   */
  record Solved(
      Coupling coupling,
      Vacuum vacuum,
      double plaquette,
      List<List<Level>> levelsByWaypoint,
      List<Omission> omissions,
      Map<WilsonLoop, Double> loops,
      Map<Integer, Double> potential,
      Map<Integer, Double> shortStrings)
      implements Outcome {

    /** Returns the levels of all momenta in turn. */
    public List<Level> levels() {
      return levelsByWaypoint.stream().flatMap(List::stream).toList();
    }

    /**
     * Returns what the force at a distance says of the tension, with an estimated speed of light.
     */
    public Optional<StringTension> tension(int distance) {
      Value speed = StringTension.estimatedSpeed(coupling, plaquette);
      return Quantity.force(distance)
          .at(this)
          .flatMap(
              force -> StringTension.of(vacuum.model().theory(), coupling, distance, force, speed));
    }

    /** Returns one level, if it was found. */
    public Optional<Level> level(Sector sector, int index) {
      return levelsByWaypoint.stream()
          .filter(
              levels ->
                  !levels.isEmpty() && levels.get(0).sector().momentum().equals(sector.momentum()))
          .flatMap(List::stream)
          .filter(level -> level.index() == index && level.sector().equals(sector))
          .findFirst();
    }
  }

  /** They were not. */
  record Unsolved(Coupling coupling, UnsolvedException failure) implements Outcome {}

  /** A sector in which the truncation gives no positive gap. */
  record Omission(Sector sector, String message) {}

  /** Returns the solution, if there is one. */
  default Optional<Solved> solved() {
    return this instanceof Solved solved ? Optional.of(solved) : Optional.empty();
  }

  /** Returns {@code ok}, or the name of the failure. */
  default String status() {
    return this instanceof Unsolved unsolved ? unsolved.failure().reason().toString() : "ok";
  }

  /** Returns the reason for a failure. */
  default @Nullable String message() {
    return this instanceof Unsolved unsolved ? unsolved.failure().getMessage() : null;
  }
}
