package org.glueball.theory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.Refusal;
import org.glueball.api.TraceAlgebra;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.Memo;

/**
 * A gauge group on a lattice, with the weights of its links and loops. Every method starts from
 * one. Thread-safe.
 */
public class GaugeTheory {
  private final GaugeGroup group;
  private final LatticeSymmetry lattice;
  private final Hamiltonian hamiltonian;
  private final SectorNames names;
  private final Memo<Hamiltonian, Threshold> thresholds = new Memo<>();

  /**
   * Takes the default weights.
   *
   * @throws PluginException if a plugin breaks one of its laws
   */
  public GaugeTheory(GaugeGroup group, LatticeSymmetry lattice) {
    this(group, lattice, Map.of());
  }

  /**
   * Takes other weights than the defaults. Weights that break the point group reduce it.
   *
   * @param weights by name: {@code plaquette}, {@code rectangle}, {@code adjoint}, or a class of
   *     the lattice
   */
  public GaugeTheory(GaugeGroup group, LatticeSymmetry lattice, Map<String, Double> weights) {
    PluginException.requireLawful(group);
    PluginException.requireLawful(lattice);
    this.group = group;
    this.lattice = lattice;
    hamiltonian = Hamiltonian.of(group, lattice, weights);
    names = new SectorNames(hamiltonian, lattice.name());
  }

  /** Shares all of another theory. */
  protected GaugeTheory(GaugeTheory other) {
    this(other, other.chargeSite());
  }

  private GaugeTheory(GaugeTheory other, OptionalInt site) {
    group = other.group;
    lattice = other.lattice;
    names = other.names;
    hamiltonian =
        site.isPresent() ? other.hamiltonian.withChargesAt(site.getAsInt()) : other.hamiltonian;
  }

  /** Returns the same theory with its static charges on a site of the cell, counted from 0. */
  public GaugeTheory withChargesAt(int site) {
    return new GaugeTheory(
        this, OptionalInt.of(Objects.checkIndex(site, lattice.unitCell().sites().size())));
  }

  /** Returns the site that was chosen for static charges; {@link StringAxis} knows the default. */
  public OptionalInt chargeSite() {
    return hamiltonian.chosenSite();
  }

  /** Returns how many primitive cells the cell holds. If several, its momenta are folded. */
  public int primitiveCells() {
    return hamiltonian.primitiveCells();
  }

  /**
   * Returns the gauge group as a trace algebra.
   *
   * @throws Refusal if it was given by Cartan data; {@link #gaugeGroup} serves both
   */
  public TraceAlgebra group() {
    return hamiltonian.irreps().algebra();
  }

  /** Returns the gauge group. */
  public GaugeGroup gaugeGroup() {
    return group;
  }

  /** Returns n, the dimension of the plaquette's irrep. */
  public int colours() {
    return hamiltonian.irreps().defining().dimension();
  }

  /**
   * Returns the mean over the group of a power of {@code tr U + tr U^+}, which counts the singlets
   * in that product.
   */
  public long haarMoment(int power) {
    return singlets(hamiltonian.irreps().trivial(), power);
  }

  private long singlets(Irrep irrep, int factors) {
    if (factors == 0) {
      return irrep.isTrivial() ? 1 : 0;
    }
    Irrep strand = hamiltonian.irreps().defining();
    long count = 0;
    for (Irrep.Fusion product : List.of(irrep.times(strand), irrep.times(strand.conjugate()))) {
      for (Irrep part : product.irreps()) {
        count += product.copiesOf(part) * singlets(part, factors - 1);
      }
    }
    return count;
  }

  /** Returns the lattice. */
  public LatticeSymmetry lattice() {
    return lattice;
  }

  /** Returns every weight by its name, defaults included. */
  public Map<String, Double> weights() {
    return hamiltonian.weights();
  }

  /** Returns the weights that are not the defaults. */
  public Map<String, Double> changedWeights() {
    Map<String, Double> changed = new LinkedHashMap<>(weights());
    changed.entrySet().removeAll(Hamiltonian.defaults(lattice).entrySet());
    return changed;
  }

  /** Returns the number of directions in which the lattice repeats. */
  public int dimension() {
    return hamiltonian.periodic();
  }

  /** Tells whether the lattice has plaquettes. A chain has none. */
  public boolean hasPlaquettes() {
    return !lattice.unitCell().plaquettes().isEmpty();
  }

  /** Refuses a lattice on which pure gauge theory has no dynamics. */
  public void requirePlaquettes() {
    if (!hasPlaquettes()) {
      throw new Refusal(
          "the "
              + lattice.name()
              + " lattice has no plaquettes, so only quarks move on it; diagonalise and evolve take"
              + " those, with --mass");
    }
  }

  /** Returns the number of rotations and reflections that the methods use. */
  public int pointOperations() {
    return hamiltonian.group().rotations().size();
  }

  /**
   * Returns the most plaquettes in a row that the program's coordinates can hold on this lattice.
   */
  public int maxOrder() {
    return hamiltonian.lattice().maxOrder();
  }

  /** Returns the zero momentum. */
  public Momentum atRest() {
    return Momentum.of(new double[dimension()]);
  }

  /** Returns every sector at a momentum, those with C = + first. */
  public List<Sector> sectors(Momentum momentum) {
    return names.all(momentum);
  }

  /**
   * Returns the sectors that a name stands for at a momentum, if any. Letter case is ignored. At
   * rest a continuum J^PC such as {@code 2++} stands for all sectors that hold such states.
   */
  public List<Sector> sectors(String name, Momentum momentum) {
    return names.named(name, momentum);
  }

  /** Returns the one sector at rest that a name stands for. */
  public Sector sector(String name) {
    List<Sector> found = sectors(name, atRest());
    if (found.size() != 1) {
      throw new Refusal(name + " is not one of the sectors " + sectors(atRest()));
    }
    return found.get(0);
  }

  /** Returns the sector of the vacuum. */
  public Sector scalar() {
    return sectors(atRest()).stream().filter(Sector::isScalar).findFirst().orElseThrow();
  }

  /** Returns where the states of two glueballs begin. */
  public Threshold threshold() {
    return thresholds.get(hamiltonian, () -> new Threshold(this));
  }

  /** Returns the J^PC of least spin that a sector at rest holds, such as {@code 0++}. */
  public Optional<String> lowestSpin(Sector sector) {
    return names.lowestSpin(sector);
  }

  /**
   * Returns the terms of H and their symmetry, for the built-in methods. Its type is internal, and
   * may change.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag")
  public Hamiltonian hamiltonian() {
    return hamiltonian;
  }

  @Override
  public String toString() {
    return group.name() + " " + lattice.name();
  }
}
