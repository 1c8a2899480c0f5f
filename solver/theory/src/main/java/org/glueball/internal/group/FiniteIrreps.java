package org.glueball.internal.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.glueball.api.ComplexMatrix;
import org.glueball.api.FiniteGroup;
import org.glueball.api.GroupElements;
import org.glueball.api.Refusal;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * The irreps of a finite group as matrices, in bases that make every coupling coefficient real if
 * there are such. They are found by splitting products with the plaquette's irrep: the eigenspaces
 * of a generic matrix that commutes with the group are irreps. Thread-safe.
 *
 * <p>The coordinate of an irrep is its number in the order of that search.
 */
public final class FiniteIrreps implements RepresentationTheory {
  private static final double SAME = 1e-7;

  /** The most irreps that a link of a finite lattice can tell apart. */
  private static final int MOST = Byte.MAX_VALUE;

  private final GroupElements elements;

  /** For each irrep, the matrix and the character of every element. */
  private final List<List<ComplexMatrix>> matrices = new ArrayList<>();

  private final List<Complex[]> characters = new ArrayList<>();

  /** The numbers of the elements whose Cayley graph defines E^2. */
  private final Set<Integer> steps;

  private final boolean real;

  private FiniteIrreps(GroupElements elements, boolean real) {
    this.real = real;
    steps = CayleyGraph.generators(elements);
    this.elements = elements;
  }

  static FiniteIrreps of(FiniteGroup group) {
    GroupElements elements = new GroupElements(group.generators(), FiniteGroup.LARGEST_ORDER);
    return new RealStructure(elements)
        .first(generators -> new FiniteIrreps(elements, true).search(generators))
        .or(() -> new FiniteIrreps(elements, false).search(elements.generators()))
        .orElseThrow();
  }

  /** Tells whether the coupling coefficients are real. Those of Delta(27), for one, cannot be. */
  public boolean isReal() {
    return real;
  }

  /** Returns nothing if some irrep has no real basis. */
  private Optional<FiniteIrreps> search(List<ComplexMatrix> generators) {
    add(Collections.nCopies(generators.size(), ComplexMatrix.identity(1)));
    add(generators);
    for (int parent = 1; parent < matrices.size(); parent++) {
      int known =
          timesStrand(new int[] {parent}, false).stream()
              .mapToInt(share -> share.copies() * dimension(share.irrep()))
              .sum();
      if (known < dimension(new int[] {parent}) * generators.get(0).size()) {
        for (List<ComplexMatrix> part :
            parts(tensorProduct(matrices.get(parent), matrices.get(1)))) {
          Complex[] character = character(elements.represented(part));
          if (copies(character, character) > 1) {
            return Optional.empty();
          }
          if (characters.stream().allMatch(other -> copies(other, character) == 0)) {
            add(part);
          }
        }
      }
    }
    return Optional.of(this);
  }

  private List<List<ComplexMatrix>> parts(List<ComplexMatrix> product) {
    return real
        ? split(product)
        : new ComplexRepresentation(product)
            .parts(elements.generators().stream().map(elements::numberOf).toList());
  }

  private void add(List<ComplexMatrix> generators) {
    if (matrices.size() == MOST) {
      throw new Refusal("a finite group may have at most " + MOST + " irreps");
    }
    matrices.add(elements.represented(generators));
    characters.add(character(matrices.get(matrices.size() - 1)));
  }

  /**
   * Returns the generators in each eigenspace of a real symmetric matrix that is averaged over the
   * group.
   */
  private List<List<ComplexMatrix>> split(List<ComplexMatrix> product) {
    int size = product.get(0).size();
    double[] generic = new SplittableRandom(1).doubles(size, -1, 1).toArray();
    RealMatrix commuting = MatrixUtils.createRealMatrix(size, size);
    for (ComplexMatrix element : product) {
      for (double[][] part : List.of(element.real(), element.imaginary())) {
        RealVector image =
            MatrixUtils.createRealVector(new Array2DRowRealMatrix(part, false).operate(generic));
        commuting = commuting.add(image.outerProduct(image));
      }
    }
    EigenDecomposition eigen =
        new EigenDecomposition(commuting.scalarMultiply(1.0 / product.size()));
    List<List<ComplexMatrix>> parts = new ArrayList<>();
    // The mean of one vector's projector has one copy of each irrep above the eigenvalue 0, or
    // several at different ones.
    for (int from = 0, to = 1; from < size && eigen.getRealEigenvalue(from) > SAME; from = to++) {
      while (to < size
          && eigen.getRealEigenvalue(from) - eigen.getRealEigenvalue(to) < 1e-3 * SAME) {
        to++;
      }
      RealMatrix basis = eigen.getV().getSubMatrix(0, size - 1, from, to - 1);
      parts.add(
          elements.generators().stream()
              .map(generator -> restricted(product.get(elements.numberOf(generator)), basis))
              .toList());
    }
    return parts;
  }

  private static ComplexMatrix restricted(ComplexMatrix matrix, RealMatrix basis) {
    UnaryOperator<double[][]> part =
        entries ->
            basis
                .transpose()
                .multiply(MatrixUtils.createRealMatrix(entries))
                .multiply(basis)
                .getData();
    return new ComplexMatrix(part.apply(matrix.real()), part.apply(matrix.imaginary()));
  }

