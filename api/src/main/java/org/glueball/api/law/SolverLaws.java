package org.glueball.api.law;

import static org.glueball.api.law.Law.require;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.api.VacuumEquations;

/** Checks a strategy's settings, and tries it on a system whose root is known. */
final class SolverLaws {
  private final SolverStrategy strategy;

  SolverLaws(SolverStrategy strategy) {
    this.strategy = strategy;
  }

  List<Law> all() {
    return List.of(
        new Law("settings have distinct names and allowed defaults", this::settings),
        new Law("the strategy solves a small quadratic system", this::solves));
  }

  private void settings() {
    Set<String> names = new HashSet<>();
    for (Setting setting : strategy.settings()) {
      require(
          setting.name().matches("[a-z][a-z0-9-]*") && names.add(setting.name()),
          "'" + setting.name() + "' is repeated or not made of a-z, 0-9 and -");
      require(
          setting.allows(setting.defaultValue()),
          "the default of " + setting.name() + " is not " + setting.range());
    }
    require(strategy.maxUnknowns(Settings.DEFAULTS) >= 2, "it accepts no problem");
  }

  private void solves() {
    double[] root = strategy.solve(new Sample(), new double[2], Settings.DEFAULTS).coefficients();
    require(
        root.length == 2 && Math.hypot(root[0] - 1, root[1] - 0.125) < 1e-9,
        "it returned " + Arrays.toString(root) + " for the root [1, 0.125]");
  }

  /** The equations 3a + 2ab = 3.25 and 8b = a^2, shaped like the two lowest orders of a theory. */
  private static final class Sample implements VacuumEquations {
    @Override
    public int size() {
      return 2;
    }

    @Override
    public double tolerance() {
      return 1e-11;
    }

    @Override
    public double[] electricEnergies() {
      return new double[] {3, 8};
    }

    @Override
    public double[] residual(double[] s) {
      return new double[] {3 * s[0] + 2 * s[0] * s[1] - 3.25, 8 * s[1] - s[0] * s[0]};
    }

    @Override
    public double[] jacobianTimes(double[] s, double[] d) {
      return new double[] {(3 + 2 * s[1]) * d[0] + 2 * s[0] * d[1], 8 * d[1] - 2 * s[0] * d[0]};
    }

    @Override
    public double[] solveJacobian(double[] s, double[] r, double tolerance, int maxApplications) {
      double[][] j = jacobian(s);
      double determinant = j[0][0] * j[1][1] - j[0][1] * j[1][0];
      return new double[] {
        (j[1][1] * r[0] - j[0][1] * r[1]) / determinant,
        (j[0][0] * r[1] - j[1][0] * r[0]) / determinant
      };
    }
  }
}
