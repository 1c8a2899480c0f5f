package org.glueball.internal.invariant;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.group.SiteType;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.SparseMatrix;
import org.glueball.internal.numeric.Vectors;

/**
 * Overlaps of site invariants: the only group theory that a product of two D-loop functions needs.
 *
 * <p>Overlaps are keyed by sorted non-trivial legs, so one entry serves every orientation of a
 * site; small recoupling matrices adapt it to the order in which a pattern stores its legs.
 * Thread-safe.
 */
public final class SiteAlgebra {
  private final Irreps irreps;
  private final ClebschGordan coefficients;
  private final Memo<SiteType, SiteInvariants> invariants = new Memo<>();
  private final Memo<LongList, double[]> overlaps = new Memo<>();
  private final Memo<Reordering, SparseMatrix> recouplings = new Memo<>();

  /** The legs that one of the three functions has at a site, in the order of the couplers. */
  private record Legs(SiteType type, int[] positions) {}

  /** A site's legs moved to new positions, after C if {@code conjugate}. */
  private record Reordering(SiteType target, List<Integer> positions, boolean conjugate) {}

  public SiteAlgebra(Irreps irreps) {
    this.irreps = irreps;
    coefficients = new ClebschGordan(irreps);
  }

  public ClebschGordan coefficients() {
    return coefficients;
  }

  SiteInvariants invariants(SiteType type) {
    return invariants.get(type, () -> new SiteInvariants(type, irreps.trivial(), coefficients));
  }

  /**
   * Returns the sign with which the trace around a loop holds its function, for one of its steps.
   *
   * @param leaving the position of the step's leg among the two at the corner that it leaves
   */
  public int cornerSign(Irrep irrep, int leaving, boolean backward) {
    // The trace joins that leg to the other by J.
    double[] overlap = new double[1];
    invariants(irreps.emptySite().with(irrep).with(irrep.conjugate()))
        .contract(
            List.of(new SiteInvariants.LegMap(1 - leaving, coefficients.metric(irrep))),
            new int[] {0},
            0,
            0,
            1,
            overlap);
    return (int) Math.signum(overlap[0]) * (backward ? coefficients.reversalSign(irrep) : 1);
  }

  /** The coefficient of each invariant of a in each product of invariants of b and c. */
  public Coefficients block(SiteKey key) {
    LongList codes = new LongArrayList(key.legs());
    List<Coupler> couplers = new ArrayList<>(key.legs());
    for (int leg = 0; leg < key.legs(); leg++) {
      // The mix is one-to-one, and keeps the hashes of these lists apart.
      codes.add(HashCommon.mix(key.coupler(leg)));
      couplers.add(Coupler.unpack(key.coupler(leg), irreps));
    }
    Legs[] legs = {
      legs(couplers, Coupler::a), legs(couplers, Coupler::b), legs(couplers, Coupler::c)
    };
    double[] tensor = overlaps.get(codes, () -> overlap(couplers, legs[0], legs[1], legs[2]));
    int inner = 1;
    for (int function : new int[] {SiteKey.A, SiteKey.C, SiteKey.B}) {
      SiteType type = legs[function].type();
      Integer[] positions = new Integer[type.legs().size()];
      for (int leg = 0; leg < key.legs(); leg++) {
        if (legs[function].positions()[leg] >= 0) {
          positions[key.position(leg, function)] = legs[function].positions()[leg];
        }
      }
      if (positions.length > 0) {
        Reordering reordering = new Reordering(type, List.of(positions), key.conjugated(function));
        tensor =
            recouplings
                .get(reordering, () -> recoupling(reordering))
                .apply(tensor, type.invariants(), inner);
        inner *= type.invariants();
      }
    }
    int countA = legs[SiteKey.A].type().invariants();
    int countC = legs[SiteKey.C].type().invariants();
    Coefficients block = new Coefficients();
    for (int k = 0; k < tensor.length; k++) {
      if (Math.abs(tensor[k]) > SparseMatrix.NEGLIGIBLE) {
        block.add(k % countA, k / countA / countC, k / countA % countC, tensor[k]);
      }
    }
    return block;
  }

