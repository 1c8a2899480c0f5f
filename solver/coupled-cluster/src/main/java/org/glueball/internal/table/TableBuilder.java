package org.glueball.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.PairWalk;
import org.glueball.internal.invariant.Coefficients;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.numeric.SparseMatrix;

/**
 * Computes a table in independent shards. A shard holds the triples that belong to a range of the
 * basis; its bytes depend on nothing but the theory and the truncation. Thread-safe.
 */
public final class TableBuilder {
  private static final int FEWEST_SHARDS = 32;
  private static final int MOST_SHARDS = 8192;

  /** The estimated cost that takes one thread a fraction of a second. */
  private static final double COST_OF_A_SHARD = 2e6;

  private final Basis basis;
  private final Triples triples;
  private final ThreadLocal<Worker> workers;
  private final int[] bounds;
  private final long fingerprint;

  private record Worker(PairWalk walk, MatrixElements.Kernel kernel) {}

  /** Plans the shards for the rule of a basis. */
  public TableBuilder(Basis basis, MatrixElements elements) {
    this.basis = basis;
    triples = Triples.of(basis);
    workers =
        ThreadLocal.withInitial(
            () -> {
              PairWalk walk = new PairWalk(basis);
              return new Worker(walk, elements.newKernel(walk.cluster()));
            });
    bounds = plan();
    fingerprint = basis.fingerprint();
  }

  /**
   * Cuts the basis into ranges of about equal cost. Unlabelled shards are kept only if they fit
   * these.
   */
  private int[] plan() {
    List<Orbit> orbits = basis.orbits();
    double[] costBefore = new double[orbits.size() + 1];
    for (Orbit orbit : orbits) {
      costBefore[orbit.index() + 1] = costBefore[orbit.index()] + triples.cost(orbit);
    }
    double total = costBefore[orbits.size()];
    double share = total / Math.max(FEWEST_SHARDS, Math.min(MOST_SHARDS, total / COST_OF_A_SHARD));
    IntArrayList ends = IntArrayList.of(1);
    for (int end = 2; end <= orbits.size(); end++) {
      if (end == orbits.size() || costBefore[end] - costBefore[ends.topInt()] >= share) {
        ends.add(end);
      }
    }
    return ends.toIntArray();
  }

  /** Returns the number of shards. */
  public int shards() {
    return bounds.length - 1;
  }

  /** Computes one shard. */
  public byte[] shard(int shard) {
    Worker worker = workers.get();
    Terms.Writer writer = new Terms.Writer();
    for (Orbit owner : basis.orbits().subList(bounds[shard], bounds[shard + 1])) {
      triples.forEach(
          worker.walk(),
          owner,
          triple ->
              writer.add(triple, worker.kernel().multiply(triple.a(), triple.b(), triple.c())));
    }
    return writer.toShard(fingerprint, bounds[shard], bounds[shard + 1]);
  }

  /** Computes the head. */
  public TableHead head() {
    return new TableHead(
        fingerprint, basis.firstState(), bounds, Parallel.map(basis.orbits(), this::multiplet));
  }

  private Multiplet multiplet(Orbit orbit) {
    int[] stabiliser = Arrays.copyOfRange(orbit.stabiliser(), 1, orbit.stabiliser().length);

    return new Multiplet(
        orbit.rank(),
        orbit.electricEnergy(),
        orbit.firstFunction(),
        orbit.dimension(),
        stabiliser,
        Arrays.stream(stabiliser).mapToObj(element -> action(orbit, element)).toList());
  }

  /** T(u) on the functions of a pattern that u fixes: their product with the constant. */
  private SparseMatrix action(Orbit orbit, int element) {
    Worker worker = workers.get();
    double[][] columns = new double[orbit.dimension()][orbit.dimension()];
    Basis.Placed moved = new Basis.Placed(orbit, element);
    Basis.Placed constant = new Basis.Placed(basis.orbits().get(0), 0);
    worker
        .walk()
        .fix(constant.orbit(), false)
        .expand(
            moved,
            result -> {
              Coefficients coefficients = worker.kernel().multiply(result, moved, constant);
              for (int k = 0; k < coefficients.size(); k++) {
                columns[coefficients.b(k)][coefficients.a(k)] = coefficients.value(k);
              }
            });
    return SparseMatrix.ofColumns(columns);
  }
}
