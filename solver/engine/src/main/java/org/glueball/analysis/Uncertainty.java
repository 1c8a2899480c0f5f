package org.glueball.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How far a value may be from the limit of all orders, judged by the orders before it.
 *
 * <p>Two or three orders can agree and all be wrong, so the rule looks three orders back. Each
 * distance is about the error of that earlier order, and is damped by the rate of convergence.
 */
public final class Uncertainty {
  /** A value is settled if its uncertainty is below this share of it. */
  public static final double SETTLED_WITHIN = 0.01;

  /** The rule in words. */
  public static final String RULE =
      "The uncertainty is the largest of the distances to the three different orders before, each"
          + " damped by the rate of convergence. Where those say nothing, it is the value times"
          + " half the mean of Re tr U. A level is settled if it is real, has left its value at x ="
          + " 0, and its uncertainty and last change are under 1%.";

  private static final double[] WEIGHTS = {1, 1, 0.5};

  /** The orders before a value that its uncertainty rests on. */
  static final int ORDERS_BEFORE = WEIGHTS.length;

  private Uncertainty() {}

  /**
   * Returns the factor by which one more order is expected to shrink an error. A plaquette has more
   * neighbours in three dimensions, and its mean saturates while the coupling grows on.
   */
  public static double rate(Outcome.Solved point) {
    double mean =
        (point.vacuum().model().theory().dimension() < 3 ? 1 : 2) * Math.abs(point.plaquette());
    return 1.2 * mean * (1 + mean / 2);
  }

  /** An order before, by how many orders it lies back, and how far the value has moved since. */
  private record Earlier(int orders, double change) {}

  /** Takes the outcomes of the orders before, the highest first. */
  static Estimate of(
      Quantity quantity, Quantity.Value value, Outcome.Solved top, List<Outcome> before) {
    List<Optional<Earlier>> earlier =
        before.stream()
            .limit(ORDERS_BEFORE)
            .map(
                outcome ->
                    outcome
                        .solved()
                        .flatMap(
                            lower ->
                                quantity
                                    .at(lower)
                                    .map(
                                        found ->
                                            new Earlier(
                                                order(top) - order(lower),
                                                value.number() - found.number()))))
            .toList();
    double uncertainty = Math.max(value.imaginary(), damped(earlier, rate(top)));
    boolean unreached = value.unshifted() && top.coupling().x() > 0;
    if (unreached || earlier.stream().flatMap(Optional::stream).count() < 2) {
      // What one more plaquette can do to any value: its amplitude in the vacuum.
      double amplitude = Math.abs(top.plaquette()) * top.vacuum().model().theory().colours() / 2;
      uncertainty = Math.max(uncertainty, Math.abs(value.number()) * Math.min(1, amplitude));
    }
    boolean complex = value.imaginary() != 0;
    Optional<Double> change =
        earlier.stream().findFirst().flatMap(last -> last).map(Earlier::change);
    return new Estimate(
        value.number(),
        change.orElse(null),
        uncertainty,
        complex,
        !complex
            && !unreached
            && Math.max(uncertainty, Math.abs(change.orElse(0.0)))
                <= SETTLED_WITHIN * Math.abs(value.number()));
  }

  /**
   * The rate is the expected one, unless the nearest and the farthest order show a slower one. Two
   * neighbours would not do, since odd and even orders gain unequally.
   */
  private static double damped(List<Optional<Earlier>> earlier, double expected) {
    List<Earlier> known = earlier.stream().flatMap(Optional::stream).toList();
    double rate =
        known.size() < 2
            ? 1
            : Math.max(expected, observedRate(known.get(0), known.get(known.size() - 1)));
    return IntStream.range(0, earlier.size())
        .mapToDouble(
            k ->
                earlier
                    .get(k)
                    .map(
                        one ->
                            Math.abs(one.change())
                                * Math.min(WEIGHTS[k], Math.pow(rate, one.orders())))
                    .orElse(0.0))
        .max()
        .orElse(0);
  }

  private static double observedRate(Earlier near, Earlier far) {
    return far.change() == 0
        ? 0
        : Math.pow(Math.abs(near.change() / far.change()), 1.0 / (far.orders() - near.orders()));
  }

  private static int order(Outcome.Solved point) {
    return point.vacuum().model().truncation().order();
  }
}
