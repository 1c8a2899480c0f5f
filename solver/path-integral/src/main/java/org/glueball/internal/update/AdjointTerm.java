package org.glueball.internal.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.GaugeField;
import org.glueball.internal.field.AdjointCharacter;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.PathProducts;
import org.glueball.internal.kernel.Lanes;

/**
 * Lets the adjoint term of V, which is not linear in a link, accept or undo each move of another
 * update.
 */
final class AdjointTerm implements LinkUpdate {
  private final LinkUpdate proposer;
  private final LinkAlgebra algebra;
  private final AdjointCharacter character;
  private final PathProducts products;
  private final UniformRandomProvider random;
  private final List<float[]> staples = new ArrayList<>();
  private final float[] loop;
  private final float[] saved;
  private final float[] gain;
  private Action.Staple[] paths = new Action.Staple[0];

  AdjointTerm(
      LinkUpdate proposer, Action action, LinkAlgebra algebra, UniformRandomProvider random) {
    this.proposer = proposer;
    this.algebra = algebra;
    this.random = random;
    int blocks = action.slicing().blocks();
    character = new AdjointCharacter(action.group(), algebra, blocks);
    products = new PathProducts(algebra, blocks);
    loop = algebra.zero(blocks);
    saved = algebra.zero(blocks);
    gain = Lanes.array(blocks, Lanes.TRACE);
  }

  /** Turns to another link. */
  void prepare(GaugeField field, Action.Staple[] ofLink) {
    paths = ofLink;
    for (int k = 0; k < paths.length; k++) {
      if (k == staples.size()) {
        staples.add(loop.clone());
      }
      products.set(staples.get(k), field.links, paths[k].path());
    }
  }

  @Override
  public int moves() {
    return proposer.moves();
  }

  @Override
  public void move(int move, boolean relax, float[] link, float[] linear, int parity) {
    System.arraycopy(link, 0, saved, 0, link.length);
    Arrays.fill(gain, 0);
    addAction(link, -1);
    proposer.move(move, relax, link, linear, parity);
    addAction(link, 1);
    for (int lane = 0, lanes = Lanes.total(gain, 2 * Lanes.TRACE); lane < lanes; lane++) {
      float change = gain[Lanes.at(lane, 2 * Lanes.TRACE) + parity * Lanes.TRACE];
      if (change < 0 && random.nextDouble() >= FastMath.exp(change)) {
        int at = Lanes.at(lane, 2 * algebra.block()) + parity * algebra.block();
        for (int c = at; c < at + algebra.block(); c += Lanes.COUNT) {
          link[c] = saved[c];
        }
      }
    }
  }

  private void addAction(float[] link, float sign) {
    for (int k = 0; k < paths.length; k++) {
      algebra.multiply(loop, link, false, staples.get(k), true);
      character.add(gain, sign * paths[k].weight(), loop);
    }
  }
}
