package org.glueball.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glueball.method.Mark;
import org.glueball.method.Value;

/**
 * How far a value may be from the limit of all orders, judged by the orders before it.
 *
 * <p>Two or three orders can agree and all be wrong, so the rule looks three orders back. Each
 * distance is about the error of that earlier order, and is damped by the rate of convergence.
 */
public final class Uncertainty {

  /** The rule in words. */
  public static final String RULE =
      "The uncertainty is the largest of the distances to the three different orders before, each"
          + " damped by the rate of convergence. Where those say nothing, it is the value times"
          + " half the mean of Re tr U. A level is settled if it is real, has left its value at x ="
          + " 0, two lower orders have it, and its uncertainty and last change are under 1%.";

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

  /** Takes the scans of the orders before, the highest first, and the point to read in them. */
  static Value of(
      Quantity quantity, Value value, Outcome.Solved top, List<Scan> before, int point) {
    Value own = atLeast(byOrders(quantity, value, top, before, point), value.error());
    if (LongStrings.neededFor(List.copyOf(top.potential().keySet())).isEmpty()) {
      return own;
    }
    double uncertainty = own.error();
    for (Quantity bound :
        List.of(LongStrings.upperBound(quantity), LongStrings.lowerBound(quantity))) {
      Optional<Value> found =
          bound.at(top).map(other -> byOrders(bound, other, top, before, point));
      uncertainty =
          Math.max(
              uncertainty,
              found
                  .map(other -> Math.abs(other.value() - own.value()) + other.error())
                  .orElse(Math.abs(own.value())));
    }
    return atLeast(own, uncertainty);
  }

  private static Value atLeast(Value value, double uncertainty) {
    return value
        .withUncertainty(Math.max(value.error(), uncertainty))
        .marked(
            Mark.SETTLED,
            value.is(Mark.SETTLED)
                && uncertainty <= Value.SETTLED_WITHIN * Math.abs(value.value()));
  }

  private static Value byOrders(
      Quantity quantity, Value value, Outcome.Solved top, List<Scan> before, int point) {
    List<Optional<Earlier>> earlier = new ArrayList<>();
    for (Scan scan : before.subList(0, Math.min(ORDERS_BEFORE, before.size()))) {
      Optional<Value> found = scan.outcomes().get(point).solved().flatMap(quantity::at);
      earlier.add(
          found.map(then -> new Earlier(ordersBack(scan, before), value.value() - then.value())));
    }
    double uncertainty = Math.max(Math.abs(value.imaginary()), damped(earlier, rate(top)));
    boolean unreached = value.is(Mark.UNSHIFTED) && top.coupling().x() > 0;
    boolean confirmed =
        earlier.stream().flatMap(Optional::stream).count() >= 2 || top.coupling().x() == 0;
    if (unreached || !confirmed) {
      // What one more plaquette can do to any value: its amplitude in the vacuum.
      double amplitude = Math.abs(top.plaquette()) * top.vacuum().model().theory().colours() / 2;
      uncertainty = Math.max(uncertainty, Math.abs(value.value()) * Math.min(1, amplitude));
    }
    boolean complex = value.imaginary() != 0;
    Optional<Double> change =
        earlier.stream().findFirst().flatMap(last -> last).map(Earlier::change);
    boolean isSmall =
        Math.max(uncertainty, Math.abs(change.orElse(0.0)))
            <= Value.SETTLED_WITHIN * Math.abs(value.value());
    return value
        .withUncertainty(uncertainty)
        .withChange(change.orElse(null))
        .marked(Mark.COMPLEX, complex)
        .marked(Mark.UNCONFIRMED, !confirmed)
        .marked(Mark.SETTLED, !complex && !unreached && confirmed && isSmall);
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
    double largest = 0;
    for (int k = 0; k < earlier.size(); k++) {
      if (earlier.get(k).isPresent()) {
        Earlier one = earlier.get(k).get();
        largest =
            Math.max(
                largest,
                Math.abs(one.change()) * Math.min(WEIGHTS[k], Math.pow(rate, one.orders())));
      }
    }
    return largest;
  }

  private static double observedRate(Earlier near, Earlier far) {
    return far.change() == 0
        ? 0
        : Math.pow(Math.abs(near.change() / far.change()), 1.0 / (far.orders() - near.orders()));
  }

  /**
   * An order that adds no equation gains nothing, so the nearest scan lies as far back as there are
   * orders with its equations.
   */
  private static int ordersBack(Scan scan, List<Scan> before) {
    int nearest = order(before.get(0));
    int alike = before.size() < 2 ? 1 : nearest - order(before.get(1));
    return alike + nearest - order(scan);
  }

  private static int order(Scan scan) {
    return scan.model().truncation().order();
  }
}
