package org.glueball.finite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.glueball.api.FiniteGroup;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.glueball.engine.Progress;
import org.glueball.internal.group.FiniteIrreps;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.hamiltonian.PairThreshold;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.GraphSymmetry;
import org.glueball.internal.network.Labels;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.network.Start;
import org.glueball.internal.network.StateCount;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.symmetry.LittleGroup;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;
import org.glueball.theory.PlaquetteIrrep;

/**
 * A theory on a finite lattice, with the irreps up to a Casimir on every link. Its spin networks
 * are an orthonormal basis, in which E^2 is diagonal and V is a product of site overlaps.
 * Thread-safe.
 *
 * <pre>{@code
 * FiniteSystem system = new FiniteSystem(theory, Shape.torus(3, 3), FiniteSystem.spin(theory, 1));
 * FiniteVacuum vacuum = system.vacuum(1.0);
 * double gap = vacuum.levels(system.sector("0++"), 1).get(0).gap();
 * }</pre>
 *
 * <p>The states are those that plaquettes reach from the empty lattice, so no flux winds around a
 * torus. One pattern of each orbit of the symmetry is stored, and V is applied site by site, with
 * no matrix.
 */
public final class FiniteSystem {

  private final GaugeTheory theory;
  private final Shape shape;
  private final double cutoff;
  private final Graph graph;
  private final Labels labels;
  private final GraphSymmetry symmetry;
  private final Progress progress;
  private final Memo<Momentum, LittleGroup> littleGroups = new Memo<>();
  private final SpinNetworks networks;

  /** Each sector has one space, so that its states can be compared. */
  private final Memo<FiniteSector, SectorStates> spaces = new Memo<>();

  /** Counts nothing yet. */
  public FiniteSystem(GaugeTheory theory, Shape shape, double cutoff) {
    this(theory, shape, cutoff, Progress.NONE);
  }

  /** The same with a listener for long work. */
  public FiniteSystem(GaugeTheory theory, Shape shape, double cutoff, Progress progress) {
    if (shape.cells().size() != theory.dimension()) {
      throw new Refusal(
          "the "
              + theory.lattice().name()
              + " lattice repeats in "
              + theory.dimension()
              + (theory.dimension() == 1 ? " direction" : " directions")
              + ", and "
              + shape.size()
              + " has "
              + shape.cells().size());
    }
    if (shape.cells().stream()
            .mapToDouble(cells -> cells)
            .reduce(theory.lattice().unitCell().links().size(), (one, other) -> one * other)
        > 600) {
      throw new TooLarge(
          shape
              + " has more than 600 links, and so far more states than any memory holds; a few"
              + " dozen links fit");
    }
    this.theory = theory;
    this.shape = shape;
    this.cutoff = cutoff;
    this.progress = progress;
    graph = new Graph(theory.hamiltonian(), shape.region());
    labels = labelsUpTo(cutoff);
    symmetry = GraphSymmetry.of(graph);
    networks = networks(Start.empty(graph, labels, symmetry), "");
  }

  private FiniteSystem(FiniteSystem other, double cutoff) {
    theory = other.theory;
    shape = other.shape;
    this.cutoff = cutoff;
    progress = other.progress;
    graph = other.graph;
    labels = labelsUpTo(cutoff);
    symmetry = other.symmetry;
    networks = networks(Start.empty(graph, labels, symmetry), "");
  }

  private SpinNetworks networks(Start start, String with) {
    return new SpinNetworks(
        start, shape + with, progress, (size, how) -> require(size, with, how, 1, 1));
  }

  private Labels labelsUpTo(double casimir) {
    Labels found = new Labels(graph, casimir);
    if (found.irreps().size() == 1) {
      throw new Refusal(
          "this cutoff leaves only the empty lattice; the plaquette's irrep has "
              + PlaquetteIrrep.of(theory.gaugeGroup()));
    }
    return found;
  }

  /**
   * Returns the same lattice with another cutoff. This is quick, since the two share their
   * symmetry.
   */
  public FiniteSystem withCutoff(double other) {
    return new FiniteSystem(this, other);
  }

