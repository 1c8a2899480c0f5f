package org.glueball.sampling.internal.assembly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.glueball.engine.Sector;
import org.glueball.internal.observable.Findings;
import org.glueball.internal.statistics.EnergyFit;
import org.glueball.method.BinnedArray;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.PathIntegralMethod;
import org.glueball.method.Point;
import org.glueball.method.ScreenedCharges;
import org.glueball.method.Value;
import org.glueball.sampling.FittedEnergy;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationDetails;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.estimate.RunLength;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.Volume;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Screening;

/** Turns what the observables of a run have found into a {@link SimulatedPoint}. */
public record PointAssembly(
    SimulationPlan plan, Estimators found, Findings findings, RunLength length) {
  /** The share by which a pilot's one long step and small lattice may shift the vacuum's values. */
  private static final double PILOT_BIAS = 0.05;

  /** The order in which tables list the values. Any other observable follows these. */
  private static final List<String> ORDER =
      List.of(
          "energyPerPlaquette plaquette gap loop potential force torelon speedOfLight tension massOverRootTension"
              .split(" "));

  /**
   * Returns the point of a whole run.
   *
   * @param otherGap the lowest gap of a light sector that was not asked for
   * @param stop why the run ended, in case that was before its precision
   * @param remarks further warnings
   */
  public SimulatedPoint point(
      ToDoubleFunction<Sector> otherGap,
      String stop,
      List<String> remarks,
      Map<String, BinnedArray> bins) {
    GaugeTheory theory = plan.sampled().theory();
    Map<Observable, Value> values = findings.values();
    Optional<Estimators.Scale> scale = found.scale().filter(known -> findings.isConclusive());
    found
        .speedOfLight()
        .filter(known -> findings.isConclusive())
        .ifPresent(speed -> values.put(Observable.Single.SPEED_OF_LIGHT, speed.toValue()));
    scale.ifPresent(known -> values.put(Observable.Single.TENSION, known.tension().toValue()));
    Map<Observable, Double> correlations = new Levels(plan, findings, scale).estimate(otherGap);
    Point measured =
        new Point(
            plan.coupling(),
            Point.OK,
            null,
            inOrder(values),
            found.run().limit().remainingStep(),
            correlations);
    TensionFromForce tension = new TensionFromForce(theory, measured);
    RunWarnings warnings = new RunWarnings(plan);
    warnings.ofRun(found, measured, findings.isConclusive(), stop, length.lattice());
    Stream.of(findings.omissions(), remarks, tension.advice().stream().toList())
        .flatMap(List::stream)
        .forEach(warnings::add);

    Map<Observable, Value> all = new LinkedHashMap<>(measured.values());
    all.putAll(tension.values());
    Volume volume = found.volume();
    all.replaceAll((observable, value) -> value.marked(Mark.SMALL_LATTICE, volume.isSmall()));
    // Without a scalar gap only the distance of x = 0 decides the screening.
    Optional<Screening> screening =
        plan.asked().distances().isEmpty() ? Optional.empty() : Screening.of(theory);
    Map<Observable, Value> shown =
        screening
            .map(
                how ->
                    ScreenedCharges.separated(
                        all, how, volume.scalar().orElse(Double.POSITIVE_INFINITY)))
            .orElse(all);
    return assembled(measured.with(shown), warnings, scale.map(known -> volume.width()), bins);
  }

  /**
   * Returns the energy and the plaquette of a pilot, for a run that ended before its own first
   * measurement. The masses of such a lattice mean too little.
   */
  public SimulatedPoint ofPilot(String reason) {
    Map<Observable, Value> values = new LinkedHashMap<>();
    for (Observable observable : List.of(Observable.Single.ENERGY, Observable.Single.PLAQUETTE)) {
      Value mean = Objects.requireNonNull(findings.values().get(observable));
      values.put(
          observable,
          Value.statistical(mean.value(), Math.hypot(mean.error(), PILOT_BIAS * mean.value()))
              .marked(Mark.SMALL_LATTICE, true));
    }
    findings.fits().clear();
    RunWarnings warnings = new RunWarnings(plan);
    warnings.add(
        reason
            + ". The energy and the plaquette are those of the pilot, with its step and size in"
            + " their errors");
    return assembled(Point.of(plan.coupling(), values), warnings, Optional.empty(), Map.of());
  }

  private SimulatedPoint assembled(
      Point point, RunWarnings warnings, Optional<Double> width, Map<String, BinnedArray> bins) {
    Map<Observable, FittedEnergy> fits = new LinkedHashMap<>();
    findings.fits().forEach((observable, fit) -> fits.put(observable, evidence(fit)));
    OptionalDouble time =
        DoubleStream.of(found.run().binned().autocorrelationTime())
            .filter(Double::isFinite)
            .findFirst();
    return new SimulatedPoint(
        point.by(PathIntegralMethod.NAME),
        length.lattice().size(),
        found.run().limit().steps(),
        length.lattice().slices(),
        length.chains(),
        length.measurements(),
        length.linkUpdates(),
        warnings.list(),
        new SimulationDetails(
            time, findings.isConclusive(), width, findings.bySteps(), fits, bins));
  }

  private static FittedEnergy evidence(EnergyFit fit) {
    return new FittedEnergy(
        fit.start(),
        fit.windows().stream()
            .map(
                window ->
                    new FittedEnergy.Window(window.from(), window.to(), window.energy().toValue()))
            .toList(),
        Arrays.stream(fit.curve()).boxed().toList());
  }

  private static Map<Observable, Value> inOrder(Map<Observable, Value> values) {
    Map<Observable, Value> sorted = new LinkedHashMap<>();
    values.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> rank(entry.getKey())))
        .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
    return sorted;
  }

  private static int rank(Observable observable) {
    return ORDER.contains(observable.kind()) ? ORDER.indexOf(observable.kind()) : ORDER.size();
  }
}
