package org.glueball.sampling.internal.estimate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.glueball.engine.Sector;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.observable.ElectricEnergy;
import org.glueball.internal.observable.MeanLoops;
import org.glueball.internal.observable.StaticPotential;
import org.glueball.internal.observable.Torelons;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.internal.statistics.EnergyFit;
import org.glueball.internal.statistics.Sample;
import org.glueball.internal.statistics.StartComparison;
import org.glueball.internal.statistics.Statistic;
import org.glueball.internal.statistics.StepLimit;
import org.glueball.internal.statistics.Variational;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Measurements;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.sampling.internal.theory.Scales;
import org.glueball.sampling.internal.theory.Volume;

/** The physical quantities that the measurements of a run give so far. */
public final class Estimators {
  /** An array that stored chains lacked counts once this many bins have it. */
  private static final int FEWEST_BINS = 16;

  /**
   * The lattice artefact in the speed of light from loops of the width r, times r^2, in two and
   * three dimensions. These are the values of free fields in the Hamiltonian limit.
   */
  private static final double[] SPEED_ARTEFACT = {0.12, 0.18};

  /** A speed of light with a larger relative error sets no scale. */
  private static final double ROUGHEST_SPEED = 0.1;

  /**
   * The unit of the distances to excited states, in scalar gaps. A glueball is mixed with states
   * about two scalars higher, a torelon with its vibrations, and the open string with slower ones
   * still.
   */
  private static final double ABOVE_GLUEBALL = 2;

  private static final double ABOVE_TORELON = 1.4;
  private static final double ABOVE_STRING = 0.7;

  /**
   * A string may be light, but its windows are as short as those of a glueball of this many scalar
   * gaps.
   */
  private static final double STRING_RATE = 1.25;

  private final BinnedRun binned;
  private final Measurements measurements;
  private final Optional<StartComparison> starts;
  private final Map<String, CorrelationMatrix> matrices;
  private final Discretisation first;
  private final Scales scales;
  private final StepLimit limit;
  private final Memo<String, Variational> bases = new Memo<>();
  private final Memo<List<Object>, Optional<EnergyFit>> fits = new Memo<>();

  /** The speed of light, and sigma a^2. */
  public record Scale(Statistic speed, Statistic tension) {
    /** Returns m/sqrt(sigma) of a gap. */
    public Statistic inStringUnits(Statistic gap) {
      return Statistic.of(
          three -> three[0] / (three[1] * Math.sqrt(three[2])), gap, speed, tension);
    }
  }

