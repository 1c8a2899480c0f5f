package org.glueball.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.glueball.analysis.Coupling;
import org.glueball.api.Refusal;
import org.glueball.engine.Sector;
import org.glueball.finite.FiniteLevel;
import org.glueball.finite.FiniteSector;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.FiniteVacuum;
import org.glueball.finite.TooLarge;

/**
 * Exact diagonalisation of one finite system. Its values have no error, but belong to that lattice
 * and cutoff.
 *
 * @param sectors those of the finite lattice in which levels are wanted; empty to take those of the
 *     question that it has
 * @param keepsVectors whether the details hold the states
 */
public record ExactMethod(
    FiniteSystem system, Optional<List<FiniteSector>> sectors, boolean keepsVectors)
    implements SpectrumMethod<List<ExactMethod.States>> {
  /** Its name in results. */
  public static final String NAME = "exact";

  /** Smaller amplitudes are zero by symmetry, or below the precision. */
  private static final double NEGLIGIBLE = 1e-9;

  /**
   * The states at one coupling, as amplitudes by name. Each level has the sign that overlaps
   * positively with it at the next smaller x.
   *
   * @param residual the norm of {@code (H - E) psi} for the vacuum
   */
  public record States(
      double residual,
      Map<String, Complex> vacuum,
      Map<Observable.Gap, Map<String, Complex>> levels) {}

  /** Takes the sectors of each question, and keeps no states. */
  public ExactMethod(FiniteSystem system) {
    this(system, Optional.empty(), false);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<Obstacle> check(Question question) {
    try {
      system.require(sectors(question), question.levels().count());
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
    int solves =
        question.couplings().size()
            * (1 + levels * sectors(question).stream().mapToInt(FiniteSector::degeneracy).sum());
    return new Cost(
        system.couplingSeconds() + solves * system.estimate().solveSeconds(),
        system.estimate().heapBytes(1, levels));
  }

  /**
   * A shape with less symmetry than the lattice gives its names another meaning, so only its scalar
   * is taken.
   */
  private List<FiniteSector> sectors(Question question) {
    if (!question.theory().equals(system.theory())) {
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
    List<FiniteSector> wanted = sectors(question);
    Map<Coupling, Point> points = new HashMap<>();
    Map<Coupling, States> states = new HashMap<>();
    Map<Observable.Gap, Map<String, Complex>> before = Map.of();
    for (Coupling coupling :
        question.couplings().stream()
            .distinct()
            .sorted(Comparator.comparingDouble(Coupling::x))
            .toList()) {
      FiniteVacuum vacuum = system.vacuum(coupling.x());
      Map<Observable, Value> values = new LinkedHashMap<>();
      values.put(Observable.Single.ENERGY, Value.exact(vacuum.energyPerPlaquette()));
      values.put(Observable.Single.PLAQUETTE, Value.exact(vacuum.plaquette()));
      Map<Observable.Gap, Map<String, Complex>> vectors = new LinkedHashMap<>();
      for (FiniteSector sector : wanted) {
        for (FiniteLevel level : vacuum.levels(sector, question.levels().count())) {
          Observable.Gap gap = observable(level, question);
          values.put(
              gap,
              Value.exact(level.gap())
                  .marked(Mark.ABOVE_THRESHOLD, vacuum.isAboveThreshold(level)));
          vectors.put(gap, aligned(kept(level::amplitudes), before.getOrDefault(gap, Map.of())));
        }
      }
      points.put(coupling, Point.of(coupling, values));
      states.put(coupling, new States(vacuum.residual(), kept(vacuum::amplitudes), vectors));
      before = vectors;
    }
    return new Results<>(
        question.couplings().stream().map(points::get).toList(),
        List.of(),
        List.of(),
        question.couplings().stream().map(states::get).toList());
  }

  /** The scalar that stands in for the question's takes its name. */
  private Observable.Gap observable(FiniteLevel level, Question question) {
    if (sectors.isEmpty() && system.isScalar(level.sector())) {
      return Observable.Gap.of(
          question.levels().sectors().stream().filter(Sector::isScalar).findFirst().orElseThrow(),
          level.index());
    }
    return Observable.Gap.of(level.sector(), level.index());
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
