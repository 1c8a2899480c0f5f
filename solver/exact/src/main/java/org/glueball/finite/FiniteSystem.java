package org.glueball.finite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.glueball.analysis.Coupling;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.glueball.engine.Progress;
import org.glueball.internal.export.MatrixMarket;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.hamiltonian.PairThreshold;
import org.glueball.internal.network.Cutoffs;
import org.glueball.internal.network.GraphSymmetry;
import org.glueball.internal.network.Labels;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.network.Start;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.theory.GaugeTheory;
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
 * <p>The states are those that H reaches from the empty lattice, so no flux winds around a torus
 * unless there are {@linkplain #withQuarks quarks}. One pattern of each orbit of the symmetry is
 * stored, and V is applied site by site, with no matrix.
 */
public final class FiniteSystem {

  /** The most rows of an export. More would make files of many gigabytes. */
  public static final int MOST_EXPORTED = 5_000_000;

  private final FiniteLattice lattice;
  private final double cutoff;
  private final Labels labels;
  private final Progress progress;

  /** The states with all symmetries in use, and those with none. */
  private final Memo<Boolean, SpinNetworks> networks = new Memo<>();

  /** Each sector has one space, so that its states can be compared. */
  private final Memo<FiniteSector, SectorStates> spaces = new Memo<>();

  /** Counts nothing yet. */
  public FiniteSystem(GaugeTheory theory, Shape shape, double cutoff) {
    this(theory, shape, cutoff, Progress.NONE);
  }

  /** The same with a listener for long work. */
  public FiniteSystem(GaugeTheory theory, Shape shape, double cutoff, Progress progress) {
    this(new FiniteLattice(theory, shape, Optional.empty()), cutoff, progress);
  }

  private FiniteSystem(FiniteLattice lattice, double cutoff, Progress progress) {
    this.lattice = lattice;
    this.cutoff = cutoff;
    this.progress = progress;
    labels = new Labels(lattice.graph(), cutoff);
    if (labels.irreps().size() == 1) {
      throw new Refusal(
          "this cutoff leaves only the empty lattice; the plaquette's irrep has "
              + PlaquetteIrrep.of(lattice.theory().gaugeGroup()));
    }
  }

  /** Returns the same with staggered quarks. */
  public FiniteSystem withQuarks(Quarks quarks) {
    FiniteSystem system =
        new FiniteSystem(
            new FiniteLattice(theory(), shape(), Optional.of(quarks)), cutoff, progress);
    system.bareStart();
    return system;
  }

  FiniteSystem withShape(Shape other) {
    return new FiniteSystem(new FiniteLattice(theory(), other, quarks()), cutoff, progress);
  }

  private Start bareStart() {
    return Start.empty(lattice.graph(), labels, GraphSymmetry.none(lattice.graph()));
  }

  SpinNetworks networks() {
    return networks.get(
        true,
        () -> networks(Start.empty(lattice.graph(), labels, lattice.sectors().symmetry()), ""));
  }

  /** A baryon on the first site has no symmetry. */
  private SpinNetworks ofStart() {
    return quarks().filter(quarks -> quarks.baryons() != 0).isEmpty()
        ? networks()
        : networks.get(false, networks()::withoutSymmetry);
  }

  private SpinNetworks networks(Start start, String with) {
    return new SpinNetworks(
        start,
        lattice.takesField(),
        shape() + with,
        progress,
        (size, how) -> cost().require(size, with, how, 1, 1));
  }

  /**
   * Returns the same lattice with another cutoff. This is quick, since the two share their
   * symmetry.
   */
  public FiniteSystem withCutoff(double other) {
    return new FiniteSystem(lattice, other, progress);
  }

  /**
   * Returns the same lattice with the irreps that one more strand on a link can make; nothing if a
   * link cannot have more.
   */
  public Optional<FiniteSystem> withNextCutoff() {
    double next = Cutoffs.next(theory(), labels.irreps(), cutoff);
    try {
      return next > cutoff ? Optional.of(withCutoff(next)) : Optional.empty();
    } catch (Refusal tooManyIrreps) {
      return Optional.empty();
    }
  }

  /**
   * Returns the same with a cutoff that cuts nothing, if the lattice is an open chain.
   *
   * @throws TooLarge if its links have too many irreps
   */
  public Optional<FiniteSystem> withoutCutoff() {
    OptionalDouble largest = lattice.largestCasimir();
    try {
      return largest.isPresent()
          ? Optional.of(withCutoff(largest.getAsDouble()))
          : Optional.empty();
    } catch (Refusal tooManyIrreps) {
      throw new TooLarge(
          "the "
              + shape()
              + " has more than "
              + Byte.MAX_VALUE
              + " irreps on a link; give a cutoff, or take fewer sites");
    }
  }

  /**
   * Tells whether the cutoff cuts nothing, as for a finite group that keeps all its irreps, or on
   * an open chain.
   */
  public boolean isUncut() {
    return lattice.largestCasimir().orElse(Cutoffs.ofGroup(theory())) <= cutoff;
  }

  /** Returns the Casimir of spin j, for SU(2) and SO(3). */
  public static double spin(GaugeTheory theory, double j) {
    return Cutoffs.ofSpin(theory, j);
  }

  /**
   * Returns the Casimir of the plaquette's irrep, or for a finite group the cutoff that keeps every
   * irrep.
   */
  public static double usualCutoff(GaugeTheory theory) {
    return Cutoffs.usual(theory);
  }

  /** Returns the theory. */
  public GaugeTheory theory() {
    return lattice.theory();
  }

  /** Returns the quarks, if there are any. */
  public Optional<Quarks> quarks() {
    return lattice.quarks();
  }

  /** Returns the shape. */
  public Shape shape() {
    return lattice.shape();
  }

  /** Returns the largest Casimir on a link. */
  public double cutoff() {
    return cutoff;
  }

  /** Returns the names of the irreps that a link may carry. */
  public List<String> irreps() {
    return labels.irreps().stream().map(Irrep::toString).toList();
  }

  /**
   * Returns the sites, links and plaquettes, in the order of the names of states and of local
   * values.
   */
  public FiniteGeometry geometry() {
    return FiniteGeometry.of(lattice.graph());
  }

  /** Returns the size to a factor of about three, at once. */
  public FiniteSize estimate() {
    return networks().estimate();
  }

  /** Returns the time and the heap that work on it takes. */
  public FiniteCost cost() {
    return new FiniteCost(this, lattice, labels);
  }

  /** Returns the number of spin networks, before any symmetry is used. */
  public long states() {
    return networks().states();
  }

  /** Returns one momentum of each star; only rest on an open lattice. */
  public List<Momentum> momenta() {
    return lattice.sectors().momenta();
  }

  /** Returns how many momenta symmetry makes of one. */
  public int starSize(Momentum momentum) {
    return lattice.sectors().starSize(momentum);
  }

  /** Returns every sector at a momentum that the shape allows. */
  public List<FiniteSector> sectors(Momentum momentum) {
    return List.copyOf(lattice.sectors().at(momentum).keySet());
  }

  /**
   * Returns those that a name stands for, as {@link GaugeTheory#sectors(String, Momentum)} does.
   */
  public List<FiniteSector> sectors(String name, Momentum momentum) {
    return lattice.sectors().named(name, momentum);
  }

  /** Returns the one sector at rest that a name stands for. */
  public FiniteSector sector(String name) {
    List<FiniteSector> found = sectors(name, theory().atRest());
    if (found.size() != 1) {
      throw new Refusal(name + " is not one of the sectors " + sectors(theory().atRest()));
    }
    return found.get(0);
  }

  /** Tells whether a sector has every symmetry, like the vacuum of pure gauge theory. */
  public boolean isScalar(FiniteSector sector) {
    return lattice.sectors().isTrivial(sector);
  }

  /** Returns the sectors in which the vacuum is looked for. */
  public List<FiniteSector> vacuumSectors() {
    return lattice.hasSymmetricVacuum()
        ? sectors(theory().atRest()).stream().filter(this::isScalar).toList()
        : lattice.sectors().all();
  }

  /** Solves for the lowest state of pure gauge theory. */
  public FiniteVacuum vacuum(double x) {
    return vacuum(new Coupling(x, null, null));
  }

  /** Solves for the lowest state. */
  public FiniteVacuum vacuum(Coupling coupling) {
    return new FiniteVacuum(this, FiniteOperator.hamiltonian(coupling), coupling.label());
  }

  /** Solves for the lowest state of any operator. */
  public FiniteVacuum vacuum(FiniteOperator hamiltonian) {
    return new FiniteVacuum(this, hamiltonian, "an operator");
  }

  /** Returns the thermal states of all sectors, down to some temperature in units of H. */
  public ThermalStates thermal(Coupling coupling, double coldest, long seed) {
    Map<SectorStates, Integer> copies = new LinkedHashMap<>();
    lattice
        .sectors()
        .all()
        .forEach(
            sector -> copies.put(space(sector), sector.degeneracy() * starSize(sector.momentum())));
    return new ThermalStates(
        networks(), copies, coupling, coldest, seed, ThermalStates.LARGEST_EXACT);
  }

  /**
   * Returns the state with no flux on any link: with quarks the bare vacuum, and any baryons on its
   * first sites.
   */
  public FiniteState emptyLattice() {
    return ofStart().startingState();
  }

  /** Returns the evolution of pure gauge theory from the empty lattice. */
  public Quench quench(double x) {
    return quench(new Coupling(x, null, null));
  }

  /** Returns the evolution from the empty lattice. */
  public Quench quench(Coupling coupling) {
    return new Quench(ofStart(), ofStart()::startingState, coupling, Probe.NONE);
  }

  /** Returns the evolution from the vacuum of another coupling. */
  public Quench quench(Coupling from, Coupling coupling) {
    return new Quench(networks(), () -> vacuum(from).state(), coupling, Probe.NONE);
  }

  /**
   * Returns a string that winds around each periodic direction once, once backward or not at all,
   * as 1, -1 or 0 says.
   */
  public FiniteString flux(List<Integer> turns) {
    return new FiniteString(
        bareStart().winding(turns),
        lattice.takesField(),
        () -> networks(networks().start().winding(turns), " with a flux"));
  }

  /**
   * Returns the string from a quark in the first cell to an antiquark some cells along the first
   * basis vector.
   */
  public FiniteString charges(int distance) {
    return new FiniteString(
        bareStart().betweenCharges(distance, cutoff),
        lattice.takesField(),
        () ->
            networks(
                networks().start().betweenCharges(distance, cutoff),
                " with charges " + distance + " apart"));
  }

  /**
   * Writes electric.mtx, magnetic.mtx, states.tsv and links.tsv into a folder, for all states or
   * for one sector. The Hamiltonian is {@code electric - x magnetic}, and quarks add {@code T
   * hopping + M mass}. A sector also gets basis.mtx, which takes its states to all spin networks,
   * and their list full-states.tsv, unless those are too many.
   *
   * @return the number of rows
   */
  public int export(Path folder, Optional<FiniteSector> sector) throws IOException {
    return networks().export(folder, sector.map(this::representation));
  }

  /** Tells whether the spin networks are few enough to be exported. */
  public boolean exportsWhole() {
    return networks().exportsWhole();
  }

  /** Removes the files that an earlier export left in a folder, and no others. */
  public static void removeMatrices(Path folder) throws IOException {
    MatrixMarket.removeFrom(folder);
  }

  /** Returns the terms of H as Pauli strings. The lattice may be far too large to solve. */
  public Qubits qubits() {
    return Qubits.of(labels, lattice.takesField());
  }

  /** Returns the bit string of each spin network, in the order of the rows of a whole export. */
  public List<String> bitStrings() {
    return networks().bitStrings();
  }

  double threshold(FiniteSector sector, double gap, ToDoubleFunction<FiniteSector> lowestGap) {
    return new PairThreshold(
            theory().hamiltonian(),
            lattice.sectors().symmetry().group(),
            lattice.sectors().littleGroup(theory().atRest()))
        .near(representation(sector), gap, name -> lowestGap.applyAsDouble(sector(name)));
  }

  SectorStates space(FiniteSector sector) {
    FiniteSector standard = lattice.sectors().standard(sector);
    return isScalar(sector)
        ? networks().symmetric()
        : spaces.get(
            standard, () -> new SectorStates(networks().terms(), representation(standard)));
  }

  private InducedRepresentation representation(FiniteSector sector) {
    return lattice.sectors().representation(sector);
  }
}
