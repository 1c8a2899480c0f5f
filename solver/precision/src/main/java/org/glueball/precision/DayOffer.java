package org.glueball.precision;

import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.glueball.analysis.Coupling;
import org.glueball.sampling.SimulationRequest;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;

/**
 * What a day of processor time gives in place of a simulation that is refused.
 *
 * @param requests for each precision; their limit on the processor time is set here
 */
record DayOffer(GaugeTheory theory, DoubleFunction<SimulationRequest> requests) {
  private static final Duration DAY = Duration.ofDays(1);

  /** Thermalisation does not shrink with the precision, so a day may run over. */
  private static final Duration LONG_DAY = Duration.ofHours(36);

  /** A rougher precision, or else a stronger coupling; empty if a day should have been enough. */
  Optional<String> advice(Coupling coupling, double precision) {
    SimulationRequest request = requests.apply(precision).atMost(DAY);
    if (request.isWithinReach(coupling)) {
      return Optional.empty();
    }
    double days = request.effort(coupling).processorSeconds() / (double) DAY.toSeconds();
    return rougher(coupling, precision * Math.sqrt(days))
        .or(() -> stronger(coupling, precision))
        .or(() -> stronger(coupling, Refinement.ROUGHEST))
        .map(offer -> "a day of processor time gives " + offer);
  }

  private Optional<String> rougher(Coupling coupling, double precision) {
    if (precision > Refinement.ROUGHEST) {
      return Optional.empty();
    }
    SimulationRequest request = requests.apply(precision).atMost(LONG_DAY);
    if (!request.isWithinReach(coupling)) {
      return Optional.empty();
    }
    return Optional.of(
        "about "
            + Numerals.digits(precision, 1)
            + " if "
            + request.effort(coupling).size()
            + " cells across are enough, which only a pilot can tell");
  }

  private Optional<String> stronger(Coupling coupling, double precision) {
    SimulationRequest request = requests.apply(precision).atMost(DAY);
    return DoubleStream.iterate(coupling.x(), x -> x > 0.01, x -> 0.98 * x)
        .filter(x -> request.isWithinReach(Coupling.ofX(theory, x)))
        .mapToObj(x -> Numerals.plain(precision) + " up to about x = " + Numerals.digits(x, 2))
        .findFirst();
  }
}
