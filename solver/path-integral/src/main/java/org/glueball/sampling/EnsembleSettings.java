package org.glueball.sampling;

import java.util.List;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.chain.ChainFormat;
import org.glueball.internal.field.NamedSector;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Measurements;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.MarkovChains;

/**
 * All that decides the Markov chains of one coupling, size and time step, beside the theory.
 *
 * @param size cells in each direction
 * @param stride measurements use every so many slices
 * @param sectors names of sectors at rest, the scalar first
 * @param moving the sectors that are not at rest
 * @param loops the width and the height of each Wilson loop
 * @param reach the size that the glueball needs, or the lattice's if that is smaller; smearing and
 *     sweeps follow it
 * @param keepsBins whether a data file is written
 * @param format the version of the chains; those of release 1.2.0 go on in theirs
 */
public record EnsembleSettings(
    double x,
    int size,
    double step,
    int stride,
    int slices,
    List<String> sectors,
    List<NamedSector> moving,
    List<List<Integer>> loops,
    List<Integer> distances,
    long seed,
    int reach,
    Purpose purpose,
    boolean keepsBins,
    int format)
    implements MarkovChains.Recipe {
  /**
   * What some chains are for. Each purpose has its own, so that none depends on what another
   * stored.
   */
  public enum Purpose {
    RESULT,
    PILOT,
    THRESHOLDS,
    THERMAL
  }

  /** Copies the lists. */
  public EnsembleSettings {
    sectors = List.copyOf(sectors);
    moving = List.copyOf(moving);
    loops = List.copyOf(loops);
    distances = List.copyOf(distances);
  }

  @Override
  public Ensemble in(GaugeTheory theory) {
    return new Ensemble(theory, this);
  }

  List<WilsonLoop> wilsonLoops() {
    return loops.stream().map(sides -> new WilsonLoop(sides.get(0), sides.get(1))).toList();
  }

  Discretisation lattice() {
    return new Discretisation(size, step, stride, slices, reach);
  }

  Measurements.Scope scope() {
    return switch (purpose) {
      case THRESHOLDS, THERMAL -> Measurements.Scope.LEVELS;
      case PILOT -> Measurements.Scope.SIZE;
      case RESULT -> keepsBins ? Measurements.Scope.DATA : Measurements.Scope.SCALE;
    };
  }

  boolean isOfEarlierFormat() {
    return format == ChainFormat.EARLIER_VERSION;
  }
}
