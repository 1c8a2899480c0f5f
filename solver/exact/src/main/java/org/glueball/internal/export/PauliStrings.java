package org.glueball.internal.export;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.Labels;
import org.glueball.internal.network.LocalOperator;
import org.glueball.theory.Numerals;

/**
 * Writes operators as sums of Pauli strings, term by term. The last character of a string is qubit
 * 0. For one thread.
 */
public final class PauliStrings {
  private static final double NEGLIGIBLE = 1e-11;
  private static final double MOST_PRODUCTS = 2e8;
  private static final double MOST_CHARACTERS = 1e8;

  private final Registers registers;
  private final Labels labels;
  private final Graph graph;
  private final List<LocalOperator> operators;

  /** Most sites have the same few functions. */
  private final Map<List<?>, Map<Integer, Double>> series = new HashMap<>();

  /** The strings would take too long, or too much room. */
  public static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooMany(String message) {
      super(message);
    }
  }

  public PauliStrings(Registers registers) {
    this.registers = registers;
    labels = registers.labels();
    graph = labels.graph();
    operators = LocalOperator.ofHamiltonian(labels);
  }

  /** Returns the sum over some slots of a function of the slot and its label. */
  public Map<String, Double> diagonal(
      int fromSlot, int toSlot, ToDoubleBiFunction<Integer, Integer> function) {
    Map<String, Double> strings = new LinkedHashMap<>();
    for (int slot = fromSlot; slot < toSlot; slot++) {
      Registers.Register register = registers.ofSlot(slot);
      SortedMap<Integer, Double> values = new TreeMap<>();
      for (int label : registers.choices(slot)) {
        values.put(register.codes()[label], function.applyAsDouble(slot, label));
      }
      int[] qubits =
          IntStream.range(register.first(), register.first() + register.bits()).toArray();
      series(register.bits(), values)
          .forEach(
              (mask, coefficient) ->
                  strings.merge(new String(letters(qubits, 0, mask)), coefficient, Double::sum));
    }
    return significant(strings);
  }

  /**
   * Returns the sum of the loops and the hopping term, each with the weight that its number has.
   */
  public Map<String, Double> offDiagonal(IntToDoubleFunction weights) {
    Map<String, Double> strings = new LinkedHashMap<>();
    List<LocalOperator> wanted =
        operators.stream()
            .filter(operator -> weights.applyAsDouble(operator.number()) != 0)
            .toList();
    double products = 0;
    for (int done = 1; done <= wanted.size(); done++) {
      LocalOperator operator = wanted.get(done - 1);
      TermExpansion expansion = new TermExpansion(registers, operator, this::series);
      // The terms so far forecast the rest, so that a refusal comes early.
      double share = (double) done / wanted.size();
      products += expansion.products();
      if (products > MOST_PRODUCTS * share) {
        throw new TooMany(
            "its terms multiply out to about "
                + Numerals.digits(products / share, 2)
                + " products of Pauli matrices, and at most "
                + Numerals.digits(MOST_PRODUCTS, 2)
                + " are taken");
      }
      add(
          strings,
          operator,
          expansion,
          weights.applyAsDouble(operator.number()) * operator.coefficient());
      if ((double) strings.size() * (registers.qubits() + 40) > 2 * MOST_CHARACTERS * share) {
        throw new TooMany(
            "it has about "
                + Numerals.digits(strings.size() / share, 2)
                + " strings on "
                + registers.qubits()
                + " qubits, which would take over "
                + Numerals.bytes(MOST_CHARACTERS));
      }
    }
    return significant(strings);
  }

  private void add(
      Map<String, Double> strings, LocalOperator operator, TermExpansion expansion, double weight) {
    int[] qubits = expansion.qubits();
    expansion
        .hermitianPart()
        .forEach(
            (pauli, coefficient) -> {
              if (Math.abs(coefficient) > NEGLIGIBLE) {
                char[] letters = letters(qubits, pauli.x(), pauli.z());
                for (int site = operator.sites()[0] + 1;
                    operator.fermionic() && site < operator.sites()[1];
                    site++) {
                  letters[letters.length - 1 - registers.ofSlot(graph.links() + site).first()] =
                      'Z';
                }
                strings.merge(new String(letters), weight * coefficient, Double::sum);
              }
            });
  }

  private char[] letters(int[] qubits, long x, long z) {
    char[] letters = new char[registers.qubits()];
    Arrays.fill(letters, 'I');
    for (int k = 0; k < qubits.length; k++) {
      letters[letters.length - 1 - qubits[k]] =
          "IXZY".charAt((int) ((x >> k & 1) + 2 * (z >> k & 1)));
    }
    return letters;
  }

  private Map<Integer, Double> series(int bits, SortedMap<Integer, Double> values) {
    return series.computeIfAbsent(List.of(bits, values), unused -> WalshSeries.of(bits, values));
  }

  private static Map<String, Double> significant(Map<String, Double> strings) {
    strings.values().removeIf(coefficient -> Math.abs(coefficient) < NEGLIGIBLE);
    return strings;
  }
}
