package org.glueball.finite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.glueball.engine.Progress;
import org.glueball.internal.export.MatrixMarket;
import org.glueball.internal.export.Registers;
import org.glueball.internal.krylov.SymmetricDavidson;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.GraphSymmetry;
import org.glueball.internal.network.LocalOperator;
import org.glueball.internal.network.Matter;
import org.glueball.internal.network.Orbits;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.network.Start;
import org.glueball.internal.network.StateCount;
import org.glueball.internal.network.TermRows;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.theory.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * The states that H reaches from one pattern of a finite system. They are listed when first needed.
 * Thread-safe.
 */
final class SpinNetworks {
  /** The plaquette is as precise as the state, and a gap as its square. */
  static final double GROUND_RESIDUAL = 1e-9;

  /**
   * A residual that is this share of the distance to a lower state shows that a sector does not
   * reach it.
   */
  private static final double ROUGH_RESIDUAL = 0.01;

  /** What a state takes while its entanglement is found. */
  private static final double BYTES_PER_AMPLITUDE = 100;

  private final Start start;
  private final boolean takesField;
  private final String title;
  private final Progress progress;
  private final BiConsumer<FiniteSize, String> guard;
  private @Nullable TermRows terms;
  private @Nullable FiniteSize estimate;
  private @Nullable SectorStates symmetric;

  /**
   * Lists nothing yet.
   *
   * @param takesField whether their symmetry keeps a background field
   * @param title names them in the progress
   * @param guard refuses a size that is too large, given the word that says how well it is known
   */
  SpinNetworks(
      Start start,
      boolean takesField,
      String title,
      Progress progress,
      BiConsumer<FiniteSize, String> guard) {
    this.start = start;
    this.takesField = takesField;
    this.title = title;
    this.progress = progress;
    this.guard = guard;
  }

  Start start() {
    return start;
  }

  List<Graph.Loop> loops() {
    return start.graph().loops();
  }

  int plaquettes() {
    return (int) loops().stream().filter(Graph.Loop::plaquette).count();
  }

  int colours() {
    return start.graph().hamiltonian().irreps().defining().dimension();
  }

  boolean takesField() {
    return takesField;
  }

  /**
   * Returns a bound on the norm of the hopping term. An even site with z links adds at most the
   * root of z for each colour and flavour.
   */
  double hoppingNorm() {
    Graph graph = start.graph();
    Matter matter = graph.matter().orElseThrow();
    double sum = 0;
    for (int site = 0; site < graph.sites(); site++) {
      sum +=
          matter.isOdd(site)
              ? 0
              : Math.sqrt(
                  (double)
                      Arrays.stream(graph.ends(site))
                          .filter(end -> end < 2 * graph.realLinks())
                          .count());
    }
    return sum * colours() * matter.flavours();
  }

  /** Returns the chiral condensate that goes with some particles per site. */
  double condensate(double particles) {
    Matter matter = start.graph().matter().orElseThrow();
    return particles
        - (double) colours() * matter.flavours() * matter.oddSites() / start.graph().sites();
  }

  /**
   * Returns the numbers of the plaquettes among the loops, with those together that symmetry
   * permutes.
   */
  Collection<List<Integer>> plaquetteClasses() {
    Map<Set<Set<Integer>>, List<Integer>> classes = new LinkedHashMap<>();
    for (int number = 0; number < loops().size(); number++) {
      Graph.Loop loop = loops().get(number);
      Set<Set<Integer>> images = new HashSet<>();
      for (GraphSymmetry.Element element : start.symmetry().elements()) {
        images.add(
            Arrays.stream(loop.steps())
                .map(element::image)
                .mapToObj(Lattice::link)
                .collect(Collectors.toSet()));
      }
      if (loop.plaquette()) {
        classes.computeIfAbsent(images, unused -> new ArrayList<>()).add(number);
      }
    }
    return classes.values();
  }

  /** Returns the sites of a region, and refuses one whose entanglement would not fit the heap. */
  BitSet sitesIn(List<Integer> region) {
    BitSet sites = start.graph().region().sitesIn(start.graph(), region);
    double bytes = BYTES_PER_AMPLITUDE * estimate().states();
    if (bytes > (double) Runtime.getRuntime().maxMemory()) {
      throw new TooLarge(
          "the entanglement on the "
              + title
              + " takes all of its about "
              + Numerals.digits(estimate().states(), 2)
              + " states at once, in "
              + Numerals.bytes(bytes)
              + " of heap; take a smaller size or cutoff");
    }
    return sites;
  }

  void report(String task, long done, long total) {
    progress.report(title + ", " + task, done, total);
  }

  synchronized FiniteSize estimate() {
    if (estimate == null) {
      double[] counts = StateCount.estimate(start.graph(), start.labels());
      int order = start.symmetry().elements().size();
      estimate =
          new FiniteSize(
              counts[0],
              1.1 * counts[0] / order,
              1.1 * counts[1] / order,
              start.graph().linkEnds().size(),
              start.labels().channels());
    }
    return estimate;
  }

  /** Refuses at once what is unlikely to fit. */
  void require() {
    guard.accept(estimate(), "about ");
    new IrrepCoupling(start.labels().irreps()).require();
  }

  long states() {
    return terms().orbits().states();
  }

