package org.glueball.internal.group;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.glueball.api.FiniteGroup;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LieGroup;
import org.glueball.api.Refusal;
import org.glueball.api.TraceAlgebra;
import org.glueball.internal.numeric.Memo;
import org.jspecify.annotations.Nullable;

/** The irreps of one gauge group, found by adding one strand at a time. Thread-safe. */
public final class Irreps {
  /** Keys of site tables have 12 bits for an id. */
  private static final int MOST = 1 << 12;

  private final GaugeGroup group;
  private final RepresentationTheory theory;
  private final Memo<List<Irrep>, LinkContent> linkContents = new Memo<>();
  private final List<Irrep> byId = new CopyOnWriteArrayList<>();
  private final Map<List<Integer>, Irrep> byWeight = new HashMap<>();
  private final Memo<List<Integer>, Irrep[]> contents = new Memo<>();
  private final SiteType emptySite;
  private int expanded;

  /** Starts from the singlet and the defining irrep. */
  public Irreps(GaugeGroup group) {
    this.group = group;
    if (group instanceof TraceAlgebra algebra) {
      theory = new UnitaryGroups(algebra);
    } else if (group instanceof LieGroup cartan) {
      theory = new RootSystem(cartan);
    } else if (group instanceof FiniteGroup finite) {
      theory = FiniteIrreps.of(finite);
    } else {
      throw new Refusal(group.name() + " is no LieGroup, TraceAlgebra or FiniteGroup");
    }
    register(theory.zero(), null, false);
    addStrand();
    emptySite = SiteType.empty(trivial());
  }

  /** Returns the plugin. */
  public GaugeGroup group() {
    return group;
  }

  /** Returns the plugin's trace algebra, which the route by characters needs. */
  public TraceAlgebra algebra() {
    if (group instanceof TraceAlgebra algebra) {
      return algebra;
    }
    throw new Refusal(
        "the route by characters needs SU(n) or U(n) as a trace algebra, and "
            + group.name()
            + " is given by its Cartan matrix; compute by sites");
  }

  /** Returns the Lie algebra in the plaquette's irrep. */
  public Generators generators() {
    return weights().generators();
  }

  /** Returns the matrices of the irreps, if the group is finite. */
  public Optional<FiniteIrreps> finite() {
    return theory instanceof FiniteIrreps finite ? Optional.of(finite) : Optional.empty();
  }

  /**
   * Tells whether all coupling coefficients can be real. Then C takes every irrep to its conjugate.
   */
  public boolean hasRealCouplings() {
    return finite().map(FiniteIrreps::isReal).orElse(true);
  }

  /** Refuses a finite group. */
  public void requireDerivatives() {
    weights();
  }

  private WeightTheory weights() {
    if (theory instanceof WeightTheory weights) {
      return weights;
    }
    throw new Refusal(
        group.name()
            + " is a finite group, which has no derivatives and no adjoint irrep; only exact"
            + " diagonalisation and real time can use it");
  }

  /** Returns the adjoint irrep of the group's simple part; for U(1) the singlet. */
  public synchronized Irrep adjoint() {
    return find(weights().adjoint());
  }

  /** Returns the number of generators. */
  public int groupDimension() {
    Generators algebra = generators();
    return (adjoint().isTrivial() ? 0 : adjoint().dimension())
        + algebra.weights().get(0).size()
        - algebra.roots().size();
  }

  /** Returns all irreps that some number of strands can make. */
  public synchronized List<Irrep> upTo(int strands) {
    requireDerivatives();
    while (byId.get(byId.size() - 1).strands() < strands) {
      addStrand();
    }
    return byId.stream().filter(irrep -> irrep.strands() <= strands).toList();
  }

  /** Returns the content of a link that may carry these irreps, given by ascending id. */
  LinkContent content(List<Irrep> irreps) {
    return linkContents.get(irreps, () -> new LinkContent(this, irreps));
  }

  RepresentationTheory theory() {
    return theory;
  }

  /** Returns the singlet. */
  public Irrep trivial() {
    return byId.get(0);
  }

  /** Returns the irrep of a link variable. */
  public Irrep defining() {
    return byId.get(1);
  }

  /** Returns an irrep that has been met before. */
  public Irrep byId(int id) {
    return byId.get(id);
  }

  /** Tells whether C acts trivially and a loop equals its reverse, as for SU(2). */
  public boolean selfConjugate() {
    return defining().conjugate().equals(defining());
  }

  /** Returns the site with no legs, from which all others grow. */
  public SiteType emptySite() {
    return emptySite;
  }

  /** Returns the irreps on a link that the given numbers of strands cross forward and backward. */
  public Irrep[] onStrands(int forward, int backward) {
    return contents.get(
        List.of(forward, backward),
        () -> {
          if (forward + backward == 0) {
            return new Irrep[] {trivial()};
          }
          Irrep strand = forward > 0 ? defining() : defining().conjugate();
          Irrep[] fewer =
              forward > 0 ? onStrands(forward - 1, backward) : onStrands(0, backward - 1);
          return Arrays.stream(fewer)
              .flatMap(irrep -> Arrays.stream(irrep.times(strand).irreps()))
              .distinct()
              .sorted(Comparator.comparingInt(Irrep::id))
              .toArray(Irrep[]::new);
        });
  }

  synchronized Irrep.Fusion fuse(Irrep one, Irrep other) {
    if (other.dimension() > one.dimension()) {
      return fuse(other, one);
    }
    Map<Irrep, Integer> copies = new TreeMap<>(Comparator.comparingInt(Irrep::id));
    theory
        .product(one.coordinates(), other.coordinates())
        .forEach(share -> copies.put(find(share.irrep()), share.copies()));
    return new Irrep.Fusion(
        copies.keySet().toArray(Irrep[]::new),
        copies.values().stream().mapToInt(count -> count).toArray());
  }

  private Irrep find(int[] highest) {
    List<Integer> weight = theory.labels(highest);
    while (!byWeight.containsKey(weight)) {
      addStrand();
    }
    return requireNonNull(byWeight.get(weight));
  }

  /** Registers all irreps that need one strand more than those known. */
  private void addStrand() {
    int known = byId.size();
    for (; expanded < known; expanded++) {
      Irrep parent = byId.get(expanded);
      for (boolean conjugate : List.of(false, true)) {
        theory
            .timesStrand(parent.coordinates(), conjugate)
            .forEach(share -> register(share.irrep(), parent, conjugate));
      }
    }
    for (Irrep irrep : byId.subList(known, byId.size())) {
      irrep.setConjugate(find(theory.conjugate(irrep.coordinates())));
    }
  }

  private void register(int[] highest, @Nullable Irrep parent, boolean fromConjugate) {
    if (!byWeight.containsKey(theory.labels(highest))) {
      if (byId.size() == MOST) {
        throw new Refusal(
            group.name() + " has more than " + MOST + " irreps at this order; choose a lower one");
      }
      Irrep irrep = new Irrep(this, byId.size(), highest, parent, fromConjugate);
      byWeight.put(theory.labels(highest), irrep);
      byId.add(irrep);
    }
  }
}
