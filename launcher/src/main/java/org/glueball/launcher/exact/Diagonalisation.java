package org.glueball.launcher.exact;

import static org.glueball.launcher.option.FiniteOptions.EXPORT;
import static org.glueball.launcher.option.FiniteOptions.FLUX;
import static org.glueball.launcher.option.OutputOptions.REPORT;
import static org.glueball.launcher.option.QuantityOptions.LEVELS;
import static org.glueball.launcher.option.QuantityOptions.MOMENTUM;
import static org.glueball.launcher.option.QuantityOptions.SECTOR;
import static org.glueball.launcher.option.QuantityOptions.VECTORS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Spectrum;
import org.glueball.api.FiniteGroup;
import org.glueball.engine.Momentum;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.finite.FiniteSector;
import org.glueball.finite.FiniteSize;
import org.glueball.finite.FiniteString;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.cutoff.ExactLimit;
import org.glueball.input.Limits;
import org.glueball.input.Names;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Methods;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.GivenMomentum;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuarkOptions;
import org.glueball.launcher.option.SamplingOptions;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.method.ExactMethod;
import org.glueball.method.Observable.Gap;
import org.glueball.method.Point;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.method.SpectrumMethod;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Text;
import org.glueball.result.Estimates;
import org.glueball.result.Result;
import org.glueball.result.Spins;

/**
 * Checks, forecasts and solves the finite systems of a calculation, one for each size and cutoff.
 */
final class Diagonalisation {

  private final Calculation calculation;
  private final FiniteJob job;
  private final Options options;
  private final Methods methods;
  private final List<FiniteSystem> systems;
  private final boolean raisesCutoff;

  Diagonalisation(FiniteJob job, List<FiniteSystem> systems) {
    this.job = job;
    this.systems = systems;
    calculation = job.calculation();
    options = calculation.options();
    methods = new Methods(calculation, job.resources());
    raisesCutoff = FiniteOptions.raisesCutoff(options, systems.get(0));
  }

  private List<Momentum> momenta(FiniteSystem system) {
    Set<Momentum> momenta = new LinkedHashSet<>();
    for (GivenMomentum given : options.get(MOMENTUM)) {
      momenta.addAll(
          given.name().equalsIgnoreCase("all")
              ? system.momenta()
              : List.of(given.in(calculation.theory()).momentum()));
    }
    return momenta.isEmpty() ? List.of(calculation.theory().atRest()) : List.copyOf(momenta);
  }

  private List<FiniteSector> sectors(FiniteSystem system) {
    List<Momentum> momenta = options.blaming(MOMENTUM, () -> momenta(system));
    List<FiniteSector> all = new ArrayList<>();
    options.check(
        MOMENTUM, () -> momenta.forEach(momentum -> all.addAll(system.sectors(momentum))));
    String known = Text.joined(new LinkedHashSet<>(Json.list(all, FiniteSector::name)), ", ");
    Set<FiniteSector> named = new HashSet<>();
    for (String name : options.get(SECTOR)) {
      List<FiniteSector> found =
          momenta.stream().flatMap(momentum -> system.sectors(name, momentum).stream()).toList();
      options.refuseIf(
          found.isEmpty(),
          SECTOR,
          "the " + system.shape() + " has no sector " + Names.quoted(name) + "; known: " + known);
      named.addAll(found);
    }

    return all.stream().filter(sector -> named.isEmpty() || named.contains(sector)).toList();
  }

  private ExactMethod method(FiniteSystem system) {
    return new ExactMethod(
        system,
        Optional.of(sectors(system)),
        options.has(VECTORS),
        options.get(FLUX),
        TheoryOptions.unit(options),
        job.probe(),
        options.get(FiniteOptions.TEMPERATURE),
        options.get(SamplingOptions.SEED));
  }

  private ExactLimit limit(FiniteSystem lowest) {
    boolean listed = options.has(VECTORS) || options.has(EXPORT);
    return new ExactLimit(lowest, this::method, listed ? Limits.LISTED : Double.POSITIVE_INFINITY);
  }

  /** Every system that may be solved. */
  private List<FiniteSystem> planned() {
    return raisesCutoff
        ? systems.stream()
            .flatMap(lowest -> limit(lowest).systems(calculation.question()).stream())
            .toList()
        : systems;
  }

  /** A cutoff that rises keeps within a budget, so only the lowest can take long. */
  SpectrumMethod.Cost cost() {
    return systems.stream()
        .map(system -> method(system).forecast(calculation.question()))
        .reduce(SpectrumMethod.Cost::then)
        .orElseThrow();
  }

