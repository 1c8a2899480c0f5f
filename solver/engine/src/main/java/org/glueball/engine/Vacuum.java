package org.glueball.engine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.sector.SectorEquations;
import org.glueball.internal.store.Parts;
import org.glueball.internal.table.Bytes;
import org.glueball.internal.vacuum.BranchPoint;
import org.glueball.internal.vacuum.Continuation;
import org.glueball.internal.vacuum.SolvedPoint;

/** The ground state exp S at one coupling, and the levels above it. Thread-safe. */
public final class Vacuum {
  private static final double UNSHIFTED_WITHIN = 1e-9;

  private final CoupledCluster model;
  private final SolvedPoint solved;
  private final BranchPoint point;
  private final Parts finished;
  private final String history;

  Vacuum(CoupledCluster model, SolvedPoint solved, Parts finished, String history) {
    this.model = model;
    this.solved = solved;
    this.finished = finished;
    this.history = history;
    point = solved.point();
  }

  /** Returns the coupling. */
  public double x() {
    return point.x();
  }

  /** Returns the vacuum energy per plaquette. */
  public double energyPerPlaquette() {
    return model.system().constant(point.s(), point.s());
  }

  /** Returns the mean of Re tr U / n over the plaquettes, which is -(de/dx) / (2n). */
  public double plaquette() {
    return 0
        - model.system().constant(point.s(), point.tangent()) / model.theory().group().colours();
  }

  /** Returns the Euclidean norm of the equations' residual, as the engine computed it. */
  public double residual() {
    return point.residual();
  }

  /**
   * Returns the lowest levels of a sector; fewer if it has fewer states.
   *
   * @throws UnsolvedException if the eigensolver does not converge
   */
  public List<Level> levels(Sector sector, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("ask for one level or more, not " + count);
    }
    SectorEquations equations = model.equations(sector);
    List<Level> levels = new ArrayList<>();
    for (Complex gap : gaps(sector, equations, count)) {
      boolean unshifted =
          gap.getImaginary() == 0
              && Arrays.stream(equations.electricEnergies())
                  .anyMatch(eps -> Math.abs(eps - gap.getReal()) < UNSHIFTED_WITHIN);
      levels.add(new Level(sector, levels.size(), gap.getReal(), gap.getImaginary(), unshifted));
    }
    return levels;
  }

  private List<Complex> gaps(Sector sector, SectorEquations equations, int count) {
    if (x() == 0) {
      return Arrays.stream(equations.electricEnergies())
          .sorted()
          .limit(count)
          .mapToObj(Complex::new)
          .toList();
    }
    if (sector.isScalar() && count == 1) {
      return List.of(solved.lowestScalar());
    }
    // Not by name: a plugin may rename its irreps without changing the table.
    String name =
        "levels-"
            + Parts.digest(
                List.of(
                        history,
                        sector.momentum().fractions(),
                        sector.representationIn(model.theory()).signature(),
                        count)
                    .toString());
    ByteBuffer gaps =
        finished.read(name).orElseGet(() -> finished.write(name, solve(equations, count)));
    return Stream.generate(() -> new Complex(gaps.getDouble(), gaps.getDouble()))
        .limit(gaps.remaining() / (2 * Double.BYTES))
        .toList();
  }

  private byte[] solve(SectorEquations equations, int count) {
    Bytes gaps = new Bytes();
    Continuation.gaps(equations.excitations(model.system().scalars().expand(point.s())), count, x())
        .forEach(gap -> gaps.putDouble(gap.getReal()).putDouble(gap.getImaginary()));
    return gaps.toArray();
  }
}
