package org.glueball.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.analysis.Coupling;
import org.glueball.api.Refusal;
import org.glueball.engine.Sector;
import org.glueball.finite.FiniteLevel;
import org.glueball.finite.FiniteOperator;
import org.glueball.finite.FiniteSector;
import org.glueball.finite.FiniteSize;
import org.glueball.finite.FiniteState;
import org.glueball.finite.FiniteString;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.FiniteVacuum;
import org.glueball.finite.Probe;
import org.glueball.finite.Readings;
import org.glueball.finite.StateQuantity;
import org.glueball.finite.ThermalStates;
import org.glueball.finite.TooLarge;

/**
 * Exact diagonalisation of one finite system. Its values have no error, but belong to that lattice
 * and cutoff.
 *
 * @param sectors those of the finite lattice in which levels are wanted; empty to take those of the
 *     question that it has
 * @param keepsVectors whether the details hold the states
 * @param flux how a string winds around each direction; empty for no such string
 * @param unit the factor of H in whose units energies are wanted, together with that of the whole
 *     lattice
 * @param probe what is read off the vacuum, each level and each string
 * @param temperatures of the thermal states that are wanted, in those units
 */
public record ExactMethod(
    FiniteSystem system,
    Optional<List<FiniteSector>> sectors,
    boolean keepsVectors,
    List<Integer> flux,
    Optional<Double> unit,
    Probe probe,
    List<Double> temperatures,
    long seed)
    implements SpectrumMethod<List<ExactMethod.States>> {
  /** Its name in results. */
  public static final String NAME = "exact";

  /** What it takes to see that a sector does not hold the vacuum, as a share of a level. */
  private static final double ROUGH_SHARE = 0.4;

  /** Smaller amplitudes are zero by symmetry, or below the precision. */
  private static final double NEGLIGIBLE = 1e-9;

  /**
   * The states at one coupling, as amplitudes by name. Each level has the sign that overlaps
   * positively with it at the next smaller x.
   *
   * @param residual the norm of {@code (H - E) psi} for the vacuum
   * @param sector the vacuum's
   * @param readings of each level and each string, and of the vacuum under {@link #VACUUM}
   * @param randomVectors that each sector gave the thermal states, or 0 if those are exact
   */
  public record States(
      double residual,
      FiniteSector sector,
      Map<String, Complex> vacuum,
      Map<Observable.Gap, Map<String, Complex>> levels,
      Map<Observable, Readings> readings,
      List<Readings> thermal,
      int randomVectors) {
    /** The observable under which the readings of the vacuum stand. */
    public static final Observable VACUUM = Observable.Single.TOTAL_ENERGY;
  }

  /** What the strings at a coupling are measured against, and where their values go. */
  private record Vacuum(
      double energy, List<Value> linkEnergies, Map<Observable, Value> values, States states) {}

  /** Takes the sectors of each question, and keeps no states. */
  public ExactMethod(FiniteSystem system) {
    this(system, Optional.empty(), false, List.of(), Optional.empty(), Probe.NONE, List.of(), 1);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<Obstacle> check(Question question) {
    try {
      if (question.couplings().stream()
          .anyMatch(coupling -> (coupling.quarks() != null) != system.quarks().isPresent())) {
        throw new Refusal("the system and the couplings must both have quarks, or neither");
      }
      system.cost().require(sectors(question), question.levels().count());
      if (!probe.region().isEmpty()) {
        system.cost().requireRegion(probe.region());
      }
      if (!temperatures.isEmpty()) {
        system.cost().requireThermal();
      }
      strings(question).values().forEach(string -> string.get().require());
      return Optional.empty();
    } catch (Refusal e) {
      return Obstacle.of(Obstacle.Kind.DOES_NOT_APPLY, e);
    } catch (TooLarge e) {
      return Obstacle.of(Obstacle.Kind.TOO_LARGE, e);
    }
  }

  @Override
  public Cost forecast(Question question) {
    int levels = question.levels().count();
    double seconds =
        (system.estimate().solveSeconds() + system.cost().symmetrisingSeconds(false))
                * (1
                    + levels * sectors(question).stream().mapToInt(FiniteSector::degeneracy).sum()
                    + ROUGH_SHARE
                        * (system.vacuumSectors().stream().mapToInt(system.cost()::components).sum()
                            - 1))
            + (temperatures.isEmpty() ? 0 : ThermalStates.seconds(system.estimate()));
    double heap = system.estimate().heapBytes(1, levels);
    for (Supplier<FiniteString> string : strings(question).values()) {
      FiniteSize size = string.get().estimate();
      seconds += size.solveSeconds();
      heap = Math.max(heap, size.heapBytes(1, 1));
    }
    return new Cost(system.cost().couplingSeconds() + question.couplings().size() * seconds, heap);
  }

  /** The strings are made one by one, so that only one takes memory at a time. */
  private Map<Observable, Supplier<FiniteString>> strings(Question question) {
    Map<Observable, Supplier<FiniteString>> strings = new LinkedHashMap<>();
    if (!flux.isEmpty()) {
      strings.put(Observable.Single.FLUX_ENERGY, () -> system.flux(flux));
    }
    question
        .distances()
        .forEach(
            distance ->
                strings.put(new Observable.Potential(distance), () -> system.charges(distance)));
    return strings;
  }

  /**
   * A shape with less symmetry than the lattice gives its names another meaning, so only its scalar
   * is taken.
   */
  private List<FiniteSector> sectors(Question question) {
    if (!question.theory().hamiltonian().equals(system.theory().hamiltonian())) {
      throw new Refusal("the finite system belongs to another Theory");
    }
    if (sectors.isPresent()) {
      return sectors.get();
    }
    List<FiniteSector> shared = new ArrayList<>();
    for (Sector wanted : question.levels().sectors()) {
      List<FiniteSector> own = system.sectors(wanted.momentum());
      List<String> names =
          question.theory().sectors(wanted.momentum()).stream().map(Sector::name).toList();
      if (names.equals(own.stream().map(FiniteSector::name).toList())) {
        shared.add(own.get(names.indexOf(wanted.name())));
      } else if (wanted.isScalar()) {
        own.stream().filter(system::isScalar).forEach(shared::add);
      }
    }
    return shared;
  }

  @Override
  public Results<List<States>> compute(Question question) {
    Map<Coupling, Vacuum> vacua = new LinkedHashMap<>();
    Map<Observable.Gap, Map<String, Complex>> before = Map.of();
    for (Coupling coupling :
        question.couplings().stream()
            .distinct()
            .sorted(Comparator.comparingDouble(Coupling::x))
            .toList()) {
      Vacuum vacuum = solve(question, coupling, before);
      vacua.put(coupling, vacuum);
      before = vacuum.states().levels();
    }
    strings(question)
        .forEach(
            (observable, made) -> {
              FiniteString string = made.get();
              vacua.forEach(
                  (coupling, vacuum) ->
                      addString(vacuum, observable, string.lowest(coupling), coupling));
            });
    List<Point> points = new ArrayList<>();
    List<States> states = new ArrayList<>();
    for (Coupling coupling : question.couplings()) {
      Vacuum vacuum = requireNonNull(vacua.get(coupling));
      vacuum.values().replaceAll((observable, value) -> value.marked(Mark.SMALL_LATTICE, true));
      points.add(Point.of(coupling, vacuum.values()).by(NAME));
      states.add(vacuum.states());
    }
    return new Results<>(points, List.of(), List.of(), states);
  }

  private Vacuum solve(
      Question question, Coupling coupling, Map<Observable.Gap, Map<String, Complex>> before) {
    FiniteVacuum vacuum = system.vacuum(coupling);
    Map<Observable, Value> values = new LinkedHashMap<>();
    if (system.theory().hasPlaquettes()) {
      values.put(Observable.Single.ENERGY, energy(vacuum.energyPerPlaquette()));
      values.put(Observable.Single.PLAQUETTE, Value.exact(vacuum.plaquette()));
    }
    if (unit.isPresent() || system.quarks().isPresent()) {
      values.put(Observable.Single.TOTAL_ENERGY, energy(vacuum.energy()));
    }
    Readings ofVacuum = read(vacuum.state(), coupling);
    Stream.of(StateQuantity.PARTICLES, StateQuantity.CONDENSATE, StateQuantity.ENTANGLEMENT)
        .forEach(
            quantity -> ofVacuum.value(quantity).ifPresent(value -> values.put(quantity, value)));
    Map<Observable, Readings> readings = new LinkedHashMap<>(Map.of(States.VACUUM, ofVacuum));
    Map<Observable.Gap, Map<String, Complex>> vectors = new LinkedHashMap<>();
    for (FiniteSector sector : sectors(question)) {
      for (FiniteLevel level : vacuum.levels(sector, question.levels().count())) {
        Observable.Gap gap = observable(level, question);
        values.put(
            gap, energy(level.gap()).marked(Mark.ABOVE_THRESHOLD, vacuum.isAboveThreshold(level)));
        vectors.put(gap, aligned(kept(level::amplitudes), before.getOrDefault(gap, Map.of())));
        readings.put(gap, read(level.state(), coupling));
      }
    }
    List<Value> links =
        strings(question).isEmpty() ? List.of() : linkEnergies(vacuum.state(), coupling);
    List<Double> inUnitsOfH =
        temperatures.stream().map(temperature -> temperature / unit.orElse(1.0)).toList();
    Optional<ThermalStates> thermal =
        inUnitsOfH.stream()
            .min(Double::compare)
            .map(coldest -> system.thermal(coupling, coldest, seed));
    List<Readings> means = new ArrayList<>();
    thermal.ifPresent(
        states ->
            states
                .at(inUnitsOfH)
                .forEach(
                    found ->
                        means.add(
                            found
                                .times(unit.orElse(1.0))
                                .with(StateQuantity.TEMPERATURE, temperatures.get(means.size())))));
    return new Vacuum(
        vacuum.energy(),
        links,
        values,
        new States(
            vacuum.residual(),
            vacuum.sector(),
            kept(vacuum::amplitudes),
            vectors,
            readings,
            means,
            thermal.map(ThermalStates::randomVectors).orElse(0)));
  }

  private Readings read(FiniteState state, Coupling coupling) {
    return probe.read(state, coupling.theta()).with(state.flavour()).times(unit.orElse(1.0));
  }

  private List<Value> linkEnergies(FiniteState state, Coupling coupling) {
    return state.local(coupling.theta()).times(unit.orElse(1.0)).list(StateQuantity.LINK_ENERGIES);
  }

  private void addString(
      Vacuum vacuum, Observable observable, FiniteState lowest, Coupling coupling) {
    Value energy =
        energy(FiniteOperator.hamiltonian(coupling).expectation(lowest) - vacuum.energy());
    vacuum.values().put(observable, energy);
    if (observable instanceof Observable.Potential string) {
      Value shorter = vacuum.values().get(new Observable.Potential(string.distance() - 1));
      if (shorter != null) {
        vacuum
            .values()
            .put(
                new Observable.Force(string.distance() - 1),
                Value.exact(energy.value() - shorter.value()));
      }
    }
    List<Value> links = linkEnergies(lowest, coupling);
    double[] tube =
        IntStream.range(0, links.size())
            .mapToDouble(link -> links.get(link).value() - vacuum.linkEnergies().get(link).value())
            .toArray();
    vacuum
        .states()
        .readings()
        .put(observable, read(lowest, coupling).with(StateQuantity.FLUX_TUBE, tube));
  }

  private Value energy(double inUnitsOfH) {
    return Value.exact(unit.orElse(1.0) * inUnitsOfH);
  }

  /** The scalar that stands in for the question's takes its name. */
  private Observable.Gap observable(FiniteLevel level, Question question) {
    if (sectors.isEmpty() && system.isScalar(level.sector())) {
      return Observable.Gap.of(
          question.levels().sectors().stream().filter(Sector::isScalar).findFirst().orElseThrow(),
          level.index());
    }
    return level.sector().gap(level.index());
  }

  private Map<String, Complex> kept(Supplier<Map<String, Complex>> state) {
    Map<String, Complex> amplitudes = keepsVectors ? state.get() : new HashMap<>();
    amplitudes.values().removeIf(amplitude -> amplitude.abs() < NEGLIGIBLE);
    return amplitudes;
  }

  private static Map<String, Complex> aligned(
      Map<String, Complex> state, Map<String, Complex> before) {
    double overlap = 0;
    for (Map.Entry<String, Complex> entry : before.entrySet()) {
      overlap +=
          entry
              .getValue()
              .conjugate()
              .multiply(state.getOrDefault(entry.getKey(), Complex.ZERO))
              .getReal();
    }
    if (overlap < 0) {
      state.replaceAll((name, amplitude) -> Complex.ZERO.subtract(amplitude));
    }
    return state;
  }
}
