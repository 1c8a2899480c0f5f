package org.glueball.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.glueball.engine.Truncation;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.PairWalk;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.numeric.SparseMatrix;

/**
 * Computes a table in independent shards. A shard holds the products whose later factor lies in a
 * range of the basis; its bytes depend on nothing but the theory and the truncation. Thread-safe.
 */
public final class TableBuilder {
  private static final int FEWEST_SHARDS = 32;
  private static final int MOST_SHARDS = 8192;

  /** The estimated cost that takes one thread a fraction of a second. */
  private static final double COST_OF_A_SHARD = 2e6;

  private final Basis basis;
  private final Truncation truncation;
  private final MatrixElements elements;
  private final ThreadLocal<Worker> workers;
  private final int[] bounds;

  private record Worker(PairWalk walk, MatrixElements.Kernel kernel) {}

  /** Plans the shards. */
  public TableBuilder(Basis basis, Truncation truncation, MatrixElements elements) {
    this.basis = basis;
    this.truncation = truncation;
    this.elements = elements;
    workers =
        ThreadLocal.withInitial(
            () -> {
              PairWalk walk = new PairWalk(basis);
              return new Worker(walk, elements.newKernel(walk.cluster()));
            });
    bounds = plan(basis, truncation);
  }

  /**
   * Cuts the basis into ranges of about equal cost: pairs of links times functions, and more for
   * larger partners, which share more links.
   */
  private static int[] plan(Basis basis, Truncation truncation) {
    List<Orbit> orbits = basis.orbits();
    int operations = basis.kinematics().group().operations();
    double[] sizeBefore = new double[orbits.size() + 1];
    double[] costBefore = new double[orbits.size() + 1];
    for (Orbit orbit : orbits) {
      double size = (double) orbit.pattern().size() * orbit.dimension() / orbit.stabiliser().length;
      sizeBefore[orbit.index() + 1] =
          sizeBefore[orbit.index()] + size * orbit.order() * Math.sqrt(orbit.order());
      costBefore[orbit.index() + 1] =
          costBefore[orbit.index()]
              + size * operations * sizeBefore[Triple.partners(basis, truncation, orbit)];
    }
    double total = costBefore[orbits.size()];
    double share = total / Math.max(FEWEST_SHARDS, Math.min(MOST_SHARDS, total / COST_OF_A_SHARD));
    IntArrayList bounds = IntArrayList.of(1);
    for (int end = 2; end <= orbits.size(); end++) {
      if (end == orbits.size() || costBefore[end] - costBefore[bounds.topInt()] >= share) {
        bounds.add(end);
      }
    }
    return bounds.toIntArray();
  }

  /** Returns the number of shards. */
  public int shards() {
    return bounds.length - 1;
  }

  /** Computes one shard. */
  public byte[] shard(int shard) {
    Worker worker = workers.get();
    Terms.Writer writer = new Terms.Writer();
    for (Orbit c : basis.orbits().subList(bounds[shard], bounds[shard + 1])) {
      Triple.forEach(
          worker.walk(),
          basis,
          truncation,
          c,
          triple -> writer.add(triple, worker.kernel().multiply(triple.pair(), triple.result())));
    }
    return writer.toShard();
  }

  /** Computes the head. */
  public TableHead head() {
    return new TableHead(shards(), Parallel.map(basis.orbits(), this::multiplet));
  }

  private Multiplet multiplet(Orbit orbit) {
    int[] stabiliser = Arrays.copyOfRange(orbit.stabiliser(), 1, orbit.stabiliser().length);
    // V holds both orientations, and without C they are one function.
    int orientations = basis.kinematics().group().hasConjugation() ? 1 : 2;
    double source = orbit.order() == 1 ? orientations * elements.traceCoefficient(orbit) : 0;
    return new Multiplet(
        orbit.order(),
        orbit.electricEnergy(),
        orbit.firstFunction(),
        orbit.dimension(),
        source,
        stabiliser,
        Arrays.stream(stabiliser).mapToObj(element -> action(orbit, element)).toList());
  }

  /** T(u) on the functions of a pattern that u fixes: their product with the constant. */
  private SparseMatrix action(Orbit orbit, int element) {
    Worker worker = workers.get();
    double[][] columns = new double[orbit.dimension()][orbit.dimension()];
    worker
        .walk()
        .expand(
            new Basis.Placed(orbit, element),
            basis.orbits().get(0),
            (pair, result) -> {
              Coefficients coefficients = worker.kernel().multiply(pair, result);
              for (int k = 0; k < coefficients.size(); k++) {
                columns[coefficients.b(k)][coefficients.a(k)] = coefficients.value(k);
              }
            });
    return SparseMatrix.ofColumns(columns);
  }
}
