package org.glueball.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.group.SiteType;
import org.glueball.internal.invariant.Coupler;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.Scalars;

/**
 * The coefficients of a finite group that has no real ones, such as Delta(27). Its irreps are
 * small, so all tensors are dense. C is not used.
 */
final class ComplexCouplings implements SiteCouplings {
  private static final double NEGLIGIBLE = 1e-13;

  private final Irreps irreps;
  private final Memo<Coupler, SiteMatrix> isometries = new Memo<>();
  private final Memo<Coupler, SiteMatrix> legMaps = new Memo<>();
  private final Memo<SiteType, List<double[]>> invariants = new Memo<>();
  private final Memo<SiteProduct, SiteMatrix> overlaps = new Memo<>();

  ComplexCouplings(Irreps irreps) {
    this.irreps = irreps;
  }

  @Override
  public boolean isReal() {
    return false;
  }

  @Override
  public SiteMatrix isometry(Coupler coupler) {
    return isometries.get(
        coupler,
        () -> {
          int rows = coupler.a().dimension();
          if (coupler.b().isTrivial() || coupler.c().isTrivial()) {
            return SiteMatrix.of(rows, rows, k -> k % (rows + 1) == 0 ? Complex.ONE : Complex.ZERO);
          }
          double[] entries =
              irreps
                  .finite()
                  .orElseThrow()
                  .coefficients(coupler.b(), coupler.c(), coupler.a(), coupler.copy());
          return SiteMatrix.of(
              rows, entries.length / 2 / rows, k -> Scalars.COMPLEX.entry(entries, k));
        });
  }

  /** One choice serves a conjugate pair, so that their metrics are each other's transpose. */
  @Override
  public SiteMatrix metric(Irrep irrep) {
    int d = irrep.dimension();
    boolean first = irrep.id() <= irrep.conjugate().id();
    Irrep left = first ? irrep : irrep.conjugate();
    SiteMatrix singlet = isometry(new Coupler(left, left.conjugate(), irreps.trivial(), 0, false));
    return SiteMatrix.of(
        d,
        d,
        k -> singlet.entry(0, first ? k : k % d * d + k / d).conjugate().multiply(Math.sqrt(d)));
  }

  @Override
  public int reversalSign(Irrep irrep) {
    SiteMatrix metric = metric(irrep);
    SiteMatrix back = metric(irrep.conjugate());
    return IntStream.range(0, irrep.dimension())
                .mapToDouble(
                    k -> metric.entry(0, k).conjugate().multiply(back.entry(k, 0)).getReal())
                .sum()
            > 0
        ? 1
        : -1;
  }

  @Override
  public int partnerSign(Irrep b, Irrep c, Irrep a) {
    return 0;
  }

  /** A trace joins the two legs of a corner by the conjugate of J. */
  @Override
  public Complex cornerPhase(Irrep irrep, int leaving) {
    int d = irrep.dimension();
    double[] invariant = invariants(irreps.emptySite().with(irrep).with(irrep.conjugate())).get(0);
    SiteMatrix metric = metric(irrep);
    Complex sum = Complex.ZERO;
    for (int k = 0; k < d * d; k++) {
      sum =
          sum.add(
              metric
                  .entry(k / d, k % d)
                  .multiply(
                      Scalars.COMPLEX.entry(invariant, leaving == 0 ? k : k % d * d + k / d)));
    }
    return sum.conjugate().divide(Math.sqrt(d));
  }

  /**
   * Returns what takes the two legs of a product to the leg of the result: at the tail of a link
   * the conjugate of the isometry, and at its head the isometry between the metrics.
   */
  private SiteMatrix legMap(Coupler coupler) {
    return legMaps.get(
        coupler,
        () -> {
          int columns = coupler.b().dimension() * coupler.c().dimension();
          if (!coupler.partner()) {
            SiteMatrix isometry = isometry(coupler);
            return SiteMatrix.of(
                isometry.rows(),
                columns,
                k -> isometry.entry(k / columns, k % columns).conjugate());
          }
          Coupler tail =
              new Coupler(
                  coupler.b().conjugate(),
                  coupler.c().conjugate(),
                  coupler.a().conjugate(),
                  coupler.copy(),
                  false);
          return SiteMatrix.of(
              coupler.a().dimension(), columns, k -> atHead(tail, k / columns, k % columns));
        });
  }

  private Complex atHead(Coupler tail, int row, int column) {
    SiteMatrix isometry = isometry(tail);
    List<SiteMatrix> metrics = List.of(metric(tail.a()), metric(tail.b()), metric(tail.c()));
    int inner = tail.c().dimension();
    Complex sum = Complex.ZERO;
    for (int a = 0; a < isometry.rows(); a++) {
      for (int pair = 0; pair < isometry.columns(); pair++) {
        sum =
            sum.add(
                metrics
                    .get(0)
                    .entry(a, row)
                    .conjugate()
                    .multiply(isometry.entry(a, pair))
                    .multiply(metrics.get(1).entry(pair / inner, column / inner))
                    .multiply(metrics.get(2).entry(pair % inner, column % inner)));
      }
    }
    return sum;
  }

