package org.glueball.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Lets the adjoint term of V, which is not linear in a link, accept or undo each move of another
 * update.
 */
final class AdjointTerm {
  private final LinkAlgebra algebra;
  private final AdjointCharacter character;
  private final PathProducts products;
  private final UniformRandomProvider random;
  private final List<float[][]> staples = new ArrayList<>();
  private final float[][] loop;
  private final float[][] savedLink;
  private final float[] gain;
  private List<Action.Staple> paths = List.of();

  AdjointTerm(MatrixGroup group, LinkAlgebra algebra, UniformRandomProvider random) {
    this.algebra = algebra;
    this.random = random;
    character = new AdjointCharacter(group, algebra);
    products = new PathProducts(algebra);
    loop = algebra.zero();
    savedLink = algebra.zero();
    gain = new float[algebra.slices];
  }

  /** Turns to another link. */
  void prepare(GaugeField field, List<Action.Staple> ofLink) {
    paths = ofLink;
    for (int k = 0; k < paths.size(); k++) {
      if (k == staples.size()) {
        staples.add(algebra.zero());
      }
      products.add(field.all(), staples.get(k), 0, 1, field.space, paths.get(k).path());
    }
  }

  void judge(Lanes lanes, float[][] link, Runnable move) {
    lanes.copy(savedLink, link);
    Arrays.fill(gain, 0);
    addAction(lanes, link, -1);
    move.run();
    addAction(lanes, link, 1);
    for (int i = lanes.from(); i < lanes.to(); i++) {
      if (gain[i] < 0 && random.nextDouble() >= FastMath.exp(gain[i])) {
        new Lanes(i, i + 1).copy(link, savedLink);
      }
    }
  }

  private void addAction(Lanes lanes, float[][] link, float sign) {
    for (int k = 0; k < paths.size(); k++) {
      algebra.multiply(lanes, loop, 0, 1, link, false, staples.get(k), true);
      character.add(lanes, gain, sign * paths.get(k).weight(), loop);
    }
  }
}
