package org.glueball.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.glueball.engine.Theory;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;
import org.glueball.internal.action.Action;
import org.glueball.internal.chain.ChainFormat;
import org.glueball.internal.chain.StoredChain;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.observable.StaticPotential;
import org.glueball.internal.observable.Torelons;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.internal.statistics.EnergyFit;
import org.glueball.internal.statistics.Statistic;
import org.glueball.internal.store.TableFolder;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Value;
import org.glueball.sampling.Ensemble;
import org.glueball.sampling.EnsembleSettings;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Measurements;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.sampling.internal.theory.Scales;

/**
 * Judges the fit of energies on real data: long chains are cut into short runs, whose fits are set
 * beside independent values. The chains are stored, so another rule is judged without sampling
 * again.
 */
final class FitQuality {
  private static final int BINS_OF_A_RUN = 64;

  /** The rule was chosen on chains of the seed 101, which would flatter it. */
  private static final int SEED = 102;

  /** To see that errors fall, short runs go on until they are this many times as long. */
  private static final int LONGER = 4;

  private final Theory theory;
  private final EnsembleSettings settings;
  private final Map<String, Value> references;

  /**
   * How the short runs of one length fit one energy.
   *
   * @param together the fit of all runs as one, which shows how far their data lie from the
   *     reference
   * @param bias the mean distance from the reference, as a share of it
   * @param pull the mean of that distance in units of the error, with what the number of runs and
   *     the reference leave uncertain
   * @param covered the share of the runs within two errors
   * @param width the median of the error over that of the first effective mass
   * @param fall of each run that can go on, its later error over the earlier one
   */
  record Row(
      String quantity,
      int runs,
      Value reference,
      Value together,
      double bias,
      Value pull,
      double covered,
      double width,
      DescriptiveStatistics fall) {}

  private FitQuality(Theory theory, EnsembleSettings settings, Map<String, Value> references) {
    this.theory = theory;
    this.settings = settings;
    this.references = references;
  }

  /**
   * The references are from other seeds and longer runs, read off where their effective masses are
   * flat.
   */
  static FitQuality square() {
    return new FitQuality(
        new Theory(new Su2(), new SquareLattice()),
        new EnsembleSettings(
            2,
            12,
            0.05,
            2,
            128,
            List.of("A1+", "B1+"),
            List.of(),
            List.of(),
            List.of(2, 4),
            SEED,
            12,
            EnsembleSettings.Purpose.RESULT,
            false,
            ChainFormat.VERSION),
        Map.of(
            "A1+",
            Value.statistical(3.379, 0.007),
            "B1+",
            Value.statistical(5.498, 0.015),
            "torelon",
            Value.statistical(3.345, 0.015)));
  }

  static FitQuality cubic() {
    return new FitQuality(
        new Theory(new Su3(), new CubicLattice()),
        new EnsembleSettings(
            5.0 / 3,
            8,
            0.08,
            2,
            128,
            List.of("A1++", "E++", "T2++", "T1+-"),
            List.of(),
            List.of(),
            List.of(2),
            SEED,
            8,
            EnsembleSettings.Purpose.RESULT,
            false,
            ChainFormat.VERSION),
        Map.of(
            "A1++",
            Value.statistical(1.58, 0.02),
            "E++",
            Value.statistical(3.11, 0.04),
            "T2++",
            Value.statistical(3.15, 0.03),
            "T1+-",
            Value.statistical(3.84, 0.04),
            "torelon",
            Value.statistical(2.14, 0.03)));
  }

  /** Returns the bins of a chain, and samples those that the cache lacks. */
  List<Bin> chain(Path cache, int number, int measurements) {
    Ensemble ensemble = new Ensemble(theory, settings);
    StoredChain chain =
        new StoredChain(
            number,
            new TableFolder(cache.resolve(ensemble.key()), System.err::println),
            Integer.MAX_VALUE,
            bin -> bin);
    for (int rounds = 1;
        chain.bins().stream().mapToInt(Bin::count).sum() < measurements;
        rounds++) {
      while (!chain.has(rounds)) {
        chain.accept(ensemble.advance(number, chain.nextRound(), chain.state()));
      }
    }
    return chain.bins();
  }

  /**
   * Fits every quantity in each run of some measurements. One without a reference is set beside the
   * fit of the whole chain.
   */
  List<Row> judge(List<Bin> chain, Estimators whole, int measurements) {
    List<List<Bin>> pieces = cut(chain, measurements);
    List<Estimators> runs = pieces.stream().map(this::estimators).toList();
    List<Estimators> continued = new ArrayList<>();
    for (int first = 0; first + LONGER <= pieces.size(); first++) {
      continued.add(
          estimators(
              pieces.subList(first, first + LONGER).stream().flatMap(List::stream).toList()));
    }
    List<Row> rows = new ArrayList<>();
    quantities()
        .forEach(
            (name, quantity) -> {
              Statistic ofAll = quantity.apply(whole).orElseThrow().energy();
              Value together = Value.statistical(ofAll.value(), ofAll.error());
              rows.add(row(name, together, fits(runs, quantity), fits(continued, quantity)));
            });
    return rows;
  }

