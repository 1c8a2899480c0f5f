package org.glueball.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.SpectrumRequest;
import org.glueball.analysis.TableBudget;
import org.glueball.analysis.TableWork;
import org.glueball.api.Refusal;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Elements;
import org.glueball.engine.Level;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.theory.Convention;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Screening;

/**
 * The coupled cluster method at one truncation, in infinite volume. Its errors come from the orders
 * before.
 */
public record CoupledClusterMethod(
    Truncation truncation, SolverStrategy strategy, Settings settings, BuildOptions build)
    implements SpectrumMethod<Spectrum> {
  /** Its name in results. */
  public static final String NAME = "coupled-cluster";

  /** Takes the strategy's default settings, and stores nothing. */
  public CoupledClusterMethod(Truncation truncation, SolverStrategy strategy) {
    this(truncation, strategy, Settings.DEFAULTS, BuildOptions.defaults());
  }

  /** Returns the same with its matrix elements by a route. */
  public CoupledClusterMethod by(Elements route) {
    return new CoupledClusterMethod(truncation, strategy, settings, build.with(route));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<Obstacle> check(Question question) {
    try {
      question.requirePureGauge();
      Theory theory = Theory.of(question.theory());
      theory.requireSources(truncation);
      question.loops().forEach(loop -> theory.requireLoop(loop, truncation));
      TableBudget budget = budget(question);
      if (!budget.fits(truncation.order())) {
        return Optional.of(new Obstacle(Obstacle.Kind.TOO_LARGE, budget.refusal()));
      }
      int most = strategy.maxUnknowns(settings);
      // The exact count is checked later; this spares building a table in vain.
      if (question.distances().isEmpty()
          && budget.size(truncation.order()).unknowns() > 10.0 * most) {
        throw new Refusal(
            strategy.name()
                + " accepts at most "
                + most
                + " unknowns, and "
                + truncation
                + " has far more; choose a lower order, or a strategy that needs no dense matrix,"
                + " such as newton");
      }
      return Optional.empty();
    } catch (Refusal e) {
      return Obstacle.of(Obstacle.Kind.DOES_NOT_APPLY, e);
    }
  }

  @Override
  public Cost forecast(Question question) {
    return budget(question).cost();
  }

  private TableBudget budget(Question question) {
    return new TableBudget(TableWork.ofSpectrum(question, truncation), build, false);
  }

  @Override
  public Results<Spectrum> compute(Question question) {
    question.requirePureGauge();
    Spectrum spectrum =
        new SpectrumRequest(Theory.of(question.theory()), truncation, strategy)
            .with(settings)
            .with(build)
            .at(question.couplings())
            .levels(question.levels())
            .loops(question.loops())
            .potential(question.distances())
            .compute();
    return results(question, spectrum);
  }

  /** Returns what a spectrum answers to the question that it was computed for. */
  public static Results<Spectrum> results(Question question, Spectrum spectrum) {
    Optional<Screening> screening = question.screening();
    List<Point> points = new ArrayList<>();
    for (Outcome outcome : spectrum.points()) {
      Map<Observable, Value> values = values(question, spectrum, points.size());
      if (screening.isPresent() && outcome instanceof Outcome.Solved solved) {
        double scalarGap = solved.vacuum().levels(question.theory().scalar(), 1).get(0).gap();
        values = ScreenedCharges.separated(values, screening.get(), scalarGap);
      }
      points.add(
          new Point(outcome.coupling(), outcome.status(), outcome.message(), values, 0, Map.of())
              .by(NAME));
    }
    return new Results<>(points, List.of(), spectrum.problems(), spectrum);
  }

  private static Map<Observable, Value> values(Question question, Spectrum spectrum, int point) {
    Map<Observable, Value> values = new LinkedHashMap<>();
    quantities(question, spectrum.levels(point))
        .forEach(
            (observable, quantity) ->
                spectrum
                    .estimate(quantity, point)
                    .ifPresent(found -> values.put(observable, found)));
    Set<Level> above = spectrum.aboveThreshold(point);
    for (Level level : spectrum.levels(point)) {
      Observable gap = Observable.Gap.of(level.sector(), level.index());
      values.put(
          gap, requireNonNull(values.get(gap)).marked(Mark.ABOVE_THRESHOLD, above.contains(level)));
    }
    return values;
  }

  /**
   * Returns how each observable of a question, and each of some levels, is read off a solved point.
   */
  public static Map<Observable, Quantity> quantities(Question question, List<Level> levels) {
    Map<Observable, Quantity> quantities = new LinkedHashMap<>();
    quantities.put(Observable.Single.ENERGY, Quantity.ENERGY);
    quantities.put(Observable.Single.PLAQUETTE, Quantity.PLAQUETTE);
    for (Level level : levels) {
      quantities.put(
          Observable.Gap.of(level.sector(), level.index()),
          Quantity.gap(level.sector(), level.index()));
    }
    question
        .loops()
        .forEach(loop -> quantities.put(new Observable.Loop(loop), Quantity.loop(loop)));
    question
        .distances()
        .forEach(
            cells -> quantities.put(new Observable.Potential(cells), Quantity.potential(cells)));
    question
        .distances()
        .forEach(cells -> quantities.put(new Observable.Force(cells), Quantity.force(cells)));
    Sector scalar = question.theory().scalar();
    for (int distance : tensionDistance(question).stream().toList()) {
      quantities.put(Observable.Single.ROOT_TENSION, Quantity.rootTension(distance));
      quantities.put(
          Observable.Single.SCALAR_OVER_ROOT_TENSION, Quantity.massInStringUnits(scalar, distance));
    }
    return quantities;
  }

  /**
   * Returns the longest distance with a force, where that can stand for the tension: in two
   * dimensions only.
   */
  public static Optional<Integer> tensionDistance(Question question) {
    GaugeTheory theory = question.theory();
    if (theory.dimension() != 2
        || theory.lattice().couplingRelation().isEmpty()
        || !Convention.isPlain(theory)) {
      return Optional.empty();
    }
    return question.distances().stream()
        .filter(distance -> question.distances().contains(distance + 1))
        .reduce(Math::max);
  }
}
