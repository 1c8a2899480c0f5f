package org.glueball.internal.invariant;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.glueball.api.Refusal;
import org.glueball.internal.group.Generators;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.SparseMatrix;
import org.glueball.internal.numeric.Vectors;

/**
 * Real coupling coefficients, derived from the defining representation alone. Thread-safe.
 *
 * <p>A link with irrep R stands for {@code L = D^R(U) J}, where J is the orthogonal invariant of R
 * and its conjugate. Both ends of a link then carry a standard basis, and reversing the link only
 * conjugates its irrep and gives a {@linkplain #reversalSign sign}.
 */
public final class ClebschGordan {
  private static final double LARGEST_TENSOR = 2e8;

  private final Irreps irreps;
  private final Memo<Irreps, Generators> generators = new Memo<>();
  private final Memo<Irrep, IrrepMatrices> matrices = new Memo<>();
  private final Memo<Coupler, double[]> tensors = new Memo<>();
  private final Memo<Coupler, SparseMatrix> isometries = new Memo<>();
  private final Memo<Irrep, SparseMatrix> metrics = new Memo<>();

  ClebschGordan(Irreps irreps) {
    this.irreps = irreps;
  }

  private Generators defining() {
    return generators.get(irreps, irreps::generators);
  }

  /** The isometry, with column {@code i * dim(c) + j} for the states i of b and j of c. */
  SparseMatrix isometry(Coupler coupler) {
    return isometries.get(
        coupler,
        () -> {
          double[] tensor = tensor(coupler);
          int pairs = coupler.b().dimension() * coupler.c().dimension();
          double[][] columns = new double[pairs][coupler.a().dimension()];
          for (int k = 0; k < tensor.length; k++) {
            columns[k % pairs][k / pairs] = tensor[k];
          }
          return SparseMatrix.ofColumns(columns);
        });
  }

  /** J, with a column for each state of the irrep and a row for each of its conjugate. */
  public SparseMatrix metric(Irrep irrep) {
    return metrics.get(
        irrep,
        () -> {
          int d = irrep.dimension();
          // One choice serves a conjugate pair, so that their metrics are each other's transpose.
          boolean first = irrep.id() <= irrep.conjugate().id();
          Irrep left = first ? irrep : irrep.conjugate();
          double[] singlet =
              tensor(new Coupler(left, left.conjugate(), irreps.trivial(), 0, false));
          double[][] columns = new double[d][d];
          for (int k = 0; k < d * d; k++) {
            columns[first ? k / d : k % d][first ? k % d : k / d] = Math.sqrt(d) * singlet[k];
          }
          return SparseMatrix.ofColumns(columns);
        });
  }

  /** Returns -1 for a pseudo-real irrep, whose J is antisymmetric, and otherwise 1. */
  public int reversalSign(Irrep irrep) {
    int d = irrep.dimension();
    return metric(irrep.conjugate()).apply(metric(irrep).apply(Vectors.unit(d, 0), d, 1), d, 1)[0]
            > 0
        ? 1
        : -1;
  }

  /** The sign between the partner and the standard isometry of irreps that couple in one way. */
  public int partnerSign(Irrep b, Irrep c, Irrep a) {
    return Vectors.dot(
                tensor(new Coupler(b, c, a, 0, true)), tensor(new Coupler(b, c, a, 0, false)))
            > 0
        ? 1
        : -1;
  }

  /** The coefficients with indices a, b, c, the last running fastest. */
  public double[] tensor(Coupler coupler) {
    return tensors.get(
        coupler,
        () -> {
          Irrep b = coupler.b();
          Irrep c = coupler.c();
          Irrep a = coupler.a();
          if ((double) a.dimension() * b.dimension() * c.dimension() > LARGEST_TENSOR) {
            throw new Refusal(
                "coupling irreps of "
                    + b.dimension()
                    + " and "
                    + c.dimension()
                    + " states to one of "
                    + a.dimension()
                    + " is out of reach; choose a lower order");
          }
          if (coupler.partner()) {
            double[] tensor =
                tensor(
                    new Coupler(
                        b.conjugate(), c.conjugate(), a.conjugate(), coupler.copy(), false));
            tensor = metric(c.conjugate()).apply(tensor, c.dimension(), 1);
            tensor = metric(b.conjugate()).apply(tensor, b.dimension(), c.dimension());
            return metric(a.conjugate())
                .apply(tensor, a.dimension(), b.dimension() * c.dimension());
          }
          if (irreps.finite().isPresent()) {
            return irreps.finite().get().coefficients(b, c, a, coupler.copy());
          }
          WeightModule product = WeightModule.product(matrices(b), matrices(c));
          double[] highest =
              product
                  .highestWeightVectors(a.highestWeight(), defining().roots())
                  .get(coupler.copy());
          return matrices(a).replay(highest, product).stream()
              .flatMapToDouble(Arrays::stream)
              .toArray();
        });
  }

  private IrrepMatrices matrices(Irrep irrep) {
    return matrices.get(
        irrep,
        () -> {
          WeightModule module;
          if (irrep.isTrivial()) {
            module =
                new WeightModule(
                    List.of(irrep.highestWeight()),
                    Collections.nCopies(defining().roots().size(), state -> new double[1]));
          } else if (irrep.parent().isTrivial()) {
            module = WeightModule.defining(defining(), !irrep.equals(irreps.defining()));
          } else {
            module = WeightModule.product(matrices(irrep.parent()), matrices(irrep.lastStrand()));
          }
          IrrepMatrices found =
              IrrepMatrices.generatedBy(
                  module.highestWeightVectors(irrep.highestWeight(), defining().roots()).get(0),
                  module);
          // Rounding grows with each lowering, and in the end passes for a new state.
          if (found.weights().size() != irrep.dimension()) {
            throw new Refusal(
                "an irrep of "
                    + irrep.dimension()
                    + " states is beyond double precision for this group; choose a lower order, or"
                    + " a smaller highest weight");
          }
          return found;
        });
  }
}
