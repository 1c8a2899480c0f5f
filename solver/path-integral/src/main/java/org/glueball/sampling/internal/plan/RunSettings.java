package org.glueball.sampling.internal.plan;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;

/**
 * What a simulation is asked for; what is empty is chosen by the program.
 *
 * @param forScale whether the run ends when the noise of c sqrt(sigma) is half the precision, if it
 *     has a scale
 */
public record RunSettings(
    List<Sector> sectors,
    int levels,
    List<WilsonLoop> loops,
    List<Integer> distances,
    double precision,
    long seed,
    Optional<Integer> size,
    Optional<Double> step,
    Optional<Integer> slices,
    Optional<Integer> chains,
    boolean keepsBins,
    boolean forScale,
    Optional<Duration> time,
    double mostSeconds) {
  /** The longest side of a loop or a string. */
  public int widest() {
    return IntStream.concat(
            distances.stream().mapToInt(distance -> distance),
            loops.stream().mapToInt(loop -> Math.max(loop.width(), loop.height())))
        .max()
        .orElse(0);
  }

  public List<List<Integer>> loopSides() {
    return loops.stream().map(loop -> List.of(loop.width(), loop.height())).toList();
  }

  /** Tells whether any sector is not at rest. */
  public boolean moves() {
    return sectors.stream().anyMatch(sector -> !sector.momentum().isAtRest());
  }

  /** Returns what is asked of the cold run that sets the scale of a hot one. */
  public RunSettings forScale(Sector scalar, double share, Optional<Double> tau) {
    return new RunSettings(
        List.of(scalar),
        1,
        List.of(),
        List.of(),
        share,
        seed,
        Optional.empty(),
        tau,
        Optional.empty(),
        chains,
        false,
        true,
        time,
        mostSeconds);
  }
}
