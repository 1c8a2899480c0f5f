package org.glueball.sampling;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.glueball.engine.Sector;
import org.glueball.internal.action.Action;
import org.glueball.internal.chain.MarkovChain;
import org.glueball.internal.chain.Schedule;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.NamedSector;
import org.glueball.internal.field.Slicing;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.store.StorageKey;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Measurements;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.sampling.internal.theory.Scales;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.MarkovChains;
import org.glueball.theory.Numerals;
import org.glueball.theory.StringAxis;

/**
 * The recipe for some independent Markov chains. They advance in rounds; equal recipes give the
 * same bytes for a round on any machine, any vector width and any number of threads. Thread-safe.
 */
public final class Ensemble implements MarkovChains {
  private final SampledTheory sampled;
  private final EnsembleSettings settings;
  private final Schedule schedule;
  private final String key;
  private final Memo<String, Setup> setups = new Memo<>();

  private record Setup(MarkovChain chain, Measurements measurements) {}

  /** Computes nothing of the lattice's size yet. */
  public Ensemble(GaugeTheory theory, EnsembleSettings settings) {
    this(SampledTheory.of(theory), settings);
  }

  Ensemble(SampledTheory sampled, EnsembleSettings settings) {
    this.sampled = sampled;
    this.settings = settings;
    Scales scales = new Scales(sampled, settings.x());
    if (settings.isOfEarlierFormat()) {
      schedule = scales.earlierSchedule(settings.lattice());
    } else if (settings.purpose() == EnsembleSettings.Purpose.THERMAL) {
      schedule = scales.thermalSchedule(settings.lattice());
    } else {
      schedule =
          settings.purpose() == EnsembleSettings.Purpose.RESULT
              ? scales.schedule(settings.lattice())
              : scales.shortSchedule(settings.lattice());
    }
    key = StorageKey.of(facts());
  }

  /**
   * Returns the chains of a plan on one lattice. Only those for a result measure loops and charges.
   */
  static Ensemble of(
      SimulationPlan plan,
      Discretisation lattice,
      List<Sector> sectors,
      EnsembleSettings.Purpose purpose,
      int format) {
    boolean whole = purpose == EnsembleSettings.Purpose.RESULT;
    List<String> atRest = new ArrayList<>();
    List<NamedSector> moving = new ArrayList<>();
    for (Sector sector : sectors) {
      if (!sector.momentum().isAtRest()) {
        moving.add(NamedSector.of(sector));
      } else if (!atRest.contains(sector.name())) {
        atRest.add(sector.name());
      }
    }
    return new Ensemble(
        plan.sampled(),
        new EnsembleSettings(
            plan.coupling().x(),
            lattice.size(),
            lattice.step(),
            lattice.stride(),
            lattice.slices(),
            atRest,
            moving,
            whole ? plan.asked().loopSides() : List.of(),
            whole ? plan.asked().distances() : List.of(),
            plan.asked().seed(),
            lattice.reach(),
            purpose,
            plan.asked().keepsBins(),
            format));
  }

