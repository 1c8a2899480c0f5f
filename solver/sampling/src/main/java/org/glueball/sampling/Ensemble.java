package org.glueball.sampling;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.rng.simple.RandomSource;
import org.glueball.analysis.Numerals;
import org.glueball.engine.StringAxis;
import org.glueball.engine.Theory;
import org.glueball.internal.chain.ChainFormat;
import org.glueball.internal.chain.MarkovChain;
import org.glueball.internal.chain.Schedule;
import org.glueball.internal.field.Action;
import org.glueball.internal.field.Slicing;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.observable.ElectricEnergy;
import org.glueball.internal.observable.Glueballs;
import org.glueball.internal.observable.MeanLoops;
import org.glueball.internal.observable.Observable;
import org.glueball.internal.observable.SmearedPlaquette;
import org.glueball.internal.observable.Smearing;
import org.glueball.internal.observable.StaticPotential;
import org.glueball.internal.observable.Torelons;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.internal.store.PartStore;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.sampling.internal.theory.Scales;

/**
 * The recipe for some independent Markov chains. They advance in rounds; equal recipes give the
 * same bytes for a round on any machine, any vector width and any number of threads. Thread-safe.
 */
public final class Ensemble {
  private final SampledTheory sampled;
  private final EnsembleSettings settings;
  private final Schedule schedule;
  private final String key;
  private final Memo<String, Setup> setups = new Memo<>();

  private record Setup(MarkovChain chain, Map<String, CorrelationMatrix> matrices) {}

  /** Computes nothing of the lattice's size yet. */
  public Ensemble(Theory theory, EnsembleSettings settings) {
    this(SampledTheory.of(theory), settings);
  }

  Ensemble(SampledTheory sampled, EnsembleSettings settings) {
    this.sampled = sampled;
    this.settings = settings;
    schedule = new Scales(sampled, settings.x()).schedule(settings.lattice());
    Hamiltonian hamiltonian = sampled.hamiltonian();
    key =
        PartStore.digest(
            List.of(
                    "chains " + ChainFormat.VERSION,
                    hamiltonian.electricFacts(),
                    hamiltonian.periodic(),
                    hamiltonian.magneticFacts(),
                    hamiltonian.lattice().unitCell().basis(),
                    Double.toHexString(settings.x()),
                    settings.size(),
                    settings.reach(),
                    Double.toHexString(settings.step()),
                    settings.stride(),
                    settings.slices(),
                    List.of(
                        schedule.sweeps(),
                        schedule.passes(),
                        schedule.thermalisation(),
                        schedule.longestRound()),
                    settings.sectors().stream()
                        .map(name -> name + " " + sampled.shapes().sector(name).signature())
                        .toList(),
                    settings.loops(),
                    settings.distances(),
                    settings.distances().isEmpty() ? -1 : hamiltonian.chargeSite(),
                    settings.seed())
                .toString());
  }

  /** Returns the theory. */
  public Theory theory() {
    return sampled.theory();
  }

  /** Returns the settings. */
  public EnsembleSettings settings() {
    return settings;
  }

  /** Returns a digest of all that the chains depend on. The plugins' names are not part of it. */
  public String key() {
    return key;
  }

  /**
   * Runs one chain through one round.
   *
   * @param state what the chain's last round returned; empty for a new chain
   * @return the round's measurements, followed by the field
   */
  public byte[] advance(int chain, int round, byte[] state) {
    return advance(chain, round, state, Deadline.NONE);
  }

  /** Does the same, but gives up at a deadline, and then returns no bytes. */
  public byte[] advance(int chain, int round, byte[] state, Instant deadline) {
    try {
      return advance(chain, round, state, new Deadline(deadline));
    } catch (Deadline.Passed e) {
      return new byte[0];
    }
  }

  private byte[] advance(int chain, int round, byte[] state, Deadline deadline) {
    deadline.check();
    // Every round has a stream of its own: in the LXM family, half of the seed selects the stream.
    String name = key + " " + chain + " " + round;
    byte[] seed =
        HexFormat.of()
            .parseHex(PartStore.digest("stream " + name) + PartStore.digest("state " + name));
    return setup().chain().advance(round, state, RandomSource.L64_X128_MIX.create(seed), deadline);
  }

  Schedule schedule() {
    return schedule;
  }

  Slicing slicing() {
    return Slicing.of(settings.slices(), settings.stride());
  }

  /** The correlation matrices that are measured, by name. */
  Map<String, CorrelationMatrix> matrices() {
    return setup().matrices();
  }

  private Setup setup() {
    return setups.get(key, this::observe);
  }

  /** Lists what is measured; a new observable is added here. */
  private Setup observe() {
    Hamiltonian hamiltonian = sampled.hamiltonian();
    Action action =
        new Action(hamiltonian, settings.size(), slicing(), settings.x(), settings.step());
    Smearing smearing = new Smearing(hamiltonian, action.torus(), settings.reach());
    int period = settings.slices() / settings.stride();
    List<Observable> observables =
        new ArrayList<>(
            List.of(
                new MeanLoops(
                    action,
                    smearing,
                    settings.loops().stream()
                        .map(sides -> hamiltonian.rectangles(sides.get(0), sides.get(1)))
                        .toList()),
                new ElectricEnergy(action),
                new SmearedPlaquette(action, smearing)));
    // Heavy sectors need many loops and forget quickly, so they are measured less often.
    for (boolean light : List.of(true, false)) {
      List<String> sectors =
          settings.sectors().stream()
              .filter(name -> sampled.shapes().isLight(name) == light)
              .toList();
      if (!sectors.isEmpty()) {
        observables.add(
            new Glueballs(action, sampled.shapes(), smearing, sectors, period, light ? 1 : 4));
      }
    }
    sampled
        .windings()
        .ifPresent(axes -> observables.add(new Torelons(action.torus(), axes, smearing, period)));
    settings
        .distances()
        .forEach(
            distance -> observables.add(new StaticPotential(action, smearing, distance, period)));
    Map<String, CorrelationMatrix> matrices = new LinkedHashMap<>();
    observables.forEach(
        observable -> observable.matrices().forEach(matrix -> matrices.put(matrix.name(), matrix)));
    return new Setup(
        new MarkovChain(action, schedule, smearing, settings.stride(), observables), matrices);
  }

  @Override
  public String toString() {
    int all = theory().sectors(theory().atRest()).size();
    return theory()
        + theory().changedWeights().entrySet().stream()
            .map(weight -> ", " + weight.getKey() + " = " + Numerals.plain(weight.getValue()))
            .collect(Collectors.joining())
        + ", chains at x = "
        + Numerals.plain(settings.x())
        + ", size "
        + settings.size()
        + ", "
        + settings.slices()
        + " slices, step "
        + Numerals.digits(settings.step(), 3)
        + ", seed "
        + settings.seed()
        + ", "
        + (settings.sectors().size() == all ? "all sectors" : String.join(" ", settings.sectors()))
        + settings.loops().stream()
            .map(sides -> ", loop " + sides.get(0) + "x" + sides.get(1))
            .collect(Collectors.joining())
        + (settings.distances().isEmpty()
            ? ""
            : ", distances "
                + settings.distances()
                + " from site "
                + StringAxis.of(theory()).site());
  }
}
