package org.glueball.internal.invariant;

import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.SiteType;
import org.glueball.internal.numeric.SparseMatrix;
import org.glueball.internal.numeric.Vectors;

/**
 * An orthonormal basis of the invariant tensors at a site, from coupling its legs one by one.
 *
 * <p>Only entries of total weight zero exist. They are numbered, and each holds the state of every
 * leg and the value of every invariant. An entry's address is its states in mixed radix.
 */
final class SiteInvariants {
  private final List<Irrep> legs;
  private final long[] strides;
  private final int count;
  private final Long2IntOpenHashMap entryAt = new Long2IntOpenHashMap();
  private final List<int[]> states = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();

  SiteInvariants(SiteType type, Irrep trivial, ClebschGordan coefficients) {
    legs = type.legs();
    strides = new long[legs.size()];
    for (int leg = legs.size() - 1; leg >= 0; leg--) {
      strides[leg] =
          leg == legs.size() - 1
              ? 1
              : Math.multiplyExact(strides[leg + 1], legs.get(leg + 1).dimension());
    }
    entryAt.defaultReturnValue(-1);
    List<List<SiteType.Coupling>> paths = type.couplings();
    count = paths.size();
    Long2DoubleMap[] partial = new Long2DoubleMap[legs.size() + 1];
    partial[0] = new Long2DoubleLinkedOpenHashMap(new long[] {0}, new double[] {1});
    for (int invariant = 0; invariant < count; invariant++) {
      List<SiteType.Coupling> path = paths.get(invariant);
      boolean shared = invariant > 0;
      for (int leg = 0; leg < legs.size(); leg++) {
        shared = shared && path.get(leg).equals(paths.get(invariant - 1).get(leg));
        if (!shared) {
          Coupler coupler =
              new Coupler(
                  leg == 0 ? trivial : path.get(leg - 1).irrep(),
                  legs.get(leg),
                  path.get(leg).irrep(),
                  path.get(leg).copy(),
                  false);
          partial[leg + 1] = couple(partial[leg], coupler, coefficients.isometry(coupler));
        }
      }
      record(invariant, partial[legs.size()]);
    }
  }

  /** Adds a leg to a tensor whose last index is the state of the irrep reached so far. */
  private static Long2DoubleMap couple(
      Long2DoubleMap tensor, Coupler coupler, SparseMatrix isometry) {
    int before = coupler.b().dimension();
    int leg = coupler.c().dimension();
    Long2DoubleLinkedOpenHashMap coupled = new Long2DoubleLinkedOpenHashMap();
    for (Long2DoubleMap.Entry entry : tensor.long2DoubleEntrySet()) {
      for (int state = 0; state < leg; state++) {
        int column = (int) (entry.getLongKey() % before) * leg + state;
        long address = (entry.getLongKey() / before * leg + state) * coupler.a().dimension();
        for (int k = isometry.starts()[column]; k < isometry.starts()[column + 1]; k++) {
          coupled.addTo(
              address + isometry.rows()[k], entry.getDoubleValue() * isometry.values()[k]);
        }
      }
    }
    return coupled;
  }

  private void record(int invariant, Long2DoubleMap tensor) {
    for (Long2DoubleMap.Entry entry : tensor.long2DoubleEntrySet()) {
      long address = entry.getLongKey();
      if (Math.abs(entry.getDoubleValue()) > SparseMatrix.NEGLIGIBLE) {
        if (entryAt.putIfAbsent(address, states.size()) < 0) {
          int[] digits = new int[legs.size()];
          Arrays.setAll(digits, leg -> (int) (address / strides[leg] % legs.get(leg).dimension()));
          states.add(digits);
          values.add(new double[count]);
        }
        values.get(entryAt.get(address))[invariant] = entry.getDoubleValue();
      }
    }
  }

  /** The number of invariants. */
  int count() {
    return count;
  }

  int entries() {
    return states.size();
  }

  int[] states(int entry) {
    return states.get(entry);
  }

  double[] values(int entry) {
    return values.get(entry);
  }

  /**
   * The leg to hold at its first state in a contraction of invariants. By Schur's lemma every state
   * of a leg adds the same, so the sum is that of one state times the leg's dimension.
   */
  int pinnedLeg() {
    return IntStream.range(0, legs.size())
        .reduce(
            (one, other) -> legs.get(other).dimension() > legs.get(one).dimension() ? other : one)
        .orElseThrow();
  }

  /**
   * Adds to {@code sum} the invariants contracted with one column of a matrix on each of some legs.
   *
   * @param address the part of the address that the other legs fix
   */
  void contract(
      List<LegMap> maps, int[] columns, int next, long address, double factor, double[] sum) {
    if (next == maps.size()) {
      int entry = entryAt.get(address);
      if (entry >= 0) {
        Vectors.add(sum, factor, values.get(entry));
      }
      return;
    }
    SparseMatrix matrix = maps.get(next).matrix();
    long stride = maps.get(next).leg() < 0 ? 0 : strides[maps.get(next).leg()];
    for (int k = matrix.starts()[columns[next]]; k < matrix.starts()[columns[next] + 1]; k++) {
      contract(
          maps,
          columns,
          next + 1,
          address + stride * matrix.rows()[k],
          factor * matrix.values()[k],
          sum);
    }
  }

  /** A matrix whose rows are the states of one leg; leg -1 is a singlet, which has no index. */
  record LegMap(int leg, SparseMatrix matrix) {}
}
