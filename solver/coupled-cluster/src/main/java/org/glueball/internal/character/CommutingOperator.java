package org.glueball.internal.character;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.internal.basis.GenericProduct;
import org.glueball.internal.basis.Kinematics;
import org.glueball.internal.lattice.Lattice;

/**
 * One of the commuting operators whose eigenvalues label the D-loop functions of a product.
 *
 * @param legs the steps that leave one site along the links concerned
 */
public record CommutingOperator(Kind kind, List<Integer> legs) {
  /** The kinds, by the symbols that name them. */
  public enum Kind {
    /** The quadratic Casimir of a link, or of several legs together. */
    E2,
    /** The cubic Casimir. */
    E3,
    /** The permutation of a link's two strands, or of two legs. */
    P
  }

  /** Returns the operators for a generic product: those of links, then those of sites. */
  static List<CommutingOperator> of(GenericProduct product, Kinematics kinematics) {
    SortedMap<Integer, int[]> strands = product.strands(kinematics.lattice());
    boolean complex =
        !kinematics.irreps().selfConjugate() && kinematics.irreps().algebra().colours() > 1;
    ToIntFunction<Integer> count =
        leg -> Arrays.stream(requireNonNull(strands.get(Lattice.link(leg)))).sum();
    Predicate<Integer> opposite =
        leg -> Arrays.equals(strands.get(Lattice.link(leg)), new int[] {1, 1});
    List<CommutingOperator> observables = new ArrayList<>();
    for (int link : strands.keySet()) {
      List<Integer> leg = List.of(2 * link);
      addCasimirs(observables, leg, count.applyAsInt(2 * link), complex);
      if (count.applyAsInt(2 * link) == 2
          && (kinematics.irreps().selfConjugate() || !opposite.test(2 * link))) {
        observables.add(new CommutingOperator(Kind.P, leg));
      }
    }
    for (List<Integer> site : sites(product, kinematics.lattice())) {
      List<Integer> legs =
          site.stream()
              .sorted(
                  Comparator.comparing((Integer leg) -> !opposite.test(leg))
                      .thenComparingInt(leg -> -count.applyAsInt(leg)))
              .toList();
      for (int coupled = 2; coupled <= legs.size() - 2; coupled++) {
        addCasimirs(
            observables,
            legs.subList(0, coupled),
            legs.stream().limit(coupled).mapToInt(count).sum(),
            complex);
      }
      // Only the first and the last two legs can be permuted without disturbing the chain.
      for (int first :
          legs.size() < 3
              ? new int[0]
              : legs.size() == 3 ? new int[] {0} : new int[] {0, legs.size() - 2}) {
        if (complex && legs.subList(first, first + 2).stream().allMatch(opposite)) {
          observables.add(new CommutingOperator(Kind.P, legs.subList(first, first + 2)));
        }
      }
    }
    return observables;
  }

  private static void addCasimirs(
      List<CommutingOperator> observables, List<Integer> legs, int strands, boolean complex) {
    if (strands >= 2) {
      observables.add(new CommutingOperator(Kind.E2, legs));
    }
    if (strands >= 3 && complex) {
      observables.add(new CommutingOperator(Kind.E3, legs));
    }
  }

  /** The legs of each site that a product touches. */
  static Collection<List<Integer>> sites(GenericProduct product, Lattice lattice) {
    return product.strands(lattice).keySet().stream()
        .flatMap(link -> Stream.of(2 * link, 2 * link + 1))
        .collect(Collectors.groupingBy(lattice::start, TreeMap::new, Collectors.toList()))
        .values();
  }

  TraceOperator operator(CutAndGlue algebra) {
    int[] steps = legs.stream().mapToInt(leg -> leg).toArray();
    return switch (kind) {
      case E2 -> algebra.casimir(steps);
      case E3 -> algebra.cubicCasimir(steps);
      case P ->
          steps.length == 1
              ? algebra.strandPermutation(steps[0])
              : algebra.legPermutation(steps[0], steps[1]);
    };
  }

  /** Returns a name such as {@code E2(3,5)}, given the names of links. */
  public String name(IntFunction<String> linkName) {
    return legs.stream()
        .map(leg -> linkName.apply(Lattice.link(leg)))
        .collect(Collectors.joining(",", kind + "(", ")"));
  }
}
