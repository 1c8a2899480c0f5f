package org.glueball.method;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.api.Refusal;
import org.glueball.engine.Sector;
import org.glueball.internal.numeric.Deadline;
import org.glueball.sampling.Effort;
import org.glueball.sampling.OutOfReach;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationRequest;

/**
 * The path integral of the Hamiltonian, at any coupling. Its errors are statistical.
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
    question.requirePureGauge();
    SimulationRequest request = settings.apply(new SimulationRequest(question.theory()));
    LevelChoice levels = question.levels();
    Set<Sector> sectors = new LinkedHashSet<>();
    for (int k = 0; k < levels.waypoints().size(); k++) {
      sectors.addAll(levels.namedAt(k));
      for (Sector atRest : levels.followedTo(k)) {
        sectors.addAll(request.continuing(atRest, levels.waypoints().get(k).momentum()));
      }
    }
    request
        .sectors(List.copyOf(sectors))
        .levels(levels.count())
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
      deadline.ifPresent(end -> request.within(Deadline.share(end, left)));
      try {
        runs.points().put(coupling, request.run(coupling));
      } catch (OutOfReach e) {
        runs.failures().put(coupling, e);
      }
    }
    return new Results<>(
        question.couplings().stream().map(coupling -> point(runs, coupling)).toList(),
        runs.points().values().stream().flatMap(point -> point.warnings().stream()).toList(),
        runs.failures().values().stream()
            .map(failure -> String.valueOf(failure.getMessage()))
            .toList(),
        runs);
  }

  private static Point point(Runs runs, Coupling coupling) {
    SimulatedPoint found = runs.points().get(coupling);
    return found != null
        ? found.point()
        : Point.failed(
            coupling,
            Point.OUT_OF_REACH,
            requireNonNull(runs.failures().get(coupling)).getMessage());
  }
}
