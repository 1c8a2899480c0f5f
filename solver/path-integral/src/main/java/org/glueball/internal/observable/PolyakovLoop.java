package org.glueball.internal.observable;

import java.util.Map;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.Transport;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.statistics.Sample;
import org.glueball.internal.statistics.Statistic;
import org.glueball.method.Observable;

/**
 * The moments of |L|, where L is the mean over the sites of tr P / n, and P is the product of a
 * site's time-like links. |L| is the slowest mode of a hot lattice.
 */
public record PolyakovLoop(Action action) implements SampledObservable {

  /** The name of the means of |L|, |L|^2 and |L|^4. */
  public static final String NAME = "polyakovLoop";

  /** The name of |L| alone, whose history gives the autocorrelation time. */
  public static final String SLOW_MODE = "polyakovHistory";

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    Transport transport = new Transport(action, configuration.algebra, configuration.field);
    float[] product = configuration.algebra.zero(1);
    float[] unit = configuration.algebra.identity(1);
    float[] sum = Lanes.array(1, Lanes.TRACE);
    int sites = action.torus().sites();
    for (int site = 0; site < sites; site++) {
      transport.aroundTime(product, site);
      configuration.algebra.addTrace(sum, product, unit, false);
    }
    // Each ring of lanes is a copy of the system.
    int ring = action.slicing().ring();
    double[] moments = new double[3];
    for (int at = Lanes.START; at < Lanes.START + Lanes.COUNT; at += ring) {
      double imaginary = configuration.partsOfTrace() == 2 ? sum[at + Lanes.COUNT] : 0;
      double modulus = StrictMath.hypot(sum[at], imaginary) / sites / action.group().colours();
      double square = modulus * modulus;
      Vectors.add(
          moments, (double) ring / Lanes.COUNT, new double[] {modulus, square, square * square});
    }
    return Map.of(NAME, moments, SLOW_MODE, new double[] {moments[0]});
  }

  @Override
  public void estimate(Findings findings) {
    findings.putLimit(Observable.Thermal.POLYAKOV_LOOP, sample -> sample.mean(NAME, 0));
    findings.putLimit(
        Observable.Thermal.SUSCEPTIBILITY,
        sample ->
            Statistic.of(
                mean -> action.torus().sites() * (mean[1] - mean[0] * mean[0]),
                sample.mean(NAME, 0),
                sample.mean(NAME, 1)));
    findings.putLimit(Observable.Thermal.BINDER_RATIO, PolyakovLoop::binderRatio);
  }

  /**
   * Returns {@code <|L|^4> / <|L|^2>^2}. It is 1 in an ordered phase, and 3 or 2 in a disordered
   * one with a real or a complex L.
   */
  public static Statistic binderRatio(Sample sample) {
    return Statistic.of(
        mean -> mean[1] / (mean[0] * mean[0]), sample.mean(NAME, 1), sample.mean(NAME, 2));
  }
}