  /** Couples the legs one by one. The last leg's state runs fastest. */
  private List<double[]> invariants(SiteType type) {
    return invariants.get(
        type, () -> type.couplings().stream().map(path -> invariant(type.legs(), path)).toList());
  }

  private double[] invariant(List<Irrep> legs, List<SiteType.Coupling> path) {
    double[] tensor = {1, 0};
    Irrep reached = irreps.trivial();
    for (int leg = 0; leg < legs.size(); leg++) {
      SiteMatrix isometry =
          isometry(
              new Coupler(
                  reached, legs.get(leg), path.get(leg).irrep(), path.get(leg).copy(), false));
      int before = reached.dimension();
      int states = legs.get(leg).dimension();
      int after = isometry.rows();
      // The state that was reached gives way to that of the leg, and to the next one.
      tensor =
          apply(
              SiteMatrix.of(
                  states * after,
                  before,
                  k ->
                      isometry.entry(k / before % after, k % before * states + k / before / after)),
              tensor,
              1);
      reached = path.get(leg).irrep();
    }
    return tensor;
  }

  private static double[] apply(SiteMatrix matrix, double[] tensor, int inner) {
    double[] image = new double[tensor.length / matrix.columns() * matrix.rows()];
    matrix.apply(tensor, image, tensor.length / 2 / inner / matrix.columns(), 2 * inner);
    return image;
  }

  @Override
  public SiteMatrix overlaps(SiteProduct product) {
    return overlaps.get(
        product,
        () -> {
          List<double[]> ofA = inOrderOfLegs(product, Coupler::a, product.places(Coupler::a));
          List<double[]> products = new ArrayList<>();
          List<double[]> ofC = inOrderOfLegs(product, Coupler::c, product.inC());
          for (double[] b : inOrderOfLegs(product, Coupler::b, product.places(Coupler::b))) {
            ofC.forEach(c -> products.add(multiply(product.couplers(), b, c)));
          }
          return SiteMatrix.of(
              ofA.size(),
              products.size(),
              k -> {
                Complex overlap =
                    Scalars.COMPLEX.dot(
                        ofA.get(k / products.size()), products.get(k % products.size()));
                return overlap.abs() < NEGLIGIBLE ? Complex.ZERO : overlap;
              });
        });
  }

  /** Returns the invariants of one function, with their indices in the order of the couplers. */
  private List<double[]> inOrderOfLegs(
      SiteProduct product, Function<Coupler, Irrep> function, List<Integer> places) {
    SiteType type = product.type(irreps, function);
    int[] addresses = {0};
    for (int leg = 0; leg < places.size(); leg++) {
      int stride =
          type.legs().stream()
              .skip(places.get(leg) + 1L)
              .mapToInt(Irrep::dimension)
              .reduce(1, Math::multiplyExact);
      addresses =
          widened(addresses, function.apply(product.couplers().get(leg)).dimension(), stride);
    }
    int[] stored = addresses;
    return invariants(type).stream()
        .map(
            tensor ->
                IntStream.range(0, 2 * stored.length)
                    .mapToDouble(k -> tensor[2 * stored[k / 2] + k % 2])
                    .toArray())
        .toList();
  }

  /** Returns the addresses of a tensor that has one more index, which runs fastest. */
  private static int[] widened(int[] addresses, int states, int stride) {
    return IntStream.range(0, addresses.length * states)
        .map(k -> addresses[k / states] + k % states * stride)
        .toArray();
  }

  private double[] multiply(List<Coupler> couplers, double[] b, double[] c) {
    int[] inB = {0};
    int[] inC = {0};
    int strideB = b.length / 2;
    int strideC = c.length / 2;
    for (Coupler coupler : couplers) {
      strideB /= coupler.b().dimension();
      strideC /= coupler.c().dimension();
      inB = widened(widened(inB, coupler.b().dimension(), strideB), coupler.c().dimension(), 0);
      inC = widened(widened(inC, coupler.b().dimension(), 0), coupler.c().dimension(), strideC);
    }
    double[] tensor = new double[2 * inB.length];
    for (int k = 0; k < inB.length; k++) {
      Scalars.COMPLEX.set(
          tensor, k, Scalars.COMPLEX.entry(b, inB[k]).multiply(Scalars.COMPLEX.entry(c, inC[k])));
    }
    int inner = inB.length;
    for (Coupler coupler : couplers) {
      SiteMatrix map = legMap(coupler);
      inner /= map.columns();
      tensor = apply(map, tensor, inner);
    }
    return tensor;
  }
}
