package org.glueball.precision;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Theory;
import org.glueball.sampling.Effort;
import org.glueball.sampling.SimulationRequest;

/**
 * What a day of processor time gives in place of a simulation that is refused.
 *
 * @param requests for each precision
 */
record Reach(Theory theory, DoubleFunction<SimulationRequest> requests) {
  private static final double DAY = 86_400;

  /** Thermalisation does not shrink with the precision, so a day may run over by this factor. */
  private static final double SLACK = 1.5;

  /** A rougher precision, or else a stronger coupling; empty if a day should have been enough. */
  Optional<String> advice(Coupling coupling, double precision) {
    Effort effort = requests.apply(precision).effort(coupling);
    if (fits(effort, DAY)) {
      return Optional.empty();
    }
    return rougher(coupling, precision * Math.sqrt(effort.processorSeconds() / DAY))
        .or(() -> stronger(coupling, precision))
        .or(() -> stronger(coupling, Refinement.ROUGHEST))
        .map(offer -> "a day of processor time gives " + offer);
  }

  private Optional<String> rougher(Coupling coupling, double precision) {
    return Stream.of(precision)
        .filter(share -> share <= Refinement.ROUGHEST)
        .map(share -> requests.apply(share).effort(coupling))
        .filter(effort -> fits(effort, SLACK * DAY))
        .map(
            effort ->
                "about "
                    + Numerals.digits(precision, 1)
                    + " if "
                    + effort.size()
                    + " cells across are enough, which only a pilot can tell")
        .findFirst();
  }

  private Optional<String> stronger(Coupling coupling, double precision) {
    SimulationRequest request = requests.apply(precision);
    return DoubleStream.iterate(coupling.x(), x -> x > 0.01, x -> 0.98 * x)
        .filter(x -> fits(request.effort(Coupling.ofX(theory, x)), DAY))
        .mapToObj(x -> Numerals.plain(precision) + " up to about x = " + Numerals.digits(x, 2))
        .findFirst();
  }

  private static boolean fits(Effort effort, double seconds) {
    return effort.processorSeconds() <= seconds
        && effort.heapBytes() <= (double) Runtime.getRuntime().maxMemory();
  }
}
