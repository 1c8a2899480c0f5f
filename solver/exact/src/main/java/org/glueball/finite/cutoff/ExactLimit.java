package org.glueball.finite.cutoff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Readings;
import org.glueball.finite.StateQuantity;
import org.glueball.method.ExactMethod;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.method.SpectrumMethod;
import org.glueball.method.Value;
import org.glueball.theory.Numerals;

/**
 * Exact diagonalisation of one lattice without a cutoff: the cutoff rises, and the change gives
 * each value an uncertainty.
 *
 * @param methods says what is wanted at each cutoff
 * @param mostStates that a system may have, if its states are to be listed
 */
public record ExactLimit(
    FiniteSystem lowest, Function<FiniteSystem, ExactMethod> methods, double mostStates)
    implements SpectrumMethod<ExactLimit.Reached> {
  /** The highest cutoff that was solved. The readings of its states have uncertainties. */
  public record Reached(ExactMethod method, List<ExactMethod.States> states) {}

  private record Solution(ExactMethod method, Results<List<ExactMethod.States>> results) {}

  @Override
  public String name() {
    return ExactMethod.NAME;
  }

  @Override
  public Optional<Obstacle> check(Question question) {
    return methods.apply(lowest).check(question);
  }

  @Override
  public Cost forecast(Question question) {
    return systems(question).stream()
        .map(system -> methods.apply(system).forecast(question))
        .reduce(Cost::then)
        .orElseThrow();
  }

  /** Returns the systems that may be solved, by ascending cutoff. */
  public List<FiniteSystem> systems(Question question) {
    return cutoffs(question).withinBudget();
  }

  private RisingCutoff cutoffs(Question question) {
    return new RisingCutoff(
        lowest,
        system -> {
          ExactMethod method = methods.apply(system);
          boolean fits =
              system.estimate().states() <= mostStates && method.check(question).isEmpty();
          return fits ? method.forecast(question).processorSeconds() : Double.POSITIVE_INFINITY;
        });
  }

  @Override
  public Results<Reached> compute(Question question) {
    List<Solution> solutions =
        cutoffs(question)
            .climb(system -> Optional.of(solve(system, question)), ExactLimit::isSettled);
    Solution last = solutions.get(solutions.size() - 1);
    List<ExactMethod.States> states =
        IntStream.range(0, question.couplings().size())
            .mapToObj(point -> states(solutions, point))
            .toList();
    List<String> warnings = new ArrayList<>();
    if (!isSettled(solutions)) {
      warnings.add(
          "on the "
              + lowest.shape()
              + ", not every value has settled to 1% at the cutoff "
              + Numerals.digits(last.method().system().cutoff(), 5)
              + ", and a higher one takes minutes or more; ask for one if you need it");
    }
    return new Results<>(
        points(solutions), warnings, List.of(), new Reached(last.method(), states));
  }

  private Solution solve(FiniteSystem system, Question question) {
    ExactMethod method = methods.apply(system);
    return new Solution(method, method.compute(question));
  }

  private static boolean isSettled(List<Solution> solutions) {
    boolean thermal =
        IntStream.range(0, solutions.get(0).results().points().size())
            .allMatch(
                point ->
                    states(solutions, point).thermal().stream().allMatch(ExactLimit::isSettled));
    return thermal
        && points(solutions).stream()
            .flatMap(point -> point.values().values().stream())
            .allMatch(value -> value.is(Mark.SETTLED));
  }

  /** A thermal energy passes through 0, so it is judged against the temperature too. */
  private static boolean isSettled(Readings thermal) {
    Value energy = thermal.value(StateQuantity.TOTAL_ENERGY).orElseThrow();
    return energy.error()
        <= 2
            * Value.SETTLED_WITHIN
            * Math.max(Math.abs(energy.value()), thermal.number(StateQuantity.TEMPERATURE));
  }

  private static List<Point> points(List<Solution> solutions) {
    List<Point> points = new ArrayList<>();
    for (Point top : solutions.get(solutions.size() - 1).results().points()) {
      List<Point> byCutoff =
          solutions.stream().map(one -> one.results().points().get(points.size())).toList();
      Map<Observable, Value> values = new LinkedHashMap<>(top.values());
      values.replaceAll((observable, value) -> judged(observable, value, byCutoff));
      points.add(Point.of(top.coupling(), values));
    }
    return points;
  }

  /**
   * A difference of energies can stand still by chance, so none is taken to be better than the
   * vacuum's.
   */
  private static Value judged(Observable observable, Value value, List<Point> byCutoff) {
    List<Double> history = history(observable, byCutoff);
    boolean hasPlaquettes = byCutoff.get(0).value(Observable.Single.ENERGY).isPresent();
    List<Double> energies =
        history(
            hasPlaquettes ? Observable.Single.ENERGY : Observable.Single.TOTAL_ENERGY, byCutoff);
    double energy = Math.abs(energies.get(energies.size() - 1));
    double least =
        energy < 1e-12 ? 0 : Math.abs(value.value()) * RisingCutoff.uncertainty(energies) / energy;
    double uncertainty = Math.max(least, RisingCutoff.uncertainty(history));
    boolean confirmed = history.size() > 2;
    return value
        .withUncertainty(uncertainty)
        .marked(Mark.UNCONFIRMED, !confirmed)
        .marked(
            Mark.SETTLED,
            confirmed && uncertainty <= Value.SETTLED_WITHIN * Math.abs(value.value()) + 1e-12);
  }

  private static List<Double> history(Observable observable, List<Point> byCutoff) {
    return byCutoff.stream()
        .flatMap(point -> point.value(observable).stream())
        .map(Value::value)
        .toList();
  }

  private static ExactMethod.States states(List<Solution> solutions, int point) {
    List<ExactMethod.States> byCutoff =
        solutions.stream().map(one -> one.results().details().get(point)).toList();
    ExactMethod.States last = byCutoff.get(byCutoff.size() - 1);
    Map<Observable, Readings> readings = new LinkedHashMap<>(last.readings());
    readings.replaceAll(
        (state, unused) ->
            RisingCutoff.atHighest(
                byCutoff.stream()
                    .map(states -> states.readings().get(state))
                    .filter(Objects::nonNull)
                    .toList()));
    List<Readings> thermal = new ArrayList<>();
    for (Readings top : last.thermal()) {
      thermal.add(
          RisingCutoff.atHighest(
                  byCutoff.stream().map(states -> states.thermal().get(thermal.size())).toList())
              .with(StateQuantity.TEMPERATURE, top.number(StateQuantity.TEMPERATURE)));
    }
    return new ExactMethod.States(
        last.residual(),
        last.sector(),
        last.vacuum(),
        last.levels(),
        readings,
        thermal,
        last.randomVectors());
  }
}
