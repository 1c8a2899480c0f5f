package org.glueball.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.FieldElement;

/**
 * Solves the coupled cluster equations power by power in x, over any field.
 *
 * <p>Vectors are lists whose entry 0 belongs to the constant function.
 */
public final class StrongCoupling<T extends Number & FieldElement<T>> {
  private final Predicate<T> negligible;
  private final T zero;
  private final double lightestLoop;
  private final ExactPowers exact;
  private final Map<String, String> shortfalls = new LinkedHashMap<>();
  private final List<List<T>> s = new ArrayList<>();
  private final List<T> energy = new ArrayList<>();
  private final Map<String, List<T>> gaps = new LinkedHashMap<>();

  /**
   * The equations of one sector.
   *
   * @param product gives {@code S_mu F_mu} for a vector S of the vacuum's sector and F of this one
   */
  public record Equations<T>(
      List<T> electricEnergies, BiFunction<List<T>, List<T>, List<T>> product) {}

  /** Solves for the vacuum, given the coefficients of V and a test for zero. */
  public StrongCoupling(
      Equations<T> vacuum, List<T> source, ExactPowers exact, Predicate<T> negligible) {
    this.negligible = negligible;
    this.exact = exact;
    zero = source.get(0).getField().getZero();
    lightestLoop =
        vacuum.electricEnergies().stream()
            .skip(1)
            .mapToDouble(Number::doubleValue)
            .min()
            .orElseThrow();
    s.add(List.of());
    energy.add(zero);
    for (int power = 1; power <= exact.energy(); power++) {
      List<T> rest = power == 1 ? source : Collections.nCopies(source.size(), zero);
      for (int low = 1; 2 * low <= power; low++) {
        rest =
            minus(
                rest,
                whole(2 * low == power ? 1 : 2),
                vacuum.product().apply(s.get(low), s.get(power - low)));
      }
      energy.add(clean(rest.get(0).negate()));
      s.add(divide(rest, vacuum.electricEnergies(), zero));
    }
  }

  /** Expands the level that starts as a one-plaquette state of a sector. */
  public void addLevel(String sector, Equations<T> equations, List<T> state) {
    List<T> energies = equations.electricEnergies();
    int pivot =
        IntStream.range(0, state.size())
            .filter(k -> !negligible.test(state.get(k)))
            .findFirst()
            .orElseThrow();
    List<T> gap = new ArrayList<>(List.of(energies.get(pivot)));
    int[] resonant =
        IntStream.range(1, state.size())
            .filter(k -> negligible.test(energies.get(k).subtract(gap.get(0))))
            .toArray();
    List<List<T>> f = new ArrayList<>(List.of(state));
    int powers = gap.get(0).doubleValue() > lightestLoop + 1e-9 ? exact.heavierGap() : exact.gap();
    for (int power = 1; power <= powers; power++) {
      List<T> rest = Collections.nCopies(state.size(), zero);
      for (int k = 1; k <= power; k++) {
        rest = minus(rest, whole(2), equations.product().apply(s.get(k), f.get(power - k)));
        rest = k < power ? minus(rest, gap.get(k).negate(), f.get(power - k)) : rest;
      }
      T coefficient = rest.get(pivot).divide(state.get(pivot)).negate();
      List<T> outside = minus(rest, coefficient.negate(), state);
      if (!Arrays.stream(resonant).mapToObj(outside::get).allMatch(negligible)) {
        break;
      }
      gap.add(clean(coefficient));
      f.add(divide(outside, energies, gap.get(0)));
    }
    String name = sector;
    while (gaps.containsKey(name)) {
      name += "*";
    }
    gaps.put(name, gap);
    if (gap.size() <= powers) {
      shortfalls.put(
          name,
          "at x^"
              + gap.size()
              + " the level mixes with another state of the same electric energy, so it has no"
              + " plain series beyond x^"
              + (gap.size() - 1));
    } else if (powers < exact.gap()) {
      shortfalls.put(
          name,
          "beyond x^"
              + powers
              + " this heavier plaquette could mix with a state of its electric energy that the"
              + " order does not hold");
    }
  }

  /** Returns the energy and the levels added. */
  public Expansion<T> series() {
    return new Expansion<>(energy, gaps, shortfalls);
  }

  /** Divides by eps minus a shift; the constant and resonant components become zero. */
  private List<T> divide(List<T> vector, List<T> energies, T shift) {
    return IntStream.range(0, vector.size())
        .mapToObj(
            k -> {
              T denominator = energies.get(k).subtract(shift);
              return k == 0 || negligible.test(denominator)
                  ? zero
                  : vector.get(k).divide(denominator);
            })
        .toList();
  }

  private List<T> minus(List<T> vector, T factor, List<T> other) {
    return IntStream.range(0, vector.size())
        .mapToObj(
            k ->
                other.get(k).equals(zero)
                    ? vector.get(k)
                    : vector.get(k).subtract(factor.multiply(other.get(k))))
        .toList();
  }

  private T whole(int number) {
    return zero.getField().getOne().multiply(number);
  }

  private T clean(T coefficient) {
    return coefficient.equals(zero.negate()) ? zero : coefficient;
  }
}
