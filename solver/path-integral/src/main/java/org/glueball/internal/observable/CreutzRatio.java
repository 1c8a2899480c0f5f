package org.glueball.internal.observable;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.action.Action;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.statistics.Sample;
import org.glueball.internal.statistics.Statistic;
import org.glueball.method.Observable;

/**
 * The Creutz ratio of a Wilson loop, -ln[W(I,J) W(I-1,J-1) / (W(I-1,J) W(I,J-1))]. The terms of the
 * perimeter and the corners cancel in it, so for large loops it tends to sigma a^2.
 */
public final class CreutzRatio implements SampledObservable {
  /** The logarithm of a loop is taken only if the loop is this many errors above zero. */
  private static final double CLEAR_OF_NOISE = 4;

  private final Of name;
  private final String array;
  private final List<WilsonLoop> loops;
  private final MeanLoops means;

  /** What results call the ratio of a loop. */
  public record Of(WilsonLoop loop) implements Observable {
    @Override
    public String kind() {
      return "creutzRatio";
    }

    @Override
    public String which() {
      return loop.toString();
    }

    @Override
    public int powerOfColours() {
      return 0;
    }

    @Override
    public String toString() {
      return "Creutz ratio " + loop;
    }
  }

  /** Takes a loop whose sides are both at least 2. */
  public CreutzRatio(Action action, Smearing smearing, WilsonLoop loop) {
    name = new Of(loop);
    array = "creutz" + loop;
    loops =
        List.of(
            loop,
            new WilsonLoop(loop.width() - 1, loop.height() - 1),
            new WilsonLoop(loop.width() - 1, loop.height()),
            new WilsonLoop(loop.width(), loop.height() - 1));
    means = new MeanLoops(action, smearing, loops);
  }

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    Map<String, double[]> measured = means.measure(configuration);
    double[] four = new double[loops.size()];
    Arrays.setAll(four, k -> Objects.requireNonNull(measured.get(MeanLoops.name(loops.get(k))))[0]);
    return Map.of(array, four);
  }

  @Override
  public void estimate(Findings findings) {
    if (!findings.run().has(array)) {
      findings.omit("the " + name + " is left out: the stored chains did not measure it");
    } else if (findings.run().bySteps(sample -> sample.mean(array, 0)).stream()
        .anyMatch(loop -> loop.value() < CLEAR_OF_NOISE * loop.error())) {
      findings.omit("the " + name + " is left out: its largest loop is lost in the noise");
    } else {
      findings.putLimit(name, this::ratio);
    }
  }

  private Statistic ratio(Sample sample) {
    return Statistic.of(
        w -> -Math.log(w[0] * w[1] / (w[2] * w[3])),
        IntStream.range(0, loops.size())
            .mapToObj(k -> sample.mean(array, k))
            .toArray(Statistic[]::new));
  }
}
