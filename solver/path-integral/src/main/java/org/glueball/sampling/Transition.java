package org.glueball.sampling;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.numeric.LineFit;
import org.glueball.method.Observable;
import org.glueball.method.Value;

/**
 * The deconfinement transition at one coupling.
 *
 * @param temperature in units of H; its error covers the noise, the volume and, unless the step was
 *     fixed, the step
 * @param overRootTension T_c/sqrt(sigma), if the cold run has a scale
 * @param cold the run that gave the speed of light and the tension
 * @param runs all that the search made at its main step, by size and then by temperature
 */
public record Transition(
    Value temperature,
    Optional<Value> overRootTension,
    SimulatedPoint cold,
    List<ThermalPoint> runs,
    List<String> warnings) {

  /** A lattice with a larger sigma a^2 is left out of the continuum limit. */
  public static final double COARSEST = 0.2;

  /** Returns sigma a^2, if the cold run has it. */
  public Optional<Value> tension() {
    return cold.point().value(Observable.Single.TENSION);
  }

  /**
   * Returns T_c/sqrt(sigma) at the end of a line in sigma a^2, if two lattices or more are fine
   * enough.
   */
  public static Optional<Value> continuum(List<Transition> transitions) {
    List<Transition> fine =
        transitions.stream()
            .filter(
                one ->
                    one.overRootTension.isPresent()
                        && one.tension().orElseThrow().value() <= COARSEST)
            .toList();
    if (fine.size() < 2) {
      return Optional.empty();
    }
    double[] tensions =
        fine.stream().mapToDouble(one -> one.tension().orElseThrow().value()).toArray();
    double[] values =
        fine.stream().mapToDouble(one -> one.overRootTension.orElseThrow().value()).toArray();
    double[] errors =
        fine.stream().mapToDouble(one -> one.overRootTension.orElseThrow().error()).toArray();
    RealMatrix line = LineFit.weights(tensions, errors);
    double[] fit = line.operate(values);
    double variance = 0;
    double chiSquare = 0;
    for (int k = 0; k < values.length; k++) {
      variance += Math.pow(line.getEntry(0, k) * errors[k], 2);
      chiSquare += Math.pow((values[k] - fit[0] - fit[1] * tensions[k]) / errors[k], 2);
    }
    return Optional.of(
        Value.statistical(
            fit[0], Math.sqrt(variance * Math.max(1, chiSquare / Math.max(1, values.length - 2)))));
  }
}