  /** The second factor's index runs fastest. */
  private static List<ComplexMatrix> tensorProduct(
      List<ComplexMatrix> one, List<ComplexMatrix> other) {
    int inner = other.get(0).size();
    int size = one.get(0).size() * inner;
    List<ComplexMatrix> products = new ArrayList<>();
    for (int g = 0; g < one.size(); g++) {
      ComplexMatrix product = ComplexMatrix.of(new double[size][size]);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          Complex entry =
              entry(one.get(g), i / inner, j / inner)
                  .multiply(entry(other.get(g), i % inner, j % inner));
          product.real()[i][j] = entry.getReal();
          product.imaginary()[i][j] = entry.getImaginary();
        }
      }
      products.add(product);
    }
    return products;
  }

  private static Complex entry(ComplexMatrix matrix, int row, int column) {
    return new Complex(matrix.real()[row][column], matrix.imaginary()[row][column]);
  }

  private static Complex[] character(List<ComplexMatrix> representation) {
    return representation.stream()
        .map(matrix -> new Complex(matrix.realTrace(), matrix.imaginaryTrace()))
        .toArray(Complex[]::new);
  }

  private static int copies(Complex[] irrep, Complex[] representation) {
    double sum = 0;
    for (int g = 0; g < irrep.length; g++) {
      sum +=
          irrep[g].getReal() * representation[g].getReal()
              + irrep[g].getImaginary() * representation[g].getImaginary();
    }
    return (int) Math.round(sum / irrep.length);
  }

  /**
   * Returns the coefficients of one copy of a in the product of b and c, with the indices a, b, c
   * and the last running fastest. If they are complex, each is a pair of numbers. They come from
   * the projection operators of a's first column.
   */
  public double[] coefficients(Irrep b, Irrep c, Irrep a, int copy) {
    List<ComplexMatrix> product =
        tensorProduct(matrices.get(b.coordinates()[0]), matrices.get(c.coordinates()[0]));
    List<ComplexMatrix> target = matrices.get(a.coordinates()[0]);
    if (!real) {
      return new ComplexRepresentation(product).coefficients(target, copy);
    }
    double[] first = Scalars.REAL.span(projection(product, target, 0)).get(copy);
    DoubleStream states =
        IntStream.range(0, a.dimension())
            .mapToObj(state -> projection(product, target, state))
            .flatMap(Arrays::stream)
            .mapToDouble(row -> Vectors.dot(row, first));
    return states.map(value -> Math.abs(value) < 1e-12 ? 0 : value).toArray();
  }

  private static double[][] projection(
      List<ComplexMatrix> product, List<ComplexMatrix> target, int state) {
    int size = product.get(0).size();
    double norm = (double) target.get(0).size() / target.size();
    double[][] sum = new double[size][size];
    for (int g = 0; g < target.size(); g++) {
      for (int row = 0; row < size; row++) {
        Vectors.add(sum[row], norm * target.get(g).real()[state][0], product.get(g).real()[row]);
        Vectors.add(
            sum[row], norm * target.get(g).imaginary()[state][0], product.get(g).imaginary()[row]);
      }
    }
    return sum;
  }

  /** Returns the number of elements that are multiples of the identity. */
  public int centre() {
    return (int)
        Arrays.stream(characters.get(1))
            .filter(trace -> trace.abs() > characters.get(1)[0].abs() - SAME)
            .count();
  }

  /** Returns the largest eigenvalue of E^2. */
  public double largestElectricEnergy() {
    return IntStream.range(0, matrices.size())
        .mapToDouble(irrep -> casimir(new int[] {irrep}).doubleValue())
        .max()
        .orElseThrow();
  }

  @Override
  public int[] zero() {
    return new int[1];
  }

  /** Returns an irrep's place among those of its dimension, and then that dimension. */
  @Override
  public List<Integer> labels(int[] irrep) {
    int dimension = dimension(irrep);
    return List.of(
        (int)
            matrices.stream()
                .limit(irrep[0])
                .filter(other -> other.get(0).size() == dimension)
                .count(),
        dimension);
  }

  @Override
  public int dimension(int[] irrep) {
    return matrices.get(irrep[0]).get(0).size();
  }

  /** Returns the Laplacian of the {@link CayleyGraph}. */
  @Override
  public BigFraction casimir(int[] irrep) {
    double sum = 0;
    for (int g : steps) {
      sum += 1 - characters.get(irrep[0])[g].getReal() / dimension(irrep);
    }
    long sixtieths = Math.round(60 * sum);
    return Math.abs(60 * sum - sixtieths) < 1e-9
        ? new BigFraction(sixtieths, 60L)
        : new BigFraction(sum);
  }

  @Override
  public int[] conjugate(int[] irrep) {
    return decomposed(
            Arrays.stream(characters.get(irrep[0])).map(Complex::conjugate).toArray(Complex[]::new))
        .get(0)
        .irrep();
  }

  @Override
  public List<Share> product(int[] one, int[] other) {
    Complex[] product = new Complex[characters.get(0).length];
    Arrays.setAll(product, g -> characters.get(one[0])[g].multiply(characters.get(other[0])[g]));
    return decomposed(product);
  }

  @Override
  public List<Share> timesStrand(int[] irrep, boolean conjugate) {
    return product(irrep, conjugate ? conjugate(new int[] {1}) : new int[] {1});
  }

  private List<Share> decomposed(Complex[] character) {
    return IntStream.range(0, characters.size())
        .mapToObj(irrep -> new Share(new int[] {irrep}, copies(characters.get(irrep), character)))
        .filter(share -> share.copies() > 0)
        .toList();
  }
}
