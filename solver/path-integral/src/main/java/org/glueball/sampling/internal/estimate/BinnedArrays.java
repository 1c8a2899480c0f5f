package org.glueball.sampling.internal.estimate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.observable.MeanLoops;
import org.glueball.internal.observable.PlainRectangles;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.method.BinnedArray;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Measurements;

/** The means of every bin, laid out for other programs. */
public final class BinnedArrays {
  private final Map<String, BinnedArray> arrays = new LinkedHashMap<>();

  /** Returns the arrays by their names. */
  public Map<String, BinnedArray> all() {
    return arrays;
  }

  /**
   * Lays out the chains of one time step, under a prefix. An array without a layout of its own
   * keeps its name, with a row for each bin. A bin that lacks an array has NaN there.
   */
  public void add(
      String prefix,
      Discretisation lattice,
      Measurements measurements,
      List<WilsonLoop> loops,
      List<List<Bin>> chains) {
    List<Bin> bins = chains.stream().flatMap(List::stream).toList();
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int chain = 0; chain < chains.size(); chain++) {
      for (int bin = 0; bin < chains.get(chain).size(); bin++) {
        numbers.add(chain);
      }
    }
    arrays.put(prefix + "tau", BinnedArray.of(lattice.step()));
    arrays.put(prefix + "extent", BinnedArray.of(lattice.step() * lattice.slices()));
    list(prefix + "counts", bins.stream().mapToDouble(Bin::count));
    list(prefix + "chain", numbers.build());
    Map<String, Integer> lengths = new TreeMap<>();
    bins.forEach(bin -> bin.sums().forEach((name, sums) -> lengths.put(name, sums.length)));
    Optional<PlainRectangles.Layout> rectangles =
        measurements.rectangles().filter(layout -> lengths.containsKey(layout.name()));
    // Both are written below, in layouts of their own.
    rectangles.ifPresent(layout -> lengths.remove(layout.name()));
    loops.forEach(loop -> lengths.remove(MeanLoops.name(loop)));
    for (Map.Entry<String, Integer> array : lengths.entrySet()) {
      String name = array.getKey();
      CorrelationMatrix matrix = measurements.matrices().get(name);
      if (matrix != null) {
        addMatrix(prefix, lattice, bins, matrix);
      } else if (name.equals(MeanLoops.PLAQUETTE)) {
        addLoops(prefix + name, bins, loops);
      } else {
        means(prefix + name, bins, name, IntStream.range(0, array.getValue()), array.getValue());
      }
    }
    rectangles.ifPresent(layout -> addRectangles(prefix, lattice, bins, layout));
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

  private void addLoops(String array, List<Bin> bins, List<WilsonLoop> loops) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (Bin bin : bins) {
      values.add(mean(bin, MeanLoops.PLAQUETTE, 0));
      loops.forEach(loop -> values.add(mean(bin, MeanLoops.name(loop), 0)));
    }
    arrays.put(
        array, new BinnedArray(List.of(bins.size(), 1 + loops.size()), values.build().toArray()));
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
        new BinnedArray(
            IntStream.concat(IntStream.of(bins.size()), Arrays.stream(shape)).boxed().toList(),
            values.build().toArray()));
  }

  private void list(String name, DoubleStream values) {
    double[] array = values.toArray();
    arrays.put(name, new BinnedArray(List.of(array.length), array));
  }
}
