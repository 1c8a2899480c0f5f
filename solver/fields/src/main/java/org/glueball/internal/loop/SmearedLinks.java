package org.glueball.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.PathProducts;
import org.glueball.internal.field.Slicing;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Deadline;

/**
 * The space-like links of every so many slices, at each level of {@link Smearing}. A level is
 * computed when it is first asked for. It is scratch space for one thread.
 */
public class SmearedLinks {
  public final LinkAlgebra algebra;
  public final PathProducts products;
  public final Deadline deadline;

  /** The slices that are read. */
  public final Slicing slicing;

  private final float[][] bare;
  private final int stride;
  private final Smearing smearing;
  private final float[][][] levels;
  private final float[][] all;
  private final List<float[]> scratch = new ArrayList<>();
  private final float[][] between;
  final Intermediates intermediates;
  private int known;

  /** Makes room for every stride-th slice of some links, which lie in memory as a slicing says. */
  public SmearedLinks(
      float[][] bare,
      Slicing whole,
      int stride,
      LinkAlgebra algebra,
      Smearing smearing,
      Deadline deadline) {
    this.bare = bare;
    this.stride = stride;
    this.algebra = algebra;
    this.smearing = smearing;
    this.deadline = deadline;
    slicing = new Slicing(whole.ring(), whole.blocks() / stride);
    products = new PathProducts(algebra, slicing.blocks());
    levels = new float[smearing.levels().size()][bare.length][];
    for (int level = stride == 1 ? 1 : 0; level < levels.length; level++) {
      for (int link : smearing.links(level)) {
        levels[level][link] = algebra.zero(slicing.blocks());
      }
    }
    between = new float[bare.length][];
    intermediates = new Intermediates(() -> algebra.zero(slicing.blocks()));
    all = new float[levels.length * bare.length][];
  }

  /** Notes that the field has changed. */
  public void reload() {
    known = 0;
  }

  /** The links of all levels in turn, valid up to one. */
  public float[][] links(int level) {
    for (; known <= level; known++) {
      if (known == 0) {
        load();
      } else {
        derive(known);
      }
      System.arraycopy(levels[known], 0, all, known * bare.length, bare.length);
    }
    return all;
  }

  /** Matrices over the measured slices, which the next caller will overwrite. */
  public float[][] scratch(int count) {
    while (scratch.size() < count) {
      scratch.add(algebra.zero(slicing.blocks()));
    }
    return scratch.subList(0, count).toArray(float[][]::new);
  }

  /** New zeros for a trace on each measured slice. */
  public float[] traces() {
    return Lanes.array(slicing.blocks(), Lanes.TRACE);
  }

  private void load() {
    if (stride == 1) {
      levels[0] = bare;
      return;
    }
    for (int link = 0; link < bare.length; link++) {
      for (int block = 0; block < slicing.blocks(); block++) {
        algebra.copy(levels[0][link], block, bare[link], block * stride);
      }
    }
  }

  /**
   * Takes the steps in pairs. A pair may overwrite its source, since it reads ahead of what it
   * writes.
   */
  private void derive(int number) {
    Smearing.Level level = smearing.levels().get(number);
    int before = smearing.levels().get(number - 1).scale();
    float[][] previous = levels[number - 1];
    int done = level.smearings() % 2;
    if (level.scale() > before) {
      int[][] pairs = smearing.pairs(before);
      smearAfter(number, (blocked, link) -> products.set(blocked, previous, pairs[link]));
    } else if (done == 1) {
      ObjIntConsumer<float[]> step = step(level, previous);
      for (int link : smearing.links(number)) {
        step.accept(levels[number][link], link);
      }
    }
    for (; done < level.smearings(); done += 2) {
      smearAfter(number, step(level, done == 0 ? previous : levels[number]));
    }
  }

  private void smearAfter(int number, ObjIntConsumer<float[]> first) {
    int[] links = smearing.links(number);
    ObjIntConsumer<float[]> second = step(smearing.levels().get(number), between);
    intermediates.run(
        smearing.lifetimes(number),
        between,
        first,
        k -> second.accept(levels[number][links[k]], links[k]));
  }

  /** Returns what smears one link of a source into a matrix. */
  private ObjIntConsumer<float[]> step(Smearing.Level level, float[][] source) {
    int[][][] staples = smearing.staples(level.scale());
    return (target, link) -> {
      deadline.check();
      float weight = level.staple() * Math.min(1, 4f / staples[link].length);
      float[] base = source[link];
      for (int[] staple : staples[link]) {
        products.add(target, base, weight, source, staple);
        base = target;
      }
      if (staples[link].length == 0) {
        System.arraycopy(base, 0, target, 0, base.length);
      }
      algebra.unitarise(target);
    };
  }
}
