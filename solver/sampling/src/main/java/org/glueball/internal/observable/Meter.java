package org.glueball.internal.observable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glueball.internal.field.Action;
import org.glueball.internal.field.GaugeField;
import org.glueball.internal.numeric.Vectors;

/** Takes one whole measurement of a field. It is scratch space for one thread. */
public final class Meter {
  private final Observables observables;
  private final OperatorBasis basis;
  private final SmearedSlices slices;
  private final VacuumMeter vacuum;
  private final Optional<StringMeter> strings;

  /** For each shape and image, its copies in all cells. */
  private final List<List<List<int[]>>> loops;

  private final boolean withImaginary;

  /** Makes room for the smeared links. */
  public Meter(Action action, Observables observables) {
    this.observables = observables;
    basis = observables.operators();
    slices = new SmearedSlices(action, observables.stride());
    vacuum = new VacuumMeter(action, observables, slices);
    strings =
        observables.distances().isEmpty()
            ? Optional.empty()
            : Optional.of(new StringMeter(action, observables, slices));
    loops =
        basis.shapes().stream()
            .map(shape -> shape.images().stream().map(action.torus()::copies).toList())
            .toList();
    withImaginary = basis.channels().stream().anyMatch(OperatorBasis.Channel::imaginary);
  }

  /** Adds the measurement to a vector in the layout of {@link Observables}. */
  public void measure(GaugeField field, double[] sums) {
    slices.load(field);
    vacuum.measure(field, sums);
    List<double[][][]> values =
        basis.channels().stream()
            .map(channel -> new double[channel.operators().size()][][])
            .toList();
    for (int level = 0; level <= basis.topLevel(); level++) {
      if (level > 0) {
        slices.smear();
      }
      if (level == basis.middleLevel()) {
        strings.ifPresent(meter -> meter.measure(sums));
      }
      Map<Integer, List<float[][]>> traces = new HashMap<>();
      for (int sector = 0; sector < values.size(); sector++) {
        OperatorBasis.Channel channel = basis.channels().get(sector);
        for (int k = 0; k < channel.operators().size(); k++) {
          OperatorBasis.Operator operator = channel.operators().get(k);
          if (operator.level() == level) {
            List<float[][]> images = traces.computeIfAbsent(operator.shape(), this::traces);
            values.get(sector)[k] =
                operator.rows().stream()
                    .map(row -> project(row, images, channel.imaginary() ? 1 : 0))
                    .toArray(double[][]::new);
          }
        }
      }
    }
    IntStream.range(0, values.size())
        .forEach(sector -> correlate(sector, values.get(sector), sums));
  }

  /** For each image, the real and the imaginary part of its trace, summed over the cells. */
  private List<float[][]> traces(int shape) {
    return loops.get(shape).stream()
        .map(
            copies -> {
              float[][] sum = new float[2][slices.lanes.to()];
              copies.forEach(
                  loop ->
                      slices.products.addTrace(
                          slices.lanes, sum[0], withImaginary ? sum[1] : null, slices.links, loop));
              return sum;
            })
        .toList();
  }

  private double[] project(double[] row, List<float[][]> images, int part) {
    double[] series = new double[slices.lanes.to()];
    for (int image = 0; image < row.length; image++) {
      float[] trace = images.get(image)[part];
      for (int t = 0; t < series.length; t++) {
        series[t] += row[image] * trace[t];
      }
    }
    return series;
  }

  /** Takes the series of each operator and row. The matrices are left unsymmetrised. */
  private void correlate(int sector, double[][][] series, double[] sums) {
    int size = series.length;
    int length = slices.lanes.to();
    double[] later = new double[length];
    for (int j = 0; j < size; j++) {
      if (basis.channels().get(sector).scalar()) {
        sums[observables.means(sector) + j] += Arrays.stream(series[j][0]).sum() / length;
      }
      for (int time = 0; time < Observables.TIMES.size(); time++) {
        int shift = Observables.TIMES.get(time);
        int start = observables.matrix(sector, time) + j * size;
        for (int row = 0; row < series[j].length; row++) {
          System.arraycopy(series[j][row], shift, later, 0, length - shift);
          System.arraycopy(series[j][row], 0, later, length - shift, shift);
          for (int i = 0; i < size; i++) {
            sums[start + i] += Vectors.dot(series[i][row], later) / length;
          }
        }
      }
    }
  }
}
