package org.glueball.internal.observable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glueball.internal.field.Action;
import org.glueball.internal.field.GaugeField;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.PathProducts;
import org.glueball.internal.field.Slicing;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Deadline;

/**
 * A field as observables read it: whole, and as the space-like links of every so many slices at
 * each level of {@link Smearing}. A level is computed when it is first asked for. It is scratch
 * space for one thread.
 */
public final class Configuration {
  final Action action;
  final GaugeField field;
  final LinkAlgebra algebra;
  final PathProducts products;
  final Deadline deadline;

  /** The slices that are measured. */
  final Slicing slicing;

  private final Smearing smearing;
  private final float[][][] levels;
  private final float[][] all;
  private final List<float[]> scratch = new ArrayList<>();
  private float[][] spare;
  private int known;

  /** Makes room for the smeared links of every stride-th slice. */
  public Configuration(
      Action action,
      GaugeField field,
      LinkAlgebra algebra,
      Smearing smearing,
      int stride,
      Deadline deadline) {
    this.deadline = deadline;
    this.action = action;
    this.field = field;
    this.algebra = algebra;
    this.smearing = smearing;
    slicing = new Slicing(action.slicing().ring(), action.slicing().blocks() / stride);
    products = new PathProducts(algebra, slicing.blocks());
    Supplier<float[][]> links =
        () ->
            Stream.generate(() -> algebra.zero(slicing.blocks()))
                .limit(field.links.length)
                .toArray(float[][]::new);
    levels = Stream.generate(links).limit(smearing.levels().size()).toArray(float[][][]::new);
    spare = links.get();
    all = new float[levels.length * field.links.length][];
  }

  /** Notes that the field has changed. */
  public void reload() {
    known = 0;
  }

  /** The links of all levels in turn, valid up to one. */
  float[][] links(int level) {
    for (; known <= level; known++) {
      if (known == 0) {
        load();
      } else {
        derive(known);
      }
      System.arraycopy(levels[known], 0, all, known * spare.length, spare.length);
    }
    return all;
  }

  /** Matrices over the measured slices, which the next caller will overwrite. */
  float[][] scratch(int count) {
    while (scratch.size() < count) {
      scratch.add(algebra.zero(slicing.blocks()));
    }
    return scratch.subList(0, count).toArray(float[][]::new);
  }

  /** New zeros for a trace on each measured slice. */
  float[] traces() {
    return Lanes.array(slicing.blocks(), Lanes.TRACE);
  }

  /** Returns 1 if the group's traces are real, and 2 if they have an imaginary part too. */
  int partsOfTrace() {
    return action.group().hasRealTraces() ? 1 : 2;
  }

  /**
   * Adds a multiple of the real or imaginary parts to one operator of a series, which holds all
   * operators slice by slice.
   */
  void addTo(double[] series, int operator, double weight, float[] traces, boolean imaginary) {
    int blocks = slicing.blocks();
    int operators = series.length / slicing.stored();
    for (int block = 0; block < blocks; block++) {
      int at = Lanes.START + block * Lanes.TRACE + (imaginary ? Lanes.COUNT : 0);
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        series[(lane * blocks + block) * operators + operator] += weight * traces[at + lane];
      }
    }
  }

  private void load() {
    int stride = action.slicing().blocks() / slicing.blocks();
    for (int link = 0; link < spare.length; link++) {
      for (int block = 0; block < slicing.blocks(); block++) {
        algebra.copy(levels[0][link], block, field.links[link], block * stride);
      }
    }
  }

  private void derive(int number) {
    Smearing.Level level = smearing.levels().get(number);
    int before = smearing.levels().get(number - 1).scale();
    int[] links = smearing.links(number);
    float[][] source = levels[number - 1];
    for (int step = level.scale() > before ? -1 : 0; step < level.smearings(); step++) {
      float[][] target = spare;
      if (step < 0) {
        int[][] pairs = smearing.pairs(before);
        for (int link : links) {
          products.set(target[link], source, pairs[link]);
        }
      } else {
        smear(target, source, links, level);
      }
      spare = levels[number];
      levels[number] = target;
      source = target;
    }
  }

  private void smear(float[][] target, float[][] source, int[] links, Smearing.Level level) {
    int[][][] staples = smearing.staples(level.scale());
    for (int link : links) {
      deadline.check();
      float weight = level.staple() * Math.min(1, 4f / staples[link].length);
      System.arraycopy(source[link], 0, target[link], 0, source[link].length);
      for (int[] staple : staples[link]) {
        products.add(target[link], target[link], weight, source, staple);
      }
      algebra.unitarise(target[link]);
    }
  }
}
