package org.glueball.sampling.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.sampling.internal.theory.Discretisation;

/**
 * Lays out the means of every bin for other programs.
 *
 * @param arrays takes each array with its name, its shape and its values, the last index running
 *     fastest
 */
public record BinnedArrays(Sink arrays) {
  /** Takes the arrays. */
  @FunctionalInterface
  public interface Sink {
    /** Takes one array. */
    void put(String name, List<Integer> shape, double[] values);
  }

  /** Lays out the chains of one time step, under a prefix. */
  public void add(
      String prefix,
      Discretisation lattice,
      Map<String, CorrelationMatrix> matrices,
      List<List<Bin>> chains) {
    List<Bin> bins = chains.stream().flatMap(List::stream).toList();
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int chain = 0; chain < chains.size(); chain++) {
      for (int bin = 0; bin < chains.get(chain).size(); bin++) {
        numbers.add(chain);
      }
    }
    arrays.put(prefix + "tau", List.of(), new double[] {lattice.step()});
    arrays.put(prefix + "extent", List.of(), new double[] {lattice.step() * lattice.slices()});
    list(prefix + "counts", bins.stream().mapToDouble(Bin::count));
    list(prefix + "chain", numbers.build());
    for (String name : bins.get(0).sums().keySet()) {
      CorrelationMatrix matrix = matrices.get(name);
      if (matrix == null) {
        int length = bins.get(0).sums(name).length;
        means(prefix + name, bins, name, IntStream.range(0, length), length);
        continue;
      }
      int size = matrix.size();
      int times = matrix.times().size();
      IntStream entries =
          IntStream.range(0, times * size * size)
              .map(k -> matrix.position(k / size / size, k / size % size, k % size));
      list(
          prefix + name + "/times",
          matrix.times().stream().mapToDouble(time -> time * lattice.stride() * lattice.step()));
      means(prefix + name + "/means", bins, name, IntStream.range(0, size), size);
      means(prefix + name + "/correlators", bins, name, entries, times, size, size);
    }
  }

  private void means(String array, List<Bin> bins, String name, IntStream positions, int... shape) {
    int[] chosen = positions.toArray();
    DoubleStream.Builder values = DoubleStream.builder();
    for (Bin bin : bins) {
      for (int position : chosen) {
        values.add(bin.sums(name)[position] / bin.count());
      }
    }
    arrays.put(
        array,
        IntStream.concat(IntStream.of(bins.size()), Arrays.stream(shape)).boxed().toList(),
        values.build().toArray());
  }

  private void list(String name, DoubleStream values) {
    double[] array = values.toArray();
    arrays.put(name, List.of(array.length), array);
  }
}
