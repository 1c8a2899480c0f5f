package org.glueball.finite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.glueball.engine.Progress;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.MatrixMarket;
import org.glueball.internal.network.Orbits;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.network.Start;
import org.glueball.internal.network.StateCount;
import org.glueball.internal.network.SymmetricDavidson;
import org.glueball.internal.network.TermRows;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.theory.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * The states that plaquettes reach from one pattern of a finite system. They are listed when first
 * needed. Thread-safe.
 */
final class SpinNetworks {
  /** The plaquette is as precise as the state, and a gap as its square. */
  static final double GROUND_RESIDUAL = 1e-9;

  /** More would make files of many gigabytes. */
  private static final int MOST_EXPORTED = 5_000_000;

  private final Start start;
  private final String title;
  private final Progress progress;
  private final BiConsumer<FiniteSize, String> guard;
  private @Nullable TermRows terms;
  private @Nullable FiniteSize estimate;
  private @Nullable SectorStates symmetric;

  /**
   * Lists nothing yet.
   *
   * @param title names them in the progress
   * @param guard refuses a size that is too large, given the word that says how well it is known
   */
  SpinNetworks(Start start, String title, Progress progress, BiConsumer<FiniteSize, String> guard) {
    this.start = start;
    this.title = title;
    this.progress = progress;
    this.guard = guard;
  }

  Start start() {
    return start;
  }

  List<Graph.Loop> loops() {
    return start.graph().loops();
  }

  int plaquettes() {
    return (int) loops().stream().filter(Graph.Loop::plaquette).count();
  }

  int colours() {
    return start.graph().hamiltonian().irreps().defining().dimension();
  }

  void report(String task, long done, long total) {
    progress.report(title + ", " + task, done, total);
  }

  synchronized FiniteSize estimate() {
    if (estimate == null) {
      double[] counts = StateCount.estimate(start.graph(), start.labels());
      int order = start.symmetry().elements().size();
      estimate =
          new FiniteSize(
              counts[0],
              1.1 * counts[0] / order,
              1.1 * counts[1] / order,
              start.graph().linkEnds().size(),
              start.labels().channels());
    }
    return estimate;
  }

  /** Refuses at once what is unlikely to fit. */
  void require() {
    guard.accept(estimate(), "about ");
    new IrrepCoupling(start.labels().irreps()).require();
  }

  long states() {
    return terms().orbits().states();
  }

  synchronized TermRows terms() {
    if (terms == null) {
      require();
      FiniteSize expected = estimate();
      FiniteSize[] counted = {expected};
      Orbits orbits =
          new Orbits(
              start,
              (states, stored, patterns) -> {
                counted[0] =
                    new FiniteSize(
                        (double) states,
                        (double) stored,
                        patterns,
                        expected.links(),
                        expected.channels());
                guard.accept(counted[0], "over ");
                report("counting", patterns, Math.max(patterns + 1L, (long) expected.patterns()));
              });
      report("counting", 1, 1);
      terms = new TermRows(orbits, counted[0].spareBytes(4, 4));
      new IrrepCoupling(start.labels().irreps()).run(terms, progress, title + ", coupling irreps");
    }
    return terms;
  }

  /** Returns the states that have every symmetry of the starting pattern. */
  synchronized SectorStates symmetric() {
    if (symmetric == null) {
      symmetric =
          new SectorStates(terms(), InducedRepresentation.trivial(start.symmetry().group()));
    }
    return symmetric;
  }

  /** Returns the starting pattern as a state. It is the first that is stored. */
  FiniteState startingState() {
    return FiniteState.real(this, symmetric(), Vectors.unit(symmetric().length(), 0));
  }

  /**
   * Returns the lowest of the symmetric states, with a positive amplitude of the starting pattern.
   */
  SymmetricDavidson.Eigenpair ground(double x, String name) {
    SymmetricDavidson.Eigenpair ground =
        solver(symmetric(), x, name, GROUND_RESIDUAL)
            .next(tolerance(x, GROUND_RESIDUAL))
            .orElseThrow();
    Vectors.scale(ground.vector(), ground.vector()[0] < 0 ? -1 : 1);
    return ground;
  }

  /** Rounding in a product with H grows with the coupling. */
  double tolerance(double x, double residual) {
    return residual
        * Math.max(1, Vectors.norm(FiniteOperator.hamiltonian(x).loopWeights(this)) / 100);
  }

  /** Progress counts the digits of the residual. */
  SymmetricDavidson solver(SectorStates states, double x, String name, double residual) {
    String task = "x = " + Numerals.plain(x) + ", " + name;
    double tolerance = tolerance(x, residual);
    long total = Math.round(10 * Math.log10(100 / tolerance));
    return new SymmetricDavidson(
        states,
        FiniteOperator.hamiltonian(x).loopWeights(this),
        norm ->
            report(
                task,
                norm < tolerance
                    ? total
                    : Math.max(0, Math.min(total - 1, (long) (10 * Math.log10(100 / norm)))),
                total));
  }

  /** Writes the matrices of all states or of one sector, and returns the number of rows. */
  int export(Path folder, Optional<InducedRepresentation> sector) throws IOException {
    if ((sector.isPresent() ? terms().orbits().stored() : states()) > MOST_EXPORTED) {
      throw new TooLarge(
          "there are "
              + states()
              + " states, and at most "
              + MOST_EXPORTED
              + " rows are exported; choose "
              + (sector.isPresent() ? "" : "one sector, or ")
              + "a smaller system");
    }
    MatrixMarket.Listener listener = (task, done, total) -> report("export, " + task, done, total);
    MatrixMarket matrices =
        new MatrixMarket(
            sector.map(one -> new SectorStates(terms(), one)).orElseGet(this::whole), listener);
    matrices.writeTo(
        folder,
        sector.filter(unused -> exportsWhole()).map(unused -> new MatrixMarket(whole(), listener)));
    return matrices.size();
  }

  boolean exportsWhole() {
    return states() <= MOST_EXPORTED;
  }

  private SectorStates whole() {
    Start plain = start.withoutSymmetry();
    Orbits all = new Orbits(plain, (states, stored, patterns) -> {});
    return new SectorStates(
        new TermRows(all, 0), InducedRepresentation.trivial(plain.symmetry().group()));
  }
}