  /**
   * Returns the same lattice with the irreps that one more strand on a link can make; nothing if a
   * link cannot have more.
   */
  public Optional<FiniteSystem> withNextCutoff() {
    Irrep strand = graph.hamiltonian().irreps().defining();
    double next = cutoff;
    for (Irrep irrep : labels.irreps()) {
      for (Irrep product : irrep.times(strand).irreps()) {
        next = Math.max(next, ElectricTerm.eigenvalue(product));
      }
    }
    try {
      return next > cutoff ? Optional.of(withCutoff(next)) : Optional.empty();
    } catch (Refusal tooManyIrreps) {
      return Optional.empty();
    }
  }

  /** Returns the Casimir of spin j, for SU(2) and SO(3). */
  public static double spin(GaugeTheory theory, double j) {
    PlaquetteIrrep irrep = PlaquetteIrrep.of(theory.gaugeGroup());
    if (theory.gaugeGroup() instanceof FiniteGroup
        || !irrep.highestWeight().equals(List.of(irrep.dimension() - 1))) {
      throw new Refusal(
          "the irreps of "
              + theory.gaugeGroup().name()
              + " have no spin j; give the largest Casimir");
    }
    double own = (irrep.dimension() - 1) / 2.0;
    return irrep.casimir().doubleValue() * j * (j + 1) / (own * (own + 1));
  }

  /**
   * Returns the Casimir of the plaquette's irrep, or for a finite group the cutoff that keeps every
   * irrep.
   */
  public static double usualCutoff(GaugeTheory theory) {
    Irreps irreps = new Irreps(theory.gaugeGroup());
    return irreps
        .finite()
        .map(FiniteIrreps::largestElectricEnergy)
        .orElse(ElectricTerm.eigenvalue(irreps.defining()));
  }

  /** Returns the theory. */
  public GaugeTheory theory() {
    return theory;
  }

  /** Returns the shape. */
  public Shape shape() {
    return shape;
  }

  /** Returns the largest Casimir on a link. */
  public double cutoff() {
    return cutoff;
  }

  /** Returns the names of the irreps that a link may carry. */
  public List<String> irreps() {
    return labels.irreps().stream().map(Irrep::toString).toList();
  }

  /** Returns the tail and the head of each link, by the numbers that the names of states use. */
  public Map<Integer, List<String>> links() {
    return graph.linkEnds();
  }

  /** Returns the Cartesian positions of the tail and the head of each link. */
  public List<double[][]> linkPositions() {
    return graph.linkPositions();
  }

  /** Returns the size to a factor of about three, at once. */
  public FiniteSize estimate() {
    return networks.estimate();
  }

  /** Returns roughly the processor time to derive the coupling coefficients of the irreps. */
  public double couplingSeconds() {
    return new IrrepCoupling(labels.irreps()).seconds();
  }

  /**
   * Returns roughly the processor time that the most symmetric pattern adds to the solve of a
   * sector, or to its export.
   */
  public double symmetrisingSeconds(boolean export) {
    double states = StateCount.uniform(graph, labels);
    return 1e-6 * states * graph.linkEnds().size() + (export ? 1e-6 * states * states : 0);
  }

  /**
   * Checks, at once, that some levels of some sectors are likely to fit the heap.
   *
   * @throws TooLarge with the largest cutoff and the largest size that would
   */
  public void require(List<FiniteSector> sectors, int levels) {
    int components =
        sectors.stream().mapToInt(sector -> representation(sector).components()).max().orElse(1);
    require(estimate(), "", "about ", components, levels);
    new IrrepCoupling(labels.irreps()).require();
  }

  private void require(FiniteSize size, String with, String how, int components, int levels) {
    if (!size.fits(components, levels)) {
      throw new TooLarge(
          theory
              + " on the "
              + shape
              + (with.isEmpty() ? " with" : with + " and")
              + " the cutoff "
              + Numerals.plain(cutoff)
              + " has "
              + how
              + Numerals.digits(size.states(), 2)
              + " states, which take "
              + how
              + Numerals.bytes(size.heapBytes(components, levels))
              + " of heap, and there are "
              + Numerals.bytes((double) Runtime.getRuntime().maxMemory())
              + ". "
              + (with.isEmpty()
                  ? new SmallerSystems(this, labels, components, levels).largestThatFits()
                  : "A string leaves less symmetry than the vacuum, so it takes a smaller size or"
                      + " cutoff."));
    }
  }

  /** Returns the number of spin networks, before any symmetry is used. */
  public long states() {
    return networks.states();
  }

