package org.example.library;

import java.util.Locale;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.SpectrumRequest;
import org.glueball.engine.Level;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.gauge.su3.Su3;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.strategies.NewtonKrylov;

/** Glueball as a plain library: the plugins are ordinary objects, and no OSGi is involved. */
public final class ScalarGlueball {
  private ScalarGlueball() {}

  /** Scans the lightest scalar of SU(3) on the cubic lattice. */
  public static void main(String[] arguments) {
    Theory theory = new Theory(new Su3(), new CubicLattice());
    Spectrum spectrum =
        new SpectrumRequest(theory, Truncation.balanced(7), new NewtonKrylov())
            .atX(0.25, 0.5, 0.75, 1)
            .levels(LevelChoice.atRest(theory, "0++"))
            .compute();
    for (int point : spectrum.ascending()) {
      Coupling coupling = spectrum.points().get(point).coupling();
      for (Level level : spectrum.levels(point)) {
        Estimate gap = spectrum.gap(level, point);
        System.out.printf(
            Locale.ROOT,
            "x %.2f  gap %.4f +- %.4f  change %+.4f  mass %.4f  %s%n",
            coupling.x(),
            gap.value(),
            gap.uncertainty(),
            gap.change(),
            coupling.mass(gap.value()),
            gap.settled() ? "settled" : "unsettled");
      }
    }
  }
}
