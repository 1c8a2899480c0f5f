package org.glueball.internal.character;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Cluster;
import org.glueball.internal.basis.LoopTrace;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.PairWalk;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Fractions;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.series.ExactPowers;
import org.glueball.internal.series.Expansion;
import org.glueball.internal.series.StrongCoupling;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.table.Triple;
import org.glueball.internal.table.Triples;

/** The coupled cluster table in fractions, with the same terms as the stored one. */
public final class ExactTable {
  private final Basis basis;
  private final SpaceGroup group;
  private final CharacterElements elements;
  private final List<Term> terms = new ArrayList<>();

  /** The projectors on the stabilisers, as terms whose factor c is the constant. */
  private final List<Term> projector = new ArrayList<>();

  private record Term(int a, int b, int c, int placementOfB, int placementOfC, BigFraction value) {}

  /** How the space group permutes the components of a coefficient. */
  private record Permutation(int size, IntBinaryOperator image) {}

  /** Computes the table on all threads, and reports how many of how many patterns are done. */
  public ExactTable(Basis basis, BiConsumer<Integer, Integer> progress) {
    this.basis = basis;
    group = basis.kinematics().group();
    int total = basis.orbits().size() - 1;
    progress.accept(0, total);
    AtomicInteger done = new AtomicInteger();
    Triples triples = Triples.of(basis);
    elements = new CharacterElements(new CharacterBasis(basis).prepared());
    Parallel.map(
            basis.orbits().subList(1, total + 1),
            owner -> {
              List<Term> found = products(triples, owner);
              progress.accept(done.incrementAndGet(), total);
              return found;
            })
        .forEach(terms::addAll);
    Parallel.map(basis.orbits(), this::symmetries).forEach(projector::addAll);
  }

  private List<Term> products(Triples triples, Orbit owner) {
    Cluster scratch = basis.kinematics().newCluster();
    List<Term> found = new ArrayList<>();
    triples.forEach(
        new PairWalk(basis),
        owner,
        triple -> {
          Orbit a = triple.a().orbit();
          Orbit b = triple.b().orbit();
          Orbit c = triple.c().orbit();
          BigFraction weight =
              Triple.derivativeFactor(a, b, c, group.lattice())
                  .multiply(new BigFraction(triple.numerator(), triple.denominator()));
          for (CharacterElements.Entry entry :
              elements.multiply(scratch, triple.a(), triple.b(), triple.c())) {
            found.add(
                new Term(
                    a.firstFunction() + entry.a(),
                    b.firstFunction() + entry.b(),
                    c.firstFunction() + entry.c(),
                    triple.placementOfB(),
                    triple.placementOfC(),
                    weight.multiply(entry.value())));
          }
        });
    return found;
  }

  private List<Term> symmetries(Orbit orbit) {
    Cluster scratch = basis.kinematics().newCluster();
    Basis.Placed constant = new Basis.Placed(basis.orbits().get(0), 0);
    List<Term> found = new ArrayList<>();
    for (int element : orbit.stabiliser()) {
      for (CharacterElements.Entry entry :
          elements.multiply(
              scratch, new Basis.Placed(orbit, 0), new Basis.Placed(orbit, element), constant)) {
        found.add(
            new Term(
                orbit.firstFunction() + entry.a(),
                orbit.firstFunction() + entry.b(),
                0,
                element,
                0,
                entry.value().divide(orbit.stabiliser().length)));
      }
    }
    return found;
  }

  /**
   * Returns the series of the energy and of the one-plaquette levels in the given sectors at rest.
   *
   * <p>Irrep matrices can be irrational, so F takes its coefficients in the permutation
   * representation on the plaquettes of a cell; a sector's integer characters pick the start.
   */
  public Expansion<BigFraction> series(
      Hamiltonian hamiltonian, Map<String, InducedRepresentation> sectors) {
    StrongCoupling.Equations<BigFraction> vacuum =
        equations(new Permutation(1, (element, component) -> 0));
    BigFraction[] source = Span.zeros(vacuum.electricEnergies().size());
    LoopTrace.all(basis, hamiltonian.potential())
        .forEach(
            (trace, weight) ->
                source[trace.orbit().firstFunction()] =
                    elements
                        .exactTraceCoefficient(trace)
                        .multiply(trace.orientations())
                        .multiply(Fractions.of(weight)));
    StrongCoupling<BigFraction> expansion =
        new StrongCoupling<>(
            vacuum, List.of(source), ExactPowers.of(basis.rule(), hamiltonian), Span::isZero);
    Permutation plaquettes =
        new Permutation(
            group.lattice().orientedPlaquettes(),
            (element, kind) -> Cells.index(group.plaquette(element, Cells.ORIGIN + kind)));
    StrongCoupling.Equations<BigFraction> levels = equations(plaquettes);
    sectors.forEach(
        (name, sector) -> {
          for (Orbit orbit : basis.ofOrder(1)) {
            BigFraction[] state = Span.zeros(levels.electricEnergies().size());
            for (int g = 0; g < group.operations(); g++) {
              int index =
                  orbit.firstFunction() * plaquettes.size()
                      + plaquettes
                          .image()
                          .applyAsInt(g, Cells.index(orbit.origin().plaquettes()[0]));
              state[index] =
                  state[index].add(
                      Math.round(sector.irrep().character(group.rotation(g)))
                          * (group.conjugates(g) ? sector.charge() : 1));
            }
            if (!Arrays.stream(state).allMatch(Span::isZero)) {
              expansion.addLevel(name, levels, List.of(state));
            }
          }
        });
    return expansion.series();
  }

  private StrongCoupling.Equations<BigFraction> equations(Permutation permutation) {
    List<BigFraction> energies =
        basis.orbits().stream()
            .flatMap(
                orbit ->
                    Collections.nCopies(
                        orbit.dimension() * permutation.size(),
                        orbit.pattern().exactElectricEnergy(group.lattice()))
                        .stream())
            .toList();
    return new StrongCoupling.Equations<>(
        energies,
        (s, f) -> {
          BigFraction[] product = Span.zeros(f.size());
          for (Term term : terms) {
            add(product, term, s.get(term.b()), f, term.c(), term.placementOfC(), permutation);
            add(product, term, s.get(term.c()), f, term.b(), term.placementOfB(), permutation);
          }
          BigFraction[] projected = Span.zeros(f.size());
          projector.forEach(
              term ->
                  add(
                      projected,
                      term,
                      BigFraction.ONE,
                      Arrays.asList(product),
                      term.b(),
                      term.placementOfB(),
                      permutation));
          return List.of(projected);
        });
  }

  private static void add(
      BigFraction[] sum,
      Term term,
      BigFraction factor,
      List<BigFraction> f,
      int function,
      int element,
      Permutation permutation) {
    for (int component = 0; component < permutation.size() && !Span.isZero(factor); component++) {
      BigFraction value = f.get(function * permutation.size() + component);
      if (!Span.isZero(value)) {
        int target =
            term.a() * permutation.size() + permutation.image().applyAsInt(element, component);
        sum[target] = sum[target].add(term.value().multiply(factor).multiply(value));
      }
    }
  }
}
