package org.glueball.internal.export;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.GraphSymmetry;
import org.glueball.internal.network.Labels;
import org.glueball.internal.network.LocalOperator;
import org.glueball.internal.network.SiteFactor;
import org.glueball.theory.Numerals;

/**
 * One term of H on the few qubits around it. For one thread.
 *
 * <p>It is a sum over the changes of its own labels. Each is a product of one factor for each of
 * its slots, and one for each of its sites. A site's factor is given only where the site obeys
 * Gauss's law before or after, so no physical bit string leads to or comes from an unphysical one.
 */
final class TermExpansion {
  private static final double MOST_LABELLINGS = 3e5;

  private final Registers registers;
  private final Labels labels;
  private final Graph graph;
  private final LocalOperator operator;
  private final GraphSymmetry.Element identity;
  private final BiFunction<Integer, SortedMap<Integer, Double>, Map<Integer, Double>> series;
  private final IntArrayList qubits = new IntArrayList();
  private final byte[] source;
  private final byte[] result;
  private final int[] copies;
  private final Map<List<Integer>, List<Share>> ofSites = new HashMap<>();
  private final List<List<List<Share>>> changes = new ArrayList<>();

  /** X on some qubits after Z on some, each by a bit for the qubits of this term. */
  record Pauli(long x, long z) {}

  private record Share(long x, long z, Complex coefficient) {}

  TermExpansion(
      Registers registers,
      LocalOperator operator,
      BiFunction<Integer, SortedMap<Integer, Double>, Map<Integer, Double>> series) {
    this.registers = registers;
    this.operator = operator;
    this.series = series;
    labels = registers.labels();
    graph = labels.graph();
    identity = GraphSymmetry.Element.identity(graph);
    source = new byte[graph.slots()];
    result = new byte[graph.slots()];
    copies = new int[operator.factors().length];
    requireFew(
        Arrays.stream(operator.factors())
            .mapToInt(
                factor ->
                    Arrays.stream(factor.sources()).mapToInt(sources -> sources.length).sum()));
    choose(0);
  }

  private static void requireFew(IntStream choices) {
    if (choices.asDoubleStream().reduce(1, (one, other) -> one * other) > MOST_LABELLINGS) {
      throw new PauliStrings.TooMany(
          "one term can be labelled in more than " + Numerals.count(MOST_LABELLINGS) + " ways");
    }
  }

  private void choose(int next) {
    if (next == operator.factors().length) {
      do {
        addChange();
      } while (operator.nextCopies(copies, labels, source, result));
      return;
    }
    LocalOperator.Factor factor = operator.factors()[next];
    for (int label = 0; label < factor.sources().length; label++) {
      for (byte from : factor.sources()[label]) {
        result[factor.slot()] = (byte) label;
        source[factor.slot()] = from;
        choose(next + 1);
      }
    }
  }

  private void addChange() {
    List<List<Share>> factors = new ArrayList<>();
    for (int site : operator.sites()) {
      List<Integer> key = new ArrayList<>(List.of(site));
      for (int end : graph.ends(site)) {
        int place = operator.placeOf(Lattice.link(end));
        key.addAll(
            place < 0
                ? List.of()
                : List.of(
                    (int) source[Lattice.link(end)],
                    (int) result[Lattice.link(end)],
                    copies[place]));
      }
      factors.add(ofSites.computeIfAbsent(key, unused -> ofSite(site)));
    }
    Arrays.stream(operator.factors()).forEach(factor -> factors.add(ofSlot(factor.slot())));
    changes.add(factors);
  }

  /** Returns the projector on the old label, followed by the flips that make the new one. */
  private List<Share> ofSlot(int slot) {
    Registers.Register register = registers.ofSlot(slot);
    int from = register.codes()[source[slot]];
    List<Registers.Register> own = List.of(register);
    List<Share> shares = new ArrayList<>();
    for (int mask = 0; mask < 1 << register.bits(); mask++) {
      double sign = Integer.bitCount(mask & from) % 2 == 0 ? 1 : -1;
      shares.add(
          new Share(
              spread(own, from ^ register.codes()[result[slot]]),
              spread(own, mask),
              new Complex(sign / (1 << register.bits()))));
    }
    return shares;
  }