  /** Upper bounds are no answers. */
  private static List<Optional<EnergyFit>> fits(
      List<Estimators> runs, Function<Estimators, Optional<EnergyFit>> quantity) {
    return runs.stream().map(run -> quantity.apply(run).filter(fit -> !fit.upperBound())).toList();
  }

  Map<String, Function<Estimators, Optional<EnergyFit>>> quantities() {
    Map<String, Function<Estimators, Optional<EnergyFit>>> quantities = new LinkedHashMap<>();
    settings.sectors().forEach(name -> quantities.put(name, run -> run.run().level(name, 0)));
    quantities.put("torelon", run -> Torelons.fit(run.run()));
    settings
        .distances()
        .forEach(
            distance ->
                quantities.put(
                    "V(" + distance + ")", run -> StaticPotential.fit(run.run(), distance)));
    return quantities;
  }

  private Row row(
      String name,
      Value together,
      List<Optional<EnergyFit>> runs,
      List<Optional<EnergyFit>> continued) {
    Value truth = references.getOrDefault(name, together);
    DescriptiveStatistics values = new DescriptiveStatistics();
    DescriptiveStatistics errors = new DescriptiveStatistics();
    DescriptiveStatistics pulls = new DescriptiveStatistics();
    DescriptiveStatistics widths = new DescriptiveStatistics();
    for (EnergyFit fit : runs.stream().flatMap(Optional::stream).toList()) {
      Statistic energy = fit.energy();
      values.addValue(energy.value());
      errors.addValue(energy.error());
      pulls.addValue((energy.value() - truth.value()) / energy.error());
      widths.addValue(energy.error() / fit.windows().get(0).energy().error());
    }
    int count = (int) pulls.getN();
    long covered = Arrays.stream(pulls.getValues()).filter(pull -> Math.abs(pull) <= 2).count();
    double uncertainty =
        Math.hypot(
            pulls.getStandardDeviation() / Math.sqrt(count), truth.error() / errors.getMean());
    return new Row(
        name,
        count,
        truth,
        together,
        values.getMean() / truth.value() - 1,
        Value.statistical(pulls.getMean(), uncertainty),
        (double) covered / count,
        widths.getPercentile(50),
        fall(runs, continued));
  }

  private static DescriptiveStatistics fall(
      List<Optional<EnergyFit>> runs, List<Optional<EnergyFit>> continued) {
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    for (int k = 0; k < continued.size(); k++) {
      if (runs.get(k).isPresent() && continued.get(k).isPresent()) {
        ratios.addValue(
            continued.get(k).get().energy().error() / runs.get(k).get().energy().error());
      }
    }
    return ratios;
  }

  static List<List<Bin>> cut(List<Bin> chain, int measurements) {
    List<List<Bin>> runs = new ArrayList<>();
    List<Bin> run = new ArrayList<>();
    for (Bin bin : chain) {
      run.add(bin);
      if (run.stream().mapToInt(Bin::count).sum() >= measurements) {
        runs.add(run);
        run = new ArrayList<>();
      }
    }
    return runs;
  }

  Estimators estimators(List<Bin> run) {
    SampledTheory sampled = SampledTheory.of(theory);
    Scales scales = new Scales(sampled, settings.x());
    Discretisation lattice =
        new Discretisation(
            settings.size(),
            settings.step(),
            settings.stride(),
            settings.slices(),
            settings.reach());
    Action action =
        new Action(
            sampled.hamiltonian(),
            sampled.group(),
            settings.size(),
            lattice.slicing(),
            settings.x(),
            settings.step());
    Measurements.Wanted wanted =
        new Measurements.Wanted(
            Measurements.Scope.SCALE,
            settings.sectors(),
            List.of(),
            List.of(),
            settings.distances(),
            false);
    boolean checkerboard =
        Smearing.suitsCheckerboard(sampled.hamiltonian(), settings.size(), settings.reach());
    Smearing smearing =
        new Smearing(sampled.hamiltonian(), action.torus(), settings.reach(), checkerboard);
    Measurements measured = Measurements.of(scales, action, smearing, lattice, wanted);
    if (run.size() < BINS_OF_A_RUN) {
      throw new IllegalArgumentException("a run of " + run.size() + " bins gives no covariance");
    }
    int length = Integer.highestOneBit(run.stream().mapToInt(Bin::count).sum() / BINS_OF_A_RUN);
    // The chain is thermalised, and each of its pieces with it.
    return Estimators.of(
        BinnedRun.of(List.of(List.of(Bin.joined(run, length))), Integer.MAX_VALUE),
        measured,
        List.of(lattice),
        scales,
        false);
  }
}
