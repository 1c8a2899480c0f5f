package org.glueball.sampling.internal.plan;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;

/** What a simulation is asked for; what is empty is chosen by the program. */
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
}
