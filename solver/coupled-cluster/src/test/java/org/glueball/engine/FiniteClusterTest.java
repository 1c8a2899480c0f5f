package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The SU(3) tension through x^6, by a method that shares nothing with the engine: exact
 * Rayleigh-Schroedinger theory on products of traces. A plaquette must act twice or close a
 * surface, so the clusters are those of up to three plaquettes, and the cube.
 */
class FiniteClusterTest {
  private static final int ORDER = 6;

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"square, 2, -2.720773283711e-4", "cubic, 3, -2.378520699896e-3"})
  void theTensionIsTheSumOverLinkedClusters(String lattice, int dimension, double last) {
    BigInteger[] sum = Collections.nCopies(ORDER + 1, BigInteger.ZERO).toArray(BigInteger[]::new);
    clusters(dimension)
        .forEach(
            (faces, copies) -> {
              BigInteger[] with = new TracePerturbation(faces, true).energyFromAll(ORDER);
              BigInteger[] without = new TracePerturbation(faces, false).energyFromAll(ORDER);
              Arrays.setAll(sum, k -> sum[k].add(share(with[k], without[k], copies)));
            });
    if (dimension == 3) {
      // Four cubes hold a link of the string, and each has two orientations.
      BigInteger with = TracePerturbation.energyOfCube(true);
      sum[6] = sum[6].add(share(with, TracePerturbation.energyOfCube(false), 8));
    }
    List<Double> exact = Arrays.stream(sum).map(TracePerturbation::toDouble).toList();
    List<Double> tension =
        new StrongCouplingSeries(Theories.of("su3 " + lattice))
            .tension(ORDER, BuildOptions.defaults());
    BalancedTest.assertPrefix(tension.subList(1, ORDER + 1), exact.subList(1, ORDER + 1));
    assertThat(exact.get(ORDER)).isCloseTo(last, within(1e-15));
  }

  private static BigInteger share(BigInteger with, BigInteger without, long copies) {
    return with.subtract(without).multiply(BigInteger.valueOf(copies));
  }

  /**
   * The connected sets of up to three plaquettes that hold a link of the string along the x axis:
   * one of each kind, with the number of its copies per link.
   */
  private static Map<List<Face>, Long> clusters(int dimension) {
    Set<List<Face>> all = new HashSet<>();
    new Face(1, 0, 0).plaquettes(dimension).forEach(face -> all.add(List.of(face)));
    for (int size = 1; size < 3; size++) {
      for (List<Face> faces : List.copyOf(all)) {
        faces.stream()
            .flatMap(face -> face.sides().stream())
            .flatMap(link -> link.plaquettes(dimension))
            .forEach(face -> all.add(atOrigin(Stream.concat(faces.stream(), Stream.of(face)))));
      }
    }
    return all.stream()
        .collect(Collectors.groupingBy(FiniteClusterTest::firstImage, Collectors.counting()));
  }

  private static List<Face> firstImage(List<Face> faces) {
    return IntStream.range(0, 16)
        .mapToObj(symmetry -> atOrigin(faces.stream().map(face -> face.image(symmetry))))
        .min(Comparator.comparing(String::valueOf))
        .orElseThrow();
  }

  private static List<Face> atOrigin(Stream<Face> members) {
    List<Face> faces = members.distinct().toList();
    int left = faces.stream().mapToInt(face -> face.x() & ~1).min().orElseThrow();
    return faces.stream()
        .map(face -> face.moved(0, -left))
        .sorted(Comparator.comparing(String::valueOf))
        .toList();
  }
}
