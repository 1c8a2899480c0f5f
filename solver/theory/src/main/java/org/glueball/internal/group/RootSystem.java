package org.glueball.internal.group;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.LieGroup;
import org.glueball.api.Refusal;
import org.glueball.internal.numeric.Memo;

/**
 * Any simple Lie algebra from its Cartan matrix, by the formulas of Weyl and Freudenthal. Weights
 * are Dynkin labels, followed by the charge if there is a factor U(1). Thread-safe.
 */
final class RootSystem implements WeightTheory {
  /** Coupling coefficients are dense tensors, so larger plaquettes are out of reach. */
  private static final int LARGEST_PLAQUETTE = 300;

  private final int rank;
  private final int[] plaquette;
  private final List<int[]> simple;
  private final List<int[]> positive;

  /** The scalar products of the fundamental weights, scaled to whole numbers. */
  private final long[][] metric;

  private final Memo<List<Integer>, Map<List<Integer>, Integer>> characters = new Memo<>();
  private final BigFraction scale;
  private final BigFraction chargeScale;

  RootSystem(LieGroup group) {
    rank = group.cartanMatrix().size();
    int width = rank + (group.charged() ? 1 : 0);
    plaquette =
        IntStream.range(0, width).map(i -> i < rank ? group.highestWeight().get(i) : 1).toArray();
    simple = group.cartanMatrix().stream().map(row -> Arrays.copyOf(array(row), width)).toList();
    positive =
        Generators.positive(simple.stream().map(this::labels).toList()).stream()
            .map(RootSystem::array)
            .toList();
    metric = metric();
    int n = dimension(plaquette);
    if (n > LARGEST_PLAQUETTE) {
      throw new Refusal(
          "the plaquette's irrep of "
              + group.name()
              + " has more than "
              + LARGEST_PLAQUETTE
              + " states");
    }
    chargeScale = new BigFraction(group.charged() ? 1 : 0, 2 * n);
    scale =
        rank == 0
            ? BigFraction.ZERO
            : new BigFraction(rank + 2L * positive.size(), 2L * n * rawCasimir(plaquette));
  }

  /**
   * The sum over the positive coroots of (v, coroot)(w, coroot) is invariant, and so is the metric
   * up to a factor. A coroot's coordinates follow from the same reflections with the transposed
   * matrix.
   */
  private long[][] metric() {
    List<List<Integer>> coroots = new ArrayList<>();
    IntStream.range(0, rank)
        .forEach(i -> coroots.add(IntStream.range(0, rank).mapToObj(k -> k == i ? 1 : 0).toList()));
    long[][] sum = new long[rank][rank];
    for (int next = 0; next < coroots.size(); next++) {
      int[] coroot = array(coroots.get(next));
      for (int i = 0; i < rank; i++) {
        int[] image = coroot.clone();
        for (int k = 0; k < rank; k++) {
          sum[i][k] += (long) coroot[i] * coroot[k];
          image[i] -= simple.get(i)[k] * coroot[k];
        }
        if (image[i] > coroot[i] && !coroots.contains(labels(image))) {
          coroots.add(labels(image));
        }
      }
    }
    return sum;
  }

  @Override
  public int[] zero() {
    return new int[plaquette.length];
  }

  @Override
  public List<Integer> labels(int[] weight) {
    return Arrays.stream(weight).boxed().toList();
  }

