package org.glueball.finite.continuum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Coupling.QuarkCouplings;
import org.glueball.api.Refusal;
import org.glueball.engine.Progress;
import org.glueball.finite.FiniteLevel;
import org.glueball.finite.FiniteSize;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.FiniteVacuum;
import org.glueball.finite.Quarks;
import org.glueball.finite.Shape;
import org.glueball.internal.numeric.Vectors;
import org.glueball.method.SpectrumMethod;
import org.glueball.method.Value;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;
import org.glueball.theory.PlaquetteIrrep;

/**
 * The lightest mass of the Schwinger model in the continuum, in units of g. Rings are solved at
 * several spacings, with the lattice mass {@code m - g^2 a/8} for each flavour, which removes the
 * error of first order in a (Dempsey, Klebanov, Pufu and Zan, arXiv:2206.05308).
 *
 * <p>The limit is that of a parabola in a^2. Its uncertainty is the sum of the changes that a term
 * in a^2 ln a and one in a^6 make, plus the changes from the last size and the last cutoff.
 */
public final class SchwingerLimit {
  /** The values of a g. */
  private static final List<Double> SPACINGS = List.of(1.0, 0.875, 0.75, 0.625, 0.5);

  private static final List<DoubleUnaryOperator> FURTHER_TERMS =
      List.of(a -> a * a * StrictMath.log(a), a -> Math.pow(a, 6));

  /**
   * This share of the way from the finest spacing to the limit counts as uncertain too. The further
   * terms alone give half the true error at m/g = 1/2.
   */
  private static final double UNSEEN = 0.1;

  /** A heavier quark is smaller than those spacings. */
  private static final double HEAVIEST = 1;

  /** The flux on a link is cut off at this, and at one less for a check. */
  private static final int FLUX = 4;

  private final GaugeTheory theory;
  private final int flavours;

  /** The largest ring, a smaller one, and that with a lower cutoff. */
  private final List<FiniteSystem> systems;

  /**
   * The limit at one mass.
   *
   * @param bySpacing the lightest mass over g at each a g, with the uncertainty from the size and
   *     the cutoff
   */
  public record Limit(Value mass, SortedMap<Double, Value> bySpacing) {}

  /** Refuses what is not U(1) on a chain of unit weights. */
  public SchwingerLimit(
      GaugeTheory theory, int flavours, boolean backgroundField, Progress progress) {
    PlaquetteIrrep irrep = PlaquetteIrrep.of(theory.gaugeGroup());
    boolean plainChain =
        !theory.hasPlaquettes()
            && theory.lattice().unitCell().links().size() == 1
            && theory.hamiltonian().lattice().weight(0) == 1
            && theory.lattice().couplingRelation().isPresent();
    if (!plainChain || !irrep.abelian() || irrep.casimirValue() != 1) {
      throw new Refusal(
          "the continuum limit is that of the Schwinger model, which is u1 on the chain");
    }
    if (flavours > 2) {
      throw new Refusal("rings with more than two flavours are too short for a continuum limit");
    }
    this.theory = theory;
    this.flavours = flavours;
    int sites = flavours == 1 ? 20 : 10;
    Quarks quarks = new Quarks(flavours, 0, backgroundField);
    FiniteSystem smaller =
        new FiniteSystem(theory, Shape.torus(sites - 4 / flavours), FLUX * FLUX, progress)
            .withQuarks(quarks);
    systems =
        List.of(
            new FiniteSystem(theory, Shape.torus(sites), FLUX * FLUX, progress).withQuarks(quarks),
            smaller,
            smaller.withCutoff((FLUX - 1) * (FLUX - 1)));
  }

  /** Returns the sites of the largest ring. */
  public int sites() {
    return systems.get(0).shape().cells().get(0);
  }

  /** Returns the cost of one limit. */
  public SpectrumMethod.Cost cost() {
    FiniteSize size = systems.get(0).estimate();
    return new SpectrumMethod.Cost(
        SPACINGS.size()
            * (1.0 + systems.get(0).sectors(theory.atRest()).size())
            * size.solveSeconds(),
        size.heapBytes(1, 1));
  }

  /** Refuses a quark mass m/g that the spacings do not resolve. */
  public static void requireMass(double mass) {
    if (Math.abs(mass) > HEAVIEST) {
      throw new Refusal(
          "the rings resolve an m/g of at most "
              + Numerals.plain(HEAVIEST)
              + " in size, not "
              + Numerals.plain(mass));
    }
  }

  /**
   * Returns the limit at a quark mass m/g and some theta, which needs a background field unless it
   * is 0.
   */
  public Limit at(double mass, double theta) {
    requireMass(mass);
    SortedMap<Double, Value> bySpacing = new TreeMap<>();
    for (double spacing : SPACINGS) {
      Coupling gauge = Coupling.ofG2(theory, spacing * spacing);
      Coupling coupling =
          gauge.with(
              QuarkCouplings.of(gauge, mass * spacing - flavours * spacing * spacing / 8)
                  .withTheta(theta));
      double[] masses =
          systems.stream()
              .mapToDouble(system -> spacing / 2 * lowestGap(system, coupling))
              .toArray();
      bySpacing.put(
          spacing,
          Value.truncated(
              masses[0], Math.abs(masses[0] - masses[1]) + Math.abs(masses[1] - masses[2])));
    }
    double[] weights = weights(bySpacing.keySet(), List.of());
    double[] values = bySpacing.values().stream().mapToDouble(Value::value).toArray();
    double limit = Vectors.dot(weights, values);
    double fromSpacing =
        FURTHER_TERMS.stream()
            .mapToDouble(
                term ->
                    Math.abs(
                        Vectors.dot(weights(bySpacing.keySet(), List.of(term)), values) - limit))
            .sum();
    double fromRings =
        Vectors.dot(
            Arrays.stream(weights).map(Math::abs).toArray(),
            bySpacing.values().stream().mapToDouble(Value::error).toArray());
    return new Limit(
        Value.truncated(limit, fromSpacing + fromRings + UNSEEN * Math.abs(limit - values[0])),
        bySpacing);
  }

  private double lowestGap(FiniteSystem system, Coupling coupling) {
    FiniteVacuum vacuum = system.vacuum(coupling);
    return system.sectors(theory.atRest()).stream()
        .flatMap(sector -> vacuum.levels(sector, 1).stream())
        .mapToDouble(FiniteLevel::gap)
        .min()
        .orElseThrow();
  }

  /**
   * Returns the weights that turn the values into their limit, by least squares with the terms 1,
   * a^2, a^4 and some more.
   */
  private static double[] weights(Set<Double> spacings, List<DoubleUnaryOperator> more) {
    List<double[]> design = new ArrayList<>();
    for (double a : spacings) {
      design.add(
          DoubleStream.concat(
                  DoubleStream.of(1, a * a, Math.pow(a, 4)),
                  more.stream().mapToDouble(term -> term.applyAsDouble(a)))
              .toArray());
    }
    return new QRDecomposition(MatrixUtils.createRealMatrix(design.toArray(double[][]::new)))
        .getSolver()
        .getInverse()
        .getRow(0);
  }
}
