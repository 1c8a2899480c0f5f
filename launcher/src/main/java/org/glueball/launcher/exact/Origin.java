package org.glueball.launcher.exact;

import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Coupling.QuarkCouplings;
import org.glueball.finite.FiniteSize;
import org.glueball.finite.FiniteString;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Quench;
import org.glueball.finite.Readings;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuarkOptions;
import org.glueball.launcher.option.SamplingOptions;

/** Where the quenches of one system start. */
record Origin(FiniteJob job, FiniteSystem system, Optional<FiniteString> string) {
  static Origin of(FiniteJob job, FiniteSystem system) {
    return new Origin(job, system, job.strings(system).stream().findFirst());
  }

  /** Returns the coupling in whose lowest state a quench starts, if it does. */
  Optional<Coupling> before(Coupling coupling) {
    Options options = job.calculation().options();
    if (!options.has(EvolveCommand.FROM_X) && !options.has(EvolveCommand.FROM_MASS)) {
      return Optional.empty();
    }
    Optional<Double> x = options.get(EvolveCommand.FROM_X);
    Coupling gauge =
        options.blaming(
            EvolveCommand.FROM_X,
            () -> x.map(value -> Coupling.ofX(system.theory(), value)).orElse(coupling));
    QuarkCouplings now = coupling.quarks();
    if (now == null) {
      return Optional.of(gauge);
    }
    QuarkCouplings quarks =
        QuarkOptions.terms(options, gauge, options.get(EvolveCommand.FROM_MASS).orElse(now.mass()));
    return Optional.of(gauge.with(now.theta() == null ? quarks : quarks.withTheta(now.theta())));
  }

  Quench quench(Coupling coupling) {
    Optional<Coupling> before = before(coupling);
    Quench quench =
        string.isPresent()
            ? before
                .map(from -> string.get().quench(from, coupling))
                .orElseGet(() -> string.get().quench(coupling))
            : before
                .map(from -> system.quench(from, coupling))
                .orElseGet(() -> system.quench(coupling));
    return quench.reading(job.probe());
  }

  /**
   * Returns the thermal state that has the energy of a quench, if one of a positive temperature
   * does.
   */
  Optional<Readings> thermal(Coupling coupling, Quench quench) {
    long seed = job.calculation().options().get(SamplingOptions.SEED);
    return string
        .map(one -> one.thermal(coupling, 0, seed))
        .orElseGet(() -> system.thermal(coupling, 0, seed))
        .withEnergy(quench.energy());
  }

  FiniteSize size() {
    return quench(job.calculation().couplings().get(0)).estimate();
  }
}