  /** Returns one momentum of each star; only rest on an open lattice. */
  public List<Momentum> momenta() {
    Set<List<Long>> stars = new HashSet<>();
    return shape.momenta().stream().filter(momentum -> stars.add(firstArm(momentum))).toList();
  }

  private List<Long> firstArm(Momentum momentum) {
    return Arrays.stream(littleGroup(momentum).star().get(0))
        .mapToObj(p -> Math.round(1e6 * p))
        .toList();
  }

  /** Returns how many momenta symmetry makes of one. */
  public int starSize(Momentum momentum) {
    return littleGroup(momentum).star().size();
  }

  /** Returns every sector at a momentum that the shape allows. */
  public List<FiniteSector> sectors(Momentum momentum) {
    return littleGroup(momentum).sectors().entrySet().stream()
        .map(
            sector ->
                new FiniteSector(sector.getKey(), momentum, sector.getValue().irrep().dimension()))
        .toList();
  }

  /**
   * Returns those that a name stands for, as {@link GaugeTheory#sectors(String, Momentum)} does.
   */
  public List<FiniteSector> sectors(String name, Momentum momentum) {
    List<String> names = littleGroup(momentum).named(name);
    return sectors(momentum).stream().filter(sector -> names.contains(sector.name())).toList();
  }

  /** Returns the one sector at rest that a name stands for. */
  public FiniteSector sector(String name) {
    List<FiniteSector> found = sectors(name, theory.atRest());
    if (found.size() != 1) {
      throw new Refusal(name + " is not one of the sectors " + sectors(theory.atRest()));
    }
    return found.get(0);
  }

  /** Tells whether a sector is the vacuum's. */
  public boolean isScalar(FiniteSector sector) {
    return representation(sector).isTrivial();
  }

  /** Solves for the lowest state with every symmetry. */
  public FiniteVacuum vacuum(double x) {
    return new FiniteVacuum(this, networks, x);
  }

  /** Returns the state with no flux on any link. */
  public FiniteState emptyLattice() {
    return networks.startingState();
  }

  /** Returns the evolution from the empty lattice. */
  public Quench quench(double x) {
    return new Quench(networks, x);
  }

  /**
   * Returns a string that winds around each periodic direction once, once backward or not at all,
   * as 1, -1 or 0 says.
   */
  public FiniteString flux(List<Integer> turns) {
    return new FiniteString(networks(networks.start().winding(turns), " with a flux"));
  }

  /**
   * Returns the string from a quark in the first cell to an antiquark some cells along the first
   * basis vector.
   */
  public FiniteString charges(int distance) {
    return new FiniteString(
        networks(
            networks.start().betweenCharges(distance, cutoff),
            " with charges " + distance + " apart"));
  }

  /**
   * Writes electric.mtx, magnetic.mtx, states.tsv and links.tsv into a folder, for all states or
   * for one sector. The Hamiltonian is {@code electric - x magnetic}. A sector also gets basis.mtx,
   * which takes its states to all spin networks, and their list full-states.tsv, unless those are
   * too many.
   *
   * @return the number of rows
   */
  public int export(Path folder, Optional<FiniteSector> sector) throws IOException {
    return networks.export(folder, sector.map(this::representation));
  }

  /** Tells whether the spin networks are few enough to be exported. */
  public boolean exportsWhole() {
    return networks.exportsWhole();
  }

  double threshold(FiniteSector sector, double gap, ToDoubleFunction<FiniteSector> lowestGap) {
    return new PairThreshold(graph.hamiltonian(), symmetry.group(), littleGroup(theory.atRest()))
        .near(representation(sector), gap, name -> lowestGap.applyAsDouble(sector(name)));
  }

  SectorStates space(FiniteSector sector) {
    return isScalar(sector)
        ? networks.symmetric()
        : spaces.get(sector, () -> new SectorStates(networks.terms(), representation(sector)));
  }

  private InducedRepresentation representation(FiniteSector sector) {
    return Optional.ofNullable(littleGroup(sector.momentum()).sectors().get(sector.name()))
        .orElseThrow(() -> new Refusal("the " + shape + " has no sector " + sector));
  }

  private LittleGroup littleGroup(Momentum momentum) {
    double[] fractions = shape.allowed(momentum);
    return littleGroups.get(momentum, () -> symmetry.at(fractions));
  }
}
