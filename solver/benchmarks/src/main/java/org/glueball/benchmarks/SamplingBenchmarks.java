package org.glueball.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import org.glueball.analysis.Coupling;
import org.glueball.description.NamedGroups;
import org.glueball.engine.Theory;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.statistics.Statistic;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Value;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationRequest;
import org.glueball.sampling.internal.estimate.Estimators;

/** Prints the measured tables of the path integral. */
final class SamplingBenchmarks {
  private static final List<String> GROUPS =
      List.of("su3", "su2", "su4", "su6", "su8", "sp4", "so3", "so5", "g2", "u1");

  private SamplingBenchmarks() {}

  /**
   * A whole run of each group on 6x6 cells with one thread, after another that warms up the JVM.
   */
  static void groups() {
    Benchmarks.heading("group", "link passes per second", "share of SU(3)'s");
    ForkJoinPool pool = new ForkJoinPool(1);
    double triplet = Double.NaN;
    for (String name : GROUPS) {
      Theory theory = new Theory(NamedGroups.find(name).orElseThrow(), new SquareLattice());
      SimulationRequest request =
          new SimulationRequest(theory)
              .sectors(List.of(theory.sector("0++")))
              .size(6)
              .step(0.05)
              .precision(0.3);
      Coupling coupling = Coupling.ofX(theory, theory.colours() * theory.colours() / 4.0);
      double best = 0;
      long end = System.nanoTime() + 8_000_000_000L;
      for (int run = 0; run < 2 || System.nanoTime() < end; run++) {
        long start = System.nanoTime();
        // On so small a lattice some groups never reach a verdict.
        request.within(Duration.ofSeconds(20));
        SimulatedPoint point = pool.submit(() -> request.run(coupling)).join();
        best = Math.max(best, 1e9 * point.linkUpdates() / (System.nanoTime() - start));
      }
      triplet = name.equals("su3") ? best : triplet;
      Benchmarks.row("%s | %.2f million | %.3f", name, best / 1e6, best / triplet);
    }
    pool.shutdown();
  }

  /** Judges the fits of short runs, whose chains a folder keeps. */
  static void fits(Path cache) {
    Benchmarks.heading(
        "theory",
        "energy",
        "runs",
        "reference",
        "all runs",
        "bias",
        "mean pull",
        "within two errors",
        "width",
        "fall",
        "worst fall");
    // The bins of a cheap chain soon grow too long for a short run, so each run has its own chain.
    fits("SU(2) square", FitQuality.square(), cache, 128, 1, 1024);
    fits("SU(3) cubic", FitQuality.cubic(), cache, 4, 6, 256);
  }

  private static void fits(
      String theory, FitQuality quality, Path cache, int chains, int runsEach, int measurements) {
    List<Bin> bins = new ArrayList<>();
    for (int number = 0; number < chains; number++) {
      bins.addAll(quality.chain(cache, number, runsEach * measurements));
    }
    Estimators whole = quality.estimators(bins);
    for (FitQuality.Row row : quality.judge(bins, whole, measurements)) {
      Benchmarks.row(
          "%s | %s | %d | %s | %s | %.1f%% | %.2f +- %.2f | %.0f%% | %.1f | %.2f | %.2f",
          theory,
          row.quantity(),
          row.runs(),
          text(row.reference()),
          text(row.together()),
          100 * row.bias(),
          row.pull().value(),
          row.pull().error(),
          100 * row.covered(),
          row.width(),
          row.fall().getPercentile(50),
          row.fall().getMax());
    }
    Statistic speed = whole.speedOfLight().orElseThrow();
    Benchmarks.row("%s | speed of light: %.4f +- %.4f", theory, speed.value(), speed.error());
  }

  private static String text(Value energy) {
    return String.format(Locale.ROOT, "%.4f +- %.4f", energy.value(), energy.error());
  }
}
