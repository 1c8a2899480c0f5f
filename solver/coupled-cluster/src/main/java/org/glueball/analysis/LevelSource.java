package org.glueball.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.glueball.engine.Level;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.UnsolvedException;
import org.glueball.engine.Vacuum;
import org.jspecify.annotations.Nullable;

/** The levels above one vacuum, each computed once. A level keeps the value that it first had. */
final class LevelSource {
  /** Above this, one sector keeps all threads busy, and two at once would crowd the heap. */
  private static final long LARGEST_SHARED_TABLE = 4_000_000;

  private final Vacuum vacuum;
  private final Map<Sector, Known> known = new ConcurrentHashMap<>();

  /** What an earlier request for a number of levels gave. */
  private record Known(int asked, List<Level> levels, @Nullable String failure) {}

  LevelSource(Vacuum vacuum) {
    this.vacuum = vacuum;
  }

  /** Returns the levels that are wanted at each waypoint. */
  List<List<Level>> select(LevelChoice choice) {
    Theory theory = vacuum.model().theory();
    prepare(choice.sectors(), choice.count());
    List<List<Level>> selected = new ArrayList<>();
    Band band = null;
    for (int k = 0; k < choice.waypoints().size(); k++) {
      Momentum momentum = choice.waypoints().get(k).momentum();
      Set<Level> found = new HashSet<>();
      choice.namedAt(k).forEach(sector -> found.addAll(levels(sector, choice.count())));
      if (choice.followedTo(k).isEmpty()) {
        band = null;
      } else {
        band =
            (band == null || !choice.isPath() ? newBand(choice, k) : band)
                .continuedTo(momentum, theory, this);
        found.addAll(band.levels());
      }
      List<Sector> order = theory.sectors(momentum);
      selected.add(
          found.stream()
              .sorted(
                  Comparator.comparingInt((Level level) -> order.indexOf(level.sector()))
                      .thenComparingInt(Level::index))
              .toList());
    }
    return selected;
  }

  /** A band starts afresh wherever the path has come to rest. */
  private Band newBand(LevelChoice choice, int waypoint) {
    Theory theory = vacuum.model().theory();
    Momentum start =
        choice.isPath() && waypoint > 0
            ? choice.waypoints().get(waypoint - 1).momentum()
            : theory.atRest();
    List<Level> levels = new ArrayList<>();
    for (Sector atRest : choice.followedTo(waypoint)) {
      theory
          .sectors(atRest.name(), start)
          .forEach(sector -> levels.addAll(levels(sector, choice.count())));
    }
    return new Band(start, levels);
  }

  /** Computes the levels of several sectors side by side. */
  void prepare(List<Sector> sectors, int count) {
    (vacuum.model().terms() < LARGEST_SHARED_TABLE ? sectors.parallelStream() : sectors.stream())
        .forEach(sector -> levels(sector, count));
  }

  /**
   * The lowest levels, and one more where that completes a conjugate pair. None if the lowest is
   * not positive.
   */
  List<Level> levels(Sector sector, int count) {
    List<Level> levels = upTo(sector, count);
    if (levels.size() == count && levels.get(count - 1).gapImaginary() > 0) {
      Level last = levels.get(count - 1);
      List<Level> more = upTo(sector, count + 1);
      if (more.size() > count
          && Math.hypot(
                  more.get(count).gap() - last.gap(),
                  more.get(count).gapImaginary() + last.gapImaginary())
              < 1e-6) {
        return more;
      }
    }
    return levels;
  }

  boolean isUnstable(Sector sector) {
    Known earlier = known.get(sector);
    return earlier != null && earlier.failure() != null;
  }

  /** The sectors that were looked at and have no sound levels. */
  List<Outcome.Omission> omissions() {
    return known.entrySet().stream()
        .filter(entry -> entry.getValue().failure() != null)
        .map(
            entry ->
                new Outcome.Omission(entry.getKey(), requireNonNull(entry.getValue().failure())))
        .sorted(
            Comparator.comparing(
                omission -> omission.sector().momentum() + omission.sector().name()))
        .toList();
  }

  private List<Level> upTo(Sector sector, int count) {
    Known earlier = known.getOrDefault(sector, new Known(0, List.of(), null));
    if (earlier.asked() < count && earlier.levels().size() == earlier.asked()) {
      try {
        earlier =
            new Known(
                count,
                Stream.concat(
                        earlier.levels().stream(),
                        vacuum.levels(sector, count).stream().skip(earlier.asked()))
                    .toList(),
                null);
      } catch (UnsolvedException e) {
        if (e.reason() != UnsolvedException.Reason.UNSTABLE) {
          throw e;
        }
        earlier = new Known(count, List.of(), e.getMessage());
      }
      known.put(sector, earlier);
    }
    return earlier.levels().subList(0, Math.min(count, earlier.levels().size()));
  }
}
