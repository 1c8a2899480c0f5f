package org.glueball.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Level;
import org.glueball.engine.Sector;
import org.glueball.engine.StaticCharges;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.engine.Vacuum;
import org.glueball.engine.WilsonLoop;

/**
 * What to compute by the coupled cluster method, at one order and at the orders before it.
 *
 * <pre>{@code
 * Spectrum spectrum = new SpectrumRequest(theory, Truncation.additive(6), new NewtonKrylov())
 *     .atX(0.5, 1).levels(LevelChoice.atRest(theory, "0++")).compute();
 * }</pre>
 *
 * <p>Each method changes this request and returns it. For one thread.
 */
public final class SpectrumRequest {
  private final Theory theory;
  private final Truncation truncation;
  private final SolverStrategy strategy;
  private Settings settings = Settings.DEFAULTS;
  private BuildOptions options = BuildOptions.defaults();
  private List<Coupling> couplings;
  private LevelChoice choice;
  private List<WilsonLoop> loops = List.of();
  private List<Integer> distances = List.of();

  /** Starts with the theory's usual couplings, and the lowest level of every sector at rest. */
  public SpectrumRequest(Theory theory, Truncation truncation, SolverStrategy strategy) {
    this.theory = theory;
    this.truncation = truncation;
    this.strategy = strategy;
    couplings = Coupling.usualRange(theory).stream().map(x -> Coupling.ofX(theory, x)).toList();
    choice = LevelChoice.atRest(theory);
  }

  /** Sets the couplings. */
  public SpectrumRequest at(List<Coupling> values) {
    couplings = List.copyOf(values);
    return this;
  }

  /** Sets the couplings by their x. */
  public SpectrumRequest atX(double... values) {
    return at(Arrays.stream(values).mapToObj(x -> Coupling.ofX(theory, x)).toList());
  }

  /** Chooses the levels. */
  public SpectrumRequest levels(LevelChoice wanted) {
    choice = wanted;
    return this;
  }

  /** Adds mean Wilson loops, which the basis must hold. */
  public SpectrumRequest loops(List<WilsonLoop> wanted) {
    wanted.forEach(loop -> theory.requireLoop(loop, truncation));
    loops = List.copyOf(wanted);
    return this;
  }

  /** Adds the static potential at some distances, in cells along the first basis vector. */
  public SpectrumRequest potential(List<Integer> wanted) {
    distances = wanted.stream().distinct().sorted().toList();
    return this;
  }

  /** Tunes the strategy. */
  public SpectrumRequest with(Settings values) {
    settings = values;
    return this;
  }

  /** Says how tables are built and kept, and who hears of the progress. */
  public SpectrumRequest with(BuildOptions build) {
    options = build;
    return this;
  }

  /**
   * Builds the tables and solves. A point that cannot be solved is an outcome, and no exception.
   */
  public Spectrum compute() {
    CoupledCluster top = theory.truncate(truncation, options);
    List<StaticCharges> charges =
        distancesComputed(distances).stream()
            .map(distance -> theory.charges(distance, truncation, options))
            .toList();
    Scan first =
        Scan.along(
            top.resumableBranch(strategy, settings),
            top,
            couplings,
            reading(choice, loops, charges, distances),
            options.progress());
    List<Scan> scans = new ArrayList<>(List.of(first));
    for (Optional<CoupledCluster> next = top.orderBefore();
        next.isPresent() && scans.size() <= Uncertainty.ORDERS_BEFORE;
        next = next.get().orderBefore()) {
      CoupledCluster model = next.get();
      int order = model.truncation().order();
      List<WilsonLoop> held =
          loops.stream().filter(loop -> truncation.holding(loop.area()).order() <= order).toList();
      List<StaticCharges> lower = charges.stream().map(pair -> pair.atOrder(order)).toList();

      Scan.Reading same =
          (coupling, vacuum) -> {
            LevelSource source = new LevelSource(vacuum);
            return read(
                coupling,
                vacuum,
                sameLevels(first.outcomes().get(couplings.indexOf(coupling)).solved(), source),
                source,
                held,
                lower,
                distances);
          };
      scans.add(
          Scan.along(model.branch(strategy, settings), model, couplings, same, options.progress()));
    }
    return new Spectrum(choice, loops, distances, scans);
  }

  /**
   * Returns the distances whose tables the potential at some distances takes: a long string is
   * judged by short ones.
   */
  public static List<Integer> distancesComputed(List<Integer> wanted) {
    return Stream.concat(wanted.stream(), LongStrings.neededFor(wanted).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Reads the chosen levels, some loops, and the potential at some of the distances of the charges.
   */
  static Scan.Reading reading(
      LevelChoice choice,
      List<WilsonLoop> loops,
      List<StaticCharges> charges,
      List<Integer> distances) {
    return (coupling, vacuum) -> {
      LevelSource source = new LevelSource(vacuum);
      return read(coupling, vacuum, source.select(choice), source, loops, charges, distances);
    };
  }

  /** A lower order is compared level by level, so it does not follow bands of its own. */
  private List<List<Level>> sameLevels(Optional<Outcome.Solved> top, LevelSource source) {
    if (top.isEmpty()) {
      return source.select(choice);
    }
    Map<Sector, Integer> counts = new ConcurrentHashMap<>();
    top.get().levels().forEach(level -> counts.merge(level.sector(), level.index() + 1, Math::max));
    counts.values().stream()
        .distinct()
        .forEach(
            count ->
                source.prepare(
                    counts.keySet().stream()
                        .filter(sector -> count.equals(counts.get(sector)))
                        .toList(),
                    count));
    return top.get().levelsByWaypoint().stream()
        .map(
            levels ->
                levels.stream()
                    .map(Level::sector)
                    .distinct()
                    .flatMap(
                        sector ->
                            source.levels(sector, requireNonNull(counts.get(sector))).stream())
                    .toList())
        .toList();
  }

  private static Outcome.Solved read(
      Coupling coupling,
      Vacuum vacuum,
      List<List<Level>> levels,
      LevelSource source,
      List<WilsonLoop> loops,
      List<StaticCharges> charges,
      List<Integer> distances) {
    Map<WilsonLoop, Double> means = new LinkedHashMap<>();
    loops.forEach(loop -> means.put(loop, vacuum.loop(loop)));
    Map<Integer, Double> potential = new TreeMap<>();
    for (StaticCharges pair : charges) {
      pair.potential(vacuum).ifPresent(energy -> potential.put(pair.distance(), energy));
    }
    Map<Integer, Double> wanted = new TreeMap<>(potential);
    wanted.keySet().retainAll(distances);
    return new Outcome.Solved(
        coupling, vacuum, vacuum.plaquette(), levels, source.omissions(), means, wanted, potential);
  }
}
