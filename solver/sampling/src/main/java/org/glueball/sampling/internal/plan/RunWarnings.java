package org.glueball.sampling.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Sector;
import org.glueball.internal.statistics.Autocorrelation;
import org.glueball.internal.statistics.StartComparison;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.theory.Scales;
import org.glueball.sampling.internal.theory.Volume;

/** Collects what speaks against a simulated point. */
public final class RunWarnings {
  /** Below this L sqrt(sigma) a lattice is deconfined, or nearly so. */
  private static final double DECONFINED = 1.8;

  private final SimulationPlan plan;
  private final List<String> warnings = new ArrayList<>();

  public RunWarnings(SimulationPlan plan) {
    this.plan = plan;
  }

  public void add(String warning) {
    warnings.add("at " + plan.task() + ", " + warning);
  }

  public List<String> list() {
    return List.copyOf(warnings);
  }

  public void ofVolume(Volume volume) {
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
  public void ofExtent(int slices, double step, double gap) {
    if (slices * step * gap < 8) {
      add(
          slices
              + " slices are few for the scalar gap found, so the lattice is hot and may be"
              + " deconfined; compare with "
              + 32 * (long) Math.ceil(12 / (gap * step) / 32));
    }
  }

  /** Warns of chains that do not agree, or that tunnel between two phases. */
  public void ofPhases(Estimators found) {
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
        && found.binned().chains().stream().anyMatch(Autocorrelation::hasTwoPeaks)) {
      add(
          "the chains tunnel between two values of the plaquette, as they do near a first-order"
              + " transition; the numbers mix the two phases");
    }
  }

  /** Says what stored chains had not measured. */
  public void ofStoredChains(Estimators found) {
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

  public void ofStep() {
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

  public void ofMissing(Set<Sector> gaps, Set<Integer> distances, Function<Sector, String> reason) {
    plan.asked().sectors().stream()
        .filter(sector -> !gaps.contains(sector))
        .collect(
            Collectors.groupingBy(
                reason, LinkedHashMap::new, Collectors.mapping(Sector::name, Collectors.toList())))
        .forEach(
            (why, names) ->
                add(
                    String.join(", ", names)
                        + (names.size() > 1 ? " have" : " has")
                        + " no gap: "
                        + why));
    plan.asked().distances().stream()
        .filter(distance -> !distances.contains(distance))
        .forEach(distance -> add("the signal of V(" + distance + ") is lost in the noise"));
  }
}
