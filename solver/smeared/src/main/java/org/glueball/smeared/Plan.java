package org.glueball.smeared;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.glueball.analysis.Coupling;
import org.glueball.api.Refusal;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.field.AllowedMomenta;
import org.glueball.internal.field.AsymptoticScaling;
import org.glueball.internal.field.Lengths;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.NamedSector;
import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Parallel;
import org.glueball.method.Question;
import org.glueball.method.SpectrumMethod;
import org.glueball.smeared.internal.basis.Bases;
import org.glueball.smeared.internal.chain.ChainBatch;
import org.glueball.smeared.internal.chain.Setup;
import org.glueball.theory.Numerals;

/**
 * The lattice, the bases and the length of the run at one coupling.
 *
 * @param reach the size in cells that the glueball needs
 */
record Plan(Question question, Lengths lengths, int order, int reach, int size) {
  /** Batches run side by side. Their number is fixed, so that the threads change no result. */
  static final int BATCHES = 4;

  /** The trajectories that each batch measures for each Newton step. */
  static final List<Integer> NEWTON_ROUNDS = List.of(2, 2, 2, 2, 2, 3, 3, 4, 6, 12, 24);

  static final int NEWTON_TRAJECTORIES = NEWTON_ROUNDS.stream().mapToInt(count -> count).sum();
  static final int MEASURING_ROUNDS = 16;

  private static final int SMALLEST_SIZE = 4;

  private static final int SMALLEST_REDUCED_SIZE = 6;

  /** Larger lattices do not fit the packed coordinates. */
  private static final int LARGEST_SIZE = 60;

  /** In three dimensions the lattice is at least this many times 1/sqrt(sigma) wide. */
  private static final double STRING_LENGTHS = 3;

  /**
   * The time of one product of matrices in all lanes: a call, and so much for each multiplication
   * of a column.
   */
  private static final double CALL_SECONDS = 10e-9;

  private static final double MULTIPLICATION_SECONDS = 0.45e-9;

  /** Takes the size that the glueball is expected to need, unless one is given. */
  static Plan of(Question question, Coupling coupling, int order, OptionalInt size) {
    Lengths lengths = Lengths.of(question.theory(), coupling.x());

    double forString =
        AsymptoticScaling.tension(lengths)
            .map(tension -> STRING_LENGTHS / Math.sqrt(tension))
            .orElse(0.0);
    return needing(
        question, lengths, order, Math.max(lengths.sizeFor(lengths.freeGap()), forString), size);
  }

  static Plan needing(
      Question question, Lengths lengths, int order, double need, OptionalInt given) {
    if (need > LARGEST_SIZE) {
      throw new Refusal(
          "at x = "
              + Numerals.plain(lengths.x())
              + " the glueball needs a lattice of about "
              + Numerals.count(need)
              + " cells across, and smeared loops take at most "
              + LARGEST_SIZE);
    }
    int reach = (int) Math.round(need);
    int smallest = SMALLEST_SIZE;
    for (WilsonLoop loop : question.loops()) {
      smallest = Math.max(smallest, 2 * Math.max(loop.width(), loop.height()));
    }
    if (given.isPresent() && (given.getAsInt() < smallest || given.getAsInt() > LARGEST_SIZE)) {
      throw new Refusal(
          "these smeared loops take a size from "
              + smallest
              + " to "
              + LARGEST_SIZE
              + ", not "
              + given.getAsInt());
    }
    AllowedMomenta momenta =
        new AllowedMomenta(
            question.levels().waypoints().stream().map(point -> point.momentum()).toList());
    int wanted = Math.max(smallest, sizeFor(question, reach));
    int size = given.isPresent() ? given.getAsInt() : momenta.sizeFrom(wanted, 1);
    momenta.require(size);
    if (size > LARGEST_SIZE) {
      throw new Refusal(
          "these momenta take a size of " + size + ", and smeared loops at most " + LARGEST_SIZE);
    }
    return new Plan(question, lengths, order, reach, size);
  }

