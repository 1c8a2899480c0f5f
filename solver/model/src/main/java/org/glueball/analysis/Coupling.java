package org.glueball.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.glueball.api.Refusal;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;
import org.glueball.theory.StrongCouplingRange;
import org.jspecify.annotations.Nullable;

/**
 * A coupling in its three forms. A lattice may give no g, and at x = 0 it is infinite.
 *
 * @param quarks null in pure gauge theory
 */
public record Coupling(
    double x,
    @Nullable Double g2,
    @Nullable Double beta,
    Coupling.@Nullable QuarkCouplings quarks) {
  /** The smallest x other than 0. */
  public static final double SMALLEST_X = 1e-9;

  /** The largest x. */
  public static final double LARGEST_X = 1e6;

  /** Refuses an x outside the range. */
  public Coupling {
    if (!((x == 0 && g2 == null) || (x >= SMALLEST_X && x <= LARGEST_X))) {
      throw new Refusal(
          "x = " + x + " is outside the range from " + SMALLEST_X + " to " + LARGEST_X);
    }
  }

  /** Makes one of pure gauge theory. */
  public Coupling(double x, @Nullable Double g2, @Nullable Double beta) {
    this(x, g2, beta, null);
  }

  /** Returns the same with quarks. */
  public Coupling with(QuarkCouplings matter) {
    return new Coupling(x, g2, beta, matter);
  }

  /** Returns the same with quarks of a mass a m. */
  public Coupling withMass(double mass) {
    return with(QuarkCouplings.of(this, mass));
  }

  /** Returns 2 pi times the background field, which is 0 if there is none. */
  public double theta() {
    return quarks == null || quarks.theta() == null ? 0 : quarks.theta();
  }

  /** Returns it in words, such as {@code x = 2, mass 0.5}. */
  public String label() {
    return "x = " + Numerals.plain(x) + (quarks == null ? "" : ", " + quarks);
  }

  /** Returns the coupling that multiplies V in H. */
  public static Coupling ofX(GaugeTheory theory, double x) {
    if (theory.lattice().couplingRelation().isEmpty() || x == 0) {
      return new Coupling(x, null, null);
    }
    double g2 = Math.sqrt(relation(theory) / x);
    return new Coupling(x, g2, 2.0 * theory.colours() / g2);
  }

  /** Returns the coupling with a value of g^2. */
  public static Coupling ofG2(GaugeTheory theory, double g2) {
    if (!(g2 > 0)) {
      throw new Refusal("g^2 must be positive, not " + g2);
    }
    return new Coupling(relation(theory) / (g2 * g2), g2, 2.0 * theory.colours() / g2);
  }

  /** Returns the coupling with a value of beta = 2n/g^2. */
  public static Coupling ofBeta(GaugeTheory theory, double beta) {
    if (beta == 0) {
      return new Coupling(0 * relation(theory), null, null);
    }
    Coupling coupling = ofG2(theory, 2.0 * theory.colours() / beta);
    return new Coupling(coupling.x, coupling.g2, beta);
  }

  /** Returns the coupling with a value of the 't Hooft coupling, lambda = g^2 n. */
  public static Coupling ofLambda(GaugeTheory theory, double lambda) {
    return ofG2(theory, lambda / theory.colours());
  }

  /**
   * Returns values of x that cover the range in which the truncations of a theory say something.
   */
  public static List<Double> usualRange(GaugeTheory theory) {
    boolean solid = theory.dimension() == 3;
    int count = solid ? 6 : 8;
    // In three dimensions the branch ends early, the more so the fewer the colours.
    int usual = solid ? Math.max(10, 25 * (theory.colours() - 2)) : 25;
    double reach = 100 * StrongCouplingRange.end(theory) / count;
    int hundredths =
        reach >= usual ? usual : reach >= 5 ? 5 * (int) (reach / 5) : (int) Math.max(1, reach);
    return IntStream.rangeClosed(1, count).mapToObj(k -> k * hundredths / 100.0).toList();
  }

  /** Returns the mass in lattice units, a m = (g^2/2) gap, if there is a g. */
  public @Nullable Double mass(double gap) {
    return g2 == null ? null : g2 / 2 * gap;
  }

  private static double relation(GaugeTheory theory) {
    return theory
        .lattice()
        .couplingRelation()
        .orElseThrow(
            () ->
                new Refusal(
                    "the "
                        + theory.lattice().name()
                        + " lattice gives no relation between x and g; use x"));
  }

  /**
   * The couplings of staggered quarks at one point of a scan.
   *
   * @param mass as it was given
   * @param hopping the factor T of the hopping term, in units of H
   * @param massTerm the factor M of the number of quarks and holes, in units of H
   * @param theta 2 pi times a background field, if there is one
   */
  public record QuarkCouplings(
      double mass, double hopping, double massTerm, @Nullable Double theta) {
    /** Returns those of a mass a m at a gauge coupling: T = 1/g^2 and M = 2 a m/g^2. */
    public static QuarkCouplings of(Coupling coupling, double mass) {
      if (coupling.g2() == null && coupling.x() != 0) {
        throw new Refusal(
            "this lattice gives no relation between x and g, so give the factor of each term of H");
      }
      double hopping = coupling.g2() == null ? 0 : 1 / coupling.g2();
      return new QuarkCouplings(mass, hopping, 2 * mass * hopping, null);
    }

    /** Returns the same with a background field. */
    public QuarkCouplings withTheta(double angle) {
      return new QuarkCouplings(mass, hopping, massTerm, angle);
    }

    @Override
    public String toString() {
      return "mass "
          + Numerals.plain(mass)
          + (theta == null ? "" : ", theta " + Numerals.digits(theta, 6));
    }
  }
}
