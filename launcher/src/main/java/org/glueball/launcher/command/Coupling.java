package org.glueball.launcher.command;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.glueball.engine.Theory;
import org.glueball.launcher.job.BadInput;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.job.Limits;
import org.glueball.launcher.job.Option;
import org.jspecify.annotations.Nullable;

/** A coupling in its three forms. A lattice may give no g, and at x = 0 it is infinite. */
record Coupling(double x, @Nullable Double g2, @Nullable Double beta) {

  /** The couplings of a job, or a useful range if it gives none. */
  static List<Coupling> of(Job job, Theory theory) {
    return values(job, theory).stream()
        .map(
            value ->
                job.options()
                    .blaming(job.couplingOption(), () -> of(job.couplingOption(), value, theory)))
        .toList();
  }

  static List<Double> values(Job job, Theory theory) {
    if (!job.couplings().isEmpty() || !Option.SOLVER.appliesTo(job.command())) {
      return job.couplings();
    }
    // In three dimensions the branch ends early, the more so the fewer the colours.
    int hundredths =
        theory.dimension() == 2 ? 25 : Math.max(10, 25 * (theory.group().colours() - 2));
    return IntStream.rangeClosed(1, theory.dimension() == 2 ? 8 : 6)
        .mapToObj(k -> k * hundredths / 100.0)
        .toList();
  }

  private static Coupling of(Option form, double value, Theory theory) {
    OptionalDouble relation = theory.lattice().couplingRelation();
    if (relation.isEmpty() && form != Option.X) {
      throw new BadInput(
          "the " + theory.lattice().name() + " lattice gives no relation between x and g; use x");
    }
    double twiceColours = 2.0 * theory.group().colours();
    double g2 =
        form == Option.G2
            ? value
            : form == Option.BETA ? twiceColours / value : Math.sqrt(relation.orElse(0) / value);
    double x = form == Option.X ? value : relation.getAsDouble() / (g2 * g2);
    if (value != 0 && !(x >= Limits.SMALLEST_X && x <= Limits.LARGEST_X)) {
      throw new BadInput(
          "x = "
              + x
              + " is outside the range from "
              + Limits.SMALLEST_X
              + " to "
              + Limits.LARGEST_X);
    }
    return relation.isEmpty() || x == 0
        ? new Coupling(x, null, null)
        : new Coupling(x, g2, form == Option.BETA ? value : twiceColours / g2);
  }

  /** The mass in lattice units that belongs to a gap. */
  @Nullable Double mass(double gap) {
    return g2 == null ? null : g2 / 2 * gap;
  }
}
