package org.glueball.internal.observable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.glueball.internal.statistics.EnergyFit;
import org.glueball.internal.statistics.RunEstimates;
import org.glueball.internal.statistics.Sample;
import org.glueball.internal.statistics.Statistic;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Value;

/** Collects the values that observables estimate from a run, with the evidence for each. */
public final class Findings {
  private final RunEstimates run;
  private final boolean conclusive;
  private final Map<Observable, Value> values = new LinkedHashMap<>();
  private final Map<Observable, List<Value>> bySteps = new LinkedHashMap<>();
  private final Map<Observable, EnergyFit> fits = new LinkedHashMap<>();
  private final List<String> omissions = new ArrayList<>();

  /** Starts with no value. Unless the run is conclusive, every energy is only a bound. */
  public Findings(RunEstimates run, boolean conclusive) {
    this.run = run;
    this.conclusive = conclusive;
  }

  public RunEstimates run() {
    return run;
  }

  public boolean isConclusive() {
    return conclusive;
  }

  /** Adds the Hamiltonian limit of a function of the means, which is taken at each time step. */
  public void putLimit(Observable observable, Function<Sample, Statistic> quantity) {
    List<Statistic> ofSteps = run.bySteps(quantity);
    values.put(observable, run.limit().of(ofSteps).toValue());
    bySteps.put(observable, ofSteps.stream().map(Statistic::toValue).toList());
  }

  /** Adds a fitted energy. */
  public void putEnergy(Observable observable, EnergyFit fit) {
    values.put(
        observable,
        fit.energy().toValue().marked(Mark.UPPER_BOUND, fit.upperBound() || !conclusive));
    bySteps.put(observable, fit.bySteps().stream().map(Statistic::toValue).toList());
    fits.put(observable, fit);
  }

  /** Tells the user why something that was asked for has no value. */
  public void omit(String reason) {
    omissions.add(reason);
  }

  /** Returns the values, which the caller may add to. */
  public Map<Observable, Value> values() {
    return values;
  }

  public Map<Observable, List<Value>> bySteps() {
    return bySteps;
  }

  public Map<Observable, EnergyFit> fits() {
    return fits;
  }

  public List<String> omissions() {
    return omissions;
  }
}
