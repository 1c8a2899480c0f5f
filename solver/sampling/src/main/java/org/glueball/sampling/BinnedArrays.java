package org.glueball.sampling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.internal.statistics.CorrelationMatrix;

/** Lays out the means of every bin for other programs. */
final class BinnedArrays {
  private BinnedArrays() {}

  static Map<String, BinnedArray> of(List<Ensemble> ensembles, BinnedRun run) {
    Map<String, BinnedArray> arrays = new LinkedHashMap<>();
    for (int step = 0; step < ensembles.size(); step++) {
      String prefix = "step" + step + "/";
      of(ensembles.get(step), run.chains().get(step))
          .forEach((name, array) -> arrays.put(prefix + name, array));
    }
    return arrays;
  }

  private static Map<String, BinnedArray> of(Ensemble ensemble, List<List<Bin>> chains) {
    EnsembleSettings settings = ensemble.settings();
    List<Bin> bins = chains.stream().flatMap(List::stream).toList();
    Map<String, BinnedArray> arrays = new LinkedHashMap<>();
    arrays.put("tau", BinnedArray.of(settings.step()));
    arrays.put("extent", BinnedArray.of(settings.step() * settings.slices()));
    arrays.put("counts", list(bins.stream().mapToDouble(Bin::count)));
    arrays.put(
        "chain",
        list(
            IntStream.range(0, chains.size())
                .boxed()
                .flatMapToDouble(chain -> chains.get(chain).stream().mapToDouble(bin -> chain))));
    bins.get(0)
        .sums()
        .forEach(
            (name, first) -> {
              CorrelationMatrix matrix = ensemble.matrices().get(name);
              if (matrix == null) {
                arrays.put(name, means(bins, name, IntStream.range(0, first.length), first.length));
                return;
              }
              int size = matrix.size();
              int times = matrix.times().size();
              arrays.put(
                  name + "/times",
                  list(
                      matrix.times().stream()
                          .mapToDouble(time -> time * settings.stride() * settings.step())));
              arrays.put(name + "/means", means(bins, name, IntStream.range(0, size), size));
              arrays.put(
                  name + "/correlators",
                  means(
                      bins,
                      name,
                      IntStream.range(0, times * size * size)
                          .map(k -> matrix.position(k / size / size, k / size % size, k % size)),
                      times,
                      size,
                      size));
            });
    return arrays;
  }

  private static BinnedArray means(List<Bin> bins, String name, IntStream positions, int... shape) {
    int[] chosen = positions.toArray();
    return new BinnedArray(
        IntStream.concat(IntStream.of(bins.size()), Arrays.stream(shape)).boxed().toList(),
        bins.stream()
            .flatMapToDouble(
                bin -> Arrays.stream(chosen).mapToDouble(at -> bin.sums(name)[at] / bin.count()))
            .toArray());
  }

  private static BinnedArray list(DoubleStream values) {
    double[] array = values.toArray();
    return new BinnedArray(List.of(array.length), array);
  }
}
