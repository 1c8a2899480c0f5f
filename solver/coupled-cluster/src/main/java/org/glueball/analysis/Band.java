package org.glueball.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.glueball.engine.Level;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;

/**
 * Some levels at one momentum, which can be followed through the Brillouin zone.
 *
 * <p>Along a straight line, bands of the same symmetry do not cross. So the k-th band of a symmetry
 * at one end is the k-th at the other, counting the levels of all sectors that are compatible with
 * it.
 */
record Band(Momentum momentum, List<Level> levels) {
  /** Returns the levels that these become; none if a sector on the way has no sound levels. */
  Band continuedTo(Momentum next, Theory theory, LevelSource source) {
    SectorLine line = new SectorLine(theory, momentum, next);
    Set<Level> reached = new LinkedHashSet<>();
    for (Level level : levels) {
      List<Integer> bands = line.bands(level.sector());
      for (int symmetry = 0; symmetry < bands.size(); symmetry++) {
        if (bands.get(symmetry) > 0) {
          int rank = -1;
          for (int depth = 1; rank < 0 && depth < 1 << 12; depth *= 2) {
            rank = lowest(depth, theory.sectors(momentum), line, symmetry, source).indexOf(level);
          }
          if (rank >= 0) {
            lowest(rank + bands.get(symmetry), theory.sectors(next), line, symmetry, source)
                .stream()
                .skip(rank)
                .forEach(reached::add);
          }
        }
      }
    }
    return new Band(next, List.copyOf(reached));
  }

  /**
   * The lowest bands of one symmetry of a line at one of its ends; a level stands once for each.
   */
  private static List<Level> lowest(
      int count, List<Sector> sectors, SectorLine line, int symmetry, LevelSource source) {
    List<Sector> compatible =
        sectors.stream().filter(sector -> line.bands(sector).get(symmetry) > 0).toList();
    source.prepare(compatible, count);
    if (compatible.stream().anyMatch(source::isUnstable)) {
      return List.of();
    }
    return compatible.stream()
        .flatMap(sector -> source.levels(sector, count).stream())
        .sorted(Comparator.comparingLong(level -> Math.round(1e8 * level.gap())))
        .flatMap(
            level -> Collections.nCopies(line.bands(level.sector()).get(symmetry), level).stream())
        .limit(count)
        .toList();
  }
}