  void check() {
    for (FiniteSystem system : systems) {
      job.strings(system).forEach(FiniteString::require);
      job.checkRegion(system);
      methods.require(method(system), SECTOR);
      options.refuseIf(
          options.has(VECTORS) && system.estimate().states() > Limits.LISTED,
          VECTORS,
          "the "
              + system.shape()
              + " has more than "
              + Limits.LISTED
              + " states to list; export one sector instead");
    }
    job.checkExport(systems, options.has(SECTOR) ? sectors(systems.get(0)).size() : 0);
  }

  Result forecast() {
    int levels = options.get(LEVELS);
    List<JsonObject> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (FiniteSystem system : planned()) {
      // A string has less symmetry than the vacuum, and so needs the most memory.
      FiniteSize size =
          job.strings(system).stream()
              .map(FiniteString::estimate)
              .max(Comparator.comparingDouble(FiniteSize::stored))
              .orElseGet(system::estimate);
      double heap = size.heapBytes(1, levels);
      double seconds = method(system).forecast(calculation.question()).processorSeconds();
      rows.add(
          Json.object("size", system.shape().size())
              .with("cutoff", system.cutoff())
              .with("states", Math.rint(size.states()))
              .with("memoryBytes", Math.rint(heap))
              .with("fits", size.fits(1, levels))
              .with("couplingSeconds", Math.ceil(system.cost().couplingSeconds()))
              .with("processorSeconds", Math.ceil(seconds)));

      job.slowSteps(system).forEach(step -> notes.add("But " + step + "."));
    }
    notes.add(
        "Nothing was solved. The counts are right to a factor of about three, and the memory is for"
            + " the scalar.");
    return new Estimates(
        calculation,
        rows,
        "size cutoff states memoryBytes fits couplingSeconds processorSeconds",
        String.join("\n", notes));
  }

  /** Solves each system in turn, and keeps only what is printed. */
  Result run() {
    List<SolvedSystem> solved = new ArrayList<>();
    while (!systems.isEmpty()) {
      FiniteSystem system = systems.remove(0);
      solved.add(raisesCutoff ? solveFrom(system) : solve(system));
    }
    boolean comparable =
        !(calculation.theory().gaugeGroup() instanceof FiniteGroup)
            && !TheoryOptions.hasOwnUnits(options)
            && QuarkOptions.quarks(options).isEmpty();
    boolean compared = comparable && (solved.size() > 1 || options.has(REPORT));
    return new DiagonaliseResult(
        calculation, solved, compared ? Optional.of(infiniteVolume()) : Optional.empty());
  }

  private Results<Spectrum> infiniteVolume() {
    Theory theory = calculation.theory();
    LevelChoice scalar = LevelChoice.atRest(theory, calculation.levels().sectors().get(0).name());
    Question question = new Question(theory, calculation.couplings(), scalar, List.of(), List.of());
    return methods
        .coupledCluster(Truncation.additive(theory.quickOrder(Truncation.Kind.ADDITIVE)))
        .compute(question);
  }

  private Optional<JsonObject> begin(FiniteSystem system) {
    return job.begin(
        system, options.has(SECTOR) ? Optional.of(sectors(system).get(0)) : Optional.empty());
  }

  private SolvedSystem solve(FiniteSystem system) {
    Optional<JsonObject> qubits = begin(system);
    ExactMethod method = method(system);
    SolvedSystem solved = solved(method, method.compute(calculation.question()));
    solved.fields().with("qubits", qubits);
    return solved;
  }

  /** The export must wait until the cutoff is known. */
  private SolvedSystem solveFrom(FiniteSystem lowest) {
    Results<ExactLimit.Reached> found = limit(lowest).compute(calculation.question());
    ExactLimit.Reached last = found.details();
    if (options.has(EXPORT)) {
      begin(last.method().system());
    }
    return solved(
        last.method(),
        new Results<>(found.points(), found.warnings(), found.problems(), last.states()));
  }

  private SolvedSystem solved(ExactMethod method, Results<List<ExactMethod.States>> results) {
    FiniteSystem system = method.system();
    List<FiniteSector> sectors = method.sectors().orElseThrow();
    Point first = results.points().get(0);
    List<FiniteSector> empty =
        sectors.stream()
            .filter(sector -> options.has(SECTOR) && first.value(sector.gap(0)).isEmpty())
            .toList();
    JsonObject fields =
        job.fields(system)
            .with("states", system.states())
            .with(
                "sectorsBySpin",
                Spins.json(spin -> system.sectors(spin, calculation.theory().atRest())))
            .with(
                job.names(
                    system,
                    method.keepsVectors()
                        || !SolvedSystem.strings(results.details().get(0)).isEmpty()));
    Optional<Gap> scalar =
        sectors.stream().filter(system::isScalar).findFirst().map(sector -> sector.gap(0));
    return new SolvedSystem(
        system.shape(),
        system.cutoff(),
        system.states(),
        fields,
        system.geometry(),
        scalar,
        empty,
        results,
        raisesCutoff);
  }
}
