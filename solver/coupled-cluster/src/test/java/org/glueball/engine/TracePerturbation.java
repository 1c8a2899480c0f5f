package org.glueball.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Perturbation theory for SU(3) on a few plaquettes, with or without a string along the x axis,
 * modulo a large prime. A function is a sum of products of traces, a trace is a list of signed
 * links, and E^2 acts by the Fierz identity.
 */
final class TracePerturbation {
  private static final BigInteger PRIME = BigInteger.TWO.pow(521).subtract(BigInteger.ONE);
  private static final BigInteger THIRD = BigInteger.valueOf(3).modInverse(PRIME);
  private static final BigInteger CASIMIR = THIRD.shiftLeft(2);

  /** The link that closes the string, on which E^2 does not act. */
  private static final int CLOSING = 999;

  private final List<List<Integer>> plaquettes = new ArrayList<>();
  private final Map<Face, Integer> links = new HashMap<>();
  private final Map<List<List<Integer>>, Map<List<List<Integer>>, BigInteger>> images =
      new HashMap<>();
  private final List<List<Integer>> start;
  private final BigInteger unperturbed;

  TracePerturbation(List<Face> faces, boolean string) {
    for (Face face : faces) {
      plaquettes.add(
          IntStream.range(0, 4)
              .mapToObj(k -> (k < 2 ? 1 : -1) * number(face.sides().get(k)))
              .toList());
    }
    int length = string ? (1 + faces.stream().mapToInt(Face::x).max().orElseThrow()) / 2 : 0;
    start =
        string
            ? List.of(
                reduced(
                    IntStream.rangeClosed(0, length)
                        .mapToObj(x -> x < length ? number(new Face(2 * x + 1, 0, 0)) : CLOSING)
                        .toList()))
            : List.of();
    unperturbed = CASIMIR.multiply(BigInteger.valueOf(length));
  }

  /** By power of x, the part of the energy to which every plaquette contributes. */
  BigInteger[] energyFromAll(int order) {
    int count = plaquettes.size();
    List<Integer> none = Collections.nCopies(count, 0);
    Map<List<List<Integer>>, Map<List<List<Integer>>, BigInteger>> states =
        new HashMap<>(Map.of(List.of(none, none), Map.of(start, BigInteger.ONE)));
    Map<List<Integer>, BigInteger> energies = new HashMap<>();
    BigInteger[] sums = Collections.nCopies(order + 1, BigInteger.ZERO).toArray(BigInteger[]::new);
    for (List<Integer> powers :
        tuples(count, order + 1).stream()
            .skip(1)
            .sorted(Comparator.comparingInt(TracePerturbation::sum))
            .toList()) {
      for (List<Integer> flux : tuples(count, 3)) {
        // Each plaquette must act twice at least, and all flux must be undone.
        if (IntStream.range(0, count)
                .map(k -> Math.max(2, powers.get(k) + Math.min(1, flux.get(k))))
                .sum()
            > order) {
          continue;
        }
        Map<List<List<Integer>>, BigInteger> source = new HashMap<>();
        for (int k = 0; k < 2 * count; k++) {
          int which = k / 2;
          addTimes(
              source,
              states.getOrDefault(
                  List.of(
                      with(powers, which, powers.get(which) - 1),
                      with(flux, which, (flux.get(which) + 2 - k % 2) % 3)),
                  Map.of()),
              loop(which, k % 2 == 1));
        }
        energies.forEach(
            (lower, energy) ->
                add(
                    source,
                    energy,
                    states.getOrDefault(
                        List.of(
                            IntStream.range(0, count)
                                .mapToObj(k -> powers.get(k) - lower.get(k))
                                .toList(),
                            flux),
                        Map.of())));
        List<Map<List<List<Integer>>, BigInteger>> parts = resolve(source);
        states.put(List.of(powers, flux), parts.get(1));
        if (flux.equals(none)) {
          energies.put(powers, multipleOfStart(parts.get(0)).negate());
          sums[sum(powers)] =
              sums[sum(powers)].add(powers.contains(0) ? BigInteger.ZERO : energies.get(powers));
        }
      }
    }
    return sums;
  }

  /** The energy from the six faces of a cube at the origin, if each acts once and looks outward. */
  static BigInteger energyOfCube(boolean string) {
    TracePerturbation cube =
        new TracePerturbation(
            IntStream.range(0, 6)
                .mapToObj(k -> new Face(1, 1, 1).moved(k / 2, 1 - 2 * (k % 2)))
                .toList(),
            string);
    List<Map<List<List<Integer>>, BigInteger>> states = new ArrayList<>();
    List<Map<List<List<Integer>>, BigInteger>> parts =
        List.of(Map.of(), Map.of(cube.start, BigInteger.ONE));
    for (int acted = 1; acted < 1 << 6; acted++) {
      states.add(parts.get(1));
      Map<List<List<Integer>>, BigInteger> source = new HashMap<>();
      for (int k = 0; k < 6; k++) {
        if ((acted >> k & 1) == 1) {
          addTimes(source, states.get(acted ^ 1 << k), cube.loop(k, k % 2 == 1 ^ k / 2 == 1));
        }
      }
      parts = cube.resolve(source);
    }
    return cube.multipleOfStart(parts.get(0)).negate();
  }

