package org.glueball.internal.observable;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * The operators of some sectors at rest: loops of several sizes, at several levels of smearing,
 * projected by the point group. Thread-safe.
 */
public final class OperatorBasis {
  /** Shapes that take more products than this are measured at one level only. */
  private static final int CHEAP = 100;

  private static final int SHAPES_PER_SECTOR = 4;

  private final List<Integer> levels;
  private final List<LoopShape> shapes = new ArrayList<>();
  private final List<Channel> channels = new ArrayList<>();

  /**
   * One shape at one level of smearing, with the coefficients of its images in each row of the
   * irrep.
   */
  record Operator(int shape, int level, List<double[]> rows) {}

  /** The operators of one sector; none if no small loop has its symmetry. */
  record Channel(boolean scalar, boolean imaginary, List<Operator> operators) {}

  /** Chooses the loops. The glueball's size in cells is taken to follow that of the lattice. */
  public OperatorBasis(Hamiltonian hamiltonian, Torus torus, List<String> sectorNames) {
    Map<String, InducedRepresentation> all = hamiltonian.littleGroup(new double[0]).sectors();
    List<InducedRepresentation> sectors =
        sectorNames.stream().map(name -> requireNonNull(all.get(name))).toList();
    int top = Math.max(3, torus.size() * torus.size() / (torus.periodic() == 3 ? 10 : 16));
    levels = IntStream.of(top / 8, top / 4, top / 2, top).distinct().boxed().toList();
    SpaceGroup group = hamiltonian.group();
    List<LoopShape> small =
        LoopShape.upToArea(group, 4).stream()
            .filter(shape -> torus.holds(shape.images().get(0)))
            .sorted(
                Comparator.comparingInt((LoopShape shape) -> shape.images().get(0).length)
                    .thenComparingInt(LoopShape::cost))
            .toList();
    for (InducedRepresentation sector : sectors) {
      List<LoopShape> fitting =
          small.stream().filter(shape -> !shape.projection(sector).isEmpty()).limit(2).toList();
      fitting.stream()
          .filter(shape -> shape.cost() <= CHEAP || shape.equals(fitting.get(0)))
          .forEach(this::add);
    }
    int side = Math.max(2, torus.size() / 6);
    List<LoopShape> large =
        Stream.of(new int[] {side, side}, new int[] {side, 2 * side - 1})
            .filter(size -> hamiltonian.hasRectangles(size[0], size[1]))
            .map(
                size ->
                    LoopShape.of(group, hamiltonian.rectangles(size[0], size[1]).get(0).steps()))
            .filter(
                shape ->
                    torus.holds(shape.images().get(0))
                        && (shape.cost() <= CHEAP / 2 || sectors.size() > 1))
            .toList();
    large.forEach(this::add);
    sectors.forEach(sector -> channels.add(channel(sector)));
  }

  private void add(LoopShape shape) {
    if (shapes.stream().noneMatch(shape::isLike)) {
      shapes.add(shape);
    }
  }

  /** The smallest shapes of a sector, and its largest. */
  private Channel channel(InducedRepresentation sector) {
    List<Integer> fitting =
        new ArrayList<>(
            IntStream.range(0, shapes.size())
                .filter(k -> !shapes.get(k).projection(sector).isEmpty())
                .boxed()
                .toList());
    while (fitting.size() > SHAPES_PER_SECTOR) {
      fitting.remove(SHAPES_PER_SECTOR / 2);
    }
    return new Channel(
        sector.isTrivial(),
        sector.charge() < 0,
        fitting.stream()
            .flatMap(
                k ->
                    levels.stream()
                        .filter(level -> shapes.get(k).cost() <= CHEAP || level == middleLevel())
                        .map(level -> new Operator(k, level, shapes.get(k).projection(sector))))
            .toList());
  }

  /** Returns the number of operators of a sector, counted in the order of the names. */
  public int size(int sector) {
    return channels.get(sector).operators().size();
  }

  /** Returns the least electric energy among the loops of a sector. */
  public double lightest(int sector, Hamiltonian hamiltonian) {
    return channels.get(sector).operators().stream()
        .mapToDouble(
            operator -> hamiltonian.electricEnergy(shapes.get(operator.shape()).images().get(0)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the number of smearing steps. */
  public int topLevel() {
    return levels.get(levels.size() - 1);
  }

  int middleLevel() {
    return levels.get(levels.size() - 2);
  }

  List<LoopShape> shapes() {
    return shapes;
  }

  List<Channel> channels() {
    return channels;
  }
}
