package org.glueball.sampling;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Theory;
import org.glueball.internal.field.Action;
import org.glueball.internal.field.GaugeField;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Sweep;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.observable.Meter;
import org.glueball.internal.observable.Observables;
import org.glueball.internal.observable.OperatorBasis;
import org.glueball.internal.statistics.Block;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * The recipe for some independent Markov chains. They advance in rounds, by one block of
 * measurements each; equal recipes give the same bytes for a block on any machine and any number of
 * threads. Thread-safe.
 */
public final class Ensemble {
  /** Part of every key: chains of another algorithm or layout must never be continued. */
  private static final int HEAT_BATH_VERSION = 2;

  private static final int METROPOLIS_VERSION = 3;

  private final Theory theory;
  private final Hamiltonian hamiltonian;
  private final EnsembleSettings settings;
  private final Observables observables;
  private final Schedule schedule;
  private final Memo<EnsembleSettings, Action> actions = new Memo<>();

  /** Chooses the operators, and computes nothing else yet. */
  public Ensemble(Theory theory, EnsembleSettings settings) {
    this(theory, hamiltonian(theory), settings);
  }

  static Hamiltonian hamiltonian(Theory theory) {
    Hamiltonian plain =
        Hamiltonian.of(theory.gaugeGroup(), theory.lattice(), theory.changedWeights());
    return theory.chargeSite().stream().mapToObj(plain::withChargesAt).findFirst().orElse(plain);
  }

  Ensemble(Theory theory, Hamiltonian hamiltonian, EnsembleSettings settings) {
    this.theory = theory;
    this.hamiltonian = hamiltonian;
    this.settings = settings;
    observables =
        new Observables(
            settings.stride(),
            Stream.concat(
                    Stream.of(hamiltonian.plaquettes()),
                    settings.loops().stream()
                        .map(sides -> hamiltonian.rectangles(sides.get(0), sides.get(1))))
                .toList(),
            settings.distances(),
            new OperatorBasis(
                hamiltonian,
                new Torus(hamiltonian.lattice(), hamiltonian.periodic(), settings.size()),
                settings.sectors()));
    schedule = Schedule.of(hamiltonian, settings.size(), settings.stride());
  }

  /** Returns the theory. */
  public Theory theory() {
    return theory;
  }

  /** Returns the settings. */
  public EnsembleSettings settings() {
    return settings;
  }

  /** Returns a digest of all that the chains depend on. The plugins' names are not part of it. */
  public String key() {
    Map<String, InducedRepresentation> sectors = hamiltonian.littleGroup(new double[0]).sectors();
    boolean heatBath = new MatrixGroup(hamiltonian.irreps()).isUnitary();
    return PartStore.digest(
        List.of(
                "chains " + (heatBath ? HEAT_BATH_VERSION : METROPOLIS_VERSION),
                hamiltonian.electricFacts(),
                hamiltonian.periodic(),
                hamiltonian.magneticFacts(),
                Double.toHexString(settings.x()),
                settings.size(),
                Double.toHexString(settings.step()),
                settings.stride(),
                settings.slices(),
                settings.sectors().stream()
                    .map(name -> requireNonNull(sectors.get(name)).signature())
                    .toList(),
                settings.loops(),
                settings.distances(),
                settings.seed())
            .toString());
  }

  /**
   * Runs one chain through one round.
   *
   * @param state what the chain's last round returned; empty for a new chain, which is thermalised
   *     first
   * @return the block's measurements, followed by the field
   */
  public byte[] advance(int chain, int round, byte[] state) {
    Action weights = action();
    UniformRandomProvider random = stream(chain, round);
    LinkAlgebra algebra = weights.group().algebra(settings.slices());
    GaugeField field = new GaugeField(weights.torus(), algebra);
    Sweep sweep = new Sweep(weights, algebra, field, random);
    int header = Double.BYTES * observables.length();
    if (state.length == 0) {
      IntStream.range(0, schedule.melting()).forEach(cycle -> sweep.cycle(schedule.pace()));
    } else {
      field.read(Bytes.wrap(state).position(header).asFloatBuffer());
    }
    Meter meter = new Meter(weights, observables);
    double[] sums = new double[observables.length()];
    for (int cycle = 0; cycle < Schedule.cycles(round); cycle++) {
      sweep.cycle(schedule.pace());
      meter.measure(field, sums);
    }
    byte[] bytes = new byte[Math.addExact(header, field.bytes())];
    ByteBuffer next = Bytes.wrap(bytes);
    next.asDoubleBuffer().put(sums);
    field.write(next.position(header).asFloatBuffer());
    return bytes;
  }

  private Action action() {
    return actions.get(
        settings,
        () ->
            Action.of(
                hamiltonian, settings.size(), settings.slices(), settings.x(), settings.step()));
  }

  /** The block at the start of a state. */
  Block block(int round, byte[] state) {
    double[] sums = new double[observables.length()];
    Bytes.wrap(state).asDoubleBuffer().get(sums);
    return new Block(Schedule.cycles(round), sums);
  }

  Observables observables() {
    return observables;
  }

  Schedule schedule() {
    return schedule;
  }

  /**
   * Every block has a stream of its own: in the LXM family, half of the seed selects the stream.
   */
  private UniformRandomProvider stream(int chain, int round) {
    String name = key() + " " + chain + " " + round;
    return RandomSource.L64_X128_MIX.create(
        HexFormat.of()
            .parseHex(PartStore.digest("stream " + name) + PartStore.digest("state " + name)));
  }

  @Override
  public String toString() {
    return theory
        + ", chains at x = "
        + Numerals.plain(settings.x())
        + ", size "
        + settings.size()
        + ", step "
        + Numerals.digits(settings.step(), 3)
        + ", seed "
        + settings.seed();
  }
}
