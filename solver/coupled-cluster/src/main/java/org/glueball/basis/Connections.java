package org.glueball.basis;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Cluster;
import org.glueball.internal.basis.GenericProduct;
import org.glueball.internal.basis.GenericProducts;
import org.glueball.internal.basis.Kinematics;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.PairWalk;
import org.glueball.internal.character.CharacterBasis;
import org.glueball.internal.character.CharacterElements;
import org.glueball.internal.character.CharacterFunction;
import org.glueball.internal.character.InvariantSpace;
import org.glueball.internal.character.Span;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.table.Triple;

/**
 * How two generic products multiply: the paper's eta- and c-coefficients.
 *
 * @param eta one entry for each position of the second product that shares a link with the first
 * @param c for the D-loop functions that are new in the two products
 */
public record Connections(List<Eta> eta, List<C> c) {

  /**
   * The identity {@code first T(u) second = T(v) third} between generic products.
   *
   * @param number of the third among the products of the summed order
   * @param functions for each character function of the first and of the second, their product in
   *     those of the third. That is one function with coefficient 1, unless orientations clash.
   */
  public record Eta(Symmetry u, Symmetry v, int number, List<List<List<BigFraction>>> functions) {}

  /**
   * One term of {@code first_mu (T(u) second)_mu}.
   *
   * @param positions how many positions of the second function the first's symmetry makes of this
   */
  public record C(String first, String second, Symmetry u, int positions, DMapping.Share result) {}

  static Connections of(CharacterBasis basis, GenericProduct first, GenericProduct second) {
    Kinematics kinematics = basis.patterns().kinematics();
    SpaceGroup group = kinematics.group();
    List<GenericProduct> products =
        kinematics.products().upToEuclideanGroup(first.order() + second.order());
    List<Eta> eta = new ArrayList<>();
    for (GenericProducts.Meeting meeting : kinematics.products().meetings(first, second)) {
      InvariantSpace third = basis.diagonalise(meeting.product()).space();
      List<List<List<BigFraction>>> functions = new ArrayList<>();
      for (CharacterFunction one : basis.diagonalise(first).space().functions()) {
        List<List<BigFraction>> row = new ArrayList<>();
        for (CharacterFunction other : basis.diagonalise(second).space().functions()) {
          row.add(
              List.of(
                  basis.express(
                      one.times(other.image(group, meeting.u()))
                          .image(group, group.inverse(meeting.v())),
                      third)));
        }
        functions.add(List.copyOf(row));
      }
      eta.add(
          new Eta(
              Symmetry.of(group, meeting.u()),
              Symmetry.of(group, meeting.v()),
              products.indexOf(meeting.product()) + 1,
              List.copyOf(functions)));
    }
    List<C> c = new ArrayList<>();
    for (Orbit orbit : newIn(basis.patterns(), first)) {
      addTerms(basis, orbit, newIn(basis.patterns(), second), c);
    }
    return new Connections(eta, c);
  }

  private static List<Orbit> newIn(Basis basis, GenericProduct product) {
    return basis.patternsIn(product).stream()
        .map(Basis.Placed::orbit)
        .filter(orbit -> orbit.order() == product.order())
        .distinct()
        .toList();
  }

  private static void addTerms(
      CharacterBasis functions, Orbit first, List<Orbit> seconds, List<C> terms) {
    Basis basis = functions.patterns();
    SpaceGroup group = basis.kinematics().group();
    CharacterElements elements = new CharacterElements(functions);
    PairWalk walk = new PairWalk(basis);
    Cluster scratch = basis.kinematics().newCluster();
    walk.fix(first, false);
    for (Orbit second : seconds) {
      walk.walk(
          second,
          false,
          walk.everything(),
          (moving, result, equivalents) -> {
            BigFraction factor =
                Triple.derivativeFactor(result.orbit(), second, first, group.lattice());
            for (CharacterElements.Entry entry :
                Span.isZero(factor)
                    ? List.<CharacterElements.Entry>of()
                    : elements.multiply(scratch, result, moving, new Basis.Placed(first, 0))) {
              terms.add(
                  new C(
                      basis.name(first, entry.c()),
                      basis.name(second, entry.b()),
                      Symmetry.of(group, moving.element()),
                      equivalents,
                      new DMapping.Share(
                          factor.multiply(entry.value()),
                          Symmetry.of(group, result.element()),
                          basis.name(result.orbit(), entry.a()))));
            }
          });
    }
  }
}
