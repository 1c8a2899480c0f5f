package org.glueball.sampling;

import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Sector;
import org.glueball.engine.TableCache;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.legacy.LegacyRequest;
import org.glueball.internal.legacy.LegacyRun;
import org.glueball.internal.legacy.Plateau;
import org.glueball.internal.legacy.Value;
import org.glueball.internal.store.PartStore;
import org.glueball.sampling.internal.plan.RunSettings;
import org.glueball.sampling.internal.plan.RunWarnings;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.Scales;
import org.glueball.sampling.internal.theory.Volume;

/** The point that the chains of release 1.1.0 give, if the cache has them. */
final class LegacyAnswer {
  /** The share by which excited states may raise a gap that is read off a plateau. */
  private static final double EXCESS = 0.02;

  private final SimulationPlan plan;
  private final Optional<TableCache> cache;
  private boolean found;

  LegacyAnswer(SimulationPlan plan, Optional<TableCache> cache) {
    this.plan = plan;
    this.cache = cache;
  }

  /** Nothing if they fall short of the precision, or lack something that is asked for. */
  Optional<SimulatedPoint> point() {
    RunSettings asked = plan.asked();
    Scales scales = plan.scales();
    boolean asThen =
        asked.levels() == 1
            && asked.slices().isEmpty()
            && asked.chains().isEmpty()
            && !asked.keepsBins();
    return new LegacyRequest(
            plan.sampled().hamiltonian(),
            plan.sampled().shapes(),
            plan.coupling().x(),
            plan.measured().stream().map(Sector::name).toList(),
            asked.sectors().stream().anyMatch(Sector::isScalar),
            asked.loopSides(),
            asked.distances(),
            asked.precision(),
            asked.seed(),
            asked.size(),
            asked.step(),
            scales.frequency(),
            scales.harmonicSpeed(),
            scales.freeGap(),
            asked.widest())
        .answer(this::store)
        .filter(run -> asThen)
        .map(this::point);
  }

  /** Why new chains are started, once {@link #point} has given nothing. */
  Optional<String> notice() {
    return Optional.of(
            "at "
                + plan.task()
                + ", the stored chains of release 1.1.0 cannot answer this and cannot be continued;"
                + " they are kept, and new chains are used")
        .filter(text -> found);
  }

  private PartStore store(String key) {
    found |= cache.filter(place -> Files.isDirectory(place.folder().resolve(key))).isPresent();
    return MarkovRun.store(cache, key);
  }

  private SimulatedPoint point(LegacyRun run) {
    RunSettings asked = plan.asked();
    Map<Sector, MeasuredEnergy> gaps = new LinkedHashMap<>();
    for (Sector sector : asked.sectors()) {
      boolean blind = plan.sampled().shapes().missesLightestState(sector.name());
      run.gap(plan.measured().indexOf(sector))
          .map(LegacyAnswer::gap)
          .ifPresent(gap -> gaps.put(sector, blind ? gap.asUpperBound() : gap));
    }
    Map<WilsonLoop, Measurement> loops = new LinkedHashMap<>();
    asked
        .loops()
        .forEach(loop -> loops.put(loop, measurement(run.mean(2 + asked.loops().indexOf(loop)))));
    Map<Integer, MeasuredEnergy> potential = new TreeMap<>();
    Map<Integer, MeasuredEnergy> force = new TreeMap<>();
    for (int distance : asked.distances()) {
      run.potential(distance).ifPresent(plateau -> potential.put(distance, energy(plateau)));
      if (asked.distances().contains(distance + 1)) {
        run.force(distance).ifPresent(plateau -> force.put(distance, energy(plateau)));
      }
    }
    RunWarnings warnings = new RunWarnings(plan);
    warnings.add(
        "the answer is from the stored chains of release 1.1.0, which hold no torelons and whose"
            + " gaps may be 2% high, which is in their errors; another seed or cache starts new"
            + " chains");
    warnings.ofVolume(
        new Volume(
            plan.scales(),
            run.size(),
            run.gap(0).map(gap -> gap.energy().value()),
            Optional.empty()));
    warnings.ofStep();
    warnings.ofMissing(
        gaps.keySet(), potential.keySet(), sector -> "the stored chains have no signal of it");
    // These chains cannot measure another sector, so the scalar stands for every light glueball.
    double scalar = run.gap(0).map(gap -> gap.energy().value()).orElse(Double.POSITIVE_INFINITY);
    return new SimulatedPoint(
            plan.coupling(),
            run.size(),
            run.steps(),
            run.slices(),
            run.measurements(),
            run.linkUpdates(),
            measurement(run.mean(0)),
            measurement(run.mean(1)),
            gaps,
            loops,
            potential,
            force,
            warnings.list(),
            Optional.empty(),
            Map.of())
        .withThresholds(plan.sampled().theory(), sector -> scalar);
  }

  private static MeasuredEnergy gap(Plateau plateau) {
    Value gap = plateau.energy();
    return new MeasuredEnergy(
        new Measurement(gap.value(), Math.hypot(gap.error(), EXCESS * gap.value())),
        plateau.upperBound(),
        plateau.start());
  }

  private static MeasuredEnergy energy(Plateau plateau) {
    return new MeasuredEnergy(measurement(plateau.energy()), plateau.upperBound(), plateau.start());
  }

  private static Measurement measurement(Value value) {
    return new Measurement(value.value(), value.error());
  }
}
