package org.glueball.method;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.api.Refusal;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.sampling.Effort;
import org.glueball.sampling.MeasuredLevel;
import org.glueball.sampling.OutOfReach;
import org.glueball.sampling.PhysicalScale;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationDetails;
import org.glueball.sampling.SimulationRequest;

/**
 * The path integral of the Hamiltonian, at any coupling, for levels at rest. Its errors are
 * statistical.
 *
 * @param settings sets the precision, the seed, the size and so on of a new request
 * @param time for all couplings together; what one leaves over goes to the rest
 */
public record PathIntegralMethod(UnaryOperator<SimulationRequest> settings, Optional<Duration> time)
    implements SpectrumMethod<PathIntegralMethod.Runs> {
  /** Its name in results. */
  public static final String NAME = "path-integral";

  /** The couplings that were simulated, and those that turned out to be out of reach. */
  public record Runs(Map<Coupling, SimulatedPoint> points, Map<Coupling, OutOfReach> failures) {}

  /** Runs until the lowest gap has a relative error, however long that takes. */
  public static PathIntegralMethod to(double precision) {
    return new PathIntegralMethod(request -> request.precision(precision), Optional.empty());
  }

  @Override
  public String name() {
    return NAME;
  }

  /**
   * Returns the request that stands for a question.
   *
   * @throws Refusal if there is none
   */
  public SimulationRequest request(Question question) {
    List<Sector> sectors = question.levels().sectors();
    if (!question.levels().waypoints().stream().allMatch(point -> point.momentum().isAtRest())) {
      throw new Refusal("the path integral gives levels at rest only");
    }
    SimulationRequest request =
        settings
            .apply(new SimulationRequest(question.theory()))
            .sectors(sectors)
            .levels(question.levels().count())
            .loops(question.loops())
            .potential(question.distances());
    time.ifPresent(request::within);
    return request;
  }

  @Override
  public Optional<Obstacle> check(Question question) {
    try {
      question.couplings().forEach(request(question)::check);
      return Optional.empty();
    } catch (Refusal e) {
      return Obstacle.of(Obstacle.Kind.DOES_NOT_APPLY, e);
    } catch (OutOfReach e) {
      return Obstacle.of(e.lacksMemory() ? Obstacle.Kind.TOO_LARGE : Obstacle.Kind.TOO_SLOW, e);
    }
  }

  @Override
  public Cost forecast(Question question) {
    List<Effort> efforts = question.couplings().stream().map(request(question)::effort).toList();
    return new Cost(
        efforts.stream().mapToDouble(Effort::processorSeconds).sum(),
        efforts.stream().mapToDouble(Effort::heapBytes).max().orElse(0));
  }

  @Override
  public Results<Runs> compute(Question question) {
    Optional<Instant> deadline = time.map(Instant.now()::plus);
    SimulationRequest request = request(question);
    List<Coupling> distinct = question.couplings().stream().distinct().toList();
    Runs runs = new Runs(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (Coupling coupling : distinct) {
      int left = distinct.size() - distinct.indexOf(coupling);
      deadline.ifPresent(
          end -> request.within(Duration.between(Instant.now(), end).dividedBy(left)));
      try {
        runs.points().put(coupling, request.run(coupling));
      } catch (OutOfReach e) {
        runs.failures().put(coupling, e);
      }
    }
    return new Results<>(
        question.couplings().stream().map(coupling -> point(question, runs, coupling)).toList(),
        runs.points().values().stream().flatMap(point -> point.warnings().stream()).toList(),
        runs.failures().values().stream()
            .map(failure -> String.valueOf(failure.getMessage()))
            .toList(),
        runs);
  }

  private static Point point(Question question, Runs runs, Coupling coupling) {
    SimulatedPoint found = runs.points().get(coupling);
    if (found == null) {
      return Point.failed(
          coupling, Point.OUT_OF_REACH, requireNonNull(runs.failures().get(coupling)).getMessage());
    }
    Map<Observable, Value> values = new LinkedHashMap<>();
    values.put(Observable.Single.ENERGY, Value.of(found.energyPerPlaquette()));
    values.put(Observable.Single.PLAQUETTE, Value.of(found.plaquette()));
    for (MeasuredLevel level : found.levels()) {
      values.put(
          Observable.Gap.of(level.sector(), level.index()),
          marked(Value.of(level.gap().energy()), level, found));
    }
    found.loops().forEach((loop, mean) -> values.put(new Observable.Loop(loop), Value.of(mean)));
    found
        .potential()
        .forEach((cells, energy) -> values.put(new Observable.Potential(cells), Value.of(energy)));
    for (int cells : found.force().keySet()) {
      put(values, new Observable.Force(cells), found.plateauForce(cells));
    }
    addScale(values, found, question.theory());
    boolean small = found.details().filter(SimulationDetails::smallLattice).isPresent();
    values.replaceAll((observable, value) -> value.marked(Mark.SMALL_LATTICE, small));
    // Without a scalar gap only the distance of x = 0 decides.
    double scalarGap =
        found.details().flatMap(SimulationDetails::scalarGap).orElse(Double.POSITIVE_INFINITY);
    return Point.of(
        coupling,
        question
            .screening()
            .map(screening -> ScreenedCharges.separated(values, screening, scalarGap))
            .orElse(values));
  }

  private static void addScale(Map<Observable, Value> values, SimulatedPoint found, Theory theory) {
    found
        .details()
        .flatMap(SimulationDetails::torelon)
        .ifPresent(torelon -> values.put(Observable.Single.TORELON, Value.of(torelon.energy())));
    put(
        values,
        Observable.Single.SPEED_OF_LIGHT,
        found.details().flatMap(SimulationDetails::speedOfLight));
    put(values, Observable.Single.TENSION, found.scale().map(PhysicalScale::tension));
    for (MeasuredLevel level : found.levels()) {
      Observable ratio =
          new Observable.MassOverRootTension(Observable.Gap.of(level.sector(), level.index()));
      level
          .massOverRootTension()
          .ifPresent(mass -> values.put(ratio, marked(Value.of(mass), level, found)));
    }
    put(values, Observable.Single.ROOT_TENSION, found.rootTension(theory));
    put(
        values,
        Observable.Single.SCALAR_OVER_ROOT_TENSION,
        found.gaps().keySet().stream()
            .filter(Sector::isScalar)
            .findFirst()
            .flatMap(scalar -> found.massInStringUnits(theory, scalar)));
  }

  private static Value marked(Value value, MeasuredLevel level, SimulatedPoint point) {
    return value
        .marked(Mark.UPPER_BOUND, level.gap().energy().upperBound())
        .marked(Mark.ABOVE_THRESHOLD, point.isAboveThreshold(level))
        .marked(Mark.MAY_BE_TORELON_PAIR, level.mayBeTorelonPair());
  }

  private static void put(
      Map<Observable, Value> values, Observable observable, Optional<Measurement> measured) {
    measured.ifPresent(found -> values.put(observable, Value.of(found)));
  }
}
