package org.glueball.internal.group;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.glueball.api.IntMatrix;
import org.glueball.api.TraceAlgebra;
import org.glueball.internal.numeric.Memo;
import org.jspecify.annotations.Nullable;

/** The irreps of one gauge group, found by adding one strand at a time. Thread-safe. */
public final class Irreps {
  private final TraceAlgebra algebra;
  private final IntMatrix weights;
  private final List<Irrep> byId = new CopyOnWriteArrayList<>();
  private final Map<List<Integer>, Irrep> byWeight = new HashMap<>();
  private final Memo<List<Integer>, Irrep[]> contents = new Memo<>();
  private final SiteType emptySite;
  private int expanded;

  /** Starts from the singlet and the defining irrep. */
  public Irreps(TraceAlgebra algebra) {
    this.algebra = algebra;
    weights = algebra.definingRepresentation().weights();
    register(new int[algebra.colours()], null, false);
    addStrand();
    emptySite = SiteType.empty(trivial());
  }

  /** Returns the plugin. */
  public TraceAlgebra algebra() {
    return algebra;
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

  List<Integer> weight(int[] rows) {
    List<Integer> weight = new ArrayList<>();
    for (int label = 0; label < weights.columns(); label++) {
      int sum = 0;
      for (int state = 0; state < rows.length; state++) {
        sum += rows[state] * weights.get(state, label);
      }
      weight.add(sum);
    }
    return weight;
  }

  /** The Racah-Speiser rule. */
  synchronized Irrep.Fusion fuse(Irrep one, Irrep other) {
    if (other.dimension() > one.dimension()) {
      return fuse(other, one);
    }
    Map<Irrep, Integer> copies = new TreeMap<>(Comparator.comparingInt(Irrep::id));
    YoungDiagrams.forEachWeight(
        other.rows(),
        weight -> {
          int[] rows =
              IntStream.range(0, weight.length).map(i -> one.rows()[i] + weight[i]).toArray();
          int sign = YoungDiagrams.straighten(rows);
          if (sign != 0) {
            copies.merge(find(rows), sign, Integer::sum);
          }
        });
    copies.values().removeIf(count -> count == 0);
    return new Irrep.Fusion(
        copies.keySet().toArray(Irrep[]::new),
        copies.values().stream().mapToInt(count -> count).toArray());
  }

  private Irrep find(int[] rows) {
    List<Integer> weight = weight(rows);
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
      for (int box : new int[] {1, -1}) {
        for (int row = 0; row < algebra.colours(); row++) {
          int[] rows = parent.rows().clone();
          rows[row] += box;
          if (YoungDiagrams.straighten(rows) != 0) {
            register(rows, parent, box < 0);
          }
        }
      }
    }
    for (Irrep irrep : byId.subList(known, byId.size())) {
      int[] rows = irrep.rows();
      irrep.setConjugate(
          find(IntStream.range(0, rows.length).map(i -> -rows[rows.length - 1 - i]).toArray()));
    }
  }

  private void register(int[] rows, @Nullable Irrep parent, boolean fromConjugate) {
    if (!byWeight.containsKey(weight(rows))) {
      Irrep irrep = new Irrep(this, byId.size(), rows, parent, fromConjugate);
      byWeight.put(weight(rows), irrep);
      byId.add(irrep);
    }
  }
}
