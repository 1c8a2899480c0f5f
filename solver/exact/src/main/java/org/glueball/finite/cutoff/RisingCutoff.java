package org.glueball.finite.cutoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Readings;
import org.glueball.finite.StateQuantity;
import org.glueball.method.Value;

/**
 * Solves a finite system at ever higher cutoffs, until its values settle or a budget is spent. It
 * goes by forecasts and not by the clock, so that a job repeats itself.
 *
 * @param seconds the processor time that is forecast for a system; infinite if it cannot be solved
 */
public record RisingCutoff(FiniteSystem lowest, ToDoubleFunction<FiniteSystem> seconds) {
  /** The processor time beyond which no higher cutoff is begun. */
  private static final double BUDGET = 120;

  /** One cutoff alone says nothing about the limit, so a second may take this long. */
  private static final double BUDGET_FOR_TWO = 360;

  /** Two lower cutoffs must confirm a value. */
  private static final int FEWEST = 3;

  /** Changes that shrink more slowly are taken to shrink by this factor. */
  private static final double SLOWEST_RATE = 0.75;

  /** Returns the systems that the budget allows, of which the lowest is always one. */
  public List<FiniteSystem> withinBudget() {
    List<FiniteSystem> systems = new ArrayList<>();
    climb(system -> Optional.of(system).filter(systems::add), solved -> false);
    return systems;
  }

  /**
   * Returns the solution at each cutoff, the lowest first.
   *
   * @param solve gives nothing to stop early
   * @param settled judges the solutions so far
   */
  public <S> List<S> climb(Function<FiniteSystem, Optional<S>> solve, Predicate<List<S>> settled) {
    List<S> solutions = new ArrayList<>();
    double spent = 0;
    for (Optional<FiniteSystem> next = Optional.of(lowest);
        next.isPresent();
        next = next.get().withNextCutoff()) {
      // Counting the states of huge irreps would itself take long.
      double coupling = next.get().cost().couplingSeconds();
      spent += coupling > BUDGET ? coupling : seconds.applyAsDouble(next.get());
      Optional<S> solution =
          !solutions.isEmpty() && spent > (solutions.size() == 1 ? BUDGET_FOR_TWO : BUDGET)
              ? Optional.empty()
              : solve.apply(next.get());
      solution.ifPresent(solutions::add);
      if (solution.isEmpty() || (solutions.size() >= FEWEST && settled.test(solutions))) {
        break;
      }
    }
    return solutions;
  }

  /**
   * Returns how far the last of some values at successive cutoffs may be from their limit: its last
   * change, or the sum of those to come if the changes shrink slowly. A single value is all
   * uncertainty.
   */
  public static double uncertainty(List<Double> values) {
    int last = values.size() - 1;
    if (last == 0) {
      return Math.abs(values.get(0));
    }
    double change = Math.abs(values.get(last) - values.get(last - 1));
    double before = last < 2 ? 0 : Math.abs(values.get(last - 1) - values.get(last - 2));
    double rate = before == 0 ? 0 : Math.min(SLOWEST_RATE, change / before);
    return change * Math.max(1, rate / (1 - rate));
  }

  /**
   * Returns the last of the readings at successive cutoffs, with uncertainties that cover their
   * statistical errors too.
   */
  public static Readings atHighest(List<Readings> byCutoff) {
    Readings last = byCutoff.get(byCutoff.size() - 1);
    return last.replaced(
        (quantity, place) -> {
          Value value = last.list(quantity).get(place);
          // An eigenvalue that a lower cutoff lacks is 0 there.
          List<Double> history =
              byCutoff.stream()
                  .map(readings -> readings.list(quantity))
                  .map(list -> place < list.size() ? list.get(place).value() : 0)
                  .toList();
          return quantity == StateQuantity.FLAVOUR
              ? value
              : value.withUncertainty(Math.hypot(value.error(), uncertainty(history)));
        });
  }
}
