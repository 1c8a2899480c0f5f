package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The SU(3) tension on the square lattice through x^6, by a method that shares nothing with the
 * engine: Rayleigh-Schroedinger theory on each cluster of up to three plaquettes, on products of
 * traces, exactly.
 */
class FiniteClusterTest {
  private static final int ORDER = 6;

  @Tag("slow")
  @Test
  void theTensionIsTheSumOverLinkedClusters() {
    BigInteger[] sum = Collections.nCopies(ORDER + 1, BigInteger.ZERO).toArray(BigInteger[]::new);
    for (List<List<Integer>> cells : clusters()) {
      BigInteger[] with = new TracePerturbation(cells, true, ORDER).energyFromAllPlaquettes();
      BigInteger[] without = new TracePerturbation(cells, false, ORDER).energyFromAllPlaquettes();
      Arrays.setAll(sum, power -> sum[power].add(with[power]).subtract(without[power]));
    }
    List<Double> exact = Arrays.stream(sum).map(TracePerturbation::toDouble).toList();
    List<Double> tension =
        new StrongCouplingSeries(Theories.of("su3 square")).tension(ORDER, BuildOptions.defaults());
    BalancedTest.assertPrefix(tension.subList(1, ORDER + 1), exact.subList(1, ORDER + 1));
    assertThat(exact.get(ORDER)).isCloseTo(-2.720773283711e-4, within(1e-15));
  }

  /**
   * The connected sets of up to three cells that touch the string along y = 0, up to translations
   * along it.
   */
  private static Set<List<List<Integer>>> clusters() {
    Set<List<List<Integer>>> all =
        new HashSet<>(Set.of(List.of(List.of(0, 0)), List.of(List.of(0, -1))));
    for (int size = 1; size < 3; size++) {
      for (List<List<Integer>> cells : List.copyOf(all)) {
        for (List<Integer> cell : cells) {
          for (int[] step : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            List<List<Integer>> grown =
                Stream.concat(
                        cells.stream(),
                        Stream.of(List.of(cell.get(0) + step[0], cell.get(1) + step[1])))
                    .distinct()
                    .toList();
            int left = grown.stream().mapToInt(member -> member.get(0)).min().orElseThrow();
            all.add(
                grown.stream()
                    .map(member -> List.of(member.get(0) - left, member.get(1)))
                    .sorted(Comparator.comparing(String::valueOf))
                    .toList());
          }
        }
      }
    }
    return all;
  }
}
