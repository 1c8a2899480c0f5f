package org.glueball.finite;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.glueball.api.Refusal;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.GraphSymmetry;
import org.glueball.internal.network.QuarkSymmetry;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.PlaquetteIrrep;
import org.jspecify.annotations.Nullable;

/**
 * The graph of a finite system with its symmetry, which all cutoffs share. The symmetry is found
 * when it is first needed. Thread-safe.
 */
final class FiniteLattice {
  /** Pauli strings can be written for so many links. */
  private static final int MOST_LINKS = 5000;

  private static final int MOST_SOLVED_LINKS = 600;

  private final GaugeTheory theory;
  private final Shape shape;
  private final Optional<Quarks> quarks;
  private final Graph graph;
  private @Nullable FiniteSectors sectors;

  FiniteLattice(GaugeTheory theory, Shape shape, Optional<Quarks> quarks) {
    if (shape.cells().size() != theory.dimension()) {
      throw new Refusal(
          "the "
              + theory.lattice().name()
              + " lattice repeats in "
              + theory.dimension()
              + (theory.dimension() == 1 ? " direction" : " directions")
              + ", and "
              + shape.size()
              + " has "
              + shape.cells().size());
    }
    if (quarks.filter(Quarks::backgroundField).isPresent()
        && (theory.hasPlaquettes() || !PlaquetteIrrep.of(theory.gaugeGroup()).abelian())) {
      throw new Refusal("a background field takes U(1) on a chain");
    }
    this.theory = theory;
    this.shape = shape;
    this.quarks = quarks;
    requireAtMost(MOST_LINKS);
    Graph plain = new Graph(theory.hamiltonian(), shape.region());
    graph =
        quarks.map(matter -> plain.withQuarks(matter.flavours(), matter.baryons())).orElse(plain);
  }

  private void requireAtMost(int links) {
    if (shape.cells().stream()
            .mapToDouble(cells -> cells)
            .reduce(theory.lattice().unitCell().links().size(), (one, other) -> one * other)
        > links) {
      throw new TooLarge(
          shape
              + " has more than "
              + links
              + " links, and so far more states than any memory holds; a few dozen links fit");
    }
  }

  GaugeTheory theory() {
    return theory;
  }

  Shape shape() {
    return shape;
  }

  Optional<Quarks> quarks() {
    return quarks;
  }

  Graph graph() {
    return graph;
  }

  boolean takesField() {
    return quarks.filter(Quarks::backgroundField).isPresent();
  }

  /** Refuses a lattice that no cutoff makes small enough to solve. */
  synchronized FiniteSectors sectors() {
    if (sectors == null) {
      requireAtMost(MOST_SOLVED_LINKS);
      if (quarks.isEmpty()) {
        theory.requirePlaquettes();
      } else if (graph.sites() > QuarkSymmetry.MOST_SITES) {
        throw new TooLarge(
            shape
                + " has quarks on "
                + graph.sites()
                + " sites, and so far more states than any memory holds; about two dozen sites"
                + " fit");
      }
      GraphSymmetry symmetry =
          graph
              .matter()
              .map(matter -> new QuarkSymmetry(graph, matter, takesField()).find())
              .orElseGet(() -> GraphSymmetry.of(graph));
      sectors = new FiniteSectors(shape, symmetry, quarks.isPresent());
    }
    return sectors;
  }

  /**
   * Tells whether the vacuum is known to have every symmetry. The signs of quarks can put it into
   * any sector. One flavour of U(1) on a chain has none that a change of basis does not remove, so
   * the theorem of Perron and Frobenius holds.
   */
  boolean hasSymmetricVacuum() {
    return quarks.isEmpty()
        || (quarks.get().flavours() == 1
            && !theory.hasPlaquettes()
            && PlaquetteIrrep.of(theory.gaugeGroup()).abelian());
  }

  /**
   * Returns a Casimir that no link of an open chain can pass, even between static charges. Other
   * lattices have none.
   */
  OptionalDouble largestCasimir() {
    if (graph.matter().isEmpty() || graph.links() >= graph.sites()) {
      return OptionalDouble.empty();
    }
    Irrep strand = graph.hamiltonian().irreps().defining();
    Set<Irrep> reached =
        new LinkedHashSet<>(List.of(graph.hamiltonian().irreps().trivial(), strand));
    // By Gauss's law a link carries the charge of the shorter side.
    for (int site = 0; site < graph.sites() / 2 && reached.size() <= Byte.MAX_VALUE; site++) {
      for (Irrep before : List.copyOf(reached)) {
        for (Irrep charge : Set.copyOf(graph.matter().get().at(site).irreps())) {
          reached.addAll(Arrays.asList(before.times(charge.conjugate()).irreps()));
        }
      }
    }
    return reached.stream().mapToDouble(ElectricTerm::eigenvalue).max();
  }
}
