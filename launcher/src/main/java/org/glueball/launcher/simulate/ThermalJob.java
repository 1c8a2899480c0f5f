package org.glueball.launcher.simulate;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.glueball.analysis.Coupling;
import org.glueball.input.NoRoom;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.TimeBudget;
import org.glueball.launcher.job.TooSlow;
import org.glueball.method.PathIntegralMethod;
import org.glueball.method.SpectrumMethod;
import org.glueball.output.Json;
import org.glueball.result.Estimates;
import org.glueball.result.Result;
import org.glueball.sampling.Effort;
import org.glueball.sampling.OutOfReach;
import org.glueball.sampling.SimulationRequest;
import org.glueball.sampling.ThermalPoint;
import org.glueball.sampling.ThermalSimulation;
import org.glueball.sampling.Transition;

/** The runs of {@code simulate --temperature}. */
record ThermalJob(Calculation calculation, PathIntegralMethod method) {

  /**
   * What one coupling gave.
   *
   * @param failure why it has less than was asked for
   */
  record Found(
      Coupling coupling,
      List<ThermalPoint> points,
      Optional<Transition> transition,
      Optional<String> failure) {}

  private Temperatures asked() {
    return calculation.options().get(Temperatures.OPTION);
  }

  private SimulationRequest request() {
    return method.request(calculation.question());
  }

  void check() {
    try {
      calculation.options().check(Temperatures.OPTION, this::cost);
    } catch (OutOfReach e) {
      String message = String.valueOf(e.getMessage());
      throw e.lacksMemory() ? new NoRoom(message) : new TooSlow(message);
    }
  }

  /** A search is counted as twenty cold runs. */
  SpectrumMethod.Cost cost() {
    SpectrumMethod.Cost cost = new SpectrumMethod.Cost(0, 0);
    for (Coupling coupling : calculation.couplings()) {
      ThermalSimulation simulation = request().thermal(coupling);
      if (asked().critical()) {
        Effort cold = simulation.checkTransition();
        cost = cost.then(new SpectrumMethod.Cost(20 * cold.processorSeconds(), cold.heapBytes()));
      }
      for (Effort effort : Json.list(asked().values(), simulation::effort)) {
        cost = cost.then(new SpectrumMethod.Cost(effort.processorSeconds(), effort.heapBytes()));
      }
    }
    return cost;
  }

  Result forecast() {
    return new Estimates(
        calculation,
        List.of(Estimates.fields(cost())),
        "memoryBytes processorSeconds",
        "Nothing was run. Near a transition the time may be ten times longer.");
  }

  /** Each temperature gets an equal share of the time that is left. */
  List<Found> run() {

    List<Coupling> couplings = calculation.couplings().stream().distinct().toList();
    int runs = couplings.size() * Math.max(1, asked().values().size());
    Optional<TimeBudget> budget =
        method.time().map(time -> new TimeBudget(Instant.now().plus(time), runs));
    Supplier<Optional<Duration>> share = () -> budget.map(left -> left.nextShares(1));
    List<Found> found = new ArrayList<>();
    for (Coupling coupling : couplings) {
      List<ThermalPoint> points = new ArrayList<>();

      try {
        ThermalSimulation simulation = request().thermal(coupling);
        for (double temperature : asked().values()) {
          points.add(simulation.within(share.get()).at(temperature));
        }
        Optional<Transition> transition =
            asked().critical()
                ? Optional.of(simulation.within(share.get()).transition())
                : Optional.empty();
        found.add(new Found(coupling, points, transition, Optional.empty()));
      } catch (OutOfReach e) {
        found.add(
            new Found(
                coupling, points, Optional.empty(), Optional.of(String.valueOf(e.getMessage()))));
      }
    }
    return found;
  }
}
