package org.glueball.finite;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.glueball.method.Value;

/** The quantities of one state. */
public record Readings(Map<StateQuantity, List<Value>> values) {
  /** None. */
  public static final Readings NONE = new Readings(Map.of());

  /** Copies the values, into the order of the quantities. */
  public Readings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** Returns these and an exact one. */
  public Readings with(StateQuantity quantity, double... numbers) {
    return with(
        new Readings(Map.of(quantity, Arrays.stream(numbers).mapToObj(Value::exact).toList())));
  }

  /** Returns these and others. */
  public Readings with(Readings others) {
    Map<StateQuantity, List<Value>> all = new TreeMap<>(values);
    all.putAll(others.values);
    return new Readings(all);
  }

  /** Returns a quantity that is one number, if it was read. */
  public Optional<Value> value(StateQuantity quantity) {
    return list(quantity).stream().findFirst();
  }

  /** Returns the same without its error, and fails if it was not read. */
  public double number(StateQuantity quantity) {
    return value(quantity).orElseThrow().value();
  }

  /** Returns all numbers of a quantity; none if it was not read. */
  public List<Value> list(StateQuantity quantity) {
    return values.getOrDefault(quantity, List.of());
  }

  /** Returns the quantities that are one number. */
  public List<StateQuantity> scalars() {
    return values.keySet().stream().filter(quantity -> !quantity.isList()).toList();
  }

  /** Returns them in the units of a multiple of H. */
  public Readings times(double unit) {
    return replaced(
        (quantity, place) -> list(quantity).get(place).times(quantity.isEnergy() ? unit : 1));
  }

  /**
   * Returns them with other values, each given by its quantity and its place in the list of that.
   */
  public Readings replaced(BiFunction<StateQuantity, Integer, Value> others) {
    Map<StateQuantity, List<Value>> all = new TreeMap<>(values);
    all.replaceAll(
        (quantity, list) ->
            IntStream.range(0, list.size())
                .mapToObj(place -> others.apply(quantity, place))
                .toList());
    return new Readings(all);
  }
}
