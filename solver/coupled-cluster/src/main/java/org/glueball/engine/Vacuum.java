package org.glueball.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.api.Refusal;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.Eigenvalues;
import org.glueball.internal.numeric.LinearOperator;
import org.glueball.internal.numeric.Phase;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.sector.SectorEquations;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.Payload;
import org.glueball.internal.store.StorageKey;
import org.glueball.internal.vacuum.Continuation;
import org.glueball.internal.vacuum.SolvedPoint;

/** The ground state exp S at one coupling, and the levels above it. Thread-safe. */
public final class Vacuum {
  private static final double UNSHIFTED_WITHIN = 1e-9;

  private final CoupledCluster model;
  private final SolvedPoint point;
  private final PartStore finished;
  private final String key;

  Vacuum(CoupledCluster model, SolvedPoint point, PartStore finished, String key) {
    this.model = model;
    this.point = point;
    this.finished = finished;
    this.key = key;
  }

  /** Returns the equations that it solves. */
  public CoupledCluster model() {
    return model;
  }

  /** Returns the coupling. */
  public double x() {
    return point.x();
  }

  /** Returns the vacuum energy per plaquette. */
  public double energyPerPlaquette() {
    return point.energy();
  }

  /**
   * Returns the mean of Re tr U / n over the plaquettes; with all weights 1 that is -(de/dx) /
   * (2n).
   */
  public double plaquette() {
    Hamiltonian hamiltonian = model.theory().hamiltonian();
    return hamiltonian.isPlain()
        ? 0 - point.energySlope() / (2 * model.theory().colours())
        : mean(hamiltonian.plaquettes());
  }

  /**
   * Returns the mean of Re tr W / n over the loops of a size.
   *
   * @throws Refusal if the basis does not hold them, with the order that would
   */
  public double loop(WilsonLoop loop) {
    model.theory().requireLoop(loop, model.truncation());
    return mean(model.theory().hamiltonian().rectangles(loop.width(), loop.height()));
  }

  /** Returns the Euclidean norm of the equations' residual, as the engine computed it. */
  public double residual() {
    return point.residual();
  }

  /** Returns the strategy's iterations in the last step, which ended at this coupling. */
  public int iterations() {
    return point.iterations();
  }

  /**
   * Returns the coefficients of S in the order of the basis. Each multiplies all images of its
   * function.
   */
  public List<Amplitude> coefficients() {
    return Amplitude.of(
        model.functions(), Arrays.stream(expanded()).skip(1).mapToObj(Complex::new).toList());
  }

  /** Returns the equations of a sector as an operator. */
  public SectorOperator operator(Sector sector) {
    return new SectorOperator(excitations(sector));
  }

  /**
   * Returns the lowest levels of a sector; fewer if it has fewer states.
   *
   * @throws UnsolvedException if the eigensolver does not converge, or the lowest gap is not
   *     positive
   */
  public List<Level> levels(Sector sector, int count) {
    if (count < 1) {
      throw new Refusal("ask for one level or more, not " + count);
    }
    SectorEquations equations = model.equations(sector);
    List<Level> levels = new ArrayList<>();
    for (Complex gap : gaps(sector, equations, count)) {
      if (gap.getReal() <= 0) {
        throw new UnsolvedException(
            UnsolvedException.Reason.UNSTABLE,
            x(),
            "this order puts a level of "
                + sector
                + " below its own vacuum, so it has no gap there");
      }
      boolean unshifted =
          gap.getImaginary() == 0
              && Arrays.stream(equations.electricEnergies())
                  .anyMatch(eps -> Math.abs(eps - gap.getReal()) < UNSHIFTED_WITHIN);
      levels.add(new Level(sector, levels.size(), gap.getReal(), gap.getImaginary(), unshifted));
    }
    return levels;
  }

  /** Returns the same levels with their eigenvectors, which takes about as long again. */
  public List<State> states(Sector sector, int count) {
    List<Level> levels = levels(sector, count);
    List<Eigenvalues.Eigenvector> vectors =
        levels.isEmpty()
            ? List.of()
            : Eigenvalues.vectors(
                excitations(sector),
                levels.stream()
                    .map(level -> new Complex(level.gap(), level.gapImaginary()))
                    .toList());
    List<State> states = new ArrayList<>();
    for (Level level : levels) {
      Eigenvalues.Eigenvector vector = vectors.get(level.index());
      List<Complex> full = model.equations(sector).expandComplex(vector.vector());
      List<Complex> withoutConstant =
          full.subList(full.size() / (model.functions().size() + 1), full.size());
      Complex phase = Phase.normalising(withoutConstant);
      states.add(
          new State(
              level,
              Amplitude.of(
                  model.functions(), withoutConstant.stream().map(phase::multiply).toList()),
              vector.residual()));
    }
    return states;
  }

  /** The coefficient of every function in S, the constant first. */
  double[] expanded() {
    return model.system().scalars().expand(point.s());
  }

  private LinearOperator excitations(Sector sector) {
    SectorEquations equations = model.equations(sector);
    return sector.isScalar()
        ? model.system().jacobian(point.s())
        : equations.excitations(expanded());
  }

  private double mean(List<Hamiltonian.WeightedLoop> loops) {
    double loopsPerPlaquette =
        (double) loops.size() / model.theory().lattice().unitCell().plaquettes().size();
    return UnsolvedException.translating(
            () -> model.system().mean(x(), point.s(), model.coefficientsOf(loops)))
        / (2 * model.theory().colours() * loopsPerPlaquette);
  }

  private List<Complex> gaps(Sector sector, SectorEquations equations, int count) {
    if (x() == 0 || equations.size() == 0) {
      return Arrays.stream(equations.electricEnergies())
          .sorted()
          .limit(count)
          .mapToObj(Complex::new)
          .toList();
    }
    if (sector.isScalar() && count == 1) {
      return List.of(point.lowestScalar());
    }
    // Not by name: a plugin may rename its irreps without changing the table.
    String name =
        "levels-"
            + StorageKey.of(
                List.of(
                    key,
                    sector.momentum().fractions(),
                    sector.representationIn(model.theory()).signature(),
                    count));
    double[] parts =
        finished
            .readCurrent(name)
            .orElseGet(() -> finished.write(name, solve(sector, count)))
            .getDoubles();
    return IntStream.range(0, parts.length / 2)
        .mapToObj(k -> Scalars.COMPLEX.entry(parts, k))
        .toList();
  }

  private Payload solve(Sector sector, int count) {
    List<Complex> gaps =
        UnsolvedException.translating(
            () -> Continuation.gaps(excitations(sector), count, Eigenvalues.PRECISE, x()));
    return new Bytes()
        .putDoubles(
            gaps.stream()
                .flatMapToDouble(gap -> DoubleStream.of(gap.getReal(), gap.getImaginary()))
                .toArray())
        .toPayload();
  }
}