  /** Lists what the fields depend on. Release 1.2.0 also named what is measured on them. */
  private List<Object> facts() {
    Hamiltonian hamiltonian = sampled.hamiltonian();
    List<Object> facts =
        new ArrayList<>(
            List.of(
                "chains " + settings.format(),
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
                    schedule.longestRound())));
    if (settings.isOfEarlierFormat()) {
      facts.addAll(
          List.of(
              meanings(settings.sectors()),
              settings.loops(),
              settings.distances(),
              settings.distances().isEmpty() ? -1 : hamiltonian.chargeSite()));
    } else {
      facts.addAll(
          List.of(
              meanings(sampled.sectorNames()),
              hamiltonian.chosenSite().orElse(-1),
              purposeInKey()));
    }
    facts.add(settings.seed());
    if (usesCheckerboard()) {
      facts.add("checkerboard");
    }
    return facts;
  }

  private String purposeInKey() {
    return switch (settings.purpose()) {
      case RESULT -> "RESULT";
      case PILOT -> "PILOT";
      case THRESHOLDS -> "THRESHOLDS";
      case THERMAL -> "THERMAL";
    };
  }

  /** On a checkerboard a momentum would mix with that half a zone away. */
  private boolean usesCheckerboard() {
    return !settings.isOfEarlierFormat()
        && settings.moving().isEmpty()
        && !isHot()
        && Smearing.suitsCheckerboard(sampled.hamiltonian(), settings.size(), settings.reach());
  }

  boolean isHot() {
    return settings.purpose() == EnsembleSettings.Purpose.THERMAL;
  }

  private List<String> meanings(List<String> sectors) {
    return sectors.stream()
        .map(name -> name + " " + sampled.shapes().sector(name).signature())
        .toList();
  }

  @Override
  public GaugeTheory theory() {
    return sampled.theory();
  }

  @Override
  public EnsembleSettings settings() {
    return settings;
  }

  /**
   * Returns a digest of all that the chains depend on. What they measure is not part of it, and nor
   * are the plugins' names.
   */
  @Override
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

  @Override
  public byte[] advance(int chain, int round, byte[] state, Deadline deadline) {
    deadline.check();
    MarkovChain.Start start =
        mixesStarts() && chain % 2 == 1 ? MarkovChain.Start.RANDOM : MarkovChain.Start.ORDERED;
    return setup().chain().advance(round, state, start, random(chain + " " + round), deadline);
  }

  /**
   * Every round has a stream of its own: in the LXM family, half of the seed selects the stream.
   */
  UniformRandomProvider random(String round) {
    String name = key + " " + round;
    return RandomSource.L64_X128_MIX.create(
        HexFormat.of()
            .parseHex(StorageKey.digest("stream " + name) + StorageKey.digest("state " + name)));
  }

  Action action() {
    return setup().chain().action();
  }

  Schedule schedule() {
    return schedule;
  }

  Slicing slicing() {
    return Slicing.of(settings.slices(), settings.stride());
  }

  /**
   * Tells whether every other chain starts from random links. A short run has no time to forget
   * those.
   */
  boolean mixesStarts() {
    return isHot()
        || (settings.purpose() == EnsembleSettings.Purpose.RESULT && !settings.isOfEarlierFormat());
  }

  Measurements measurements() {
    return setup().measurements();
  }

  private Setup setup() {
    return setups.get(key, this::observe);
  }

  private Setup observe() {
    Hamiltonian hamiltonian = sampled.hamiltonian();
    MatrixGroup group =
        settings.isOfEarlierFormat() ? sampled.group().withComplexEntries() : sampled.group();
    Action action =
        new Action(hamiltonian, group, settings.size(), slicing(), settings.x(), settings.step());
    Smearing smearing =
        new Smearing(hamiltonian, action.torus(), settings.reach(), usesCheckerboard());
    Measurements.Wanted wanted =
        new Measurements.Wanted(
            settings.scope(),
            settings.sectors(),
            settings.moving().stream().map(sector -> sector.in(theory())).toList(),
            settings.wilsonLoops(),
            settings.distances(),
            settings.isOfEarlierFormat());
    Measurements measurements =
        isHot()
            ? Measurements.thermal(action, smearing)
            : Measurements.of(
                new Scales(sampled, settings.x()), action, smearing, settings.lattice(), wanted);
    return new Setup(
        new MarkovChain(action, schedule, smearing, settings.stride(), measurements.observables()),
        measurements);
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>(List.of(theory().toString()));
    theory()
        .changedWeights()
        .forEach((name, weight) -> parts.add(name + " = " + Numerals.plain(weight)));
    parts.addAll(
        List.of(
            "chains at x = " + Numerals.plain(settings.x()),
            "size " + settings.size(),
            settings.slices() + " slices",
            "step " + Numerals.digits(settings.step(), 3),
            "seed " + settings.seed()));
    if (theory().chargeSite().isPresent()) {
      parts.add("charges on site " + StringAxis.of(theory()).site());
    }
    switch (settings.purpose()) {
      case PILOT -> parts.add("as a pilot");
      case THRESHOLDS -> parts.add("for the thresholds");
      case THERMAL ->
          parts.add("at T = " + Numerals.digits(1 / (settings.slices() * settings.step()), 4));
      case RESULT -> {}
    }
    return String.join(", ", parts);
  }
}
