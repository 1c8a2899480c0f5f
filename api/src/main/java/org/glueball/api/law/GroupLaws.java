package org.glueball.api.law;

import static java.util.Objects.requireNonNull;
import static org.glueball.api.law.Law.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.CayleyHamilton;
import org.glueball.api.DefiningRepresentation;
import org.glueball.api.IntMatrix;
import org.glueball.api.TraceAlgebra;

/** Checks a gauge group's identities against the Lie algebra of its defining representation. */
final class GroupLaws {
  private final TraceAlgebra group;
  private List<Square> algebra = List.of();

  GroupLaws(TraceAlgebra group) {
    this.group = group;
  }

  List<Law> all() {
    return List.of(
        new Law("the defining representation has n ordered states", this::shape),
        new Law("the commutation relations hold", this::commutation),
        new Law("the Fierz identity holds", this::fierz),
        new Law("the Cayley-Hamilton relation holds", this::cayleyHamilton),
        new Law("the defining irrep has a name", this::named));
  }

  private void shape() {
    int n = group.colours();
    DefiningRepresentation defining = group.definingRepresentation();
    require(defining.weights().rows() == n, "there must be one weight per colour");
    require(defining.raising().size() == n - 1, "there must be n - 1 raising operators");
    int labels = defining.weights().columns();
    require(
        labels > 0 && (labels == n - 1 || labels == n),
        "a weight is n - 1 Dynkin labels and at most one charge");
    for (int root = 0; root < n - 1; root++) {
      IntMatrix raising = defining.raising().get(root);
      require(
          raising.rows() == n && raising.columns() == n && raising.get(root, root + 1) != 0,
          "raising operator "
              + root
              + " must be n by n and take state "
              + (root + 1)
              + " to state "
              + root);
    }
  }

  private void commutation() {
    List<Square> raising = raising();
    List<Square> cartan = cartan();
    for (int i = 0; i < raising.size(); i++) {
      for (int j = 0; j < raising.size(); j++) {
        Square commutator = raising.get(i).commutator(raising.get(j).transposed());
        require(
            commutator.plus(i == j ? -1 : 0, cartan.get(i)).vanishes(),
            "[E"
                + i
                + ", F"
                + j
                + "] is not "
                + (i == j ? "the diagonal of Dynkin label " + i : "zero"));
      }
      for (int k = 0; k < cartan.size(); k++) {
        int distance = k < raising.size() ? Math.abs(i - k) : 2;
        int cartanEntry = distance == 0 ? 2 : distance == 1 ? -1 : 0;
        require(
            cartan.get(k).commutator(raising.get(i)).plus(-cartanEntry, raising.get(i)).vanishes(),
            "[H" + k + ", E" + i + "] is not " + cartanEntry + " E" + i);
      }
    }
  }

  private void fierz() {
    int n = group.colours();
    double exchange = group.fierz().exchange().value();
    double identity = group.fierz().identity().value();
    require(exchange > 0, "the coefficient of the exchange must be positive");
    for (int k = 0; k < n; k++) {
      for (int l = 0; l < n; l++) {
        int row = l;
        int column = k;
        Square expected =
            Square.of(
                n,
                (i, j) ->
                    (i == row && j == column ? exchange : 0)
                        + (i == j && row == column ? identity : 0));
        for (Square generator : algebra()) {
          if (generator.at(row, column) != 0) {
            expected = expected.plus(-exchange * generator.at(row, column), generator);
          }
        }
        require(expected.vanishes(), "the generators' sum differs from " + group.fierz());
      }
    }
  }

  private void cayleyHamilton() {
    int n = group.colours();
    CayleyHamilton relation = group.cayleyHamilton();
    require(
        relation.terms().stream()
            .anyMatch(
                term ->
                    term.power() == n
                        && term.traces().isEmpty()
                        && term.coefficient().numerator() != 0),
        "it has no term g^n");
    Random random = new Random(1);
    for (int sample = 0; sample < 3; sample++) {
      Square logarithm = Square.of(n, (i, j) -> 0);
      for (Square generator : algebra()) {
        logarithm = logarithm.plus((random.nextDouble() - 0.5) / n, generator);
      }
      Map<Integer, Square> powers = powers(logarithm, relation);
      Square sum = Square.of(n, (i, j) -> 0);
      double largest = 1;
      for (CayleyHamilton.Term term : relation.terms()) {
        double factor = term.coefficient().value();
        for (int power : term.traces()) {
          factor *= requireNonNull(powers.get(power)).trace();
        }
        sum = sum.plus(factor, requireNonNull(powers.get(term.power())));
        largest = Math.max(largest, Math.abs(factor) / 100);
      }
      // For a large n the terms are large, and so is their rounding.
      require(
          sum.times(1 / largest).vanishes(), "its terms do not add up to zero on a group element");
    }
    require(
        relation.fixesDeterminant() == (algebra().size() < n * n),
        "it must use det g = 1 exactly if the generators are traceless");
  }

  private static Map<Integer, Square> powers(Square logarithm, CayleyHamilton relation) {
    Map<Integer, Square> powers = new HashMap<>();
    for (CayleyHamilton.Term term : relation.terms()) {
      Stream.concat(Stream.of(term.power()), term.traces().stream())
          .forEach(power -> powers.computeIfAbsent(power, k -> logarithm.times(k).exponential()));
    }
    return powers;
  }

  private void named() {
    IntMatrix weights = group.definingRepresentation().weights();
    List<Integer> highest =
        IntStream.range(0, weights.columns()).mapToObj(k -> weights.get(0, k)).toList();
    require(!group.irrepName(highest, group.colours()).isBlank(), "its name is blank");
  }

  /** An orthonormal basis of the Lie algebra that the stated operators generate. */
  private List<Square> algebra() {
    if (algebra.isEmpty()) {
      algebra = generated();
    }
    return algebra;
  }

  private List<Square> generated() {
    List<Square> ladders = new ArrayList<>(raising());
    raising().forEach(operator -> ladders.add(operator.transposed()));
    Deque<Square> candidates = new ArrayDeque<>(cartan());
    candidates.addAll(ladders);
    List<Square> basis = new ArrayList<>();
    while (!candidates.isEmpty()) {
      Square rest = candidates.remove();
      // Most commutators and most overlaps vanish, which keeps a large n quick.
      for (Square known : rest.vanishes() ? List.<Square>of() : basis) {
        double overlap = rest.dot(known);
        rest = overlap == 0 ? rest : rest.plus(-overlap, known);
      }
      if (!rest.vanishes()) {
        basis.add(rest.times(1 / Math.sqrt(rest.dot(rest))));
        for (Square ladder : ladders) {
          candidates.add(ladder.commutator(rest));
        }
      }
    }
    return basis;
  }

  private List<Square> raising() {
    return group.definingRepresentation().raising().stream()
        .map(operator -> Square.of(group.colours(), operator::get))
        .toList();
  }

  private List<Square> cartan() {
    IntMatrix weights = group.definingRepresentation().weights();
    return IntStream.range(0, weights.columns())
        .mapToObj(k -> Square.of(weights.rows(), (i, j) -> i == j ? weights.get(i, k) : 0))
        .toList();
  }
}
