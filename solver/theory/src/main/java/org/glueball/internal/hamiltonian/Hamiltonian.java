package org.glueball.internal.hamiltonian;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.glueball.api.CellSymmetry;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.LieGroup;
import org.glueball.api.PointGroup;
import org.glueball.api.Refusal;
import org.glueball.api.Site;
import org.glueball.api.TraceAlgebra;
import org.glueball.api.UnitCell;
import org.glueball.api.WeightClass;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.FixedPoint;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.LittleGroup;

/**
 * {@code H = sum_links w E^2 - x sum_loops w (chi + chi*)}, with the symmetry that its weights
 * leave. Every method starts from it.
 *
 * @param pointGroup with the plugin's names if it is the plugin's group
 * @param periodic along how many basis vectors the lattice repeats
 * @param weights every weight by its name, defaults included
 * @param potential the loops of one cell that are in V
 * @param chosenSite of static charges; empty for the default
 */
public record Hamiltonian(
    Irreps irreps,
    SpaceGroup group,
    PointGroup pointGroup,
    int periodic,
    Map<String, Double> weights,
    List<WeightedLoop> potential,
    OptionalInt chosenSite) {
  private static final double LEAST_LINK_WEIGHT = 1e-3;
  private static final double GREATEST_WEIGHT = 1e3;

  /**
   * The term {@code weight (chi + chi*)} for a loop of the cell at the origin.
   *
   * @param order that of its pattern
   */
  public record WeightedLoop(int[] steps, Irrep irrep, int order, double weight) {}

  /** Applies a user's weights to plugins that obey their laws. */
  public static Hamiltonian of(
      GaugeGroup group, LatticeSymmetry plugin, Map<String, Double> given) {
    Map<String, Double> weights = defaults(plugin);
    given.forEach(
        (name, weight) -> {
          if (weights.replace(name, weight) == null) {
            throw new Refusal(
                "unknown weight '"
                    + name
                    + "'; known on the "
                    + plugin.name()
                    + " lattice: "
                    + String.join(", ", weights.keySet()));
          }
        });
    UnitCell cell = plugin.unitCell();
    double[] links = DoubleStream.generate(() -> 1).limit(cell.links().size()).toArray();
    double[] plaquettes = DoubleStream.generate(() -> 1).limit(cell.plaquettes().size()).toArray();
    for (WeightClass members : plugin.weightClasses()) {
      double weight = requireNonNull(weights.get(members.name()));
      if (!members.links().isEmpty() && weight < LEAST_LINK_WEIGHT) {
        throw new Refusal(
            "the weight of "
                + members.name()
                + " must be at least "
                + LEAST_LINK_WEIGHT
                + ", since the equations divide by the electric energy");
      }
      members.links().forEach(k -> links[k] *= weight);
      members.plaquettes().forEach(k -> plaquettes[k] *= weight);
    }
    weights.forEach(
        (name, weight) -> {
          if (!(Math.abs(weight) <= GREATEST_WEIGHT)) {
            throw new Refusal(
                "the weight of " + name + " must be at most " + (int) GREATEST_WEIGHT + " in size");
          }
        });
    FixedPoint symmetry = FixedPoint.of(plugin).keeping(links, plaquettes);
    Irreps irreps = new Irreps(group);
    Lattice lattice = new Lattice(symmetry.cell(), symmetry.periodic(), links);
    return new Hamiltonian(
        irreps,
        new SpaceGroup(
            lattice, symmetry.pointGroup(), !irreps.selfConjugate() && irreps.hasRealCouplings()),
        symmetry.pointGroup(),
        plugin.periodicDirections(),
        Collections.unmodifiableMap(weights),
        potential(irreps, lattice, plaquettes, weights),
        OptionalInt.empty());
  }

  /** Returns the same with static charges on a site of the cell. */
  public Hamiltonian withChargesAt(int site) {
    return new Hamiltonian(
        irreps, group, pointGroup, periodic, weights, potential, OptionalInt.of(site));
  }

  /** Returns the site of the cell that static charges sit on. */
  public int chargeSite() {
    return chosenSite.orElseGet(
        () ->
            lattice().unitCell().sites().size() == 1 ? 0 : ShortestStrings.sites(lattice()).get(0));
  }

  /** Returns the shortest paths between charges some cells apart, with all their images. */
  public List<List<Site>> strings(int distance) {
    return ShortestStrings.of(group, chargeSite(), distance);
  }

  /** Returns how many primitive cells the cell holds, as the weights see it. */
  public int primitiveCells() {
    return (int) lattice().geometry().translations().stream().filter(this::keepsWeights).count();
  }

  private boolean keepsWeights(double[] shift) {
    UnitCell cell = lattice().unitCell();
    CellSymmetry lookUp = new CellSymmetry(cell, periodic);
    UnaryOperator<Site> moved =
        site -> cell.siteAt(Vectors.sum(cell.position(site), 1, shift)).orElseThrow();
    for (int k = 0; k < cell.links().size(); k++) {
      UnitCell.Link link = cell.links().get(k);
      if (lattice().weight(k)
          != lattice().weight(lookUp.link(moved.apply(link.tail()), moved.apply(link.head())))) {
        return false;
      }
    }
    for (List<Site> corners : cell.plaquettes()) {
      if (plaquetteWeight(lookUp.plaquette(corners))
          != plaquetteWeight(lookUp.plaquette(corners.stream().map(moved).toList()))) {
        return false;
      }
    }
    return true;
  }

  private double plaquetteWeight(int kind) {
    int[] steps = lattice().steps(Cells.ORIGIN + 2 * kind);
    return potential.stream()
        .filter(loop -> Arrays.equals(loop.steps(), steps))
        .mapToDouble(WeightedLoop::weight)
        .sum();
  }

  /** Returns the weights that a lattice has when none is given. */
  public static Map<String, Double> defaults(LatticeSymmetry plugin) {
    Map<String, Double> weights = new LinkedHashMap<>();
    weights.put("plaquette", 1.0);
    weights.put("rectangle", 0.0);
    weights.put("adjoint", 0.0);
    plugin.weightClasses().forEach(members -> weights.put(members.name(), members.weight()));
    return weights;
  }

  private static List<WeightedLoop> potential(
      Irreps irreps, Lattice lattice, double[] plaquettes, Map<String, Double> weights) {
    double adjoint = requireNonNull(weights.get("adjoint"));
    double rectangle = requireNonNull(weights.get("rectangle"));
    if (adjoint != 0 && irreps.adjoint().isTrivial()) {
      throw new Refusal(irreps.group().name() + " is abelian, so it has no adjoint term");
    }
    List<WeightedLoop> loops = new ArrayList<>();
    for (int kind = 0; kind < plaquettes.length; kind++) {
      int[] steps = lattice.steps(Cells.ORIGIN + 2 * kind);
      loops.add(
          new WeightedLoop(
              steps,
              irreps.defining(),
              1,
              requireNonNull(weights.get("plaquette")) * plaquettes[kind]));
      if (adjoint != 0) {
        loops.add(new WeightedLoop(steps, irreps.adjoint(), irreps.adjoint().strands(), adjoint));
      }
    }
    if (rectangle != 0) {
      Rectangles.required(lattice, 1, 2)
          .forEach(steps -> loops.add(new WeightedLoop(steps, irreps.defining(), 2, rectangle)));
    }
    loops.removeIf(loop -> loop.weight() == 0);
    if (loops.isEmpty() && plaquettes.length > 0) {
      throw new Refusal("every loop has the weight 0, so nothing depends on x");
    }
    return List.copyOf(loops);
  }

  /** Returns the lattice. */
  public Lattice lattice() {
    return group.lattice();
  }

  /** Tells whether V is the plain sum of all plaquettes. */
  public boolean isPlain() {
    return potential.size() == plaquettes().size()
        && potential.stream()
            .allMatch(
                loop ->
                    loop.weight() == 1
                        && loop.order() == 1
                        && loop.irrep().equals(irreps.defining()));
  }

  /** Returns the highest order of a loop in V. */
  public int sourceOrder() {
    return potential.stream().mapToInt(WeightedLoop::order).max().orElseThrow();
  }

  /** Returns the plaquettes of one cell, each with weight 1. */
  public List<WeightedLoop> plaquettes() {
    return IntStream.range(0, lattice().orientedPlaquettes() / 2)
        .mapToObj(
            kind ->
                new WeightedLoop(lattice().steps(Cells.ORIGIN + 2 * kind), irreps.defining(), 1, 1))
        .toList();
  }

  /** Tells whether the lattice has flat rectangles of a size. */
  public boolean hasRectangles(int width, int height) {
    return !Rectangles.of(lattice(), width, height).isEmpty();
  }

  /** Returns the flat rectangles of a size in one cell, each with weight 1. */
  public List<WeightedLoop> rectangles(int width, int height) {
    return Rectangles.required(lattice(), width, height).stream()
        .map(steps -> new WeightedLoop(steps, irreps.defining(), width * height, 1))
        .toList();
  }

  /** Returns the electric energy of a loop or a string in the plaquette's irrep. */
  public double electricEnergy(int[] steps) {
    return electric().along(steps, irreps.defining());
  }

  /** Returns the electric term. */
  public ElectricTerm electric() {
    return new ElectricTerm(lattice());
  }

  /** Returns the symmetry at a momentum, which has one coordinate per periodic direction. */
  public LittleGroup littleGroup(double[] momentum) {
    return new LittleGroup(
        group, pointGroup, Arrays.copyOf(momentum, lattice().unitCell().dimension()));
  }

  /** Returns the symmetry of the lattice with two static charges some cells apart. */
  public SpaceGroup withCharges(int distance) {
    return new SpaceGroup(
        lattice().withStrings(strings(distance)), pointGroup, group.hasConjugation());
  }

  /** Returns what E^2 and the symmetry depend on, as the keys of stored work have it. */
  public List<Object> electricFacts() {
    List<Object> facts = new ArrayList<>();
    if (irreps.group() instanceof TraceAlgebra algebra) {
      facts.addAll(
          List.of(
              algebra.fierz().exchange(),
              algebra.fierz().identity(),
              algebra.definingRepresentation().weights(),
              algebra.definingRepresentation().raising()));
    } else if (irreps.group() instanceof LieGroup cartan) {
      facts.addAll(List.of(cartan.cartanMatrix(), cartan.highestWeight(), cartan.charged()));
    }
    UnitCell cell = lattice().unitCell();
    facts.addAll(
        List.of(
            cell.sites(),
            cell.links().stream().map(link -> List.of(link.tail(), link.head())).toList(),
            cell.plaquettes(),
            pointGroup.operations()));
    List<Double> links =
        IntStream.range(0, cell.links().size()).mapToObj(lattice()::weight).toList();
    if (links.stream().anyMatch(weight -> weight != 1)) {
      facts.add(links);
    }
    if (!lattice().isPackedAsWritten()) {
      facts.add("reduced basis");
    }
    return facts;
  }

  /** Returns what V depends on. */
  public List<String> magneticFacts() {
    return potential.stream()
        .map(
            loop ->
                Arrays.toString(loop.steps())
                    + loop.irrep().id()
                    + Double.toHexString(loop.weight()))
        .toList();
  }
}