  /**
   * In three dimensions the noise of K sets the error, and grows with the volume. So the lattice is
   * a quarter smaller there than the path integral's, which short loops can afford.
   */
  private static int sizeFor(Question question, int reach) {
    return question.theory().dimension() < 3
        ? reach
        : Math.max(Math.min(reach, SMALLEST_REDUCED_SIZE), Math.round(0.75f * reach));
  }

  /** Returns the size that the program would choose for the glueball alone. */
  int neededSize() {
    return sizeFor(question, reach);
  }

  /**
   * Returns the sectors that were asked for, and those that set the size and the threshold of two
   * glueballs.
   */
  List<Sector> sectors() {
    Set<Sector> sectors = new LinkedHashSet<>(question.levels().sectors());
    sectors.addAll(question.theory().threshold().lightSectors());
    return List.copyOf(sectors);
  }

  Batches batches(long seed) {
    return new BatchSettings(
            lengths.x(),
            order,
            reach,
            size,
            sectors().stream().map(NamedSector::of).toList(),
            question.loops().stream().map(loop -> List.of(loop.width(), loop.height())).toList(),
            seed)
        .in(question.theory());
  }

  /** Returns the trajectories that a batch measures in each round, once S is known. */
  int trajectories() {
    return (question.theory().dimension() < 3 ? 8 : 3) << order;
  }

  /**
   * Returns the length of a trajectory: about a quarter period of a gluon with half the scalar's
   * energy.
   */
  double length() {
    double gap =
        Math.min(lengths.freeGap(), lengths.freeGap() * lengths.sizeFor(lengths.freeGap()) / reach);
    return Math.PI / 2 / Math.sqrt(gap / 2);
  }

  /**
   * Returns the time of the diffusion that gives F its Lanczos step, which nearly removes the
   * fastest gluon; 0 if the order has no such step. In two dimensions F is nearly exact without it,
   * and only the longest runs gain more than its noise costs.
   */
  double diffusion() {
    return order >= (question.theory().dimension() < 3 ? 4 : 2) ? 0.7 / lengths.frequency() : 0;
  }

  /** Returns a first guess at the steps of a trajectory. */
  int steps() {
    double coordinates =
        Math.pow(size, question.theory().dimension())
            * question.theory().hamiltonian().lattice().links().size()
            * lengths.group().dimension();
    return (int)
        Math.ceil(length() * Math.sqrt(lengths.frequency()) * Math.pow(coordinates, 0.25) / 7);
  }

  SpectrumMethod.Cost cost() {
    // The bases hardly depend on the size, and those of a large lattice take long to lay out.
    Setup small = new Plan(question, lengths, order, reach, Math.min(size, 12)).batches(0).setup();
    Bases bases = small.bases();
    MatrixGroup group = lengths.group();
    double cells = Math.pow(size, question.theory().dimension());
    double trajectories = BATCHES * (MEASURING_ROUNDS * trajectories() + 2.0 * NEWTON_TRAJECTORIES);
    double product =
        (CALL_SECONDS + MULTIPLICATION_SECONDS * group.components() * group.colours())
            * (Kernels.isVectorised() ? 1 : 6);
    double links = cells * small.torus().lattice().links().size();
    double matrixBytes = Float.BYTES * (Lanes.START + Lanes.COUNT * (group.components() + 1.0));
    double loops =
        bases.ofLevels().mostLoops() + bases.ofS().mostLoops() + bases.ofVacuum().mostLoops();
    double ofThread =
        links * matrixBytes * (2 * bases.ofS().deepest() + 14)
            + cells * loops * Float.BYTES * Lanes.TRACE;
    double sums =
        (diffusion() > 0 ? 4.5 : 1.5)
            * Double.BYTES
            * bases.sectors().stream().mapToDouble(channel -> Math.pow(channel.size(), 2)).sum();
    return new SpectrumMethod.Cost(
        trajectories * cells * ChainBatch.products(bases, steps(), diffusion() > 0) * product,
        Math.min(BATCHES, Parallel.threads()) * ofThread
            + BATCHES * (links * matrixBytes + 2 * MEASURING_ROUNDS * sums));
  }
}