  synchronized TermRows terms() {
    if (terms == null) {
      require();
      FiniteSize expected = estimate();
      FiniteSize[] counted = {expected};
      Orbits orbits =
          new Orbits(
              start,
              (states, stored, patterns) -> {
                counted[0] =
                    new FiniteSize(
                        (double) states,
                        (double) stored,
                        patterns,
                        expected.links(),
                        expected.channels());
                guard.accept(counted[0], "over ");
                report("counting", patterns, Math.max(patterns + 1L, (long) expected.patterns()));
              });
      report("counting", 1, 1);
      int components = Math.max(1, Math.min(4, start.symmetry().elements().size() / 4));
      terms =
          new TermRows(
              orbits,
              LocalOperator.ofHamiltonian(start.labels()),
              counted[0].spareBytes(components, 2));
      new IrrepCoupling(start.labels().irreps())
          .run(start.graph().couplings(), progress, title + ", coupling irreps");
    }
    return terms;
  }

  /** Returns the states that have every symmetry of the starting pattern. */
  synchronized SectorStates symmetric() {
    if (symmetric == null) {
      symmetric =
          new SectorStates(terms(), InducedRepresentation.trivial(start.symmetry().group()));
    }
    return symmetric;
  }

  /** Returns the starting pattern as a state. It is the first that is stored. */
  FiniteState startingState() {
    return FiniteState.real(this, symmetric(), Vectors.unit(symmetric().length(), 0));
  }

  /**
   * Returns the lowest state of a sector, if it has any. One that lies clearly above some energy is
   * found only roughly.
   */
  Optional<SymmetricDavidson.Eigenpair> ground(
      SectorStates states, FiniteOperator hamiltonian, String task, double rival) {
    double tolerance = tolerance(hamiltonian, GROUND_RESIDUAL);
    return solver(states, hamiltonian, task, GROUND_RESIDUAL)
        .next(energy -> Math.max(tolerance, ROUGH_RESIDUAL * Math.min(1, energy - rival)))
        .map(found -> withPositiveStart(found, states.scalars()));
  }

  private static SymmetricDavidson.Eigenpair withPositiveStart(
      SymmetricDavidson.Eigenpair level, Scalars scalars) {
    Complex first = scalars.entry(level.vector(), 0);
    double[] turned = new double[level.vector().length];
    scalars.add(
        turned,
        first.abs() == 0 ? Complex.ONE : first.conjugate().divide(first.abs()),
        level.vector());
    return new SymmetricDavidson.Eigenpair(level.value(), turned, level.residual());
  }

  /** Rounding in a product with H grows with the coupling. */
  double tolerance(FiniteOperator hamiltonian, double residual) {
    return residual
        * Math.max(
            1, (Vectors.norm(hamiltonian.weights(this)) + Math.abs(hamiltonian.mass())) / 100);
  }

  /** Progress counts the digits of the residual. */
  SymmetricDavidson solver(
      SectorStates states, FiniteOperator hamiltonian, String task, double residual) {
    double tolerance = tolerance(hamiltonian, residual);
    long total = Math.round(10 * Math.log10(100 / tolerance));
    return new SymmetricDavidson(
        hamiltonian.on(this, states),
        norm ->
            report(
                task,
                norm < tolerance
                    ? total
                    : Math.max(0, Math.min(total - 1, (long) (10 * Math.log10(100 / norm)))),
                total));
  }

  /** Writes the matrices of all states or of one sector, and returns the number of rows. */
  int export(Path folder, Optional<InducedRepresentation> sector) throws IOException {
    if ((sector.isPresent() ? terms().orbits().stored() : states()) > FiniteSystem.MOST_EXPORTED) {
      throw new TooLarge(
          "there are "
              + states()
              + " states, and at most "
              + FiniteSystem.MOST_EXPORTED
              + " rows are exported; choose "
              + (sector.isPresent() ? "" : "one sector, or ")
              + "a smaller system");
    }
    MatrixMarket.Listener listener = (task, done, total) -> report("export, " + task, done, total);
    MatrixMarket matrices =
        new MatrixMarket(
            sector.map(one -> new SectorStates(terms(), one)).orElseGet(this::whole), listener);
    matrices.writeTo(
        folder,
        sector.filter(unused -> exportsWhole()).map(unused -> new MatrixMarket(whole(), listener)),
        takesField);
    return matrices.size();
  }

  boolean exportsWhole() {
    return states() <= FiniteSystem.MOST_EXPORTED;
  }

  /** Returns the bit string of each state, in the order of the rows of a whole export. */
  List<String> bitStrings() {
    Orbits orbits = whole().terms().orbits();
    Registers registers = new Registers(start.labels());
    List<String> strings = new ArrayList<>();
    for (int orbit = 0; orbit < orbits.size(); orbit++) {
      for (int state = 0; state < orbits.dimension(orbit); state++) {
        strings.add(registers.bits(orbits.pattern(orbit), state));
      }
    }
    return strings;
  }

  /** Returns the same states with no symmetry in use. */
  SpinNetworks withoutSymmetry() {
    return start.symmetry().elements().size() == 1
        ? this
        : new SpinNetworks(start.withoutSymmetry(), takesField, title, progress, guard);
  }

  private SectorStates whole() {
    Start plain = start.withoutSymmetry();
    Orbits all = new Orbits(plain, (states, stored, patterns) -> {});
    return new SectorStates(
        new TermRows(all, LocalOperator.ofHamiltonian(plain.labels()), 0),
        InducedRepresentation.trivial(plain.symmetry().group()));
  }
}
