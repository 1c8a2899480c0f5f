package org.glueball.sampling.internal.theory;

import java.util.stream.DoubleStream;
import org.glueball.internal.chain.Schedule;
import org.glueball.internal.field.Lengths;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.loop.WindingAxes;
import org.glueball.internal.update.Sweep;

/**
 * The lengths and times of a theory at one coupling, from which its size, time steps and updates
 * follow.
 */
public record Scales(SampledTheory sampled, double x) {
  /** The longest step, times the highest frequency. The others are a half and a third of it. */
  private static final double LONGEST_STEP = 0.9;

  /**
   * The lattice is this many times 1/sqrt(sigma) wide, so that two torelons are heavier than the
   * 2++.
   */
  private static final double[] STRING_LENGTHS = {0, 4.2, 3.5};

  /** An even size may be this share of the size that is needed. */
  public static final double ROUNDING = 0.94;

  public Lengths lengths() {
    return new Lengths(sampled.theory(), sampled.group(), sampled.modes(), x);
  }

  public double longestStep() {
    return LONGEST_STEP / lengths().frequency();
  }

  /** The size that a tension sigma a^2 needs. */
  public double sizeForTension(double tension) {
    return STRING_LENGTHS[sampled.dimension() - 1]
        / Math.sqrt(tension)
        / sampled.windings().orElseThrow().length();
  }

  /**
   * A better guess at the speed of light over that from the highest frequency, which holds for
   * squares and cubes alone.
   */
  public double speedOverGuess(WindingAxes axes) {
    Lattice lattice = sampled.hamiltonian().lattice();
    boolean hypercubic =
        lattice.unitCell().sites().size() == 1 && lattice.links().size() == sampled.dimension();
    // Fluctuations make light about a tenth slower than the normal modes are.
    return hypercubic
        ? 1
        : 0.9
            * axes.speed(lattice, sampled.modes())
            / new Scales(sampled, 1).lengths().harmonicSpeed();
  }

  /** The even size that comes within a few percent of a need. */
  public static int rounded(double size) {
    return (int) Math.min(1_000_000, 2 * Math.ceil(ROUNDING * size / 2));
  }

  /**
   * Solves {@code (E/c)^2 = (sigma L)^2 - (D - 1) pi sigma / 3}, the Nambu-Goto string, for sigma
   * a^2.
   */
  public double tension(double torelon, double speed, int size) {
    double length = size * sampled.windings().orElseThrow().length();
    double casimir = (sampled.dimension() - 1) * Math.PI / 6;
    return (casimir + Math.hypot(casimir, length * torelon / speed)) / (length * length);
  }

  /**
   * How many steps of a length lie between measured slices: at least the longest step, and a tenth
   * of the scalar's decay time.
   */
  public int stride(double step, double gap) {
    int spacing = gap * longestStep() < 0.07 ? 4 : gap * longestStep() < 0.2 ? 2 : 1;
    return (int) Math.min(1_000_000, Math.max(1, Math.round(spacing * longestStep() / step)));
  }

  /**
   * The time extent, in units of 1/H. It follows the spatial one, and is long enough for the
   * lightest states to leave the vacuum alone.
   *
   * @param torelon its energy, or infinity if that is not known to be low
   */
  public double extent(int size, double gap, double torelon) {
    // Local updates seldom change how often a path winds around a group that is not simply
    // connected.
    boolean simplyConnected = sampled.group().isUnitary() && !sampled.group().isCharged();
    return DoubleStream.of(
            (simplyConnected ? 12 : 40) / gap,
            Math.min(size / lengths().speed(), 24 / gap),
            Math.min(10 / torelon, 60 / gap))
        .max()
        .orElseThrow();
  }

  /**
   * Returns how a chain for a result is updated. In three dimensions the scalar takes several short
   * cycles to change, and measuring after each of those would cost as much as the updates. On a
   * checkerboard it costs less, and heavier levels gain from every measurement.
   */
  public Schedule schedule(Discretisation settings) {
    Schedule brief = shortSchedule(settings);
    if (sampled.dimension() < 3 || settings.reach() < 8) {
      return brief;
    }
    if (Smearing.suitsCheckerboard(sampled.hamiltonian(), settings.size(), settings.reach())) {
      return new Schedule(
          (3 * brief.sweeps() + 2) / 4,
          brief.passes(),
          2 * brief.thermalisation(),
          brief.longestRound());
    }
    return new Schedule(
        2 * brief.sweeps(),
        brief.passes(),
        3 * brief.thermalisation() / 4,
        Math.max(16, brief.longestRound() / 2));
  }

  /** Returns how the chains of a pilot are updated, which need no more than a first verdict. */
  public Schedule shortSchedule(Discretisation settings) {
    return schedule(settings, sampled.group().hasHeatBath());
  }

  /**
   * Returns how a hot chain is updated. Near a transition the Polyakov loop takes hundreds of
   * sweeps to change.
   */
  public Schedule thermalSchedule(Discretisation settings) {
    int sweeps = Sweep.HOT_SWEEPS * Math.max(2, 2 * settings.size() / 3);
    int passes =
        (int) Math.max(1, Math.min(8, Math.round(Math.sqrt(2 * longestStep() / settings.step()))));
    double work =
        sampled.links(settings.size())
            * settings.slices()
            / settings.stride()
            * sampled.group().components()
            * sweeps;
    return new Schedule(
        sweeps,
        passes,
        64,
        Math.max(16, Integer.highestOneBit((int) Math.min(1 << 10, 4e8 / work))));
  }

  /** Returns how release 1.2.0 updated its chains. That is part of their keys. */
  public Schedule earlierSchedule(Discretisation settings) {
    return schedule(settings, sampled.group().isUnitary());
  }

  /**
   * A sweep carries a change about one cell further, and slow modes are as large as the glueball.
   * Without over-relaxation they only diffuse.
   */
  private Schedule schedule(Discretisation settings, boolean heatBath) {
    boolean solid = sampled.dimension() == 3;
    int sweeps = Math.max(2, (int) Math.round(settings.reach() / (solid ? 2.0 : 4.5)));
    // Passes along time are cheap beside the staples, and cut the autocorrelation time most.
    int passes =
        (int)
            Math.max(
                2,
                Math.min(
                    64,
                    Math.round((solid && heatBath ? 4.2 : 2.7) * longestStep() / settings.step())));
    // Rounds of at most some seconds keep what a kill can lose small. The steps of one coupling
    // must agree on them.
    double work =
        sampled.links(settings.size())
            * settings.slices()
            / settings.stride()
            * sampled.group().components()
            * sweeps
            * (heatBath ? 1 : 100);
    return new Schedule(
        heatBath ? sweeps : sweeps * sweeps,
        passes,
        (solid ? 64 : 48) * (heatBath ? 1 : 4),
        Math.max(16, Integer.highestOneBit((int) Math.min(1 << 16, 4e8 / work))));
  }
}
