package org.glueball.sampling.internal.theory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glueball.engine.Sector;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.action.Action;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.loop.WindingAxes;
import org.glueball.internal.observable.CreutzRatio;
import org.glueball.internal.observable.ElectricEnergy;
import org.glueball.internal.observable.Glueballs;
import org.glueball.internal.observable.MeanLoops;
import org.glueball.internal.observable.MovingGlueballs;
import org.glueball.internal.observable.MovingTorelons;
import org.glueball.internal.observable.PlainRectangles;
import org.glueball.internal.observable.PolyakovLoop;
import org.glueball.internal.observable.SampledObservable;
import org.glueball.internal.observable.SmearedPlaquette;
import org.glueball.internal.observable.StaticPotential;
import org.glueball.internal.observable.Torelons;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * What the chains of one ensemble measure.
 *
 * <p>Stored chains outlive a change here, since their keys do not name the arrays. So an array must
 * keep its layout for good, and one with other operators takes a new name.
 *
 * @param arrays the names of those that a result needs, and that stored chains may lack
 */
public record Measurements(
    List<SampledObservable> observables,
    Map<String, CorrelationMatrix> matrices,
    Optional<PlainRectangles.Layout> rectangles,
    List<String> arrays) {
  /** How much is measured beside the plaquette and the glueballs. Each holds those before it. */
  public enum Scope {
    /** Nothing. */
    LEVELS,
    /** The energy and the torelon, which tells the size that is needed. */
    SIZE,
    /** The loops for the speed of light. */
    SCALE,
    /** The moving torelon, which only the data file has. */
    DATA;

    boolean holds(Scope other) {
      return compareTo(other) >= 0;
    }
  }

  /**
   * What is asked for.
   *
   * @param earlier whether the chains were begun by release 1.2.0, and must keep its operators
   */
  public record Wanted(
      Scope scope,
      List<String> sectors,
      List<Sector> moving,
      List<WilsonLoop> loops,
      List<Integer> distances,
      boolean earlier) {}

  /** Lists the observables; a new one is added here. */
  public static Measurements of(
      Scales scales, Action action, Smearing smearing, Discretisation lattice, Wanted wanted) {
    SampledTheory sampled = scales.sampled();
    int period = lattice.slices() / lattice.stride();
    List<SampledObservable> observables = new ArrayList<>();
    observables.add(new MeanLoops(action, smearing, wanted.loops()));
    for (WilsonLoop loop : wanted.loops()) {
      if (Math.min(loop.width(), loop.height()) > 1) {
        observables.add(new CreutzRatio(action, smearing, loop));
      }
    }
    if (wanted.scope().holds(Scope.SIZE)) {
      observables.add(new ElectricEnergy(action, 4));
    }
    observables.add(new SmearedPlaquette(action, smearing));
    observables.addAll(glueballs(sampled, action, smearing, wanted, period));
    for (WindingAxes axes : sampled.windings().stream().toList()) {
      if (wanted.scope().holds(Scope.SIZE)) {
        observables.add(new Torelons(action.torus(), axes, smearing, period, !wanted.earlier()));
      }
      if (wanted.scope().holds(Scope.DATA)) {
        observables.add(new MovingTorelons(action.torus(), axes, smearing, period));
      }
    }
    double speed = scales.lengths().speed() * lattice.stride() * lattice.step();
    Optional<PlainRectangles> rectangles =
        sampled
            .axes()
            .filter(axes -> wanted.scope().holds(Scope.SCALE))
            .flatMap(
                axes -> {
                  double factor = scales.speedOverGuess(axes);
                  return PlainRectangles.of(
                      action,
                      axes,
                      smearing,
                      lattice.reach() * Math.min(axes.length(), factor),
                      period,
                      factor * speed);
                });
    rectangles.ifPresent(observables::add);
    wanted
        .distances()
        .forEach(
            distance -> observables.add(new StaticPotential(action, smearing, distance, period)));

    Map<String, CorrelationMatrix> matrices = new LinkedHashMap<>();
    observables.forEach(
        observable -> observable.matrices().forEach(matrix -> matrices.put(matrix.name(), matrix)));
    List<String> arrays = new ArrayList<>(matrices.keySet());
    wanted.loops().forEach(loop -> arrays.add(MeanLoops.name(loop)));
    rectangles
        .filter(loops -> !wanted.earlier())
        .ifPresent(loops -> arrays.add(loops.layout().name()));
    return new Measurements(observables, matrices, rectangles.map(PlainRectangles::layout), arrays);
  }

  private static List<SampledObservable> glueballs(
      SampledTheory sampled, Action action, Smearing smearing, Wanted wanted, int period) {
    List<SampledObservable> observables = new ArrayList<>();
    // Heavy sectors need many loops and forget quickly, so they are measured less often.
    for (boolean light : List.of(true, false)) {
      Map<String, InducedRepresentation> sectors = new LinkedHashMap<>();
      ofWeight(sampled, wanted.sectors(), light)
          .forEach(name -> sectors.put(name, sampled.shapes().sector(name)));
      if (!sectors.isEmpty()) {
        // Shapes that suit all sectors make each one's operators independent of what else is asked.
        List<String> family =
            ofWeight(sampled, wanted.earlier() ? wanted.sectors() : sampled.sectorNames(), light);
        observables.add(
            new Glueballs(
                action,
                smearing,
                sampled.shapes().serving(family),
                sectors,
                period,
                light ? 1 : 4));
      }
    }
    if (!wanted.moving().isEmpty()) {
      Map<String, InducedRepresentation> sectors = new LinkedHashMap<>();
      wanted
          .moving()
          .forEach(
              sector ->
                  sectors.put(
                      SampledTheory.matrixOf(sector), sector.representationIn(sampled.theory())));
      observables.add(
          new MovingGlueballs(action, smearing, sampled.shapes().upToArea(4), sectors, period));
    }
    return observables;
  }

  /** Lists those of a hot lattice. */
  public static Measurements thermal(Action action, Smearing smearing) {
    return new Measurements(
        List.of(
            new PolyakovLoop(action),
            new MeanLoops(action, smearing, List.of()),
            new ElectricEnergy(action, 1)),
        Map.of(),
        Optional.empty(),
        List.of());
  }

  private static List<String> ofWeight(SampledTheory sampled, List<String> sectors, boolean light) {
    return sectors.stream().filter(name -> sampled.shapes().isLight(name) == light).toList();
  }

  /** Splits the one array in which release 1.2.0 stored the plaquette and some Wilson loops. */
  public static Bin withLoopsApart(Bin bin, List<WilsonLoop> loops) {
    double[] means = bin.sums(MeanLoops.PLAQUETTE);
    SortedMap<String, double[]> sums = new TreeMap<>(bin.sums());
    for (int k = 0; k < means.length; k++) {
      sums.put(
          k == 0 ? MeanLoops.PLAQUETTE : MeanLoops.name(loops.get(k - 1)), new double[] {means[k]});
    }
    return new Bin(bin.count(), sums, bin.history());
  }
}
