package org.example.released;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.glueball.analysis.Agreement;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.SpectrumRequest;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.TableCache;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.engine.WilsonLoop;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.sampling.ChainRunner;
import org.glueball.sampling.ContinuumFit;
import org.glueball.sampling.Ensemble;
import org.glueball.sampling.MeasuredEnergy;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationRequest;
import org.glueball.strategies.NewtonKrylov;

/**
 * A program written against release 1.1.0. It is compiled against that, and must run with every
 * later one.
 */
public final class ReleasedAnalysis {
  private ReleasedAnalysis() {}

  /** Takes a cache folder, and prints numbers that no release may change while that is kept. */
  public static void main(String[] arguments) {
    Theory theory = new Theory(new Su2(), new SquareLattice());
    BuildOptions cached =
        BuildOptions.defaults().with(new TableCache(Path.of(arguments[0]), System.err::println));
    Spectrum spectrum =
        new SpectrumRequest(theory, Truncation.balanced(8), new NewtonKrylov())
            .with(cached)
            .atX(0.5)
            .levels(LevelChoice.atRest(theory, "0++"))
            .potential(List.of(1))
            .compute();
    Estimate gap = spectrum.gap(spectrum.levels(0).get(0), 0);
    print(gap.value(), spectrum.estimate(Quantity.potential(1), 0).orElseThrow().value());

    SimulationRequest request =
        new SimulationRequest(theory)
            .sectors(List.of(theory.sector("0++")))
            .loops(List.of(new WilsonLoop(1, 2)))
            .precision(0.1)
            .runningOn(ReleasedAnalysis::asOnACluster);
    SimulatedPoint point = request.with(cached).run(Coupling.ofX(theory, 0.5));
    MeasuredEnergy lowest = point.lowestGap().orElseThrow();
    print(point.size(), point.plaquette().value());
    // A later release may fit the stored chains by a better rule.
    Measurement fitted = lowest.measurement();
    if (Math.abs(fitted.value() - gap.value()) > 3 * fitted.error() + gap.uncertainty()) {
      throw new IllegalStateException("the stored chains give the gap " + fitted);
    }
    System.out.println(ContinuumFit.of(theory, List.of(point)));

    // New chains may give other numbers, but these must agree with the other method.
    SimulatedPoint fresh =
        request.seed(2).size(4).with(BuildOptions.defaults()).run(Coupling.ofX(theory, 0.5));
    System.out.println(
        Agreement.of(spectrum, Quantity.PLAQUETTE, Map.of(0.5, fresh.plaquette())).upTo());
  }

  /** Builds each recipe anew from its settings, as another process would. */
  private static void asOnACluster(List<ChainRunner.Task> tasks, BiConsumer<Integer, byte[]> sink) {
    for (int k = 0; k < tasks.size(); k++) {
      ChainRunner.Task task = tasks.get(k);
      Ensemble copy = new Ensemble(task.ensemble().theory(), task.ensemble().settings());
      if (!copy.key().equals(task.ensemble().key())) {
        throw new IllegalStateException("the settings do not determine the ensemble");
      }
      sink.accept(k, copy.advance(task.chain(), task.round(), task.state()));
    }
  }

  private static void print(double... numbers) {
    System.out.println(
        Arrays.stream(numbers)
            .mapToObj(number -> String.format(Locale.ROOT, "%.7f", number))
            .toList());
  }
}
