package org.glueball.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.SiteType;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.Labels;
import org.glueball.internal.network.Matter;
import org.glueball.theory.Numerals;

/**
 * The qubits of a graph: a register for each link, then for each site one for its quarks and one
 * for its invariant. Where there is no choice there is no qubit.
 *
 * <p>The first qubit of a register of quarks is the parity of their number, so a Jordan-Wigner
 * string has one Z for each site.
 */
public final class Registers {
  private static final double MOST_LABELLINGS = 5e6;

  private final Labels labels;
  private final Graph graph;
  private final List<Register> ofSlots = new ArrayList<>();
  private final List<Register> ofSites = new ArrayList<>();
  private int qubits;

  /**
   * Some consecutive qubits, the first being the least significant.
   *
   * @param codes the number that stands for each label or invariant
   */
  public record Register(
      String name, int first, int bits, int[] codes, IntFunction<String> values) {}

  public Registers(Labels labels) {
    this.labels = labels;
    graph = labels.graph();
    for (int link = 0; link < graph.links(); link++) {
      int slot = link;
      int[] codes =
          graph.isImaginary(link)
              ? new int[labels.count(link)]
              : IntStream.range(0, labels.count(link)).toArray();
      ofSlots.add(next("link " + link, codes, label -> labels.name(slot, label)));
    }
    Map<List<List<Irrep>>, Integer> mostInvariants = new HashMap<>();
    for (int site = 0; site < graph.sites(); site++) {
      int slot = graph.links() + site;
      if (graph.matter().isPresent()) {
        ofSlots.add(
            next(
                "quarks " + graph.siteName(site),
                byParity(graph.matter().get(), labels.count(slot)),
                label -> labels.name(slot, label)));
      }
      int most =
          mostInvariants.computeIfAbsent(
              Arrays.stream(graph.ends(site)).mapToObj(this::legs).toList(), this::mostInvariants);
      ofSites.add(
          next(
              "invariant " + graph.siteName(site),
              IntStream.range(0, most).toArray(),
              String::valueOf));
    }
  }

  private Register next(String name, int[] codes, IntFunction<String> values) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Arrays.stream(codes).max().orElse(0));
    qubits += bits;
    return new Register(name, qubits - bits, bits, codes, values);
  }

  private static int[] byParity(Matter matter, int count) {
    int[] used = new int[2];
    int[] codes = new int[count];
    for (int label = 0; label < count; label++) {
      int parity = matter.particles(label) % 2;
      codes[label] = 2 * used[parity]++ + parity;
    }
    return codes;
  }

  /** Returns the labels that a slot can have. */
  int[] choices(int slot) {
    return graph.isImaginary(slot)
        ? new int[] {Labels.PLAQUETTE}
        : IntStream.range(0, labels.count(slot)).toArray();
  }

  private List<Irrep> legs(int end) {
    return Arrays.stream(choices(Lattice.link(end)))
        .mapToObj(label -> labels.irrep(Lattice.link(end), label))
        .map(irrep -> Lattice.isBackward(end) ? irrep.conjugate() : irrep)
        .distinct()
        .toList();
  }

  private int mostInvariants(List<List<Irrep>> legs) {
    if (legs.stream().flatMap(List::stream).allMatch(irrep -> irrep.dimension() == 1)) {
      return 1;
    }
    if (legs.stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other)
        > MOST_LABELLINGS) {
      throw new PauliStrings.TooMany(
          "a site can be labelled in more than " + Numerals.count(MOST_LABELLINGS) + " ways");
    }
    Set<SiteType> types = Set.of(graph.hamiltonian().irreps().emptySite());
    for (List<Irrep> choices : legs) {
      types =
          types.stream()
              .flatMap(type -> choices.stream().map(type::with))
              .collect(Collectors.toSet());
    }
    return types.stream().mapToInt(SiteType::invariants).max().orElseThrow();
  }

  Labels labels() {
    return labels;
  }

  Register ofSlot(int slot) {
    return ofSlots.get(slot);
  }

  Register ofInvariant(int site) {
    return ofSites.get(site);
  }

  public int qubits() {
    return qubits;
  }

  /** Returns those that have qubits, in their order. */
  public List<Register> all() {
    return Stream.concat(ofSlots.stream(), ofSites.stream())
        .filter(register -> register.bits() > 0)
        .sorted(Comparator.comparingInt(Register::first))
        .toList();
  }

  /** Returns the bit string of one state of a pattern. Its last character is qubit 0. */
  public String bits(byte[] pattern, int state) {
    char[] bits = new char[qubits];
    IntStream.range(0, pattern.length).forEach(slot -> write(bits, ofSlot(slot), pattern[slot]));
    int[] invariants = labels.invariants(pattern);
    for (int site = invariants.length - 1, rest = state; site >= 0; rest /= invariants[site--]) {
      write(bits, ofInvariant(site), rest % invariants[site]);
    }
    return new String(bits);
  }

  private void write(char[] bits, Register register, int value) {
    for (int bit = 0; bit < register.bits(); bit++) {
      bits[qubits - 1 - register.first() - bit] =
          (register.codes()[value] >> bit & 1) == 0 ? '0' : '1';
    }
  }
}
