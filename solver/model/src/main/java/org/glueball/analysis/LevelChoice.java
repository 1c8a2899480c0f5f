package org.glueball.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.theory.GaugeTheory;

/**
 * Which levels are wanted: some sectors, at some momenta, so many of each.
 *
 * <p>A name that stands for sectors at rest also stands for the bands that start as their levels.
 * Those are followed along a path, and to any listed momentum at which the name itself means
 * nothing.
 */
public final class LevelChoice {
  private final GaugeTheory theory;
  private final List<Waypoint> waypoints;
  private final boolean path;
  private final int count;

  /**
   * For each waypoint, the sectors that are taken by name, and those at rest whose bands are
   * followed there.
   */
  private final List<List<Sector>> named = new ArrayList<>();

  private final List<List<Sector>> followed = new ArrayList<>();

  private final List<String> warnings = new ArrayList<>();

  private LevelChoice(
      GaugeTheory theory, List<Waypoint> waypoints, boolean path, List<String> names, int count) {
    if (count < 1) {
      throw new Refusal("ask for one level or more, not " + count);
    }
    this.theory = theory;
    this.waypoints = List.copyOf(waypoints);
    this.path = path;
    this.count = count;
    boolean everything =
        waypoints.stream()
            .map(Waypoint::momentum)
            .filter(momentum -> !momentum.isAtRest())
            .allMatch(
                momentum ->
                    names.isEmpty() || resolve(names, momentum).equals(theory.sectors(momentum)));
    for (Waypoint waypoint : waypoints) {
      Momentum momentum = waypoint.momentum();
      List<String> bands =
          everything || momentum.isAtRest()
              ? List.of()
              : names.stream()
                  .filter(
                      name ->
                          !theory.sectors(name, theory.atRest()).isEmpty()
                              && (path || theory.sectors(name, momentum).isEmpty()))
                  .toList();
      followed.add(resolve(bands, theory.atRest()));
      named.add(
          names.isEmpty()
              ? theory.sectors(momentum)
              : resolve(names.stream().filter(name -> !bands.contains(name)).toList(), momentum));
    }
    names.forEach(this::check);
    long bare =
        IntStream.range(0, waypoints.size())
            .filter(k -> named.get(k).isEmpty() && followed.get(k).isEmpty())
            .count();
    if (bare > 0) {
      warnings.add(
          bare
              + " of the "
              + waypoints.size()
              + " momenta have none of the sectors "
              + String.join(", ", names)
              + "; name a sector at rest to follow its band");
    }
  }

  /** Returns the lowest level of some sectors at rest; of all if none is named. */
  public static LevelChoice atRest(GaugeTheory theory, String... names) {
    return at(theory, List.of(Waypoint.of(theory.atRest())), List.of(names), 1);
  }

  /**
   * Returns a number of levels per sector at each of some momenta; of all sectors if none is named.
   */
  public static LevelChoice at(
      GaugeTheory theory, List<Waypoint> momenta, List<String> names, int count) {
    return new LevelChoice(theory, momenta, false, names, count);
  }

  /** Returns the same along a path. */
  public static LevelChoice along(
      GaugeTheory theory, List<Waypoint> path, List<String> names, int count) {
    return new LevelChoice(theory, path, true, names, count);
  }

  /** Returns the momenta. */
  public List<Waypoint> waypoints() {
    return waypoints;
  }

  /** Tells whether the momenta form a path. */
  public boolean isPath() {
    return path;
  }

  /** Returns the number of levels per sector. */
  public int count() {
    return count;
  }

  /** Tells whether any band is followed from rest. */
  public boolean followsBands() {
    return followed.stream().anyMatch(sectors -> !sectors.isEmpty());
  }

  /** Tells whether every sector is wanted at every momentum. */
  public boolean isEverything() {
    return IntStream.range(0, waypoints.size())
        .allMatch(k -> named.get(k).equals(theory.sectors(waypoints.get(k).momentum())));
  }

  /** Returns the sectors that are asked for by name, and those from which bands start. */
  public List<Sector> sectors() {
    return Stream.concat(named.stream(), followed.stream())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Returns every sector in which levels may have to be computed. */
  public List<Sector> sectorsSearched() {
    return IntStream.range(0, waypoints.size())
        .boxed()
        .flatMap(
            k ->
                (followed.get(k).isEmpty()
                        ? named.get(k)
                        : theory.sectors(waypoints.get(k).momentum()))
                    .stream())
        .distinct()
        .toList();
  }

  /** Returns what a user should know about the names. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the sectors that are taken by name at the waypoint with some number. */
  public List<Sector> namedAt(int waypoint) {
    return named.get(waypoint);
  }

  /** Returns the sectors at rest whose bands are followed to that waypoint. */
  public List<Sector> followedTo(int waypoint) {
    return followed.get(waypoint);
  }

  private List<Sector> resolve(List<String> names, Momentum momentum) {
    if (names.isEmpty()) {
      return List.of();
    }
    List<Sector> wanted =
        names.stream().flatMap(name -> theory.sectors(name, momentum).stream()).toList();
    return theory.sectors(momentum).stream().filter(wanted::contains).toList();
  }

  private void check(String name) {
    List<Momentum> momenta =
        Stream.concat(waypoints.stream().map(Waypoint::momentum), Stream.of(theory.atRest()))
            .distinct()
            .toList();
    if (momenta.stream().allMatch(momentum -> theory.sectors(name, momentum).isEmpty())) {
      throw new Refusal(
          theory
              + " has no sector '"
              + name.replaceAll("(?s)(.{80}).*", "$1...").replaceAll("\\p{Cntrl}", " ")
              + "'"
              + (momenta.size() == 1 ? "" : " at rest or at the momenta asked for")
              + "; known: "
              + momenta.stream()
                  .flatMap(momentum -> theory.sectors(momentum).stream())
                  .map(Sector::name)
                  .distinct()
                  .collect(Collectors.joining(", ")));
    }
    if (name.matches("\\d+[+-]+")) {
      for (Sector sector : theory.sectors(name, theory.atRest())) {
        theory
            .lowestSpin(sector)
            .filter(lowest -> spin(lowest) < spin(name))
            .ifPresent(
                lowest ->
                    warnings.add(
                        name
                            + " shares the sector "
                            + sector
                            + " with "
                            + lowest
                            + ", and the lattice cannot tell them apart; its lowest level is most"
                            + " likely the "
                            + lowest));
      }
    }
  }

  private static int spin(String name) {
    return Integer.parseInt(name.replaceAll("\\D", ""));
  }
}
