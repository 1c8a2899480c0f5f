package org.glueball.sampling.internal.estimate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glueball.engine.Sector;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.observable.ElectricEnergy;
import org.glueball.internal.observable.MeanLoops;
import org.glueball.internal.observable.StaticPotential;
import org.glueball.internal.observable.Torelons;
import org.glueball.internal.observable.WindingAxes;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.internal.statistics.EnergyFit;
import org.glueball.internal.statistics.Sample;
import org.glueball.internal.statistics.Statistic;
import org.glueball.internal.statistics.StepLimit;
import org.glueball.internal.statistics.Variational;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Scales;

/** The physical quantities that the measurements of a run give so far. */
public final class Estimators {
  private final BinnedRun binned;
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

  /** Takes the lattice of each time step, the shortest step first. */
  public Estimators(
      BinnedRun binned,
      Map<String, CorrelationMatrix> matrices,
      List<Discretisation> lattices,
      Scales scales) {
    this.scales = scales;
    this.binned = binned;
    this.matrices = matrices;
    first = lattices.get(0);
    limit = new StepLimit(lattices.stream().map(Discretisation::step).toList());
  }

  public BinnedRun binned() {
    return binned;
  }

  public StepLimit limit() {
    return limit;
  }

  /** The mean of a family of loops at each step; the plaquette is family 0. */
  public List<Statistic> loop(int family) {
    return binned.samples().stream().map(sample -> sample.mean(MeanLoops.LOOPS, family)).toList();
  }

  /** The energy per plaquette at each step. */
  public List<Statistic> energy() {
    return binned.samples().stream().map(this::energy).toList();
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
    return fit(sector.name(), index, 0);
  }

  /** A string may be light or heavy, but its excitations lie a glueball higher or more. */
  public Optional<EnergyFit> potential(int distance) {
    return fit(StaticPotential.name(distance), 0, excitation());
  }

  public Optional<EnergyFit> torelon() {
    return fit(Torelons.AT_REST, 0, excitation());
  }

  public Optional<EnergyFit> force(int distance) {
    return difference(StaticPotential.name(distance), StaticPotential.name(distance + 1));
  }

  /** From {@code E(p)^2 = E^2 + c^2 p^2} of the torelon, if both energies have their fit. */
  public Optional<Scale> scale() {
    Optional<WindingAxes> axes = scales.sampled().windings().filter(WindingAxes::isotropic);
    Optional<EnergyFit> atRest = torelon().filter(fit -> !fit.upperBound());
    if (axes.isEmpty() || atRest.isEmpty()) {
      return Optional.empty();
    }
    double momentum =
        2
            * StrictMath.sin(Math.PI * Torelons.momentum(first.size()) / first.size())
            / axes.get().spacing();
    Statistic torelon = atRest.get().energy();
    return difference(Torelons.AT_REST, Torelons.MOVING)
        .filter(fit -> !fit.upperBound())
        .map(
            kinetic -> {
              Statistic speed =
                  Statistic.of(
                      energies ->
                          Math.sqrt(energies[1] * (2 * energies[0] + energies[1])) / momentum,
                      torelon,
                      kinetic.energy());
              return new Scale(
                  speed,
                  Statistic.of(
                      pair -> scales.tension(pair[0], pair[1], first.size()), torelon, speed));
            });
  }

  /**
   * With the measured speed of light if there is one, and else with a guess, which serves to judge
   * the size.
   */
  public Optional<Double> roughTension() {
    return scale()
        .map(scale -> scale.tension().value())
        .or(
            () ->
                torelon()
                    .map(
                        fit -> scales.tension(fit.energy().value(), scales.speed(), first.size())));
  }

  /** The fits look from a third of this on, which is a little below one glueball. */
  private double excitation() {
    return 2.5
        * level(scales.sampled().scalar(), 0)
            .map(fit -> fit.energy().value())
            .orElse(scales.freeGap());
  }

  private Optional<EnergyFit> fit(String name, int level, double excitation) {
    return fits.get(
        List.of(name, level),
        () ->
            Optional.ofNullable(matrices.get(name))
                .filter(matrix -> level < basis(name).levels())
                .flatMap(
                    matrix ->
                        EnergyFit.of(
                            basis(name).correlators(level),
                            decay(matrix, matrix.period(), excitation, true),
                            limit)));
  }

  /**
   * The difference of two energies has a smaller error than their fits would give, so the ratio of
   * their correlators is fitted.
   */
  private Optional<EnergyFit> difference(String lower, String upper) {
    Optional<EnergyFit> reference = fit(lower, 0, excitation());
    if (reference.isEmpty()) {
      return Optional.empty();
    }
    CorrelationMatrix matrix = requireNonNull(matrices.get(lower));
    EnergyFit.Decay decay = decay(matrix, 0, excitation(), false);
    int times = usableTimes(decay, reference.get(), matrix.period() * unit());
    if (times < 2) {
      return Optional.empty();
    }
    List<List<Statistic>> below = basis(lower).correlators(0);
    List<List<Statistic>> above = basis(upper).correlators(0);
    List<List<Statistic>> ratios = new ArrayList<>();
    for (int step = 0; step < below.size(); step++) {
      List<Statistic> ratio = new ArrayList<>();
      for (int time = 0; time < times; time++) {
        ratio.add(
            Statistic.of(
                pair -> pair[1] / pair[0], below.get(step).get(time), above.get(step).get(time)));
      }
      ratios.add(ratio);
    }
    return EnergyFit.of(
        ratios,
        new EnergyFit.Decay(Arrays.copyOf(decay.times(), times), 0, decay.excitation(), false),
        limit);
  }

  /** What runs backward in time must be negligible, and the divisor clear of its noise. */
  private static int usableTimes(EnergyFit.Decay decay, EnergyFit divisor, double period) {
    double last = divisor.windows().get(divisor.windows().size() - 1).to();
    double energy = divisor.energy().value();
    return (int)
        Arrays.stream(decay.times())
            .filter(time -> time <= last && (period == 0 || energy * (period - 2 * time) > 5))
            .count();
  }

  private Variational basis(String name) {
    return bases.get(
        name, () -> new Variational(requireNonNull(matrices.get(name)), binned.samples()));
  }

  private EnergyFit.Decay decay(
      CorrelationMatrix matrix, int period, double excitation, boolean positive) {
    return new EnergyFit.Decay(
        matrix.times().stream().mapToDouble(time -> time * unit()).toArray(),
        period * unit(),
        excitation,
        positive);
  }

  private double unit() {
    return first.stride() * first.step();
  }
}