  /**
   * Returns the factor of a site, on its invariant and on its other slots, which only control it.
   */
  private List<Share> ofSite(int site) {
    int[] controls =
        Arrays.stream(graph.ends(site))
            .map(Lattice::link)
            .filter(slot -> operator.placeOf(slot) < 0)
            .toArray();
    requireFew(Arrays.stream(controls).map(slot -> registers.choices(slot).length));
    List<Registers.Register> read =
        Stream.concat(
                Stream.of(registers.ofInvariant(site)),
                Arrays.stream(controls).mapToObj(registers::ofSlot))
            .toList();
    List<SortedMap<Integer, Complex>> byFlips =
        Stream.<SortedMap<Integer, Complex>>generate(TreeMap::new)
            .limit(1L << read.get(0).bits())
            .toList();
    tabulate(site, controls, 0, 0, read.get(0).bits(), byFlips);
    int bits = read.stream().mapToInt(Registers.Register::bits).sum();
    List<Share> shares = new ArrayList<>();
    for (int flips = 0; flips < byFlips.size(); flips++) {
      long x = spread(read, flips);
      for (Complex unit : List.of(Complex.ONE, Complex.I)) {
        SortedMap<Integer, Double> part = new TreeMap<>();
        byFlips.get(flips).forEach((point, value) -> part.put(point, value.divide(unit).getReal()));
        series
            .apply(bits, part)
            .forEach(
                (mask, coefficient) ->
                    shares.add(new Share(x, spread(read, mask), unit.multiply(coefficient))));
      }
    }
    return shares;
  }

  private void tabulate(
      int site,
      int[] controls,
      int next,
      int point,
      int shift,
      List<SortedMap<Integer, Complex>> byFlips) {
    if (next < controls.length) {
      Registers.Register register = registers.ofSlot(controls[next]);
      for (int label : registers.choices(controls[next])) {
        source[controls[next]] = (byte) label;
        result[controls[next]] = (byte) label;
        tabulate(
            site,
            controls,
            next + 1,
            point | register.codes()[label] << shift,
            shift + register.bits(),
            byFlips);
      }
      return;
    }
    int before = labels.invariants(source, site);
    int after = labels.invariants(result, site);
    SiteFactor factor =
        before > 0 && after > 0
            ? SiteFactor.of(labels, site, operator, source, result, copies, identity)
            : null;
    for (int from = 0; from < byFlips.size(); from++) {
      for (int to = 0; to < byFlips.size(); to++) {
        if (from < before || to < after) {
          byFlips
              .get(from ^ to)
              .put(
                  point | from,
                  factor != null && from < before && to < after
                      ? factor.entry(to, from)
                      : Complex.ZERO);
        }
      }
    }
  }

  /**
   * Moves the bits of some registers, which stand side by side, to the places of their qubits in
   * this term.
   */
  private long spread(List<Registers.Register> read, int mask) {
    long spread = 0;
    int rest = mask;
    for (Registers.Register register : read) {
      for (int qubit = register.first();
          qubit < register.first() + register.bits();
          qubit++, rest >>= 1) {
        if ((rest & 1) == 1) {
          spread |= 1L << place(qubit);
        }
      }
    }
    return spread;
  }

  private int place(int qubit) {
    if (!qubits.contains(qubit)) {
      qubits.add(qubit);
    }
    if (qubits.size() > Long.SIZE) {
      throw new PauliStrings.TooMany("one term acts on more than " + Long.SIZE + " qubits");
    }
    return qubits.indexOf(qubit);
  }

  /** Returns the qubits that it acts on. */
  int[] qubits() {
    return qubits.toIntArray();
  }

  /** Returns how many products its factors multiply out to. */
  double products() {
    return changes.stream()
        .mapToDouble(
            factors ->
                factors.stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other))
        .sum();
  }

  /**
   * Returns the real coefficient of each string, in which X after Z stands for Y. The sum with the
   * conjugate term has no other.
   */
  Map<Pauli, Double> hermitianPart() {
    Map<Pauli, Double> sums = new LinkedHashMap<>();
    changes.forEach(factors -> multiply(factors, 0, new Share(0, 0, Complex.ONE), sums));
    return sums;
  }

  /** No factor flips a qubit that another reads, so they commute. */
  private static void multiply(
      List<List<Share>> factors, int next, Share product, Map<Pauli, Double> sums) {
    if (next < factors.size()) {
      for (Share share : factors.get(next)) {
        multiply(
            factors,
            next + 1,
            new Share(
                product.x() ^ share.x(),
                product.z() ^ share.z(),
                product.coefficient().multiply(share.coefficient())),
            sums);
      }
      return;
    }
    // X Z = -i Y.
    int turns = Long.bitCount(product.x() & product.z()) % 4;
    double real =
        (turns % 2 == 0 ? product.coefficient().getReal() : product.coefficient().getImaginary())
            * (turns < 2 ? 1 : -1);
    if (real != 0) {
      sums.merge(new Pauli(product.x(), product.z()), real, Double::sum);
    }
  }
}
