package org.glueball.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.glueball.api.UnitCell;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.GaugeField;
import org.glueball.internal.chain.ChainFormat;
import org.glueball.internal.chain.Schedule;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.update.Sweep;
import org.glueball.method.BinnedArray;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.PlaquetteIrrep;

/**
 * Thermalised fields of one lattice, as arrays for other programs. They come from a chain of their
 * own, five autocorrelation times apart. Matrices are in the plaquette's irrep, with the real and
 * the imaginary part as the last index.
 */
public final class Configurations {

  /** The version of the names and shapes of the arrays. */
  private static final int VERSION = 1;

  /** In autocorrelation times. */
  private static final double SPACING = 5;

  private final Ensemble ensemble;
  private final int spacing;

  private Configurations(Ensemble ensemble, int spacing) {
    this.ensemble = ensemble;
    this.spacing = spacing;
  }

  static Configurations of(SimulationPlan plan, SimulatedPoint point) {
    double longest = Collections.max(point.steps());
    Discretisation lattice =
        new Discretisation(point.size(), longest, 1, point.slices(), point.size())
            .refined(point.steps().size());
    return new Configurations(
        Ensemble.of(plan, lattice, List.of(), EnsembleSettings.Purpose.RESULT, ChainFormat.VERSION),
        (int) Math.ceil(SPACING * Math.max(1, point.details().autocorrelationTime().orElse(4))));
  }

  /** Returns the bytes of the arrays of one field. */
  public static double bytes(GaugeTheory theory, int size, int slices) {
    UnitCell cell = theory.lattice().unitCell();
    int colours = PlaquetteIrrep.of(theory.gaugeGroup()).dimension();
    return 2.0
        * Double.BYTES
        * colours
        * colours
        * (cell.links().size() + cell.sites().size())
        * Math.pow(size, theory.dimension())
        * slices;
  }

  /** Returns the sites, the links, the loops and the couplings of the action. */
  public Map<String, BinnedArray> lattice() {
    Action action = ensemble.action();
    Torus torus = action.torus();
    Map<String, BinnedArray> arrays = new LinkedHashMap<>();
    arrays.put("formatVersion", BinnedArray.of(VERSION));
    arrays.put("x", BinnedArray.of(action.x()));
    arrays.put("tau", BinnedArray.of(action.step()));
    arrays.put("size", BinnedArray.of(torus.size()));
    arrays.put(
        "positions", rows(IntStream.range(0, torus.sites()).mapToObj(this::position).toList()));
    arrays.put(
        "ends",
        rows(
            IntStream.range(0, torus.links())
                .mapToObj(link -> new double[] {action.start(2 * link), action.start(2 * link + 1)})
                .toList()));
    arrays.put(
        "timeCouplings",
        list(IntStream.range(0, torus.links()).mapToDouble(link -> action.coupling(link).b())));
    arrays.put("plaquettes", loops(action.hamiltonian().plaquettes()));
    List<Hamiltonian.WeightedLoop> potential = action.hamiltonian().potential();
    arrays.put("loops", loops(potential));
    arrays.put(
        "loopCouplings",
        forEachCell(potential, loop -> 2 * action.step() * action.x() * loop.weight()));
    arrays.put("loopIsAdjoint", forEachCell(potential, loop -> action.isLinear(loop) ? 0 : 1));
    return arrays;
  }

  private double[] position(int site) {
    Torus torus = ensemble.action().torus();
    UnitCell cell = torus.lattice().unitCell();
    double[] position =
        cell.position(torus.lattice().site(Cells.ORIGIN + site % cell.sites().size())).clone();
    for (int axis = 0; axis < torus.periodic(); axis++) {
      List<Integer> step = torus.lattice().translation(Cells.unit(axis));
      Vectors.add(
          position,
          torus.coordinate(site / cell.sites().size(), axis),
          step.stream().mapToDouble(entry -> entry).toArray());
    }
    return cell.cartesian(position);
  }

  private BinnedArray loops(List<Hamiltonian.WeightedLoop> loops) {
    List<double[]> rows = new ArrayList<>();
    for (Hamiltonian.WeightedLoop loop : loops) {
      for (int[] copy : ensemble.action().torus().copies(loop.steps())) {
        rows.add(Arrays.stream(copy).asDoubleStream().toArray());
      }
    }
    return rows(rows);
  }

  private BinnedArray forEachCell(
      List<Hamiltonian.WeightedLoop> loops, ToDoubleFunction<Hamiltonian.WeightedLoop> number) {
    int cells = ensemble.action().torus().cells();
    return list(
        IntStream.range(0, cells * loops.size())
            .mapToDouble(k -> number.applyAsDouble(loops.get(k / cells))));
  }

  private static BinnedArray list(DoubleStream values) {
    double[] array = values.toArray();
    return new BinnedArray(List.of(array.length), array);
  }

  /** Shorter rows are filled with -1. */
  private static BinnedArray rows(List<double[]> rows) {
    int width = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
    double[] values = new double[rows.size() * width];
    Arrays.setAll(
        values, k -> k % width < rows.get(k / width).length ? rows.get(k / width)[k % width] : -1);
    return new BinnedArray(List.of(rows.size(), width), values);
  }

  /**
   * Hands over some fields with their numbers, each as {@code links} and {@code timeLinks}, by
   * slice and then by link or site.
   */
  public void draw(int count, ObjIntConsumer<Map<String, BinnedArray>> reader) {
    Action action = ensemble.action();
    LinkAlgebra algebra = action.group().algebra();
    GaugeField field = new GaugeField(action, algebra);
    Sweep sweep =
        new Sweep(action, algebra, field, ensemble.random("configurations"), Deadline.NONE);
    Schedule schedule = ensemble.schedule();
    long cycle = 0;
    for (int number = 0; number < count; number++) {
      for (; cycle < schedule.thermalisation() + (number + 3L) * spacing; cycle++) {
        sweep.cycle(cycle, schedule.sweeps(), schedule.passes());
      }
      int blocks = action.slicing().blocks();
      float[] unit = algebra.identity(1);
      Map<String, BinnedArray> arrays = new LinkedHashMap<>();
      arrays.put(
          "links",
          matrices(
              field.links.length,
              (slice, link) ->
                  lane(field.links[link], algebra.start(slice % blocks) + slice / blocks)));
      arrays.put(
          "timeLinks",
          matrices(
              field.seam.length,
              (slice, site) ->
                  lane(
                      (slice + 1) % blocks == 0 ? field.seam[site] : unit,
                      Lanes.START + slice / blocks)));
      reader.accept(arrays, number);
    }
  }

  private double[] lane(float[] matrix, int first) {
    double[] stored = new double[ensemble.action().group().components()];
    Arrays.setAll(stored, component -> matrix[first + component * Lanes.COUNT]);
    return stored;
  }

  private BinnedArray matrices(int count, BiFunction<Integer, Integer, double[]> stored) {
    MatrixGroup group = ensemble.action().group();
    int slices = ensemble.settings().slices();
    int length = 2 * group.colours() * group.colours();
    double[] values = new double[Math.multiplyExact(slices * count, length)];
    for (int k = 0; k < slices * count; k++) {
      System.arraycopy(
          group.entries(stored.apply(k / count, k % count)), 0, values, k * length, length);
    }
    return new BinnedArray(List.of(slices, count, group.colours(), group.colours(), 2), values);
  }
}
