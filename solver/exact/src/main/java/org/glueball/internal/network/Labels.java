package org.glueball.internal.network;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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
 * these numbers, one for each link, followed by the multiplet of the quarks on each site.
 * Thread-safe.
 */
public final class Labels {
  /** The label of the plaquette's irrep. */
  public static final byte PLAQUETTE = 1;

  private static final double SAME = 1e-9;

  private final Graph graph;
  private final Irreps all;
  private final List<Irrep> irreps = new ArrayList<>();
  private final byte[] conjugates;

  /** For each end of a slot and each label, the irrep that leaves the site. */
  private final Irrep[][] legs;

  /** For each slot and each label, E^2 with its weight. */
  private final double[][] energies;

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
    legs = new Irrep[2 * graph.slots()][];
    energies = new double[graph.slots()][];
    for (int slot = 0; slot < energies.length; slot++) {
      int number = slot;
      List<Irrep> own =
          slot < graph.links()
              ? irreps
              : graph.matter().orElseThrow().at(slot - graph.links()).irreps();
      legs[2 * slot] = own.toArray(Irrep[]::new);
      legs[2 * slot + 1] = own.stream().map(Irrep::conjugate).toArray(Irrep[]::new);
      energies[slot] =
          own.stream().mapToDouble(irrep -> graph.electricEnergy(number, irrep)).toArray();
    }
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

  public Graph graph() {
    return graph;
  }

  /** Returns the number of labels that a slot can have. */
  public int count(int slot) {
    return energies[slot].length;
  }

  public Irrep irrep(int slot, int label) {
    return legs[2 * slot][label];
  }

  /** Returns E^2 of a label on a slot, with its weight. */
  public double energy(int slot, int label) {
    return energies[slot][label];
  }

  /** Returns the sum of E^2 with the plaquette's irrep on every link. */
  public double unitFluxEnergy() {
    return IntStream.range(0, graph.realLinks()).mapToDouble(link -> energy(link, PLAQUETTE)).sum();
  }

  /** Returns the flux of a label on a link, for U(1), in units of a quark's charge. */
  public int flux(int label) {
    List<Integer> weight = irreps.get(label).highestWeight();
    return weight.get(weight.size() - 1) / all.defining().highestWeight().get(weight.size() - 1);
  }

  /** Returns the name of a label on a slot. */
  public String name(int slot, int label) {
    return slot < graph.links()
        ? irreps.get(label).toString()
        : graph.matter().orElseThrow().at(slot - graph.links()).name(label);
  }

  /**
   * Returns a random number for each label on each of some slots or ends. Their sum over a pattern
   * is its hash.
   */
  public long[][] hashes(int perSlot, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return IntStream.range(0, perSlot * graph.slots())
        .mapToObj(k -> random.longs(count(k / perSlot)).toArray())
        .toArray(long[][]::new);
  }

  /**
   * Returns what a slot has after a symmetry has moved it to some step. C leaves the label of
   * quarks as it is.
   */
  byte moved(byte label, int step, boolean conjugated) {
    return Lattice.isBackward(step) == conjugated || step >= 2 * graph.links()
        ? label
        : conjugates[label];
  }

  /** Returns what a symmetry makes of a pattern. */
  byte[] image(byte[] pattern, GraphSymmetry.Element element) {
    byte[] image = new byte[pattern.length];
    for (int slot = 0; slot < pattern.length; slot++) {
      int step = element.image(2 * slot);
      image[Lattice.link(step)] = moved(pattern[slot], step, element.conjugates());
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

  /** Returns how many patterns H typically makes of one, for each link. */
  public double channels() {
    double perLink =
        Arrays.stream(times(all.defining()))
            .mapToInt(products -> products.length)
            .average()
            .orElseThrow();
    double hops = graph.matter().map(matter -> matter.flavours() * perLink / 2).orElse(0.0);
    if (graph.loops().isEmpty()) {
      return hops;
    }
    int sides = graph.hamiltonian().plaquettes().get(0).steps().length;
    return hops + Math.max(1, (all.selfConjugate() ? 1 : 2) * Math.pow(perLink, sides));
  }

  /** Returns a bound on the sum of E^2. */
  public double largestElectricEnergy() {
    return Arrays.stream(energies)
        .mapToDouble(ofSlot -> Arrays.stream(ofSlot).max().orElseThrow())
        .sum();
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

  /** The irrep that leaves a site through the end of a slot. */
  public Irrep leg(byte[] pattern, int end) {
    return legs[end][pattern[Lattice.link(end)]];
  }

  public int invariants(byte[] pattern, int site) {
    SiteType type = all.emptySite();
    for (int end : graph.ends(site)) {
      type = type.with(leg(pattern, end));
    }
    return type.invariants();
  }

  /**
   * Returns the invariants at each site. A pattern's states are numbered by those, the last site's
   * running fastest.
   */
  public int[] invariants(byte[] pattern) {
    int[] invariants = new int[graph.sites()];
    Arrays.setAll(invariants, site -> invariants(pattern, site));
    return invariants;
  }

  double electricEnergy(byte[] pattern) {
    double sum = 0;
    for (int link = 0; link < graph.realLinks(); link++) {
      sum += energies[link][pattern[link]];
    }
    return sum;
  }

  /** Returns the number of quarks on even sites and holes on odd ones. */
  int particles(byte[] pattern) {
    int sum = 0;
    for (int slot = graph.links(); slot < pattern.length; slot++) {
      sum += graph.matter().orElseThrow().particles(pattern[slot]);
    }
    return sum;
  }

  /** Returns a bit for each site with an odd number of particles. */
  public long oddSites(byte[] pattern) {
    long bits = 0;
    for (int slot = graph.links(); slot < pattern.length; slot++) {
      bits |=
          (graph.matter().orElseThrow().particles(pattern[slot]) & 1L) << (slot - graph.links());
    }
    return bits;
  }

  /**
   * Such as {@code 0:1/2 3:1/2 | (0,1):1}: each link with its irrep, then each site that has a
   * choice with the number of its invariant. Sites with quarks or holes follow a semicolon.
   */
  public String name(byte[] pattern, int state) {
    int[] invariants = invariants(pattern);
    StringBuilder choices = new StringBuilder();
    for (int site = invariants.length - 1, rest = state; site >= 0; rest /= invariants[site--]) {
      if (invariants[site] > 1) {
        choices.insert(0, " " + graph.siteName(site) + ":" + rest % invariants[site]);
      }
    }
    String links =
        IntStream.range(0, graph.realLinks())
            .filter(link -> pattern[link] != 0)
            .mapToObj(link -> link + ":" + name(link, pattern[link]))
            .collect(Collectors.joining(" "));
    String quarks =
        IntStream.range(graph.links(), pattern.length)
            .filter(slot -> pattern[slot] != 0)
            .mapToObj(
                slot -> " " + graph.siteName(slot - graph.links()) + name(slot, pattern[slot]))
            .collect(Collectors.joining());
    return (links.isEmpty() ? "empty" : links)
        + (choices.isEmpty() ? "" : " |" + choices)
        + (quarks.isEmpty() ? "" : " ;" + quarks);
  }
}
