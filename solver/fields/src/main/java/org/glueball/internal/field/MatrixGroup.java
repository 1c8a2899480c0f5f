package org.glueball.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.glueball.api.ComplexMatrix;
import org.glueball.api.Refusal;
import org.glueball.internal.group.Generators;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Memo;

/**
 * The gauge group as matrices in the plaquette's irrep. Thread-safe.
 *
 * <p>Where a {@link RealMatrix} stands for an element or a generator, it has twice the size, with a
 * + ib written as (a, -b; b, a).
 */
public final class MatrixGroup {
  private final Irreps irreps;
  private final Generators algebra;
  private final int colours;
  private final int dimension;
  private final Kernels.Storage storage;
  private final boolean mayUseHeatBath;
  private final Memo<MatrixGroup, RealMatrix> realBasis = new Memo<>();
  private final Memo<MatrixGroup, List<RealMatrix>> generators = new Memo<>();
  private final Memo<MatrixGroup, Subgroups> subgroups = new Memo<>();

  /** Takes the irreps that the engine derives from a plugin. */
  public MatrixGroup(Irreps irreps) {
    this(irreps, true, true);
  }

  private MatrixGroup(Irreps irreps, boolean mayBeReal, boolean mayUseHeatBath) {
    this.irreps = irreps;
    this.mayUseHeatBath = mayUseHeatBath;
    algebra = irreps.generators();
    colours = irreps.defining().dimension();
    dimension = 2 * algebra.positiveRoots().size() + algebra.weights().get(0).size();
    if (colours == 2 && dimension == 3) {
      storage = Kernels.Storage.QUATERNION;
    } else {
      storage = mayBeReal && isReal() ? Kernels.Storage.REAL : Kernels.Storage.COMPLEX;
    }
  }

  /** Returns the group with a real irrep stored as complex matrices, as release 1.2.0 stored it. */
  public MatrixGroup withComplexEntries() {
    return new MatrixGroup(irreps, false, mayUseHeatBath);
  }

  /**
   * Returns the group with Metropolis steps for its update, with which a heat bath can be compared.
   */
  public MatrixGroup withoutHeatBath() {
    return new MatrixGroup(irreps, storage == Kernels.Storage.REAL, false);
  }

  /** Returns n. */
  public int colours() {
    return colours;
  }

  /** Returns the number of generators. */
  public int dimension() {
    return dimension;
  }

  /** Tells whether this is SU(n) or U(n) in its defining irrep. */
  public boolean isUnitary() {
    return dimension >= colours * colours - 1;
  }

  /** Tells whether this is SO(n) in its defining irrep. */
  public boolean isOrthogonal() {
    return isReal() && dimension == colours * (colours - 1) / 2;
  }

  /** Tells whether this is Sp(n) in its defining irrep. */
  public boolean isSymplectic() {
    return hasRealTraces() && dimension == colours * (colours + 1) / 2;
  }

  /** Tells whether there is a factor U(1). */
  public boolean isCharged() {
    return algebra.weights().get(0).size() > algebra.roots().size();
  }

  /** Tells whether the irrep is its own conjugate. */
  public boolean hasRealTraces() {
    return irreps.selfConjugate();
  }

  private boolean isReal() {
    return hasRealTraces() && RealBasis.isReal(algebra);
  }

  /** Tells whether the centre acts on a link, so that a string cannot break. */
  public boolean hasCentre() {
    return algebra.weights().stream()
        .noneMatch(weight -> weight.stream().allMatch(label -> label == 0));
  }

  /** Tells whether links can be drawn by a heat bath and over-relaxed. */
  public boolean hasHeatBath() {
    return mayUseHeatBath
        && (isUnitary()
            || (isOrthogonal() && storage == Kernels.Storage.REAL)
            || isSymplectic()
            || subgroups().suffice());
  }

  /** Returns the subgroups that have a heat bath. */
  public Subgroups subgroups() {
    return subgroups.get(this, () -> Subgroups.of(this));
  }

  /** Returns how a matrix is stored. */
  public Kernels.Storage storage() {
    return storage;
  }

  /** Returns the floats in one matrix. */
  public int components() {
    return storage.components(colours);
  }

  /**
   * Returns those floats of an element. One of a real irrep must be given in a basis in which it is
   * real.
   */
  public float[] components(ComplexMatrix element) {
    double[][] real = element.real();
    double[][] imaginary = element.imaginary();
    if (element.size() != colours
        || (storage == Kernels.Storage.REAL && element.distance(ComplexMatrix.of(real)) > 1e-6)) {
      throw new Refusal(
          "a link must be a "
              + (storage == Kernels.Storage.REAL ? "real " : "")
              + colours
              + " by "
              + colours
              + " matrix");
    }
    if (storage == Kernels.Storage.QUATERNION) {
      return new float[] {
        (float) real[0][0], (float) -imaginary[0][1], (float) real[0][1], (float) imaginary[0][0]
      };
    }
    return flattened(
        embedded(MatrixUtils.createRealMatrix(real), false)
            .add(embedded(MatrixUtils.createRealMatrix(imaginary), true)));
  }

  /**
   * Returns the real and the imaginary part of each entry of an element, row by row, from its
   * stored floats.
   */
  public double[] entries(double[] stored) {
    return switch (storage) {
      case QUATERNION ->
          new double[] {
            stored[0],
            stored[3],
            stored[2],
            -stored[1],
            -stored[2],
            -stored[1],
            stored[0],
            -stored[3]
          };
      case REAL -> Arrays.stream(stored).flatMap(entry -> DoubleStream.of(entry, 0)).toArray();
      case COMPLEX -> stored;
    };
  }

