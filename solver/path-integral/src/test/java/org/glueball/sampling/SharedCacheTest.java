package org.glueball.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glueball.analysis.Coupling;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.TableCache;
import org.glueball.engine.WilsonLoop;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Observable;
import org.glueball.theory.ChainRunner;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two processes on one cache, which ask for different things. */
class SharedCacheTest {
  private static final GaugeTheory THEORY = new GaugeTheory(new Su2(), new SquareLattice());
  private static final Coupling X = Coupling.ofX(THEORY, 0.5);
  private static final WilsonLoop LOOP = new WilsonLoop(1, 2);

  @TempDir Path folder;

  private SimulationRequest request() {
    return new SimulationRequest(THEORY)
        .sectors(List.of(THEORY.scalar()))
        .size(4)
        .step(0.1)
        .precision(0.1)
        .with(BuildOptions.defaults().with(new TableCache(folder, warning -> {})));
  }

  /** The other process overtakes the first in the middle of a round. */
  @Test
  void eachKeepsWhatItMeasuredAndTheCacheKeepsBoth() {
    List<SimulatedPoint> overtaking = new ArrayList<>();
    ChainRunner slow =
        (tasks, sink) -> {
          if (overtaking.isEmpty()
              && ((EnsembleSettings) tasks.get(0).chains().settings()).purpose()
                  == EnsembleSettings.Purpose.RESULT) {
            overtaking.add(request().potential(List.of(1)).run(X));
          }
          ChainRunner.LOCAL.run(tasks, sink);
        };
    SimulatedPoint overtaken = request().loops(List.of(LOOP)).runningOn(slow).run(X);
    assertThat(overtaken.point().values(Observable.Loop.class))
        .isEqualTo(
            request()
                .with(BuildOptions.defaults())
                .loops(List.of(LOOP))
                .run(X)
                .point()
                .values(Observable.Loop.class));

    ChainRunner none =
        (tasks, sink) -> {
          throw new AssertionError("stored measurements were lost");
        };
    SimulatedPoint both =
        request().loops(List.of(LOOP)).potential(List.of(1)).runningOn(none).run(X);
    assertThat(both.point().values(Observable.Loop.class))
        .isEqualTo(overtaken.point().values(Observable.Loop.class))
        .hasSize(1);
    assertThat(both.point().values(Observable.Potential.class))
        .isEqualTo(overtaking.get(0).point().values(Observable.Potential.class))
        .hasSize(1);
  }
}
