package org.glueball.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.glueball.internal.numeric.Memo;

/**
 * The means and the fitted energies that the bins of a run give, by the names of their arrays.
 * Thread-safe.
 */
public final class RunEstimates {
  /** An array that stored chains lacked counts once this many bins have it. */
  private static final int FEWEST_BINS = 16;

  /** A glueball is mixed with states about this many scalar gaps higher. */
  private static final double ABOVE_GLUEBALL = 2;

  /**
   * A string may be light, but its windows are as short as those of a glueball of this many scalar
   * gaps.
   */
  private static final double STRING_RATE = 1.25;

  private final BinnedRun binned;
  private final StepLimit limit;
  private final Correlators correlators;
  private final Optional<StartComparison> starts;
  private final Memo<String, Variational> bases = new Memo<>();
  private final Memo<List<Object>, Optional<EnergyFit>> fits = new Memo<>();

  /**
   * The correlation matrices of a run, by their names.
   *
   * @param interval the time between measured slices, in units of 1/H
   * @param scalar the name of the scalar's matrix
   * @param freeGap the scalar gap at x = 0, which stands in while the scalar has no signal
   */
  public record Correlators(
      Map<String, CorrelationMatrix> matrices, double interval, String scalar, double freeGap) {

    /** Those of a run that measures means alone. */
    public static final Correlators NONE = new Correlators(Map.of(), 0, "", 0);
  }

  /** Takes the comparison of ordered and random starts, if the chains had both. */
  public RunEstimates(
      BinnedRun binned,
      StepLimit limit,
      Correlators correlators,
      Optional<StartComparison> starts) {
    this.binned = binned;
    this.limit = limit;
    this.correlators = correlators;
    this.starts = starts;
  }

  public BinnedRun binned() {
    return binned;
  }

  public StepLimit limit() {
    return limit;
  }

  /** Returns the plaquettes of the ordered and of the random starts, if they disagree. */
  public Optional<StartComparison> disagreement() {
    return starts.filter(StartComparison::disagree);
  }

  /** Tells whether the chains are long enough for their errors, and have forgotten their starts. */
  public boolean isConclusive() {
    return binned.conclusive() && disagreement().isEmpty();
  }

  /** Tells whether enough bins hold an array. */
  public boolean has(String name) {
    return binned.samples().stream()
        .allMatch(
            sample ->
                sample.having(name).bins().size() >= Math.min(FEWEST_BINS, sample.bins().size()));
  }

  /** Tells whether a correlation matrix has any operators. */
  public boolean hasOperators(String name) {
    return correlators.matrices().containsKey(name);
  }

  /**
   * Returns a quantity at each time step. While the starts disagree, its error reaches to the mean
   * of each chain.
   */
  public List<Statistic> bySteps(Function<Sample, Statistic> quantity) {
    List<Statistic> values = new ArrayList<>();
    for (Sample sample : binned.samples()) {
      Statistic value = quantity.apply(sample);
      values.add(
          disagreement().isEmpty()
              ? value
              : value.withSystematic(this, value.error() * Math.sqrt(sample.bins().size() / 3.0)));
    }
    return values;
  }

  /** Fits a level of a sector, counted from 0. */
  public Optional<EnergyFit> level(String sector, int index) {
    if (sector.equals(correlators.scalar()) && index == 0) {
      return fit(sector, 0, 0, energy -> ABOVE_GLUEBALL * energy);
    }
    double unit = ABOVE_GLUEBALL * scalarGap();
    return fit(sector, index, 0, energy -> Math.max(energy, unit));
  }

  /** Returns the lowest gap of a sector, if it has a signal. */
  public Optional<Double> gap(String sector) {
    return level(sector, 0).map(fit -> fit.energy().value());
  }

  /** Returns the scalar gap, or that of x = 0 if it has no signal. */
  public double scalarGap() {
    return gap(correlators.scalar()).orElse(correlators.freeGap());
  }

  /** Fits the lowest state of a string, which is mixed with states some scalar gaps above it. */
  public Optional<EnergyFit> string(String name, double above) {
    double scalar = scalarGap();
    return fit(name, 0, STRING_RATE * scalar, energy -> above * scalar);
  }

  /**
   * Fits the difference of two strings from the ratio of their correlators, which is less noisy
   * than either.
   */
  public Optional<EnergyFit> stringDifference(String upper, String lower, double above) {
    Optional<EnergyFit> divisor = string(lower, above);
    if (divisor.isEmpty() || !has(upper)) {
      return Optional.empty();
    }
    // The divisor must be clear of its noise.
    double last = divisor.get().windows().get(divisor.get().windows().size() - 1).to();
    double[] times = Arrays.stream(times(lower)).filter(time -> time <= last).toArray();
    List<List<Statistic>> shorter = basis(lower).correlators(0);
    List<List<Statistic>> longer = basis(upper).correlators(0);
    List<List<Statistic>> ratios = new ArrayList<>();
    for (int step = 0; step < shorter.size(); step++) {
      List<Statistic> ratio = new ArrayList<>();
      for (int time = 0; time < times.length; time++) {
        ratio.add(
            Statistic.of(
                pair -> pair[1] / pair[0],
                shorter.get(step).get(time),
                longer.get(step).get(time)));
      }
      ratios.add(ratio);
    }
    double scalar = scalarGap();
    return EnergyFit.of(
        ratios,
        new EnergyFit.Decay(times, 0, STRING_RATE * scalar, energy -> above * scalar, true),
        limit);
  }

  private Optional<EnergyFit> fit(
      String name, int level, double leastRate, DoubleUnaryOperator distance) {
    if (!hasOperators(name) || !has(name) || level >= basis(name).levels()) {
      return Optional.empty();
    }
    EnergyFit.Decay decay =
        new EnergyFit.Decay(
            times(name),
            matrix(name).period() * correlators.interval(),
            leastRate,
            distance,
            false);
    return fits.get(
        List.of(name, level), () -> EnergyFit.of(basis(name).correlators(level), decay, limit));
  }

  private Variational basis(String name) {
    return bases.get(
        name,
        () ->
            new Variational(
                matrix(name),
                binned.samples().stream().map(sample -> sample.having(name)).toList()));
  }

  private CorrelationMatrix matrix(String name) {
    return Objects.requireNonNull(correlators.matrices().get(name));
  }

  private double[] times(String name) {
    return matrix(name).times().stream()
        .mapToDouble(time -> time * correlators.interval())
        .toArray();
  }
}
