package org.glueball.internal.symmetry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Mulliken's names for the irreps of any crystallographic point group, with + and - for parity.
 *
 * <p>Where convention leaves a choice, subscript 1 means even under the twofold axis or mirror that
 * keeps closest to the first axis of the {@link StandardSetting}.
 */
final class MullikenNames {
  private final List<Isometry> elements;
  private final Optional<Isometry> inversion;
  private final Optional<Isometry> horizontalMirror;
  private final List<Isometry> core;
  private final Isometry principal;
  private final boolean cubic;

  MullikenNames(List<Isometry> group) {
    elements =
        group.stream().sorted(Comparator.comparingInt(element -> -element.alignment())).toList();
    inversion = elements.stream().filter(Isometry::isInversion).findFirst();
    boolean odd =
        elements.size() == 2 || elements.stream().anyMatch(element -> element.fold() == 3);
    horizontalMirror =
        elements.stream()
            .filter(
                mirror ->
                    odd
                        && inversion.isEmpty()
                        && mirror.isMirror()
                        && elements.stream().allMatch(mirror::commutesWith))
            .findFirst();
    core =
        inversion.isPresent() || horizontalMirror.isPresent()
            ? elements.stream().filter(Isometry::isProper).toList()
            : elements;
    principal =
        core.stream()
            .max(
                Comparator.comparingInt(
                    element -> 2 * element.fold() + (element.isProper() ? 1 : 0)))
            .orElseThrow();
    cubic = core.stream().filter(element -> element.fold() == 3).count() == 8;
  }

  String name(PointIrrep irrep) {
    String parity = inversion.map(element -> isEven(irrep, element) ? "+" : "-").orElse("");
    String primes = horizontalMirror.map(element -> isEven(irrep, element) ? "'" : "''").orElse("");
    return coreName(irrep) + primes + parity;
  }

  private String coreName(PointIrrep irrep) {
    if (irrep.complex() || irrep.dimension() == 2) {
      String member =
          !irrep.complex() ? "" : irrep.matrix(principal.number())[1][0] > 0 ? "1" : "2";
      return member + "E" + (principal.fold() == 6 ? subscript(irrep, principal) : "");
    }
    if (cubic) {
      return (irrep.dimension() == 3 ? "T" : "A")
          + (principal.fold() == 4 ? subscript(irrep, principal) : "");
    }
    List<Isometry> twofold = core.stream().filter(element -> element.fold() == 2).toList();
    if (core.size() == 4 && twofold.size() == 3 && twofold.stream().allMatch(Isometry::isProper)) {
      List<Isometry> even = twofold.stream().filter(axis -> isEven(irrep, axis)).toList();
      return even.size() == 3 ? "A" : "B" + (3 - twofold.indexOf(even.get(0)));
    }
    Optional<Isometry> secondary =
        twofold.stream()
            .filter(
                element ->
                    principal.fold() == 2
                        ? !element.equals(principal)
                        : !element.commutesWith(principal))
            .min(Comparator.comparing(Isometry::isMirror));
    return (isEven(irrep, principal) ? "A" : "B")
        + secondary.map(element -> subscript(irrep, element)).orElse("");
  }

  private static String subscript(PointIrrep irrep, Isometry element) {
    return isEven(irrep, element) ? "1" : "2";
  }

  private static boolean isEven(PointIrrep irrep, Isometry element) {
    return irrep.character(element.number()) > 0;
  }
}
