package org.glueball.sampling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Measurement;
import org.glueball.internal.statistics.Statistic;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.plan.RunWarnings;
import org.glueball.sampling.internal.plan.ShortRuns;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.Discretisation;

/** What the pilot measured, for a run whose time ended before its own first measurement. */
final class PilotPoint {
  /** The share by which a pilot's one long step and small lattice may shift the vacuum's values. */
  private static final double BIAS = 0.05;

  private PilotPoint() {}

  /** Gives the energy and the plaquette; the masses of such a lattice mean too little. */
  static SimulatedPoint of(SimulationPlan plan, ShortRuns.Measured pilot, String reason) {
    Estimators found = pilot.estimators();
    Discretisation lattice = pilot.lattice();
    Measurement energy = withBias(found.energy().get(0));
    Measurement plaquette = withBias(found.plaquette().get(0));
    RunWarnings warnings = new RunWarnings(plan);
    warnings.add(
        reason
            + ". The energy and the plaquette are those of the pilot, with its step and size in"
            + " their errors");
    SimulationDetails details =
        new SimulationDetails(
            ShortRuns.CHAINS,
            found.binned().autocorrelationTime(),
            false,
            List.of(),
            Optional.empty(),
            Optional.empty(),
            List.of(energy),
            List.of(plaquette),
            Map.of(),
            Optional.empty(),
            Optional.empty(),
            true);
    return new SimulatedPoint(
        plan.coupling(),
        lattice.size(),
        List.of(lattice.step()),
        lattice.slices(),
        pilot.measurements(),
        pilot.linkUpdates(),
        energy,
        plaquette,
        Map.of(),
        Map.of(),
        Map.of(),
        Map.of(),
        warnings.list(),
        Optional.of(details),
        Map.of());
  }

  private static Measurement withBias(Statistic mean) {
    return new Measurement(mean.value(), Math.hypot(mean.error(), BIAS * mean.value()));
  }
}
