package org.glueball.description;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glueball.api.CayleyHamilton;
import org.glueball.api.DefiningRepresentation;
import org.glueball.api.FierzIdentity;
import org.glueball.api.IntMatrix;
import org.glueball.api.Ratio;
import org.glueball.api.TraceAlgebra;

/**
 * SU(n) or U(n) with its trace algebra. The generators have {@code tr T^a T^b = delta / 2}, except
 * that U(1) has E^2 = q^2.
 */
record UnitaryGroup(int colours, boolean special) implements TraceAlgebra {
  /**
   * The Cayley-Hamilton relation divides by up to k! for k traces, which must fit a {@link Ratio}.
   */
  private static final int MOST_TRACES = 12;

  boolean hasTraceAlgebra() {
    return (special ? colours / 2 : colours) <= MOST_TRACES;
  }

  @Override
  public String name() {
    return (special ? "su" : "u") + colours;
  }

  @Override
  public String description() {
    return colours == 1
        ? "compact U(1), with E^2 = q^2"
        : (special ? "SU(" : "U(") + colours + "), in its defining irrep";
  }

  @Override
  public FierzIdentity fierz() {
    return new FierzIdentity(
        colours == 1 ? Ratio.of(1) : new Ratio(1, 2),
        special ? new Ratio(-1, 2 * colours) : Ratio.of(0));
  }

  /**
   * Returns the sum of {@code (-1)^k e_k g^(n-k)}, with the elementary symmetric functions from
   * Newton's identities. For SU(n), {@code e_k(g)} is {@code e_(n-k)} of the inverse.
   */
  @Override
  public CayleyHamilton cayleyHamilton() {
    List<CayleyHamilton.Term> terms = new ArrayList<>();
    for (int k = 0; k <= colours; k++) {
      boolean inverse = special && 2 * k > colours;
      int degree = inverse ? colours - k : k;
      for (List<Integer> parts : partitions(degree, degree)) {
        int sign = (k + degree - parts.size()) % 2 == 0 ? 1 : -1;
        terms.add(
            new CayleyHamilton.Term(
                new Ratio(sign, symmetryFactor(parts)),
                colours - k,
                parts.stream().map(part -> inverse ? -part : part).toList()));
      }
    }
    return new CayleyHamilton(terms);
  }

  private static List<List<Integer>> partitions(int sum, int largest) {
    List<List<Integer>> partitions = new ArrayList<>(sum == 0 ? List.of(List.of()) : List.of());
    for (int first = Math.min(sum, largest); first > 0; first--) {
      for (List<Integer> rest : partitions(sum - first, first)) {
        partitions.add(Stream.concat(Stream.of(first), rest.stream()).toList());
      }
    }
    return partitions;
  }

  /** Returns the number of permutations that commute with one of these cycle lengths. */
  private static int symmetryFactor(List<Integer> parts) {
    int factor = 1;
    for (int k = 0; k < parts.size(); k++) {
      factor *= parts.get(k) * (k + 1 - parts.indexOf(parts.get(k)));
    }
    return factor;
  }

  @Override
  public DefiningRepresentation definingRepresentation() {
    int[][] weights = new int[colours][special ? colours - 1 : colours];
    List<IntMatrix> raising = new ArrayList<>();
    for (int root = 0; root < colours - 1; root++) {
      weights[root][root] = 1;
      weights[root + 1][root] = -1;
      raising.add(IntMatrix.unit(colours, root, root + 1));
    }
    for (int state = 0; !special && state < colours; state++) {
      weights[state][colours - 1] = 1;
    }
    return new DefiningRepresentation(IntMatrix.of(weights), raising);
  }

  @Override
  public String irrepName(List<Integer> highestWeight, int dimension) {
    return colours == 1
        ? String.valueOf(highestWeight.get(0))
        : TraceAlgebra.super.irrepName(highestWeight, dimension);
  }
}
