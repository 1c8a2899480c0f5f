package org.glueball.api.law;

import static org.glueball.api.law.Law.require;

import java.util.List;
import org.glueball.api.LieGroup;

/** Checks that Cartan data describe an irrep of a compact simple group. */
final class LieGroupLaws {
  private static final int HIGHEST_RANK = 32;
  private static final int HIGHEST_LABEL = 50;

  private final LieGroup group;

  LieGroupLaws(LieGroup group) {
    this.group = group;
  }

  List<Law> all() {
    return List.of(
        new Law(
            "the Cartan matrix is well formed", () -> Law.about("cartanMatrix", -1, this::shape)),
        new Law(
            "the Cartan matrix is that of a compact simple group",
            () -> Law.about("cartanMatrix", -1, this::simple)),
        new Law(
            "the highest weight is that of a non-trivial irrep",
            () -> Law.about("highestWeight", -1, this::weight)));
  }

  private void shape() {
    List<List<Integer>> cartan = group.cartanMatrix();
    int rank = cartan.size();
    require(
        rank > 0 || group.charged(),
        "without roots and charge the group is finite, and has no derivatives");
    require(rank <= HIGHEST_RANK, "the rank is above " + HIGHEST_RANK);
    require(cartan.stream().allMatch(row -> row.size() == rank), "it is not square");
    for (int i = 0; i < rank; i++) {
      for (int j = 0; j < rank; j++) {
        int entry = cartan.get(i).get(j);
        require(
            i == j
                ? entry == 2
                : entry <= 0 && entry >= -3 && (entry == 0) == (cartan.get(j).get(i) == 0),
            "it needs 2 on the diagonal, and elsewhere 0 to -3 with the zeros in symmetric places");
      }
    }
  }

  private void simple() {
    List<List<Integer>> cartan = group.cartanMatrix();
    int rank = cartan.size();
    double[][] rest = Square.of(rank, (i, j) -> cartan.get(i).get(j)).entries();
    for (int pivot = 0; pivot < rank; pivot++) {
      require(
          rest[pivot][pivot] > 1e-9, "a leading minor is not positive, so the algebra is infinite");
      for (int i = pivot + 1; i < rank; i++) {
        double factor = rest[i][pivot] / rest[pivot][pivot];
        for (int j = 0; j < rank; j++) {
          rest[i][j] -= factor * rest[pivot][j];
        }
      }
    }
    // The diagram of a finite algebra has no cycle, so it is connected if it has rank - 1 edges.
    long entries = cartan.stream().flatMap(List::stream).filter(entry -> entry < 0).count();
    require(
        rank == 0 || entries == 2L * (rank - 1),
        "its diagram falls apart, and a product of simple groups has several couplings");
  }

  private void weight() {
    List<Integer> labels = group.highestWeight();
    require(
        labels.size() == group.cartanMatrix().size(),
        "it needs "
            + group.cartanMatrix().size()
            + " Dynkin labels, one per row of the Cartan matrix");
    require(
        labels.stream().allMatch(label -> label >= 0 && label <= HIGHEST_LABEL),
        "a Dynkin label lies from 0 to " + HIGHEST_LABEL);
    require(
        labels.isEmpty() || labels.stream().anyMatch(label -> label > 0),
        "all its labels are zero");
  }
}
