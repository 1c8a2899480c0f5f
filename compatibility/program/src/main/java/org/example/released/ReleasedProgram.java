package org.example.released;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.glueball.api.Settings;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Level;
import org.glueball.engine.Momentum;
import org.glueball.engine.Pade;
import org.glueball.engine.Progress;
import org.glueball.engine.Sector;
import org.glueball.engine.Series;
import org.glueball.engine.ShardRunner;
import org.glueball.engine.TableCache;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.engine.UnsolvedException;
import org.glueball.engine.Vacuum;
import org.glueball.gauge.su3.Su3;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.strategies.Anderson;
import org.glueball.strategies.NewtonKrylov;

/**
 * A program written against release 1.0.0. It is compiled against that, and must run with every
 * later one.
 */
public final class ReleasedProgram {
  private ReleasedProgram() {}

  /** Takes a cache folder, and prints numbers that no release may change. */
  public static void main(String[] arguments) throws IOException {
    Theory theory = new Theory(new Su3(), new SquareLattice());
    TableCache cache = new TableCache(Path.of(arguments[0]), System.out::println);
    ShardRunner serial =
        (build, shards, sink) -> shards.forEach(shard -> sink.accept(shard, build.shard(shard)));
    CoupledCluster model =
        theory.truncate(
            new Truncation(Truncation.Kind.ADDITIVE, 6),
            BuildOptions.defaults().with(cache).runningOn(serial).reportingTo(Progress.NONE));
    Vacuum vacuum = model.resumableBranch(new NewtonKrylov(), Settings.DEFAULTS).follow(1);
    print(
        theory.group().colours(),
        model.unknowns(),
        model.terms(),
        model.bytes(),
        vacuum.energyPerPlaquette(),
        vacuum.plaquette());
    for (Sector sector : theory.sectors(Momentum.of(0.5, 0))) {
      for (Level level : model.atOrder(4).vacuum(1, new Anderson()).levels(sector, 2)) {
        System.out.print(sector.name());
        print(level.index(), level.gap());
      }
    }
    Series<Double> series = model.series();
    print(
        Pade.nearDiagonal(
                new Series<>(series.energyPerPlaquette(), series.gaps()).gaps().get("A1+"))
            .get(0)
            .at(1));
    System.out.println(
        theory.exactSeries(Truncation.additive(4)).gaps()
            + " "
            + theory.basis(3).counts()
            + " "
            + cache.list().size());
    try {
      model.atOrder(4).vacuum(5, new NewtonKrylov());
    } catch (UnsolvedException e) {
      System.out.println(e.reason());
    }
  }

  private static void print(double... numbers) {
    Arrays.stream(numbers).forEach(number -> System.out.printf(Locale.ROOT, " %.7f", number));
    System.out.println();
  }
}