  private Legs legs(List<Coupler> couplers, Function<Coupler, Irrep> irrep) {
    SiteType type = irreps.emptySite();
    int[] positions = new int[couplers.size()];
    for (int leg = 0; leg < positions.length; leg++) {
      Irrep own = irrep.apply(couplers.get(leg));
      type = type.with(own);
      positions[leg] = own.isTrivial() ? -1 : 0;
      for (int other = 0; other < positions.length; other++) {
        int id = irrep.apply(couplers.get(other)).id();
        if (id > 0 && (id < own.id() || (id == own.id() && other < leg))) {
          positions[leg]++;
        }
      }
    }
    return new Legs(type, positions);
  }

  /** The overlaps with indices b, c, a, the last running fastest. */
  private double[] overlap(List<Coupler> couplers, Legs a, Legs b, Legs c) {
    int countA = a.type().invariants();
    double[] overlap = new double[b.type().invariants() * c.type().invariants() * countA];
    if (b.type().legs().isEmpty() || c.type().legs().isEmpty()) {
      for (int k = 0; k < countA; k++) {
        overlap[k * countA + k] = 1;
      }
      return overlap;
    }
    SiteInvariants ofA = invariants(a.type());
    SiteInvariants ofB = invariants(b.type());
    SiteInvariants ofC = invariants(c.type());
    List<SiteInvariants.LegMap> maps =
        IntStream.range(0, couplers.size())
            .mapToObj(
                leg ->
                    new SiteInvariants.LegMap(
                        a.positions()[leg], coefficients.isometry(couplers.get(leg))))
            .toList();
    int pinned = ofC.pinnedLeg();
    int[] entriesOfC =
        IntStream.range(0, ofC.entries()).filter(entry -> ofC.states(entry)[pinned] == 0).toArray();
    int[] columns = new int[couplers.size()];
    double[] contracted = new double[countA];
    double[] partial = new double[ofC.count() * countA];
    for (int entryB = 0; entryB < ofB.entries(); entryB++) {
      Arrays.fill(partial, 0);
      for (int entryC : entriesOfC) {
        for (int leg = 0; leg < columns.length; leg++) {
          columns[leg] =
              state(ofB, entryB, b.positions()[leg]) * couplers.get(leg).c().dimension()
                  + state(ofC, entryC, c.positions()[leg]);
        }
        Arrays.fill(contracted, 0);
        ofA.contract(maps, columns, 0, 0, c.type().legs().get(pinned).dimension(), contracted);
        addOuterProduct(partial, ofC.values(entryC), contracted);
      }
      addOuterProduct(overlap, ofB.values(entryB), partial);
    }
    return overlap;
  }

  private static int state(SiteInvariants invariants, int entry, int position) {
    return position < 0 ? 0 : invariants.states(entry)[position];
  }

  /** The matrix whose column k holds the overlaps of target invariant k with the moved ones. */
  private SparseMatrix recoupling(Reordering reordering) {
    SiteInvariants target = invariants(reordering.target());
    SiteType type = irreps.emptySite();
    List<SiteInvariants.LegMap> maps = new ArrayList<>();
    for (int position : reordering.positions()) {
      Irrep moved = reordering.target().legs().get(position);
      Irrep stored = reordering.conjugate() ? moved.conjugate() : moved;
      type = type.with(stored);
      maps.add(
          new SiteInvariants.LegMap(
              position,
              reordering.conjugate()
                  ? coefficients.metric(stored)
                  : coefficients.isometry(
                      new Coupler(irreps.trivial(), stored, stored, 0, false))));
    }
    SiteInvariants source = invariants(type);
    int pinned = source.pinnedLeg();
    double[][] columns = new double[target.count()][source.count()];
    for (int entry = 0; entry < source.entries(); entry++) {
      if (source.states(entry)[pinned] == 0) {
        double[] contracted = new double[target.count()];
        target.contract(
            maps, source.states(entry), 0, 0, type.legs().get(pinned).dimension(), contracted);
        for (int k = 0; k < contracted.length; k++) {
          Vectors.add(columns[k], contracted[k], source.values(entry));
        }
      }
    }
    return SparseMatrix.ofColumns(columns);
  }

  private static void addOuterProduct(double[] sum, double[] left, double[] right) {
    for (int i = 0; i < left.length; i++) {
      if (left[i] != 0) {
        for (int k = 0; k < right.length; k++) {
          sum[i * right.length + k] += left[i] * right[k];
        }
      }
    }
  }
}
