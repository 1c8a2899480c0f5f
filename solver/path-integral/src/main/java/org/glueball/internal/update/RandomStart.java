package org.glueball.internal.update;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.action.GaugeField;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Deadline;

/**
 * Makes every link of a field a random element of the group, which is the same at all times.
 *
 * <p>Links that were also random in time would freeze into defects along it, since a short step
 * holds them tightly there.
 */
final class RandomStart {
  private RandomStart() {}

  /**
   * Changes the space-like links.
   *
   * @param update for links of one block
   */
  static void apply(
      GaugeField field,
      LinkAlgebra algebra,
      LinkUpdate update,
      UniformRandomProvider random,
      Deadline deadline) {
    for (int first = 0; first < field.links.length; first += Lanes.COUNT) {
      float[] elements = elements(algebra, update, random, deadline);
      for (int lane = 0; lane < Math.min(Lanes.COUNT, field.links.length - first); lane++) {
        fill(field.links[first + lane], elements, lane, algebra.block());
      }
    }
  }

  /**
   * Returns one random element in each lane. Updates against random staples cannot leave the group.
   */
  static float[] elements(
      LinkAlgebra algebra, LinkUpdate update, UniformRandomProvider random, Deadline deadline) {
    // Metropolis steps are small, where an over-relaxation crosses the group.
    int updates = update instanceof Metropolis ? 100 : 8;
    float[] staples = algebra.zero(1);
    float[] elements = algebra.identity(1);
    for (int k = 0; k < updates; k++) {
      deadline.check();
      for (int at = Lanes.START; at < staples.length; at++) {
        staples[at] = random.nextFloat() - 0.5f;
      }
      update.update(true, elements, staples, 0);
    }
    return elements;
  }

  private static void fill(float[] link, float[] elements, int lane, int block) {
    for (int at = 0; Lanes.START + at < link.length; at += Lanes.COUNT) {
      Arrays.fill(
          link,
          Lanes.START + at,
          Lanes.START + at + Lanes.COUNT,
          elements[Lanes.START + at % block + lane]);
    }
  }
}
