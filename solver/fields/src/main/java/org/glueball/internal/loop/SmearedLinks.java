package org.glueball.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
  private float[][] spare;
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
    Supplier<float[][]> links = () -> algebra.zeros(bare.length, slicing.blocks());
    levels = Stream.generate(links).limit(smearing.levels().size()).toArray(float[][][]::new);
    spare = links.get();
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
      System.arraycopy(levels[known], 0, all, known * spare.length, spare.length);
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
    for (int link = 0; link < spare.length; link++) {
      for (int block = 0; block < slicing.blocks(); block++) {
        algebra.copy(levels[0][link], block, bare[link], block * stride);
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
