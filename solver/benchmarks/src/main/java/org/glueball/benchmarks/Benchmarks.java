package org.glueball.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import org.glueball.analysis.Coupling;
import org.glueball.engine.Elements;
import org.glueball.engine.TableBuild;
import org.glueball.engine.TableCache;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationRequest;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Prints the measured tables of the manual. */
public final class Benchmarks {
  private static final int REPEATS = 5;

  private Benchmarks() {}

  /** Takes the program to run, then the names of the tables. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    String program = arguments[0];
    for (String table :
        arguments.length > 1
            ? List.of(arguments).subList(1, arguments.length)
            : List.of("routine", "high")) {
      switch (table) {
        case "routine" -> targets(program, 0);
        case "high" -> targets(program, 1);
        case "stored" -> stored(program);
        case "series" -> series(program);
        case "sampling" -> sampling();
        case "groups" -> SamplingBenchmarks.groups();
        case "fits" ->
            SamplingBenchmarks.fits(
                Path.of(program).resolveSibling("solver/benchmarks/target/chains"));
        case "coverage" -> coverage(Path.of(program).resolveSibling("docs/values.csv"));
        case "uncertainty" ->
            uncertainty(Path.of(program).resolveSibling("examples/plugins/descriptions"));
        case "threads" -> threads();
        case "shards" -> shards();
        case "kernels" ->
            new Runner(new OptionsBuilder().include("org.glueball.*Kernels").build()).run();
        default -> throw new IllegalArgumentException("unknown table " + table);
      }
    }
  }

  private static void targets(String program, int aboveRoutine)
      throws IOException, InterruptedException {
    heading(
        "theory",
        "order",
        "x",
        "time",
        "peak memory",
        "unknowns",
        "terms",
        "bytes per term",
        "time per term");
    for (Case theory : Case.ALL) {
      int order = theory.routine() + aboveRoutine;
      WholeRun run = WholeRun.of(program, theory, order, theory.x(), "--no-cache");
      row(
          "%s | %d | %s | %.1f s | %.1f GB | %,d | %,d | %.1f | %.1f us",
          theory.name(),
          order,
          theory.x(),
          run.seconds(),
          run.peakBytes() / 1e9,
          run.unknowns(),
          run.terms(),
          (double) run.tableBytes() / run.terms(),
          1e6 * run.seconds() / run.terms());
    }
  }

  private static void series(String program) throws IOException, InterruptedException {
    heading("theory", "N", "time", "peak memory");
    for (Case theory : Case.ALL) {
      for (int order : theory.balanced()) {
        WholeRun run =
            WholeRun.of(
                List.of(
                    program,
                    "series",
                    "--group",
                    theory.group().name(),
                    "--lattice",
                    theory.lattice().name(),
                    "--truncation",
                    "balanced",
                    "--order",
                    String.valueOf(order),
                    "--no-cache",
                    "--format",
                    "json"));
        row(
            "%s | %d | %.1f s | %.1f GB",
            theory.name(), order, run.seconds(), run.peakBytes() / 1e9);
      }
    }
  }

  /**
   * One thread and one time step, measurements and thermalisation included. Each run is long enough
   * for the warm-up of the JVM not to matter.
   */
  private static void sampling() {
    heading(
        "theory",
        "x",
        "size",
        "link passes per second",
        "squared relative error of the gap times seconds");
    ForkJoinPool pool = new ForkJoinPool(1);
    for (Case chosen : Case.ALL) {
      Theory theory = chosen.theory();
      SimulationRequest request =
          new SimulationRequest(theory)
              .sectors(List.of(theory.sector("0++")))
              .size(chosen.size())
              .step(0.05)
              .precision(0.005 * theory.colours() * (theory.dimension() - 1));
      long start = System.nanoTime();
      SimulatedPoint point =
          pool.submit(() -> request.run(Coupling.ofX(theory, chosen.simulatedX()))).join();
      double seconds = (System.nanoTime() - start) / 1e9;
      row(
          "%s | %.3g | %d | %.1f million | %.2g",
          chosen.name(),
          chosen.simulatedX(),
          chosen.size(),
          point.linkUpdates() / seconds / 1e6,
          Math.pow(point.lowestGap().map(gap -> gap.error() / gap.value()).orElseThrow(), 2)
              * seconds);
    }
    pool.shutdown();
  }

