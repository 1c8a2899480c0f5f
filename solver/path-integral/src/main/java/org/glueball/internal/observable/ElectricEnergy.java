package org.glueball.internal.observable;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.GaugeField;
import org.glueball.internal.action.Staples;
import org.glueball.internal.action.TimeCoupling;
import org.glueball.internal.action.Transport;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.statistics.Sample;
import org.glueball.internal.statistics.Statistic;
import org.glueball.method.Observable;

/**
 * The mean of E^2 per plaquette, followed by control variates.
 *
 * <p>The estimator is minus the derivative by tau of the logarithm of the time-like weight. Its
 * noise grows like 1/tau, since it counts every tremor of a link. Integration by parts gives, for
 * any M that does not depend on the link U, {@code <grad Re tr U M^+ . grad Re tr U K^+> = C <Re tr
 * U M^+>}, with K the staples. If M sums the same link over nearby slices, the two sides differ by
 * nearly that noise, and their difference has the mean 0. Subtracting it is the centroid virial
 * estimator of quantum Monte Carlo, on a group.
 */
public final class ElectricEnergy implements SampledObservable {
  /** The name of the array. */
  public static final String NAME = "electric";

  /** Over more slices a link wanders too far for its sum to help. */
  private static final int LONGEST_WINDOW = 12;

  private final Action action;
  private final int[] windows;
  private final boolean controlled;
  private final int interval;

  /** The identity is used for SU(n) and U(n), with an action that is linear in each link. */
  public ElectricEnergy(Action action, int interval) {
    this.interval = interval;
    this.action = action;
    controlled = action.group().isUnitary() && action.isLinear();
    int longest =
        Math.min(
            LONGEST_WINDOW, Math.min(action.slicing().blocks(), action.slicing().slices() / 2));
    windows =
        controlled
            ? IntStream.of(1, (int) Math.round(Math.sqrt(longest)), longest).distinct().toArray()
            : new int[0];
  }

  /** The energy is E^2 less x V, with the noise that the control variates explain taken out. */
  @Override
  public void estimate(Findings findings) {
    findings.putLimit(Observable.Single.ENERGY, this::energy);
  }

  private Statistic energy(Sample sample) {
    int columns = sample.bins().get(0).sums(NAME).length;
    List<Statistic> controls =
        IntStream.range(1, columns).mapToObj(control -> sample.mean(NAME, control)).toList();
    return sample
        .mean(NAME, 0)
        .plus(-action.x(), sample.mean(MeanLoops.POTENTIAL, 0))
        .controlledBy(controls);
  }

  @Override
  public int interval() {
    return interval;
  }

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    LinkAlgebra algebra = configuration.algebra;
    GaugeField field = configuration.field;
    int blocks = action.slicing().blocks();
    Staples staples = new Staples(action, algebra, field);
    Transport transport = new Transport(action, algebra, field);
    float[] line = algebra.zero(3 * blocks);
    float[] one = algebra.zero(1);
    float[] sum = algebra.zero(blocks);
    float[] change = Lanes.array(blocks, Lanes.TRACE);
    SchwingerDyson[] controls =
        Stream.generate(() -> new SchwingerDyson(action.group(), algebra, blocks))
            .limit(windows.length)
            .toArray(SchwingerDyson[]::new);
    float[] force = algebra.zero(blocks);
    int length = sum.length - Lanes.START;
    int middle = algebra.start(blocks);
    double energy = 0;
    for (int link = 0; link < field.links.length; link++) {
      configuration.deadline.check();
      float[] matrix = field.links[link];
      System.arraycopy(matrix, Lanes.START, line, middle, length);
      for (int k = 0; k < (controlled ? windows[windows.length - 1] : 1); k++) {
        transport.fromNextLane(one, matrix, k, action.start(2 * link), action.start(2 * link + 1));
        algebra.copy(line, 2 * blocks + k, one, 0);
        transport.fromLaneBefore(
            one, matrix, blocks - 1 - k, action.start(2 * link), action.start(2 * link + 1));
        algebra.copy(line, blocks - 1 - k, one, 0);
      }
      // n - Re tr U U'^+ from the difference, which rounding of the norms does not bias.
      algebra
          .kernels()
          .lanes()
          .combine(
              sum,
              Lanes.START,
              line,
              middle + algebra.block(),
              -0.5f,
              line,
              middle,
              line,
              middle,
              length);
      Arrays.fill(change, 0);
      algebra.addTrace(change, sum, sum, true);
      TimeCoupling coupling = action.coupling(link);
      energy -=
          coupling.slope()
              * (action.group().colours() - Lanes.meanTrace(change) / 2 - coupling.mean());
      if (controlled) {
        staples.ofSpace(link);
        staples.ofLink(0);
        algebra.multiply(force, matrix, false, staples.ofLink(1), true);
        addControls(controls, algebra, matrix, force, line, sum);
      }
    }
    double plaquettes = (double) action.torus().cells() * action.hamiltonian().plaquettes().size();
    return Map.of(
        NAME,
        Stream.of(
                DoubleStream.of(energy),
                Arrays.stream(controls).mapToDouble(SchwingerDyson::mean),
                controlled ? DoubleStream.of(onSeam(configuration, staples)) : DoubleStream.empty())
            .flatMapToDouble(values -> values)
            .map(value -> value / plaquettes)
            .toArray());
  }

  private void addControls(
      SchwingerDyson[] controls,
      LinkAlgebra algebra,
      float[] link,
      float[] force,
      float[] line,
      float[] sum) {
    int middle = algebra.start(action.slicing().blocks());
    Arrays.fill(sum, 0);
    for (int distance = 1, next = 0; next < windows.length; distance++) {
      int shift = distance * algebra.block();
      algebra
          .kernels()
          .lanes()
          .combine(
              sum,
              Lanes.START,
              sum,
              Lanes.START,
              1,
              line,
              middle - shift,
              line,
              middle + shift,
              sum.length - Lanes.START);
      if (distance == windows[next]) {
        controls[next++].add(link, sum, force);
      }
    }
  }

  private double onSeam(Configuration configuration, Staples staples) {
    SchwingerDyson control = new SchwingerDyson(action.group(), configuration.algebra, 1);
    float[] force = configuration.algebra.zero(1);
    for (int site = 0; site < configuration.field.seam.length; site++) {
      float[] sum = staples.ofSeam(site);
      configuration.algebra.multiply(force, configuration.field.seam[site], false, sum, true);
      control.add(configuration.field.seam[site], sum, force);
    }
    return control.mean();
  }
}