  private static void addTimes(
      Map<List<List<Integer>>, BigInteger> sum,
      Map<List<List<Integer>>, BigInteger> function,
      List<Integer> loop) {
    function.forEach(
        (traces, value) ->
            addProduct(sum, value, Stream.concat(traces.stream(), Stream.of(loop)).toList()));
  }

  /** The value at U = 1 gives the factor. */
  private BigInteger multipleOfStart(Map<List<List<Integer>>, BigInteger> function) {
    return function.entrySet().stream()
        .map(
            term ->
                term.getValue()
                    .multiply(
                        THIRD.modPow(
                            BigInteger.valueOf(start.size() - term.getKey().size()), PRIME)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The fraction with a small numerator and denominator that a residue stands for. */
  static double toDouble(BigInteger residue) {
    BigInteger[] before = {PRIME, BigInteger.ZERO};
    BigInteger[] now = {residue.mod(PRIME), BigInteger.ONE};
    while (now[0].bitLength() > 260) {
      BigInteger quotient = before[0].divide(now[0]);
      BigInteger[] next = {
        before[0].subtract(quotient.multiply(now[0])), before[1].subtract(quotient.multiply(now[1]))
      };
      before = now;
      now = next;
    }
    return now[0].doubleValue() / now[1].doubleValue();
  }

  /**
   * With A = E^2 - E_0 and the minimal polynomial A^z q(A) of a function, returns its part in the
   * generalised kernel of A, and the inverse of A on the rest.
   */
  private List<Map<List<List<Integer>>, BigInteger>> resolve(
      Map<List<List<Integer>>, BigInteger> function) {
    List<Map<List<List<Integer>>, BigInteger>> krylov = new ArrayList<>(List.of(function));
    List<BigInteger> minimal = minimalPolynomial(krylov);
    int zeros = (int) minimal.stream().takeWhile(coefficient -> coefficient.signum() == 0).count();
    List<BigInteger> q = minimal.subList(zeros, minimal.size());
    // Multiples of q turn it into 1 + O(A^(z + 1)), which is the projector on that kernel.
    List<BigInteger> projector =
        new ArrayList<>(Collections.nCopies(minimal.size(), BigInteger.ZERO));
    for (int k = 0; k <= zeros; k++) {
      BigInteger factor =
          (k == 0 ? BigInteger.ONE : projector.get(k).negate())
              .multiply(q.get(0).modInverse(PRIME));
      for (int j = 0; j < q.size(); j++) {
        projector.set(k + j, projector.get(k + j).add(factor.multiply(q.get(j))).mod(PRIME));
      }
    }
    List<Map<List<List<Integer>>, BigInteger>> parts = List.of(new HashMap<>(), new HashMap<>());
    for (int k = 0; k < projector.size(); k++) {
      add(parts.get(0), projector.get(k), krylov.get(k));
      add(
          parts.get(1),
          k + 1 < projector.size() ? projector.get(k + 1).negate() : BigInteger.ZERO,
          krylov.get(k));
    }
    return parts;
  }

  /**
   * Extends a list of powers of A until the last depends on the others, and returns that relation.
   */
  private List<BigInteger> minimalPolynomial(List<Map<List<List<Integer>>, BigInteger>> krylov) {
    Map<List<List<Integer>>, Map<List<List<Integer>>, BigInteger>> pivots = new LinkedHashMap<>();
    while (true) {
      // A key with an empty first trace is no function; it counts the power of A.
      Map<List<List<Integer>>, BigInteger> last = krylov.get(krylov.size() - 1);
      Map<List<List<Integer>>, BigInteger> rest = new HashMap<>(last);
      rest.put(List.of(List.of(), List.of(krylov.size() - 1)), BigInteger.ONE);
      pivots.forEach(
          (pivot, row) -> add(rest, rest.getOrDefault(pivot, BigInteger.ZERO).negate(), row));
      Optional<List<List<Integer>>> pivot =
          rest.keySet().stream().filter(key -> key.isEmpty() || !key.get(0).isEmpty()).findFirst();
      if (pivot.isEmpty()) {
        return IntStream.range(0, krylov.size())
            .mapToObj(k -> rest.getOrDefault(List.of(List.of(), List.of(k)), BigInteger.ZERO))
            .toList();
      }
      pivots.put(pivot.get(), add(new HashMap<>(), rest.get(pivot.get()).modInverse(PRIME), rest));
      Map<List<List<Integer>>, BigInteger> next = add(new HashMap<>(), unperturbed.negate(), last);
      last.forEach(
          (traces, value) ->
              add(next, value, images.computeIfAbsent(traces, TracePerturbation::electric)));
      krylov.add(next);
    }
  }

  /**
   * Two strands on one link are cut at its tail and joined the other way, less a third of what they
   * were.
   */
  private static Map<List<List<Integer>>, BigInteger> electric(List<List<Integer>> traces) {
    Map<List<List<Integer>>, BigInteger> image = new HashMap<>();
    List<int[]> strands =
        IntStream.range(0, traces.size())
            .boxed()
            .flatMap(
                i ->
                    IntStream.range(0, traces.get(i).size())
                        .mapToObj(j -> new int[] {i, j, traces.get(i).get(j)}))
            .filter(strand -> strand[2] != CLOSING)
            .toList();
    addProduct(image, CASIMIR.multiply(BigInteger.valueOf(strands.size())), traces);
    for (int[] one : strands) {
      for (int[] other : strands.subList(strands.indexOf(one) + 1, strands.size())) {
        if (Math.abs(one[2]) == Math.abs(other[2])) {
          BigInteger sign = BigInteger.valueOf(one[2] == other[2] ? 1 : -1);
          int a = one[1] + (one[2] < 0 ? 1 : 0);
          int b = other[1] + (other[2] < 0 ? 1 : 0);
          List<List<Integer>> glued =
              new ArrayList<>(
                  IntStream.range(0, traces.size())
                      .filter(k -> k != one[0] && k != other[0])
                      .mapToObj(traces::get)
                      .toList());
          List<Integer> first = from(traces.get(one[0]), a);
          glued.addAll(
              one[0] == other[0]
                  ? List.of(first.subList(0, b - a), first.subList(b - a, first.size()))
                  : List.of(
                      Stream.concat(first.stream(), from(traces.get(other[0]), b).stream())
                          .toList()));
          addProduct(image, sign, glued);
          addProduct(image, sign.multiply(THIRD).negate(), traces);
        }
      }
    }
    return image;
  }

  private static void addProduct(
      Map<List<List<Integer>>, BigInteger> sum, BigInteger factor, List<List<Integer>> traces) {
    List<List<Integer>> kept =
        traces.stream()
            .map(TracePerturbation::reduced)
            .filter(trace -> !trace.isEmpty())
            .sorted(TracePerturbation::compare)
            .toList();
    add(sum, factor, Map.of(kept, BigInteger.valueOf(3).pow(traces.size() - kept.size())));
  }

  private static Map<List<List<Integer>>, BigInteger> add(
      Map<List<List<Integer>>, BigInteger> sum,
      BigInteger factor,
      Map<List<List<Integer>>, BigInteger> function) {
    function.forEach(
        (traces, value) -> {
          if (sum.merge(
                      traces,
                      factor.multiply(value).mod(PRIME),
                      (one, other) -> one.add(other).mod(PRIME))
                  .signum()
              == 0) {
            sum.remove(traces);
          }
        });
    return sum;
  }

  private static List<Integer> reduced(List<Integer> trace) {
    for (int k = 0; k < trace.size(); k++) {
      if (trace.get(k) == -trace.get((k + 1) % trace.size())) {
        return reduced(from(trace, k).subList(2, trace.size()));
      }
    }
    return IntStream.range(0, trace.size())
        .mapToObj(k -> from(trace, k))
        .min(TracePerturbation::compare)
        .orElse(List.of());
  }

  private static List<Integer> from(List<Integer> trace, int first) {
    return IntStream.range(0, trace.size())
        .mapToObj(k -> trace.get((first + k) % trace.size()))
        .toList();
  }

  private static int compare(List<Integer> one, List<Integer> other) {
    return Arrays.compare(one.toArray(Integer[]::new), other.toArray(Integer[]::new));
  }

  private int number(Face link) {
    return links.computeIfAbsent(link, unused -> links.size() + 1);
  }

  private List<Integer> loop(int plaquette, boolean reversed) {
    List<Integer> steps = plaquettes.get(plaquette);
    return reversed ? IntStream.range(0, 4).mapToObj(j -> -steps.get(3 - j)).toList() : steps;
  }

  private static List<List<Integer>> tuples(int length, int base) {
    return IntStream.range(0, (int) Math.pow(base, length))
        .mapToObj(
            code ->
                IntStream.range(0, length)
                    .mapToObj(k -> code / (int) Math.pow(base, k) % base)
                    .toList())
        .toList();
  }

  private static List<Integer> with(List<Integer> list, int index, int value) {
    return IntStream.range(0, list.size()).mapToObj(k -> k == index ? value : list.get(k)).toList();
  }

  private static int sum(List<Integer> list) {
    return list.stream().mapToInt(entry -> entry).sum();
  }
}