  private static void coverage(Path values) throws IOException {
    heading("cases", "count", "within twice the uncertainty");
    new Coverage(values)
        .bySelection()
        .forEach(
            (name, covered) ->
                row(
                    "%s | %d | %.1f%%",
                    name,
                    covered.size(),
                    100.0 * Collections.frequency(covered, true) / covered.size()));
  }

  private static void uncertainty(Path descriptions) {
    heading(
        "theory", "values", "within twice the uncertainty", "median ratio", "settled, and 2% off");
    calibrate("held out", Calibration.heldOut(descriptions));
    calibrate("tuned on", Calibration.tuning(descriptions));
  }

  private static void calibrate(String name, List<Theory> theories) {
    List<Calibration.Trial> all = new ArrayList<>();
    for (Theory theory : theories) {
      Calibration one = Calibration.of(theory);
      summary(theory.toString(), one);
      all.addAll(one.trials());
    }
    summary(name, new Calibration(all));
  }

  private static void summary(String name, Calibration found) {
    row(
        "%s | %d | %.1f%% | %.1f | %d",
        name,
        found.trials().size(),
        100 * found.coveredShare(),
        found.medianRatio(),
        found.wronglySettled());
  }

  private static void stored(String program) throws IOException, InterruptedException {
    heading("theory", "order", "a further coupling");
    Path folder = Files.createTempDirectory("glueball-benchmark");
    for (Case theory : Case.ALL) {
      WholeRun.of(program, theory, theory.routine(), theory.x() / 2, "--cache", folder.toString());
      row(
          "%s | %d | %.1f s",
          theory.name(),
          theory.routine(),
          WholeRun.of(program, theory, theory.routine(), theory.x(), "--cache", folder.toString())
              .seconds());
    }
    TableCache cache = new TableCache(folder, System.err::println);
    for (TableCache.Entry entry : cache.list()) {
      cache.remove(entry);
    }
    Files.delete(folder);
  }

  /** The best of several builds counts, since the compiler takes a core at first. */
  private static void threads() {
    heading("theory", "order", "one thread", "two threads", "gain");
    for (Case theory : Case.ALL) {
      Truncation truncation = Truncation.additive(theory.routine());
      double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
      for (int run = 0; run < 2 * REPEATS; run++) {
        ForkJoinPool pool = new ForkJoinPool(1 + run % 2);
        System.gc();
        long start = System.nanoTime();
        pool.submit(() -> theory.theory().truncate(truncation)).join();
        best[run % 2] = Math.min(best[run % 2], (System.nanoTime() - start) / 1e9);
        pool.shutdown();
      }
      row(
          "%s | %d | %.2f s | %.2f s | %.2f",
          theory.name(), truncation.order(), best[0], best[1], best[0] / best[1]);
    }
  }

  private static void shards() {
    heading("theory", "order", "shards", "mean time", "longest", "mean size", "largest");
    for (Case theory : Case.ALL) {
      TableBuild build =
          new TableBuild(
              theory.theory(), Truncation.additive(theory.routine() + 1), Elements.SITES);
      DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
      DoubleSummaryStatistics megabytes = new DoubleSummaryStatistics();
      for (int shard = 0; shard < build.shards(); shard++) {
        long start = System.nanoTime();
        megabytes.accept(build.shard(shard).length / 1e6);
        seconds.accept((System.nanoTime() - start) / 1e9);
      }
      row(
          "%s | %d | %d | %.2f s | %.2f s | %.1f MB | %.1f MB",
          theory.name(),
          theory.routine() + 1,
          build.shards(),
          seconds.getAverage(),
          seconds.getMax(),
          megabytes.getAverage(),
          megabytes.getMax());
    }
  }

  static void heading(String... columns) {
    System.out.println(
        "\n| " + String.join(" | ", columns) + " |\n|" + "---|".repeat(columns.length));
  }

  static void row(String pattern, Object... values) {
    System.out.println("| " + String.format(Locale.ROOT, pattern, values) + " |");
  }
}