  /**
   * Takes the lattice of each time step, the shortest step first.
   *
   * @param mixedStarts whether every other chain started from random links
   */
  public Estimators(
      BinnedRun binned,
      Measurements measurements,
      List<Discretisation> lattices,
      Scales scales,
      boolean mixedStarts) {
    this.scales = scales;
    this.binned = binned;
    this.measurements = measurements;
    matrices = measurements.matrices();
    first = lattices.get(0);
    limit = new StepLimit(lattices.stream().map(Discretisation::step).toList());
    starts = mixedStarts ? StartComparison.of(binned, MeanLoops.PLAQUETTE) : Optional.empty();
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

  /** Returns the arrays that a result needs and that some bins lack. */
  public List<String> partlyMeasured() {
    return measurements.arrays().stream().filter(this::isPartlyMeasured).toList();
  }

  private boolean isPartlyMeasured(String name) {
    return binned.samples().stream()
        .anyMatch(sample -> sample.having(name).count() < sample.count());
  }

  /**
   * Tells whether the lattice has the Wilson loops for the speed of light, but too few bins hold
   * them.
   */
  public boolean lacksRectangles() {
    return measurements.rectangles().filter(layout -> !has(layout.name())).isPresent();
  }

  public BinnedRun binned() {
    return binned;
  }

  public StepLimit limit() {
    return limit;
  }

  /** Returns the mean plaquette at each step. */
  public List<Statistic> plaquette() {
    return bySteps(sample -> sample.mean(MeanLoops.PLAQUETTE, 0));
  }

  /**
   * Returns the mean of the Wilson loops of a width and a height at each step, if they were
   * measured.
   */
  public Optional<List<Statistic>> loop(List<Integer> sides) {
    return Optional.of(MeanLoops.name(sides))
        .filter(this::has)
        .map(name -> bySteps(sample -> sample.mean(name, 0)));
  }

  /** While the starts disagree, the error reaches to the mean of each chain. */
  private List<Statistic> bySteps(Function<Sample, Statistic> quantity) {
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

  /** The energy per plaquette at each step. */
  public List<Statistic> energy() {
    return bySteps(this::energy);
  }

  private Statistic energy(Sample sample) {
    int columns = sample.bins().get(0).sums(ElectricEnergy.NAME).length;
    List<Statistic> controls =
        IntStream.range(1, columns)
            .mapToObj(control -> sample.mean(ElectricEnergy.NAME, control))
            .toList();
    return sample
        .mean(ElectricEnergy.NAME, 0)
        .plus(-scales.x(), sample.mean(MeanLoops.POTENTIAL, 0))
        .controlledBy(controls);
  }

  public boolean hasOperators(Sector sector) {
    return matrices.containsKey(sector.name());
  }

  public Optional<EnergyFit> level(Sector sector, int index) {
    if (sector.isScalar() && index == 0) {
      return fit(sector.name(), 0, 0, energy -> ABOVE_GLUEBALL * energy);
    }
    double unit = ABOVE_GLUEBALL * scalarGap();
    return fit(sector.name(), index, 0, energy -> Math.max(energy, unit));
  }

  public Optional<EnergyFit> potential(int distance) {
    return string(StaticPotential.name(distance), ABOVE_STRING);
  }

  public Optional<EnergyFit> torelon() {
    return string(Torelons.NAME, ABOVE_TORELON);
  }

  /**
   * Returns the speed of light in links per 1/H, if the lattice has one scale and its loops a
   * signal.
   */
  public Optional<Statistic> speedOfLight() {
    if (measurements.rectangles().isEmpty() || lacksRectangles()) {
      return Optional.empty();
    }
    SpeedOfLight estimator = new SpeedOfLight(measurements.rectangles().get(), unit());
    List<Statistic> bySteps =
        binned.samples().stream().flatMap(sample -> estimator.of(sample).stream()).toList();
    return Optional.of(bySteps)
        .filter(all -> all.size() == limit.steps().size())
        .map(limit::of)
        .filter(speed -> speed.error() < ROUGHEST_SPEED * speed.value())
        .map(this::withArtefact);
  }

  /** The artefact vanishes where c tau = 1, since space and time are then alike. */
  private Statistic withArtefact(Statistic speed) {
    SampledTheory sampled = scales.sampled();
    double width =
        measurements.rectangles().orElseThrow().width() * sampled.axes().orElseThrow().length();
    double step = limit.steps().size() == 1 ? first.step() : 0;
    double anisotropy = Math.abs(1 - Math.pow(speed.value() * step, 2));
    double share = SPEED_ARTEFACT[sampled.dimension() < 3 ? 0 : 1] * anisotropy / (width * width);
    return speed.withSystematic(share * speed.value());
  }

  /** Returns the scale, if the speed of light is known and the torelon has a fit. */
  public Optional<Scale> scale() {
    Optional<Statistic> torelon = torelon().filter(fit -> !fit.upperBound()).map(EnergyFit::energy);
    return speedOfLight().flatMap(speed -> torelon.map(energy -> scale(speed, energy)));
  }

  private Scale scale(Statistic speed, Statistic torelon) {
    return new Scale(
        speed,
        Statistic.of(pair -> scales.tension(pair[0], pair[1], first.size()), torelon, speed));
  }

  /**
   * With the measured speed of light if there is one, and else with a guess, which serves to judge
   * the size.
   */
  private Optional<Double> roughTension() {
    return scale()
        .map(scale -> scale.tension().value())
        .or(
            () ->
                torelon()
                    .map(
                        fit -> scales.tension(fit.energy().value(), scales.speed(), first.size())));
  }

  /** Returns the lattice's size beside the lengths that were measured on it. */
  public Volume volume() {
    return new Volume(
        scales,
        first.size(),
        level(scales.sampled().scalar(), 0).map(fit -> fit.energy().value()),
        roughTension());
  }

  /**
   * Returns the same with the tension as high as the torelon allows, which even a short run knows.
   */
  public Volume volumeAtBest() {
    double speed =
        speedOfLight().map(known -> known.value() - 2 * known.error()).orElse(scales.speed());
    Optional<Statistic> bound = torelon().map(fit -> fit.windows().get(0).energy());
    return new Volume(
        scales,
        first.size(),
        Optional.empty(),
        bound.map(
            energy -> scales.tension(energy.value() + 2 * energy.error(), speed, first.size())));
  }

  private double scalarGap() {
    return level(scales.sampled().scalar(), 0)
        .map(fit -> fit.energy().value())
        .orElse(scales.freeGap());
  }

  private Optional<EnergyFit> string(String name, double above) {
    double scalar = scalarGap();
    return fit(name, 0, STRING_RATE * scalar, energy -> above * scalar);
  }

  private Optional<EnergyFit> fit(
      String name, int level, double leastRate, DoubleUnaryOperator distance) {
    CorrelationMatrix matrix = matrices.get(name);
    if (matrix == null || !has(name) || level >= basis(name).levels()) {
      return Optional.empty();
    }
    EnergyFit.Decay decay =
        new EnergyFit.Decay(times(matrix), matrix.period() * unit(), leastRate, distance, false);
    return fits.get(
        List.of(name, level), () -> EnergyFit.of(basis(name).correlators(level), decay, limit));
  }

  /**
   * The difference of two potentials has a smaller error than their fits would give, so the ratio
   * of their correlators is fitted.
   */
  public Optional<EnergyFit> force(int distance) {
    String lower = StaticPotential.name(distance);
    String upper = StaticPotential.name(distance + 1);
    Optional<EnergyFit> divisor = potential(distance);
    if (divisor.isEmpty() || !has(upper)) {
      return Optional.empty();
    }
    // The divisor must be clear of its noise.
    double last = divisor.get().windows().get(divisor.get().windows().size() - 1).to();
    double[] times =
        Arrays.stream(times(requireNonNull(matrices.get(lower))))
            .filter(time -> time <= last)
            .toArray();
    List<List<Statistic>> below = basis(lower).correlators(0);
    List<List<Statistic>> above = basis(upper).correlators(0);
    List<List<Statistic>> ratios = new ArrayList<>();
    for (int step = 0; step < below.size(); step++) {
      List<Statistic> ratio = new ArrayList<>();
      for (int time = 0; time < times.length; time++) {
        ratio.add(
            Statistic.of(
                pair -> pair[1] / pair[0], below.get(step).get(time), above.get(step).get(time)));
      }
      ratios.add(ratio);
    }
    double scalar = scalarGap();
    return EnergyFit.of(
        ratios,
        new EnergyFit.Decay(times, 0, STRING_RATE * scalar, energy -> ABOVE_STRING * scalar, true),
        limit);
  }

  private Variational basis(String name) {
    return bases.get(
        name,
        () ->
            new Variational(
                requireNonNull(matrices.get(name)),
                binned.samples().stream().map(sample -> sample.having(name)).toList()));
  }

  private double[] times(CorrelationMatrix matrix) {
    return matrix.times().stream().mapToDouble(time -> time * unit()).toArray();
  }

  private double unit() {
    return first.stride() * first.step();
  }
}
