package org.glueball.finite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glueball.internal.export.PauliStrings;
import org.glueball.internal.export.Registers;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.Labels;

/**
 * The terms of H as Pauli strings. The last character of a string is qubit 0, as in Qiskit. No
 * string of bits that obeys Gauss's law is joined to one that does not.
 *
 * @param operators the coefficient of each string, by the name that the operator's matrix has in an
 *     export
 * @param unitFluxEnergy the sum of E^2 with a quark's flux on every link, which (theta/(2 pi))^2
 *     multiplies
 */
public record Qubits(
    int count,
    List<Register> registers,
    Map<String, Map<String, Double>> operators,
    double unitFluxEnergy) {
  /**
   * The qubits of a link, of the quarks of a site, or of its invariant.
   *
   * @param qubits from the least significant one
   * @param values what each number in them stands for
   */
  public record Register(String name, List<Integer> qubits, SortedMap<Integer, String> values) {}

  /** Builds them term by term, and lists no state. */
  static Qubits of(Labels labels, boolean withField) {
    Graph graph = labels.graph();
    List<Graph.Loop> loops = graph.loops();
    try {
      Registers registers = new Registers(labels);
      PauliStrings strings = new PauliStrings(registers);
      Map<String, Map<String, Double>> operators = new LinkedHashMap<>();
      operators.put("electric", strings.diagonal(0, graph.realLinks(), labels::energy));
      operators.put(
          "magnetic",
          strings.offDiagonal(number -> number < loops.size() ? loops.get(number).weight() : 0));
      graph
          .matter()
          .ifPresent(
              matter -> {
                operators.put(
                    "hopping", strings.offDiagonal(number -> number < loops.size() ? 0 : 1));
                operators.put(
                    "mass",
                    strings.diagonal(
                        graph.links(), graph.slots(), (slot, label) -> matter.particles(label)));
              });
      if (withField) {
        operators.put(
            "field",
            strings.diagonal(
                0,
                graph.realLinks(),
                (link, label) -> labels.flux(label) * labels.energy(link, Labels.PLAQUETTE)));
      }
      return new Qubits(
          registers.qubits(),
          registers.all().stream().map(Qubits::describe).toList(),
          operators,
          labels.unitFluxEnergy());
    } catch (PauliStrings.TooMany e) {
      throw new TooLarge(
          "this system is too large for Pauli strings: "
              + e.getMessage()
              + "; take a lower cutoff or fewer cells");
    }
  }

  private static Register describe(Registers.Register register) {
    SortedMap<Integer, String> values = new TreeMap<>();
    IntStream.range(0, register.codes().length)
        .forEach(label -> values.put(register.codes()[label], register.values().apply(label)));
    return new Register(
        register.name(),
        IntStream.range(register.first(), register.first() + register.bits()).boxed().toList(),
        values);
  }

  /** Returns the number of strings of all operators. */
  public int strings() {
    return operators.values().stream().mapToInt(Map::size).sum();
  }

  /** Returns the most qubits on which one string acts. */
  public int largestWeight() {
    return operators.values().stream()
        .flatMap(strings -> strings.keySet().stream())
        .mapToInt(string -> string.replace("I", "").length())
        .max()
        .orElse(0);
  }
}
