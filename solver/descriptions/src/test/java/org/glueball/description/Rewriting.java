package org.glueball.description;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glueball.api.IntMatrix;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;

/** One of the many ways to describe a lattice, drawn from a seed. */
final class Rewriting {
  private final UnitCell cell;
  private final int periodic;
  private final Random random;
  private final double unit;
  private final double[] origin;

  /** For each site, the cell of the copy that stands for it. */
  private final List<double[]> homes;

  private final List<Integer> order;

  /** The new basis vectors, as columns in the old basis. */
  private IntMatrix basis;

  Rewriting(LatticeSymmetry lattice, int seed, boolean keepingFirstVector) {
    cell = lattice.unitCell();
    periodic = lattice.periodicDirections();
    random = new Random(new SplittableRandom(seed).nextLong());
    unit = new double[] {5e-10, 2500, 0.7}[seed % 3];
    // A centre of symmetry as the origin is another case than a point without any.
    origin = vector(() -> seed % 2 == 0 ? random.nextInt(4) / 2.0 : 20 * random.nextDouble());
    homes = cell.sites().stream().map(site -> vector(() -> random.nextInt(3) - 1)).toList();
    order = new ArrayList<>(IntStream.range(0, cell.sites().size()).boxed().toList());
    Collections.shuffle(order, random);
    basis = IntMatrix.identity(cell.dimension());
    for (int shears = 0; shears < 3 && periodic > 1; shears++) {
      int changed =
          keepingFirstVector ? 1 + random.nextInt(periodic - 1) : random.nextInt(periodic);
      int[][] shear = new int[cell.dimension()][cell.dimension()];
      IntStream.range(0, shear.length).forEach(i -> shear[i][i] = 1);
      shear[changed][changed] = random.nextBoolean() ? 1 : -1;
      shear[(changed + 1 + random.nextInt(periodic - 1)) % periodic][changed] =
          random.nextInt(5) - 2;
      basis = basis.times(IntMatrix.of(shear));
    }
  }

  /** A momentum of the old basis in the new one. */
  double[] momentum(double[] old) {
    return IntStream.range(0, periodic)
        .mapToDouble(
            k -> IntStream.range(0, periodic).mapToDouble(i -> basis.get(i, k) * old[i]).sum())
        .toArray();
  }

  String text() {
    return "basis: "
        + IntStream.range(0, periodic).mapToObj(this::basisVector).toList()
        + "\nsites: "
        + order.stream()
            .map(site -> site + ": " + position(site))
            .collect(Collectors.joining(", ", "{", "}"))
        + "\nplaquettes: "
        + cell.plaquettes().stream()
            .map(corners -> corners.stream().map(this::name).collect(Collectors.joining(" ")))
            .toList();
  }

  private List<Double> basisVector(int k) {
    return Arrays.stream(
            cell.cartesian(
                IntStream.range(0, cell.dimension())
                    .mapToDouble(i -> unit * basis.get(i, k))
                    .toArray()))
        .boxed()
        .toList();
  }

  private List<Double> position(int site) {
    double[] old =
        IntStream.range(0, origin.length)
            .mapToDouble(i -> cell.sites().get(site).get(i) + homes.get(site)[i] - origin[i])
            .toArray();
    double[] fractions = basis.inverse().times(old);
    return IntStream.range(0, old.length)
        .mapToObj(i -> i < periodic ? fractions[i] : unit * (cell.cartesian(old)[i] + origin[0]))
        .toList();
  }

  private String name(Site site) {
    double[] steps =
        basis
            .inverse()
            .times(
                IntStream.range(0, origin.length)
                    .mapToDouble(i -> site.cell().get(i) - homes.get(site.index())[i])
                    .toArray());
    return site.index()
        + IntStream.range(0, periodic)
            .filter(i -> steps[i] != 0)
            .mapToObj(i -> (steps[i] > 0 ? "+" : "") + (int) steps[i] + "xyz".charAt(i))
            .collect(Collectors.joining());
  }

  private double[] vector(DoubleSupplier coordinate) {
    return IntStream.range(0, cell.dimension())
        .mapToDouble(i -> i < periodic ? coordinate.getAsDouble() : 0)
        .toArray();
  }
}