  /** Returns new scratch space, on the fastest kernels. */
  public LinkAlgebra algebra() {
    return new LinkAlgebra(this, Kernels.fastest(colours, storage));
  }

  public Generators cartan() {
    return algebra;
  }

  /** Returns the rows of a stored matrix, of which a complex one has its real parts first. */
  int realRows() {
    return components() / colours;
  }

  /** Returns where one of those starts in a block. */
  int startOfRealRow(int row) {
    return (row % colours * realRows() + row / colours) * Lanes.COUNT;
  }

  /** Returns a raising operator for each positive root, of size n and in the basis of weights. */
  List<RealMatrix> rootOperators() {
    List<List<Integer>> roots = new ArrayList<>(algebra.roots());
    Set<List<Integer>> unmet = new HashSet<>(algebra.positiveRoots());
    roots.forEach(unmet::remove);
    List<RealMatrix> operators =
        new ArrayList<>(algebra.raising().stream().map(MatrixUtils::createRealMatrix).toList());
    for (int next = 0; next < roots.size(); next++) {
      for (int simple = 0; simple < algebra.roots().size(); simple++) {
        List<Integer> one = roots.get(next);
        List<Integer> other = roots.get(simple);
        List<Integer> sum =
            IntStream.range(0, one.size()).mapToObj(k -> one.get(k) + other.get(k)).toList();
        if (unmet.remove(sum)) {
          roots.add(sum);
          operators.add(
              operators
                  .get(simple)
                  .multiply(operators.get(next))
                  .subtract(operators.get(next).multiply(operators.get(simple))));
        }
      }
    }
    return operators;
  }

  /** Returns {@code i (E + E^T)} or {@code E - E^T} for a raising operator, in the stored basis. */
  RealMatrix antiHermitian(RealMatrix raising, boolean imaginary) {
    RealMatrix matrix =
        imaginary
            ? embedded(raising.add(raising.transpose()), true)
            : embedded(raising.subtract(raising.transpose()), false);
    if (storage != Kernels.Storage.REAL) {
      return matrix;
    }
    RealMatrix basis = realBasis.get(this, () -> RealBasis.of(algebra));
    return basis.transpose().multiply(matrix).multiply(basis);
  }

  /** Returns the generator of the factor U(1). */
  RealMatrix phase() {
    return embedded(MatrixUtils.createRealIdentityMatrix(colours), true);
  }

  private RealMatrix embedded(RealMatrix part, boolean imaginary) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(2 * colours, 2 * colours);
    matrix.setSubMatrix(part.getData(), imaginary ? colours : 0, 0);
    matrix.setSubMatrix(
        part.scalarMultiply(imaginary ? -1 : 1).getData(), imaginary ? 0 : colours, colours);
    return matrix;
  }

  /** Returns a basis of the anti-Hermitian Lie algebra, orthonormal under {@code Re tr A^+ B}. */
  public List<RealMatrix> generators() {
    return generators.get(
        this,
        () -> {
          List<RealMatrix> basis = new ArrayList<>();
          List<RealMatrix> diagonal = new ArrayList<>();
          for (RealMatrix raising : rootOperators()) {
            basis.add(normalised(antiHermitian(raising, true)));
            basis.add(normalised(antiHermitian(raising, false)));
          }
          for (int simple = 0; simple < algebra.roots().size(); simple++) {
            RealMatrix product = basis.get(2 * simple).multiply(basis.get(2 * simple + 1));
            diagonal.add(normalised(rejection(product.subtract(product.transpose()), diagonal)));
          }
          basis.addAll(diagonal);
          if (isCharged()) {
            basis.add(normalised(phase()));
          }
          return basis;
        });
  }

  private static RealMatrix normalised(RealMatrix matrix) {
    return matrix.scalarMultiply(Math.sqrt(2) / matrix.getFrobeniusNorm());
  }

  /** Returns the part of a matrix that is orthogonal to some orthonormal ones. */
  public static RealMatrix rejection(RealMatrix matrix, List<RealMatrix> basis) {
    RealMatrix rest = matrix;
    for (RealMatrix known : basis) {
      rest = rest.subtract(known.scalarMultiply(known.transpose().multiply(rest).getTrace() / 2));
    }
    return rest;
  }

  /**
   * Returns the exponential of a random generator, whose coordinates are Gaussians of some width.
   */
  public RealMatrix randomElement(double width, UniformRandomProvider random) {
    NormalizedGaussianSampler gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    RealMatrix logarithm = MatrixUtils.createRealMatrix(2 * colours, 2 * colours);
    for (RealMatrix generator : generators()) {
      logarithm = logarithm.add(generator.scalarMultiply(width * gaussian.sample()));
    }
    RealMatrix term = MatrixUtils.createRealIdentityMatrix(2 * colours);
    RealMatrix element = term;
    for (int k = 1; term.getNorm() > 1e-12; k++) {
      term = term.multiply(logarithm).scalarMultiply(1.0 / k);
      element = element.add(term);
    }
    return element;
  }

  /**
   * Returns the components of a matrix in the order in which they are stored. Quaternions are not
   * served.
   */
  public float[] flattened(RealMatrix matrix) {
    int parts = realRows() / colours;
    float[] flat = new float[components()];
    for (int k = 0; k < flat.length; k++) {
      flat[k] =
          (float) matrix.getEntry(k / parts / colours + k % parts * colours, k / parts % colours);
    }
    return flat;
  }
}