  @Override
  public int dimension(int[] highest) {
    BigFraction dimension = BigFraction.ONE;
    int[] raised = shifted(highest, 1);
    int[] rho = shifted(zero(), 1);
    for (int[] root : positive) {
      dimension = dimension.multiply(new BigFraction(dot(raised, root), dot(rho, root)));
    }
    return dimension.getNumerator().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  @Override
  public BigFraction casimir(int[] highest) {
    int charge = highest.length > rank ? highest[rank] : 0;
    return scale.multiply(rawCasimir(highest)).add(chargeScale.multiply(charge * charge));
  }

  @Override
  public int[] conjugate(int[] highest) {
    int[] weight = plus(zero(), -1, highest);
    int i = 0;
    while (i < rank) {
      if (weight[i] < 0) {
        weight = plus(weight, -weight[i], simple.get(i));
        i = 0;
      } else {
        i++;
      }
    }
    return weight;
  }

  @Override
  public int[] adjoint() {
    return positive.stream()
        .max(Comparator.comparingLong(root -> dot(shifted(zero(), 1), root)))
        .orElse(zero());
  }

  @Override
  public void forEachWeight(int[] highest, Consumer<int[]> visitor) {
    characters
        .get(labels(highest), () -> character(highest))
        .forEach((weight, copies) -> Collections.nCopies(copies, array(weight)).forEach(visitor));
  }

  /** Freudenthal's recursion, level by level down from the highest weight. */
  private Map<List<Integer>, Integer> character(int[] highest) {
    Map<List<Integer>, Integer> copies = new LinkedHashMap<>(Map.of(labels(highest), 1));
    Deque<int[]> waiting = new ArrayDeque<>(List.of(highest));
    while (!waiting.isEmpty()) {
      int[] above = waiting.remove();
      for (int i = 0; i < rank; i++) {
        int[] weight = plus(above, -1, simple.get(i));
        // The string of a simple root through a weight is symmetric, which tells where it ends.
        boolean occurs =
            above[i] > 0 || copies.containsKey(labels(plus(above, 1 - above[i], simple.get(i))));
        if (occurs && !copies.containsKey(labels(weight))) {
          long distance = rawCasimir(highest) - rawCasimir(weight);
          copies.put(labels(weight), (int) (sumAbove(weight, copies) / distance));
          waiting.add(weight);
        }
      }
    }
    return copies;
  }

  private long sumAbove(int[] weight, Map<List<Integer>, Integer> copies) {
    long sum = 0;
    for (int[] root : positive) {
      for (int[] up = plus(weight, 1, root);
          copies.containsKey(labels(up));
          up = plus(up, 1, root)) {
        sum += 2 * dot(up, root) * copies.getOrDefault(labels(up), 0);
      }
    }
    return sum;
  }

  @Override
  public List<int[]> strandWeights() {
    List<int[]> weights = new ArrayList<>();
    forEachWeight(plaquette, weights::add);
    return weights;
  }

  @Override
  public int straighten(int[] weight) {
    int sign = 1;
    int i = 0;
    while (i < rank) {
      if (weight[i] >= 0) {
        i++;
      } else if (weight[i] == -1) {
        return 0;
      } else {
        System.arraycopy(plus(weight, -weight[i] - 1, simple.get(i)), 0, weight, 0, rank);
        sign = -sign;
        i = 0;
      }
    }
    return sign;
  }

  @Override
  public Generators generators() {
    return HighestWeightModule.of(
        strandWeights().stream().map(this::labels).toList(),
        simple.stream().map(this::labels).toList());
  }

  private long rawCasimir(int[] weight) {
    return dot(weight, shifted(weight, 2));
  }

  /** Adds a multiple of rho, whose labels are all 1. */
  private int[] shifted(int[] weight, int multiple) {
    return Arrays.stream(weight, 0, rank).map(label -> label + multiple).toArray();
  }

  private long dot(int[] one, int[] other) {
    long sum = 0;
    for (int i = 0; i < rank; i++) {
      for (int j = 0; other[i] != 0 && j < rank; j++) {
        sum += metric[i][j] * other[i] * one[j];
      }
    }
    return sum;
  }

  private static int[] plus(int[] weight, int factor, int[] step) {
    int[] sum = weight.clone();
    Arrays.setAll(sum, i -> weight[i] + factor * step[i]);
    return sum;
  }

  private static int[] array(List<Integer> labels) {
    return labels.stream().mapToInt(label -> label).toArray();
  }
}
