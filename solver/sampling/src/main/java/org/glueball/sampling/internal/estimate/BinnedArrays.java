package org.glueball.sampling.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.glueball.internal.observable.ElectricEnergy;
import org.glueball.internal.observable.MeanLoops;
import org.glueball.internal.observable.PlainRectangles;
import org.glueball.internal.observable.SmearedPlaquette;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Measurements;

/**
 * Lays out the means of every bin for other programs.
 *
 * @param arrays takes each array with its name, its shape and its values, the last index running
 *     fastest
 */
public record BinnedArrays(Sink arrays) {
  private static final Set<String> PLAIN_ARRAYS =
      Set.of(ElectricEnergy.NAME, MeanLoops.POTENTIAL, SmearedPlaquette.NAME);

  /** Takes the arrays. */
  @FunctionalInterface
  public interface Sink {
    /** Takes one array. */
    void put(String name, List<Integer> shape, double[] values);
  }

  /**
   * Lays out the chains of one time step, under a prefix. A bin that lacks an array has NaN there.
   */
  public void add(
      String prefix,
      Discretisation lattice,
      Measurements measurements,
      List<List<Integer>> loops,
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
    Map<String, Integer> lengths = new TreeMap<>();
    bins.forEach(bin -> bin.sums().forEach((name, sums) -> lengths.put(name, sums.length)));
    for (Map.Entry<String, Integer> array : lengths.entrySet()) {
      String name = array.getKey();
      CorrelationMatrix matrix = measurements.matrices().get(name);
      if (matrix != null) {
        addMatrix(prefix, lattice, bins, matrix);
      } else if (name.equals(MeanLoops.PLAQUETTE)) {
        addLoops(prefix + name, bins, loops);
      } else if (PLAIN_ARRAYS.contains(name)) {
        means(prefix + name, bins, name, IntStream.range(0, array.getValue()), array.getValue());
      }
    }
    measurements
        .rectangles()
        .filter(layout -> lengths.containsKey(layout.name()))
        .ifPresent(layout -> addRectangles(prefix, lattice, bins, layout));
  }

  private void addRectangles(
      String prefix, Discretisation lattice, List<Bin> bins, PlainRectangles.Layout layout) {
    int length = 2 * layout.position(true, 0);
    means(prefix + "rectangles", bins, layout.name(), IntStream.range(0, length), length);
    list(
        prefix + "rectangleHeights",
        layout.heights().stream().mapToDouble(height -> height * layout.unit()));
    list(
        prefix + "rectangleTimes",
        layout.times().stream().mapToDouble(time -> time * lattice.stride() * lattice.step()));
  }

  private void addLoops(String array, List<Bin> bins, List<List<Integer>> loops) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (Bin bin : bins) {
      values.add(mean(bin, MeanLoops.PLAQUETTE, 0));
      loops.forEach(sides -> values.add(mean(bin, MeanLoops.name(sides), 0)));
    }
    arrays.put(array, List.of(bins.size(), 1 + loops.size()), values.build().toArray());
  }

  private static double mean(Bin bin, String name, int position) {
    return bin.has(name) ? bin.sums(name)[position] / bin.count() : Double.NaN;
  }

  private void addMatrix(
      String prefix, Discretisation lattice, List<Bin> bins, CorrelationMatrix matrix) {
    String name = matrix.name();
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

  private void means(String array, List<Bin> bins, String name, IntStream positions, int... shape) {
    int[] chosen = positions.toArray();
    DoubleStream.Builder values = DoubleStream.builder();
    for (Bin bin : bins) {
      for (int position : chosen) {
        values.add(mean(bin, name, position));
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
