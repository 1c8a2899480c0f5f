package org.glueball.sampling.internal.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.engine.Sector;
import org.glueball.internal.loop.WindingAxes;
import org.glueball.internal.statistics.Autocorrelation;
import org.glueball.internal.statistics.RunEstimates;
import org.glueball.internal.statistics.StartComparison;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.sampling.internal.theory.Scales;
import org.glueball.sampling.internal.theory.Volume;
import org.glueball.theory.Numerals;

/** Collects what speaks against a simulated point. */
final class RunWarnings {
  /** Below this L sqrt(sigma) a lattice is deconfined, or nearly so. */
  private static final double DECONFINED = 1.8;

  private final SimulationPlan plan;
  private final List<String> warnings = new ArrayList<>();

  RunWarnings(SimulationPlan plan) {
    this.plan = plan;
  }

  void add(String warning) {
    warnings.add("at " + plan.task() + ", " + warning);
  }

  List<String> list() {
    return List.copyOf(warnings);
  }

  /** Adds all that speaks against the values of a run, given why it stopped. */
  void ofRun(
      Estimators found, Point point, boolean conclusive, String stop, Discretisation lattice) {
    RunEstimates run = found.run();
    ofPhases(run);
    ofStoredChains(found);
    if (!conclusive && run.disagreement().isEmpty()) {
      add(
          "there is no verdict: "
              + stop
              + ", and the chains are too short for an autocorrelation time of "
              + Numerals.digits(run.binned().autocorrelationTime(), 2)
              + " measurements, so every error may be too small");
    }
    point
        .lowestGap()
        .map(gap -> gap.getValue().error() / gap.getValue().value())
        .filter(error -> conclusive && error > plan.asked().precision() && !plan.asked().forScale())
        .ifPresent(
            error ->
                add(
                    "the lowest gap has an error of "
                        + Numerals.digits(100 * error, 2)
                        + "%, since "
                        + stop));
    Volume volume = found.volume();
    ofVolume(volume);
    volume.scalar().ifPresent(gap -> ofExtent(lattice.slices(), lattice.step(), gap));
    ofStep();
    if (conclusive && !found.lacksRectangles()) {
      ofScale(found);
    }
    ofMissingLevels(run, point);
  }

  private void ofVolume(Volume volume) {
    int size = volume.size();
    int needed = Scales.rounded(volume.needed());
    double width = volume.width();
    if (width < Volume.SMALL) {
      add(
          "size "
              + size
              + " is too small: L sqrt(sigma) is about "
              + Numerals.digits(width, 2)
              + (width < DECONFINED
                  ? ", so the lattice may be deconfined and its masses mean nothing; it takes size "
                      + needed
                      + " or more"
                  : ", so masses may be wrong beyond their errors; compare with size " + needed));
    } else if (volume.isSmallForScalar()) {
      add(
          "size "
              + size
              + " is small for the scalar gap found, so masses may be wrong beyond their errors;"
              + " compare with size "
              + needed);
    }
  }

  /** The time extent is an inverse temperature. */
  private void ofExtent(int slices, double step, double gap) {
    if (slices * step * gap < 8) {
      add(
          slices
              + " slices are few for the scalar gap found, so the lattice is hot and may be"
              + " deconfined; compare with "
              + 32 * (long) Math.ceil(12 / (gap * step) / 32));
    }
  }

  /** Warns of chains that do not agree, or that tunnel between two phases. */
  private void ofPhases(RunEstimates found) {
    if (found.disagreement().isPresent()) {
      StartComparison starts = found.disagreement().get();
      add(
          "there is no verdict: the plaquette is "
              + Numerals.digits(starts.ordered().value(), 4)
              + " in chains that started from ordered links and "
              + Numerals.digits(starts.random().value(), 4)
              + " in those from random links, "
              + Numerals.digits(starts.separation(), 2)
              + " errors apart. Either the run is too short, or a chain sits in a false vacuum, as"
              + " happens near a first-order transition; the numbers mix the two");
    } else if (found.isConclusive()
        && Double.isFinite(found.binned().autocorrelationTime())
        && found.binned().chains().stream().anyMatch(Autocorrelation::hasTwoPeaks)) {
      add(
          "the chains tunnel between two values of the plaquette, as they do near a first-order"
              + " transition; the numbers mix the two phases");
    }
  }

  /** Says what stored chains had not measured. */
  private void ofStoredChains(Estimators found) {
    if (!found.partlyMeasured().isEmpty()) {
      add(
          "the stored chains had not measured "
              + String.join(", ", found.partlyMeasured())
              + ", so only their later part counts for that; with an empty cache the numbers differ"
              + " within their errors");
    }
    if (found.lacksRectangles()) {
      add(
          "the stored chains of release 1.2.0 lack the Wilson loops for the speed of light, so"
              + " there is no tension; a smaller precision goes on from them and measures those");
    }
  }

  /**
   * Says why there is no speed of light or tension, on a lattice that is fine enough to want them.
   */
  private void ofScale(Estimators found) {
    Optional<WindingAxes> axes = plan.sampled().axes();
    if (axes.isEmpty()
        || found.scale().isPresent()
        || found.run().scalarGap()
            > Observable.Gap.HEAVIEST_SCALING * plan.scales().lengths().speed()) {
      return;
    }
    if (found.speedOfLight().isPresent()) {
      add(
          "there is no tension: "
              + (plan.sampled().windings().isEmpty()
                  ? "gluons break the strings of this irrep"
                  : "the torelon has too little signal for a fit; ask for more precision"));
    } else if (!axes.get().isotropic()) {
      add(
          "there is no speed of light or tension: the lattice or its weights have a preferred"
              + " direction");
    } else {
      add(
          "there is no speed of light or tension: "
              + (found.measurements().rectangles().isEmpty()
                  ? "the size has no room for the Wilson loops that give them"
                  : "the Wilson loops that give them are lost in their noise; ask for more"
                      + " precision, or take a weaker coupling"));
    }
  }

  private void ofStep() {
    double usual = plan.scales().longestStep();
    plan.asked()
        .step()
        .filter(step -> step > 0.75 * usual)
        .ifPresent(
            step ->
                add(
                    "the step "
                        + Numerals.plain(step)
                        + " is coarse, so errors of order step^2 may exceed the statistical ones;"
                        + " compare with "
                        + Numerals.digits(usual / 2, 2)
                        + ", or let it be extrapolated"));
  }

  private void ofMissingLevels(RunEstimates run, Point point) {
    Map<String, List<String>> missing = new LinkedHashMap<>();
    List<String> few = new ArrayList<>();
    for (Sector sector : plan.asked().sectors()) {
      if (point.value(Observable.Gap.of(sector, 0)).isEmpty()) {
        String why =
            run.hasOperators(SampledTheory.matrixOf(sector))
                ? "the signal is lost in the noise; ask for more precision"
                : "no small loop of this lattice has that symmetry";
        missing
            .computeIfAbsent(why, unused -> new ArrayList<>())
            .add(SampledTheory.matrixOf(sector));
      } else if (point.value(Observable.Gap.of(sector, plan.asked().levels() - 1)).isEmpty()) {
        few.add(SampledTheory.matrixOf(sector));
      }
    }
    missing.forEach(
        (why, names) ->
            add(
                String.join(", ", names)
                    + (names.size() > 1 ? " have" : " has")
                    + " no gap: "
                    + why));
    if (!few.isEmpty()) {
      add("the signal of higher levels is lost in " + String.join(", ", few));
    }
  }
}
