package org.glueball.internal.network;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.glueball.api.Refusal;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.group.SiteType;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Memo;

/**
 * The irreps that a link may carry, numbered from the singlet. A <em>pattern</em> is an array of
 * these numbers, one for each link. Thread-safe.
 */
public final class Labels {
  /** The label of the plaquette's irrep. */
  static final byte PLAQUETTE = 1;

  private static final double SAME = 1e-9;

  private final Graph graph;
  private final Irreps all;
  private final List<Irrep> irreps = new ArrayList<>();
  private final byte[] conjugates;
  private final Memo<Irrep, byte[][]> products = new Memo<>();

  /** Takes those with a Casimir up to the cutoff that strands can reach without passing it. */
  public Labels(Graph graph, double cutoff) {
    this.graph = graph;
    all = graph.hamiltonian().irreps();
    irreps.add(all.trivial());
    for (int next = 0; next < irreps.size(); next++) {
      for (Irrep strand : List.of(all.defining(), all.defining().conjugate())) {
        Arrays.stream(irreps.get(next).times(strand).irreps())
            .filter(
                irrep -> ElectricTerm.eigenvalue(irrep) <= cutoff + SAME && !irreps.contains(irrep))
            .forEach(irreps::add);
      }
      if (irreps.size() > Byte.MAX_VALUE) {
        throw new Refusal(
            "this cutoff admits more than "
                + Byte.MAX_VALUE
                + " irreps on a link; choose a lower one");
      }
    }
    conjugates = labels(irreps.stream().map(Irrep::conjugate));
  }

  private byte[] labels(Stream<Irrep> some) {
    ByteArrayOutputStream labels = new ByteArrayOutputStream();
    some.filter(irreps::contains).forEach(irrep -> labels.write(irreps.indexOf(irrep)));
    return labels.toByteArray();
  }

  /** Returns the irreps. */
  public List<Irrep> irreps() {
    return irreps;
  }

  Irrep irrep(byte label) {
    return irreps.get(label);
  }

  /** What a link has after a symmetry has moved it. */
  byte moved(byte label, int step, boolean conjugated) {
    return Lattice.isBackward(step) == conjugated ? label : conjugates[label];
  }

  /** Returns what a symmetry makes of a pattern. */
  byte[] image(byte[] pattern, GraphSymmetry.Element element) {
    byte[] image = new byte[pattern.length];
    for (int link = 0; link < pattern.length; link++) {
      image[Lattice.link(element.steps()[link])] =
          moved(pattern[link], element.steps()[link], element.conjugates());
    }
    return image;
  }

  /**
   * Returns a bound on the norm of a loop's trace plus its conjugate: the largest eigenvalue of the
   * fusion rules under the cutoff. Each channel of a product has a norm of at most 1.
   */
  public double loopNorm(Irrep irrep) {
    RealMatrix fusion = MatrixUtils.createRealMatrix(irreps.size(), irreps.size());
    for (int from = 0; from < irreps.size(); from++) {
      for (int to = 0; to < irreps.size(); to++) {
        int copies = irreps.get(from).times(irrep).copiesOf(irreps.get(to));
        fusion.addToEntry(from, to, copies);
        fusion.addToEntry(to, from, copies);
      }
    }
    return new SingularValueDecomposition(fusion).getNorm();
  }

  /** Returns how many patterns the trace of a plaquette and its conjugate typically make of one. */
  public double channels() {
    double perLink =
        Arrays.stream(times(all.defining()))
            .mapToInt(products -> products.length)
            .average()
            .orElseThrow();
    int sides = graph.hamiltonian().plaquettes().get(0).steps().length;
    return Math.max(1, (all.selfConjugate() ? 1 : 2) * Math.pow(perLink, sides));
  }

  /** Returns a bound on the sum of E^2. */
  public double largestElectricEnergy() {
    double sum = 0;
    for (int link = 0; link < graph.links(); link++) {
      int number = link;
      sum +=
          irreps.stream()
              .mapToDouble(irrep -> graph.electricEnergy(number, irrep))
              .max()
              .orElseThrow();
    }
    return sum;
  }

  /** For each label, those in its product with an irrep. */
  byte[][] times(Irrep factor) {
    return products.get(
        factor,
        () ->
            irreps.stream()
                .map(irrep -> labels(Arrays.stream(irrep.times(factor).irreps())))
                .toArray(byte[][]::new));
  }

  /** The irrep that leaves a site through the end of a link. */
  Irrep leg(byte[] pattern, int end) {
    return irreps.get(moved(pattern[Lattice.link(end)], end, false));
  }

  int invariants(byte[] pattern, int site) {
    SiteType type = all.emptySite();
    for (int end : graph.ends(site)) {
      type = type.with(leg(pattern, end));
    }
    return type.invariants();
  }

  /**
   * The invariants at each site. A pattern's states are numbered by those, the last site's running
   * fastest.
   */
  int[] invariants(byte[] pattern) {
    return IntStream.range(0, graph.sites()).map(site -> invariants(pattern, site)).toArray();
  }

  double electricEnergy(byte[] pattern) {
    return IntStream.range(0, pattern.length)
        .mapToDouble(link -> graph.electricEnergy(link, irrep(pattern[link])))
        .sum();
  }

  /**
   * Such as {@code 0:1/2 3:1/2 | (0,1):1}: each link with its irrep, then each site that has a
   * choice with the number of its invariant.
   */
  String name(byte[] pattern, int state) {
    int[] invariants = invariants(pattern);
    StringBuilder choices = new StringBuilder();
    for (int site = invariants.length - 1, rest = state; site >= 0; rest /= invariants[site--]) {
      if (invariants[site] > 1) {
        choices.insert(0, " " + graph.siteName(site) + ":" + rest % invariants[site]);
      }
    }
    String links =
        IntStream.range(0, pattern.length)
            .filter(link -> pattern[link] != 0 && !graph.isImaginary(link))
            .mapToObj(link -> link + ":" + irrep(pattern[link]))
            .collect(Collectors.joining(" "));
    return (links.isEmpty() ? "empty" : links) + (choices.isEmpty() ? "" : " |" + choices);
  }
}
